import type { Position } from "../../syntax/token.js";
import { lineage } from "../resolve/classes.js";
import type { Callable, ClassInfo, Program } from "../resolve/model.js";
import { type Demand, Slot } from "./slot.js";
import { ANY, countKinds, isAny, Kind, may, type Type, typeWith, withFormat } from "./types.js";

/** A union of more kinds than this, NIL aside, says no more than `Value` does. */
const MAX_KINDS = 3;

const same = (a: Type, b: Type): boolean =>
  a.kinds === b.kinds &&
  a.formatted === b.formatted &&
  a.bits === b.bits &&
  a.info === b.info &&
  a.runtime === b.runtime &&
  a.element?.root === b.element?.root;

/** Lets types flow into slots until nothing changes. Types only grow, so it ends. */
export class Solver {
  /** The routine being gone through. */
  current: Callable | undefined;
  /** Where the statement in hand stands. */
  at: Position | undefined;
  /** The routines to go through again. */
  readonly pending = new Set<Callable>();
  /** Where each slot that holds values of too many kinds came to do so. */
  readonly mixedAt = new Map<Slot, Position>();
  /** Slots whose numbers something out of sight may give a format. */
  readonly #reformatted = new Set<Slot>();
  readonly #elements = new Map<object, Slot>();

  constructor(readonly program: Program) {}

  get elementSlots(): Iterable<Slot> {
    return this.#elements.values();
  }

  /** The type of the arrays that one place in the program makes. */
  arrayAt(site: object): Type {
    let element = this.#elements.get(site);
    if (!element) this.#elements.set(site, (element = Object.assign(new Slot(), { observed: true })));
    return typeWith(Kind.ARRAY, false, 0, element);
  }

  read(slot: Slot): Type {
    const { root } = slot;
    if (this.current && root.lastReader !== this.current) root.readers.add((root.lastReader = this.current));
    return root.type;
  }

  /** Records that a slot's numbers go, with their format, to whoever makes the demand. */
  supply(slot: Slot, demand: Demand): void {
    if (demand === true) slot.root.observed = true;
    else if (demand) demand.root.feeders.add(slot.root);
  }

  wake(slot: Slot): void {
    for (const reader of slot.readers) this.pending.add(reader);
  }

  flow(target: Slot, incoming: Type): void {
    const before = target.root.type;
    if (incoming === before) return;
    let after = this.join(before, incoming);
    if (!after.formatted && may(after, Kind.NUMBER) && this.#reformatted.has(target))
      after = withFormat(after);
    // Joining may have merged the slot into another, or let something else flow into it.
    const slot = target.root;
    if (slot.type !== before) return this.flow(slot, after);
    if (same(before, after)) return;
    if (isAny(after) && !isAny(incoming) && this.at) this.mixedAt.set(slot, this.at);
    slot.type = after;
    this.wake(slot);
  }

  reformat(slot: Slot): void {
    this.#reformatted.add(slot);
    if (may(slot.type, Kind.NUMBER)) this.flow(slot, withFormat(slot.type));
  }

  /** An array that goes out of sight may come back holding anything. */
  escape({ element }: Type): void {
    if (element) this.flow(element, ANY);
  }

  join(a: Type, b: Type): Type {
    if (a === b || b.kinds === 0) return a;
    if (a.kinds === 0) return b;
    const kinds = a.kinds | b.kinds;
    const count = isAny(a) || isAny(b) ? Infinity : countKinds(kinds);
    const keepsElement = count === 1 && [a, b].every((type) => type.element || !may(type, Kind.ARRAY));
    if (!keepsElement) for (const type of [a, b]) this.escape(type);
    if (count > MAX_KINDS) return ANY;
    const element = keepsElement ? this.#unify(a.element, b.element) : undefined;
    const info = !may(a, Kind.OBJECT)
      ? b.info
      : !may(b, Kind.OBJECT)
        ? a.info
        : this.#ancestor(a.info, b.info);
    const runtime = !may(a, Kind.OBJECT)
      ? b.runtime
      : !may(b, Kind.OBJECT) || a.runtime === b.runtime
        ? a.runtime
        : undefined;
    const joined = typeWith(
      kinds,
      a.formatted || b.formatted,
      Math.max(a.bits, b.bits),
      element,
      info,
      runtime,
    );
    return same(joined, a) ? a : joined;
  }

  /** Arrays are shared and changed in place, so those that meet must agree on their elements. */
  #unify(a: Slot | undefined, b: Slot | undefined): Slot | undefined {
    if (!a || !b || a.root === b.root) return a ?? b;
    const [kept, merged] = a.root.readers.size >= b.root.readers.size ? [a.root, b.root] : [b.root, a.root];
    merged.merged = kept;
    kept.shortened ||= merged.shortened;
    for (const reader of merged.readers) kept.readers.add(reader);
    if (!same(kept.type, merged.type)) this.wake(merged);
    this.flow(kept, merged.type);
    return kept;
  }

  /** Only the chain of first parents counts, as it is the one that `instanceof` follows. */
  #ancestor(a: ClassInfo | undefined, b: ClassInfo | undefined): ClassInfo | undefined {
    if (!a || !b || a === b) return a === b ? a : undefined;
    const isSingle = (info: ClassInfo): boolean => info.parents.length <= 1;
    const [ours, theirs] = [lineage(a, this.program), lineage(b, this.program)];
    return ours.every(isSingle) && theirs.every(isSingle)
      ? ours.find((info) => theirs.includes(info))
      : undefined;
  }
}
