import { charOf, decode, encode } from "../../core/codepage.js";
import { wholeOr } from "../../core/coerce.js";
import { XDate } from "../../core/date.js";
import { dialect } from "../../core/dialect.js";
import { Hash } from "../../core/hash.js";
import { decimalsOf, isNumeric, num, type Numeric, valueOf } from "../../core/numeric.js";
import { type Argument, deref, giveBack, type Out } from "../../core/ref.js";
import { settings } from "../../core/settings.js";
import type { Arg, Value } from "../../core/value.js";
import { dToS } from "../../lib/dates/conversions.js";
import { fToC } from "../numbers/bases.js";
import { byteAt, countOr, inPlace, mapBytes, textOf } from "./arguments.js";

function combine(text: Argument, other: Value, operation: (a: number, b: number) => number): string {
  const key = encode(textOf(other));
  return inPlace(text, (whole) =>
    key.length ? mapBytes(whole, (byte, i) => operation(byte, key[i % key.length])) : whole,
  );
}

/** Adds the bytes of a second string, which repeats. @xbase CharAdd @trait sparesNil */
export function charAdd(text?: Out<string>, other?: Arg<string>): string {
  return combine(text, other, (a, b) => a + b);
}

/** Subtracts the bytes of a second string, which repeats. @xbase CharSub @trait sparesNil */
export function charSub(text?: Out<string>, other?: Arg<string>): string {
  return combine(text, other, (a, b) => a - b);
}

/** Bitwise AND with a second string, which repeats. @xbase CharAnd @trait sparesNil */
export function charAnd(text?: Out<string>, other?: Arg<string>): string {
  return combine(text, other, (a, b) => a & b);
}

/** Bitwise OR with a second string, which repeats. @xbase CharOr @trait sparesNil */
export function charOr(text?: Out<string>, other?: Arg<string>): string {
  return combine(text, other, (a, b) => a | b);
}

/** Bitwise XOR with a second string, which repeats. @xbase CharXor @trait sparesNil */
export function charXor(text?: Out<string>, other?: Arg<string>): string {
  return combine(text, other, (a, b) => a ^ b);
}

/** Inverts every bit. @xbase CharNot @trait sparesNil */
export function charNot(text?: Out<string>): string {
  return combine(text, " ", (byte) => ~byte);
}

const bitsOf = (count: Value): string => charOf(wholeOr(count, 0) & 7);

/** Shifts each byte to the left. @xbase CharShl @trait sparesNil */
export function charShl(text?: Out<string>, bits?: Arg<number>): string {
  return combine(text, bitsOf(bits), (byte, by) => byte << by);
}

/** Shifts each byte to the right. @xbase CharShr @trait sparesNil */
export function charShr(text?: Out<string>, bits?: Arg<number>): string {
  return combine(text, bitsOf(bits), (byte, by) => byte >> by);
}

/** Rotates each byte to the left. @xbase CharRll @trait sparesNil */
export function charRll(text?: Out<string>, bits?: Arg<number>): string {
  return combine(text, bitsOf(bits), (byte, by) => (byte << by) | (byte >> (8 - by)));
}

/** Rotates each byte to the right. @xbase CharRlr @trait sparesNil */
export function charRlr(text?: Out<string>, bits?: Arg<number>): string {
  return charRll(text, -wholeOr(bits, 0));
}

/** Adds to the code of one character, by default the last, carrying to the left if asked. @xbase AddAscii @trait sparesFalse */
export function addAscii(
  text?: Out<string>,
  amount?: Arg<number>,
  position?: Arg<number>,
  carry?: Arg<boolean>,
): string {
  return inPlace(text, (whole) => {
    const bytes = encode(whole);
    let rest = wholeOr(amount, 0);
    for (let at = wholeOr(position, whole.length) - 1; at >= 0 && at < bytes.length && rest !== 0; at--) {
      const sum = bytes[at] + rest;
      bytes[at] = sum;
      rest = carry === true ? Math.floor(sum / 256) : 0;
    }
    return decode(bytes);
  });
}

