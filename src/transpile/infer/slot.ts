import type { Callable } from "../resolve/model.js";
import { isWide, Kind, NOTHING, type Type } from "./types.js";

/** Somewhere that values are kept: a variable, a result, a member, a field, or the elements of some arrays. */
export class Slot {
  type: Type = NOTHING;
  /** Whether NIL is assigned to it, and not just its first value. */
  assignedNil = false;
  /** Whether the width and decimals of its numbers may show. */
  observed = false;
  /** The slots whose numbers come here with their format, and so are observed if this one is. */
  readonly feeders = new Set<Slot>();
  /** The routines to go through again when its type grows. */
  readonly readers = new Set<Callable>();
  lastReader: Callable | undefined;
  /** For elements: whether ASize() is used on their arrays. */
  shortened = false;
  /** For elements: the slot that this one was merged into, when their arrays met. */
  merged: Slot | undefined;

  get root(): Slot {
    return this.merged ? (this.merged = this.merged.root) : this;
  }

  /** Whether it holds bare numbers, their format dropped on the way in. */
  get isBare(): boolean {
    return this.type.kinds === Kind.NUMBER && this.type.formatted && !this.observed && !isWide(this.type);
  }
}

/** Who needs the format of a number: anyone, no one, or whoever observes a slot. */
export type Demand = boolean | Slot;
