import type { Call, Expression, RuntimeCall } from "../../syntax/expression.js";
import { declaredResult } from "../../transpile/infer/library.js";
import { ANY, BOOLEAN, is, isAny, isWide, Kind, NIL, type Type } from "../../transpile/infer/types.js";
import { parameterAt, type RuntimeExport, twinOf } from "../../transpile/library.js";
import { isSpread, mayBeSpared, takesRef } from "../../transpile/resolve/arguments.js";
import type { Callable, ClassInfo, Intrinsic, Target } from "../../transpile/resolve/model.js";
import { yields } from "../../transpile/resolve/waiting.js";
import { type Code, code, Level, listed, within } from "../code.js";
import type { Context } from "../context.js";
import { asBlock, isProcedure, requiredCount } from "../declarations/signatures.js";
import { entryOf } from "../names.js";
import { quoted } from "../text.js";
import { fromSlot, into, slotText, typed } from "../types.js";
import { expression } from "./expression.js";
import { withSubject } from "./messages.js";
import { parentView, placeOf, tableNamed } from "./places.js";

/** `...`, a macro or hb_ArrayToParams() among arguments or items. */
export function spread(node: Expression, context: Context, keepReferences: boolean): string {
  if (node.kind === "macro")
    return `...${context.call("macroList", [expression(node.source, context)]).text}`;
  if (node.kind === "call")
    return `...${context.call("elementsOf", [node.args[0] ? expression(node.args[0], context) : "undefined"]).text}`;
  const rest = context.names.local("rest");
  return context.callable.restReceivesRef && !keepReferences
    ? `...${context.call("argumentValues", [rest]).text}`
    : `...${rest}`;
}

const isLive = (node: Expression, context: Context): node is Expression & { kind: "reference" } =>
  context.program.liveReferences.has(node);

function argument(node: Expression, context: Context, takesReferences = true, edited = false): Code | string {
  if (isSpread(node, context.program)) return spread(node, context, takesReferences);
  if (!takesReferences || !isLive(node, context)) return expression(node, context);
  return placeOf(node.target, context).reference(edited);
}

/** The arguments of a call whose callee is found as the program runs. */
export function dynamicArguments(args: readonly Expression[], context: Context): (Code | string)[] {
  return args.map((arg) => argument(arg, context));
}

/** The arguments for a routine or method whose signature `tsc` checks. */
export function typedArguments(
  callee: Callable,
  args: readonly Expression[],
  context: Context,
): (Code | string)[] {
  const missing: Expression = { kind: "nil", at: callee.at };
  const count = Math.max(args.length, requiredCount(callee, context));
  return Array.from({ length: count }, (_, index) => {
    const [arg, parameter] = [args[index] ?? missing, callee.parameters.at(index)];
    if (!parameter) return argument(arg, context, callee.restReceivesRef);
    const slot = context.typing.slotOf(parameter);
    if (parameter.receivesRef && isLive(arg, context)) {
      const place = placeOf((arg as Expression & { kind: "reference" }).target, context);
      const reference = place.reference();
      const isTyped = isAny(slot.type) || (place.slot !== undefined && !isAny(place.slot.type));
      return isTyped
        ? reference
        : `${reference.text} as ${context.names.runtimeType("Ref")}<${slotText(slot, context)}>`;
    }
    const value = into(expression(arg, context), slot, context);
    return takesRef(callee, index)
      ? context.call("ref", value.text === "undefined" && isAny(slot.type) ? [] : [value])
      : value;
  });
}

/** Whether a spread falls on parameters that are declared one by one, which `tsc` refuses. */
export function spreadsOver(count: number, args: readonly Expression[], context: Context): boolean {
  return args.slice(0, count).some((arg) => isSpread(arg, context.program));
}

export function resultOf(text: string, callee: Callable, type: Type, context: Context): Code {
  const result = isProcedure(callee)
    ? code(text, Level.CALL, NIL, { isVoid: true })
    : fromSlot(text, context.typing.slotOf(callee), type);
  return context.analysis.waiting.generators.has(callee) ? context.awaited(result) : result;
}

function routineCall(callee: Callable, args: readonly Expression[], type: Type, context: Context): Code {
  if (callee.kind === "missing" && !context.layout.declaresMissing(callee))
    return context.call("callMissing", [quoted(callee.name), ...dynamicArguments(args, context)]);
  if (spreadsOver(callee.parameters.length, args, context)) {
    return context.call("evalBlock", [asBlock(callee, context), ...dynamicArguments(args, context)], type, {
      loose: true,
    });
  }
  const name = context.names.of(context.layout.homeOf(callee));
  return resultOf(`${name}(${listed(typedArguments(callee, args, context))})`, callee, type, context);
}

