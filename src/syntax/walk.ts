import type { Expression } from "./expression.js";
import type { Statement } from "./statement.js";

const NONE: readonly never[] = [];

/** An expression's direct parts, in the order written. The statements of a long code block are not among them. */
export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "nil":
    case "boolean":
    case "number":
    case "string":
    case "date":
    case "timestamp":
    case "dateTime":
    case "name":
    case "functionPointer":
    case "rest":
      return NONE;
    case "constant":
      return [node.value];
    case "macro":
      return [node.source];
    case "array":
    case "list":
      return node.items;
    case "hash":
      return node.pairs.flat();
    case "block":
      return node.expressions;
    case "call":
      return node.args;
    case "runtimeCall":
      return [...node.args, ...node.options.map(({ value }) => value)];
    case "macroCall":
      return [node.callee, ...node.args];
    case "send":
      return [
        ...(node.receiver ? [node.receiver] : NONE),
        ...(typeof node.message === "string" ? NONE : [node.message]),
        ...(node.args ?? NONE),
      ];
    case "index":
      return [node.container, node.index];
    case "aliased":
      return [node.alias, node.target];
    case "not":
    case "negate":
      return [node.operand];
    case "binary":
    case "logical":
      return [node.left, node.right];
    case "assign":
      return [node.target, node.value];
    case "step":
    case "reference":
      return [node.target];
    case "conditional":
      return [node.test, node.consequent, node.alternate];
  }
}

interface Parts {
  readonly expressions: readonly Expression[];
  readonly bodies: readonly (readonly Statement[])[];
}

const NO_PARTS: Parts = { expressions: NONE, bodies: NONE };
const isPresent = <T>(part: T | undefined): part is T => part !== undefined;

function parts(
  expressions: readonly (Expression | undefined)[],
  ...bodies: (readonly Statement[] | undefined)[]
): Parts {
  return { expressions: expressions.filter(isPresent), bodies: bodies.filter(isPresent) };
}

/** The expressions that a statement holds itself, and the lists of statements inside it. */
export function partsOf(node: Statement): Parts {
  switch (node.kind) {
    case "expression":
      return { expressions: [node.expression], bodies: NONE };
    case "declare":
      return parts(
        node.declarators.flatMap(({ target, value }) => ["source" in target ? target : undefined, value]),
      );
    case "if":
    case "switch":
      return parts(
        [
          node.kind === "switch" ? node.subject : undefined,
          ...node.clauses.map(({ expression }) => expression),
        ],
        ...node.clauses.map(({ body }) => body),
      );
    case "while":
      return parts([node.test], node.body);
    case "for":
      return parts([node.counter, node.from, node.to, node.step], node.body);
    case "forEach":
      return parts([...node.sources, ...node.variables], node.body);
    case "sequence":
      return parts(
        [node.handler, node.recover?.expression],
        node.body,
        node.recover?.body,
        node.always?.body,
      );
    case "with":
      return parts([node.subject], node.body);
    case "return":
      return parts([node.value]);
    case "announce":
    case "parameters":
    case "exit":
    case "loop":
    case "pull":
    case "empty":
      return NO_PARTS;
  }
}

/** Whether the expression or any part of it passes a test. Code blocks count, but not their statements. */
export function someExpression(node: Expression, test: (part: Expression) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someExpression(child, test));
}

/** Calls `visit` on every statement, outer ones first. */
export function eachStatement(body: readonly Statement[], visit: (statement: Statement) => void): void {
  for (const statement of body) {
    visit(statement);
    for (const inner of partsOf(statement).bodies) eachStatement(inner, visit);
  }
}

/** An expression without the parentheses around it. */
export function unwrapped(node: Expression): Expression {
  return node.kind === "list" && node.items.length === 1 ? unwrapped(node.items[0]) : node;
}

/** An expression without its parentheses, and a named constant as what it stands for. */
export function literalOf(node: Expression): Expression {
  const inner = unwrapped(node);
  return inner.kind === "constant" ? literalOf(inner.value) : inner;
}

/** What the alias of `alias->name` stands for when it is a bare word. */
export function aliasKind(alias: Expression): "memvar" | "field" | "table" | "computed" {
  if (alias.kind !== "name") return "computed";
  if (/^(m|memva?r?)$/i.test(alias.name)) return "memvar";
  return /^(_?field?|_fie)$/i.test(alias.name) ? "field" : "table";
}
