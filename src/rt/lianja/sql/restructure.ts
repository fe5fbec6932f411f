// ALTER TABLE where it changes the columns themselves.
import fs from "node:fs";
import type { Value } from "../../core/value.js";
import { within } from "../../db/areas.js";
import { readStructure } from "../../db/dbf/structure.js";
import type { Field } from "../../db/driver.js";
import { findDriver } from "../../db/drivers.js";
import { dosNameOf, withoutExtension } from "../../db/file-names.js";
import { closeArea, openTable } from "../../db/opening.js";
import { statOf } from "../../io/paths.js";
import { macro } from "../../macros/macro.js";
import { areaAt } from "../data/borrow.js";
import { changeDictionary, type ColumnRules, readDictionary, withLongNames } from "../data/dictionary.js";
import { createDbf, withStoredNames } from "../data/driver.js";
import { fitted } from "../data/field-values.js";
import { refuse } from "../errors.js";
import { unpadded } from "../language/text.js";
import { columnDefinition } from "./columns.js";
import type { SqlReader } from "./tokens.js";

/** A column of the new table. */
interface Column {
  readonly field: Field;
  /** The position that it had; 0 if it is new. */
  readonly from: number;
  readonly rules: ColumnRules;
}

export function fieldsOf(home: string): Field[] {
  const structure = readStructure(home) ?? refuse("format", "This is not a DBF table", dosNameOf(home));
  return withLongNames(structure, readDictionary(home));
}

function columnsOf(home: string): Column[] {
  const { columns } = readDictionary(home);
  return fieldsOf(home).map((field, i) => ({ field, from: i + 1, rules: columns[field.name] ?? {} }));
}

/** What a column holds in the new table. A value that would be cut is refused. */
function carried({ field, rules }: Column, old: Value, recNo: number): Value {
  const value = old ?? (rules.autoinc ? recNo : rules.default ? macro(rules.default) : undefined);
  if (typeof old === "string" && field.type === "C" && unpadded(old).length > field.length)
    refuse("refused", `The text of record ${recNo} is longer than ${field.length} bytes`, field.name);
  return fitted(field, value);
}

/** Writes the table anew. Records keep their numbers, so the indexes stay right. */
function restructure(home: string, columns: readonly Column[]): void {
  const taken = columns.map(({ field }) => field.name);
  const twice = taken.find((name, i) => taken.indexOf(name) < i);
  if (twice) refuse("exists", "The column exists already", twice);
  const [open, name] = [areaAt(home), dosNameOf(home)];
  if (open) closeArea(open);
  try {
    const old =
      findDriver("DBFCDX")!.open({ name, shared: false, readOnly: true }) ??
      refuse("locked", "Someone else has the table open", name);
    const records: { deleted: boolean; values: Value[] }[] = [];
    try {
      for (let recNo = 1; old.goTo(recNo); recNo++) {
        const values = columns.map((each) =>
          carried(each, each.from ? old.getField(each.from) : undefined, recNo),
        );
        records.push({ deleted: old.isDeleted(), values });
      }
    } finally {
      old.close();
    }
    const { fields, names } = withStoredNames(columns.map(({ field }) => field));
    const made = createDbf(name, fields, (table) => {
      for (const { deleted, values } of records) {
        table.append();
        values.forEach((value, i) => value !== undefined && table.putField(i + 1, value));
        table.setDeleted(deleted);
        table.writeRecord();
      }
      table.markStructuralIndex?.(statOf(`${withoutExtension(home)}.cdx`) !== undefined);
    });
    if (!made) refuse("locked", "Someone else has the table open", name);
    const ruled = columns.filter(({ rules }) => Object.keys(rules).length > 0);
    changeDictionary(home, (dictionary) =>
      Object.assign(dictionary, {
        names,
        columns: Object.fromEntries(ruled.map(({ field, rules }) => [field.name, rules])),
      }),
    );
  } finally {
    if (open)
      within(open.number, () =>
        openTable({ name, alias: open.alias, shared: open.table.shared }, "ALTER TABLE"),
      );
  }
}

/** The index of a column that is about to change. An index keeps its keys and conditions as text. */
function freeColumn(home: string, columns: readonly Column[], name: string): number {
  const position = columns.findIndex(({ field }) => field.name === name);
  if (position < 0) refuse("syntax", "There is no such column", name);
  const index = `${withoutExtension(home)}.cdx`;
  if (statOf(index) && new RegExp(`\\b${name}\\b`, "i").test(fs.readFileSync(index, "latin1")))
    refuse("refused", "An index uses the column; DELETE TAG first", name);
  return position;
}

function requireUnchecked(columns: readonly Column[], name: string): void {
  const user = columns.find(({ rules }) => new RegExp(`\\b${name}\\b`, "i").test(rules.check ?? ""));
  if (user)
    refuse("refused", `The CHECK of ${user.field.name.toLowerCase()} uses the column; drop that first`, name);
}

function definitions(reader: SqlReader): Omit<Column, "from">[] {
  const enclosed = reader.take("(");
  const list = reader.list(() => columnDefinition(reader));
  if (enclosed) reader.expect(")");
  reader.end();
  return list;
}

function add(reader: SqlReader, home: string): void {
  restructure(home, [...columnsOf(home), ...definitions(reader).map((each) => ({ ...each, from: 0 }))]);
}

function modify(reader: SqlReader, home: string): void {
  const columns = columnsOf(home);
  for (const { field, rules } of definitions(reader)) {
    const i = freeColumn(home, columns, field.name);
    columns[i] = { ...columns[i], field, rules: { ...columns[i].rules, ...rules } };
  }
  restructure(home, columns);
}

function drop(reader: SqlReader, home: string): void {
  const [columns, name] = [columnsOf(home), reader.word()];
  reader.end();
  const kept = columns.toSpliced(freeColumn(home, columns, name), 1);
  if (kept.length === 0) refuse("syntax", "This is the only column", name);
  requireUnchecked(kept, name);
  restructure(home, kept);
}

function rename(reader: SqlReader, home: string): void {
  const [columns, old] = [columnsOf(home), reader.word()];
  reader.expect("TO");
  const name = reader.word();
  reader.end();
  const i = freeColumn(home, columns, old);
  requireUnchecked(columns, old);
  restructure(home, columns.with(i, { ...columns[i], field: { ...columns[i].field, name } }));
}

export const RESHAPERS = { ADD: add, MODIFY: modify, ALTER: modify, DROP: drop, RENAME: rename };
