import type { Value } from "../../core/value.js";
import { areaNamed, firstFreeNumber, selectNumber } from "../../db/areas.js";
import { findDriver } from "../../db/drivers.js";
import { closeArea, openTable } from "../../db/opening.js";
import { newLine, writeConsole } from "../../io/output.js";
import { setMemvar } from "../../memvars/store.js";
import { openCursor, type Result } from "../data/borrow.js";
import { kindOf, stored } from "../data/field-values.js";
import { bareName } from "../data/session.js";
import { grids } from "../language/containers.js";
import { shown } from "../language/text.js";
import { alterDatabase, alterTable, alterVirtual } from "./alter.js";
import { changeRows, insert } from "./changes.js";
import {
  createCursor,
  createDatabase,
  createTable,
  createVirtual,
  dropDatabase,
  dropTable,
} from "./create.js";
import { select } from "./select.js";
import { SqlReader } from "./tokens.js";

/** Each statement but SELECT, by its first words. Those that change rows return how many. */
const STATEMENTS: Readonly<Record<string, (reader: SqlReader) => number | void>> = {
  "INSERT INTO": insert,
  UPDATE: (reader) => changeRows(reader, "update"),
  "DELETE FROM": (reader) => changeRows(reader, "delete"),
  "CREATE DATABASE": createDatabase,
  "CREATE TABLE": createTable,
  "CREATE CURSOR": createCursor,
  "CREATE VIRTUALTABLE": createVirtual,
  "CREATE VIEW": createVirtual,
  "ALTER DATABASE": alterDatabase,
  "ALTER TABLE": alterTable,
  "ALTER VIRTUALTABLE": alterVirtual,
  "DROP DATABASE": dropDatabase,
  "DROP TABLE": dropTable,
  "DROP VIRTUALTABLE": dropTable,
  "DROP VIEW": dropTable,
};

function intoTable(name: string, { fields, rows }: Result): void {
  const alias = bareName(name);
  const old = areaNamed(alias);
  if (old) closeArea(old);
  const made = findDriver("LIANJA")!.create(name, fields, (table) => {
    for (const row of rows) {
      table.append();
      row.forEach((value, i) => value !== undefined && table.putField(i + 1, stored(fields[i], value)));
      table.writeRecord();
    }
  });
  selectNumber(old?.number ?? firstFreeNumber());
  if (made) openTable({ name, alias }, "SELECT");
}

function list({ fields, rows }: Result): void {
  const lines = [
    fields.map(({ name }) => name),
    ...rows.map((row) => row.map((value, i) => shown(stored(fields[i], value)))),
  ];
  const widths = fields.map((_, i) => lines.reduce((most, line) => Math.max(most, line[i].length), 0));
  for (const line of lines) {
    newLine();
    writeConsole(
      line
        .map((cell, i) => (kindOf(fields[i]) === "N" ? cell.padStart(widths[i]) : cell.padEnd(widths[i])))
        .join(" ")
        .trimEnd(),
    );
  }
}

const arrayOf = ({ fields, rows }: Result): Value[][] =>
  rows.map((row) => row.map((value, i) => stored(fields[i], value)));

export const rowsOf = (text: string): Value[][] => arrayOf(select(new SqlReader(text)));

/** Runs a statement. INTO ARRAY returns the rows; with `assigns` it also puts them in the variable. */
export function execute(text: string, assigns = false): Value {
  const reader = new SqlReader(text);
  if (!reader.sees("SELECT")) {
    const [, run] =
      Object.entries(STATEMENTS).find(([words]) => reader.take(...words.split(" "))) ??
      reader.fail("a statement");
    const count = run(reader);
    if (typeof count === "number") setMemvar("_TALLY", count);
    return undefined;
  }
  const { destination, ...result } = select(reader);
  setMemvar("_TALLY", result.rows.length);
  if (!destination) list(result);
  else if (destination.kind === "CURSOR") openCursor(destination.name, result);
  else if (destination.kind !== "ARRAY") intoTable(destination.name, result);
  if (destination?.kind !== "ARRAY") return undefined;
  const rows = arrayOf(result);
  grids.add(rows);
  if (assigns) setMemvar(destination.name, rows);
  return rows;
}
