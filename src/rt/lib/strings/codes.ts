import { byteOf, charOf, charset, encode, fromUnicode, toUnicode, utf8 } from "../../core/codepage.js";
import { type Argument, deref, giveBack } from "../../core/ref.js";
import type { Arg } from "../../core/value.js";
import { argumentError } from "../../errors/raise.js";
import { countCharacters } from "./characters.js";
import { badArguments, optionalInteger } from "./parameters.js";
import { BYTES, currentMeasure, type Measure, middlePart, spliced } from "./spans.js";

function unicodeOf(text: string): number {
  return (charset.characters || charset.recoded ? toUnicode(text.slice(0, 4)) : text).codePointAt(0) ?? 0;
}

function characterOf(code: number): string {
  const char = String.fromCharCode(code);
  if (charset.recoded) return fromUnicode(char);
  return charset.characters ? utf8(char) : charOf(encode(char)[0]);
}

/** The code of a string's first character; 0 for an empty string. @xbase Asc */
export function asc(text: Arg<string>): number {
  if (typeof text !== "string") return badArguments(1107, "ASC", arguments, 1);
  const unit = text.length === 0 ? 0 : text.charCodeAt(0);
  return unit < 128 ? unit : charset.characters ? unicodeOf(text) : byteOf(unit);
}

/** The character with a code. @xbase Chr */
export function chr(code: Arg<number>): string {
  const number = optionalInteger(code);
  if (number === undefined) return badArguments(1104, "CHR", arguments, 1);
  return charset.characters ? characterOf(number) : charOf(number);
}

/** The first byte of a string. @xbase hb_BCode */
export function hbBCode(text: Arg<string>): number {
  if (typeof text !== "string") return argumentError(1111, "HB_BCODE", arguments);
  return text === "" ? 0 : byteOf(text.charCodeAt(0));
}

/** The string of one byte. @xbase hb_BChar */
export function hbBChar(byte: Arg<number>): string {
  const number = optionalInteger(byte);
  return number === undefined ? argumentError(1111, "HB_BCHAR", arguments) : charOf(number);
}

/** The Unicode number of a string's first character. @xbase hb_UCode */
export function hbUCode(text: Arg<string>): number {
  return typeof text === "string" ? unicodeOf(text) : argumentError(1111, "HB_UCODE", arguments);
}

/** The character with a Unicode number; `?` if the code page lacks it. @xbase hb_UChar */
export function hbUChar(code: Arg<number>): string {
  const number = optionalInteger(code);
  return number === undefined ? argumentError(1111, "HB_UCHAR", arguments) : characterOf(number);
}

/** The length of a string in bytes. @xbase hb_BLen */
export function hbBLen(text: Arg<string>): number {
  return typeof text === "string" ? text.length : argumentError(1111, "HB_BLEN", arguments);
}

/** The length of a string in characters. @xbase hb_ULen */
export function hbULen(text: Arg<string>): number {
  return typeof text === "string" ? countCharacters(text) : argumentError(1111, "HB_ULEN", arguments);
}

/** The byte at a position from 1; 0 outside the string. @xbase hb_BPeek StrPeek */
export function hbBPeek(text: Arg<string>, position: Arg<number>): number {
  const at = optionalInteger(position);
  if (typeof text !== "string" || at === undefined) return argumentError(1111, "HB_BPEEK", arguments);
  return at >= 1 && at <= text.length ? byteOf(text.charCodeAt(at - 1)) : 0;
}

/** The Unicode number of the character at a position from 1; 0 outside the string. @xbase hb_UPeek */
export function hbUPeek(text: Arg<string>, position: Arg<number>): number {
  const at = optionalInteger(position);
  if (typeof text !== "string" || at === undefined) return argumentError(1111, "HB_UPEEK", arguments);
  return at >= 1 ? unicodeOf(middlePart(currentMeasure(), text, at, 1)) : 0;
}

function poke(measure: Measure, name: string, args: Argument[], convert: (code: number) => string): string {
  const [text, position, code] = args.map(deref);
  const at = optionalInteger(position);
  const number = optionalInteger(code);
  if (typeof text !== "string" || at === undefined || number === undefined)
    return argumentError(1111, name, args);
  const changed =
    at >= 1 && at <= measure.count(text) ? spliced(measure, text, at, 1, convert(number)) : text;
  giveBack(args[0], changed);
  return changed;
}

/** A string with the byte at a position replaced; one passed by reference changes too. @xbase hb_BPoke StrPoke */
export function hbBPoke(text: Argument, position: Arg<number>, byte: Arg<number>): string {
  return poke(BYTES, "HB_BPOKE", [text, position, byte], charOf);
}

/** As hb_BPoke(), with a character's position and Unicode number. @xbase hb_UPoke */
export function hbUPoke(text: Argument, position: Arg<number>, code: Arg<number>): string {
  return poke(currentMeasure(), "HB_UPOKE", [text, position, code], characterOf);
}
