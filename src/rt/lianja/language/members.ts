// `value.member` and `value["member"]`, where no class declares the member.
import { lowerCase, upperCase } from "../../core/codepage.js";
import { wholeOr } from "../../core/coerce.js";
import { Hash } from "../../core/hash.js";
import { XObject } from "../../core/object.js";
import { type Argument, deref } from "../../core/ref.js";
import type { Value } from "../../core/value.js";
import { XError } from "../../errors/error.js";
import { send, setMember } from "../../objects/send.js";
import { invoke } from "../../symbols/callable.js";
import { keyFor, namedMembers, objectOf } from "./containers.js";
import { textOf, unpadded } from "./text.js";

/** An array grows by assignment to no more than this many elements. */
export const MAX_ELEMENTS = 50_000_000;

type Methods<Receiver> = Readonly<Record<string, (receiver: Receiver, ...args: Value[]) => Value>>;

/** Positions count from 0, as in JavaScript. */
const STRING_METHODS: Methods<string> = {
  LENGTH: (text) => text.length,
  LEN: (text) => text.length,
  SUBSTR: (text, start, count) =>
    text.slice(wholeOr(start, 0)).slice(0, Math.max(0, wholeOr(count, Infinity))),
  SUBSTRING: (text, start, end) => text.substring(wholeOr(start, 0), wholeOr(end, undefined)),
  LEFT: (text, count) => text.slice(0, Math.max(0, wholeOr(count, 0))),
  RIGHT: (text, count) => text.slice(Math.max(0, text.length - wholeOr(count, 0))),
  CHARAT: (text, position) => text.charAt(wholeOr(position, 0)),
  INDEXOF: (text, part, from) => text.indexOf(textOf(part), wholeOr(from, 0)),
  LASTINDEXOF: (text, part) => text.lastIndexOf(textOf(part)),
  CONTAINS: (text, part) => text.includes(textOf(part)),
  STARTSWITH: (text, part) => text.startsWith(textOf(part)),
  ENDSWITH: (text, part) => text.endsWith(textOf(part)),
  REPLACE: (text, part, other) => text.split(textOf(part)).join(textOf(other)),
  SPLIT: (text, separator = ",") => text.split(textOf(separator)),
  TRIM: (text) => text.replace(/^[ \t\r\n]+/, "").replace(/(?<![ \t\r\n])[ \t\r\n]+$/, ""),
  ALLTRIM: (text) => unpadded(text).replace(/^ +/, ""),
  LTRIM: (text) => text.replace(/^ +/, ""),
  RTRIM: unpadded,
  UPPER: upperCase,
  TOUPPER: upperCase,
  TOLOWER: lowerCase,
  TOUPPERCASE: upperCase,
  LOWER: lowerCase,
  TOLOWERCASE: lowerCase,
};

const ARRAY_METHODS: Methods<Value[]> = {
  LENGTH: (list) => list.length,
  COUNT: (list) => list.length,
  PUSH: (list, ...values) => list.push(...values),
  POP: (list) => list.pop(),
  JOIN: (list, separator = ",") => list.map(textOf).join(textOf(separator)),
};

/** Visual FoxPro's names for what an Error object holds. */
const ERROR_MEMBERS: Methods<XError> = {
  MESSAGE: (error) => error.description,
  ERRORNO: (error) => error.subCode,
  DETAILS: (error) => error.operation || error.fileName,
  USERVALUE: (error) => error.cargo,
};

function answer<Receiver>(
  methods: Methods<Receiver>,
  receiver: Receiver,
  message: string,
  args: Argument[],
): { value: Value } | undefined {
  return Object.hasOwn(methods, message)
    ? { value: methods[message](receiver, ...args.map(deref)) }
    : undefined;
}

/** Metadata has names such as `section.caption`, so `.section` is an object of what follows that dot. */
function dottedBelow(hash: Hash, name: string): { value: Value } | undefined {
  const pairs = [...hash].flatMap(([key, value]): [Value, Value][] =>
    textOf(key).toLowerCase().startsWith(`${name}.`) ? [[textOf(key).slice(name.length + 1), value]] : [],
  );
  return pairs.length > 0 ? { value: objectOf(pairs) } : undefined;
}

export function sendToValue(
  receiver: Value,
  message: string,
  args: Argument[],
): { value: Value } | undefined {
  if (typeof receiver === "string") return answer(STRING_METHODS, receiver, message, args);
  const assigns = message.startsWith("_") && args.length === 1;
  const members = namedMembers(receiver, assigns);
  const name = (assigns ? message.slice(1) : message).toLowerCase();
  const key = members && keyFor(members, name);
  if (members && assigns) {
    members.set(key ?? name, deref(args[0]));
    return { value: deref(args[0]) };
  }
  if (members && key !== undefined) {
    const value = members.get(key);
    if (args.length === 0) return { value };
    if (typeof value === "function") return { value: invoke(value, args) };
  }
  if (receiver instanceof Hash)
    return /^(?:COUNT|LENGTH)$/.test(message) ? { value: receiver.size } : dottedBelow(receiver, name);
  if (receiver instanceof XObject && message === "CLASS") return { value: send(receiver, "CLASSNAME") };
  if (receiver instanceof XError) return answer(ERROR_MEMBERS, receiver, message, args);
  return Array.isArray(receiver) ? answer(ARRAY_METHODS, receiver, message, args) : undefined;
}

export function element(container: Value, index: Value): { value: Value } | undefined {
  if (typeof index !== "string") return undefined;
  if (container instanceof XObject) return { value: send(container, index) };
  const members = namedMembers(container);
  return members?.has(index) ? { value: members.get(index) } : undefined;
}

/** Returns whether it has made the assignment. An array grows to take an element past its end. */
export function setElement(container: Value, index: Value, value: Value): boolean {
  if (typeof index === "string" && container instanceof XObject) {
    setMember(container, index, value);
    return true;
  }
  if (!Array.isArray(container)) return false;
  if (typeof index === "string") return namedMembers(container, true)?.set(index, value) !== undefined;
  const position = wholeOr(index, 0);
  while (container.length < position && position <= MAX_ELEMENTS) container.push(false);
  return false;
}
