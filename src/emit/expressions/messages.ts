import type { Send } from "../../syntax/expression.js";
import { directMember, isToSelf, superclassOf } from "../../transpile/infer/members.js";
import { is, Kind } from "../../transpile/infer/types.js";
import { LOOP_MESSAGES } from "../../transpile/resolve/bind-calls.js";
import { findMember } from "../../transpile/resolve/classes.js";
import type { Callable, ClassInfo, MemberInfo } from "../../transpile/resolve/model.js";
import { type Code, code, Level, listed, within } from "../code.js";
import type { Context } from "../context.js";
import { quoted } from "../text.js";
import { fromSlot, into, typed } from "../types.js";
import { dynamicArguments, resultOf, spreadsOver, typedArguments } from "./calls.js";
import { expression } from "./expression.js";
import { accessorRef, assignable, parentView, type Place, runtimePlace, variablePlace } from "./places.js";
import { runtimeMessage, runtimePlaceOf } from "./runtime-members.js";

export function withSubject(context: Context): Code {
  return context.subjects.at(-1) ?? context.call("withSubject", []);
}

function receiverOf(node: Send, context: Context): Code {
  const { receiver } = node;
  if (!receiver) return withSubject(context);
  // `::Super` is the parent of the method's class, not of the object's.
  const isSuper =
    receiver.kind === "send" &&
    typeof receiver.message === "string" &&
    /^(__)?super$/i.test(receiver.message);
  return isSuper && isToSelf(receiver, context.callable, context.program)
    ? parentView(context)
    : expression(receiver, context);
}

/** The class in whose name a restricted message is sent. xHarbour trusts the whole file of a class. */
function senderOf({ message }: Send, context: Context): ClassInfo | undefined {
  const { program, callable, unit } = context;
  const own = callable.root.member?.owner;
  if (typeof message !== "string") return own;
  const name = message.toUpperCase();
  const restricted = [name, `_${name}`]
    .flatMap((each) => program.membersByMessage.get(each) ?? [])
    .filter(
      ({ declaration }) =>
        declaration.visibility !== "exported" || (declaration.kind === "variable" && declaration.readonly),
    );
  if (restricted.length === 0) return undefined;
  if (own && restricted.some(({ owner }) => owner === own)) return own;
  return (
    (program.dialect === "xharbour"
      ? restricted.find(({ owner }) => owner.unit === unit)?.owner
      : undefined) ?? own
  );
}

/** The runtime function's name and its first arguments. */
function addressed(node: Send, receiver: Code, context: Context): [suffix: string, args: (Code | string)[]] {
  const sender = senderOf(node, context);
  const message =
    typeof node.message === "string"
      ? quoted(node.message)
      : context.call("macroName", [expression(node.message.source, context)]);
  return sender
    ? ["From", [context.names.of(context.layout.homeOf(sender)), receiver, message]]
    : ["", [receiver, message]];
}

/** The member that the message reaches as a property, with the text of that property. */
function direct(
  node: Send,
  receiver: Code,
  assigns: boolean,
  context: Context,
): [MemberInfo, string] | undefined {
  const { program, callable, layout, names } = context;
  const fromInside = isToSelf(node, callable, program);
  const info = fromInside
    ? callable.root.member!.owner
    : is(receiver.type, Kind.OBJECT)
      ? receiver.type.info
      : undefined;
  const member =
    info && typeof node.message === "string"
      ? directMember(info, node.message, { fromInside, assigns }, program)
      : undefined;
  if (!member) return undefined;
  const isStatic = member.declaration.kind === "variable" && member.declaration.storage !== "instance";
  if (isStatic && !fromInside) return undefined;
  const holder = isStatic
    ? names.of(layout.homeOf(member.owner))
    : within(typed(receiver, context), Level.CALL);
  return [member, `${holder}.${layout.keyOf(member)}`];
}

function fitsSignature(method: Callable, { args = [] }: Send, context: Context): boolean {
  return (
    (args.length <= method.parameters.length || method.variadic) &&
    !spreadsOver(method.parameters.length, args, context)
  );
}

function superCall(node: Send, context: Context): Code | undefined {
  const { program, callable } = context;
  const parent = superclassOf(node, callable, program);
  if (!parent || callable.root.member!.owner.parents.length > 1 || typeof node.message !== "string")
    return undefined;
  const member = directMember(parent, node.message, { fromInside: true, assigns: false }, program);
  if (
    !member?.method ||
    member.accessor ||
    member.declaration.visibility === "hidden" ||
    !fitsSignature(member.method, node, context)
  )
    return undefined;
  const args = typedArguments(member.method, node.args ?? [], context);
  return resultOf(
    `super.${context.layout.keyOf(member)}(${listed(args)})`,
    member.method,
    context.typing.of(node),
    context,
  );
}

