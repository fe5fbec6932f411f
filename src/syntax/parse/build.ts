// The grammar's actions, kept here so that they are typed.
import type { Dialect } from "../dialect.js";
import type { ArithmeticOperator, Expression, Identifier, Macro } from "../expression.js";
import { numberLiteral } from "../number.js";
import type { Declarator } from "../statement.js";
import type { Position, Token } from "../token.js";
import { foldCall } from "./folding.js";
import type { ParsedLine, Signature } from "./lines.js";

export { isClosing, mayBeKeyword, spells } from "./keywords.js";
export { group } from "./precedence.js";

type Fail = (message: string) => never;

const isOmitted = (node: Expression): boolean => node.kind === "nil" && node.omitted === true;

export function number(token: Token): Expression {
  return numberLiteral(token.text, token);
}

/** `item&n.x` is the macro `&( "item" + n + "x" )`. */
export function macro(at: Token): Macro {
  const parts = at.text.split(/&(\w+)\.?/).flatMap((text, i): Expression | [] => {
    if (text === "") return [];
    return i % 2 === 1 ? { kind: "name", at, name: text } : { kind: "string", at, value: text };
  });
  const source = parts.reduce((left, right) => ({ kind: "binary", at, operator: "+", left, right }));
  return { kind: "macro", at, source, bare: true };
}

function isAssignable(node: Expression): boolean {
  if (node.kind === "aliased") return node.target.kind !== "list";
  return ["name", "macro", "index"].includes(node.kind) || (node.kind === "send" && !node.args?.length);
}

export function assignable(node: Expression, fail: Fail): Expression {
  if (node.kind === "list" && node.items.length === 1) return assignable(node.items[0], fail);
  return isAssignable(node) ? node : fail("this cannot be assigned to");
}

export function assign(
  target: Expression,
  operator: ArithmeticOperator | undefined,
  value: Expression,
  fail: Fail,
): Expression {
  return { kind: "assign", at: target.at, operator, target: assignable(target, fail), value };
}

export function step(
  at: Position,
  operator: "+" | "-",
  prefix: boolean,
  target: Expression,
  fail: Fail,
): Expression {
  return { kind: "step", at, operator, prefix, target: assignable(target, fail) };
}

/** GET makes a reference of whatever it is given, so what cannot be assigned passes as a value. */
export function reference(at: Position, target: Expression): Expression {
  if (target.kind === "list" && target.items.length === 1) return reference(at, target.items[0]);
  return isAssignable(target) ? { kind: "reference", at, target } : target;
}

export function index(container: Expression, indexes: Expression[]): Expression {
  return indexes.reduce<Expression>(
    (inner, each) => ({ kind: "index", at: inner.at, container: inner, index: each }),
    container,
  );
}

export function send(
  at: Position,
  receiver: Expression | undefined,
  message: string | Macro,
  args: Expression[] | null,
): Expression {
  return { kind: "send", at, receiver, message, args: args ?? undefined };
}

/** REPLACE puts `FIELD->` before a name that may have an alias of its own; the last alias counts. */
export function aliased(alias: Expression, target: Expression): Expression {
  return { kind: "aliased", at: alias.at, alias: alias.kind === "aliased" ? alias.target : alias, target };
}

export function argumentList(args: Expression[]): Expression[] {
  return args.length === 1 && isOmitted(args[0]) ? [] : args;
}

export function call(name: Token, args: Expression[], dialect: Dialect): Expression {
  if (args.length === 3 && /^i?if$/i.test(name.text)) {
    return { kind: "conditional", at: name, test: args[0], consequent: args[1], alternate: args[2] };
  }
  return foldCall({ kind: "call", at: name, name: name.text, args }, dialect);
}

/** `IF ( a, b, c )` on a line of its own is the function. */
export function isIif(test: Expression): boolean {
  return test.kind === "list" && test.items.length === 3;
}

