import { isAscii, isUtf8 } from "node:buffer";
import { encodingName, upperHalfOf } from "./byte-table.js";

/** A national order of bytes. */
export interface Collation {
  readonly name: string;
  /** The rank of each byte. */
  readonly weights: ArrayLike<number>;
  /** Present where ranks alone do not decide: digraphs, or accents that only break ties. */
  readonly compare?: (a: string, b: string) => number;
}

/** What `hb_cdpSelect()` changes. Letters are bytes, so the rules hold whichever page carries them. */
export interface LetterRules {
  readonly collation?: Collation;
  /** For each byte, its upper-case and lower-case byte. */
  readonly upper: Uint8Array;
  readonly lower: Uint8Array;
  /** For each byte, a sum of `UPPER_LETTER` and `LOWER_LETTER`; 4 for a letter without case. */
  readonly kinds: Uint8Array;
}

export const UPPER_LETTER = 1;
export const LOWER_LETTER = 2;

/**
 * A string holds one code unit for each xBase byte, mapped through `page`. In a `utf8` program those bytes
 * are UTF-8, carried as cp437. `characters` says that string functions count characters instead of bytes.
 * `recoded` says that the program selected another page than the one that carries its strings.
 */
export const charset = { page: "cp437", utf8: false, characters: false, recoded: false };

const QUESTION_MARK = 63;
const NON_ASCII = /[\u0080-\uffff]/;
const HIGH = /[\u0080-\u{10ffff}]/gu;
/** Below this length a loop is faster than a call into Node. */
const SHORT = 24;

const unitOfByte = new Uint16Array(256);
const byteOfUnit = new Uint8Array(0x10000);
const characters: string[] = [];
let rules: LetterRules | undefined;
let programIsUtf8 = false;
/** The characters of bytes 128–255 in the selected page, while `charset.recoded`. */
let meaning = "";
let order: Collation | undefined;

function install(upperHalf: string): void {
  byteOfUnit.fill(QUESTION_MARK);
  for (let byte = 0; byte < 256; byte++) {
    const unit = byte < 128 ? byte : upperHalf.charCodeAt(byte - 128);
    unitOfByte[byte] = unit;
    byteOfUnit[unit] = byte;
    characters[byte] = String.fromCharCode(unit);
  }
}

install(upperHalfOf("cp437") ?? "");

/** Sets the program's encoding: `utf8`, or a single-byte page such as `cp850`. Call it before any text exists. */
export function selectCodePage(encoding: string): void {
  const name = encodingName(encoding);
  const unicode = name.startsWith("utf");
  const page = unicode ? "cp437" : name;
  if (page !== charset.page) {
    const upperHalf = upperHalfOf(page);
    if (upperHalf === undefined)
      throw new RangeError(`"${encoding}" is neither UTF-8 nor a single-byte encoding`);
    install(upperHalf);
  }
  charset.page = page;
  programIsUtf8 = unicode;
  selectMeaning(undefined);
}

/** Says what bytes mean to the outside: UTF-8, the characters of bytes 128–255, or as the program was written. */
export function selectMeaning(upperHalf: string | undefined): void {
  charset.utf8 = upperHalf === undefined ? programIsUtf8 : upperHalf === "utf8";
  meaning = upperHalf ?? "";
  charset.recoded = meaning.length === 128 && meaning !== characters.slice(128).join("");
}

/** Installs a nation's letters and order; `undefined` is plain ASCII in byte order. */
export function selectLetterRules(selected: LetterRules | undefined): void {
  rules = selected;
  order = selected?.collation;
}

/** The byte that a code unit stands for; `?` for one outside the page. */
export function byteOf(codeUnit: number): number {
  return byteOfUnit[codeUnit];
}

export function charOf(byte: number): string {
  return characters[byte & 255];
}

export function encode(text: string): Buffer {
  const length = text.length;
  if (length > SHORT && !NON_ASCII.test(text)) return Buffer.from(text, "latin1");
  const bytes = Buffer.allocUnsafe(length);
  for (let i = 0; i < length; i++) bytes[i] = byteOfUnit[text.charCodeAt(i)];
  return bytes;
}

/** Writes as much of the text as fits before `end`, and returns how many bytes that is. */
export function encodeInto(text: string, target: Uint8Array, start = 0, end = target.length): number {
  const length = Math.min(text.length, end - start);
  for (let i = 0; i < length; i++) target[start + i] = byteOfUnit[text.charCodeAt(i)];
  return length;
}

export function decode(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (end > bytes.length) end = bytes.length;
  if (end <= start) return "";
  if (end - start === 1) return characters[bytes[start]];
  const buffer = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isPlain(buffer, start, end)) return buffer.toString("latin1", start, end);
  const wide = Buffer.allocUnsafe((end - start) * 2);
  for (let i = start, at = 0; i < end; i++) {
    const unit = unitOfByte[bytes[i]];
    wide[at++] = unit;
    wide[at++] = unit >> 8;
  }
  return wide.toString("utf16le");
}

function isPlain(bytes: Buffer, start: number, end: number): boolean {
  if (end - start > 256) return isAscii(bytes.subarray(start, end));
  let bits = 0;
  for (let i = start; i < end; i++) bits |= bytes[i];
  return bits < 128;
}

