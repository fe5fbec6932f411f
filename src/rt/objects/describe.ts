import { XObject } from "../core/object.js";
import type { Argument } from "../core/ref.js";
import type { Check } from "../symbols/checks.js";

export type ObjectClass<T extends XObject = XObject> = new () => T;

/** What xBase knows of a class and ECMAScript does not. Members are named as in TypeScript. */
export interface ClassTraits {
  /** The xBase name, where it is not the class's own in upper case. */
  name?: string;
  hidden?: readonly string[];
  protected?: readonly string[];
  readonly?: readonly string[];
  /** Static fields of which each subclass has its own copy. */
  classVariables?: readonly string[];
  /** Static fields that subclasses share. */
  sharedVariables?: readonly string[];
  /** Further messages, each with the member that answers it. */
  messages?: Readonly<Record<string, string>>;
  /** Operators, as xBase spells them, each with its method. */
  operators?: Readonly<Record<string, string>>;
  /** The method that takes unknown messages. */
  errorHandler?: string;
  /** The method that runs when the program ends, for each object given to `destroyAtExit`. */
  destructor?: string;
  /** The members that HBPersistent saves. */
  persistent?: readonly string[];
  /** The method that xHarbour runs when the class function is called with arguments. */
  constructorMethod?: string;
  /** Instance variables declared `AS` a type, each with its ValType letter. Harbour enforces it. */
  types?: Readonly<Record<string, string>>;
  /** Methods that take references or typed values, each with the checks of its arguments. */
  parameters?: Readonly<Record<string, readonly Check<Argument>[]>>;
  /** Methods that are generators, because they may wait for another thread. */
  waiting?: readonly string[];
  /** Set on classes of the runtime that report unknown messages as values of a basic type do. */
  native?: boolean;
}

const traits = new WeakMap<ObjectClass, ClassTraits>();

/** Counts changes to any class, so that message tables built before one are built again. */
export const classChanges = { count: 0 };

/** Tells the runtime what a class declares beyond its members: `static { describeClass(this, …); }`. */
export function describeClass(type: ObjectClass, description: ClassTraits): void {
  traits.set(type, { ...traits.get(type), ...description });
}

export function traitsOf(type: ObjectClass): ClassTraits {
  return traits.get(type) ?? {};
}

export function nameOfClass(type: ObjectClass): string {
  return type === XObject ? "HBOBJECT" : (traitsOf(type).name ?? type.name).toUpperCase();
}