/** The sum of a string's bytes. @xbase AsciiSum */
export function asciiSum(text?: Arg<string>): number {
  return encode(textOf(text)).reduce((sum, byte) => sum + byte, 0);
}

/** The code of one character, by default the last. @xbase AscPos */
export function ascPos(text?: Arg<string>, position?: Arg<number>): number {
  const whole = textOf(text);
  const at = wholeOr(position, whole.length) - 1;
  return at >= 0 && at < whole.length ? byteAt(whole, at) : 0;
}

/** The value of one digit, by default the last; 0 if it is none. @xbase ValPos */
export function valPos(text?: Arg<string>, position?: Arg<number>): number {
  const digit = ascPos(text, position) - 48;
  return digit >= 0 && digit <= 9 ? digit : 0;
}

/** A sum of a string's bytes that depends on their order, with its length in the top byte. @xbase Checksum */
export function checksum(text?: Arg<string>): Numeric {
  const bytes = encode(textOf(text));
  const sum = bytes.reduce((total, byte, i) => (total + byte + ((bytes[i + 1] ?? 0) << 8)) & 0xffffff, 0);
  const result = (sum | (bytes.length << 24)) >>> 0;
  return dialect.xharbour && result > 0x7fffffff ? num(result, settings.decimals) : result;
}

const PACKED = [0x9e, 0x9e];

/** Packs runs of a character, if that makes the string shorter. @xbase CharPack */
export function charPack(text?: Arg<string>, method?: Arg<number>): string {
  const whole = textOf(text);
  const runs = whole.replace(/([^])\1{0,254}/g, (run) => `\0${charOf(run.length)}${run[0]}`);
  return countOr(method, 0) === 0 && runs.length + PACKED.length < whole.length
    ? decode(Buffer.from(PACKED)) + runs
    : whole;
}

/** Undoes CharPack. @xbase CharUnpack */
export function charUnpack(text?: Arg<string>): string {
  const whole = textOf(text);
  if (!whole.startsWith(decode(Buffer.from(PACKED)))) return whole;
  return whole
    .slice(PACKED.length)
    .replace(/\0([^])([^])/g, (_, count: string, char: string) => char.repeat(byteAt(count, 0)));
}

/** The empty value of the same type; with `keepLength`, as many spaces as a string had. @xbase Blank @trait sparesNil */
export function blank(value?: Argument, keepLength?: Arg<boolean>): Value {
  const old = deref(value);
  let result: Value = false;
  if (typeof old === "string") result = keepLength === true ? " ".repeat(old.length) : "";
  else if (isNumeric(old)) result = 0;
  else if (old instanceof XDate) result = XDate.EMPTY;
  else if (Array.isArray(old)) result = [];
  else if (old instanceof Hash) result = new Hash();
  giveBack(value, result);
  return result;
}

/** A date's complement is counted back from this Julian day. */
const COMPLEMENT_BASE = 4_537_847;

/** The opposite of a string, number, date or logical. @xbase Complement */
export function complement(value?: Value): Value {
  if (typeof value === "string") return charNot(value);
  if (typeof value === "boolean") return !value;
  if (isNumeric(value))
    return num(0 - valueOf(value), dialect.xharbour ? settings.decimals : decimalsOf(value));
  return value instanceof XDate ? new XDate(COMPLEMENT_BASE - value.julian) : undefined;
}

/** "T" or "F". @xbase LToC */
export function lToC(value?: Arg<boolean>): string {
  return value === true ? "T" : "F";
}

/** 1 or 0. @xbase LToN */
export function lToN(value?: Arg<boolean>): number {
  return value === true ? 1 : 0;
}

/** A string, number, date or logical as a string of fixed length. @xbase XToC */
export function xToC(value?: Value): string | undefined {
  if (typeof value === "boolean") return lToC(value);
  if (isNumeric(value)) return fToC(value);
  if (value instanceof XDate) return dToS(value);
  return typeof value === "string" ? value : undefined;
}