export function doCall(callee: Token | Macro, written: Expression[]): Expression {
  const args = argumentList(written).map((arg): Expression =>
    arg.kind === "name" ? { kind: "reference", at: arg.at, target: arg, implicit: true } : arg,
  );
  if ("source" in callee) return { kind: "macroCall", at: callee.at, callee, args };
  return { kind: "call", at: callee, name: callee.text, args, viaDo: true };
}

/** What a clause that was not written expands to. */
function isAbsent(value: Expression): boolean {
  if (value.kind === "boolean") return !value.value;
  return value.kind === "nil" || (value.kind === "array" && value.items.length === 0);
}

export function runtimeCall(name: Token, written: { key?: string; value: Expression }[]): Expression {
  const args = written.filter(({ key }) => key === undefined).map(({ value }) => value);
  const byKey = new Map<string, Expression>();
  for (const { key, value } of written) {
    // Only GetList is ever assigned. Any other `@` is a slip that the compilers take, such as `PICTURE @K`.
    if (key !== undefined && !isAbsent(value))
      byKey.set(key, value.kind === "reference" && key !== "getList" ? value.target : value);
  }
  const options = [...byKey].map(([key, value]) => ({ key, value }));
  if (options.length === 0) while (args.length > 0 && isOmitted(args.at(-1)!)) args.pop();
  return { kind: "runtimeCall", at: name, name: name.text, args, options };
}

export function arrayOrHash(at: Position, items: [Expression, Expression | null][], fail: Fail): Expression {
  const pairs = items.filter((item): item is [Expression, Expression] => item[1] !== null);
  if (pairs.length === 0) return { kind: "array", at, items: argumentList(items.map(([item]) => item)) };
  return pairs.length === items.length
    ? { kind: "hash", at, pairs }
    : fail("a hash needs `=>` in every item");
}

export function dateTime(at: Position, tokens: Token[], fail: Fail): Expression {
  const text = tokens.map((token) => (token.spaced ? " " : "") + token.text).join("");
  const match =
    /^\s*(?:(\d+)\s*[-/.]\s*(\d+)\s*[-/.]\s*(\d+))?[\s,]*(?:(\d+)(?::(\d+))?(?::([\d.]+))?\s*(AM|PM)?)?$/i.exec(
      text,
    );
  if (!match) return fail("a date-time is written as {^ 2024/03/05 14:30:15 }");
  const [year = 1899, month = 12, day = 30, hour, minute = 0, second = 0] = match
    .slice(1, 7)
    .map((part) => part && Number(part)) as (number | undefined)[];
  if (hour === undefined) return { kind: "dateTime", at, parts: [year, month, day] };
  const hours = match[7] ? (hour % 12) + (match[7].toUpperCase() === "PM" ? 12 : 0) : hour;
  return { kind: "dateTime", at, parts: [year, month, day, hours, minute, second] };
}

export function declarator(
  name: Identifier | Macro,
  { sizes, type, value }: { sizes: Expression[]; type?: string; value?: Expression },
): Declarator {
  const sized: Expression | undefined =
    sizes.length > 0
      ? { kind: "runtimeCall", at: name.at, name: "array", args: sizes, options: [] }
      : undefined;
  return { target: type && !("source" in name) ? { ...name, type } : name, value: value ?? sized };
}

export function action(expression: Expression): ParsedLine {
  return { kind: "expression", expression };
}

export function pull(tokens: Token[]): ParsedLine {
  const name = tokens.map((token) => token.text).join("");
  return name === "" ? { kind: "empty" } : { kind: "pull", name: name.replace(/\.prg$/i, "") };
}

export function heading(name: Token, modifiers: string[], signature: Signature, owner?: string): ParsedLine {
  const has = (keyword: string): boolean => modifiers.some((word) => keyword.startsWith(word));
  const linkage = has("INIT") ? "init" : has("EXIT") ? "exit" : has("STATIC") ? "static" : "public";
  return { kind: "routine", name: name.text, linkage, critical: has("CRITICAL"), ...signature, owner };
}
