import { wholeOr } from "../../core/coerce.js";
import { dialect } from "../../core/dialect.js";
import { isNumeric } from "../../core/numeric.js";
import { XObject } from "../../core/object.js";
import type { Arg, Value } from "../../core/value.js";
import { GenCode } from "../../errors/codes.js";
import { argumentError, fail } from "../../errors/raise.js";
import { deepCopy } from "./clone.js";
import { onSlots, slotValues } from "./object-array.js";
import { endOf, firstOf } from "./range.js";

/** JavaScript engines end the process, without an exception, somewhat above this. */
const MAX_LENGTH = 100_000_000;

/** Up to this length a loop is quicker than `fill`. */
const SHORT = 64;

function dimensionError(): never {
  return fail({ genCode: GenCode.BOUND, subCode: 1131, operation: "array dimension" });
}

function build(sizes: number[], level: number): Value[] {
  const result = new Array<Value>(sizes[level]);
  if (level + 1 < sizes.length) for (let i = 0; i < result.length; i++) result[i] = build(sizes, level + 1);
  else if (result.length > SHORT) result.fill(undefined);
  else for (let i = 0; i < result.length; i++) result[i] = undefined;
  return result;
}

/** A new array of NILs, with one dimension for each argument. @xbase Array */
export function array(size: number, ...more: number[]): Value[];
export function array(...sizes: Arg<number>[]): Value[] | undefined;
export function array(...dimensions: Value[]): Value[] | undefined {
  const sizes: number[] = [];
  let elements = 1;
  for (const dimension of dimensions) {
    const size = wholeOr(dimension, undefined);
    if (size === undefined) return undefined;
    if (size < 0 || (elements *= size) > MAX_LENGTH) dimensionError();
    sizes.push(size);
  }
  return sizes.length > 0 ? build(sizes, 0) : undefined;
}

/** Appends a value, and returns it. @xbase AAdd */
export function aAdd<T extends Value>(list: Arg<Value[]>, value: T): T;
export function aAdd(list: Arg<Value[]>, value: Value): Value;
export function aAdd(list: Value, value: Value): Value {
  if (!Array.isArray(list))
    return list instanceof XObject ? value : argumentError(1123, "AADD", [list, value]);
  list.push(value);
  return value;
}

/** Cuts an array short, or extends it with NILs. @xbase ASize */
export function aSize(list?: Arg<Value[]>, size?: Arg<number>): Value[] {
  if (!Array.isArray(list) || !isNumeric(size)) {
    if (list instanceof XObject && isNumeric(size)) return onSlots(list, (slots) => aSize(slots, size));
    return fail({ genCode: GenCode.ARG, subCode: 2023, operation: "ASIZE", args: arguments });
  }
  const length = Math.max(wholeOr(size, 0), 0);
  if (length > MAX_LENGTH) dimensionError();
  if (length < list.length) list.length = length;
  while (list.length < length) list.push(undefined);
  return list;
}

/** The last element; NIL if there is none. @xbase ATail */
export function aTail<T extends Value>(list: T[]): T | undefined;
export function aTail(list?: Arg<Value[]>): Value;
export function aTail(list?: Value): Value {
  if (Array.isArray(list)) return list.at(-1);
  if (!dialect.xharbour || list === undefined) return undefined;
  return typeof list === "string" ? list.slice(-1) : argumentError(1068, "array access", arguments);
}

function insertAt(list: Value[], position: number, value: Value): void {
  if (position < 1 || position > list.length) return;
  for (let i = list.length - 1; i >= position; i--) list[i] = list[i - 1];
  list[position - 1] = value;
}

function deleteAt(list: Value[], position: number, shrink: boolean): void {
  if (position < 1 || position > list.length) return;
  const last = list.length - 1;
  for (let i = position; i <= last; i++) list[i - 1] = list[i];
  if (shrink) list.pop();
  else list[last] = undefined;
}

/** Opens a gap; the last element drops off. xHarbour can fill the gap and grow the array. @xbase AIns */
export function aIns(
  list?: Arg<Value[]>,
  position?: Arg<number>,
  value?: Value,
  grow?: Arg<boolean>,
): Value[] | undefined {
  if (!Array.isArray(list))
    return list instanceof XObject ? onSlots(list, (slots) => aIns(slots, position, value)) : undefined;
  if (!dialect.xharbour) return hbAIns(list, position);
  const at = wholeOr(position, 0);
  if (grow === true) list.push(undefined);
  insertAt(list, at < 0 ? list.length + at + 1 : at, at < 0 ? undefined : value);
  return list;
}

/** Inserts a value, and grows the array if asked to. @xbase hb_AIns */
export function hbAIns(
  list?: Arg<Value[]>,
  position?: Arg<number>,
  value?: Value,
  grow?: Arg<boolean>,
): Value[] | undefined {
  if (!Array.isArray(list)) return undefined;
  const at = wholeOr(position, 1) || 1;
  if (grow === true && at >= 1 && at <= list.length + 1) list.push(undefined);
  insertAt(list, at, value);
  return list;
}

