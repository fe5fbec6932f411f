import { dialect } from "../core/dialect.js";
import { decimalsOf, exactOf, int64, Num, type Numeric, valueOf, wholeNumber } from "../core/numeric.js";
import { settings } from "../core/settings.js";
import { GenCode } from "../errors/codes.js";
import { substitute } from "../errors/raise.js";

const SAFE = Number.MAX_SAFE_INTEGER;
/** Repeated multiplication adds decimals without end; no format shows more than this. */
const MAX_DECIMALS = 255;

/** An operator's result has the default width. */
export function result(value: number, decimals: number): Numeric {
  return decimals === 0 && Number.isInteger(value) ? value : new Num(value, decimals);
}

/** The exact result if it fits in 64 bits, and otherwise the double. */
function fitted(exact: bigint, near: number): Numeric {
  return BigInt.asIntN(64, exact) === exact ? int64(exact) : near;
}

const isSafe = (value: number): boolean => value <= SAFE && value >= -SAFE;

function wholeSum(a: Numeric, b: Numeric, sign: bigint, near: number): Numeric {
  if (isSafe(valueOf(a)) && isSafe(valueOf(b)) && isSafe(near)) return result(near, 0);
  const first = exactOf(a);
  const second = exactOf(b);
  return first === undefined || second === undefined ? result(near, 0) : fitted(first + sign * second, near);
}

export function sum(a: Numeric, b: Numeric): Numeric {
  const decimals = Math.max(decimalsOf(a), decimalsOf(b));
  const near = valueOf(a) + valueOf(b);
  return decimals > 0 ? new Num(near, decimals) : wholeSum(a, b, 1n, near);
}

export function difference(a: Numeric, b: Numeric): Numeric {
  const decimals = Math.max(decimalsOf(a), decimalsOf(b));
  const near = valueOf(a) - valueOf(b);
  return decimals > 0 ? new Num(near, decimals) : wholeSum(a, b, -1n, near);
}

export function product(a: Numeric, b: Numeric): Numeric {
  const x = valueOf(a);
  const y = valueOf(b);
  // Adding zero turns a negative zero into zero.
  const near = x * y + 0;
  const decimals = decimalsOf(a) + decimalsOf(b);
  if (decimals > 0) return new Num(near, Math.min(decimals, MAX_DECIMALS));
  if (isSafe(near) || exactOf(a) === undefined || exactOf(b) === undefined) return result(near, 0);
  // Only Harbour multiplies exactly, and only 32-bit integers.
  const exact = !dialect.xharbour && (x | 0) === x && (y | 0) === y;
  return exact ? int64(BigInt(x) * BigInt(y)) : wholeNumber(near);
}

export function zeroDivisor<T>(operator: "/" | "%", a: Numeric, b: Numeric): T {
  const subCode = operator === "/" ? 1340 : 1341;
  return substitute<T>({ genCode: GenCode.ZERODIV, subCode, operation: operator, args: [a, b] });
}

export function quotient(a: Numeric, b: Numeric): Numeric {
  const divisor = valueOf(b);
  return divisor === 0 ? zeroDivisor("/", a, b) : result(valueOf(a) / divisor + 0, settings.decimals);
}

export function modulus(a: Numeric, b: Numeric): Numeric {
  const x = valueOf(a);
  const y = valueOf(b);
  if ((x | 0) === x && (y | 0) === y && x >= 0 && y > 0) return result((x | 0) % (y | 0), settings.decimals);
  if (y === 0) return zeroDivisor("%", a, b);
  if (!isSafe(x) || !isSafe(y)) {
    const first = exactOf(a);
    const second = exactOf(b);
    if (first !== undefined && second !== undefined) return result(Number(first % second), settings.decimals);
  }
  return result((x % y) + 0, settings.decimals);
}

export function power(a: Numeric, b: Numeric): Numeric {
  return result(valueOf(a) ** valueOf(b) + 0, settings.decimals);
}

export function negative(a: Numeric): Numeric {
  if (typeof a === "number") return 0 - a;
  return a.exact === undefined ? result(0 - a.value, a.decimals) : fitted(-a.exact, -a.value);
}
