// Messages to objects of the runtime's own classes, as the properties and methods that they are.
import type { Send } from "../../syntax/expression.js";
import { runtimeMember } from "../../transpile/infer/runtime-classes.js";
import { is, isAny, Kind } from "../../transpile/infer/types.js";
import { isSpread } from "../../transpile/resolve/arguments.js";
import { type Code, code, Level, listed, within } from "../code.js";
import type { Context } from "../context.js";
import { typed } from "../types.js";
import { expression } from "./expression.js";
import type { Place } from "./places.js";

const takesAnything = (annotation: string): boolean => /^(Value|Arg<.*>)(\[\])?$/.test(annotation);

function accepts(annotation: string, { type, loose }: Code): boolean {
  if (takesAnything(annotation)) return true;
  const kind = { string: Kind.STRING, boolean: Kind.BOOLEAN, number: Kind.NUMBER }[annotation];
  return kind !== undefined && is(type, kind) && !type.formatted && !loose;
}

const propertyOf = (receiver: Code, name: string, context: Context): string =>
  `${within(typed(receiver, context), Level.CALL)}.${name}`;

/** Nothing where only `send` can do what xBase does: for references, a wrong number of arguments, or threads. */
export function runtimeMessage(node: Send, receiver: Code, context: Context): Code | undefined {
  const { program, typing, analysis } = context;
  const { args = [] } = node;
  const member = runtimeMember(receiver.type, node.message, program);
  if (!member?.gives || analysis.waiting.replaced.has(node)) return undefined;
  const { name, gives, parameters = [] } = member;
  const fits =
    (args.length <= parameters.length || parameters.at(-1)?.rest) &&
    args.length >= parameters.filter(({ optional }) => !optional).length &&
    parameters.every(({ type }) => takesAnything(type)) &&
    !args.some((arg) => arg.kind === "reference" || isSpread(arg, program));
  if (!fits) return undefined;
  const type = typing.of(node);
  const property = propertyOf(receiver, name, context);
  if (!member.parameters) return code(property, Level.CALL, type, { literal: !isAny(type) });
  const text = `${property}(${listed(args.map((arg) => expression(arg, context)))})`;
  return code(text, Level.CALL, type, { isVoid: gives === "void" });
}

/** `dynamic` is the same place by way of messages. */
export function runtimePlaceOf(
  node: Send,
  receiver: Code,
  dynamic: () => Place,
  context: Context,
): Place | undefined {
  const { name, takes, gives } = runtimeMember(receiver.type, node.message, context.program) ?? {};
  if (!name || !takes) return undefined;
  const property = propertyOf(receiver, name, context);
  return {
    parts: node.receiver ? [node.receiver] : [],
    read: (type) =>
      gives ? code(property, Level.CALL, type, { literal: !isAny(type) }) : dynamic().read(type),
    write: (value) =>
      accepts(takes, value)
        ? { ...value, text: `${property} = ${within(value, Level.ASSIGN)}`, level: Level.ASSIGN }
        : dynamic().write(value),
    reference: () => dynamic().reference(),
  };
}