function construction(info: ClassInfo, args: readonly Expression[], type: Type, context: Context): Code {
  const name = context.names.of(context.layout.homeOf(info));
  if (args.length === 0) return code(`new ${name}()`, Level.CALL, type);
  return context.call("construct", [name, ...dynamicArguments(args, context)], type, { loose: true });
}

/** Whether an expression may give a field's value as it is, so that ValType() may have to say "M". */
function readsField(node: Expression, context: Context): boolean {
  if (node.kind === "call") return /^(HB_)?FIELDGET$/i.test(node.name);
  return node.kind === "macro" || context.program.bindings.get(node)?.kind === "field";
}

/** Library calls that have a form of their own in TypeScript. */
function idiom(
  { name }: RuntimeExport,
  args: readonly Expression[],
  type: Type,
  context: Context,
): Code | undefined {
  const first = args.length > 0 && context.typing.inferred ? context.typing.of(args[0]) : ANY;
  // In a UTF-8 program Len() may count characters where `length` counts bytes.
  const countsUnits =
    is(first, Kind.ARRAY) || (is(first, Kind.STRING) && !context.program.words.has("UTF8EX"));
  const table =
    name === "select" && args.length === 1 && args[0].kind === "string"
      ? tableNamed(args[0].value, context)
      : undefined;
  if (table) return context.call(name, [table], NIL, { isVoid: true });
  if (name === "len" && args.length === 1 && countsUnits) {
    return code(
      `${within(typed(expression(args[0], context), context), Level.CALL)}.length`,
      Level.CALL,
      type,
      { bare: true },
    );
  }
  if (name === "hbIsMemo" && args.length === 1 && readsField(args[0], context)) {
    const letter = context.call("fieldValType", [
      `() => ${within(expression(args[0], context), Level.ASSIGN)}`,
    ]);
    return code(`${letter.text} === "M"`, Level.EQUALITY, type);
  }
  if (name === "valType" && args.length === 1 && readsField(args[0], context))
    return context.call(
      "fieldValType",
      [`() => ${within(expression(args[0], context), Level.ASSIGN)}`],
      type,
    );
  if (
    name === "evalBlock" &&
    is(first, Kind.BLOCK) &&
    args[0].kind !== "block" &&
    args.every((arg) => arg.kind !== "reference" && !isSpread(arg, context.program))
  ) {
    const [block, ...values] = args.map((arg) => expression(arg, context));
    return code(
      `${within(typed(block, context), Level.CALL)}(${listed(values)}) as ${context.names.runtimeType("Value")}`,
      Level.RELATION,
      type,
    );
  }
  return undefined;
}

function runtimeFunctionCall(
  entry: RuntimeExport,
  node: Call | RuntimeCall,
  context: Context,
  options?: string,
): Code {
  const { typing, names } = context;
  const { args } = node;
  const type = typing.inferred ? typing.of(node) : entry.returns === "boolean" ? BOOLEAN : ANY;
  if (entry.members) return code(`new ${names.runtime(entry.name)}()`, Level.CALL, type);
  const special = idiom(entry, args, type, context);
  if (special) return special;
  const twin =
    is(type, Kind.NUMBER) && !isWide(type) && !(type.formatted && typing.keepsFormat(node))
      ? twinOf(entry)
      : undefined;
  const items = args.map((arg, index) =>
    argument(arg, context, parameterAt(entry, index)?.byRef ?? false, node.kind === "runtimeCall"),
  );
  const optionsAt = entry.parameters.length - 1;
  if (options) while (items.length < optionsAt && !entry.parameters[optionsAt].rest) items.push("undefined");
  if (options) items.push(options);
  const fixed = entry.parameters.filter(({ rest }) => !rest);
  const tooMany = items.length > fixed.length && fixed.length === entry.parameters.length;
  if (tooMany && yields(entry)) items.length = fixed.length;
  else if (
    tooMany ||
    items.length < fixed.filter(({ optional }) => !optional).length ||
    spreadsOver(fixed.length, args, context)
  ) {
    return context.call("call", [names.runtime(entry.name), ...items], type, { loose: true });
  }
  if (entry.returns === "void" || entry.returns === "Steps")
    return context.call(entry.name, items, NIL, { isVoid: true });
  const declared = declaredResult(entry);
  const exact =
    declared.kinds === type.kinds &&
    declared.formatted === type.formatted &&
    !(type.kinds & Kind.ARRAY) &&
    declared.runtime === type.runtime &&
    (type.runtime !== undefined || !(type.kinds & Kind.OBJECT));
  return context.call(twin?.name ?? entry.name, items, type, {
    bare: twin !== undefined,
    loose: twin ? twin.returns !== "number" : !exact,
  });
}

