// Records as JSON: what OData reads and writes.
import { fromUnicode, toUnicode } from "../../core/codepage.js";
import { int64 } from "../../core/numeric.js";
import type { Value } from "../../core/value.js";
import type { RuledArea } from "../data/area.js";
import { lockingRecord } from "../data/locks.js";
import { parseFilter } from "../odata/filter.js";
import type { SortKey } from "../odata/narrowing.js";
import { Refusal, serving, type Target } from "./request.js";
import {
  atRecord,
  type Json,
  jsonOf,
  keysOf,
  opened,
  positionOf,
  selection,
  type Wanted,
} from "./selection.js";

/** The member that holds a record's number, in a table without a key. */
const ROW_ID = "__rowid";

export type JsonRecord = Record<string, Json>;

export interface Query extends Pick<Wanted, "skip" | "top" | "count"> {
  readonly id?: string;
  readonly select?: string;
  readonly filter?: string;
  readonly orderBy?: string;
}

export interface Records {
  readonly results: JsonRecord[];
  readonly primaryKey: string;
  readonly count: number;
}

export function sortKeys(list = ""): SortKey[] {
  return (list.trim() === "" ? [] : list.split(",")).map((item) => {
    const [, name, direction] = /^(\w+)(?:\s+(asc|desc))?$/i.exec(item.trim()) ?? [];
    if (!name) throw new Refusal(400, "$orderby is a list of columns, each perhaps with asc or desc");
    return { name: name.toUpperCase(), descending: /^desc$/i.test(direction) };
  });
}

function recordsOf(area: RuledArea, recNos: readonly number[], count: number, select = "*"): Records {
  const all = select.trim() === "*" || select.trim() === "";
  const positions = all
    ? area.structure.map((_, i) => i + 1)
    : select.split(",").map((name) => positionOf(area, name.trim()));
  const nameAt = (position: number): string => toUnicode(area.structure[position - 1].name).toLowerCase();
  const keys = keysOf(area);
  const results = recNos.map((recNo) => {
    area.goTo(recNo);
    const members = positions.map((position) => [nameAt(position), jsonOf(area.getField(position))]);
    const isNumbered = all && keys.length === 0 && !area.dictionary.virtual;
    return Object.fromEntries(isNumbered ? [...members, [ROW_ID, recNo]] : members) as JsonRecord;
  });
  return { results, primaryKey: keys.map(nameAt).join(), count };
}

export function readRecords(target: Target, { id, select, filter, orderBy, ...page }: Query): Records {
  return serving(target, (home) => {
    const wanted = {
      ...page,
      filter: filter?.trim() ? parseFilter(fromUnicode(filter)) : undefined,
      order: sortKeys(orderBy),
    };
    if (id !== undefined) {
      const area = atRecord(opened(home, true), id);
      return recordsOf(area, [area.recNo], 1, select);
    }
    const { area, recNos, count } = selection(opened(home, true), wanted);
    return recordsOf(area, recNos, count, select);
  });
}

/** REPLACE cuts a text that is too long; a client is told instead. */
export function valueFor(area: RuledArea, position: number, given: unknown): Value {
  const { name, type, length } = area.structure[position - 1];
  const column = name.toLowerCase();
  if (given === null || typeof given === "boolean" || typeof given === "number") return given ?? undefined;
  if (typeof given !== "string" || given.includes("\0"))
    throw new Refusal(422, `${column} must be a plain value`, column);
  // Whole numbers that JSON's own would round travel as text.
  if (type === "N" && /^-?\d{16,19}$/.test(given) && BigInt.asIntN(64, BigInt(given)) === BigInt(given))
    return int64(BigInt(given));
  const text = fromUnicode(given);
  if (type === "C" && text.trimEnd().length > length)
    throw new Refusal(422, `${column} is longer than ${length} bytes`, column);
  return text;
}

/** Changes the current record, or adds one. */
export function write(area: RuledArea, isNew: boolean, values: readonly [number, Value][]): void {
  if (isNew) area.insert(new Map(values));
  else lockingRecord(area, () => area.apply([area.change("update", area.recNo, values)]));
}

/** Changes the record of an id, or without one adds a record, and returns it as it was stored. */
export function writeRecord(
  target: Target,
  id: string | undefined,
  members: Readonly<Record<string, unknown>>,
): Records {
  return serving(target, (home) => {
    const area = id === undefined ? opened(home, false) : atRecord(opened(home, false), id);
    const values = Object.entries(members)
      .filter(([name]) => name !== ROW_ID)
      .map(([name, given]): [number, Value] => [
        positionOf(area, name),
        valueFor(area, positionOf(area, name), given),
      ]);
    write(area, id === undefined, values);
    return recordsOf(area, [area.recNo], 1);
  });
}

export function deleteRecord(target: Target, id: string): void {
  serving(target, (home) => atRecord(opened(home, false), id).setDeleted(true));
}
