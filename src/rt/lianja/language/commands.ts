// Commands whose text is only known while the program runs. They pass the same rules and grammar as any other.
import type { Expression } from "../../../syntax/expression.js";
import { tokenizeExpression } from "../../../syntax/lexer.js";
import { withDottedFields } from "../../../syntax/lianja/rewrite.js";
import { ParseFailure, parseTokens } from "../../../syntax/parse/tokens.js";
import { Preprocessor } from "../../../syntax/preprocessor/preprocessor.js";
import { standardRules } from "../../../syntax/preprocessor/standard-rules.js";
import { charOf } from "../../core/codepage.js";
import type { Value } from "../../core/value.js";
import { MAX_MACRO_LENGTH } from "../../macros/compiler.js";
import { compileExpression } from "../../macros/expressions.js";
import { refuse } from "../errors.js";

const MAX_CACHED = 500;
const cache = new Map<string, () => Value>();

function expressionsOf(command: string): Expression[] {
  // The text itself may hold a password, so a message gives its first word only.
  const bad = (reason: string): never =>
    refuse("syntax", `A macro's command cannot be run: ${reason}`, /\w*/.exec(command)![0].toUpperCase());
  if (command.length > MAX_MACRO_LENGTH) bad(`it is longer than ${MAX_MACRO_LENGTH} characters`);
  const written = tokenizeExpression(command, "lianja") ?? bad("a string is left open");
  // Directives and direct calls of the runtime are for the rules alone.
  const isForRules = written.some(
    ({ kind, text }, i) =>
      kind === "symbol" && (text === "@@" || (text === "#" && (written[i - 1]?.text ?? ";") === ";")),
  );
  if (isForRules || /[\r\n]/.test(command)) bad("it is not one line of commands");
  const report = (...problem: unknown[]): never => bad(String(problem[0]).replaceAll("-", " "));
  const host = { report, header: () => undefined, embedded: () => undefined };
  const preprocessor = new Preprocessor("lianja", standardRules("lianja", report).extend(), host);
  return preprocessor.read({ file: "", lines: [command], charOf }).lines.flatMap(({ tokens }) => {
    const line = parseTokens("Line", tokens, "lianja");
    if (line instanceof ParseFailure) return bad(line.reason);
    if (line.kind !== "expression") return bad("only a command, an assignment or a call can be a macro");
    return withDottedFields(line.expression);
  });
}

/** Returns the value of the last call that the command makes. */
export function runCommand(command: string): Value {
  if (!cache.has(command)) {
    const steps = expressionsOf(command).map((each) => compileExpression(each, undefined));
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(command, () => steps.reduce<Value>((_, step) => step(undefined), undefined));
  }
  return cache.get(command)!();
}
