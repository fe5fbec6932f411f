import { wholeOr } from "../../core/coerce.js";
import type { Arg, Block, Value } from "../../core/value.js";
import { ordCount, ordKey, ordName } from "../../db/api/orders.js";
import { areaOf, openAreas, selected, selectNumber, within } from "../../db/areas.js";
import { type Scope, walkScope } from "../../db/scope.js";
import type { WorkArea } from "../../db/work-area.js";
import { max, min } from "../../lib/numbers/math.js";
import { macroBlock } from "../../macros/macro.js";
import { declarePrivate } from "../../memvars/declare.js";
import { getMemvar, memvarExists, setMemvar } from "../../memvars/store.js";
import { add, div } from "../../operators/arithmetic.js";
import { RuledArea } from "../data/area.js";
import { blankOf } from "../data/field-values.js";
import { lockingRecord } from "../data/locks.js";
import { refuse } from "../errors.js";
import { grids, objectOf, pairsOf } from "../language/containers.js";
import { textOf } from "../language/text.js";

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

/** Whether a work area has been moved back from its first record. @xbase lianja:bof */
export function isAtStart(alias?: Value): boolean {
  return areaFor(alias)?.settle().bof ?? true;
}

/** Whether a work area's last search has found a record. @xbase lianja:found */
export function isFound(alias?: Value): boolean {
  return areaFor(alias)?.settle().found ?? false;
}

/** Whether a work area's current record is marked as deleted. @xbase lianja:deleted */
export function isMarkedDeleted(alias?: Value): boolean {
  return areaFor(alias)?.settle().table.isDeleted() ?? false;
}

/** The number of a work area's fields. @xbase lianja:fCount */
export function fieldCountOf(alias?: Value): number {
  return areaFor(alias)?.structure.length ?? 0;
}

/** The width of a field; 0 if there is none of the name. @xbase lianja:fSize */
export function fieldWidthOf(name: Arg<string>, alias?: Value): number {
  const area = areaFor(alias);
  return area?.structure[area.fieldPosition(textOf(name).trim().toUpperCase()) - 1]?.length ?? 0;
}

/** AFIELDS: a row for each field, with its name, type, width and decimals. */
export function structureArray(alias?: Value): Value {
  const fields = areaFor(alias)?.structure ?? [];
  const rows = fields.map(({ name, type, length, decimals }) => [name, type, length, decimals]);
  grids.add(rows);
  return rows;
}

/** The tag of a work area's controlling order. @xbase lianja:order */
export function orderOf(alias?: Value): string {
  const area = areaFor(alias);
  return area ? within(area.number, () => ordName()) : "";
}

/** The tag of an order by its number, or of the controlling one. @xbase lianja:tag */
export function tagAt(position?: Arg<number>): string {
  return selected.area ? ordName(position) : "";
}

/** The key expression of an order by its number, or of the controlling one. @xbase lianja:key */
export function keyAt(position?: Arg<number>): string {
  return selected.area ? ordKey(position) : "";
}

/** The number of the selected table's orders. @xbase lianja:tagCount */
export function tagCount(): number {
  return selected.area ? ordCount() : 0;
}

/** What LIST shows unless it names columns: a block for each field. */
export function allFields(): Block[] {
  const { area } = selected;
  return area?.structure.map((_, i) => () => area.getField(i + 1)) ?? [];
}

/** Seeks a key in a work area, by its order or by another, and tells whether it is there. @xbase lianja:seek */
export function seekIn(key: Value, alias?: Value, tag?: Value): boolean {
  const area = areaFor(alias) ?? refuse("missing", "No table is open", "SEEK");
  const { order } = area;
  if (tag !== undefined)
    area.order = area.orders?.find(tag) ?? refuse("missing", "There is no such order", textOf(tag));
  try {
    return area.seek(key, false, false);
  } finally {
    area.order = order;
  }
}

/** REPLACE: makes the block's assignments one change, under the record's lock. */
export function replaceFields(assignments: Arg<Block>): void {
  const { area } = selected;
  const replace = (): void => RuledArea.together(assignments as Block);
  if (area instanceof RuledArea && area.settle().positioned) lockingRecord(area, replace);
  else replace();
}

/** SCATTER NAME: the current record as an object, or with `.T.` a blank one. */
export function scatter(blank?: Arg<boolean>): Value {
  const area = selected.area ?? refuse("missing", "No table is open", "SCATTER");
  return objectOf(
    area.structure.map((field, i) => [
      field.name.toLowerCase(),
      blank === true ? blankOf(field) : area.getField(i + 1),
    ]),
  );
}

/** SCATTER MEMVAR: a variable for each field. @trait macros privates assigns */
export function scatterMemvar(blank?: Arg<boolean>): void {
  for (const [name, value] of pairsOf(scatter(blank))!)
    (memvarExists(textOf(name)) ? setMemvar : declarePrivate)(textOf(name), value);
}

/** GATHER MEMVAR: writes the variables that are named as fields. @trait macros */
export function gatherMemvar(): void {
  const names = selected.area?.structure.map(({ name }) => name) ?? [];
  gather(objectOf(names.filter((name) => memvarExists(name)).map((name) => [name, getMemvar(name)])));
}

/** GATHER NAME: writes an object's members to the fields of their names. */
export function gather(object: Value): void {
  const area = selected.area ?? refuse("missing", "No table is open", "GATHER");
  replaceFields(() => {
    for (const [key, value] of pairsOf(object) ?? refuse("argument", "An object is needed", "GATHER")) {
      const position = area.fieldPosition(textOf(key).toUpperCase());
      // A number that AUTOINC has given stays.
      const isCounted =
        area instanceof RuledArea && area.dictionary.columns[textOf(key).toUpperCase()]?.autoinc;
      if (position > 0 && !isCounted) area.putField(position, value);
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

/** Stores or refuses each record that APPEND BLANK has begun and its constraints still hold back. */
export function finishRecords(): void {
  for (const area of openAreas()) if (area instanceof RuledArea) area.finishRecord();
}

const TOTALS: Readonly<Record<string, ((values: Value[]) => Value) | undefined>> = {
  CNT: (values) => values.length,
  COUNT: (values) => values.length,
  SUM: (values) => values.reduce<Value>((a, b) => add(a, b), 0),
  AVG: (values) => div(TOTALS.SUM!(values), values.length || 1),
  MIN: ([first = 0, ...others]) => others.reduce<Value>((a, b) => min(a, b), first),
  MAX: ([first = 0, ...others]) => others.reduce<Value>((a, b) => max(a, b), first),
};

/** CALCULATE: one of `cnt()`, `sum( … )`, `avg( … )`, `min( … )` and `max( … )` over a scope. @trait macros */
export function calculate(total: Arg<string>, scope: Scope = {}): Value {
  const area = selected.area ?? refuse("missing", "No table is open", "CALCULATE");
  const [, name = "", inner] = /^\s*(\w+)\s*\((.*)\)\s*$/s.exec(textOf(total)) ?? [];
  const fold = TOTALS[name.toUpperCase()] ?? refuse("syntax", "CALCULATE has no such total", textOf(total));
  const [value, values]: [Block, Value[]] = [macroBlock(inner.trim() || "0"), []];
  area.keepingPlace(() => walkScope(area, scope, () => void values.push(area.evaluate(value))));
  return fold(values);
}
