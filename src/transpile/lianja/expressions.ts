// The expressions whose meaning depends on which names are variables.
import type { Call, Expression, Name, RuntimeCall, Send, StringLiteral } from "../../syntax/expression.js";
import { tokenizeExpression } from "../../syntax/lexer.js";
import { block, joined, MARK, runtime, text } from "../../syntax/lianja/build.js";
import { rewrite } from "../../syntax/lianja/rewrite.js";
import { index } from "../../syntax/parse/build.js";
import { parseTokens } from "../../syntax/parse/tokens.js";
import type { Position } from "../../syntax/token.js";
import { aliasKind, someExpression } from "../../syntax/walk.js";
import { askedName, upper, wordsIn } from "./survey.js";

/** The upper-case names that a routine can see. */
export interface Names {
  readonly locals: ReadonlySet<string>;
  readonly memvars: ReadonlySet<string>;
  readonly arrays: ReadonlySet<string>;
  /** Those that INTO ARRAY fills somewhere. */
  readonly results: ReadonlySet<string>;
  /** The program's own routines. */
  readonly routines: ReadonlySet<string>;
  /** The method's name, inside a class. */
  readonly method?: string;
}

const SUBSTITUTION = /&(?:([a-z_]\w*)\.?|(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))/gi;

/** With so many arguments, these functions of the dialect are the usual exports, which read better and have types. */
const USUAL: Readonly<Record<string, string | undefined>> = {
  "DATE/0": "date", "DTOC/1": "dToC", "MAX/2": "max", "MIN/2": "min", "EOF/0": "eof", "BOF/0": "bof",
  "FOUND/0": "found", "DELETED/0": "deleted", "FCOUNT/0": "fCount",
}; // prettier-ignore

export const named = (at: Position, name: string): Name => ({ kind: "name", at, name });

function parsed(source: string, at: Position): Expression | undefined {
  const tokens = tokenizeExpression(source, "lianja")?.map((token) => ({
    ...token,
    file: at.file,
    line: at.line,
    column: at.column,
  }));
  const items = tokens?.length ? parseTokens("MacroText", tokens, "lianja") : undefined;
  return Array.isArray(items) ? items[0] : undefined;
}

/** `"&local"` and `"&( … )"`. The runtime substitutes a PRIVATE or PUBLIC by itself. */
function substituted(node: StringLiteral, names: Names): Expression {
  const { at, value } = node;
  const parts: Expression[] = [];
  let done = 0;
  for (const { 0: whole, 1: name, 2: source, index: start } of value.matchAll(SUBSTITUTION)) {
    const inner = source ? parsed(source, at) : names.locals.has(upper(name)) ? named(at, name) : undefined;
    if (!inner) continue;
    parts.push(text(at, value.slice(done, start)), runtime(at, "eToS", [lowered(inner, names)]));
    done = start + whole.length;
  }
  return parts.length === 0 ? node : joined([...parts, text(at, value.slice(done))]);
}

const isVariable = (key: string, { locals, memvars }: Names): boolean => locals.has(key) || memvars.has(key);

/** `a.b` is a field, unless `a` is a variable. */
function member(node: Send, names: Names): Expression | undefined {
  const { at, receiver, message } = node;
  if (node.args || typeof message !== "string") return undefined;
  // REPLACE has put `FIELD->` before the alias.
  const replaced = receiver?.kind === "aliased" && aliasKind(receiver.alias) === "field";
  const alias = replaced ? receiver.target : receiver;
  if (alias?.kind !== "name") return undefined;
  const key = upper(alias.name);
  const isObject = isVariable(key, names) || /^(?:THIS|THISFORM|SELF|SUPER|LIANJA)$/.test(key);
  if (isObject && !replaced) return undefined;
  if (key === "M" && names.locals.has(upper(message))) return named(at, message);
  return { kind: "aliased", at, alias, target: named(at, message) };
}

function isSet(at: Position, target: Expression, names: Names): Expression | undefined {
  if (target.kind === "name" && names.locals.has(upper(target.name)))
    return { kind: "binary", at, operator: "!=", left: target, right: { kind: "nil", at } };
  if (target.kind === "name") return runtime(at, "isSet", [text(at, target.name)]);
  if (target.kind === "index")
    return runtime(at, "hasMember", lowered([target.container, target.index], names));
  if (target.kind === "send" && target.receiver && typeof target.message === "string")
    return runtime(at, "hasMember", [lowered(target.receiver, names), text(at, target.message)]);
  return undefined;
}

