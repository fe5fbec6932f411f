import type { Expression } from "../../syntax/expression.js";
import { BOOLEAN, DATE, is, Kind, NIL } from "../../transpile/infer/types.js";
import { hasEffects } from "../../transpile/resolve/effects.js";
import { type Code, code, Level, listed, within } from "../code.js";
import type { Context } from "../context.js";
import { codeBlock } from "../declarations/blocks.js";
import { quoted } from "../text.js";
import { asValue, bare, typed } from "../types.js";
import { assignment, step } from "./assignments.js";
import { call, functionPointer, macroCall, runtimeCall } from "./calls.js";
import { condition, logical, negation, scopedPins } from "./conditions.js";
import { arrayLiteral, constant, hashLiteral, numberLiteral, stringLiteral } from "./literals.js";
import { message } from "./messages.js";
import { binary, negative } from "./operators.js";
import { aliased, element, name } from "./places.js";

/** Whether leaving an expression out changes nothing, not even by an error. */
function isIdle(node: Expression, { program }: Context): boolean {
  if (node.kind === "name")
    return program.bindings.get(node)?.kind !== "field" && program.variableOf(node)?.kind !== "memvar";
  return (
    ["nil", "boolean", "number", "string", "constant", "block"].includes(node.kind) &&
    !hasEffects(node, program)
  );
}

/** An expression whose value nobody wants; nothing if it does nothing. */
export function effect(node: Expression, context: Context): Code | undefined {
  if (isIdle(node, context)) return undefined;
  if (node.kind === "assign") return assignment(node, context, true);
  if (node.kind === "step") return step(node, context, true);
  return unvoided(node, context);
}

export function sequence(items: readonly Expression[], context: Context): Code {
  // `tsc` refuses an operand of the comma that it takes for pointless, unless it is marked `void`.
  const effects = items.slice(0, -1).flatMap((item) => {
    const done = effect(item, context);
    return !done ||
      ["assign", "step", "send", "macro"].includes(item.kind) ||
      (/\)$/.test(done.text) && done.level === Level.CALL)
      ? (done ?? [])
      : `void ${within(done, Level.UNARY)}`;
  });
  const last = unvoided(items.at(-1)!, context);
  return effects.length === 0 ? last : { ...last, text: listed([...effects, last]), level: Level.COMMA };
}

function conditional(node: Expression & { kind: "conditional" }, context: Context): Code {
  const type = context.typing.of(node);
  const [test, consequent] = scopedPins(node.test, context, () => [
    condition(node.test, context),
    expression(node.consequent, context),
  ]);
  let arms = [consequent, expression(node.alternate, context)];
  const isBare =
    is(type, Kind.NUMBER) &&
    type.formatted &&
    !context.typing.keepsFormat(node) &&
    arms.some((arm) => arm.bare) &&
    arms.every((arm) => is(arm.type, Kind.NUMBER) && arm.type.bits < 64);
  arms = arms.map((arm) => (isBare ? bare(arm, context) : typed(arm, context)));
  const text = `${within(test, Level.OR)} ? ${within(arms[0], Level.ASSIGN)} : ${within(arms[1], Level.ASSIGN)}`;
  const numbers = arms.every((arm) => is(arm.type, Kind.NUMBER) && (arm.bare || !arm.type.formatted));
  return code(text, Level.CONDITIONAL, type, {
    bare: numbers,
    literal: true,
    loose: arms.some((arm) => arm.type.kinds & ~type.kinds),
  });
}

/** An expression that may be a call of a procedure. */
export function unvoided(node: Expression, context: Context): Code {
  const replaced = context.replaced.size > 0 && context.replaced.get(node);
  if (replaced) return replaced;
  switch (node.kind) {
    case "nil":
    case "rest":
      return code("undefined", Level.CALL, NIL);
    case "boolean":
      return code(String(node.value), Level.CALL, BOOLEAN, { literal: true });
    case "number":
      return numberLiteral(node, context);
    case "string":
      return stringLiteral(node, context);
    case "date":
      return context.call("sToD", [quoted(node.text)], DATE);
    case "timestamp":
      return context.call("hbStrToTs", [quoted(node.text)], DATE);
    case "dateTime":
      return context.call("dateTimeLiteral", node.parts.map(String), DATE);
    case "constant":
      return constant(node, context);
    case "name":
      return name(node, context);
    case "macro":
      return context.call(context.program.seriesMacros.has(node) ? "macroSeries" : "macro", [
        expression(node.source, context),
      ]);
    case "array":
      return arrayLiteral(node, context);
    case "hash":
      return hashLiteral(node, context);
    case "block":
      return codeBlock(node, context);
    case "list":
      return sequence(node.items, context);
    case "call":
      return call(node, context);
    case "runtimeCall":
      return runtimeCall(node, context);
    case "macroCall":
      return macroCall(node, context);
    case "functionPointer":
      return functionPointer(node, context);
    case "send":
      return message(node, context);
    case "index":
      return element(node, context);
    case "aliased":
      return aliased(node, context);
    case "not":
      return negation(node.operand, context);
    case "negate":
      return negative(node, context);
    case "binary":
      return binary(node, context);
    case "logical":
      return logical(node, context, false);
    case "assign":
      return assignment(node, context, false);
    case "step":
      return step(node, context, false);
    case "conditional":
      return conditional(node, context);
    case "reference":
      return expression(node.target, context);
  }
}

export function expression(node: Expression, context: Context): Code {
  return asValue(unvoided(node, context));
}
