import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { CLI, node, prg2ts } from "../support/process.js";
import { folderWith, writeFiles } from "../support/scratch.js";

/** Preloaded, it names at exit the packages that were loaded; commander and TypeScript are CommonJS inside. */
const SPY = `process.on("exit", () => {
  const names = Object.keys(require.cache).map((file) => /node_modules.([^/]+)/.exec(file)?.[1]);
  process.stderr.write([...new Set(names.filter(Boolean))].join(" "));
});`;

const MAIN = `#include "word.ch"
PROCEDURE Main( a, b )
   ?? WORD, LEVEL, a, b
   MemoWrit( "made.txt", "" )
   ErrorLevel( 7 )
RETURN

PROCEDURE DrawsAWarning
   Nobody()
RETURN
`;

test("run passes arguments and the status on, repeats from the cache, and sees a changed header", async (t) => {
  const dir = folderWith({ "main.prg": MAIN, "word.ch": '#define WORD "old"\n', "spy.cjs": SPY });
  const run = (...args) =>
    node(["-r", "./spy.cjs", CLI, "run", "main.prg", '-DLEVEL="x"', "--", ...args], { cwd: dir });
  // Two at once, into an empty cache.
  const firsts = await Promise.all([run("--help", "b"), run("--help", "b")]);
  for (const first of firsts) t.like(first, { stdout: "old x --help b", status: 7 });
  t.regex(firsts[0].stderr + firsts[1].stderr, /^[\w@ -]*commander[\w@ -]*$/);
  t.true(fs.existsSync(path.join(dir, "made.txt")));
  t.deepEqual(await run("c", "--"), { stdout: "old x c --", stderr: "", status: 7 });
  writeFiles(dir, { "word.ch": '#define WORD "new"\n' });
  t.is((await run("a", "b")).stdout, "new x a b");
});

test("errors show place, code, line, caret and hint, all of them, with no control byte and no stack", async (t) => {
  const dir = folderWith({ "bad.prg": 'PROCEDURE Main\n\t? "\x1b[2J\n   ? 1\n#include "gone.ch"\n' });
  const { stdout, stderr, status } = await prg2ts(dir, ["run", "bad.prg"]);
  t.deepEqual([stdout, status], ["", 1]);
  t.regex(
    stderr,
    /^bad\.prg:2:4: error unclosed-string: .+\n {4}2 \| {5}\? "␛\[2J\n {6}\| {7}\^\n {6}= .+\n/m,
  );
  t.regex(stderr, /^bad\.prg:4:\d+: error missing-header/m);
  t.notRegex(stderr, /[^\P{Cc}\n]|\.js:\d/u);
});

test("a folder runs although a file that nothing reaches is broken, and names the line of a failure", async (t) => {
  const dir = folderWith({
    "MENU.PRG": '?? "menu"\nDO Next1\n',
    "NEXT1.PRG": '\n? 1 + "ab"\n',
    "JUNK.PRG": "? ((\n",
  });
  const { stdout, stderr, status } = await prg2ts(dir, ["run", "."]);
  t.regex(stdout, /^menu/);
  t.regex(stderr, /NEXT1\.PRG:2/);
  t.is(status, 1);
});

test("run will not guess between entries", async (t) => {
  const dir = folderWith({ "a.prg": "? 1\n", "b.prg": "? 2\n" });
  const { stderr, status } = await prg2ts(dir, ["run", "."]);
  t.regex(stderr, /several files could be the entry\n.*\n +a\.prg\n +b\.prg\n$/);
  t.is(status, 2);
});

test("run says when it has guessed the encoding", async (t) => {
  const dir = folderWith({ "main.prg": Buffer.from('?? "Gr\x94\xe1e"', "latin1") });
  const { stderr, status } = await prg2ts(dir, ["run", "main.prg"]);
  t.is(status, 0);
  t.regex(stderr, /encoding-guessed.*cp437[^]*--encoding cp437/);
});
