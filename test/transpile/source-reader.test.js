import fs from "node:fs";
import path from "node:path";
import test from "ava";
import iconv from "iconv-lite";
import { guessPage } from "../../dist/transpile/decode/guess-page.js";
import { INCLUDE_FOLDER } from "../../dist/syntax/preprocessor/standard-rules.js";
import { preprocess } from "../support/preprocess.js";

const SOURCE = '* ação\n? "Não há opção"\n';
const CLEAN = ['QOut( "Não há opção" )'];
const saved = (bytes, options) => preprocess({ "main.prg": bytes }, options);

for (const [name, bytes] of Object.entries({
  plain: SOURCE,
  "with a BOM": `\ufeff${SOURCE}`,
  "with CRLF and Ctrl-Z": `${SOURCE.replaceAll("\n", "\r\n")}\x1a`,
  "with CR alone": SOURCE.replaceAll("\n", "\r"),
  "padded with zeros": `${SOURCE}\0\0\0\0`,
  "as UTF-16": iconv.encode(SOURCE, "utf16le", { addBOM: true }),
  "as big-endian UTF-16": iconv.encode(SOURCE, "utf16be", { addBOM: true }),
  "as UTF-16 without a BOM": iconv.encode(SOURCE, "utf16le"),
})) {
  test(`Unicode saved ${name}`, (t) => {
    t.like(saved(bytes), { code: CLEAN, utf8: true, problems: [], reader: { encoding: "utf8" } });
  });
}

for (const [page, text] of Object.entries({
  cp437: "╔══╤══╗ Größe",
  cp850: "┌──┐ Não há opção de impressão",
  cp860: "┌──┐ Não há opção de impressão",
  cp852: "┌──┐ Błąd: nieprawidłowa wartość",
  cp866: "┌──┐ Файл не найден",
  cp1252: "Não há opção de impressão",
  cp1250: "Błąd: nieprawidłowa wartość źródła",
  cp1251: "Файл не найден, повторите запрос",
})) {
  test(`${page} is guessed, with one warning`, (t) => {
    const bytes = iconv.encode(`\n? "${text}"`, page);
    const { code, reader, root, utf8, diagnostics } = preprocess({
      "main.prg": Buffer.concat([bytes, Buffer.from('\n#include "b.ch"')]),
      "b.ch": bytes,
    });
    t.deepEqual([code[0], reader.encoding, utf8], [`QOut( "${text}" )`, page, false]);
    t.deepEqual(reader.inputs, [path.join(root, "main.prg"), path.join(root, "b.ch")]);
    t.is(diagnostics.length, 1);
    t.like(diagnostics[0], { code: "encoding-guessed", line: 2, source: `? "${text}"` });
    t.true(diagnostics[0].hint.includes(`--encoding ${page}`));
  });
}

test("a named page is obeyed, and Unicode files are converted to it", (t) => {
  const expected = { code: CLEAN, utf8: false, problems: [] };
  t.like(saved(iconv.encode(SOURCE, "cp860"), { encoding: "IBM-860" }), expected);
  t.like(saved(SOURCE, { encoding: "cp850" }), expected);
  t.deepEqual(saved('\ufeff\n? "€"', { encoding: "cp850" }).problems, ["character-outside-page 2"]);
  t.deepEqual(saved("x", { encoding: "shift_jis" }).problems, ["unknown-encoding 1"]);
});

test("a header in another encoding than its source keeps its bytes", (t) => {
  const legacy = Buffer.from('#define A "\x82"', "latin1");
  const { lines } = preprocess({ "main.prg": '#include "a.ch"\né := A', "b.prg": "* é", "a.ch": legacy });
  t.is(lines[0].tokens.at(-1).text, "\udc82");
});

test("the encoding of a header or a DO file counts for the program", (t) => {
  t.is(preprocess({ "main.prg": '#include "a.ch"', "a.ch": "* é" }).reader.encoding, "utf8");
});

test("what is not text is refused", (t) => {
  const binary = Buffer.from(Array.from({ length: 3000 }, (_, i) => (i * i * 31 + i * 7) % 251));
  t.like(saved(binary), { code: undefined, problems: ["binary-file 1"] });
  const { reader, root, diagnostics } = saved("x");
  fs.writeFileSync(path.join(root, "big.prg"), "");
  fs.truncateSync(path.join(root, "big.prg"), 33 * 2 ** 20);
  t.deepEqual(diagnostics, []);
  t.deepEqual(preprocess("x", { files: [path.join(root, "big.prg")] }).problems, ["file-too-large 1"]);
  t.deepEqual(preprocess("x", { files: [root] }).problems, ["unreadable-file 1"]);
  t.is(reader.open(path.join(root, "absent.prg")), undefined);
});

test("headers are found in any case: beside the source, in -I, below the root, and among ours", (t) => {
  const names = ["A.ch", "b.CH", "..\\Deep\\c.ch", "C:\\CLIPPER\\INCLUDE\\d.ch", "FileIO.ch", "hbclass.ch"];
  const files = {
    "src/main.prg": `${names.map((name) => `#include "${name}"\n`).join("")}f( FO_WRITE )`,
    "src/a.ch": "beside",
    "inc/a.ch": "hidden",
    "inc/B.ch": "folder",
    "deep/C.CH": "relative",
    "far/away/D.ch": "root",
    "src/hbclass.ch": "internals",
    "first.ch": "first",
  };
  t.like(preprocess(files, { includeFolders: ["inc"], headers: ["first.ch"] }), {
    code: ["first", "beside", "folder", "relative", "root", "f( 1 )"],
    problems: [],
  });
});

test("a folder named include beside the root is the last resort", (t) => {
  const { root } = preprocess({ "src/main.prg": '#include "a.ch"', "Include/A.CH": "found" });
  const options = { root: path.join(root, "src"), files: [path.join(root, "src/main.prg")] };
  t.deepEqual(preprocess("", options).code, ["found"]);
});

test("DO finds its file in any case", (t) => {
  const { reader, root } = preprocess({ "main.prg": "", "MENU.PRG": "" });
  t.is(reader.findProgram("Menu", path.join(root, "main.prg")), path.join(root, "MENU.PRG"));
  t.is(reader.findProgram("other", path.join(root, "main.prg")), undefined);
});

test("each of our headers reads without a problem in every dialect", (t) => {
  const names = fs.readdirSync(INCLUDE_FOLDER).filter((name) => name.endsWith(".ch"));
  const source = names.map((name) => `#include "${name}"\n`).join("");
  for (const dialect of ["xharbour", "harbour", "clipper"])
    t.deepEqual(preprocess(source, { dialect }).problems, []);
});

const guessFor = (...files) => guessPage(files.map(([text, page]) => iconv.encode(text, page)));

test("frames alone are not taken for Cyrillic", (t) => {
  t.is(guessFor(['? "╔═╗║╝═╚║", "╠╣", "╚╗ ╔╝", "┌─┐", "▄▀▀▄"', "cp437"]), "cp437");
});

test("a DOS program keeps its page when a Windows editor has touched some files", (t) => {
  const touched = ["* adição, cálculo, funções", "cp1252"];
  t.is(guessFor(['? "▒ Opções"', "cp850"], touched, touched), "cp850");
});

test("the warning shows a word in a string rather than a comment", (t) => {
  const { diagnostics } = preprocess({ "main.prg": iconv.encode('* Größe\n? "Größe"', "cp437") });
  t.like(diagnostics, [{ code: "encoding-guessed", line: 2 }]);
});