function libraryCall(
  written: RuntimeExport,
  node: Call | RuntimeCall,
  context: Context,
  options?: string,
): Code {
  const replaced = context.analysis.waiting.replaced.get(node);
  const entry = typeof replaced === "object" ? replaced : written;
  const result = runtimeFunctionCall(entry, node, context, options);
  if (mayBeSpared(entry, node.args, context.program))
    return context.call("unlessSpared", [result, ...(entry.traits.includes("sparesFalse") ? ["false"] : [])]);
  return yields(entry) ? context.awaited(result) : result;
}

function intrinsic(name: Intrinsic, node: Call, context: Context): Code {
  const type = context.typing.of(node);
  const declaration = context.callable.member?.declaration;
  const own = declaration?.kind === "method" && declaration.inlined ? "[this, ...arguments]" : "arguments";
  const args = context.callable.kind === "block" ? context.names.local("args") : own;
  const first = (): Code | string => (node.args[0] ? expression(node.args[0], context) : "undefined");
  switch (name) {
    case "PCOUNT":
      return code(context.callable.kind === "initializer" ? "0" : `${args}.length`, Level.CALL, type, {
        bare: true,
      });
    case "HB_APARAMS":
      return context.call("argumentValues", [args], type);
    case "PVALUE":
      return context.call("argumentValue", [
        args,
        first(),
        ...node.args.slice(1, 2).map((arg) => expression(arg, context)),
      ]);
    case "HB_PISBYREF":
      return context.call("argumentIsRef", [args, first()], BOOLEAN);
    case "HB_ARRAYTOPARAMS":
      return code(`${context.call("elementsOf", [first()]).text}[0]`);
    case "QSELF":
      return code("this", Level.CALL, type);
    case "SUPER":
      return parentView(context);
    case "HB_QWITH":
      return { ...withSubject(context), type };
    case "HB_ENUMINDEX": {
      const loop = context.program.positions.get(node);
      if (!loop) return context.call("hbEnumIndex", [], type, { bare: true });
      return code(`${context.variableName(loop.element)}.index`, Level.POSTFIX, type, { bare: true });
    }
  }
}

export function targetCall(target: Target, node: Call, context: Context): Code {
  switch (target.kind) {
    case "routine":
      return routineCall(target.callable, node.args, context.typing.of(node), context);
    case "class":
      return construction(target.info, node.args, context.typing.of(node), context);
    case "library":
      return libraryCall(target.entry, node, context);
    case "intrinsic":
      return intrinsic(target.name, node, context);
  }
}

export function call(node: Call, context: Context): Code {
  return targetCall(context.program.targets.get(node)!, node, context);
}

export function runtimeCall(node: RuntimeCall, context: Context): Code {
  const target = context.program.targets.get(node)!;
  if (target.kind !== "library") return targetCall(target, { ...node, kind: "call" }, context);
  const given = node.options.filter(({ value }) => !context.program.impliedOptions.has(value));
  const options = given.map(({ key, value }) =>
    entryOf(key, listed([value.kind === "macro" ? expression(value, context) : argument(value, context)])),
  );
  return libraryCall(
    target.entry,
    node,
    context,
    options.length > 0 ? `{ ${options.join(", ")} }` : undefined,
  );
}

export function macroCall(node: Expression & { kind: "macroCall" }, context: Context): Code {
  return context.call("macroCall", [
    expression(node.callee.source, context),
    ...dynamicArguments(node.args, context),
  ]);
}

export function functionPointer(node: Expression & { kind: "functionPointer" }, context: Context): Code {
  const target = context.program.targets.get(node)!;
  const type = context.typing.of(node);
  if (target.kind === "class")
    return context.call("functionPointer", [quoted(node.name), asBlock(target.info, context)], type);
  if (target.kind !== "routine" || target.callable.kind === "missing")
    return context.call("hbFuncPtr", [quoted(node.name)], type, { loose: true });
  return context.call("functionPointer", [quoted(node.name), asBlock(target.callable, context)], type);
}
