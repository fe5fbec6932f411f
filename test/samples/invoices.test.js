// Drives samples/invoices through a pseudo-terminal and a terminal emulator.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import test from "ava";
import { compile, translateIn } from "../support/prg.js";
import { folderWith } from "../support/scratch.js";
import { colorsAt, KEYS, linesOf, SHELL_MODES, startInTerminal } from "../support/terminal.js";

const SAMPLE = fileURLToPath(new URL("../../samples/invoices", import.meta.url));
const sources = ["main.prg", "browse.prg", "entry.prg", "report.prg", "tables.prg"];
const script = compile(await translateIn(SAMPLE, sources));

const [BLACK, BLUE, CYAN, BRIGHT_WHITE] = [0, 4, 6, 15];

async function start(t, cwd = folderWith()) {
  const terminal = startInTerminal(t, script, { cwd });
  await terminal.until("Enter an invoice");
  return { terminal, read: (name) => fs.readFileSync(path.join(cwd, name), "latin1"), cwd };
}

test("an invoice is entered, browsed, marked and reported, and the tables hold it", async (t) => {
  const { terminal, read } = await start(t);
  t.deepEqual(linesOf(terminal.screen).slice(2, 5), [
    "  ╔═ Menu ═══════════╗",
    "  ║ New invoice      ║",
    "  ║ Browse invoices  ║",
  ]);
  t.deepEqual(colorsAt(terminal.screen, 3, 4), [BLACK, CYAN]);
  t.deepEqual(colorsAt(terminal.screen, 4, 4), [BRIGHT_WHITE, BLUE]);

  await terminal.type(KEYS.enter, "PgDn: save");
  await terminal.type("nope", "Try BAKE, CYCL or FERN");
  await terminal.type("cycl", "Customer CYCL  Canal Cycle Works");
  await terminal.type("20240401\x1b[200~1234.5\x1b[201~", "Amount     1,234.50");
  await terminal.type(KEYS.pageDown, "Enter an invoice");

  await terminal.type("b", "1006  2024.04.01  Canal Cycle Works           1,234.50  open");
  await terminal.type(`${KEYS.down} `, "1,260.00  paid");
  await terminal.type(KEYS.escape, "Look through the invoices");
  await terminal.type("r", "1,592.70 is owed");
  await terminal.type(KEYS.enter, (text) => !text.includes("is owed"));
  await terminal.type("q", "status 0, line restored");

  t.deepEqual(terminal.modes, SHELL_MODES);
  t.regex(read("invoice.dbf"), / 1002FERN20240115 {2}1260\.00T.* 1006CYCL20240401 {2}1234\.50F/);
  t.regex(
    read("owed.txt"),
    /Canal Cycle Works +1,234\.50\r?\nFern Garden Supplies +48\.00\s+Total +1,592\.70/,
  );
});

test("after a crash the terminal is as it was, the error is readable, and saved data stays", async (t) => {
  const cwd = folderWith({ "owed.txt/keep": "" });
  const { terminal, read } = await start(t, cwd);
  await terminal.type(`nbake202404015${KEYS.pageDown}`, () => read("invoice.dbf").includes("1006BAKE"));
  // The report cannot be created where a folder has its name.
  await terminal.type("r", (text) => /Quit +Retry/.test(text));
  await terminal.type("q", "status 1, line restored");
  t.regex(
    terminal.text,
    /^Error TERM\/2014 {2}Create error: owed\.txt.*\nCalled from REPORT\(7\) in report\.prg:7$/m,
  );
  t.deepEqual(terminal.modes, SHELL_MODES);
  const errorRow = linesOf(terminal.screen).findIndex((line) => line.startsWith("Error"));
  t.deepEqual(colorsAt(terminal.screen, errorRow, 0), [-1, -1]);
  t.regex(read("invoice.dbf"), /1006BAKE20240401 {5}5\.00F/);
});
