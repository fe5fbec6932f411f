import type { Dialect } from "../../syntax/dialect.js";
import type { Expression } from "../../syntax/expression.js";
import { tokenizeExpression } from "../../syntax/lexer.js";
import { withDottedFields } from "../../syntax/lianja/rewrite.js";
import { isFoldedFunction } from "../../syntax/parse/folding.js";
import { ParseFailure, parseTokens } from "../../syntax/parse/tokens.js";
import { childrenOf, someExpression, unwrapped } from "../../syntax/walk.js";
import type { Argument, Ref } from "../core/ref.js";
import type { Value } from "../core/value.js";
import { callFunction } from "../symbols/functions.js";
import { compileExpression, functionName } from "./expressions.js";
import { type BlockScope, type Frame, literalName, NO_ARGUMENTS } from "./frames.js";
import { compilePlace } from "./places.js";
import { type Shape, shapeOf } from "./shape.js";

/** The characters in one macro. */
export const MAX_MACRO_LENGTH = 1_000_000;

/** What can be done with a macro's text; a member is absent where the text does not allow it. */
export interface CompiledMacro {
  readonly value: () => Value;
  readonly values: () => Value[];
  /** Whether it is several expressions, with commas between. */
  readonly isList: boolean;
  readonly assign?: (value: Value) => void;
  readonly reference?: () => Ref;
  readonly call?: (args: Argument[]) => Value;
  /** Whether it assigns, and so may create a PRIVATE. */
  readonly assigns: boolean;
  /** The upper-case names of the functions that evaluating it calls. */
  readonly functions: readonly string[];
  /** Whether it shares its code with others of its shape, and so took no parse. */
  readonly shared: boolean;
}

function functionsIn(node: Expression): string[] {
  if (node.kind === "block") return [];
  return [
    ...(node.kind === "call" ? [functionName(node.name)] : []),
    ...childrenOf(node).flatMap(functionsIn),
  ];
}

/** Only the rules of commands may call the runtime directly; a macro reaches xBase symbols alone. */
function isForbidden(node: Expression): boolean {
  return node.kind === "runtimeCall";
}

function parseMacro(text: string, dialect: Dialect): Expression[] | undefined {
  const tokens = text.length <= MAX_MACRO_LENGTH ? tokenizeExpression(text, dialect) : undefined;
  const parsed = tokens?.length ? parseTokens("MacroText", tokens, dialect) : undefined;
  const items = dialect === "lianja" && Array.isArray(parsed) ? parsed.map(withDottedFields) : parsed;
  if (!items || items instanceof ParseFailure) return undefined;
  return items.some((item) => someExpression(item, isForbidden)) ? undefined : items;
}

/** Compiled code that waits for its literals. */
type Template = (frame: Frame | undefined) => CompiledMacro;

function compileItems(items: readonly Expression[], scope: BlockScope | undefined): Template {
  const parts = items.map((item) => compileExpression(item, scope));
  const only = items.length === 1 ? unwrapped(items[0]) : undefined;
  const place = only && compilePlace(only, scope);
  const [first] = parts;
  const call: CompiledMacro["call"] =
    only?.kind === "name" ? (args) => callFunction(functionName(only.name), ...args) : undefined;
  const assigns = items.some((item) => someExpression(item, ({ kind }) => kind === "assign"));
  const functions = items.flatMap(functionsIn);
  return (frame) => {
    const values = (): Value[] => parts.map((part) => part(frame));
    return {
      value: only ? () => first(frame) : () => values().at(-1),
      values,
      isList: items.length > 1,
      assign: place && ((value) => place.write(frame, value)),
      reference: place && (() => place.edit(frame)),
      call,
      assigns,
      functions,
      shared: scope !== undefined,
    };
  };
}

/** Whether other literals in the same places could be folded to something else. */
function mayFold(node: Expression): boolean {
  return node.kind === "call" ? isFoldedFunction(node.name) : node.kind === "binary" && isNumbersOnly(node);
}

function isNumbersOnly(node: Expression): boolean {
  if (node.kind === "number") return true;
  return ["binary", "negate", "list"].includes(node.kind) && childrenOf(node).every(isNumbersOnly);
}

/** Nothing unless the parser saw each of the shape's literals as one, and its value decided nothing. */
function templateOf(items: readonly Expression[], { columns }: Shape): Template | undefined {
  const names = columns.map(literalName);
  const has = (test: (node: Expression) => boolean): boolean =>
    items.some((item) => someExpression(item, test));
  const isLiteral = (column: number): boolean =>
    has((node) => (node.kind === "number" || node.kind === "string") && node.at.column === column);
  return columns.every(isLiteral) && !has(mayFold)
    ? compileItems(items, { names, outer: undefined })
    : undefined;
}

const MAX_SHAPES = 1024;
/** A shape gets its template when it is met again: code with its literals built in is quicker to run. */
const shapes = new Map<string, Template | "met once" | "has none">();

export function compileMacro(text: string, dialect: Dialect): CompiledMacro | undefined {
  const shape = shapeOf(text);
  let known = shape && shapes.get(shape.key);
  let items: Expression[] | undefined;
  if (typeof known !== "function") {
    items = parseMacro(text, dialect);
    if (!items) return undefined;
    if (shape && known !== "has none") {
      known = known ? (templateOf(items, shape) ?? "has none") : "met once";
      if (shapes.size >= MAX_SHAPES) shapes.clear();
      shapes.set(shape.key, known);
    }
  }
  if (typeof known !== "function") return compileItems(items!, undefined)(undefined);
  return known({ variables: shape!.literals, rest: NO_ARGUMENTS, outer: undefined });
}
