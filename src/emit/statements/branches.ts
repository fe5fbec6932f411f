import { foldedInteger } from "../../syntax/number.js";
import type { Clause, Statement, Switch } from "../../syntax/statement.js";
import { eachStatement, literalOf } from "../../syntax/walk.js";
import { is, Kind } from "../../transpile/infer/types.js";
import type { Code } from "../code.js";
import type { Context } from "../context.js";
import { condition, scopedPins } from "../expressions/conditions.js";
import { expression } from "../expressions/expression.js";
import { commentAfter, linesBefore } from "../text.js";
import { typed } from "../types.js";
import { statements } from "./statement.js";

/** An arm's statements, after the comments that stood above and beside the line that opens it. */
export function armOf({ trivia, body }: Clause, context: Context): string {
  const comments = linesBefore(trivia).filter((line) => line !== "");
  return `{${commentAfter(trivia)}\n${[...comments, ...statements(body, context)].join("\n")}\n}`;
}

function jumps(body: readonly Statement[]): boolean {
  let found = false;
  eachStatement(body, (node) => {
    const stops =
      node.kind === "expression" &&
      (node.expression.kind === "call" || node.expression.kind === "runtimeCall") &&
      /^(__)?(quit|break|throw)$/i.test(node.expression.name);
    found ||= stops || ["return", "exit", "loop", "while"].includes(node.kind);
  });
  return found;
}

export function ifStatement({ clauses }: Statement & { kind: "if" }, context: Context): string {
  const outer = context.released;
  context.released = new Set();
  const arms = clauses.map((clause, index) => {
    const test = clause.expression;
    if (!test) return index === 0 ? `if (true) ${armOf(clause, context)}` : armOf(clause, context);
    return scopedPins(
      test,
      context,
      () => `${context.mark(clause.at)}if (${condition(test, context, true).text}) ${armOf(clause, context)}`,
    );
  });
  const last = clauses.at(-1)!;
  if (!last.expression && jumps(last.body)) for (const text of context.released) context.pinned.add(text);
  context.released = outer;
  return arms.join(" else ");
}

export function switchStatement({ subject, clauses }: Switch, context: Context): string {
  const labels = clauses.flatMap(({ expression }) => expression ?? []);
  const allNumbers = labels.every((label) => foldedInteger(label) !== undefined);
  const allStrings = labels.every((label) => literalOf(label).kind === "string");
  const inCharacters = context.program.dialect === "xharbour" && !allNumbers && allStrings;
  const value = expression(subject, context);
  const fits =
    (allNumbers && is(value.type, Kind.NUMBER) && !value.type.formatted) ||
    (allStrings && !inCharacters && is(value.type, Kind.STRING));
  const isPlain = fits && context.typing.inferred && !value.literal && !context.pinned.has(value.text);
  const key = (of: Code): Code => context.call(inCharacters ? "switchCharacter" : "switchKey", [of]);
  const head = isPlain ? typed(value, context) : key(value);
  context.pinned.add(value.text);
  const arms = clauses.map((clause) => {
    const label = clause.expression && expression(clause.expression, context);
    const isKey =
      label &&
      ((allStrings && label.literal) ||
        (foldedInteger(clause.expression!) !== undefined &&
          (label.bare || label.literal) &&
          !label.type.formatted));
    const text =
      label &&
      (isKey || (label.bare && label.literal)
        ? label
        : isPlain && allNumbers
          ? { text: `Number(${label.text})` }
          : isPlain
            ? label
            : key(label)
      ).text;
    const comments = linesBefore(clause.trivia).filter((line) => line !== "");
    return [
      ...comments,
      `${context.mark(clause.at)}${text ? `case ${text}` : "default"}:${commentAfter(clause.trivia)}`,
      ...statements(clause.body, context),
    ].join("\n");
  });
  return `switch (${head.text}) {\n${arms.join("\n")}\n}`;
}
