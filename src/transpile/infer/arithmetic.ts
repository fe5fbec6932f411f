import type { ArithmeticOperator } from "../../syntax/expression.js";
import {
  ANY,
  FLOAT,
  is,
  isWide,
  Kind,
  may,
  NOTHING,
  numberType,
  type Type,
  typeWith,
  USUAL_BITS,
  WIDE_BITS,
} from "./types.js";

const { NUMBER: N, STRING: C, DATE: D, HASH: H } = Kind;

/** The operands that an operator accepts, with the kind of its result. */
type Signature = readonly [left: number, right: number, result: number];

const SIGNATURES: Readonly<Partial<Record<ArithmeticOperator, readonly Signature[]>>> = {
  "+": [[C, C, C], [D, N | D, D], [N, D, D], [H, H, H]],
  "-": [[C, C, C], [D, N, D], [D, D, N], [H, ANY.kinds, H]],
}; // prettier-ignore

export function integerType(value: bigint, formatted = false): Type {
  const size = value < 0n ? -value : value;
  return numberType(
    formatted,
    size <= 0xffffffffn ? 32 - Math.clz32(Number(size) | 1) : size.toString(2).length,
  );
}

/**
 * Integers are exact to 64 bits in xBase and to 53 in JavaScript. Products are tracked by their size. A sum
 * is taken to stay small unless its terms keep pace with each other, as in a Fibonacci loop.
 */
function numberResult(operator: ArithmeticOperator, left: Type, right: Type): Type {
  if (operator === "/" || operator === "%" || operator === "**" || left.bits === 0 || right.bits === 0)
    return FLOAT;
  const formatted = left.formatted || right.formatted;
  if (isWide(left) || isWide(right)) return numberType(true, WIDE_BITS);
  if (operator === "*") return numberType(formatted, left.bits + right.bits);
  const doubles = operator === "+" && left.bits === right.bits && left.bits >= USUAL_BITS;
  return numberType(formatted, Math.max(left.bits, right.bits, USUAL_BITS) + Number(doubles));
}

/**
 * What an operator gives when it succeeds. `characters` says which operands xHarbour may take for the codes
 * of single characters. An operation that can only fail gives what the error block likes.
 */
export function arithmeticType(
  operator: ArithmeticOperator,
  left: Type,
  right: Type,
  characters: readonly [boolean, boolean],
): Type {
  if (left.kinds === 0 || right.kinds === 0) return NOTHING;
  if (is(left, N) && is(right, N)) return numberResult(operator, left, right);
  let { kinds, formatted, bits } =
    may(left, N) && may(right, N) ? numberResult(operator, left, right) : NOTHING;
  const add = (kind: number): void => {
    kinds |= kind;
    if (kind === N) [formatted, bits] = [true, Math.max(bits, USUAL_BITS)];
  };
  for (const [a, b, result] of SIGNATURES[operator] ?? []) if (may(left, a) && may(right, b)) add(result);
  const [leftCode, rightCode] = [characters[0] && may(left, C), characters[1] && may(right, C)];
  const shifts = operator === "+" || operator === "-";
  if (leftCode && may(right, N)) add(shifts ? C : N);
  if (rightCode && (may(left, N) || (leftCode && !shifts))) add(N);
  if (rightCode && shifts && may(left, D)) add(D);
  return kinds === 0 || kinds === (N | C | D | H) ? ANY : typeWith(kinds, formatted, bits);
}
