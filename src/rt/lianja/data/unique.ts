// PRIMARY KEY, UNIQUE, and numbers that are given by hand to an AUTOINC column.
import { isNumeric, Num, valueOf } from "../../core/numeric.js";
import type { Value } from "../../core/value.js";
import { refuse } from "../errors.js";
import { textOf, unpadded } from "../language/text.js";
import type { Change, RuledArea } from "./area.js";
import { anyRecord, count, type RuledColumn, ruledColumns } from "./rules.js";

/** Every key that an unshared table has held, so that a new one needs no search. They go with the dictionary. */
const held = new WeakMap<object, Map<string, Set<string | undefined>>>();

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

function everHeld(area: RuledArea, name: string, stored: () => string | undefined): Set<string | undefined> {
  const keys = held.get(area.dictionary) ?? new Map<string, Set<string | undefined>>();
  held.set(area.dictionary, keys);
  if (!keys.has(name)) {
    const all = new Set<string | undefined>();
    anyRecord(area, () => !all.add(stored()));
    keys.set(name, all);
  }
  return keys.get(name)!;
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
  const isCounted = due.every((change) => key.some((column) => isNumbered(area, column, change)));
  const name = positions.join();
  const before = table.shared
    ? undefined
    : isCounted
      ? held.get(area.dictionary)?.get(name)
      : everHeld(area, name, stored);
  const isNew = before !== undefined && [...wanted].every((text) => !before.has(text));
  for (const text of wanted) before?.add(text);
  if (isNew || isCounted) return false;
  return anyRecord(area, (recNo) => !replaced.has(recNo) && !table.isDeleted() && wanted.has(stored()));
}

/** The changes of one statement may clash with the table, or with each other. */
export function enforceUnique(area: RuledArea, changes: readonly Change[]): void {
  for (const key of uniqueKeys(area)) {
    const clash = clashes(area, key, changes);
    area.table.goTo(area.positioned ? area.recNo : 0);
    const names = key.map(([, , name]) => name.toLowerCase());
    if (clash) refuse("refused", key[0][1].error || `${names.join(" and ")} must be unique`, names[0]);
  }
}
