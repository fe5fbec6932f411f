import test from "ava";
import { resolveIn } from "../support/project.js";

const REPORT = "PROCEDURE Report\n  USE sales\n  LIST name, total\n  CLOSE\nRETURN\n";

test("the entry is the file that reaches the others, whatever its name", (t) => {
  const project = resolveIn({
    "ADD.PRG": "* DO zsales\n? 'DO zsales'\nBeep()\n",
    "FUNCS.PRG": "FUNC Beep\nRETU 0\n",
    "ZSALES.PRG": "SET PROC TO funcs\nDO add\n",
  });
  t.deepEqual(project.files, ["ZSALES.PRG", "FUNCS.PRG", "ADD.PRG"]);
  t.deepEqual(project.rivals, []);
  t.regex(project.notes[0], /^The entry is ZSALES.PRG \(no other file calls it; it reaches 2 more\)/);
});

test("a menu that its screens return to is still the entry", (t) => {
  const { files } = resolveIn({
    "a.prg": "DO menu\n",
    "b.prg": "DO menu\n",
    "menu.prg": "SET DATE BRIT\nDO a\nDO b\n",
  });
  t.is(files[0], "menu.prg");
});

const TWO_PROGRAMS = {
  "one.prg": "PROCEDURE Main\n? 1\n",
  "two.prg": "PROCEDURE Main\n? 2\nPROCEDURE Other\n",
};

test("equally likely entries are listed", (t) => {
  t.like(resolveIn(TWO_PROGRAMS), { files: ["one.prg", "two.prg"], rivals: ["two.prg"], spare: ["two.prg"] });
});

test("a file before the folder, or --main with a file's or routine's name, settles the entry", (t) => {
  const settled = { files: ["two.prg", "one.prg"], rivals: [] };
  t.like(resolveIn(TWO_PROGRAMS, ["two.prg", "."]), settled);
  t.like(resolveIn(TWO_PROGRAMS, ["."], { main: "TWO" }), { ...settled, main: undefined });
  t.like(resolveIn(TWO_PROGRAMS, ["."], { main: "other" }), { ...settled, main: "other" });
  t.throws(() => resolveIn(TWO_PROGRAMS, ["."], { main: "Three" }), {
    message: /no source in \. defines Three/,
  });
});

test("a stray Main does not take over from the entry", (t) => {
  const project = resolveIn({ "app.prg": "DO a\n", "a.prg": "? 1\n", "try.prg": "PROC Main\n" }, [
    "app.prg",
    ".",
  ]);
  t.is(project.main, "APP");
});

test("stale copies, backup folders and included fragments are left out, with the reason", (t) => {
  const project = resolveIn({
    "main.prg": '#include "part.prg"\nPROCEDURE Main\nReport()\n',
    "PART.PRG": "? 'fragment'\n",
    "report.prg": REPORT,
    "report2.prg": `${REPORT}// older\n`,
    "Copy of report.prg": REPORT,
    "unused.prg": "FUNCTION ByMacro\nRETURN 1\n",
    "BACKUP/main.prg": "PROCEDURE Main\nReport()\n",
    "old_1997/gone.prg": "PROCEDURE Gone\n",
    "node_modules/x.prg": "",
  });
  t.like(project, { files: ["main.prg", "report.prg", "unused.prg"], spare: ["unused.prg"], rivals: [] });
  t.deepEqual(Object.fromEntries(project.leftOut.map(({ file, reason }) => [file, reason])), {
    "PART.PRG": "another source includes it",
    "report2.prg": "a version of report.prg",
    "Copy of report.prg": "a version of report.prg",
    "BACKUP/main.prg": "a version of main.prg",
    "old_1997/gone.prg": "in a backup folder",
  });
});

test("a backup folder supplies a routine that is nowhere else", (t) => {
  const { files } = resolveIn({ "main.prg": "PROCEDURE Main\nReport()\n", "bak/report.prg": REPORT });
  t.deepEqual(files, ["main.prg", "bak/report.prg"]);
});

test("a link script in the folder decides between versions, and a Windows shortcut is not one", (t) => {
  const project = resolveIn({
    "APP.LNK": "FILE start, report2",
    "Shortcut.lnk": Buffer.from("L\0\0\0 FILE report, start, tool"),
    "report.prg": REPORT,
    "report2.prg": REPORT,
    "start.prg": "Report()\n",
    "tool.prg": "INIT PROCEDURE Wipe\n",
  });
  t.deepEqual(project.files, ["start.prg", "report2.prg"]);
  t.deepEqual(
    project.leftOut.map(({ file }) => file),
    ["report.prg", "tool.prg"],
  );
  t.regex(project.notes[0], /^Read APP.LNK/);
});

test("folders with headers are searched, after the user's own and before backups", (t) => {
  const files = { "src/a.prg": "? 1\n", "bak/x.ch": "", "deep/inc/X.CH": "", "mine/readme": "" };
  t.like(resolveIn(files, ["."], { include: ["MINE"] }), {
    root: "",
    includeFolders: ["mine", "deep/inc", "bak"],
  });
});

test("--exclude takes files, folders and wildcards", (t) => {
  const files = { "a.prg": "? 1\n", "T1.PRG": "? 2\n", "t2.prg": "? 3\n", "tools/b.prg": "? 4\n" };
  t.deepEqual(resolveIn(files, ["."], { exclude: ["t?.prg", "Tools"] }).files, ["a.prg"]);
});

test("a project file beside an entry below the top gives its options", (t) => {
  const project = resolveIn({
    "src/app.hbp": "-DNETWORK\napp.prg\nlib.prg\n",
    "src/app.prg": "PROCEDURE Main\n",
    "src/lib.prg": "PROCEDURE Lib\n",
  });
  t.like(project, { files: ["src/app.prg", "src/lib.prg"], defines: { NETWORK: "" }, spare: [] });
  t.regex(project.notes[0], /^Read src.app.hbp/);
});

test("the link script of a small tool does not make it the program", (t) => {
  const screens = Object.fromEntries([..."abcde"].map((name) => [`${name}.prg`, `? "${name}"\n`]));
  const { files } = resolveIn({
    ...screens,
    "fix.lnk": "FILE fix\n",
    "fix.prg": "USE sales\nPACK\n",
    "sales.prg": "DO a\nDO b\nDO c\nDO d\nDO e\n",
  });
  t.is(files[0], "sales.prg");
});
