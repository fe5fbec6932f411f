// Finds the records that a request asks for, reading no more of a table than it must.
import { toUnicode } from "../../core/codepage.js";
import { XDate } from "../../core/date.js";
import { isNumeric, Num, valueOf } from "../../core/numeric.js";
import type { Value } from "../../core/value.js";
import { selectNumber } from "../../db/areas.js";
import { dosNameOf } from "../../db/file-names.js";
import type { RuledArea } from "../data/area.js";
import { borrow } from "../data/borrow.js";
import { isoText, kindOf } from "../data/field-values.js";
import { RowTable } from "../data/row-table.js";
import { faultOf } from "../errors.js";
import { unpadded } from "../language/text.js";
import { columnsIn, compareValues, type Filter, holds, operation } from "../odata/filter.js";
import { narrowingBy, type SortKey } from "../odata/narrowing.js";
import { keyListOf, keyPositions } from "../virtual/keys.js";
import { RemoteTable } from "../virtual/remote.js";
import { Refusal, valueList } from "./request.js";

/** Unless asked to count, a request looks this many rows past its page. */
export const COUNT_AHEAD = 1000;

export type Json = string | number | boolean | null;

export interface Wanted {
  readonly filter?: Filter;
  readonly order: readonly SortKey[];
  readonly skip: number;
  readonly top: number;
  readonly count: "exact" | "cheap" | "none";
}

export interface Selection {
  readonly area: RuledArea;
  readonly recNos: readonly number[];
  /** -1 where it was not worked out. */
  readonly count: number;
  readonly more: boolean;
}

export function jsonOf(value: Value): Json {
  if (typeof value === "string") return toUnicode(unpadded(value));
  if (isNumeric(value))
    return value instanceof Num && value.exact !== undefined ? String(value.exact) : valueOf(value);
  if (value instanceof XDate) return isoText(value) || null;
  return typeof value === "boolean" ? value : null;
}

/** The table stays open until the request ends. */
export function opened(home: string, readOnly: boolean): RuledArea {
  const { area } = borrow(dosNameOf(home), readOnly);
  selectNumber(area.number);
  return area;
}

export function positionOf(area: RuledArea, name: string): number {
  const position = area.fieldPosition(name.toUpperCase());
  if (position === 0) throw new Refusal(400, `There is no column ${name.toLowerCase()}`);
  return position;
}

export function keysOf({ table, structure, dictionary }: RuledArea): readonly number[] {
  return (table instanceof RowTable && table.keys) || (keyPositions(structure, keyListOf(dictionary)) ?? []);
}

/** What names the current record in a URL: its key, or without one its number. */
export function idOf(area: RuledArea): string {
  const values = keysOf(area).map((position) => jsonOf(area.getField(position)));
  return (
    values.map((value) => (typeof value === "string" ? `'${value.replaceAll("'", "''")}'` : value)).join() ||
    String(area.recNo)
  );
}

function selectRemote(
  area: RuledArea,
  table: RemoteTable,
  { filter, order, skip, top, count }: Wanted,
): Selection {
  const { names } = table.set;
  // Without an order, a row could move from one page to another between requests.
  const isOrdered = order.length === 0 && /\border\s+by\b/i.test(area.dictionary.virtual!.source);
  const ties = isOrdered
    ? []
    : keysOf(area).map((position) => ({ name: area.structure[position - 1].name, descending: false }));
  const narrowing = narrowingBy(filter, [...order, ...ties], (name) => names[area.fieldPosition(name) - 1]);
  // The table's own query has just worked, so a fault is the filter's.
  const error = faultOf(() => table.narrow(narrowing), "refused", "syntax");
  if (error) throw new Refusal(400, `$filter: ${toUnicode(error.description)}`);
  const limit = skip + top + (count === "none" ? 0 : COUNT_AHEAD) + 1;
  const found = table.set.count(count === "exact" ? undefined : limit);
  const recNos = Array.from({ length: Math.max(0, Math.min(top, found - skip)) }, (_, i) => skip + i + 1);
  return { area, recNos, count: count === "exact" || found < limit ? found : -1, more: found > skip + top };
}

export function selection(area: RuledArea, wanted: Wanted): Selection {
  const { filter, order, skip, top, count } = wanted;
  for (const name of filter ? columnsIn(filter) : []) positionOf(area, name);
  const positions = order.map(({ name }) => positionOf(area, name));
  if (area.table instanceof RemoteTable) return selectRemote(area, area.table, wanted);
  const readsAll = order.length > 0 || count === "exact" || (count === "cheap" && filter !== undefined);
  const limit = readsAll ? Infinity : skip + top + (count === "none" ? 0 : COUNT_AHEAD) + 1;
  const found: { recNo: number; keys: Value[] }[] = [];
  let total = 0;
  for (let recNo = 1; total < limit && area.goTo(recNo); recNo++) {
    if (area.table.isDeleted() || (filter && !holds(filter, area))) continue;
    if (order.length > 0 || (total >= skip && total < skip + top))
      found.push({ recNo, keys: positions.map((position) => area.getField(position)) });
    total++;
  }
  found.sort((a, b) =>
    order.reduce(
      (sign, { descending }, i) => sign || compareValues(a.keys[i], b.keys[i]) * (descending ? -1 : 1),
      0,
    ),
  );
  const recNos = (order.length > 0 ? found.slice(skip, skip + top) : found).map(({ recNo }) => recNo);
  return {
    area,
    recNos,
    count: total < limit ? total : count === "none" ? -1 : area.table.recordCount(),
    more: total > skip + top,
  };
}

/** The table, on the record that an id names. */
export function atRecord(first: RuledArea, id: string): RuledArea {
  const [keys, values] = [keysOf(first), valueList(id)];
  const missing = new Refusal(404, `There is no record ${id}`);
  if (keys.length === 0) {
    if (!/^\d{1,10}$/.test(id) || !first.goTo(Number(id)) || first.table.isDeleted()) throw missing;
    return first;
  }
  if (values.length !== keys.length) throw missing;
  const tests = keys.map((position, i) => {
    const [field, { text }] = [first.structure[position - 1], values[i]];
    if (kindOf(field) === "N" && !/^-?\d+(?:\.\d+)?$/.test(text)) throw missing;
    return operation(
      "eq",
      { kind: "column", name: field.name },
      { kind: "value", value: kindOf(field) === "N" ? Number(text) : text },
    );
  });
  const filter = tests.reduce((a, b) => operation("and", a, b));
  const { area, recNos } = selection(first, { filter, order: [], skip: 0, top: 1, count: "none" });
  if (recNos.length === 0 || !area.goTo(recNos[0])) throw missing;
  return area;
}
