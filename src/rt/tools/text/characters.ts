import { charOf, compareText } from "../../core/codepage.js";
import { dialect } from "../../core/dialect.js";
import { wholeOr } from "../../core/coerce.js";
import type { Out } from "../../core/ref.js";
import type { Arg, Value } from "../../core/value.js";
import {
  byteAt,
  characterOf,
  countOr,
  inPlace,
  modes,
  piecesOf,
  textOf,
  trailingCount,
} from "./arguments.js";

const keep = (text: Value, test: (char: string, index: number) => boolean): string =>
  [...textOf(text)].filter(test).join("");

const allCharacters = (): string => Array.from({ length: 256 }, (_, byte) => charOf(byte)).join("");

/** The characters at even positions. @xbase CharEven */
export function charEven(text?: Arg<string>): string {
  return keep(text, (_, i) => i % 2 === 1);
}

/** The characters at odd positions. @xbase CharOdd */
export function charOdd(text?: Arg<string>): string {
  return keep(text, (_, i) => i % 2 === 0);
}

/** A string backwards; with `keepBlanks`, trailing spaces stay at the end. @xbase CharMirr @trait sparesFalse */
export function charMirr(text?: Out<string>, keepBlanks?: Arg<boolean>): string {
  return inPlace(text, (whole) => {
    const end = whole.length - (keepBlanks === true ? trailingCount(whole, " ") : 0);
    return [...whole.slice(0, end)].reverse().join("") + whole.slice(end);
  });
}

/** The characters of two strings in turn; the second repeats. @xbase CharMix */
export function charMix(text?: Arg<string>, other?: Arg<string>): string {
  const second = typeof other === "string" ? other : " ";
  return [...textOf(text)].map((char, i) => char + (second[i % second.length] ?? "")).join("");
}

/** Swaps the characters of each pair. @xbase CharSwap @trait sparesFalse */
export function charSwap(text?: Out<string>): string {
  return inPlace(text, (whole) => whole.replace(/([^])([^])/g, "$2$1"));
}

/** Swaps each two pairs of characters, and with `inside` the characters in them too. @xbase WordSwap @trait sparesFalse */
export function wordSwap(text?: Out<string>, inside?: Arg<boolean>): string {
  return inPlace(text, (whole) =>
    whole.replace(/([^])([^])([^])([^])/g, inside === true ? "$4$3$2$1" : "$3$4$1$2"),
  );
}

/** Each character of a string once, in order of appearance. @xbase CharList */
export function charList(text?: Arg<string>): string {
  return [...new Set(textOf(text))].join("");
}

/** Each character of a string once, sorted. @xbase CharSList */
export function charSList(text?: Arg<string>): string {
  return charOnly(text, allCharacters());
}

/** The characters that a string lacks. @xbase CharNoList */
export function charNoList(text?: Arg<string>): string {
  return charRem(text, allCharacters());
}

/** How often each of the 256 characters occurs. @xbase CharHist */
export function charHist(text?: Arg<string>): number[] {
  const counts = new Array<number>(256).fill(0);
  const whole = textOf(text);
  for (let i = 0; i < whole.length; i++) counts[byteAt(whole, i)]++;
  return counts;
}

function withoutRepeats(size: number, first: Value, second: Value): string {
  const only = typeof second === "string" ? piecesOf(textOf(first), size) : undefined;
  const pieces = piecesOf(textOf(only ? second : first), size);
  return pieces.filter((piece, i) => piece !== pieces[i - 1] || only?.includes(piece) === false).join("");
}

/** Reduces each run of a character to one: `CharOne( [ cOnlyThese, ] cText )`. @xbase CharOne */
export function charOne(first?: Arg<string>, second?: Arg<string>): string {
  return withoutRepeats(1, first, second);
}

/** CharOne for pairs of characters. @xbase WordOne */
export function wordOne(first?: Arg<string>, second?: Arg<string>): string {
  // xHarbour reduces only the pairs that it is told to.
  return dialect.xharbour && second === undefined ? textOf(first) : withoutRepeats(2, first, second);
}

/** Only those characters of a text that are in a set. @xbase CharOnly */
export function charOnly(set?: Arg<string>, text?: Arg<string>): string {
  return keep(text, (char) => textOf(set).includes(char));
}

/** A text without the characters of a set. @xbase CharRem */
export function charRem(set?: Arg<string>, text?: Arg<string>): string {
  return keep(text, (char) => !textOf(set).includes(char));
}

function filterWords(set: Value, text: Value, wanted: boolean): string {
  const words = piecesOf(textOf(set), 2);
  return piecesOf(textOf(text), 2)
    .filter((word) => (word.length < 2 ? textOf(set) !== "" || !wanted : words.includes(word) === wanted))
    .join("");
}

/** CharOnly for pairs of characters. @xbase WordOnly */
export function wordOnly(set?: Arg<string>, text?: Arg<string>): string {
  return filterWords(set, text, true);
}

/** CharRem for pairs of characters. @xbase WordRem */
export function wordRem(set?: Arg<string>, text?: Arg<string>): string {
  return filterWords(set, text, false);
}

