// A record of APPEND BLANK may wait for its values. The TRY that began it is the one to hear if it is refused.
import type { Expression } from "../../syntax/expression.js";
import { runtime } from "../../syntax/lianja/build.js";
import type { Statement } from "../../syntax/statement.js";
import { eachStatement, partsOf, someExpression } from "../../syntax/walk.js";

const isAppend = (node: Expression): boolean => node.kind === "call" && /^dbAppend$/i.test(node.name);

/** Whether a statement only prints, sets a flag or leaves, and so gives no field its value. */
function onlyReports(statement: Statement): boolean {
  if (["return", "exit", "loop", "empty"].includes(statement.kind)) return true;
  const node = statement.kind === "expression" ? statement.expression : undefined;
  if (node?.kind === "assign") return node.target.kind === "name";
  return node?.kind === "call" && /^Q?QOut$/i.test(node.name);
}

const callsForValue = (statement: Statement): boolean =>
  partsOf(statement).expressions.some((each) =>
    someExpression(each, (node) => node.kind === "assign" && node.value.kind === "call"),
  );

/** A TRY's body, which finishes its new records after the last statement that may fill them. */
export function withRecordsFinished(body: readonly Statement[]): readonly Statement[] {
  let appends = false;
  eachStatement(body, (statement) => {
    appends ||= partsOf(statement).expressions.some((each) => someExpression(each, isAppend));
  });
  const last = body.findLastIndex((statement) => !onlyReports(statement) || callsForValue(statement));
  if (!appends || last < 0) return body;
  const { at } = body[last];
  const [trivia, expression] = [{ before: [], after: [] }, runtime(at, "finishRecords", [])];
  return body.toSpliced(last + 1, 0, { kind: "expression", at, trivia, expression });
}
