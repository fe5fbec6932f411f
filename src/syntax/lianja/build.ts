// The actions of grammar/5-lianja.peggy.
import type { Expression, Identifier, Name, RuntimeCall } from "../expression.js";
import type { Lexeme } from "../lexer/lexeme.js";
import { action, macro } from "../parse/build.js";
import type { ParsedLine } from "../parse/lines.js";
import type { Position, Token } from "../token.js";

/** Calls that stand in the tree only until src/transpile/lianja has seen the scopes. */
export const MARK = { scan: "scan", setLocal: "setLocal", current: "currentValue" } as const;

export function runtime(
  at: Position,
  name: string,
  args: readonly Expression[],
  options: RuntimeCall["options"] = [],
): RuntimeCall {
  return { kind: "runtimeCall", at, name, args, options };
}

export const text = (at: Position, value: string): Expression => ({ kind: "string", at, value });

export function joined(parts: readonly Expression[]): Expression {
  return parts
    .filter((part, i) => i === 0 || part.kind !== "string" || part.value !== "")
    .reduce((left, right) => ({ kind: "binary", at: left.at, operator: "+", left, right }));
}

export function block(body: Expression): Expression {
  return { kind: "block", at: body.at, parameters: [], variadic: false, expressions: [body] };
}

/** The line that an upper-case word is by itself, if it closes something that only LianjaScript has. */
export function closingLine(word: string): ParsedLine | { kind: "blockEnd"; word: string } | undefined {
  if (/^END(?:PROC(?:EDURE)?|PRO?|FUNC(?:TION)?)$/.test(word)) return { kind: "blockEnd", word: "ENDPROC" };
  if (/^ENDDEF(?:INE)?$/.test(word)) return { kind: "blockEnd", word: "ENDDEFINE" };
  if (word === "ENDSCAN") return { kind: "end", word: "ENDDO" };
  return word === "ENDFOREACH" ? { kind: "end", word: "ENDFOR" } : undefined;
}

export function classHeading(name: Token, parent: Identifier | null): ParsedLine {
  const isRoot = !parent || /^(?:custom|object|empty)$/i.test(parent.name);
  return { kind: "class", name: name.text, linkage: "public", parents: isRoot ? [] : [parent] };
}

export function forEach(list: Expression, key: Name | null, value: Name): ParsedLine {
  const source = runtime(list.at, key ? "membersOf" : "valuesOf", [list]);
  return { kind: "forEach", variables: key ? [key, value] : [value], sources: [source], descending: false };
}

export function newArray(at: Position, sizes: Expression[]): Expression {
  return runtime(at, "dimension", [{ kind: "nil", at }, ...sizes]);
}

export function dimension(arrays: { name: Name; sizes: Expression[] }[]): ParsedLine {
  const items = arrays.map(({ name, sizes }): Expression => {
    const value = runtime(name.at, "dimension", [runtime(name.at, MARK.current, [{ ...name }]), ...sizes]);
    return { kind: "assign", at: name.at, target: name, value };
  });
  return action(items.length === 1 ? items[0] : { kind: "list", at: items[0].at, items });
}

export function setLocal(at: Position, value: boolean): ParsedLine {
  return action(runtime(at, MARK.setLocal, [{ kind: "boolean", at, value }]));
}

const keysOf = (tokens: readonly Token[]): string[] =>
  tokens.map(({ kind, text }) => (kind === "string" ? '"' : text.toUpperCase()));

export function appends(tokens: readonly Token[]): boolean {
  return keysOf(tokens).some((key, i, keys) => key === "[" && keys[i + 1] === "]");
}

export function assignsToCall(tokens: readonly Token[]): boolean {
  const keys = keysOf(tokens);
  return keys[1] === "(" && keys.some((key, i) => key === ")" && keys[i + 1] === "=");
}

/** Whether a line is SQL, and not the xBase command that starts with the same word. */
export function isSql(tokens: readonly Token[]): boolean {
  const keys = keysOf(tokens);
  if (tokens[0].kind !== "word" || ["=", ":=", ".", "["].includes(keys[1])) return false;
  if (keys[0] === "SELECT") return keys.indexOf("FROM") > 1;
  if (keys[0] === "UPDATE") return keys.indexOf("SET") > 1;
  return /^(?:INSERT INTO|DELETE FROM|(?:CREATE|ALTER|DROP) (?:DATABASE|TABLE|CURSOR|VIRTUALTABLE|VIEW))$/.test(
    keys.slice(0, 2).join(" "),
  );
}

export const hasMacro = (tokens: readonly Token[]): boolean => tokens.some(({ kind }) => kind === "macro");

/** A line's text with `&name` spliced in, and the strings that it names as `_text1`, `_text2` and so on. */
function spliced(tokens: readonly Token[], start: string, mark: string): Expression[] {
  const [at] = tokens;
  const parts: Expression[] = [];
  const pairs: [Expression, Expression][] = [];
  let run = start;
  tokens.forEach((token, i) => {
    if (token.spaced && i > 0) run += " ";
    if (token.kind === "macro") {
      parts.push(text(at, run), runtime(token, "eToS", [macro(token).source]));
      run = "";
    } else if (token.kind === "string" && /&[\w(]/.test(token.text)) {
      // What is substituted inside a literal stays a value, whatever quotes it holds.
      pairs.push([text(token, `_text${pairs.length + 1}`), text(token, token.text)]);
      run += `${mark}_text${pairs.length}`;
    } else {
      run += (token as Lexeme).raw;
    }
  });
  return [joined([...parts, text(at, run)]), { kind: "hash", at, pairs }];
}

/** A call that puts a command together, and runs it. */
export function command(tokens: readonly Token[], prefix = ""): Expression {
  const [source, texts] = spliced(tokens, prefix, "");
  const hasTexts = texts.kind === "hash" && texts.pairs.length > 0;
  return runtime(tokens[0], "macroCommand", hasTexts ? [source, texts] : [source]);
}

/** The runtime parses the statement. */
export function sql(tokens: readonly Token[]): ParsedLine {
  const [at] = tokens;
  const call = runtime(at, "sql", spliced(tokens, "", "?"));
  const keys = keysOf(tokens);
  const into = keys.findIndex((key, i) => key === "INTO" && keys[i + 1] === "ARRAY");
  const array = into < 0 ? undefined : tokens.at(into + 2);
  if (array?.kind !== "word") return action(call);
  return action({ kind: "assign", at, target: { kind: "name", at: array, name: array.text }, value: call });
}
