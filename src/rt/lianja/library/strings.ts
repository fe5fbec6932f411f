import { lowerCase, upperCase } from "../../core/codepage.js";
import { wholeOr } from "../../core/coerce.js";
import type { Arg, Value } from "../../core/value.js";
import { argumentError } from "../../errors/raise.js";
import { hbBase64Decode, hbBase64Encode } from "../../lib/strings/binary.js";
import { hbMd5 } from "../../lib/strings/digests.js";
import { transform } from "../../lib/strings/transform.js";
import { textOf } from "../language/text.js";
import { valuesOf } from "./objects.js";

function text(value: Value, operation: string): string {
  return typeof value === "string" ? value : argumentError<string>(1099, operation, [value]);
}

// Scripts look for a marker in whatever a store gave back, so these three are false for what is not a string.

/** Whether a string starts with another. @xbase lianja:startsWith */
export function startsWith(whole: Value, part: Arg<string>): boolean {
  return typeof whole === "string" && whole.startsWith(text(part, "STARTSWITH"));
}

/** Whether a string ends with another. @xbase lianja:endsWith */
export function endsWith(whole: Value, part: Arg<string>): boolean {
  return typeof whole === "string" && whole.endsWith(text(part, "ENDSWITH"));
}

/** Whether a string holds another. @xbase lianja:contains */
export function containsText(whole: Value, part: Arg<string>): boolean {
  return typeof whole === "string" && whole.includes(text(part, "CONTAINS"));
}

/** Where a string occurs in another for the nth time, from 1; 0 if it does not. @xbase lianja:at */
export function atOccurrence(part: Arg<string>, whole: Arg<string>, occurrence?: Arg<number>): number {
  const [needle, haystack] = [text(part, "AT"), text(whole, "AT")];
  let position = 0;
  for (let left = wholeOr(occurrence, 1); left > 0 && needle !== ""; left--) {
    position = haystack.indexOf(needle, position) + 1;
    if (position === 0) break;
  }
  return position;
}

/** Where a string occurs in another for the nth time from the end; 0 if it does not. @xbase lianja:rAt */
export function lastOccurrence(part: Arg<string>, whole: Arg<string>, occurrence?: Arg<number>): number {
  const [needle, haystack] = [text(part, "RAT"), text(whole, "RAT")];
  let position = needle === "" ? 0 : haystack.length + 2;
  for (let left = Math.max(1, wholeOr(occurrence, 1)); left > 0 && position > 0; left--)
    position = position === 1 ? 0 : haystack.lastIndexOf(needle, position - 2) + 1;
  return position;
}

/** At() in any letter case. @xbase lianja:atC */
export function atAnyCase(part: Arg<string>, whole: Arg<string>, occurrence?: Arg<number>): number {
  return atOccurrence(upperCase(text(part, "ATC")), upperCase(text(whole, "ATC")), occurrence);
}

/** A string with every occurrence of a part replaced. @xbase lianja:str_replace */
export function strReplace(part: Arg<string>, replacement: Arg<string>, whole: Arg<string>): string {
  return part === ""
    ? text(whole, "STR_REPLACE")
    : text(whole, "STR_REPLACE").split(text(part, "STR_REPLACE")).join(textOf(replacement));
}

/** Replaces each character of one list by its partner in another, or by nothing. @xbase lianja:chrTran */
export function chrTran(whole: Arg<string>, from: Arg<string>, to: Arg<string>): string {
  const [sought, given] = [text(from, "CHRTRAN"), text(to, "CHRTRAN")];
  return Array.from(text(whole, "CHRTRAN"), (char) =>
    sought.includes(char) ? given.charAt(sought.indexOf(char)) : char,
  ).join("");
}

/** A string with a capital at the start of each word. @xbase lianja:proper */
export function proper(whole: Arg<string>): string {
  return lowerCase(text(whole, "PROPER")).replace(/(?<=^|[ \t])[^ \t]/g, upperCase);
}

/** The text between two delimiters; without the second, to the end. @xbase lianja:strExtract */
export function strExtract(
  whole: Arg<string>,
  begin: Arg<string>,
  end: Arg<string> = "",
  occurrence?: Arg<number>,
): string {
  const start = begin === "" ? 1 : atOccurrence(begin, whole, occurrence);
  if (start === 0) return "";
  const rest = text(whole, "STREXTRACT").slice(start - 1 + text(begin, "STREXTRACT").length);
  return end === "" ? rest : rest.slice(0, Math.max(0, rest.indexOf(text(end, "STREXTRACT"))));
}

function wordsOf(whole: Value, delimiters: Value = " \t\r\n"): string[] {
  const list = text(delimiters, "GETWORDNUM");
  const first = list.charAt(0) || "\0";
  return chrTran(whole, list, first.repeat(list.length)).split(first).filter(Boolean);
}

/** The number of words in a string. @xbase lianja:getWordCount */
export function getWordCount(whole: Arg<string>, delimiters?: Arg<string>): number {
  return wordsOf(whole, delimiters).length;
}

/** A word of a string, counted from 1. @xbase lianja:getWordNum */
export function getWordNum(whole: Arg<string>, position: Arg<number>, delimiters?: Arg<string>): string {
  return wordsOf(whole, delimiters)[wholeOr(position, 0) - 1] ?? "";
}

/** The parts of a string between separators. @xbase lianja:explode */
export function explode(separator: Arg<string>, whole: Arg<string>): Value[] {
  return text(whole, "EXPLODE").split(text(separator, "EXPLODE"));
}

/** The values of an array, joined by a separator. @xbase lianja:implode */
export function implode(separator: Arg<string>, list: Value): string {
  return valuesOf(list).map(textOf).join(text(separator, "IMPLODE"));
}

/** A value under a picture; without one, as text with no padding. @xbase lianja:transform lianja:tran */
export function pictured(value: Value, picture?: Arg<string>): string {
  return picture === undefined ? textOf(value) : transform(value, picture);
}

/** A string's MD5 digest in hexadecimal. @xbase lianja:md5 */
export function md5(whole: Arg<string>): string {
  return hbMd5(whole);
}

/** A string in Base64. @xbase lianja:base64_encode */
export function base64Encode(whole: Arg<string>): string {
  return hbBase64Encode(whole);
}

/** The string that Base64 stands for. @xbase lianja:base64_decode */
export function base64Decode(whole: Arg<string>): string {
  return hbBase64Decode(whole);
}

/** A colour as a number. @xbase lianja:rgb */
export function rgbColor(red: Arg<number>, green: Arg<number>, blue: Arg<number>): number {
  return (wholeOr(red, 0) & 255) | ((wholeOr(green, 0) & 255) << 8) | ((wholeOr(blue, 0) & 255) << 16);
}
