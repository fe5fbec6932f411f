// What the default error block shows: in a pipe what the real builds printed, and on a terminal a choice.
import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { compile, runPrg, translateIn } from "../../support/prg.js";
import { node } from "../../support/process.js";
import { folderWith } from "../../support/scratch.js";
import { startInTerminal } from "../../support/terminal.js";

const read = (name) => fs.readFileSync(new URL(`unhandled/${name}`, import.meta.url), "latin1");
const FAULTS = ["open", "argument", "operator", "message", "own"];

for (const dialect of ["xharbour", "harbour"]) {
  test(`a pipe gets an unhandled error as ${dialect} writes it, and standard error the place`, async (t) => {
    const cwd = folderWith({ "faults.prg": read("faults.prg") });
    const script = compile(await translateIn(cwd, ["faults.prg"], { dialect }));
    let printed = "";
    for (const fault of FAULTS) {
      const { stdout, stderr, status } = await node([script, fault], { cwd });
      printed += stdout;
      t.is(status, 1);
      t.regex(stderr, /Called from MAIN\(\d+\) in faults\.prg:\d+/);
    }
    t.is(printed, read(`${dialect}.out`));
  });
}

test("an error that a program's own block recovers shows nothing", async (t) => {
  const source = 'PROCEDURE Main\nTRY\nUSE nowhere\nCATCH\n?? "caught"\nEND';
  t.like(await runPrg(source), { stdout: "caught", stderr: "", status: 0 });
});

test("a terminal offers Retry and Default, and ends at once where Quit is all there is", async (t) => {
  const cwd = folderWith({
    "main.prg": `PROCEDURE Main
      dbCreate( "spare", { { "n", "N", 1, 0 } } )
      USE late
      ? "retried", Used()
      USE never
      ? "passed over", Used()
      ? Len( Used() )`,
  });
  const terminal = startInTerminal(t, compile(await translateIn(cwd, ["main.prg"])), { cwd });
  await terminal.until((text) => /Open error: late.dbf[^]*Quit +Retry +Default/.test(text));
  fs.copyFileSync(path.join(cwd, "spare.dbf"), path.join(cwd, "late.dbf"));
  await terminal.type("r", "never.dbf");
  await terminal.type("d", "status 1, line restored");
  t.regex(terminal.text, /retried .T.\s+passed over .F.[^]*Argument error: LEN\s+Called from MAIN\(7\)/);
});
