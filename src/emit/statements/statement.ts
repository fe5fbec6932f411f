import type { Expression } from "../../syntax/expression.js";
import type { Statement } from "../../syntax/statement.js";
import { unwrapped } from "../../syntax/walk.js";
import { type Code, code, Level } from "../code.js";
import type { Context } from "../context.js";
import { isProcedure } from "../declarations/signatures.js";
import { declaration, declarations, parameterBindings } from "../declarations/variables.js";
import { effect, expression } from "../expressions/expression.js";
import { commentAfter, linesBefore } from "../text.js";
import { into, typed, typeText } from "../types.js";
import { ifStatement, switchStatement } from "./branches.js";
import { forEachLoop, forLoop, whileLoop } from "./loops.js";
import { sequenceStatement } from "./sequences.js";

export function asStatement({ text }: Code): string {
  return `${text};`;
}

export function braced(lines: readonly string[]): string {
  return `{\n${lines.join("\n")}\n}`;
}

/** An expression on a line of its own. A list is so many statements, and IIf() is an `if`. */
function action(written: Expression, statement: Statement, context: Context): string[] {
  const node = unwrapped(written);
  if (node.kind === "list") return node.items.flatMap((item) => action(item, statement, context));
  if (node.kind === "conditional") {
    const arm = (expression: Expression): Statement[] => [
      { ...statement, trivia: { before: [], after: [] }, kind: "expression", expression },
    ];
    const { at } = statement;
    const clause = { at, trivia: { before: [], after: [] } };
    const clauses = [
      { ...clause, expression: node.test, body: arm(node.consequent) },
      ...(node.alternate.kind === "nil" ? [] : [{ ...clause, body: arm(node.alternate) }]),
    ];
    return [ifStatement({ ...clause, kind: "if", clauses }, context)];
  }
  if (node.kind === "assign" && context.analysis.flow.declaring.has(statement)) {
    return [
      `${declaration(context.program.variableOf(node.target)!, expression(node.value, context), context, 1)};`,
    ];
  }
  const done = effect(node, context);
  return done ? [asStatement(done)] : [];
}

function returnStatement(node: Statement & { kind: "return" }, context: Context): string[] {
  const { value } = node;
  const { callable } = context;
  const isSetter = callable.member?.accessor && callable.member.message.startsWith("_");
  if (isSetter || isProcedure(callable)) {
    const last = callable.body.at(-1)?.at === node.at;
    return [...(value ? action(value, node, context) : []), ...(last && isSetter ? [] : ["return;"])];
  }
  const result = value
    ? into(expression(value, context), context.typing.slotOf(callable), context).text
    : "undefined";
  return [`return ${result};`];
}

function withStatement(node: Statement & { kind: "with" }, context: Context): string {
  const subject = typed(expression(node.subject, context), context);
  const name = context.names.local("subject", node);
  const { traits } = context.program;
  const lines = [
    `const ${name}: ${subject.bare ? "number" : typeText(subject.type, context)} = ${subject.level === Level.COMMA ? `(${subject.text})` : subject.text};`,
  ];
  if (traits.has("dynamicWith") || traits.has("macros"))
    lines.push(
      `using ${context.names.local("_with", node.subject)} = ${context.call("withObject", [name]).text};`,
    );
  context.subjects.push(code(name, Level.CALL, subject.type, { bare: subject.bare }));
  lines.push(...statements(node.body, context));
  context.subjects.pop();
  return braced(lines);
}

function translate(node: Statement, context: Context): string[] {
  switch (node.kind) {
    case "expression":
      return action(node.expression, node, context);
    case "declare":
      return declarations(node, context);
    case "parameters":
      return parameterBindings(node, context);
    case "if":
      return node.clauses.length > 0 ? [ifStatement(node, context)] : [];
    case "switch":
      return [switchStatement(node, context)];
    case "while":
      return [whileLoop(node, context)];
    case "for":
      return [forLoop(node, context)];
    case "forEach":
      return forEachLoop(node, context);
    case "sequence":
      return [sequenceStatement(node, context)];
    case "with":
      return [withStatement(node, context)];
    case "return":
      return returnStatement(node, context);
    case "exit":
    case "loop":
      return context.program.strays.has(node) ? [] : [node.kind === "exit" ? "break;" : "continue;"];
    case "announce":
    case "pull":
    case "empty":
      return [];
  }
}

/** Statements with their comments and blank lines, each tied to its source line. */
export function statements(body: readonly Statement[], context: Context): string[] {
  return body.flatMap((node) => {
    // A STATIC's comments move with it to the top level.
    if (node.kind === "declare" && node.scope === "static") return [];
    const mark = context.mark(node.at);
    const [first, ...others] = translate(node, context);
    const comment = commentAfter(node.trivia);
    if (first === undefined) return [...linesBefore(node.trivia), ...(comment ? [comment.trim()] : [])];
    const lineEnd = first.includes("{\n") ? first.indexOf("{\n") + 1 : first.length;
    return [
      ...linesBefore(node.trivia),
      mark + first.slice(0, lineEnd) + comment + first.slice(lineEnd),
      ...others,
    ];
  });
}
