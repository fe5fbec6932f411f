// What the xBase compilers work out while compiling, where the program can tell the difference.
import type { Dialect } from "../dialect.js";
import type { Binary, Call, Expression, Logical } from "../expression.js";
import { foldedInteger, numberLiteral } from "../number.js";

/** Unlike `literalOf`, it stops at parentheses. */
function bareLiteralOf(node: Expression): Expression {
  return node.kind === "constant" ? bareLiteralOf(node.value) : node;
}

/** A constant on the right decides first: `f() .AND. .F.` never calls f, and `x .OR. .F.` is x. */
export function foldLogical(node: Logical): Logical {
  const { left, right } = node;
  const decides = bareLiteralOf(right).kind === "boolean" && bareLiteralOf(left).kind !== "boolean";
  return decides ? { ...node, left: right, right: left } : node;
}

/** xHarbour drops `+ 0` and `- 0`, so a field's width survives them. A named constant stays, for the reader. */
export function foldZero(node: Binary, dialect: Dialect): Expression {
  const { right } = node;
  const zero = right.kind === "number" && right.value === 0 && right.decimals === 0;
  return zero && dialect === "xharbour" && (node.operator === "+" || node.operator === "-")
    ? { kind: "list", at: node.at, items: [node.left] }
    : node;
}

const BIT_FUNCTIONS: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  HB_BITAND: (a, b) => a & b,
  HB_BITOR: (a, b) => a | b,
  HB_BITXOR: (a, b) => a ^ b,
  HB_BITSET: (a, b) => a | (1n << (b & 63n)),
  HB_BITRESET: (a, b) => a & ~(1n << (b & 63n)),
  HB_BITSHIFT: (a, b) => (b < 0n ? a >> (-b & 63n) : a << (b & 63n)),
};

/** From here on, a literal is wider than the same number computed. */
const WIDE = 1_000_000_000n;

function foldBits(node: Call, name: string): Expression {
  if (!Object.hasOwn(BIT_FUNCTIONS, name) || node.args.length !== 2) return node;
  const [a, b] = node.args.map(foldedInteger);
  const bits = a === undefined || b === undefined ? 0n : BigInt.asIntN(64, BIT_FUNCTIONS[name](a, b));
  return bits >= WIDE ? numberLiteral(bits.toString(), node.at) : node;
}

/** Whether `foldCall` looks at the arguments of a function, in any dialect. */
export function isFoldedFunction(written: string): boolean {
  const name = written.toUpperCase();
  return name === "CHR" || name === "AT" || Object.hasOwn(BIT_FUNCTIONS, name);
}

/** Harbour folds the bit functions. The others keep Clipper's `Chr( 256 )` and `At( "", "text" )`. */
export function foldCall(node: Call, dialect: Dialect): Expression {
  const name = node.name.toUpperCase();
  if (dialect === "harbour") return foldBits(node, name);
  if (name !== "CHR" && name !== "AT") return node;
  const [first, second, third] = node.args.map(bareLiteralOf);
  if (name === "CHR" && first?.kind === "number" && first.integer && first.integer % 256n === 0n) {
    return { kind: "string", at: node.at, value: "" };
  }
  const findsEmpty =
    name === "AT" && first?.kind === "string" && first.value === "" && second?.kind === "string";
  return findsEmpty && !third ? numberLiteral("1", node.at) : node;
}