/** Deletes an element and puts a NIL at the end. xHarbour can shrink the array instead. @xbase ADel */
export function aDel(
  list?: Arg<Value[]>,
  position?: Arg<number>,
  shrink?: Arg<boolean>,
): Value[] | undefined {
  if (!Array.isArray(list))
    return list instanceof XObject ? onSlots(list, (slots) => aDel(slots, position)) : undefined;
  if (!dialect.xharbour) return hbADel(list, position);
  const at = wholeOr(position, 1);
  deleteAt(list, at < 0 ? list.length + at + 1 : at, shrink === true);
  return list;
}

/** Deletes an element, and shrinks the array if asked to. @xbase hb_ADel */
export function hbADel(
  list?: Arg<Value[]>,
  position?: Arg<number>,
  shrink?: Arg<boolean>,
): Value[] | undefined {
  if (!Array.isArray(list)) return undefined;
  deleteAt(list, wholeOr(position, 1) || 1, shrink === true);
  return list;
}

/** Puts one value into a range of elements. @xbase AFill */
export function aFill(list?: Arg<Value[]>, value?: Value, start?: Arg<number>, count?: Arg<number>): Value[] {
  if (!Array.isArray(list)) {
    if (list instanceof XObject) {
      const given = arguments.length > 1;
      return onSlots(list, (slots) => given && aFill(slots, value, start, count));
    }
    const subCode = dialect.xharbour ? 9999 : 6004;
    return fail({ genCode: GenCode.ARG, subCode, operation: "AFILL", args: arguments });
  }
  const first = firstOf(start, list.length);
  // Clipper takes a negative count for "all" only from the first element on.
  if (arguments.length < 2 || (first > 0 && wholeOr(count, 0) < 0)) return list;
  return list.fill(value, first, endOf(first, count, list.length));
}

/** Copies elements into another array, which does not grow. @xbase ACopy */
export function aCopy(
  source?: Arg<Value[]>,
  target?: Arg<Value[]>,
  start?: Arg<number>,
  count?: Arg<number>,
  targetStart?: Arg<number>,
): Value[] | undefined {
  if (source instanceof XObject) return aCopy(slotValues(source), target, start, count, targetStart);
  if (!Array.isArray(source)) return undefined;
  if (target instanceof XObject)
    return onSlots(target, (slots) => aCopy(source, slots, start, count, targetStart));
  if (!Array.isArray(target)) return undefined;
  const first = firstOf(start, source.length);
  const end = endOf(first, count, source.length);
  // A target position past the end means the last element.
  let to = Math.max(0, Math.min(firstOf(targetStart, target.length), target.length - 1));
  for (let from = first; from < end && to < target.length;) target[to++] = source[from++];
  return target;
}

/** A copy of an array and of the arrays inside it. @xbase AClone */
export function aClone<T extends Value>(list: T[]): T[];
export function aClone(list?: Arg<Value[]>): Value[] | undefined;
export function aClone(list?: Value): Value {
  return Array.isArray(list) ? deepCopy(list) : undefined;
}

/** Inserts the elements of another array, by default at the end. @xbase AMerge */
export function aMerge(list: Arg<Value[]>, more: Arg<Value[]>, position?: Arg<number>): Value[] {
  if (!Array.isArray(list) || !Array.isArray(more)) return argumentError(1003, "AMERGE", arguments);
  const at = wholeOr(position, undefined);
  if (at !== undefined && (at < 1 || at > list.length)) return argumentError(1003, "AMERGE", arguments);
  for (const item of more.concat(at === undefined ? [] : list.splice(at - 1))) list.push(item);
  return list;
}

/** Removes elements, by default the last, puts others in their place, and returns the removed. @xbase ASplice ARemove */
export function aSplice(
  list: Arg<Value[]>,
  start?: Arg<number>,
  count?: Arg<number>,
  ...items: Value[]
): Value[] {
  if (!Array.isArray(list)) return argumentError(1003, "ASPLICE", arguments);
  const removes = wholeOr(count, items.length > 0 ? 0 : 1);
  const at = wholeOr(start, list.length + (removes > 0 ? 0 : 1));
  if (isNumeric(start) && (at < 1 || at > list.length + 1)) return argumentError(1003, "ASPLICE", arguments);
  return list.splice(at - 1, removes, ...items);
}

/** Reserves room in xHarbour; JavaScript arrays do that themselves. @xbase ASizeAlloc */
export function aSizeAlloc(list: Arg<Value[]>, _size?: Arg<number>): Value[] {
  return Array.isArray(list) ? list : argumentError(2023, "ASIZEALLOC", arguments);
}
