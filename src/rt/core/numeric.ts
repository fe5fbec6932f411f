import type { Value } from "./value.js";

/** A number that prints differently from the JavaScript literal of its value: `1.50`, or a field's `  7`. */
export class Num {
  declare readonly value: number;
  declare readonly decimals: number;
  /** The places before the decimal point; 0 for the default of 10, or 20 where that is too few. */
  declare readonly width: number;
  /** The exact value of a 64-bit integer that a double cannot hold. */
  declare readonly exact: bigint | undefined;

  constructor(value: number, decimals: number, width = 0, exact?: bigint) {
    this.value = value;
    this.decimals = decimals;
    this.width = width;
    this.exact = exact;
  }

  valueOf(): number {
    return this.value;
  }
}

/** An xBase number. A bare `number` has the default width and the decimals of its shortest literal. */
export type Numeric = number | Num;

/** A number with stated decimals, and optionally a width: the literal `1.50` is `num(1.5, 2)`. */
export function num(value: number, decimals: number, width = 0): Numeric {
  return decimals === 0 && width === 0 && Number.isInteger(value) ? value : new Num(value, decimals, width);
}

/** A 64-bit integer, kept exact past 2^53. */
export function int64(value: bigint, width = 0): Numeric {
  const near = Number(value);
  return Number.isSafeInteger(near) ? num(near, 0, width) : new Num(near, 0, width, value);
}

/** Whether a value is an xBase number. */
export function isNumeric(value: Value): value is Numeric {
  return typeof value === "number" || value instanceof Num;
}

/** A number without its format. */
export function valueOf(number: Numeric): number {
  return typeof number === "number" ? number : number.value;
}

const MAX_BARE_DECIMALS = 15;

export function decimalsOf(number: Numeric): number {
  return typeof number !== "number" ? number.decimals : (number | 0) === number ? 0 : literalDecimals(number);
}

function literalDecimals(number: number): number {
  if (Number.isInteger(number)) return 0;
  let decimals = 1;
  for (let scale = 10; decimals < MAX_BARE_DECIMALS; scale *= 10, decimals++) {
    if (Math.round(number * scale) / scale === number) break;
  }
  return decimals;
}

/** The places before the decimal point, sign included. */
export function widthOf(number: Numeric): number {
  if (typeof number !== "number" && number.width > 0) return number.width;
  const value = valueOf(number);
  return value > 9_999_999_999 || value < -999_999_999 ? 20 : 10;
}

/** The value of a number that xBase holds as a 64-bit integer; `undefined` for one it holds as a double. */
export function exactOf(number: Numeric): bigint | undefined {
  if (typeof number === "number") return Number.isSafeInteger(number) ? BigInt(number) : undefined;
  if (number.decimals === 0 && Number.isSafeInteger(number.value)) return BigInt(number.value);
  return number.exact;
}

const INT64_LIMIT = 2 ** 63;

/** A whole double as a 64-bit integer, where one can hold it. */
export function wholeNumber(value: number, width = 0): Numeric {
  if (Number.isSafeInteger(value)) return width === 0 ? value + 0 : new Num(value + 0, 0, width);
  const fits = value >= -INT64_LIMIT && value < INT64_LIMIT;
  return new Num(value, 0, width, fits ? BigInt(value) : undefined);
}

/** The integer part of a number, wrapped to 64 bits. */
export function bigIntOf(number: Numeric): bigint {
  if (typeof number !== "number" && number.exact !== undefined) return number.exact;
  const value = valueOf(number);
  return Number.isFinite(value) ? BigInt.asIntN(64, BigInt(Math.trunc(value))) : 0n;
}

/** Negative, zero or positive, and exact for 64-bit integers; NaN if either is not a number. */
export function compareNumbers(a: Numeric, b: Numeric): number {
  const x = valueOf(a);
  const y = valueOf(b);
  if (x !== y) return x - y;
  if (x <= Number.MAX_SAFE_INTEGER && x >= -Number.MAX_SAFE_INTEGER) return 0;
  const first = exactOf(a);
  const second = exactOf(b);
  return first === undefined || second === undefined ? 0 : Number(first - second);
}
