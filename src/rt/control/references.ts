import { dialect } from "../core/dialect.js";
import { Hash } from "../core/hash.js";
import { XObject } from "../core/object.js";
import { type Argument, Ref, refTo } from "../core/ref.js";
import type { Value } from "../core/value.js";
import { getField, setField } from "../db/api/access.js";
import { GenCode } from "../errors/codes.js";
import { fail } from "../errors/raise.js";
import type { ObjectClass } from "../objects/describe.js";
import { send, sendFrom, setMember, setMemberFrom } from "../objects/send.js";
import { at, setAt } from "../operators/index.js";

/** A reference that knows where its element is, for the `subscript` of a Get. */
export type ElementRef = Ref & { path?: { array: Value; indexes: Value[] } };

/** An element by reference: `@array[ index ]`, or `@array[ row, col ]`. */
export function elementRef(array: Value, ...indexes: Value[]): Ref {
  const container = indexes.slice(0, -1).reduce<Value>((outer, index) => at(outer, index), array);
  const index = indexes[indexes.length - 1];
  const element: ElementRef = refTo(
    () => at(container, index),
    (value) => setAt(container, index, value),
  );
  element.path = { array, indexes };
  return element;
}

/** A member by reference: `@object:name`. */
export function memberRef(object: Value, name: string, caller?: ObjectClass): Ref {
  if (dialect.xharbour && !(object instanceof XObject || object instanceof Hash))
    fail({
      genCode: GenCode.NOOBJECT,
      subCode: 1004,
      description: "Not object",
      operation: name.toUpperCase(),
    });
  return refTo(
    () => (caller ? sendFrom(caller, object, name) : send(object, name)),
    (value) => (caller ? setMemberFrom(caller, object, name, value) : setMember(object, name, value)),
  );
}

/** A field by reference, as GET edits it. */
export function fieldRef(name: string, alias?: Value): Ref {
  return refTo(
    () => getField(name, alias),
    (value) => setField(name, value, alias),
  );
}

/** `{ @name, … }` in xHarbour: an array some of whose elements are other variables. */
export function referringArray(...items: Argument[]): Value[] {
  const array = new Array<Value>(items.length);
  items.forEach((item, index) => {
    if (!(item instanceof Ref)) array[index] = item;
    else
      Object.defineProperty(array, index, {
        get: () => item.value,
        set: (value: Value) => void (item.value = value),
        enumerable: true,
        configurable: true,
      });
  });
  return array;
}
