import type { Expression, NumberLiteral } from "./expression.js";
import type { Position } from "./token.js";

const INT64_LIMIT = 1n << 63n;

/** A literal keeps its decimals; one of ten digits or more keeps its width too. */
export function numberLiteral(text: string, at: Position): NumberLiteral {
  const hex = /^0x/i.test(text);
  const [whole, fraction = ""] = hex ? [text] : text.split(".");
  const exact = fraction === "" ? BigInt(whole || "0") : undefined;
  const integer = exact !== undefined && hex ? BigInt.asIntN(64, exact) : exact;
  const digits = hex ? 0 : (integer?.toString() ?? whole).length;
  const places = fraction === "" ? digits + 1 : digits;
  return {
    kind: "number",
    at,
    value: Number(integer ?? text),
    decimals: fraction.length,
    width: places > 10 ? places : 0,
    integer: integer !== undefined && integer < INT64_LIMIT ? integer : undefined,
    hex,
  };
}

const folded = new WeakMap<Expression, bigint | undefined>();

function foldBinary(operator: string, left: bigint, right: bigint): bigint | undefined {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return right !== 0n && left % right === 0n ? left / right : undefined;
    case "%":
      return right !== 0n ? left % right : undefined;
    default:
      return undefined;
  }
}

/**
 * The integer that xBase compilers fold an expression to. It shows: `10 / 2` prints as `5`, where the same
 * division of a variable prints as `5.00`.
 */
export function foldedInteger(node: Expression): bigint | undefined {
  switch (node.kind) {
    case "number":
      return node.integer;
    case "constant":
      return foldedInteger(node.value);
    case "list":
      return node.items.length === 1 ? foldedInteger(node.items[0]) : undefined;
    case "negate": {
      const operand = foldedInteger(node.operand);
      return operand === undefined ? undefined : -operand;
    }
    case "binary": {
      const right = foldedInteger(node.right);
      if (right === undefined) return undefined;
      // A chain of operators grows to the left, and each of its links asks.
      if (node.left.kind === "binary" && folded.has(node)) return folded.get(node);
      const left = foldedInteger(node.left);
      const result = left === undefined ? undefined : foldBinary(node.operator, left, right);
      const fits = result !== undefined && result < INT64_LIMIT && result >= -INT64_LIMIT;
      if (node.left.kind === "binary") folded.set(node, fits ? result : undefined);
      return fits ? result : undefined;
    }
    default:
      return undefined;
  }
}
