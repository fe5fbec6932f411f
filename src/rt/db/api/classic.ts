// What Clipper's own rules turn the commands into. Programs with rules of their own call these.
import type { Arg, Block, Value } from "../../core/value.js";
import { macroBlock } from "../../macros/macro.js";
import type { Alias } from "../areas.js";
import type { Scope } from "../scope.js";
import { displayRecords, labelForm, reportForm } from "./listings.js";
import {
  appendFrom,
  copyStructure,
  copyTo,
  createTable,
  joinWith,
  sortTo,
  totalTo,
  updateFrom,
} from "./transfers.js";

function scopeOf(condition: Value, going: Value, next: Value, record: Value, rest: Value): Scope {
  return { for: condition, while: going, next, record, rest };
}

/** COPY TO. @xbase __dbCopy */
export function dbCopy(
  name: Arg<string>,
  fields?: Arg<string[]>,
  condition?: Arg<Block>,
  going?: Arg<Block>,
  next?: Arg<number>,
  record?: Arg<number>,
  rest?: Arg<boolean>,
  via?: Arg<string>,
  _connection?: Value,
  codePage?: Arg<string>,
  quote?: Value,
): boolean {
  const scope = scopeOf(condition, going, next, record, rest);
  return copyTo(name, { fields, ...scope, via, codePage, with: quote });
}

/** APPEND FROM. @xbase __dbApp */
export function dbApp(
  name: Arg<string>,
  fields?: Arg<string[]>,
  condition?: Arg<Block>,
  going?: Arg<Block>,
  next?: Arg<number>,
  record?: Arg<number>,
  rest?: Arg<boolean>,
  via?: Arg<string>,
  _connection?: Value,
  codePage?: Arg<string>,
  quote?: Value,
): boolean {
  const scope = scopeOf(condition, going, next, record, rest);
  return appendFrom(name, { fields, ...scope, via, codePage, with: quote });
}

/** COPY TO or APPEND FROM, with SDF. @xbase __dbSDF */
export function dbSdf(
  writes: Arg<boolean>,
  name: Arg<string>,
  fields?: Arg<string[]>,
  condition?: Arg<Block>,
  going?: Arg<Block>,
  next?: Arg<number>,
  record?: Arg<number>,
  rest?: Arg<boolean>,
  codePage?: Arg<string>,
): boolean {
  const scope = scopeOf(condition, going, next, record, rest);
  return (writes === true ? copyTo : appendFrom)(name, { sdf: true, fields, ...scope, codePage });
}

/** COPY TO or APPEND FROM, with DELIMITED. @xbase __dbDelim */
export function dbDelim(
  writes: Arg<boolean>,
  name: Arg<string>,
  quote?: Value,
  fields?: Arg<string[]>,
  condition?: Arg<Block>,
  going?: Arg<Block>,
  next?: Arg<number>,
  record?: Arg<number>,
  rest?: Arg<boolean>,
  codePage?: Arg<string>,
): boolean {
  const scope = scopeOf(condition, going, next, record, rest);
  return (writes === true ? copyTo : appendFrom)(name, {
    delimited: true,
    with: quote,
    fields,
    ...scope,
    codePage,
  });
}

/** COPY STRUCTURE. @xbase __dbCopyStruct dbCopyStruct */
export function dbCopyStruct(name: Arg<string>, fields?: Arg<string[]>): boolean {
  return copyStructure(name, { fields });
}

/** CREATE. @xbase __dbCreate */
export function dbCreateFrom(
  name: Arg<string>,
  from?: Arg<string>,
  via?: Arg<string>,
  newArea?: Arg<boolean>,
  alias?: Arg<string>,
  codePage?: Arg<string>,
): boolean {
  return createTable(name, { from, via, newArea, alias, codePage });
}

/** The rows of a structure that have some names, in the order of the names. @xbase __dbStructFilter __FLedit */
export function dbStructFilter(structure: Arg<Value[]>, names?: Arg<string[]>): Value[] {
  const rows = Array.isArray(structure) ? structure : [];
  if (!Array.isArray(names) || names.length === 0) return rows;
  const same = (a: Value, b: Value): boolean =>
    typeof a === "string" && typeof b === "string" && a.trim().toUpperCase() === b.trim().toUpperCase();
  return names.map((name) => rows.find((row) => Array.isArray(row) && same(row[0], name))).filter(Boolean);
}

