// An object is a hash that ignores case. Arrays and instances may be given named members besides their own.
import { Hash } from "../../core/hash.js";
import { XObject } from "../../core/object.js";
import type { Value } from "../../core/value.js";
import { slotsOf } from "../../objects/slots.js";

const added = new WeakMap<object, Hash>();

export function objectOf(pairs: Iterable<readonly [Value, Value]> = []): Hash {
  const hash = new Hash();
  hash.caseMatch = false;
  for (const [key, value] of pairs) hash.set(key, value);
  return hash;
}

/** Where a value keeps the members that assignment adds; `create` makes that place. */
export function namedMembers(value: Value, create = false): Hash | undefined {
  if (value instanceof Hash) return value;
  if (!Array.isArray(value) && !(value instanceof XObject)) return undefined;
  if (create && !added.has(value)) added.set(value, objectOf());
  return added.get(value);
}

/** The key that a name spells in any case. */
export function keyFor(hash: Hash, name: string): string | undefined {
  if (hash.has(name)) return name;
  if (!hash.caseMatch) return undefined;
  const wanted = name.toUpperCase();
  return hash.keys().find((key): key is string => typeof key === "string" && key.toUpperCase() === wanted);
}

/** The keys and values of an array, object or instance; nothing for any other value. */
export function pairsOf(value: Value): [Value, Value][] | undefined {
  if (value instanceof Hash) return [...value];
  const named = [...(namedMembers(value) ?? [])];
  if (Array.isArray(value))
    return [...Array.from(value, (each, i): [Value, Value] => [i + 1, each]), ...named];
  if (!(value instanceof XObject)) return undefined;
  const own = slotsOf(value).map((name): [Value, Value] => [
    name.toLowerCase(),
    Reflect.get(value, name) as Value,
  ]);
  return [...own, ...named];
}

/** The arrays of rows that DIMENSION and INTO ARRAY make, whose cells are also counted in one run. */
export const grids = new WeakSet<Value[]>();
