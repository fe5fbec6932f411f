import { textOr, wholeOr } from "../../core/coerce.js";
import { Hash } from "../../core/hash.js";
import { loadPart } from "../../core/parts.js";
import type { Arg, Block, Value } from "../../core/value.js";
import { select } from "../../db/api/access.js";
import { ordSetFocus } from "../../db/api/orders.js";
import { use, type UseOptions } from "../../db/api/tables.js";
import { areaOf, openAreas, selected, selectNumber } from "../../db/areas.js";
import { closeAll, closeArea } from "../../db/opening.js";
import type { Scope } from "../../db/scope.js";
import type { WorkArea } from "../../db/work-area.js";
import { declarePrivate, privateScope } from "../../memvars/declare.js";
import { RuledArea } from "../data/area.js";
import { lockingRecord } from "../data/locks.js";
import { readDictionary } from "../data/dictionary.js";
import { readDocument } from "../data/documents.js";
import { bareName, findDatabase, findTable, requireDatabase, session } from "../data/session.js";
import { refuse } from "../errors.js";
import { objectOf, pairsOf } from "../language/containers.js";
import { textOf } from "../language/text.js";

/** OPEN DATABASE: looks for tables in its folder from now on. */
export function openDatabase(
  name: Arg<string>,
  options: Pick<UseOptions, "exclusive" | "shared" | "readOnly"> = {},
): void {
  const database = requireDatabase(textOr(name, ""));
  readDocument(database.catalogue);
  const shared = options.exclusive === true ? false : options.shared === true ? true : undefined;
  session.database = { ...database, shared, readOnly: options.readOnly === true };
}

/** CLOSE DATABASES: closes every table, and the database. */
export function closeDatabase(): void {
  closeAll();
  session.database = undefined;
}

/** The open database's name. @xbase lianja:database */
export function databaseName(): string {
  return session.database?.name ?? "";
}

/** Whether there is a database of a name. @xbase lianja:databaseExists */
export function databaseExists(name: Arg<string>): boolean {
  return findDatabase(textOr(name, "")) !== undefined;
}

/** Whether there is a table or a virtual table of a name. @xbase lianja:tableExists */
export function tableExists(name: Arg<string>): boolean {
  return findTable(textOr(name, "")) !== undefined;
}

/** The clauses of LianjaScript's USE. */
export interface UseTableOptions extends UseOptions {
  /** The work area to use, which is not selected unless `current`. */
  area?: Value;
  current?: Arg<boolean>;
  order?: Value;
}

/** USE: opens `table` or `database!table`. @trait macros */
export function useTable(name: Arg<string>, options: UseTableOptions = {}): boolean {
  const previous = selected.number;
  const home = findTable(textOr(name, ""));
  const alias =
    options.alias ?? ((home && readDictionary(home).virtual?.alias) || bareName(textOr(name, "")));
  const sharing =
    options.shared || options.exclusive
      ? {}
      : { shared: session.database?.shared === true, exclusive: session.database?.shared === false };
  if (options.area !== undefined) select(options.area);
  try {
    const opened = use(name, { ...options, ...sharing, alias });
    if (opened && options.order !== undefined) {
      setOrder(options.order);
      selected.area?.goTop();
    }
    return opened;
  } finally {
    if (options.area !== undefined && options.current !== true) selectNumber(previous);
  }
}

/** USE IN: closes a work area, if it is open. */
export function closeTable(alias: Value): void {
  const area = areaOf(alias);
  if (area) closeArea(area);
}

/** SET ORDER TO: chooses an order by its tag or its number. */
export function setOrder(order: Value): void {
  ordSetFocus(typeof order === "string" && /^\d+$/.test(order) ? Number(order) : order);
}

/** Whether a table is open under an alias, or in the selected work area. @xbase lianja:used */
export function isUsed(alias?: Value): boolean {
  if (typeof alias === "string") return openAreas().some((area) => area.alias === alias.trim().toUpperCase());
  return areaFor(alias) !== undefined;
}

const areaFor = (alias: Value): WorkArea | undefined => (alias === undefined ? selected.area : areaOf(alias));

/** The number of records in a work area. @xbase lianja:recCount */
export function recordCountOf(alias?: Value): number {
  return areaFor(alias)?.table.recordCount() ?? 0;
}

