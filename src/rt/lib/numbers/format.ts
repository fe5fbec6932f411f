import { constants } from "node:buffer";
import { dialect } from "../../core/dialect.js";
import { decimalsOf, type Numeric, valueOf, widthOf } from "../../core/numeric.js";
import { GenCode } from "../../errors/codes.js";
import { substitute } from "../../errors/raise.js";
import { blanks } from "../strings/blanks.js";
import { scratchCodes, textOfCodes } from "../strings/code-buffer.js";
import { exactDigits, POWERS_OF_TEN, quickDigits } from "./digits.js";

const CENTS = Array.from({ length: 100 }, (_, i) => (i < 10 ? ".0" : ".") + i);

function fractionText(fraction: number, decimals: number): string {
  return decimals === 2 ? CENTS[fraction] : "." + String(fraction).padStart(decimals, "0");
}

function longText(number: Numeric, decimals: number): string {
  const value = valueOf(number);
  const exact = typeof number === "number" ? undefined : number.exact;
  const digits =
    exact === undefined
      ? exactDigits(Math.abs(value), decimals)
      : (exact < 0n ? -exact : exact) + "0".repeat(decimals);
  const point = digits.length - decimals;
  const text = decimals > 0 ? `${digits.slice(0, point)}.${digits.slice(point)}` : digits;
  return value < 0 && /[1-9]/.test(digits) ? "-" + text : text;
}

/** A finite number rounded to some decimals, with no padding and no negative zero. */
export function decimalText(number: Numeric, decimals: number): string {
  const value = valueOf(number);
  if (decimals === 0 && (value | 0) === value) return "" + (value | 0);
  const scaled = quickDigits(Math.abs(value), decimals);
  if (scaled < 0) return longText(number, decimals);
  const unit = POWERS_OF_TEN[decimals];
  const whole = Math.floor(scaled / unit);
  const text = decimals === 0 ? "" + whole : whole + fractionText(scaled - whole * unit, decimals);
  return value < 0 && scaled > 0 ? "-" + text : text;
}

const BLANK = 32;
const EIGHT_DIGITS = 100_000_000;
export const QUICK_WIDTH = 24;

/** The usual case in one pass from the right; `undefined` if the number needs more care, or does not fit. */
export function paddedDigits(
  value: number,
  width: number,
  decimals: number,
  fill: number,
): string | undefined {
  const scaled =
    decimals === 0 && (value | 0) === value ? Math.abs(value) : quickDigits(Math.abs(value), decimals);
  const units = width - 1 - (decimals > 0 ? decimals + 1 : 0);
  if (scaled < 0 || units < 0) return undefined;
  const codes = scratchCodes(width);
  let at = width - 1;
  // Eight digits at a time stay within integer arithmetic.
  let high = scaled < EIGHT_DIGITS ? 0 : (scaled / EIGHT_DIGITS) | 0;
  let low = (scaled - high * EIGHT_DIGITS) | 0;
  for (let written = 0; at >= 0 && ((low | high) !== 0 || at >= units); at--) {
    if (at === units + 1) codes[at] = 46;
    else {
      const tens = (low / 10) | 0;
      codes[at] = 48 + low - tens * 10;
      low = tens;
      if (++written === 8) {
        low = high;
        high = 0;
      }
    }
  }
  const signed = value < 0 && scaled > 0;
  if ((low | high) !== 0 || (signed && at < 0)) return undefined;
  if (signed) codes[at--] = 45;
  while (at >= 0) codes[at--] = fill;
  return textOfCodes(codes);
}

/** A number right-aligned in `width` places, point and decimals included; stars if it does not fit. */
export function formatNumber(number: Numeric, width: number, decimals: number): string {
  const quick = width <= QUICK_WIDTH ? paddedDigits(valueOf(number), width, decimals, BLANK) : undefined;
  return quick ?? carefulText(number, width, decimals);
}

function carefulText(number: Numeric, width: number, decimals: number): string {
  if (width > constants.MAX_STRING_LENGTH)
    return substitute({
      genCode: GenCode.STROVERFLOW,
      subCode: 1233,
      operation: "STR",
      args: [number, width],
    });
  // Harbour leaves out the decimals where there is only one place.
  if (width === 1 && decimals > 0 && !dialect.xharbour) return carefulText(number, 1, 0);
  if (decimals < width && Number.isFinite(valueOf(number))) {
    const text = decimalText(number, decimals);
    if (text.length <= width) return text.length === width ? text : blanks(width - text.length) + text;
  }
  return "*".repeat(width);
}

/** A number in its own width, with its own decimals unless others are given. */
export function numberText(number: Numeric, decimals = decimalsOf(number)): string {
  return formatNumber(number, widthOf(number) + (decimals > 0 ? decimals + 1 : 0), decimals);
}
