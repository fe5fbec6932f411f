import { XDate } from "../../core/date.js";
import { dialect } from "../../core/dialect.js";
import {
  compareNumbers,
  decimalsOf,
  exactOf,
  isNumeric,
  Num,
  type Numeric,
  valueOf,
} from "../../core/numeric.js";
import { settings } from "../../core/settings.js";
import type { Arg, Value } from "../../core/value.js";
import { GenCode } from "../../errors/codes.js";
import { argumentError, fail } from "../../errors/raise.js";
import { negative, result, zeroDivisor } from "../../operators/number-arithmetic.js";
import { asNumber } from "../../operators/operands.js";
import { compareDates } from "../../operators/order.js";
import { badArguments, optionalInteger, optionalNumber } from "../strings/parameters.js";
import { outOfRange } from "./range-errors.js";

function withDefaultWidth(number: Numeric): Numeric {
  if (typeof number === "number" || number.width === 0) return number;
  return number.exact === undefined
    ? result(number.value, number.decimals)
    : new Num(number.value, 0, 0, number.exact);
}

/** A number without its sign. @xbase Abs @trait twin:absOf */
export function abs(number: Arg<Numeric>): Numeric {
  if (typeof number === "number") return Math.abs(number);
  const source = asNumber(number);
  if (source === undefined) return badArguments(1089, "ABS", arguments, 1);
  if (valueOf(source) < 0) return negative(source);
  return decimalsOf(source) === 0 && exactOf(source) !== undefined ? source : withDefaultWidth(source);
}

/** `abs` as a bare number. */
export function absOf(number: Arg<number>): number {
  return typeof number === "number" ? Math.abs(number) : Number(abs(number));
}

/** Of two equal values the first is taken. `sign` is 1 for the greater and -1 for the lesser. */
function extreme(a: Value, b: Value, sign: number): Value {
  if (isNumeric(a) && isNumeric(b)) return chosen(a, b, sign);
  if (a instanceof XDate && b instanceof XDate) {
    const bothTimed = a.time !== undefined && b.time !== undefined;
    if (!bothTimed && a.julian === b.julian) return a.time === undefined ? a : b;
    return compareDates(a, b) * sign >= 0 ? a : b;
  }
  if (typeof a === "boolean" && typeof b === "boolean") return sign > 0 ? a || b : a && b;
  const x = a instanceof XDate ? undefined : asNumber(a);
  const y = b instanceof XDate ? undefined : asNumber(b);
  return x === undefined || y === undefined ? undefined : chosen(x, y, sign);
}

function chosen(a: Numeric, b: Numeric, sign: number): Numeric {
  const number = compareNumbers(a, b) * sign >= 0 ? a : b;
  return dialect.xharbour ? withDefaultWidth(number) : number;
}

/** The greater of two numbers, dates or logicals. @xbase Max @trait twin:maxOf */
export function max(a: Numeric, b: Numeric): Numeric;
export function max(a: XDate, b: XDate): XDate;
export function max(a: Value, b: Value): Value;
export function max(a: Value, b: Value): Value {
  if (typeof a === "number" && typeof b === "number") return a >= b ? a : b;
  return extreme(a, b, 1) ?? badArguments(1093, "MAX", arguments, 2);
}

/** The lesser of two numbers, dates or logicals. @xbase Min @trait twin:minOf */
export function min(a: Numeric, b: Numeric): Numeric;
export function min(a: XDate, b: XDate): XDate;
export function min(a: Value, b: Value): Value;
export function min(a: Value, b: Value): Value {
  if (typeof a === "number" && typeof b === "number") return a <= b ? a : b;
  return extreme(a, b, -1) ?? badArguments(1092, "MIN", arguments, 2);
}

/** `max` of two numbers, as a bare number. */
export function maxOf(a: Arg<number>, b: Arg<number>): number {
  return typeof a === "number" && typeof b === "number" ? (a >= b ? a : b) : Number(max(a, b));
}

/** `min` of two numbers, as a bare number. */
export function minOf(a: Arg<number>, b: Arg<number>): number {
  return typeof a === "number" && typeof b === "number" ? (a <= b ? a : b) : Number(min(a, b));
}

function flooredRemainder(dividend: number, divisor: number): number {
  const rest = dividend % divisor;
  return rest !== 0 && rest < 0 !== divisor < 0 ? rest + divisor : rest + 0;
}

/** dBASE's remainder, which has the sign of the divisor. @xbase Mod @trait twin:moduloOf */
export function modulo(dividend: Arg<number>, divisor: Arg<number>): Numeric {
  const x = asNumber(dividend);
  const y = asNumber(divisor);
  if (x === undefined || y === undefined) return argumentError(1085, "%", [dividend, divisor]);
  if (valueOf(y) !== 0) return result(flooredRemainder(valueOf(x), valueOf(y)), settings.decimals);
  const answer = zeroDivisor<Numeric>("%", x, y);
  // With the usual error block, the remainder of a division by zero is the dividend.
  return typeof answer === "number" ? x : answer;
}

/** `modulo` as a bare number. */
export function moduloOf(dividend: Arg<number>, divisor: Arg<number>): number {
  const plain = typeof dividend === "number" && typeof divisor === "number" && divisor !== 0;
  return plain ? flooredRemainder(dividend, divisor) : Number(modulo(dividend, divisor));
}

const squareRoot = (value: number): number => (value > 0 ? Math.sqrt(value) : 0);
const logarithm = (value: number): number => (value > 0 ? Math.log(value) : -Infinity);

const isInRange = (power: number): boolean => power !== 0 && power !== Infinity;

/** The square root; 0 for a negative number. @xbase Sqrt @trait twin:sqrtOf */
export function sqrt(number: Arg<number>): Numeric {
  const value = optionalNumber(number);
  return value === undefined
    ? badArguments(1097, "SQRT", arguments, 1)
    : result(squareRoot(value), settings.decimals);
}

/** `sqrt` as a bare number. */
export function sqrtOf(number: Arg<number>): number {
  return typeof number === "number" ? squareRoot(number) : Number(sqrt(number));
}

/** e to a power; 0 if that overflows. @xbase Exp @trait twin:expOf */
export function exp(number: Arg<number>): Numeric {
  const value = optionalNumber(number);
  if (value === undefined) return badArguments(1096, "EXP", arguments, 1);
  const power = Math.exp(value);
  return isInRange(power) ? result(power, settings.decimals) : outOfRange("EXP", value, power);
}

/** `exp` as a bare number. */
export function expOf(number: Arg<number>): number {
  const power = typeof number === "number" ? Math.exp(number) : 0;
  return isInRange(power) ? power : Number(exp(number));
}

/** The natural logarithm; minus infinity, which shows as stars, if there is none. @xbase Log @trait twin:logOf */
export function log(number: Arg<number>): Numeric {
  const value = optionalNumber(number);
  return value === undefined
    ? badArguments(1095, "LOG", arguments, 1)
    : result(logarithm(value), settings.decimals);
}

/** `log` as a bare number. */
export function logOf(number: Arg<number>): number {
  return typeof number === "number" ? logarithm(number) : Number(log(number));
}

/** A number as a 32-bit integer, for the CALL command. @xbase Word */
export function word(number: Arg<number>): number {
  const value = optionalInteger(number);
  return value === undefined
    ? fail({ genCode: GenCode.ARG, subCode: 1091, operation: "WORD", args: arguments })
    : value | 0;
}
