import type { Expression, Send } from "../../syntax/expression.js";
import { descendants, findMember, hasForeignKin } from "../resolve/classes.js";
import type { Callable, MemberInfo } from "../resolve/model.js";
import { passArguments, passAway } from "./calls.js";
import { evaluate, sink } from "./expressions.js";
import { superclassOf } from "./members.js";
import { runtimeMember, runtimeResult } from "./runtime-classes.js";
import type { Demand } from "./slot.js";
import type { Inference } from "./state.js";
import {
  ANY,
  BOOLEAN,
  INTEGER,
  is,
  Kind,
  NIL,
  NOTHING,
  objectOf,
  STRING,
  type Type,
  withoutNil,
} from "./types.js";

/** The members that may answer a message. Unless `complete`, something out of sight may answer too. */
interface Answerers {
  readonly members: readonly MemberInfo[];
  readonly complete: boolean;
}

function receiverType(node: Send, state: Inference): Type {
  const type = node.receiver ? evaluate(node.receiver, true, state) : (state.subjects.at(-1) ?? ANY);
  const parent = superclassOf(node, state.callable, state.program);
  return parent ? objectOf(parent) : withoutNil(type);
}

/** The first of `messages` that a class has is the one that answers. */
function answerers(receiver: Type, messages: readonly string[], { program }: Inference): Answerers {
  const info = is(receiver, Kind.OBJECT) ? receiver.info : undefined;
  if (!info)
    return { members: messages.flatMap((each) => program.membersByMessage.get(each) ?? []), complete: false };
  const found = [info, ...descendants(info)].map((each) =>
    messages.map((message) => findMember(each, message, program)).find(Boolean),
  );
  return {
    members: [...new Set(found.filter((member) => member !== undefined))],
    complete: found.every(Boolean),
  };
}

const methodsOf = (members: readonly MemberInfo[]): Callable[] =>
  members.flatMap(({ method }) => method ?? []);

function resultOf({ members, complete }: Answerers, demand: Demand, state: Inference): Type {
  const types = members.map((member) =>
    state.read(state.typing.slotOf(member.method ?? member), complete ? demand : true),
  );
  return types.reduce((a, b) => state.solver.join(a, b), complete ? NOTHING : ANY);
}

const UNIVERSAL: Readonly<Record<string, Type>> = {
  CLASSNAME: STRING,
  ISDERIVEDFROM: BOOLEAN,
  ISKINDOF: BOOLEAN,
};
const LOOP_TYPES: Readonly<Record<string, Type>> = {
  __ENUMINDEX: INTEGER,
  __ENUMISFIRST: BOOLEAN,
  __ENUMISLAST: BOOLEAN,
};

/** `:New()` where no class in question has one: it runs Init, and Harbour returns the object whatever Init does. */
function defaultNew(receiver: Type, args: readonly Expression[], state: Inference): Type {
  const init = answerers(receiver, ["INIT"], state);
  passArguments(args, methodsOf(init.members), state, !init.complete && init.members.length > 0);
  if (state.program.dialect !== "xharbour" || init.members.length === 0) return receiver;
  return state.solver.join(
    resultOf({ ...init, complete: true }, true, state),
    init.complete ? NOTHING : receiver,
  );
}

export function messageType(node: Send, demand: Demand, state: Inference): Type {
  const { args = [], message } = node;
  const receiver = receiverType(node, state);
  if (typeof message !== "string") {
    for (const part of [message, ...args]) passAway(part, state);
    return ANY;
  }
  const name = message.toUpperCase();
  if (state.program.positions.has(node)) return LOOP_TYPES[name] ?? ANY;
  if (receiver.kinds === 0) return NOTHING;
  const native = runtimeMember(receiver, name, state.program);
  if (native) {
    for (const arg of args) passAway(arg, state);
    return runtimeResult(native, receiver.runtime!, state.program);
  }
  const found = answerers(receiver, [name], state);
  const isOurs = is(receiver, Kind.OBJECT) && receiver.info !== undefined && !hasForeignKin(receiver.info);
  if (name === "NEW" && isOurs && found.members.length === 0) return defaultNew(receiver, args, state);
  const members =
    name === "NEW" && !found.complete
      ? [...found.members, ...answerers(receiver, ["INIT"], state).members]
      : found.members;
  // A getter that is given an argument hands it to its setter.
  const setters =
    args.length > 0
      ? answerers(receiver, [`_${name}`], state).members.filter(({ accessor }) => accessor)
      : [];
  const plain = members.length === 0 && Object.hasOwn(UNIVERSAL, name) ? UNIVERSAL[name] : undefined;
  passArguments(args, methodsOf([...members, ...setters]), state, !found.complete);
  if (!found.complete) state.solver.escape(receiver);
  // `o:_name( value )` is an assignment spelled as a message.
  if (name.startsWith("_"))
    for (const member of state.program.membersByMessage.get(name.slice(1)) ?? [])
      if (!member.method) state.expose(state.typing.slotOf(member));
  return plain ?? resultOf({ members, complete: found.complete }, demand, state);
}

/** `object:name := value`. Its own value is whatever an ASSIGN returns. */
export function assignMember(node: Send, type: Type, state: Inference): Type {
  const { solver, typing, program } = state;
  const receiver = receiverType(node, state);
  if (typeof node.message !== "string") sink(node.message, state);
  if (receiver.kinds === 0) return NOTHING;
  const name =
    typeof node.message === "string" && !program.positions.has(node) ? node.message.toUpperCase() : "";
  const { members, complete } = answerers(receiver, [`_${name}`, name], state);
  if (!complete) solver.escape(type);
  for (const member of members) {
    const { method } = member;
    if (!method) solver.flow(typing.slotOf(member), type);
    method?.parameters.forEach((parameter, index) =>
      solver.flow(typing.slotOf(parameter), index === 0 ? type : NIL),
    );
    if (method && (method.variadic || method.countsArguments)) solver.escape(type);
  }
  const called = members.filter(({ method, accessor }) => method && !accessor);
  if (called.length === 0 && (complete || !state.errorHandlers)) return type;
  solver.escape(type);
  return resultOf({ members: called, complete: false }, true, state);
}
