// Adding, changing and deleting the members of an object's class.
import { XObject } from "../core/object.js";
import type { Pointer } from "../core/pointer.js";
import type { Arg, Block, Value } from "../core/value.js";
import { argumentError } from "../errors/raise.js";
import { amend, amendMethod, answerOf, reader, writer } from "./amendments.js";
import { classOf } from "./inherit.js";
import { objHasData, objHasMethod } from "./reflection.js";
import { respondsTo } from "./send.js";

/** Gives a class a method, unless it answers that message. @xbase __objAddMethod __objAddInline @trait sends amends */
export function objAddMethod(object: Arg<XObject>, name: Arg<string>, code: Arg<Block | Pointer>): Value {
  const answer = answerOf(code);
  if (!(object instanceof XObject) || typeof name !== "string" || !answer)
    return argumentError(3101, "__OBJADDMETHOD");
  if (!respondsTo(object, name)) amendMethod(classOf(object), name, answer);
  return object;
}

/** Replaces a method of an object's class. @xbase __objModMethod __objModInline @trait sends amends */
export function objModMethod(object: Arg<XObject>, name: Arg<string>, code: Arg<Block | Pointer>): Value {
  const answer = answerOf(code);
  if (!(object instanceof XObject) || typeof name !== "string" || !answer)
    return argumentError(3101, "__OBJMODMETHOD");
  if (objHasMethod(object, name)) amendMethod(classOf(object), name, answer);
  return object;
}

/** Adds a method to an object's class, or replaces it. @xbase __objSetMethod @trait sends amends */
export function objSetMethod(object: Arg<XObject>, name: Arg<string>, code: Arg<Block | Pointer>): Value {
  return objModMethod(objAddMethod(object, name, code), name, code);
}

/** Takes a method from an object's class. @xbase __objDelMethod __objDelInline @trait sends amends */
export function objDelMethod(object: Arg<XObject>, name: Arg<string>): Value {
  if (!(object instanceof XObject) || typeof name !== "string") return argumentError(3101, "__OBJDELMETHOD");
  if (objHasMethod(object, name)) amend(classOf(object), name);
  return object;
}

/** Gives an object's class an instance variable. @xbase __objAddData @trait sends amends */
export function objAddData(object: Arg<XObject>, name: Arg<string>): Value {
  if (!(object instanceof XObject) || typeof name !== "string") return argumentError(3101, "__OBJADDDATA");
  if (respondsTo(object, name) || respondsTo(object, `_${name}`)) return object;
  const key = name.toUpperCase();
  amend(classOf(object), key, reader(key, undefined), "variable");
  amend(classOf(object), `_${key}`, writer(key), "variable");
  writer(key)(object, []);
  return object;
}

/** Takes an instance variable from an object's class. @xbase __objDelData @trait sends amends */
export function objDelData(object: Arg<XObject>, name: Arg<string>): Value {
  if (!(object instanceof XObject) || typeof name !== "string") return argumentError(3101, "__OBJDELDATA");
  if (objHasData(object, name)) for (const message of [name, `_${name}`]) amend(classOf(object), message);
  return object;
}
