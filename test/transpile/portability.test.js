import test from "ava";
import { translateIn } from "../support/prg.js";
import { folderWith } from "../support/scratch.js";

const LINES = {
  'RUN "COPY a b"': undefined,
  "RUN cd..": undefined,
  "!F:": undefined,
  "RUN &cLine": undefined,
  "RUN MODE COM1:9600": "dos-program",
  'RUN ( "C:\\TOOLS\\PACK.EXE " + cName )': "dos-program",
  'SwpRunCmd( "pkzip -a &cName" )': "dos-program",
  'hb_run( "chmod +x script" )': "shell-command",
  '? Crypt( "text", "password" )': "other-cipher",
  '? hb_Decrypt( "text", "key" )': "other-cipher",
};

test("calls that may not do what they did on DOS are pointed out", async (t) => {
  const dir = folderWith({ "main.prg": Object.keys(LINES).join("\n") });
  const { diagnostics } = await translateIn(dir, ["main.prg"], { infer: false });
  const codeAt = (number) => diagnostics.find(({ line }) => line === number)?.code;
  t.deepEqual(Object.fromEntries(Object.keys(LINES).map((line, i) => [line, codeAt(i + 1)])), LINES);
});