/** The number of a work area's current record. @xbase lianja:recNo */
export function recordNumberOf(alias?: Value): number {
  return areaFor(alias)?.settle().recNo ?? 0;
}

/** Whether a work area is past its last record. @xbase lianja:eof */
export function isAtEnd(alias?: Value): boolean {
  return areaFor(alias)?.settle().eof ?? true;
}

/** Seeks a key in a work area, and tells whether it is there. @xbase lianja:seek */
export function seekIn(key: Value, alias?: Value): boolean {
  return (areaFor(alias) ?? refuse("missing", "No table is open", "SEEK")).seek(key, false, false);
}

/** REPLACE: makes the block's assignments one change, under the record's lock. */
export function replaceFields(assignments: Arg<Block>): void {
  const { area } = selected;
  const replace = (): void => RuledArea.together(assignments as Block);
  if (area instanceof RuledArea && area.settle().positioned) lockingRecord(area, replace);
  else replace();
}

/** SCATTER NAME: the current record as an object. */
export function scatter(): Value {
  const area = selected.area ?? refuse("missing", "No table is open", "SCATTER");
  return objectOf(area.structure.map(({ name }, i) => [name.toLowerCase(), area.getField(i + 1)]));
}

/** GATHER NAME: writes an object's members to the fields of their names. */
export function gather(object: Value): void {
  const area = selected.area ?? refuse("missing", "No table is open", "GATHER");
  replaceFields(() => {
    for (const [key, value] of pairsOf(object) ?? refuse("argument", "An object is needed", "GATHER")) {
      const position = area.fieldPosition(textOf(key).toUpperCase());
      if (position > 0) area.putField(position, value);
    }
  });
}

/** SCAN: a block that moves to the scope's next record, and tells whether there is one. */
export function startScan(scope: Scope = {}): Value {
  const area = selected.area ?? refuse("missing", "No table is open", "SCAN");
  const [record, holds] = [
    wholeOr(scope.record, undefined),
    (test: Value): boolean => typeof test !== "function" || area.evaluate(test) === true,
  ];
  let left = record === undefined ? wholeOr(scope.next, Infinity) : 1;
  let started = false;
  if (record !== undefined) area.goTo(record);
  else if (left === Infinity && !scope.while && scope.rest !== true) area.goTop();
  return () => {
    selectNumber(area.number);
    while (left-- > 0 && selected.area === area) {
      if (started) area.skip(1);
      started = true;
      if (area.settle().eof || !holds(scope.while)) break;
      if (holds(scope.for)) return true;
    }
    return false;
  };
}

/** Moves a SCAN on, and selects its work area again. Returns false at its end. */
export function nextRecord(scan: Value): boolean {
  return typeof scan === "function" && scan() === true;
}

const views: (() => void)[] = [];

/** SAVE RECORDVIEW: remembers the selected work area, its order and its record. */
export function saveRecordView(): void {
  const { number, area } = selected;
  const [order, recNo] = [area?.order, area?.settle().positioned ? area.recNo : 0];
  views.push(() => {
    selectNumber(number);
    if (area && selected.area === area) Object.assign(area, { order }).goTo(recNo);
  });
}

/** RESTORE RECORDVIEW: goes back to what was saved last. */
export function restoreRecordView(): void {
  views.pop()?.();
}

/** Runs an SQL statement, which may name the given variables. Returns the rows of INTO ARRAY. @trait macros */
export function sql(statement: Arg<string>, variables?: Arg<Hash>): Value {
  using _ = privateScope();
  if (variables instanceof Hash) for (const [name, value] of variables) declarePrivate(textOf(name), value);
  return loadPart<typeof import("../sql/statement.js")>("lianja/sql/statement").execute(
    textOr(statement, ""),
  );
}

/** What a stored procedure returns to make a cursor its virtual table's rows. @xbase lianja:setResultSet */
export function setResultSet(alias?: Value): string {
  return (areaFor(alias) ?? refuse("missing", "No table is open under this alias", textOf(alias))).alias;
}

/** Stores or refuses each record that APPEND BLANK has begun and its constraints still hold back. */
export function finishRecords(): void {
  for (const area of openAreas()) if (area instanceof RuledArea) area.finishRecord();
}
