import type { Assign, Expression, Step } from "../../syntax/expression.js";
import { numberLiteral } from "../../syntax/number.js";
import { aliasKind } from "../../syntax/walk.js";
import { INTEGER, is, Kind, may, withoutNil } from "../../transpile/infer/types.js";
import { commute, hasEffects, isReadFirst, isUnaffectedBy } from "../../transpile/resolve/effects.js";
import { type Code, code, Level, within } from "../code.js";
import type { Context } from "../context.js";
import { quoted } from "../text.js";
import { bare, into, typed } from "../types.js";
import { expression } from "./expression.js";
import { arithmetic, general, isPlain, type Operation, RUNTIME_OPERATORS } from "./operators.js";
import { type Place, placeOf } from "./places.js";

export function store(place: Place, value: Code, context: Context): Code {
  return place.write(place.slot ? into(value, place.slot, context) : value);
}

/** In xHarbour `text[ 1 ] := "J"` changes a string, which here means assigning a new one. */
function characterAssignment({ target, value, operator }: Assign, context: Context): Code | undefined {
  if (target.kind !== "index" || !context.program.variableOf(target.container)?.indexAssigned)
    return undefined;
  const whole = context.typing.of(target.container);
  if (!may(whole, Kind.STRING) || !commute(target, value, context.program)) return undefined;
  if (operator && hasEffects(target.index, context.program)) return undefined;
  const place = placeOf(target.container, context);
  const operand = expression(value, context);
  const character = operator
    ? context.call(RUNTIME_OPERATORS[operator], [expression(target, context), operand])
    : operand;
  return place.write(
    context.call("withAt", [place.read(whole), expression(target.index, context), character], whole),
  );
}

/** What `variable := value` stores where a class overloads `:=`. A PRIVATE may not exist before it. */
function overloadable(node: Assign, place: Place, value: Code, context: Context): Code {
  const variable = context.program.variableOf(node.target)!;
  const { type } = context.typing.slotOf(variable);
  if (!may(type, Kind.OBJECT)) return value;
  const held =
    variable.kind === "memvar" ? context.call("mvGetDef", [quoted(variable.name)]) : place.read(type);
  return context.call("assignedTo", [value, held]);
}

function simple(node: Assign, context: Context): Code {
  const place = placeOf(node.target, context);
  const written = expression(node.value, context);
  const value = context.program.mayOverload(node) ? overloadable(node, place, written, context) : written;
  // `M->&name` may create its variable, and so has no reference to take beforehand.
  const creates = node.target.kind === "aliased" && aliasKind(node.target.alias) === "memvar";
  if (creates || place.parts.every((part) => commute(part, node.value, context.program))) {
    return store(place, value, context);
  }
  // xBase works out the value before it looks where to put it.
  if (node.target.kind === "macro")
    return context.call("assignMacro", [value, expression(node.target.source, context)], value.type, {
      loose: true,
    });
  const stored = place.slot ? into(value, place.slot, context) : value;
  return { ...stored, text: context.call("assignTo", [stored, place.reference()]).text, level: Level.CALL };
}

/** Whether `target += value` on a TypeScript variable or property does what is wanted. */
function fitsInPlace(
  place: Place,
  operation: Operation,
  current: Code,
  operand: Code,
  context: Context,
): boolean {
  if (place.target === undefined || !isPlain(operation, current.type, operand.type, context)) return false;
  return (
    current.type.kinds === withoutNil(place.slot!.type).kinds &&
    (is(current.type, Kind.STRING) || current.bare === true || !place.slot!.type.formatted)
  );
}

function compound(node: Assign, context: Context): Code {
  const { typing, program } = context;
  const operation: Operation = {
    operator: node.operator!,
    type: typing.of(node),
    keepsFormat: typing.keepsFormat(node),
    divisor: node.value,
  };
  const place = placeOf(node.target, context);
  const [current, operand] = [place.read(typing.of(node.target)), expression(node.value, context)];
  const isLocatedOnce = place.parts.every((part) => !hasEffects(part, program));
  if (
    !isLocatedOnce ||
    !(isReadFirst(node.target, program) || isUnaffectedBy(node.target, node.value, program))
  ) {
    // The value is worked out before the target is read; in xHarbour, before it is even located.
    const operator = context.names.runtime(RUNTIME_OPERATORS[operation.operator]);
    context.countOperator(false);
    if (
      place.parts.length === 0 ||
      place.parts.every((part) => isUnaffectedBy(part, node.value, program) && !hasEffects(part, program))
    ) {
      return store(
        place,
        context.call("valueFirst", [operand, operator, current], operation.type, { loose: true }),
        context,
      );
    }
    const args =
      program.dialect === "xharbour"
        ? [operand, operator, place.reference()]
        : [place.reference(), operator, operand];
    return context.call(program.dialect === "xharbour" ? "applyTo" : "update", args, operation.type, {
      loose: true,
    });
  }
  if (!fitsInPlace(place, operation, current, operand, context))
    return store(place, arithmetic(operation, current, operand, context), context);
  context.countOperator(true);
  const right = is(operand.type, Kind.STRING) ? typed(operand, context) : bare(operand, context);
  return code(
    `${place.target} ${operation.operator}= ${within(right, Level.ASSIGN)}`,
    Level.ASSIGN,
    operation.type,
    { bare: true },
  );
}

export function assignment(node: Assign, context: Context, discarded: boolean): Code {
  const characters = discarded ? characterAssignment(node, context) : undefined;
  return characters ?? (node.operator ? compound(node, context) : simple(node, context));
}

/** `target++` as `target += 1`; `result` has the type of the new value. */
export function stepped(
  target: Expression,
  operator: "+" | "-",
  context: Context,
  before = context.typing.of(target),
): { plain?: string; general: () => Code; place: Place } {
  const place = placeOf(target, context);
  const type = context.typing.stepTypes.get(target) ?? before;
  const current = place.read(before);
  const operation: Operation = {
    operator,
    type,
    keepsFormat: !place.slot?.isBare,
    divisor: numberLiteral("1", target.at),
  };
  const plain = fitsInPlace(place, operation, current, code("1", Level.CALL, INTEGER), context)
    ? place.target
    : undefined;
  if (plain) context.countOperator(true);
  return {
    plain,
    place,
    general: () => store(place, general(operator === "+" ? "inc" : "dec", [current], type, context), context),
  };
}

export function step(node: Step, context: Context, discarded: boolean): Code {
  const type = context.typing.of(node);
  const { plain, place, general: write } = stepped(node.target, node.operator, context);
  const sign = node.operator.repeat(2);
  if (plain)
    return code(node.prefix ? `${sign}${plain}` : `${plain}${sign}`, Level.UNARY, type, { bare: true });
  if (place.parts.some((part) => hasEffects(part, context.program))) {
    const operator = context.names.runtime(node.operator === "+" ? "inc" : "dec");
    context.countOperator(false);
    return context.call(
      node.prefix || discarded ? "update" : "updateAfter",
      [place.reference(), operator],
      type,
      { loose: true },
    );
  }
  if (node.prefix || discarded) return write();
  const before = place.read(type);
  return { ...before, text: context.call("previous", [before, write()]).text, level: Level.CALL };
}
