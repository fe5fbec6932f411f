import { isLetter, isLowerLetter, isUpperLetter } from "../../core/codepage.js";
import { wholeOr } from "../../core/coerce.js";
import { deref, giveBack, type Out } from "../../core/ref.js";
import type { Arg, Value } from "../../core/value.js";
import { byteAt, characterOf, countOr, inPlace, modes, textOf } from "./arguments.js";

function positionWhere(text: Value, test: (char: string) => boolean, invert: Value, ignore: Value): number {
  const from = countOr(ignore, 0);
  return [...textOf(text)].findIndex((char, i) => i >= from && test(char) !== (invert === true)) + 1;
}

/** The position of the first letter, or with `invert` of the first other character. @xbase PosAlpha */
export function posAlpha(text?: Arg<string>, invert?: Arg<boolean>, ignore?: Arg<number>): number {
  return positionWhere(text, isLetter, invert, ignore);
}

/** The position of the first lower-case letter, or with `invert` of the first other character. @xbase PosLower */
export function posLower(text?: Arg<string>, invert?: Arg<boolean>, ignore?: Arg<number>): number {
  return positionWhere(text, isLowerLetter, invert, ignore);
}

/** The position of the first upper-case letter, or with `invert` of the first other character. @xbase PosUpper */
export function posUpper(text?: Arg<string>, invert?: Arg<boolean>, ignore?: Arg<number>): number {
  return positionWhere(text, isUpperLetter, invert, ignore);
}

/** The position of the first character in a range, or with `invert` outside it. @xbase PosRange */
export function posRange(
  first?: Value,
  last?: Value,
  text?: Arg<string>,
  invert?: Arg<boolean>,
  ignore?: Arg<number>,
): number {
  const [low, high] = [first, last].map((end) => byteAt(characterOf(end), 0));
  return positionWhere(text, (char) => byteAt(char, 0) >= low && byteAt(char, 0) <= high, invert, ignore);
}

/** Replaces one character, by default the last. @xbase PosChar @trait sparesNil */
export function posChar(text?: Out<string>, char?: Value, position?: Arg<number>): string {
  return inPlace(text, (whole) => {
    const at = countOr(position, whole.length) - 1;
    return at < 0 || at >= whole.length
      ? whole
      : whole.slice(0, at) + characterOf(char, whole[at]) + whole.slice(at + 1);
  });
}

/** Deletes characters, by default the last ones. @xbase PosDel */
export function posDel(text?: Arg<string>, start?: Arg<number>, count?: Arg<number>): string {
  const whole = textOf(text);
  const length = Math.max(wholeOr(count, 1), 0);
  const latest = Math.max(whole.length - length, 0);
  const at = Math.min(countOr(start, Infinity) - 1, latest);
  return whole.slice(0, at) + whole.slice(at + length);
}

/** Inserts a string at a position, by default before the last character. @xbase PosIns */
export function posIns(text?: Arg<string>, insertion?: Arg<string>, position?: Arg<number>): string {
  const whole = textOf(text);
  const at = Math.max(countOr(position, whole.length) - 1, 0);
  return at > whole.length ? whole : whole.slice(0, at) + textOf(insertion) + whole.slice(at);
}

/** Overwrites characters from a position, by default the last ones. @xbase PosRepl @trait sparesNil */
export function posRepl(text?: Out<string>, replacement?: Arg<string>, position?: Arg<number>): string {
  const fresh = textOf(replacement);
  return inPlace(text, (whole) => {
    const at = countOr(position, Math.max(whole.length - fresh.length, 0) + 1) - 1;
    return at > whole.length ? whole : whole.slice(0, at) + fresh + whole.slice(at + fresh.length);
  });
}

/** The first position at which two strings differ; 0 if they do not. @xbase PosDiff */
export function posDiff(text?: Arg<string>, other?: Arg<string>, ignore?: Arg<number>): number {
  const [a, b] = [textOf(text), textOf(other)];
  if (countOr(ignore, 0) > Math.min(a.length, b.length)) return 0;
  for (let at = countOr(ignore, 0); at < Math.max(a.length, b.length); at++)
    if (a[at] !== b[at]) return at + 1;
  return 0;
}

/** The first position from which two strings agree for `count` characters, by default the shorter's length. @xbase PosEqual */
export function posEqual(
  text?: Arg<string>,
  other?: Arg<string>,
  count?: Arg<number>,
  ignore?: Arg<number>,
): number {
  const [a, b, from] = [textOf(text), textOf(other), countOr(ignore, 0)];
  const shorter = Math.min(a.length, b.length);
  const length = wholeOr(count, shorter - from);
  for (let at = from; length > 0 && at + length <= shorter; at++) {
    if (a.slice(at, at + length) === b.slice(at, at + length)) return at + 1;
  }
  return 0;
}

/** The cost of editing one string into another: by default 3 to replace, 6 to delete, 1 to insert. @xbase StrDiff */
export function strDiff(
  text?: Arg<string>,
  other?: Arg<string>,
  replace?: Arg<number>,
  remove?: Arg<number>,
  insert?: Arg<number>,
): number {
  const [a, b] = [textOf(text), textOf(other)];
  const cost = { replace: wholeOr(replace, 3), remove: wholeOr(remove, 6), insert: wholeOr(insert, 1) };
  const wild = modes.wildcards ? modes.wildcard : undefined;
  let row = Array.from({ length: b.length + 1 }, (_, j) => j * cost.insert);
  for (const char of a) {
    const next = [row[0] + cost.remove];
    for (let j = 0; j < b.length; j++) {
      const same = char === b[j] || char === wild || b[j] === wild;
      next.push(
        Math.min(row[j] + (same ? 0 : cost.replace), row[j + 1] + cost.remove, next[j] + cost.insert),
      );
    }
    row = next;
  }
  return row[b.length];
}

/** Swaps two strings passed by reference, as far as the shorter goes. @xbase StrSwap */
export function strSwap(text?: Out<string>, other?: Out<string>): string {
  const [a, b] = [deref(text), deref(other)];
  if (typeof a !== "string" || typeof b !== "string") return "";
  giveBack(text, b.slice(0, a.length) + a.slice(b.length));
  giveBack(other, a.slice(0, b.length) + b.slice(a.length));
  return "";
}

/** Whether a text matches a mask with `*` and `?`. @xbase Like */
export function ctLike(mask?: Arg<string>, text?: Arg<string>): boolean {
  if (typeof mask !== "string" || typeof text !== "string") return false;
  const pattern = mask.replace(/\*+|\W/g, (char) =>
    char[0] === "*" ? ".*" : char === "?" ? "." : `\\${char}`,
  );
  return new RegExp(`^${pattern}$`, "s").test(text);
}
