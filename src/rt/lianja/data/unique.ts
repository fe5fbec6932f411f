// PRIMARY KEY, UNIQUE, and numbers that are given by hand to an AUTOINC column.
import { isNumeric, Num, valueOf } from "../../core/numeric.js";
import type { Value } from "../../core/value.js";
import { refuse } from "../errors.js";
import { textOf, unpadded } from "../language/text.js";
import type { Change, RuledArea } from "./area.js";
import { anyRecord, count, type RuledColumn, ruledColumns } from "./rules.js";

/** The records that have held each value of a key, so that an unshared table is read only once. */
interface Holders {
  readonly records: Map<string | undefined, number[]>;
  /** The key of the table's current record. */
  readonly stored: () => string | undefined;
  /** Fewer records than this show a PACK or a ZAP, which changes their numbers. */
  count: number;
}

/** By the key's positions. They go with the dictionary. */
const known = new WeakMap<object, Map<string, Holders>>();

/** The sets of columns that no two records may agree in. */
export function uniqueKeys(area: RuledArea): RuledColumn[][] {
  const columns = ruledColumns(area);
  const primary = columns.filter(([, rules]) => rules.primary);
  const isAlone = ([, rules]: RuledColumn): boolean =>
    Boolean(rules.unique || (rules.autoinc && !area.dictionary.virtual));
  return [primary, ...columns.filter(isAlone).map((column) => [column])].filter((key) => key.length > 0);
}

/** The same text for equal values, whatever their padding; nothing if any is null. */
export function keyText(values: readonly Value[]): string | undefined {
  const plain = (value: Value): string =>
    isNumeric(value)
      ? String((value instanceof Num ? value.exact : undefined) ?? valueOf(value))
      : unpadded(textOf(value));
  return values.includes(undefined) ? undefined : values.map(plain).join("\0");
}

function note(holders: Holders, recNo: number): void {
  const text = holders.stored();
  const list = holders.records.get(text) ?? holders.records.set(text, []).get(text)!;
  if (list.at(-1) !== recNo) list.push(recNo);
  holders.count = Math.max(holders.count, recNo);
}

/** Called on a record that has just been written. */
export function noteKeys(area: RuledArea): void {
  for (const holders of known.get(area.dictionary)?.values() ?? []) note(holders, area.recNo);
}

/** The records of an unshared table that have a key now. */
function holdersOf(area: RuledArea, name: string, stored: Holders["stored"], text: string): number[] {
  const { table, dictionary } = area;
  const keys = known.get(dictionary) ?? known.set(dictionary, new Map()).get(dictionary)!;
  if (!keys.has(name)) {
    const fresh = { records: new Map(), stored, count: 0 };
    anyRecord(area, (recNo) => (note(fresh, recNo), false));
    keys.set(name, fresh);
  }
  const { records } = keys.get(name)!;
  const current = (records.get(text) ?? []).filter((recNo) => table.goTo(recNo) && stored() === text);
  records.set(text, current);
  return current;
}

/** Whether a change has a number that its column's counter had not reached. */
function isNumbered(area: RuledArea, column: RuledColumn, { values, numbered }: Change): boolean {
  const [position, { autoinc }] = column;
  const given = Number(values.get(position));
  if (!autoinc || area.dictionary.virtual) return false;
  return given === numbered?.get(position) || given > count(area, column, (last) => last);
}

function clashes(area: RuledArea, key: readonly RuledColumn[], changes: readonly Change[]): boolean {
  const { table } = area;
  const positions = key.map(([position]) => position);
  const stored = (): string | undefined => keyText(positions.map((position) => table.getField(position)));
  const [wanted, replaced] = [new Set<string | undefined>(), new Set<number>()];
  const due = changes.filter(
    ({ values, blank }) => blank || positions.some((position) => values.has(position)),
  );
  for (const { values, recNo, blank } of due) {
    const known = table.goTo(recNo) || blank;
    const text = keyText(
      positions.map((at) => (values.has(at) || !known ? values.get(at) : table.getField(at))),
    );
    if (text !== undefined && wanted.has(text)) return true;
    if (text !== undefined) wanted.add(text);
    replaced.add(recNo);
  }
  if (wanted.size === 0) return false;
  if (due.every((change) => key.some((column) => isNumbered(area, column, change)))) return false;
  const stands = (recNo: number): boolean => !replaced.has(recNo) && !table.isDeleted();
  if (table.shared) return anyRecord(area, (recNo) => stands(recNo) && wanted.has(stored()));
  return [...wanted].some((text) =>
    holdersOf(area, positions.join(), stored, text!).some((recNo) => table.goTo(recNo) && stands(recNo)),
  );
}

/** The changes of one statement may clash with the table, or with each other. */
export function enforceUnique(area: RuledArea, changes: readonly Change[]): void {
  const keys = known.get(area.dictionary);
  for (const [name, { count }] of keys ?? []) if (area.table.recordCount() < count) keys!.delete(name);
  for (const key of uniqueKeys(area)) {
    const clash = clashes(area, key, changes);
    area.table.goTo(area.positioned ? area.recNo : 0);
    const names = key.map(([, , name]) => name.toLowerCase());
    if (clash) refuse("refused", key[0][1].error || `${names.join(" and ")} must be unique`, names[0]);
  }
}