/** Replaces each character of one set by its like in another. Unless `once`, a replacement may be replaced again. @xbase CharRepl @trait sparesFalse */
export function charRepl(
  set?: Arg<string>,
  text?: Out<string>,
  replacements?: Arg<string>,
  once?: Arg<boolean>,
): string {
  const [from, to] = [textOf(set), textOf(replacements)];
  const replacement = (i: number): string => to[Math.min(i, to.length - 1)];
  const replace = (char: string): string => {
    if (once === true) return from.includes(char) ? replacement(from.lastIndexOf(char)) : char;
    for (let i = from.indexOf(char); i >= 0; i = from.indexOf(char, i + 1)) char = replacement(i);
    return char;
  };
  return inPlace(text, (whole) => (to === "" ? whole : [...whole].map(replace).join("")));
}

const pairsOf = (text: Value): string[] => piecesOf(textOf(text), 2).filter((pair) => pair.length === 2);

/** Replaces pairs of characters: those at odd positions, or with `anywhere` all. @xbase WordRepl @trait sparesFalse */
export function wordRepl(
  set?: Arg<string>,
  text?: Out<string>,
  replacements?: Arg<string>,
  anywhere?: Arg<boolean>,
): string {
  const to = pairsOf(replacements);
  return inPlace(text, (whole) => {
    const chars = whole.split("");
    // Pairs are looked for in the text as it was, and so a replacement is never replaced in turn.
    pairsOf(set).forEach((pair, i) => {
      for (let at = whole.indexOf(pair); at >= 0;) {
        const counts = anywhere === true || at % 2 === 0;
        if (counts) [chars[at], chars[at + 1]] = to[Math.min(i, to.length - 1)] ?? pair;
        at = whole.indexOf(pair, at + (counts && !modes.multiPass ? 2 : 1));
      }
    });
    return chars.join("");
  });
}

/** Replaces pairs of characters by single ones. @xbase WordToChar */
export function wordToChar(set?: Arg<string>, text?: Arg<string>, replacements?: Arg<string>): string {
  const [pairs, whole, to] = [pairsOf(set), textOf(text), textOf(replacements)];
  let result = "";
  for (let at = 0; at < whole.length; at++) {
    const found = to === "" ? -1 : pairs.indexOf(whole.slice(at, at + 2));
    result += found < 0 ? whole[at] : to[Math.min(found, to.length - 1)];
    if (found >= 0) at++;
  }
  return result;
}

/** The first position at which each of two strings holds its search string. @xbase CharRelA */
export function charRelA(
  search?: Arg<string>,
  text?: Arg<string>,
  otherSearch?: Arg<string>,
  other?: Arg<string>,
): number {
  const both = (at: number): boolean =>
    textOf(text).startsWith(textOf(search), at) && textOf(other).startsWith(textOf(otherSearch), at);
  return [...textOf(text)].findIndex((_, at) => both(at)) + 1;
}

/** Overwrites the second string wherever each of the two holds its search string. @xbase CharRelRep */
export function charRelRep(
  search?: Arg<string>,
  text?: Arg<string>,
  otherSearch?: Arg<string>,
  other?: Out<string>,
  replacement?: Arg<string>,
): string {
  const old = textOf(otherSearch);
  const fresh = textOf(replacement).slice(0, old.length);
  return inPlace(other, (whole) => {
    for (let at = 0; at < whole.length && old !== ""; at++) {
      if (!textOf(text).startsWith(textOf(search), at) || !whole.startsWith(old, at)) continue;
      whole = whole.slice(0, at) + fresh + whole.slice(at + fresh.length);
      if (!modes.multiPass) at += old.length - 1;
    }
    return whole;
  });
}

/** Sorts the characters of a string, or pieces of it by a part of each. @xbase CharSort @trait sparesFalse */
export function charSort(
  text?: Out<string>,
  size?: Arg<number>,
  keyLength?: Arg<number>,
  skip?: Arg<number>,
  keyOffset?: Arg<number>,
  length?: Arg<number>,
  descending?: Arg<boolean>,
): string {
  const [width, start, offset] = [countOr(size, 1), countOr(skip, 0), countOr(keyOffset, 0)];
  const keyOf = (piece: string): string => piece.slice(offset, offset + countOr(keyLength, width - offset));
  return inPlace(text, (whole) => {
    const count = Math.floor(Math.min(wholeOr(length, Infinity), whole.length - start) / width);
    const end = start + Math.max(count, 0) * width;
    const pieces = piecesOf(whole.slice(start, end), width);
    pieces.sort((a, b) => compareText(keyOf(a), keyOf(b)) * (descending === true ? -1 : 1));
    return whole.slice(0, start) + pieces.join("") + whole.slice(end);
  });
}

/** A range whose end is below its start goes round through 255. */
function inRange(first: Value, last: Value): (char: string) => boolean {
  const [low, high] = [first, last].map((end) => byteAt(characterOf(end), 0));
  return (char) => (byteAt(char, 0) - low + 256) % 256 <= (high - low + 256) % 256;
}

/** A text without the characters of a range. @xbase RangeRem */
export function rangeRem(first?: Value, last?: Value, text?: Arg<string>): string {
  const inside = inRange(first, last);
  return keep(text, (char) => !inside(char));
}

/** Replaces the characters of a range by one character. @xbase RangeRepl @trait sparesNil */
export function rangeRepl(first?: Value, last?: Value, text?: Out<string>, replacement?: Value): string {
  const inside = inRange(first, last);
  return inPlace(text, (whole) =>
    [...whole].map((char) => (inside(char) ? characterOf(replacement, char) : char)).join(""),
  );
}
