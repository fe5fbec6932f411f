import { byteOf, compareText } from "../../core/codepage.js";
import { wholeOr } from "../../core/coerce.js";
import { XDate } from "../../core/date.js";
import { dialect } from "../../core/dialect.js";
import { isNumeric, Num, valueOf } from "../../core/numeric.js";
import { XObject } from "../../core/object.js";
import { settings } from "../../core/settings.js";
import type { Arg, Block, Value } from "../../core/value.js";
import { withoutTrailingSpaces } from "./matching.js";
import { endOf, firstOf } from "./range.js";

function rankOf(value: Value): number {
  if (Array.isArray(value) || value instanceof XObject) return 0;
  if (typeof value === "function") return 1;
  if (typeof value === "string") return 2;
  if (typeof value === "boolean") return 3;
  // To xHarbour a date is a number: its Julian day.
  if (value instanceof XDate) return dialect.xharbour ? 5 : 4;
  return isNumeric(value) ? 5 : 6;
}

/** Beside a number or a date, xHarbour takes a single character for its code. */
const isNumberToXharbour = (value: Value): boolean =>
  typeof value === "string" ? value.length === 1 : isNumeric(value) || value instanceof XDate;

function magnitudeOf(value: Value): number {
  if (typeof value === "string") return byteOf(value.charCodeAt(0));
  if (value instanceof XDate) return value.julian + (value.time ?? 0) / 86_400_000;
  return isNumeric(value) ? valueOf(value) : Number(value === true);
}

function isLess(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return a < b;
  if (typeof a === "string" && typeof b === "string") {
    return (
      (settings.exact ? compareText(withoutTrailingSpaces(a), withoutTrailingSpaces(b)) : compareText(a, b)) <
      0
    );
  }
  if (dialect.xharbour && isNumberToXharbour(a) && isNumberToXharbour(b))
    return magnitudeOf(a) < magnitudeOf(b);
  return (rankOf(a) - rankOf(b) || magnitudeOf(a) - magnitudeOf(b)) < 0;
}

/** Any answer but .F. or zero counts as "comes first". */
function isYes(answer: Value | void): boolean {
  return (
    answer === true || (answer !== false && answer !== 0 && !(answer instanceof Num && answer.value === 0))
  );
}

/**
 * Sorts `from` into `to`, which start alike. Both compilers ask a block the questions that this merge sort
 * asks, in this order, so even a block with `<=` or with side effects gives their result.
 */
function mergeSort(from: Value[], to: Value[], low: number, high: number, before: Block): void {
  const middle = (low + high) >>> 1;
  if (middle - low > 1) mergeSort(to, from, low, middle, before);
  if (high - middle > 1) mergeSort(to, from, middle, high, before);
  let left = low;
  let right = middle;
  let next = low;
  while (left < middle && right < high) {
    to[next++] = isYes(before(from[right], from[left])) ? from[right++] : from[left++];
  }
  while (left < middle) to[next++] = from[left++];
  while (right < high) to[next++] = from[right++];
}

/** Sorts in place, ascending or as a block says: true if its first argument comes first. @xbase ASort */
export function aSort<T extends Value>(
  list: T[],
  start?: Arg<number>,
  count?: Arg<number>,
  before?: (a: T, b: T) => Value,
): T[];
export function aSort(
  list?: Arg<Value[]>,
  start?: Arg<number>,
  count?: Arg<number>,
  before?: Arg<Block>,
): Value[] | undefined;
export function aSort(list?: Value, start?: Value, count?: Value, before?: Value): Value[] | undefined {
  if (!Array.isArray(list)) return undefined;
  const first = firstOf(start, list.length);
  const sorted = list.slice(first, endOf(first, wholeOr(count, 0) || undefined, list.length));
  if (sorted.length < 2) return list;
  mergeSort(sorted.slice(), sorted, 0, sorted.length, typeof before === "function" ? before : isLess);
  // The block may have shortened the array.
  for (let i = 0; i < sorted.length && first + i < list.length; i++) list[first + i] = sorted[i];
  return list;
}
