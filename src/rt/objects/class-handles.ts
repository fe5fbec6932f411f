// The functions that know a class by its number.
import { XObject } from "../core/object.js";
import { type Argument, deref, Ref } from "../core/ref.js";
import type { Arg, Value } from "../core/value.js";
import { amend, amendMethod, type Answer, answerOf, reader, writer } from "./amendments.js";
import { nameOfClass, type ObjectClass } from "./describe.js";
import { sampleOf } from "./destructors.js";
import { classOf } from "./inherit.js";
import { lineageOf } from "./lineage.js";
import { runTimeClass } from "./run-time-class.js";
import { classWithHandle, handleOf } from "./send.js";
import { slotsOf } from "./slots.js";
import { tableOf } from "./table.js";

/** The kinds of message in hboo.ch that are not code. */
const Kind = { DATA: 1, CLASS_DATA: 2, VIRTUAL: 4 } as const;

/** The first values of the numbered variables of each class that `clsNew` made. */
const numbered = new WeakMap<ObjectClass, Map<string, Value>>();
const classData = new Map<string, Value>();

const typeOf = (handle: Value): ObjectClass | undefined => classWithHandle(Number(handle));
const slotKey = (handle: Value, index: number): string => `$${Number(handle)}$${index}`;

function sampleWith(handle: Value): XObject | undefined {
  const type = typeOf(handle);
  return type && sampleOf(type);
}

/** Makes a class with room for `count` instance variables, and returns its number. @xbase __clsNew __classNew */
export function clsNew(name: Arg<string>, count?: Arg<number>, parents?: Arg<Value[]>): number {
  const variables = new Map<string, Value>();
  const bases = Array.isArray(parents) ? parents.flatMap((each) => typeOf(each) ?? []) : [];
  const type = runTimeClass(String(name), bases, variables);
  numbered.set(type, variables);
  for (let i = 1; i <= Number(count); i++) variables.set(slotKey(handleOf(type), i), undefined);
  return handleOf(type);
}

/** A new object of a class. @xbase __clsInst __classInstance */
export function clsInst(handle: Arg<number>): XObject | undefined {
  const Type = typeOf(handle);
  return Type && new Type();
}

/** How many instance variables a class has. @xbase __cls_CntData */
export function clsCntData(handle: Arg<number>): number {
  const object = sampleWith(handle);
  return object ? slotsOf(object).length : 0;
}

function dataAnswer(handle: Value, index: number, assigns: boolean, initial: Value): Answer {
  const key = slotsOf(sampleWith(handle)!).at(index - 1) ?? slotKey(handle, index);
  if (initial !== undefined) numbered.get(typeOf(handle)!)?.set(key, initial);
  return assigns ? writer(key) : reader(key, initial);
}

function classDataAnswer(key: string, assigns: boolean, initial: Value): Answer {
  if (initial !== undefined) classData.set(key, initial);
  return assigns ? (_, args) => classData.set(key, deref(args[0])).get(key) : () => classData.get(key);
}

/**
 * Adds a message to a class: code, or the number of a variable, which a name that starts with `_` assigns.
 * @xbase __clsAddMsg __classAdd @trait sends amends
 */
export function clsAddMsg(
  handle: Arg<number>,
  name: Arg<string>,
  what: Value,
  kind?: Arg<number>,
  initial?: Value,
): void {
  const type = typeOf(handle);
  if (!type || typeof name !== "string") return;
  const [index, assigns] = [Number(what), name.startsWith("_")];
  switch (Number(kind)) {
    case Kind.DATA:
      return amend(type, name, dataAnswer(handle, index, assigns, initial), "variable");
    case Kind.CLASS_DATA:
      return amend(type, name, classDataAnswer(slotKey(handle, index), assigns, initial), "classVariable");
    case Kind.VIRTUAL:
      return amendMethod(type, name, () => undefined);
    default: {
      const answer = answerOf(what);
      if (answer) amendMethod(type, name, answer);
    }
  }
}

/** Replaces the code that answers a message. @xbase __clsModMsg @trait sends amends */
export function clsModMsg(handle: Arg<number>, name: Arg<string>, code: Value): void {
  if (classSel(handle).includes(String(name).toUpperCase())) clsAddMsg(handle, name, code);
}

/** Takes a message from a class. @xbase __clsDelMsg @trait sends amends */
export function clsDelMsg(handle: Arg<number>, name: Arg<string>): void {
  const type = typeOf(handle);
  if (type && typeof name === "string") amend(type, name);
}

/** The messages that a class declares or inherits. @xbase __classSel */
export function classSel(handle: Arg<number>): string[] {
  const object = sampleWith(handle);
  return object ? tableOf(object).names() : [];
}

/** The number of an object's class. @xbase __classH */
export function classH(object: Value): number {
  return object instanceof XObject ? handleOf(classOf(object)) : 0;
}

/** The name of a class. @xbase __className */
export function clsName(handle: Arg<number>): string {
  const type = typeOf(handle);
  return type ? nameOfClass(type) : "";
}

/** Whether a class is, or descends from, the one named. @xbase __clsParent */
export function clsParent(handle: Arg<number>, name: Arg<string>): boolean {
  const type = typeOf(handle);
  return type !== undefined && lineageOf(type).some((each) => nameOfClass(each) === name);
}

/** Whether the class that a variable is to hold has yet to be made. Threads never meet here. @xbase __clsLockDef */
export function clsLockDef(holder: Argument): boolean {
  return holder instanceof Ref && holder.value === undefined;
}

/** Stores the class that has been made since `clsLockDef`. @xbase __clsUnlockDef */
export function clsUnlockDef(holder: Argument, made: Value): void {
  if (holder instanceof Ref) holder.value ??= made;
}
