// The constraints of a dictionary, applied to the change that a work area is showing.
import { isNumeric, valueOf } from "../../core/numeric.js";
import { macroBlock } from "../../macros/macro.js";
import { refuse } from "../errors.js";
import { textOf, unpadded } from "../language/text.js";
import type { Change, RuledArea } from "./area.js";
import { advanceCounter, type ColumnRules } from "./dictionary.js";
import { blankOf, fitted } from "./field-values.js";
import { capitalised, fitsPicture } from "./pictures.js";

export type RuledColumn = [position: number, rules: ColumnRules, name: string];

/** Each column that has rules, with its position. */
export function ruledColumns(area: RuledArea): RuledColumn[] {
  return Object.entries(area.dictionary.columns).flatMap(([name, rules]) => {
    const position = area.fieldPosition(name);
    return rules && position > 0 ? [[position, rules, name]] : [];
  });
}

export function choicesOf({ choices }: ColumnRules): string[] {
  return choices ? choices.split(",").map((choice) => choice.trim()) : [];
}

/** Whether a test passes with the area's table on any of its records. The area's place is kept. */
export function anyRecord(area: RuledArea, test: (recNo: number) => boolean): boolean {
  const { table } = area;
  try {
    for (let recNo = 1; table.goTo(recNo); recNo++) if (test(recNo)) return true;
    return false;
  } finally {
    table.goTo(area.positioned ? area.recNo : 0);
  }
}

function highest(area: RuledArea, position: number): number {
  let most = 0;
  anyRecord(area, () => {
    most = Math.max(most, area.table.getNumber(position));
    return false;
  });
  return most;
}

/** Moves an AUTOINC column's counter, and returns where it stands. */
export function count(
  area: RuledArea,
  [position, , name]: RuledColumn,
  next: (last: number) => number,
): number {
  return advanceCounter(area.home!, name, () => highest(area, position), next);
}

/** Gives a new record its defaults and numbers. Behind a virtual table, the real one does the counting. */
export function fillIn(area: RuledArea, change: Change): void {
  const { values } = change;
  for (const [position, rules, name] of ruledColumns(area)) {
    const field = area.structure[position - 1];
    if (rules.autoinc && !area.dictionary.virtual) {
      if (Number(values.get(position) ?? 0) !== 0) continue;
      const next = count(area, [position, rules, name], (last) => last + 1);
      values.set(position, fitted(field, next));
      change.numbered = new Map(change.numbered).set(position, next);
    } else if (rules.default && !values.has(position)) {
      values.set(position, fitted(field, area.evaluate(macroBlock(rules.default))));
    } else if (change.blank && rules.notNull && !rules.autoinc) {
      values.set(position, blankOf(field));
    }
  }
}

/** Keeps each counter ahead of the numbers that were given by hand. */
export function noteNumbers(area: RuledArea, { values, numbered }: Change): void {
  for (const [position, rules, name] of ruledColumns(area)) {
    const given = Number(values.get(position) ?? 0);
    if (rules.autoinc && !area.dictionary.virtual && given > 0 && given !== numbered?.get(position))
      count(area, [position, rules, name], (last) => Math.max(last, given));
  }
}

function breach(area: RuledArea, change: Change, position: number, rules: ColumnRules): string | undefined {
  const isWritten = change.kind === "insert" || change.values.has(position);
  const value = change.values.get(position);
  const text = unpadded(textOf(value));
  if (
    isWritten &&
    (rules.notNull || rules.primary) &&
    value === undefined &&
    !(change.kind === "insert" && (rules.autoinc || change.blank))
  )
    return "cannot be null";
  const isBlank = text === "" || (isNumeric(value) && valueOf(value) === 0 && change.blank);
  const isChoice = (choice: string): boolean =>
    isNumeric(value) ? Number(choice) === valueOf(value) : capitalised(choice, rules.picture ?? "") === text;
  if (rules.choices && !isBlank && !choicesOf(rules).some(isChoice))
    return `must be one of ${choicesOf(rules).join(", ")}`;
  if (rules.picture && typeof value === "string" && !fitsPicture(text, rules.picture))
    return `does not fit its picture ${rules.picture}`;
  // A check that reads other columns is due when any of them changes.
  const reads = (other: number): boolean =>
    new RegExp(`\\b${area.structure[other - 1].name.replace(/\W/g, ".")}\\b`, "i").test(rules.check!);
  if (
    rules.check &&
    (isWritten || [...change.values.keys()].some(reads)) &&
    area.evaluate(macroBlock(rules.check)) !== true
  )
    return `fails its check: ${rules.check}`;
  return undefined;
}

export function enforce(area: RuledArea, change: Change): void {
  const columns = ruledColumns(area);
  for (const [position, { picture }] of columns) {
    const value = change.values.get(position);
    if (picture && typeof value === "string") change.values.set(position, capitalised(value, picture));
  }
  for (const [position, rules, upper] of columns) {
    const reason = breach(area, change, position, rules);
    const name = upper.toLowerCase();
    if (reason) refuse("refused", rules.error || `${name} ${reason}`, name);
  }
}