/** The selected national order, if it is not that of the bytes. */
export function collation(): Collation | undefined {
  return order;
}

/** Negative, zero or positive. A text comes before a longer one that it begins. `lengthOfA` cuts `a` short. */
export function compareText(a: string, b: string, lengthOfA = a.length): number {
  if (order?.compare) return order.compare(a.slice(0, lengthOfA), b);
  const length = lengthOfA < b.length ? lengthOfA : b.length;
  for (let i = 0; i < length; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x === y) continue;
    const difference = order
      ? order.weights[byteOfUnit[x]] - order.weights[byteOfUnit[y]]
      : byteOfUnit[x] - byteOfUnit[y];
    if (difference !== 0) return difference;
  }
  return lengthOfA - b.length;
}

function mapBytes(text: string, map: Uint8Array): string {
  const bytes = encode(text);
  for (let i = 0; i < bytes.length; i++) bytes[i] = map[bytes[i]];
  return decode(bytes);
}

/** xBase maps case one character to one, so `ß` stays. */
function mapCharacters(text: string, change: (char: string) => string): string {
  const mapped = toUnicode(text).replace(/\p{L}/gu, (char) => {
    const other = change(char);
    return other.length === char.length ? other : char;
  });
  return utf8(mapped);
}

/** Only a–z change, unless a national code page is selected. */
export function upperCase(text: string): string {
  if (rules) return mapBytes(text, rules.upper);
  // In this order, as the test is slow on a text that is still in the pieces it was joined from.
  const upper = text.toUpperCase();
  if (!NON_ASCII.test(text)) return upper;
  if (charset.characters) return mapCharacters(text, (char) => char.toUpperCase());
  return text.replace(/[a-z]+/g, (run) => run.toUpperCase());
}

/** Only A–Z change, unless a national code page is selected. */
export function lowerCase(text: string): string {
  if (rules) return mapBytes(text, rules.lower);
  const lower = text.toLowerCase();
  if (!NON_ASCII.test(text)) return lower;
  if (charset.characters) return mapCharacters(text, (char) => char.toLowerCase());
  return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

function letterKind(text: string): number {
  if (text === "") return 0;
  const unit = text.charCodeAt(0);
  if (rules) return rules.kinds[byteOfUnit[unit]];
  if (unit < 128)
    return unit >= 65 && unit <= 90 ? UPPER_LETTER : unit >= 97 && unit <= 122 ? LOWER_LETTER : 0;
  if (!charset.characters) return 0;
  const first = toUnicode(text.slice(0, 4));
  return /^\p{Lu}/u.test(first) ? UPPER_LETTER : /^\p{Ll}/u.test(first) ? LOWER_LETTER : 0;
}

/** Looks at the first character, as do `isUpperLetter` and `isLowerLetter`. */
export function isLetter(char: string): boolean {
  return letterKind(char) !== 0;
}

export function isUpperLetter(char: string): boolean {
  return (letterKind(char) & UPPER_LETTER) !== 0;
}

export function isLowerLetter(char: string): boolean {
  return (letterKind(char) & LOWER_LETTER) !== 0;
}

/** Real Unicode text. In a UTF-8 program a byte that is not UTF-8 keeps its cp437 look, as boxes need. */
export function toUnicode(text: string): string {
  if (charset.recoded) return text.replace(HIGH, (char) => meaning[byteOf(char.charCodeAt(0)) - 128] ?? char);
  if (!(charset.utf8 || charset.characters) || !NON_ASCII.test(text)) return text;
  const bytes = encode(text);
  if (isUtf8(bytes) && decode(bytes) === text) return bytes.toString("utf8");
  let result = "";
  for (let i = 0; i < bytes.length;) {
    const lead = bytes[i];
    const end = i + (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2);
    if (lead >= 0xc2 && end <= bytes.length && isUtf8(bytes.subarray(i, end))) {
      result += bytes.toString("utf8", i, end);
      i = end;
    } else {
      result += text[i++];
    }
  }
  return result;
}

function recodedChar(char: string): string | undefined {
  const index = meaning.indexOf(char);
  return index < 0 ? undefined : characters[128 + index];
}

/** The program's string for real Unicode text. A character that its page lacks becomes `?`. */
export function fromUnicode(text: string): string {
  if (!NON_ASCII.test(text)) return text;
  if (charset.recoded) return text.replace(HIGH, (char) => recodedChar(char) ?? "?");
  return charset.utf8 || charset.characters
    ? utf8(text)
    : decode(encode(text.replace(/[^\0-\uffff]/gu, "?")));
}

/** As `fromUnicode`, but keeps a character that the page lacks, so that data can be written back whole. */
export function keepUnicode(text: string): string {
  if (charset.recoded) return text.replace(HIGH, (char) => recodedChar(char) ?? char);
  return charset.utf8 || charset.characters ? fromUnicode(text) : text;
}

/** The string that holds the UTF-8 bytes of a literal. `\udc80` to `\udcff` stand for single bytes. */
export function utf8(literal: string): string {
  return literal.replace(/([\udc80-\udcff])|[^\udc80-\udcff]+/gu, (part, lone?: string) =>
    lone ? charOf(lone.charCodeAt(0)) : decode(Buffer.from(part, "utf8")),
  );
}
