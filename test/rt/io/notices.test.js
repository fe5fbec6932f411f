import test from "ava";
import iconv from "iconv-lite";
import { runPrg } from "../../support/prg.js";

const READER = `PROCEDURE Main
   LOCAL aFile
   dbCreate( "people", { { "NAME", "C", 9, 0 }, { "AGE", "N", 3, 0 } }, , .T. )
   FOR EACH aFile IN Directory( "*.csv" )
      APPEND FROM ( aFile[ 1 ] ) DELIMITED
   NEXT
   AEval( Directory( "*.xml" ), {| aFile | TXmlDocument():New( aFile[ 1 ] ) } )
`;
const CSV = '"Ann",30\r\n"Zoë",41\r\n';
const FILES = {
  "main.prg": READER,
  "ascii.csv": '"Ann; Bo",30\r\n\x1a',
  "greek.csv": '\ufeff"Ζωή",41',
  "legacy.csv": iconv.encode(CSV, "cp437"),
  "marked.csv": `\ufeff${CSV}`,
  "semicolons.csv": "Ann;30",
  "tabs.csv": "Ann\t30",
  "unmarked.csv": CSV,
  "wide.csv": iconv.encode(CSV, "utf-16"),
  "declared.xml": iconv.encode('<?xml version="1.0" encoding="cp1252"?>\n<a>Zoë</a>', "cp1252"),
  "silent.xml": iconv.encode("\n\n<a>Zoë</a>", "cp437"),
  "wrong.xml": iconv.encode('<?xml version="1.0" encoding="UTF-8"?>\n<a>Zoë</a>', "cp1252"),
};

async function noticesUnder(encoding, env) {
  const { stderr } = await runPrg(FILES, { encoding, env });
  return [...stderr.matchAll(/^prg2ts: (\S+) .*?(not UTF-8|UTF-8|lacks|semicolons|tabs)/gm)]
    .map(([, place, cause]) => `${place} ${cause}`)
    .sort();
}

const SEPARATORS = ["semicolons.csv:1: semicolons", "tabs.csv:1: tabs"];

test("a DOS program is told of data that looks misread", async (t) => {
  t.deepEqual(await noticesUnder("cp437"), [
    "greek.csv: lacks",
    ...SEPARATORS,
    "unmarked.csv:2: UTF-8",
    "wrong.xml:2: not UTF-8",
  ]);
});

test("so is a UTF-8 program", async (t) => {
  t.deepEqual(await noticesUnder("utf8"), [
    "legacy.csv:2: not UTF-8",
    SEPARATORS[0],
    "silent.xml:3: not UTF-8",
    SEPARATORS[1],
    "wrong.xml:2: not UTF-8",
  ]);
});

test("PRG2TS_QUIET silences that", async (t) => {
  t.deepEqual(await noticesUnder("utf8", { PRG2TS_QUIET: "1" }), []);
});
