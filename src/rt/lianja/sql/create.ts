// CREATE and DROP.
import fs from "node:fs";
import path from "node:path";
import { selected } from "../../db/areas.js";
import type { Field } from "../../db/driver.js";
import { findDriver } from "../../db/drivers.js";
import { closeArea } from "../../db/opening.js";
import { namesIn, pathForCreate, statOf } from "../../io/paths.js";
import type { RuledArea } from "../data/area.js";
import { areaAt, borrow, openCursor } from "../data/borrow.js";
import {
  changeDictionary,
  type Dictionary,
  emptyDictionary,
  TRIGGERS,
  type VirtualDefinition,
  writeDictionary,
} from "../data/dictionary.js";
import { onDisk, writeDocument } from "../data/documents.js";
import { isVirtual, isWritable } from "../data/driver.js";
import {
  bareName,
  findDatabase,
  findTable,
  placeOfTable,
  requireDatabase,
  requireTable,
  session,
} from "../data/session.js";
import { refuse } from "../errors.js";
import { textOf } from "../language/text.js";
import { columnDefinition } from "./columns.js";
import type { SqlReader } from "./tokens.js";

/** The name after CREATE or DROP, and whether the condition that may stand on either side of it is there. */
function subject(reader: SqlReader, ...condition: string[]): [name: string, lenient: boolean] {
  const before = reader.take(...condition);
  return [reader.name(), reader.take(...condition) || before];
}

/** Whether a table is to be made: it is missing from the place where it would be. */
function isNew(name: string, lenient: boolean): boolean {
  if (!findTable(placeOfTable(name))) return true;
  return lenient ? false : refuse("exists", "The table exists already", name);
}

export function requireWritable(home: string): string {
  return isWritable(home) ? home : refuse("readOnly", "The database is open NOUPDATE", bareName(home));
}

export function createDatabase(reader: SqlReader): void {
  const [name, lenient] = subject(reader, "IF", "NOT", "EXISTS");
  const metadata = reader.take("METADATA") ? textOf(reader.value()) : "";
  reader.end();
  if (!findDatabase(name)) {
    const folder = pathForCreate(name);
    onDisk(() => fs.mkdirSync(folder, { recursive: true }));
    writeDocument(path.join(folder, `${path.basename(folder)}.cad`), { metadata });
  } else if (!lenient) {
    refuse("exists", "The database exists already", name);
  }
  session.database = requireDatabase(name);
}

/** METADATA or a trigger, if one comes next, as a change to a dictionary. */
export function tableClause(reader: SqlReader): ((dictionary: Dictionary) => void) | undefined {
  const clause = reader.takeAny(["metadata", ...TRIGGERS] as const);
  if (!clause) return undefined;
  const text = textOf(reader.value());
  return (dictionary) => {
    if (clause !== "metadata") dictionary.triggers[clause] = text || undefined;
    else Object.assign(dictionary, { metadata: text, metadataVersion: dictionary.metadataVersion + 1 });
  };
}

function columnList(reader: SqlReader): { fields: Field[]; columns: Dictionary["columns"] } {
  const fields: Field[] = [];
  const columns: Dictionary["columns"] = {};
  const keys: string[] = [];
  reader.expect("(");
  reader.list(() => {
    if (reader.sees("CONSTRAINT") && reader.peek(2).key === "PRIMARY") reader.at += 2;
    if (reader.take("PRIMARY", "KEY", "(")) {
      keys.push(...reader.list(() => reader.word()));
      return reader.expect(")");
    }
    const { field, rules } = columnDefinition(reader);
    if (fields.some(({ name }) => name === field.name))
      refuse("syntax", "Two columns have this name", field.name);
    fields.push(field);
    if (Object.keys(rules).length > 0) columns[field.name] = rules;
  });
  reader.expect(")");
  for (const name of keys) {
    if (!fields.some((field) => field.name === name)) refuse("syntax", "There is no such column", name);
    columns[name] = { ...columns[name], primary: true };
  }
  return { fields, columns };
}

