import type { Expression } from "../../syntax/expression.js";
import type { For, ForEach, Statement } from "../../syntax/statement.js";
import { unwrapped } from "../../syntax/walk.js";
import { loopParts } from "../../transpile/infer/loops.js";
import { is, isAny, Kind, NIL } from "../../transpile/infer/types.js";
import type { LoopVariable } from "../../transpile/resolve/model.js";
import { code, Level, listed } from "../code.js";
import type { Context } from "../context.js";
import { declaration, isResetByLoop } from "../declarations/variables.js";
import { dynamicArguments } from "../expressions/calls.js";
import { condition, scopedPins } from "../expressions/conditions.js";
import { effect, expression } from "../expressions/expression.js";
import { variablePlace } from "../expressions/places.js";
import { quoted } from "../text.js";
import { typed } from "../types.js";
import { asStatement, braced, statements } from "./statement.js";

function loopBody(body: readonly Statement[], context: Context, first: readonly string[] = []): string {
  context.loopDepth++;
  const lines = [...first, ...statements(body, context)];
  context.loopDepth--;
  return braced(lines);
}

export function whileLoop({ test, body }: Statement & { kind: "while" }, context: Context): string {
  const text = scopedPins(
    test,
    context,
    () => `while (${condition(test, context, true).text}) ${loopBody(body, context)}`,
  );
  // A `break` inside a test's branch carries what that test pinned out of the loop.
  for (const pinned of context.released) context.pinned.add(pinned);
  return text;
}

/** xBase evaluates the limit and the step again on each pass, as JavaScript's `for` does. */
export function forLoop(node: For, context: Context): string {
  const { start, test, next } = loopParts(node);
  const declares = context.analysis.flow.declaring.has(node);
  const first = declares
    ? declaration(context.program.variableOf(node.counter)!, expression(node.from, context), context, -1)
    : effect(start, context)!.text;
  const limit: Expression[] = [node.counter, node.to, node.step!];
  const goesOn = test
    ? condition(test, context)
    : context.call(
        "withinLimit",
        limit.map((part) => expression(part, context)),
      );
  return `for (${first}; ${goesOn.text}; ${effect(next, context)!.text}) ${loopBody(node.body, context)}`;
}

function bindings(variables: readonly LoopVariable[], context: Context): string[] {
  return variables.flatMap(({ outer, element }) => {
    if (outer?.kind !== "memvar") return [];
    const bound = context.call("bindMemvar", [quoted(outer.name), context.variableName(element)]);
    return `using ${context.names.local("_each", element.id.at)} = ${bound.text};`;
  });
}

function head(
  { sources, descending }: ForEach,
  variables: readonly LoopVariable[],
  context: Context,
): string {
  const names = variables.map(({ element }) => context.variableName(element));
  for (const { element } of variables) context.countDeclaration(context.typing.slotOf(element));
  if (!variables[0].element.cell) {
    const source = expression(unwrapped(sources[0]), context);
    const isTyped =
      context.typing.inferred &&
      is(source.type, Kind.ARRAY) &&
      !isAny(context.typing.slotOf(variables[0].element).type);
    return `const ${names[0]} of ${listed([is(source.type, Kind.ARRAY) && (isTyped || !source.loose) ? typed(source, context) : context.call("each", [source])])}`;
  }
  // A macro here is one collection, not a list.
  const all = sources.flatMap((source) =>
    source.kind === "macro" ? expression(source, context) : dynamicArguments([source], context),
  );
  const order = descending ? ["true"] : [];
  if (variables.length === 1)
    return `const ${names[0]} of ${context.call("enumerate", [all[0], ...order]).text}`;
  return `const [${names.join(", ")}] of ${context.call("enumerateAll", [`[${listed(all)}]`, ...order]).text}`;
}

export function forEachLoop(node: ForEach, context: Context): string[] {
  const variables = context.program.loops.get(node)!;
  if (variables.length === 0) return [];
  const loop = `for (${head(node, variables, context)}) ${loopBody(node.body, context, bindings(variables, context))}`;
  const resets = variables.flatMap(({ outer }) =>
    outer && isResetByLoop(outer) && outer.kind !== "element"
      ? variablePlace(outer, context).write(code("undefined", Level.CALL, NIL))
      : [],
  );
  return [loop, ...resets.map(asStatement)];
}