/** `Account():New( … )` of a class that has an Init and no New is the same as calling Init, if that returns the object. */
function initCall(node: Send, receiver: Code, context: Context): Code | undefined {
  const info = is(receiver.type, Kind.OBJECT) ? receiver.type.info : undefined;
  const isFresh = node.receiver && context.program.targets.get(node.receiver)?.kind === "class";
  if (
    !info ||
    !isFresh ||
    String(node.message).toUpperCase() !== "NEW" ||
    findMember(info, "NEW", context.program)
  )
    return undefined;
  if (info.family.some(({ parents }) => parents.some(({ kind }) => kind === "foreign"))) return undefined;
  if (!findMember(info, "INIT", context.program)) return node.args?.length ? undefined : receiver;
  return context.program.dialect === "xharbour"
    ? directCall({ ...node, message: "init" }, node, receiver, context)
    : undefined;
}

function directCall(node: Send, original: Send, receiver: Code, context: Context): Code | undefined {
  const type = context.typing.of(original);
  const [member, text] = direct(node, receiver, false, context) ?? [];
  if (!member) return undefined;
  const { method } = member;
  if (!method || member.accessor)
    return node.args?.length ? undefined : fromSlot(text!, context.typing.slotOf(method ?? member), type);
  return fitsSignature(method, node, context)
    ? resultOf(`${text}(${listed(typedArguments(method, node.args ?? [], context))})`, method, type, context)
    : undefined;
}

export function message(node: Send, context: Context): Code {
  const type = context.typing.of(node);
  const loop = context.program.positions.get(node);
  if (loop)
    return code(
      `${context.variableName(loop.element)}.${LOOP_MESSAGES[String(node.message).toUpperCase()]}`,
      Level.CALL,
      type,
      { loose: true },
    );
  const inherited = superCall(node, context);
  if (inherited) return inherited;
  const receiver = receiverOf(node, context);
  const plain =
    directCall(node, node, receiver, context) ??
    initCall(node, receiver, context) ??
    runtimeMessage(node, receiver, context);
  if (plain) return plain;
  const [suffix, args] = addressed(node, receiver, context);
  const waits = context.analysis.waiting.replaced.has(node);
  const sent = context.call(
    `send${waits ? "Steps" : ""}${suffix}`,
    [...args, ...dynamicArguments(node.args ?? [], context)],
    type,
    { loose: true },
  );
  return waits ? context.awaited(sent) : sent;
}

export function memberPlace(node: Send, context: Context): Place {
  const loop = context.program.positions.get(node);
  if (loop) return variablePlace(loop.element, context);
  const receiver = receiverOf(node, context);
  const parts = [node.receiver, node.message].filter(
    (part) => part !== undefined && typeof part !== "string",
  );
  const [member, text] = direct(node, receiver, true, context) ?? [];
  const dynamic = (): Place => {
    const [suffix, args] = addressed(node, receiver, context);
    const place = runtimePlace(context, parts, args, [`send${suffix}`, `setMember${suffix}`, "memberRef"]);
    return {
      ...place,
      reference: () => context.call("memberRef", suffix ? [...args.slice(1), args[0]] : args),
    };
  };
  if (!member) return runtimePlaceOf(node, receiver, dynamic, context) ?? dynamic();
  if (!member.method) {
    const slot = context.typing.slotOf(member);
    const steady = parts.every(({ kind }) => kind === "name");
    return assignable(
      text!,
      slot,
      () => (steady ? accessorRef(text!, slot, context) : dynamic().reference()),
      parts,
    );
  }
  const parameter = member.method.parameters.at(0);
  if (!parameter || parameter.receivesRef || member.method.parameters.length > 1) return dynamic();
  const write = (value: Code): Code => {
    const stored = into(value, context.typing.slotOf(parameter), context);
    if (member.accessor)
      return { ...stored, text: `${text} = ${within(stored, Level.ASSIGN)}`, level: Level.ASSIGN };
    return resultOf(
      `${text}(${listed([stored])})`,
      member.method!,
      context.typing.slotOf(member.method!).type,
      context,
    );
  };
  const read = (type: Code["type"]): Code => {
    const [reader, property] = direct(node, receiver, false, context) ?? [];
    return reader?.accessor
      ? fromSlot(property!, context.typing.slotOf(reader.method!), type)
      : dynamic().read(type);
  };
  return { parts, read, write, reference: () => dynamic().reference() };
}
