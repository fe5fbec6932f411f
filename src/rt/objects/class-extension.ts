// ENABLE TYPE CLASS, ASSOCIATE CLASS, EXTEND CLASS and OVERRIDE METHOD.
import type { XObject } from "../core/object.js";
import type { Pointer } from "../core/pointer.js";
import type { Arg, Block, Value } from "../core/value.js";
import { displayText } from "../lib/strings/display.js";
import { callFunction } from "../symbols/functions.js";
import { amend } from "./amendments.js";
import { basicClassName } from "./basic-values.js";
import { objAddData, objSetMethod } from "./class-editing.js";
import { runTimeClass } from "./run-time-class.js";
import { ownTypeClasses, typeSamples } from "./type-classes.js";

const TYPES = "ARRAY BLOCK CHARACTER DATE HASH LOGICAL NIL NUMERIC POINTER SYMBOL TIMESTAMP".split(" ");

function asString(value: Value): string {
  const text = displayText(value);
  return basicClassName(value) === "NUMERIC" ? text.trimStart() : text;
}

function objectOfType(name: string): XObject {
  if (!ownTypeClasses.has(name)) {
    ownTypeClasses.set(name, runTimeClass(name, [], new Map()));
    amend(ownTypeClasses.get(name)!, "AsString", asString);
  }
  return new (ownTypeClasses.get(name)!)();
}

function sampleOf(written: Value): Value {
  const name = String(written).toUpperCase();
  if (!TYPES.includes(name)) return callFunction(name);
  if (!typeSamples.has(name)) typeSamples.set(name, objectOfType(name));
  return typeSamples.get(name);
}

/** An object of the class of strings, to inherit from. @xbase Character */
export function characterClass(): XObject {
  return objectOfType("CHARACTER");
}

/** An object of the class of numbers, to inherit from. @xbase Numeric */
export function numericClass(): XObject {
  return objectOfType("NUMERIC");
}

/** An object of the class of logical values, to inherit from. @xbase Logical */
export function logicalClass(): XObject {
  return objectOfType("LOGICAL");
}

/** ENABLE TYPE CLASS: lets the values of the named types, or of `ALL`, answer `:AsString()`. @trait sends amends */
export function enableTypeClasses(...types: Arg<string>[]): void {
  const names = types.map((type) => String(type).toUpperCase());
  for (const name of TYPES) if (names.includes(name) || names.includes("ALL")) sampleOf(name);
}

/** ASSOCIATE CLASS: an object's class answers the messages sent to values of a type. @trait sends amends */
export function associateClass(object: Arg<XObject>, type: Arg<string>): void {
  typeSamples.set(String(type).toUpperCase(), object as XObject);
}

/** EXTEND CLASS and OVERRIDE METHOD: gives a class or a type a method or, without code, a variable. @trait sends amends calls */
export function extendClass(className: Arg<string>, message: Arg<string>, code?: Arg<Block | Pointer>): void {
  if (code === undefined) objAddData(sampleOf(className), message);
  else objSetMethod(sampleOf(className), message, code);
}
