import { dialect } from "../core/dialect.js";
import { Hash } from "../core/hash.js";
import { XObject } from "../core/object.js";
import { loadPart } from "../core/parts.js";
import { type Argument, deref, Ref, ref, refTo } from "../core/ref.js";
import type { Value } from "../core/value.js";
import { GenCode } from "../errors/codes.js";
import { fail } from "../errors/raise.js";
import { slotOf } from "../memvars/store.js";
import { type Members, slotsOf } from "../objects/slots.js";
import { typeSamples } from "../objects/type-classes.js";
import { gt, lt } from "../operators/index.js";
import type { Pass } from "./overloaded-loops.js";

/** Whether a FOR goes on, when the sign of its step is known only as it runs. */
export function withinLimit(counter: Value, limit: Value, step: Value): boolean {
  return !(lt(step, 0) ? lt(counter, limit) : gt(counter, limit));
}

/** What FOR EACH can walk, counted from 0. */
interface Walkable {
  size(): number;
  get(index: number): Value;
  set(index: number, value: Value): unknown;
}

function walkable(source: Argument): Walkable {
  const whole = deref(source);
  if (Array.isArray(whole))
    return { size: () => whole.length, get: (i) => whole[i], set: (i, value) => (whole[i] = value) };
  if (whole instanceof Hash && whole.associative)
    return {
      size: () => whole.size,
      get: (i) => whole.get(whole.insertedKeyAt(i)),
      set: (i, value) => whole.set(whole.insertedKeyAt(i), value),
    };
  if (whole instanceof Hash)
    return {
      size: () => whole.size,
      get: (i) => whole.valueAt(i),
      set: (i, value) => whole.setValueAt(i, value),
    };
  if (whole instanceof XObject) {
    const [keys, members] = [slotsOf(whole), whole as unknown as Members];
    return {
      size: () => keys.length,
      get: (i) => members[keys[i]],
      set: (i, value) => (members[keys[i]] = value),
    };
  }
  if (typeof whole !== "string") {
    const [subCode, args] = dialect.xharbour ? [1602, [whole, undefined]] : [1068, [whole]];
    return fail({ genCode: GenCode.ARG, subCode, operation: "array access", args });
  }
  const characters: Value[] = whole.split("");
  const set = (i: number, value: Value): void => {
    characters[i] = value;
    if (source instanceof Ref && typeof value === "string" && value.length === 1) {
      const text = source.value as string;
      source.value = text.slice(0, i) + value + text.slice(i + 1);
    }
  };
  return { size: () => characters.length, get: (i) => characters[i], set };
}

/** The variable of a FOR EACH: the element itself, with its place. */
export interface Enumerator extends Ref {
  /** Counted from 1. */
  readonly index: number;
  readonly key: Value;
  readonly base: Value;
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

function enumeratorAt(source: Argument, walk: Walkable, i: number): Enumerator {
  const base = deref(source);
  const element = refTo(
    () => walk.get(i),
    (value) => walk.set(i, value),
  );
  const key = base instanceof Hash ? base.keyAt(i) : undefined;
  return Object.assign(element, { index: i + 1, key, base, isFirst: i === 0, isLast: i === walk.size() - 1 });
}

let innermostIndex = 0;

/** The place of the innermost running FOR EACH, for code that it calls. @xbase HB_EnumIndex */
export function hbEnumIndex(): number {
  return innermostIndex;
}

function* walkOver(
  source: Argument,
  walk: Walkable,
  descending: boolean,
): Generator<Enumerator, void, undefined> {
  for (let i = descending ? walk.size() - 1 : 0; i >= 0 && i < walk.size();) {
    yield enumeratorAt(source, walk, i);
    i = descending ? Math.min(i - 1, walk.size() - 1) : i + 1;
  }
}

function* steered(base: Value, passes: Iterable<Pass>): Generator<Enumerator, void, undefined> {
  let isFirst = true;
  for (const { index, value } of passes) {
    yield Object.assign(ref(value), { index, key: undefined, base, isFirst, isLast: false });
    isFirst = false;
  }
}

const mayBeOverloaded = (source: Value): boolean => source instanceof XObject || typeSamples.size > 0;

function enumeratorsOf(source: Argument, descending: boolean): Generator<Enumerator, void, undefined> {
  const whole = deref(source);
  const own = mayBeOverloaded(whole)
    ? loadPart<typeof import("./overloaded-loops.js")>("control/overloaded-loops").startOverloaded(
        whole,
        descending,
      )
    : undefined;
  if (own && !("base" in own)) return steered(whole, own);
  const base = own ? own.base : source;
  return walkOver(base, walkable(base), descending);
}

/** FOR EACH over several sources at once, which ends with the shortest. */
export function* enumerateAll(
  sources: Argument[],
  descending = false,
): Generator<Enumerator[], void, undefined> {
  const walks = sources.map((source) => enumeratorsOf(source, descending));
  const outer = innermostIndex;
  try {
    for (;;) {
      const pass: Enumerator[] = [];
      for (const walk of walks) {
        const next = walk.next();
        if (next.done) return;
        pass.push(next.value);
      }
      innermostIndex = pass[0].index;
      yield pass;
    }
  } finally {
    innermostIndex = outer;
    for (const walk of walks) walk.return();
  }
}

/** FOR EACH whose body assigns to the variable, or asks for its place. */
export function* enumerate(source: Argument, descending = false): Generator<Enumerator, void, undefined> {
  const outer = innermostIndex;
  try {
    for (const each of enumeratorsOf(source, descending)) {
      innermostIndex = each.index;
      yield each;
    }
  } finally {
    innermostIndex = outer;
  }
}

function* valuesOf(enumerators: Iterable<Enumerator>): Generator<Value> {
  for (const { value } of enumerators) yield value;
}

/** FOR EACH whose body only reads the variable. */
export function each(source: Value): Iterable<Value> {
  if (Array.isArray(source)) return source;
  if (mayBeOverloaded(source)) return valuesOf(enumeratorsOf(source, false));
  const walk = walkable(source);
  return (function* () {
    for (let i = 0; i < walk.size(); i++) yield walk.get(i);
  })();
}

/** Makes a PRIVATE or PUBLIC stand for the element in one pass of a FOR EACH. */
export function bindMemvar(name: string, element: Ref): Disposable {
  const slot = slotOf(name);
  if (!slot.variable) slot.write(undefined);
  const outer = slot.existing();
  slot.variable = element;
  return {
    [Symbol.dispose]() {
      slot.variable = outer;
      if (dialect.xharbour) outer.value = undefined;
    },
  };
}
