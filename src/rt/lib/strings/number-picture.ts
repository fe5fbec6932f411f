import { dialect } from "../../core/dialect.js";
import { decimalsOf, Num, type Numeric, valueOf, widthOf } from "../../core/numeric.js";
import { settings } from "../../core/settings.js";
import { negative } from "../../operators/number-arithmetic.js";
import { quickDigits } from "../numbers/digits.js";
import { scratchCodes, textOfCodes } from "./code-buffer.js";
import { formatNumber } from "../numbers/format.js";
import { DIGIT_PLACES, type Picture } from "./picture.js";

const BLANK = 32;
const HASH = 35;
const DOLLAR = 36;
const STAR = 42;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const NINE = 57;

const isDigit = (code: number): boolean => code >= 48 && code <= NINE;

/** Puts the characters of a formatted number in the digit places of a template. */
function fill(template: string, digits: string, european: boolean): string {
  const codes = scratchCodes(template.length);
  let next = 0;
  for (let i = 0; i < template.length; i++) {
    let code = template.charCodeAt(i);
    if (code === NINE || code === HASH) code = next < digits.length ? digits.charCodeAt(next++) : BLANK;
    else if (code === DOLLAR || code === STAR) {
      const digit = next < digits.length ? digits.charCodeAt(next++) : undefined;
      if (digit !== BLANK) code = digit ?? BLANK;
    } else if (code === POINT && next < digits.length) {
      const shown = digits.charCodeAt(next++);
      code = european ? COMMA : dialect.xharbour && shown !== BLANK ? shown : POINT;
    } else if (code === COMMA && i > 0 && next < digits.length && (next > 0 || !dialect.xharbour)) {
      // A separator with no digit before it takes the padding's look, or the minus sign.
      const before = codes[i - 1];
      if (isDigit(before)) code = european ? POINT : COMMA;
      else if (before === MINUS) {
        codes[i - 1] = i > 1 && codes[i - 2] !== DOLLAR && !dialect.xharbour ? codes[i - 2] : BLANK;
        code = MINUS;
      } else code = dialect.xharbour && before !== STAR ? BLANK : before;
    }
    codes[i] = code;
  }
  return textOfCodes(codes);
}

/** The usual case in one pass from the right; `undefined` if the number needs more care, or does not fit. */
function fillPlain(
  value: number,
  { symbols, decimalPlaces }: Picture,
  european: boolean,
): string | undefined {
  const scaled = quickDigits(Math.abs(value), decimalPlaces);
  if (scaled < 0 || scaled > 0x7fffffff) return undefined;
  let rest = scaled | 0;
  let signed = value < 0 && rest > 0;
  const codes = scratchCodes(symbols.length);
  const units = symbols.length - 1 - (decimalPlaces > 0 ? decimalPlaces + 1 : 0);
  for (let i = symbols.length - 1; i >= 0; i--) {
    const symbol = symbols[i];
    if (rest === 0 && i < units) {
      codes[i] = signed ? MINUS : BLANK;
      signed = false;
    } else if (symbol === POINT || symbol === COMMA) codes[i] = european ? POINT + COMMA - symbol : symbol;
    else {
      const tens = (rest / 10) | 0;
      codes[i] = 48 + rest - tens * 10;
      rest = tens;
    }
  }
  return rest > 0 || signed ? undefined : textOfCodes(codes);
}

function digitsFor(signed: Numeric, { integerPlaces, decimalPlaces }: Picture, unsigned = false): string {
  const number = unsigned ? negative(signed) : signed;
  if (integerPlaces === 0 && decimalPlaces > 0) {
    const text = formatNumber(number, decimalPlaces + 2, decimalPlaces);
    return "." + (text[0] === "0" || dialect.xharbour ? text.slice(2) : "*".repeat(decimalPlaces));
  }
  if (integerPlaces > 0) {
    return formatNumber(number, integerPlaces + (decimalPlaces > 0 ? decimalPlaces + 1 : 0), decimalPlaces);
  }
  const { width, decimals } = ownFormat(signed);
  return formatNumber(number, width, decimals);
}

const placesOf = (decimals: number): number => (decimals > 0 ? decimals + 1 : 0);

/** The format without a template. Under SET FIXED, Harbour only widens an integer, and spares a one-place number. */
function ownFormat(number: Numeric): { width: number; decimals: number } {
  const own = decimalsOf(number);
  const harbour = !dialect.xharbour;
  if (settings.fixed && harbour && own === 0)
    return { width: widthOf(number) + 2 * placesOf(settings.decimals), decimals: 0 };
  const decimals =
    settings.fixed && !(harbour && number instanceof Num && number.width === 1) ? settings.decimals : own;
  return { width: widthOf(number) + placesOf(decimals), decimals };
}

function zeroFilled(digits: string): string {
  const filled = digits.replaceAll(" ", "0");
  return dialect.xharbour ? filled : filled.replace(/^(0*)-/, "-$1");
}

/** `@(` puts its bracket at the far left, `@)` next to the number. Either overflows if no place is free. */
function bracketed(text: string, template: string, close: boolean): string {
  const first = dialect.xharbour && text[0] === "$" && !close ? 1 : 0;
  const start = close ? Math.max(text.slice(1).search(/[^ ]/), 0) : first;
  const rest = text.slice(start + 1);
  const isLiteral = (at: number): boolean => !dialect.xharbour && !DIGIT_PLACES.includes(template.charAt(at));
  const overflows = /[1-9]/.test(text.charAt(start));
  const shown = overflows
    ? rest.replace(/\d/g, (digit, at: number) => (isLiteral(start + 1 + at) ? digit : "*"))
    : rest;
  return `${text.slice(0, start)}(${shown})`;
}

/** A number as a picture shows it, before the functions that act on any text. */
export function formatNumberPicture(number: Numeric, picture: Picture): string {
  const { functions, template } = picture;
  if (picture.plain && (functions === "" || functions === "E")) {
    const text = fillPlain(valueOf(number), picture, functions === "E");
    if (text !== undefined) return text;
  }
  if (functions === "") {
    return template === "" ? digitsFor(number, picture) : fill(template, digitsFor(number, picture), false);
  }
  const value = valueOf(number);
  const european = functions.includes("E");
  const unsigned = value < 0 && /[()X]/.test(functions);
  let digits = digitsFor(number, picture, unsigned);
  if (/[L0]/.test(functions)) digits = zeroFilled(digits);
  let text =
    template !== "" ? fill(template, digits, european) : european ? digits.replace(".", ",") : digits;
  if (value > 0 && functions.includes("C")) text += " CR";
  if (unsigned && /[()]/.test(functions)) text = bracketed(text, template, functions.includes(")"));
  return unsigned && functions.includes("X") ? text + " DB" : text;
}
