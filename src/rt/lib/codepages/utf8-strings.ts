import { isUtf8 } from "node:buffer";
import { wholeOr } from "../../core/coerce.js";
import { charOf, encode, utf8 } from "../../core/codepage.js";
import { type Argument, deref, giveBack } from "../../core/ref.js";
import type { Arg } from "../../core/value.js";
import { argumentError } from "../../errors/raise.js";
import { endOfCharacter } from "../strings/characters.js";
import {
  firstMatch,
  lastMatch,
  leftPart,
  type Measure,
  middlePart,
  rightPart,
  spliced,
} from "../strings/spans.js";

/** Counts UTF-8 characters, whichever code page is selected. */
const UTF8: Measure = {
  count(text, end = text.length) {
    let count = 0;
    for (let at = 0; at < end; at = endOfCharacter(text, at)) count++;
    return count;
  },
  offset(text, position) {
    let at = 0;
    for (let count = 0; count < position && at < text.length; count++) at = endOfCharacter(text, at);
    return at;
  },
};

const refuse = <T>(name: string, args: IArguments): T => argumentError<T>(3012, `HB_UTF8${name}`, args);
const codeOf = (text: string): number => encode(text.slice(0, 4)).toString("utf8").codePointAt(0) ?? 0;
const bytesOf = (code: number): string =>
  utf8(String.fromCodePoint(code >= 0 && code <= 0x10ffff ? code : 0xfffd));

/** A search takes all bytes that are no character for the same one. */
function searchable(text: string): string {
  let result = "";
  for (let at = 0, end; at < text.length; at = end) {
    end = endOfCharacter(text, at);
    result += end === at + 1 && text.charCodeAt(at) > 0x7f ? charOf(0xff) : text.slice(at, end);
  }
  return result;
}

function searchPair(needle: string, text: string): [string, string] {
  return isUtf8(encode(needle)) ? [needle, text] : [searchable(needle), searchable(text)];
}

/** The number of characters in UTF-8 text. @xbase hb_utf8Len */
export function hbUtf8Len(text: Arg<string>): number {
  return typeof text === "string" ? UTF8.count(text) : refuse("LEN", arguments);
}

/** The first characters of UTF-8 text. @xbase hb_utf8Left */
export function hbUtf8Left(text: Arg<string>, count: Arg<number>): string {
  const length = wholeOr(count, undefined);
  return typeof text === "string" && length !== undefined
    ? leftPart(UTF8, text, length)
    : refuse("LEFT", arguments);
}

/** The last characters of UTF-8 text. @xbase hb_utf8Right */
export function hbUtf8Right(text: Arg<string>, count: Arg<number>): string {
  const length = wholeOr(count, undefined);
  if (typeof text !== "string" || length === undefined) return refuse("RIGHT", arguments);
  return rightPart(UTF8, text, length);
}

/** Part of UTF-8 text, counted in characters from 1. @xbase hb_utf8SubStr */
export function hbUtf8SubStr(text: Arg<string>, start?: Arg<number>, count?: Arg<number>): string {
  if (typeof text !== "string") return refuse("SUBSTR", arguments);
  return middlePart(UTF8, text, wholeOr(start, 0), Math.max(wholeOr(count, Infinity), 0));
}

/** UTF-8 text with some characters replaced by another text. @xbase hb_utf8Stuff */
export function hbUtf8Stuff(
  text: Arg<string>,
  start: Arg<number>,
  count: Arg<number>,
  insert: Arg<string>,
): string {
  const [from, length] = [wholeOr(start, undefined), wholeOr(count, undefined)];
  if (typeof text !== "string" || typeof insert !== "string" || from === undefined || length === undefined) {
    return refuse("STUFF", arguments);
  }
  return spliced(UTF8, text, from, length, insert);
}

/** The character position of the first match in UTF-8 text, or 0. @xbase hb_utf8At */
export function hbUtf8At(
  needle: Arg<string>,
  text: Arg<string>,
  start?: Arg<number>,
  end?: Arg<number>,
): number {
  if (typeof needle !== "string" || typeof text !== "string") return refuse("AT", arguments);
  return firstMatch(UTF8, ...searchPair(needle, text), wholeOr(start, 1), wholeOr(end, Infinity));
}

/** The character position of the last match in UTF-8 text, or 0. @xbase hb_utf8RAt */
export function hbUtf8RAt(
  needle: Arg<string>,
  text: Arg<string>,
  start?: Arg<number>,
  end?: Arg<number>,
): number {
  if (typeof needle !== "string" || typeof text !== "string") return refuse("RAT", arguments);
  return lastMatch(UTF8, ...searchPair(needle, text), wholeOr(start, 1), wholeOr(end, Infinity));
}

/** The Unicode number of the first character of UTF-8 text. @xbase hb_utf8Asc */
export function hbUtf8Asc(text: Arg<string>): number {
  return typeof text === "string" ? codeOf(text) : refuse("ASC", arguments);
}

/** The UTF-8 bytes of the character with a Unicode number. @xbase hb_utf8Chr */
export function hbUtf8Chr(code: Arg<number>): string {
  const number = wholeOr(code, undefined);
  return number === undefined ? refuse("CHR", arguments) : bytesOf(number);
}

/** The Unicode number of the character at a position of UTF-8 text; 0 outside it. @xbase hb_utf8Peek */
export function hbUtf8Peek(text: Arg<string>, position: Arg<number>): number {
  const at = wholeOr(position, undefined);
  if (typeof text !== "string" || at === undefined) return refuse("PEEK", arguments);
  return at >= 1 ? codeOf(middlePart(UTF8, text, at, 1)) : 0;
}

/** UTF-8 text with the character at a position replaced; one passed by reference changes too. @xbase hb_utf8Poke */
export function hbUtf8Poke(text: Argument, position: Arg<number>, code: Arg<number>): string {
  const [old, at, number] = [deref(text), wholeOr(position, undefined), wholeOr(code, undefined)];
  if (typeof old !== "string" || at === undefined || number === undefined) return refuse("POKE", arguments);
  const changed = at >= 1 && at <= UTF8.count(old) ? spliced(UTF8, old, at, 1, bytesOf(number)) : old;
  giveBack(text, changed);
  return changed;
}
