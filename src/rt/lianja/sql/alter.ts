// ALTER. A change to the dictionary holds at once, also for tables that are open.
import {
  changeDictionary,
  type ColumnRules,
  type Dictionary,
  forgetCounter,
  readDictionary,
  TRIGGERS,
} from "../data/dictionary.js";
import { readDocument, writeDocument } from "../data/documents.js";
import { isVirtual } from "../data/driver.js";
import { kindOf } from "../data/field-values.js";
import { requireDatabase, requireTable } from "../data/session.js";
import { refuse } from "../errors.js";
import { textOf } from "../language/text.js";
import { constraint, droppedConstraint, typeSpelled } from "./columns.js";
import { requireWritable, tableClause, virtualClauses } from "./create.js";
import { fieldsOf, RESHAPERS } from "./restructure.js";
import type { SqlReader } from "./tokens.js";

export function alterDatabase(reader: SqlReader): void {
  const { catalogue } = requireDatabase(reader.name());
  reader.expect("METADATA");
  const metadata = textOf(reader.value());
  reader.end();
  writeDocument(requireWritable(catalogue), { ...readDocument(catalogue), metadata });
}

export function alterVirtual(reader: SqlReader): void {
  const name = reader.name();
  const home = requireWritable(requireTable(name));
  if (!isVirtual(home)) refuse("missing", "This is no virtual table", name);
  const metadata = tableClause(reader);
  const clauses = virtualClauses(reader);
  reader.end();
  changeDictionary(home, (dictionary) => {
    Object.assign(dictionary.virtual!, clauses);
    metadata?.(dictionary);
  });
}

function columnChange(reader: SqlReader, home: string): (dictionary: Dictionary) => void {
  const name = reader.word();
  // A virtual table's columns are not known until it is opened.
  const field = isVirtual(home)
    ? undefined
    : (fieldsOf(home).find((each) => each.name === name) ??
      refuse("syntax", "There is no such column", name));
  const rules: ColumnRules = {};
  do {
    if (reader.take("DROP")) Object.assign(rules, droppedConstraint(reader));
    else Object.assign(rules, (reader.take("SET"), constraint(reader)) ?? reader.fail("a constraint"));
  } while (reader.peek().kind !== "end");
  if (rules.autoinc && field && kindOf(field) !== "N") refuse("syntax", "Only a number can be AUTOINC", name);
  if (rules.autoinc && !readDictionary(home).columns[name]?.autoinc) forgetCounter(home, name);
  return (dictionary) => (dictionary.columns[name] = { ...dictionary.columns[name], ...rules });
}

export function alterTable(reader: SqlReader): void {
  const home = requireWritable(requireTable(reader.name()));
  const verb = reader.takeAny(["ADD", "DROP", "MODIFY", "ALTER", "RENAME", "SET"] as const);
  const dropped = verb === "DROP" ? reader.takeAny(TRIGGERS) : undefined;
  const noun = verb && !dropped ? reader.takeAny(["CONSTRAINT", "COLUMN"]) : undefined;
  const isModified = verb === "MODIFY" || verb === "ALTER";
  const hasType =
    reader.sees("(") || (typeSpelled(reader.peek(1).key) !== undefined && !reader.sees("METADATA"));
  if (verb && verb !== "SET" && !dropped && noun !== "CONSTRAINT" && (!isModified || hasType)) {
    if (isVirtual(home)) refuse("refused", "A virtual table has the columns of its query");
    return RESHAPERS[verb](reader, home);
  }
  const change = dropped
    ? (dictionary: Dictionary): void => (dictionary.triggers[dropped] = undefined)
    : noun
      ? columnChange(reader, home)
      : (tableClause(reader) ?? reader.fail("CONSTRAINT, METADATA or a trigger"));
  reader.end();
  changeDictionary(home, change);
}
