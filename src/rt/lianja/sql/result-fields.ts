// The names and fields of a result's columns.
import { decimalsOf, isNumeric, valueOf } from "../../core/numeric.js";
import type { Value } from "../../core/value.js";
import type { Field } from "../../db/driver.js";
import { kindOfValue } from "../data/field-values.js";
import { textOf } from "../language/text.js";
import type { Shape, Term } from "./engine.js";

/** Text that is longer makes a memo. */
const MAX_CHARACTERS = 254;
/** The decimals of a result whose operands do not settle them, such as a quotient. */
const MAX_DECIMALS = 6;

/** Columns without a name are `EXP_n`, and those that share one end in `_A`, `_B` and so on. */
export function namesOf(columns: readonly Term[]): string[] {
  const names = columns.map(({ name }, i) => name ?? `EXP_${i + 1}`);
  return names.map((name, i) => {
    const rank = names.slice(0, i).filter((each) => each === name).length;
    return rank === 0 && names.lastIndexOf(name) === i ? name : `${name}_${String.fromCharCode(65 + rank)}`;
  });
}

/** A field wide enough for a column of the result, whose values it rounds and converts to match. */
export function fieldFor(name: string, shape: Shape, rows: Value[][], column: number): Field {
  const kinds = new Set(rows.map((row) => kindOfValue(row[column])).filter((kind) => kind !== undefined));
  const kind = kinds.has("C") ? "C" : kinds.has("T") ? "T" : ([...kinds][0] ?? shape.kind ?? "C");
  const most = (measure: (value: Value) => number): number =>
    rows.reduce((high, row) => Math.max(high, measure(row[column])), 0);
  if (kind === "C") {
    if (kinds.size > 1)
      for (const row of rows) if (row[column] !== undefined) row[column] = textOf(row[column]);
    const length = Math.max(
      shape.length ?? 1,
      most((value) => (typeof value === "string" ? value.length : 0)),
    );
    return shape.memo || length > Math.max(MAX_CHARACTERS, shape.length ?? 0)
      ? { name, type: "M", length: 10, decimals: 0 }
      : { name, type: "C", length, decimals: 0 };
  }
  if (kind !== "N") return { name, type: kind, length: kind === "L" ? 1 : 8, decimals: 0 };
  const decimals = Math.min(
    15,
    shape.decimals ??
      most((value) => (isNumeric(value) ? decimalsOf(Number(valueOf(value).toFixed(MAX_DECIMALS))) : 0)),
  );
  for (const row of rows) {
    const value = row[column];
    // Sums and products of binary fractions are off in their last digits.
    if (typeof value === "number" && !Number.isInteger(value)) row[column] = Number(value.toFixed(decimals));
  }
  const fraction = decimals > 0 ? decimals + 1 : 0;
  const whole = most((value) =>
    isNumeric(value) ? Math.abs(valueOf(value)).toFixed(0).length + (valueOf(value) < 0 ? 1 : 0) : 0,
  );
  return { name, type: "N", length: Math.max(shape.length ?? 10 + fraction, whole + fraction), decimals };
}