/** SORT. @xbase __dbSort dbSort */
export function dbSort(
  name: Arg<string>,
  keys: Arg<string[]>,
  condition?: Arg<Block>,
  going?: Arg<Block>,
  next?: Arg<number>,
  record?: Arg<number>,
  rest?: Arg<boolean>,
  via?: Arg<string>,
  _connection?: Value,
  codePage?: Arg<string>,
): boolean {
  const scope = scopeOf(condition, going, next, record, rest);
  return sortTo(name, keys, { ...scope, via, codePage });
}

const blockOf = (value: Value): Value =>
  typeof value === "string" && value.trim() !== "" ? macroBlock(value) : value;

/** TOTAL, whose key and conditions may be text. @xbase __dbTotal dbTotal */
export function dbTotal(
  name: Arg<string>,
  key?: Value,
  fields?: Arg<string[]>,
  condition?: Value,
  going?: Value,
  next?: Arg<number>,
  record?: Arg<number>,
  rest?: Arg<boolean>,
  via?: Arg<string>,
  _connection?: Value,
  codePage?: Arg<string>,
): boolean {
  const scope = scopeOf(blockOf(condition), blockOf(going), next, record, rest);
  return totalTo(name, { on: blockOf(key), fields, ...scope, via, codePage });
}

/** JOIN. @xbase __dbJoin */
export function dbJoin(
  alias: Alias,
  name: Arg<string>,
  fields?: Arg<string[]>,
  condition?: Arg<Block>,
  via?: Arg<string>,
  _connection?: Value,
  codePage?: Arg<string>,
): boolean {
  return joinWith(alias, name, { fields, for: condition, via, codePage });
}

/** UPDATE. @xbase __dbUpdate */
export function dbUpdate(alias: Alias, key: Arg<Block>, random: Arg<boolean>, assign: Arg<Block>): boolean {
  return updateFrom(alias, key, assign, { random });
}

/** LIST and DISPLAY. @xbase __dbList */
export function dbList(
  off: Arg<boolean>,
  columns: Arg<Block[]>,
  all?: Arg<boolean>,
  condition?: Arg<Block>,
  going?: Arg<Block>,
  next?: Arg<number>,
  record?: Arg<number>,
  rest?: Arg<boolean>,
  toPrinter?: Arg<boolean>,
  toFile?: Arg<string>,
): void {
  const scope = scopeOf(condition, going, next, record, rest);
  displayRecords(columns, { off, all, ...scope, toPrinter, toFile });
}

/** REPORT FORM. @xbase __ReportForm @trait macros */
export function dbReportForm(
  name: Arg<string>,
  toPrinter?: Arg<boolean>,
  toFile?: Arg<string>,
  noConsole?: Arg<boolean>,
  condition?: Arg<Block>,
  going?: Arg<Block>,
  next?: Arg<number>,
  record?: Arg<number>,
  rest?: Arg<boolean>,
  plain?: Arg<boolean>,
  heading?: Arg<string>,
  noEject?: Arg<boolean>,
  summary?: Arg<boolean>,
): void {
  const scope = scopeOf(condition, going, next, record, rest);
  reportForm(name, { toPrinter, toFile, noConsole, ...scope, plain, heading, noEject, summary });
}

/** LABEL FORM. @xbase __LabelForm @trait macros */
export function dbLabelForm(
  name: Arg<string>,
  toPrinter?: Arg<boolean>,
  toFile?: Arg<string>,
  noConsole?: Arg<boolean>,
  condition?: Arg<Block>,
  going?: Arg<Block>,
  next?: Arg<number>,
  record?: Arg<number>,
  rest?: Arg<boolean>,
  sample?: Arg<boolean>,
): void {
  const scope = scopeOf(condition, going, next, record, rest);
  labelForm(name, { toPrinter, toFile, noConsole, ...scope, sample });
}