export function createTable(reader: SqlReader): void {
  const [name, lenient] = subject(reader, "IF", "NOT", "EXISTS");
  const clauses: ((dictionary: Dictionary) => void)[] = [];
  for (let clause; (clause = tableClause(reader));) clauses.push(clause);
  const { fields, columns } = columnList(reader);
  for (let clause; (clause = tableClause(reader));) clauses.push(clause);
  reader.end();
  if (!isNew(name, lenient) || !findDriver("LIANJA")!.create(name, fields)) return;
  changeDictionary(requireTable(name), (dictionary) => {
    dictionary.columns = columns;
    for (const clause of clauses) clause(dictionary);
  });
}

export function createCursor(reader: SqlReader): void {
  const name = reader.name();
  const { fields, columns } = columnList(reader);
  reader.end();
  if (Object.values(columns).some((rules) => rules?.autoinc))
    refuse("syntax", "A cursor has no AUTOINC", name);
  openCursor(name, { fields, rows: [] });
  (selected.area as RuledArea).dictionary.columns = columns;
}

export function virtualClauses(reader: SqlReader): Partial<VirtualDefinition> {
  const clauses: Partial<VirtualDefinition> = {};
  for (
    let clause;
    (clause = reader.takeAny(["connstr", "alias", "table", "keyfieldlist", "properties"] as const));
  ) {
    const isBare = clause !== "connstr" && clause !== "properties" && reader.peek().kind === "word";
    clauses[clause] = isBare ? reader.list(() => reader.name()).join(",") : textOf(reader.value());
  }
  if (reader.take("AS"))
    clauses.source = reader.peek().kind === "end" ? reader.fail("SELECT or CALL") : reader.rest();
  return clauses;
}

export function createVirtual(reader: SqlReader): void {
  const [name, lenient] = subject(reader, "IF", "NOT", "EXISTS");
  const clauses = virtualClauses(reader);
  const virtual = { connstr: "local", ...clauses, source: clauses.source ?? reader.fail("AS") };
  // It holds no data, so a second definition replaces the first, and keeps its rules and metadata.
  const old = findTable(placeOfTable(name));
  if (old && isVirtual(old) && !lenient)
    return changeDictionary(requireWritable(old), (dictionary) => (dictionary.virtual = virtual));
  if (!isNew(name, lenient)) return;
  writeDictionary(requireWritable(path.resolve(pathForCreate(placeOfTable(name), ".dbd"))), {
    ...emptyDictionary(),
    virtual,
  });
}

export function dropTable(reader: SqlReader): void {
  const [name, lenient] = subject(reader, "IF", "EXISTS");
  reader.end();
  if (lenient && !findTable(name)) return;
  const home = requireWritable(requireTable(name));
  for (let area; (area = areaAt(home));) closeArea(area);
  // Opening it fails while someone else has it to themselves.
  if (/\.dbf$/i.test(home)) borrow(name, true)[Symbol.dispose]();
  for (const file of findDriver("LIANJA")!.filesOf(name)) onDisk(() => fs.rmSync(file));
}

/** Removes the tables and the catalogue. Programs and other files stay, and then so does the folder. */
export function dropDatabase(reader: SqlReader): void {
  const [name, lenient] = subject(reader, "IF", "EXISTS");
  reader.end();
  if (lenient && !findDatabase(name)) return;
  const { folder, catalogue } = requireDatabase(name);
  requireWritable(catalogue);
  const files = namesIn(folder)
    .filter((file) => /\.(?:dbf|dbd|seq|fpt|cdx)$/i.test(file))
    .map((file) => path.join(folder, file));
  for (const file of files) for (let area; (area = areaAt(file));) closeArea(area);
  onDisk(() => {
    for (const file of [...files, catalogue]) if (statOf(file)) fs.rmSync(file);
    if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  });
  if (session.database?.folder === folder) session.database = undefined;
}
