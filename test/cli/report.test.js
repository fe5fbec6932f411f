import path from "node:path";
import test from "ava";
import { reportOf } from "../../dist/build/report.js";
import { translateProject } from "../../dist/build/translation.js";
import { progressLine } from "../../dist/cli/progress.js";
import { alignmentOf } from "../../dist/cli/report/align.js";
import { diagnosticLines } from "../../dist/cli/report/diagnostic-lines.js";
import { reportPage } from "../../dist/cli/report/html.js";
import { reportJson } from "../../dist/cli/report/json.js";
import { reportLines } from "../../dist/cli/report/text.js";
import { printable } from "../../dist/cli/terminal.js";
import { resolveProject } from "../../dist/project/resolve.js";
import { folderWith } from "../support/scratch.js";

const paint = (_, text) => printable(text);

const FILES = {
  "main.prg": `PROCEDURE Main
   LOCAL n := 1
   ? "<script>alert(1)</script>", Rare(), Often( "\x1b]0;x\x07\u009b" ), Often( n )
RETURN

FUNCTION Final()
RETURN "é"
`,
  "<img src=x>.prg": "PROCEDURE Other\n#error <b onclick=x>\x1b[1m\n",
};
const dir = folderWith(FILES);
const resolved = resolveProject(Object.keys(FILES).map((name) => path.join(dir, name)));
const translation = await translateProject(resolved, {});
const report = reportOf(resolved, translation);

test("the text report has each file, the total, and missing functions by calls", (t) => {
  const text = reportLines(report, paint).join("\n");
  t.regex(text, /main\.prg +7 +0 +\d+ +\d+ +\d+% /);
  t.regex(text, /^Total +9 +1 /m);
  t.regex(text, /^Often +2\nRare +1$/im);
  t.regex(text, /^Files that transpile: 1 of 2 \(50%\)$/m);
});

test("no form of the report holds a control character", async (t) => {
  const page = await reportPage(report, resolved.project, translation);
  for (const text of [reportLines(report, paint).join("\n"), reportJson(report), page])
    t.notRegex(text, /[^\P{Cc}\n]/u);
});

test("the page shows both languages, takes no markup from the sources, and fetches nothing", async (t) => {
  const page = await reportPage(report, resolved.project, translation);
  t.regex(page, /<b>FUNCTION<\/b> Final\(\)[^]*<b>function<\/b> final\(/);
  t.regex(page, /<b>RETURN<\/b> <q>&#34;é&#34;/);
  t.regex(page, /&#60;script&#62;alert/);
  t.notRegex(page, /<script|<img|<b onclick|<link|https?:|url\(/);
  const links = [...page.matchAll(/href="#(\w+)"/g)].map(([, id]) => id);
  t.true(links.length > 0 && links.every((id) => page.includes(`id="${id}"`)));
});

test("a routine stands level with its translation", async (t) => {
  const textOf = (name) => translation.files.find((file) => file.path === name).text;
  const output = textOf("src/main.ts")
    .split("\n")
    .findIndex((line) => line.includes("function final"));
  const points = await alignmentOf(textOf("src/main.ts.map"), resolved.project.files[0]);
  const [line, level] = points.findLast(([source]) => source <= 5);
  t.is(output - level, 5 - line);
});

test("a long line is cut around the caret", (t) => {
  const source = `${"a".repeat(5000)}!${"b".repeat(5000)}`;
  const diagnostic = {
    severity: "error",
    code: "c",
    file: "f",
    line: 1,
    column: 5001,
    message: "m",
    hint: "",
    source,
  };
  const [, shown, caret] = diagnosticLines(diagnostic, paint);
  t.true(shown.length < 140);
  t.is(caret.indexOf("^"), shown.indexOf("!"));
});

test("the progress bar fits its terminal", (t) => {
  t.is(progressLine(1, 4, "src/a\x1b.prg", 80), `${"█".repeat(6)}${"░".repeat(18)}  25% a␛.prg`);
  t.is(progressLine(1, 4, "x".repeat(200), 40).length, 39);
});

test("a header that no source includes is named if it has rules for the failing lines", async (t) => {
  const folder = folderWith({
    "main.prg": "SHOUT 1\nSHOUT 2\n",
    "rules.ch": "#command SHOUT <x> => QOut( <x> )\n",
    "other.ch": "#command WHISPER <x> =>\n",
  });
  const project = resolveProject([folder]);
  const { notes } = reportOf(project, await translateProject(project, { format: false }));
  t.is(notes.length, 2);
  t.regex(notes[1], /rules\.ch, which has rules for 2 of the lines/);
});