function call(node: Call, names: Names): Expression | undefined {
  const { at, args } = node;
  const key = upper(node.name);
  const [first] = args;
  if (names.arrays.has(key) && args.length > 0) return lowered(index(named(at, node.name), [...args]), names);
  if (names.routines.has(key)) return undefined;
  const usual = USUAL[`${key}/${args.length}`];
  if (usual) return runtime(at, usual, lowered(args, names));
  const asked = askedName(node);
  if (asked && names.locals.has(upper(asked)))
    return key === "TYPE"
      ? runtime(at, "typeOfValue", [named(at, asked)])
      : isSet(at, named(at, asked), names);
  if (key === "PARAMETERS") return { ...node, name: "PCount" };
  if (key === "ISSET" && args.length === 1) return isSet(at, first, names);
  if (
    key === "VARTYPE" &&
    first?.kind === "name" &&
    !names.locals.has(upper(first.name)) &&
    !/^this$/i.test(first.name)
  )
    return runtime(at, "typeOfText", [text(at, first.name)]);
  if (key === "DODEFAULT" && names.method)
    return {
      kind: "send",
      at,
      receiver: named(at, "Super"),
      message: names.method,
      args: lowered(args, names),
    };
  return undefined;
}

/** A statement is handed the LOCALs that it names, which it could not reach otherwise. */
function sql(node: RuntimeCall, names: Names): Expression {
  const { at, args } = node;
  const words = new Set<string>();
  someExpression(args[0], (part) => {
    if (part.kind === "string")
      for (const word of wordsIn(part.value.replace(/"[^"]*"|'[^']*'|\binto array \w+/gi, "")))
        words.add(word);
    return false;
  });
  const variables = [...words]
    .filter((word) => names.locals.has(word) || (word === "THIS" && names.method))
    .map((word): [Expression, Expression] => [text(at, word.toLowerCase()), named(at, word.toLowerCase())]);
  const pairs = lowered([...(args[1].kind === "hash" ? args[1].pairs : []), ...variables], names);
  return {
    ...node,
    args: [lowered(args[0], names), ...(pairs.length > 0 ? [{ kind: "hash", at, pairs } as const] : [])],
  };
}

/** What is assigned to, or has a further subscript, is the element itself and never a cell of its row. */
function place(node: Expression, names: Names): Expression {
  if (node.kind !== "index") return lowered(node, names);
  return { ...node, container: place(node.container, names), index: lowered(node.index, names) };
}

function replacement(node: Expression, names: Names): Expression | undefined {
  switch (node.kind) {
    case "string":
      return node.value.includes("&") ? substituted(node, names) : node;
    case "constant":
      return node;
    case "name":
      if (names.method && /^this$/i.test(node.name)) return named(node.at, "Self");
      return /^lianja$/i.test(node.name) && !names.locals.has("LIANJA")
        ? runtime(node.at, "lianja", [])
        : node;
    case "aliased":
      if (node.target.kind !== "name") return undefined;
      return aliasKind(node.alias) === "memvar" && names.locals.has(upper(node.target.name))
        ? node.target
        : node;
    case "block": {
      const inner = {
        ...names,
        locals: new Set([...names.locals, ...node.parameters.map(({ name }) => upper(name))]),
      };
      return {
        ...node,
        expressions: lowered(node.expressions, inner),
        statements: lowered(node.statements, inner),
      };
    }
    case "assign":
      return { ...node, target: place(node.target, names), value: lowered(node.value, names) };
    case "reference":
      // DO … WITH passes a field's value.
      if (node.implicit && node.target.kind === "name" && !isVariable(upper(node.target.name), names))
        return lowered(node.target, names);
      return { ...node, target: place(node.target, names) };
    case "step":
      return { ...node, target: place(node.target, names) };
    case "index": {
      const { container } = node;
      const isResult =
        container.kind === "name" &&
        names.arrays.has(upper(container.name)) &&
        names.results.has(upper(container.name));
      return isResult
        ? runtime(node.at, "cellAt", [container, lowered(node.index, names)])
        : place(node, names);
    }
    case "send":
      return member(node, names);
    case "call":
      return call(node, names);
    case "runtimeCall": {
      const [first] = node.args;
      if (node.name === "sql") return sql(node, names);
      if (node.name === "select" && first.kind === "string" && isVariable(upper(first.value), names))
        return runtime(node.at, "selectAliasOr", [first, block(named(node.at, first.value))]);
      if (node.name !== MARK.current || first.kind !== "name") return undefined;
      return names.locals.has(upper(first.name))
        ? first
        : runtime(node.at, "mvGetDef", [text(node.at, first.name)]);
    }
    default:
      return undefined;
  }
}

/** A tree with every expression in it lowered. */
export function lowered<T>(tree: T, names: Names): T {
  return rewrite(tree, (node) => replacement(node as Expression, names));
}
