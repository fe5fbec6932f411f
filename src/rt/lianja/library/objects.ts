import { textOr, wholeOr } from "../../core/coerce.js";
import { Hash } from "../../core/hash.js";
import { XObject } from "../../core/object.js";
import type { Argument } from "../../core/ref.js";
import type { Arg, Value } from "../../core/value.js";
import { argumentError } from "../../errors/raise.js";
import { len, valType } from "../../lib/strings/types.js";
import { respondsTo, send, setMember } from "../../objects/send.js";
import { at, setAt } from "../../operators/indexing.js";
import { exactEq } from "../../operators/comparison.js";
import { findFunction } from "../../symbols/functions.js";
import { refuse } from "../errors.js";
import { grids, keyFor, namedMembers, objectOf, pairsOf } from "../language/containers.js";
import { MAX_ELEMENTS } from "../language/members.js";

/** An empty object, to which assignment adds members. @xbase lianja:object */
export function newObject(): Value {
  return objectOf();
}

/** An array of its arguments, which grows as it is assigned to. @xbase lianja:array */
export function dynamicArray(...values: Value[]): Value {
  return values;
}

/** An instance of a class, after its `init` has had the arguments. @xbase lianja:createObject lianja:newObject @trait calls sends */
export function createObject(name: Arg<string>, ...args: Argument[]): Value {
  const wanted = textOr(name, "");
  if (/^(?:object|empty|custom)$/i.test(wanted)) return objectOf();
  const instance = findFunction(wanted)?.() as Value;
  if (!(instance instanceof XObject)) return refuse("program", "There is no such class", wanted);
  send(instance, "INIT", ...args);
  return instance;
}

/** Gives an object a member. @xbase lianja:addProperty @trait sends */
export function addProperty(object: Value, name: Arg<string>, value: Value = false): boolean {
  setMember(object, textOr(name, ""), value);
  return true;
}

/** Takes away a member that assignment added; whether there was one. @xbase lianja:removeProperty */
export function removeProperty(object: Value, name: Arg<string>): boolean {
  const members = namedMembers(object);
  const key = members && keyFor(members, textOr(name, ""));
  return key !== undefined && members!.delete(key);
}

/** Whether an array has an element, or an object a member. @xbase lianja:property_exists */
export function hasMember(container: Value, key: Value): boolean {
  if (typeof key !== "string") {
    if (container instanceof Hash) return container.has(key);
    return Array.isArray(container) && wholeOr(key, 0) >= 1 && wholeOr(key, 0) <= container.length;
  }
  const members = namedMembers(container);
  return (
    (members && keyFor(members, key)) !== undefined ||
    (container instanceof XObject && respondsTo(container, key))
  );
}

/** With 5, whether an object has a member. @xbase lianja:pemStatus */
export function pemStatus(object: Value, name: Arg<string>, question: Arg<number>): boolean {
  return wholeOr(question, 0) === 5
    ? hasMember(object, name)
    : refuse("argument", "Only 5 can be asked", "PEMSTATUS");
}

/** Whether an array or object has a key. @xbase lianja:array_key_exists */
export function arrayKeyExists(key: Value, container: Value): boolean {
  return hasMember(container, key);
}

/** `list[] = value`. */
export function appendElement(list: Value, value: Value): void {
  if (Array.isArray(list)) list.push(value);
  else if (list instanceof Hash) list.set(list.size + 1, value);
  else argumentError(1123, "[]", arguments);
}

/** DIMENSION: an array of `.F.`, or the existing one at its new size. */
export function dimension(existing: Value, ...sizes: Arg<number>[]): Value {
  const [size = 0, ...inner] = sizes.map((each) => wholeOr(each, -1));
  if (
    [size, ...inner].some((each) => each < 0) ||
    inner.reduce((all, each) => all * each, size) > MAX_ELEMENTS
  )
    return refuse("argument", `An array has from 0 to ${MAX_ELEMENTS} elements`, "DIMENSION");
  const list = Array.isArray(existing) ? existing : [];
  const kept = list.length;
  list.length = size;
  for (let i = 0; i < size; i++) {
    if (inner.length > 0) list[i] = dimension(list[i], ...inner);
    else if (i >= kept) list[i] = false;
  }
  if (inner.length > 0) grids.add(list);
  else grids.delete(list);
  return list;
}

/** `result[n]`: with one subscript, the cells of INTO ARRAY are counted row by row. */
export function cellAt(array: Value, position: Value): Value {
  const columns = Array.isArray(array) && grids.has(array) ? aLen(array, 2) : 0;
  const offset = wholeOr(position, 0) - 1;
  if (columns === 0 || offset < 0) return at(array, position);
  return at(at(array, Math.floor(offset / columns) + 1), (offset % columns) + 1);
}

/** `array( key => value, … )` and `object( key => value, … )`. */
export function withMembers(container: Value, members: Arg<Hash>): Value {
  for (const [key, value] of pairsOf(members) ?? []) setAt(container, key, value);
  return container;
}

/** The lines of a text without their outer blanks if `flags` is odd, split at line ends or at `separator`. */
export function linesOfText(text: Arg<string>, flags?: Value, separator?: Arg<string>): Value {
  const lines = textOr(text, "").split(textOr(separator, textOr(flags, undefined)) ?? /\r\n?|\n/);
  if (lines.length > 1 && lines.at(-1) === "") lines.pop();
  return flags === true || wholeOr(flags, 0) % 2 === 1 ? lines.map((line) => line.trim()) : lines;
}

/** The key and value of each member, for FOREACH. */
export function membersOf(container: Value): Value[] {
  return pairsOf(container) ?? argumentError(1068, "FOREACH", arguments);
}

/** The values of an array or object. @xbase lianja:array_values */
export function valuesOf(container: Value): Value[] {
  return pairsOf(container)?.map(([, value]) => value) ?? argumentError(1068, "FOREACH", arguments);
}

/** The keys of an array or object. @xbase lianja:array_keys */
export function keysOf(container: Value): Value[] {
  return pairsOf(container)?.map(([key]) => key) ?? argumentError(1068, "ARRAY_KEYS", arguments);
}

/** The number of elements; with 1 the rows, and with 2 the columns. @xbase lianja:aLen lianja:count */
export function aLen(container: Value, what?: Arg<number>): number {
  if (!Array.isArray(container)) return pairsOf(container)?.length ?? len(container);
  const [first] = container;
  const columns = Array.isArray(first) ? first.length : 0;
  if (wholeOr(what, 0) === 2) return columns;
  if (wholeOr(what, 0) === 0 && grids.has(container)) return container.length * columns;
  return container.length + (namedMembers(container)?.size ?? 0);
}

/** Whether an array or object holds a value. @xbase lianja:in_array */
export function inArray(value: Value, container: Value): boolean {
  return valuesOf(container).some((each) => valType(each) === valType(value) && exactEq(each, value));
}

/** Whether a value is an object. @xbase lianja:is_object */
export function isScriptObject(value?: Value): boolean {
  return value instanceof Hash || value instanceof XObject;
}

/** Whether a value is an array. @xbase lianja:is_array */
export function isScriptArray(value?: Value): boolean {
  return Array.isArray(value);
}
