import fs from "node:fs";
import test from "ava";
import * as rt from "../../../../dist/rt/lib/system/index.js";
import { getMemvar, setMemvar } from "../../../../dist/rt/memvars/store.js";
import { contentOf, enterScratchFolder } from "../../../support/scratch-folder.js";

const [EXCLUSIVE, SHARED] = [0x12, 0x42];

test.serial("sharing modes keep others out until the file is closed", (t) => {
  enterScratchFolder(t, { "a.txt": "kept" });
  const handle = rt.fOpen("a.txt", SHARED);
  t.deepEqual([rt.fOpen("a.txt", EXCLUSIVE), rt.fError()], [-1, 32]);
  t.deepEqual([rt.fCreate("a.txt", 0, EXCLUSIVE), contentOf("a.txt")], [-1, "kept"]);
  t.true(rt.fClose(rt.fOpen("a.txt", SHARED)));
  rt.fClose(handle);
  t.true(rt.fClose(rt.fOpen("a.txt", EXCLUSIVE)));
});

test.serial("a descriptor that the program did not open is no handle", (t) => {
  enterScratchFolder(t);
  const fd = fs.openSync("other", "w");
  t.deepEqual([rt.fWrite(fd, "x"), rt.fClose(fd), rt.fError(), contentOf("other")], [0, false, 6, ""]);
  fs.closeSync(fd);
});

test.serial("a printer port opens as a file", (t) => {
  enterScratchFolder(t);
  const handle = rt.fOpen("LPT2", 1);
  t.deepEqual([rt.fWrite(handle, "label"), rt.fClose(handle), contentOf("lpt2.prn")], [5, true, "label"]);
  t.true(rt.isPrinter());
});

test.serial("MemoRead drops a closing Ctrl-Z, and FRename can change only the case", (t) => {
  enterScratchFolder(t, { "a.txt": "text\x1a" });
  t.is(rt.memoRead("A.TXT"), "text");
  t.deepEqual([rt.fRename("a.txt", "A.txt"), fs.readdirSync(".")], [0, ["A.txt"]]);
});

test.serial("a damaged .mem file is an error that names it, and changes nothing", (t) => {
  enterScratchFolder(t);
  setMemvar("name", "saved text");
  rt.saveTo("state");
  fs.truncateSync("state.mem", 36);
  setMemvar("name", "current");
  t.throws(() => rt.restoreFrom("state"), { message: /Corruption detected: state/ });
  t.is(getMemvar("name"), "current");
});

test("Version() names the dialect and the transpiler", (t) => {
  t.regex(rt.version(), /^xHarbour 1\.3.*prg2ts/);
});
