import type { Expression, Identifier } from "../expression.js";
import type { Member, MethodMember, Visibility } from "../module.js";
import type { Statement } from "../statement.js";
import type { Position } from "../token.js";
import type { BlockParser } from "./blocks.js";
import type { Located } from "./line-reader.js";
import type { MethodLine, VariableLine } from "./lines.js";

const OPERATOR_NAMES: Readonly<Record<string, string>> = {
  "+": "Plus", "-": "Minus", "*": "Times", "/": "Divide", "%": "Modulus", "^": "Power", "**": "Power",
  "++": "Increment", "--": "Decrement", "=": "Equal", "==": "ExactEqual", "!=": "NotEqual", "<>": "NotEqual",
  "#": "NotEqual", "<": "Less", "<=": "LessOrEqual", ">": "Greater", ">=": "GreaterOrEqual", "$": "In",
  "$$": "Includes", "!": "Not", ".NOT.": "Not", ".AND.": "And", ".OR.": "Or", ":=": "Assign", "[]": "Index",
}; // prettier-ignore

const SAME_OPERATOR: Readonly<Record<string, string>> = { "<>": "!=", "#": "!=", "**": "^", "!": ".NOT." };

const selfAt = (at: Position): Expression => ({ kind: "name", at, name: "Self" });

/** The last expression is the result. */
function returning(at: Position, expressions: readonly Expression[]): Statement[] {
  const only = expressions.length === 1 ? expressions[0] : undefined;
  if (only?.kind === "list") return returning(at, only.items);
  const trivia = { before: [], after: [] };
  return expressions.map((expression, i) =>
    i < expressions.length - 1
      ? { kind: "expression", at, trivia, expression }
      : { kind: "return", at, trivia, value: expression },
  );
}

function forwardTo(at: Position, to: string | undefined, message: string, args?: Expression[]): Expression {
  const receiver: Expression = to ? { kind: "send", at, receiver: selfAt(at), message: to } : selfAt(at);
  return { kind: "send", at, receiver, message, args };
}

/** Every form that needs no code after ENDCLASS becomes a method with a body. */
function bodyOf(line: Located<MethodLine>): Partial<MethodMember> {
  const { at } = line;
  const passedOn = (expression: Expression): Partial<MethodMember> => ({
    parameters: [],
    variadic: true,
    body: returning(at, [expression]),
  });
  const rest: Expression = { kind: "rest", at };
  if (line.inline) return { inlined: true, body: returning(at, line.inline) };
  if (line.block?.kind === "block" && /^self$/i.test(line.block.parameters[0]?.name ?? "self")) {
    const { parameters, variadic, expressions, statements } = line.block;
    return { parameters: parameters.slice(1), variadic, body: statements ?? returning(at, expressions) };
  }
  if (line.block) return passedOn({ kind: "call", at, name: "Eval", args: [line.block, selfAt(at), rest] });
  if (line.external) return passedOn({ kind: "call", at, name: line.external, args: [rest] });
  if (line.is ?? line.to) return passedOn(forwardTo(at, line.to, line.is ?? line.name, [rest]));
  return {};
}

function method(line: Located<MethodLine>, visibility: Visibility): MethodMember {
  const written = line.operator?.toUpperCase().replaceAll(" ", "");
  const { at, trivia, role, parameters, variadic, implementation, persistent } = line;
  return {
    kind: "method",
    name: line.name || `operator${OPERATOR_NAMES[written!] ?? "Other"}`,
    visibility: line.visibility ?? visibility,
    sync: line.sync ?? false,
    operator: written && (SAME_OPERATOR[written] ?? written),
    ...{ at, trivia, role, parameters, variadic, implementation, persistent },
    ...bodyOf(line),
  };
}

/** `VAR name IS other TO member` stores nothing: it is an ACCESS and an ASSIGN. */
function forwardedVariable(
  line: Located<VariableLine>,
  { name, at }: Identifier,
  visibility: Visibility,
): Member[] {
  const target = forwardTo(at, line.to, line.is ?? name);
  const common = {
    kind: "method",
    name,
    at,
    trivia: line.trivia,
    visibility,
    sync: false,
    variadic: false,
  } as const;
  const assignment: Expression = { kind: "assign", at, target, value: { kind: "name", at, name: "value" } };
  return [
    { ...common, role: "access", parameters: [], body: returning(at, [target]) },
    { ...common, role: "assign", parameters: [{ name: "value", at }], body: returning(at, [assignment]) },
  ];
}

/** Reads a class's members, through ENDCLASS. */
export function parseMembers(blocks: BlockParser, classAt: Position): Member[] {
  const members: Member[] = [];
  let section: Visibility = "exported";
  for (let line; (line = blocks.reader.takeMember());) {
    if (line.kind === "end") return members;
    if (line.kind === "section") section = line.visibility;
    if (line.kind === "method") members.push(method(line, section));
    if (line.kind === "inlineMethod") {
      members.push({
        ...method({ ...line, kind: "method", role: "method" }, section),
        body: blocks.methodBody(line.at),
      });
    }
    if (line.kind === "variable") {
      const [variable, visibility] = [line, line.visibility ?? section];
      if (line.is ?? line.to)
        members.push(...line.names.flatMap((name) => forwardedVariable(variable, name, visibility)));
      else members.push({ ...line, visibility, readonly: line.readonly ?? false });
    }
  }
  blocks.reader.report("unclosed-statement", classAt, "CLASS");
  return members;
}
