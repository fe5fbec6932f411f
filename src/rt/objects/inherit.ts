import { XObject } from "../core/object.js";
import type { Value } from "../core/value.js";
import type { ObjectClass } from "./describe.js";
import { undestroyed } from "./destructors.js";
import { byPrecedence, junctions, lineageOf } from "./lineage.js";
import { cloneValue } from "./slots.js";

type Instances<Classes> = Classes extends [ObjectClass<infer First>, ...infer Rest]
  ? First & Instances<Rest>
  : XObject;

/** A base class that takes its parents' members when the first object is made. */
function junction(parents: () => readonly ObjectClass[]): ObjectClass {
  let ranked: readonly ObjectClass[] | undefined;
  const link = (): readonly ObjectClass[] => {
    const order = byPrecedence(parents());
    // `instanceof` and `super` follow one chain: that of the first parent.
    Object.setPrototypeOf(Junction.prototype, parents()[0].prototype as object);
    if (order.length === 1) return order;
    for (const ancestor of new Set(order.flatMap(lineageOf))) {
      const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(ancestor.prototype);
      Object.defineProperties(Junction.prototype, members);
    }
    return order;
  };
  class Junction extends XObject {
    constructor() {
      super();
      for (const Parent of (ranked ??= link())) {
        const part = new Parent();
        Object.assign(this, part);
        if (undestroyed.delete(part)) undestroyed.add(this);
      }
    }
  }
  junctions.set(Junction, parents);
  return Junction;
}

/**
 * The base for a class with several parents, or with one whose module imports this one:
 * `class Amphibian extends inherit(() => [Ship, Car])`.
 */
export function inherit<Parents extends ObjectClass[]>(
  parents: () => [...Parents],
): ObjectClass<Instances<Parents>> {
  return junction(parents) as ObjectClass<Instances<Parents>>;
}

/** A base class whose members the subclass reaches by `send`, and may override with any signature. */
export function untyped(parent: ObjectClass): ObjectClass {
  return parent;
}

/** The class behind a parent that only a function yields, by one of its objects. */
export function classOf(object: Value): ObjectClass {
  return object instanceof XObject ? (object.constructor as ObjectClass) : XObject;
}

const initialValues = new WeakMap<ObjectClass, Map<string, Value>>();

/** An INIT value: worked out for a class's first object, and copied for each. */
export function initialValue<T extends Value>(type: ObjectClass, member: string, compute: () => T): T {
  let values = initialValues.get(type);
  if (!values) initialValues.set(type, (values = new Map()));
  if (!values.has(member)) values.set(member, compute());
  return cloneValue(values.get(member)) as T;
}
