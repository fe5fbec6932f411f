import { fieldScope } from "../core/fields.js";
import { type Ref, refTo } from "../core/ref.js";
import type { Arg, Block, Value } from "../core/value.js";
import { GenCode } from "../errors/codes.js";
import { argumentError, fail } from "../errors/raise.js";
import { asNumber, asNumeric, asString, asValue, type Check } from "../symbols/checks.js";
import { getMemvar, isOwnPrivate, isPublic, memvarExists, setMemvar, type Slot, slotOf } from "./store.js";

type Checks = Readonly<Record<string, Check<Value>>>;

/** Variables as properties, each of the type that its check lets through. */
export type Variables<C extends Checks> = { -readonly [Name in keyof C]: ReturnType<C[Name]> };

function accessors<C extends Checks>(
  checks: C,
  reader: (slot: Slot, check: Check<Value>) => () => Value,
): Variables<C> {
  const variables = {};
  for (const [name, check] of Object.entries(checks)) {
    const slot = slotOf(name);
    Object.defineProperty(variables, name, {
      get: reader(slot, check),
      // `write` does the same, but V8 seldom has room left to inline it into a long routine.
      set(value: Value) {
        if (slot.variable !== undefined) slot.variable.value = value;
        else slot.write(value);
      },
    });
  }
  // V8 turns the second object with an accessor of some name into a slow dictionary, unless it is a prototype.
  return Object.create(variables) as Variables<C>;
}

/** Undeclared names: each reads a field of the current work area if there is one, or else a PRIVATE or PUBLIC. */
export function undeclaredNames<C extends Checks>(checks: C): Variables<C> {
  return accessors(checks, readerOf);
}

/** The commonest checks are written out, since all the getters that come from one closure share its code. */
function readerOf(slot: Slot, check: Check<Value>): () => Value {
  if (check === asValue) return () => slot.read();
  if (check === asString) return () => asString(slot.read(), slot.name);
  if (check === asNumber) return () => asNumber(slot.read(), slot.name);
  if (check === asNumeric) return () => asNumeric(slot.read(), slot.name);
  return () => check(slot.read(), slot.name);
}

/** PRIVATE and PUBLIC variables whatever fields there are, as `M->name` reads them. */
export function memoryVariables<C extends Checks>(checks: C): Variables<C> {
  return accessors(checks, (slot, check) => () => check((slot.variable ?? slot.existing()).value, slot.name));
}

/** A PRIVATE or PUBLIC by reference: `@name`. */
export function memvarRef<T extends Value = Value>(name: string): Ref<T> {
  return slotOf(name).existing() as Ref<T>;
}

/** What GET edits for an undeclared name: the field if there is one, or else the variable. */
export function variableRef<T extends Value = Value>(name: string): Ref<T> {
  const slot = slotOf(name);
  return ((!fieldScope.current && slot.variable) || fieldOrVariable(slot)) as Ref<T>;
}

function fieldOrVariable(slot: Slot): Ref {
  const area = fieldScope.current;
  const position = area?.fieldPosition(slot.name) ?? 0;
  if (!area || position === 0) {
    // MENU TO and INPUT create their variable, so a missing one is an error only when it is read.
    const read = (): Value => slot.existing().value;
    return slot.variable ?? refTo(read, (value) => slot.write(value));
  }
  return refTo(
    () => area.getField(position),
    (value) => area.putField(position, value),
  );
}

/** The value of a PRIVATE or PUBLIC. @xbase __mvGet @trait macros */
export function mvGet(name: Arg<string>): Value {
  return typeof name === "string" ? getMemvar(name) : argumentError(3009, "", arguments);
}

/** The value of a PRIVATE or PUBLIC, or a default if there is none. @xbase __mvGetDef @trait macros */
export function mvGetDef(name: Arg<string>, fallback?: Value): Value {
  return typeof name === "string" && memvarExists(name) ? getMemvar(name) : fallback;
}

/** Assigns to a variable, making a PRIVATE if there is none. @xbase __mvPut @trait macros privates assigns */
export function mvPut(name: Arg<string>, value?: Value): Value {
  if (typeof name !== "string") fail({ genCode: GenCode.ARG, subCode: 3010, args: arguments });
  setMemvar(name, value);
  return value;
}

/** Whether a PRIVATE or PUBLIC exists. @xbase __mvExist @trait macros */
export function mvExist(name: Arg<string>): boolean {
  return typeof name === "string" && memvarExists(name);
}

const SCOPE = { error: -1, missing: -2, public: 1, callersPrivate: 2, ownPrivate: 4 };

/** Where a variable was declared, as an `HB_MV_` constant. @xbase __mvScope @trait macros privates */
export function mvScope(name: Arg<string>): number {
  if (typeof name !== "string") return SCOPE.error;
  const slot = slotOf(name);
  if (!slot.variable) return SCOPE.missing;
  if (isPublic(slot)) return SCOPE.public;
  return isOwnPrivate(slot) ? SCOPE.ownPrivate : SCOPE.callersPrivate;
}

/** A block that reads a variable, or assigns its argument to it. @xbase MemVarBlock @trait macros assigns */
export function memVarBlock(name: Arg<string>): Block | undefined {
  if (typeof name !== "string" || !memvarExists(name)) return undefined;
  return (value) => {
    if (value !== undefined) setMemvar(name, value);
    return getMemvar(name);
  };
}

/** A string literal with each `&name` or `&name.` replaced, where that variable holds a string. */
export function expandText(text: string): string {
  return text.replace(/&([A-Za-z_]\w*)\.?/g, (whole, name: string) => {
    const value = slotOf(name).variable?.value;
    return typeof value === "string" ? value : whole;
  });
}
