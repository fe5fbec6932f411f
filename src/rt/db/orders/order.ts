import type { Value } from "../../core/value.js";
import type { Direction, WorkArea } from "../work-area.js";
import type { KeyTree, Tag, TagSpec } from "./format.js";
import type { IndexBag } from "./index-bag.js";
import { type KeyExpression, keyTypeOf } from "./key-expression.js";

/** A value, or a block that gives one, that keys are compared with. */
class Bound {
  value: Value;
  readonly key: Buffer;
  length = 0;

  constructor(private readonly expression: KeyExpression) {
    this.key = Buffer.alloc(expression.spec.keyLength);
  }

  /** A value of the wrong type is no bound. */
  set(value: Value): void {
    const sample = typeof value === "function" ? (value() as Value) : value;
    this.value = this.expression.accepts(sample) ? value : undefined;
    if (this.value !== undefined) this.length = this.expression.encode(sample, this.key, 0);
  }

  /** Any value that a key can have is sought: one of another type, by the bytes that it would be stored as. */
  setSought(value: Value): void {
    this.value = keyTypeOf(value) && value;
    if (this.value !== undefined) this.length = this.expression.encodeSought(value, this.key);
  }

  /** The sign of the cursor's key against this, in stored sequence; 0 if there is no bound. */
  compare(tree: KeyTree): number {
    return this.value === undefined ? 0 : tree.compare(this.key, this.length);
  }
}

/** An open order. Directions are the program's: 1 is towards the bottom. */
export class Order {
  readonly spec: TagSpec;
  tree: KeyTree;
  /** Whether the program reads the tree backwards. */
  reversed: boolean;
  /** The scopes, in stored sequence: reversing an order swaps its top and bottom. */
  readonly #low: Bound;
  readonly #high: Bound;
  readonly #sought: Bound;
  /** The current record's key before and after its changes, and whether it has one. */
  readonly #oldKey: Buffer;
  readonly #newKey: Buffer;
  #wasIn = false;
  #isIn = false;

  constructor(
    readonly area: WorkArea,
    readonly bag: IndexBag,
    public tag: Tag,
    readonly expression: KeyExpression,
  ) {
    this.spec = tag.spec;
    this.tree = tag.tree(expression);
    this.reversed = this.spec.descending && !bag.format.storesDescending;
    this.#low = new Bound(expression);
    this.#high = new Bound(expression);
    this.#sought = new Bound(expression);
    this.#oldKey = Buffer.alloc(this.spec.keyLength);
    this.#newKey = Buffer.alloc(this.spec.keyLength);
  }

  /** Carries on with a tag that has been built anew. */
  attach(tag: Tag): void {
    this.tag = tag;
    this.tree = tag.tree(this.expression);
  }

  get descending(): boolean {
    return this.reversed !== (this.spec.descending && this.bag.format.storesDescending);
  }

  /** The scope that a walk in a direction starts from: 1 for the top. */
  scope(direction: Direction): Pick<Bound, "value" | "set"> {
    return this.#stored(direction) > 0 ? this.#low : this.#high;
  }

  setScopes(top: Value, bottom: Value): void {
    this.scope(1).set(top);
    this.scope(-1).set(bottom);
  }

  #stored(direction: Direction): Direction {
    return this.reversed ? (-direction as Direction) : direction;
  }

  #begin(): void {
    if (typeof this.#low.value === "function") this.#low.set(this.#low.value);
    if (typeof this.#high.value === "function") this.#high.set(this.#high.value);
    this.bag.store.pages.begin(false);
  }

  /** Runs several moves under one lock. */
  reading<T>(action: () => T): T {
    this.#begin();
    try {
      return action();
    } finally {
      this.bag.store.pages.end();
    }
  }

  /** Goes to the first key, in a stored direction, that is at a bound or past it. */
  #approach({ key, length }: Bound, stored: Direction, past = false): number {
    const { tree } = this;
    if (stored > 0) return tree.seek(key, length, past);
    return tree.seek(key, length, !past) === 0 ? tree.last() : tree.previous();
  }

  /** Keeps a walk inside the scopes: it jumps to where they start, and ends where they do. */
  #confine(recNo: number, stored: Direction): number {
    const start = stored > 0 ? this.#low : this.#high;
    const end = stored > 0 ? this.#high : this.#low;
    if (recNo !== 0 && start.compare(this.tree) * stored < 0) recNo = this.#approach(start, stored);
    return recNo !== 0 && end.compare(this.tree) * stored <= 0 ? recNo : 0;
  }

  inScope(): boolean {
    return this.#low.compare(this.tree) >= 0 && this.#high.compare(this.tree) <= 0;
  }

  /** The record that a walk in a direction starts with; 0 if there is none. */
  edge(direction: Direction): number {
    const stored = this.#stored(direction);
    return this.reading(() => this.#confine(stored > 0 ? this.tree.first() : this.tree.last(), stored));
  }

  /** Puts the cursor on the area's record. Without a key for it, leaves the cursor after its place. */
  findCurrent(): boolean {
    const { tree } = this;
    const { recNo } = this.area;
    if (tree.recNo === recNo && (!tree.stale || tree.locate(tree.key(), recNo))) return true;
    this.expression.read(this.#newKey, 0);
    if (tree.locate(this.#newKey, recNo)) return true;
    if (!this.spec.custom) return false;
    for (let each = tree.first(); each !== 0; each = tree.next()) if (each === recNo) return true;
    return tree.locate(this.#newKey, recNo);
  }

  /** The record after the cursor's, for use inside `reading`. */
  advance(direction: Direction): number {
    return this.#stepped(this.#stored(direction) > 0 ? this.tree.next() : this.tree.previous(), direction);
  }

  /** The record next to the area's; 0 if there is none that way. */
  step(direction: Direction): number {
    if (!this.area.positioned) return direction < 0 ? this.edge(-1) : 0;
    this.#begin();
    try {
      return this.findCurrent() ? this.advance(direction) : this.#stepFromOutside(direction);
    } finally {
      this.bag.store.pages.end();
    }
  }

  /** From a record that has no key, CDX goes on from the place where the key would be, if keys follow it. */
  #goesOnFromOutside(): boolean {
    return this.bag.format.sortsByRecord && this.tree.recNo !== 0;
  }

  #stepFromOutside(direction: Direction): number {
    const { tree } = this;
    if (!this.#goesOnFromOutside()) return 0;
    return this.#stepped(this.#stored(direction) > 0 ? tree.recNo : tree.previous(), direction);
  }

  /** A step down from above the scopes jumps into them; a step up from below does not. */
  #stepped(recNo: number, direction: Direction): number {
    if (direction > 0) return this.#confine(recNo, this.#stored(direction));
    return recNo !== 0 && this.inScope() ? recNo : 0;
  }

  /** The first record, walking in a direction, whose key begins with a value or lies past it. */
  seek(value: Value, direction: Direction): number {
    const sought = this.#sought;
    sought.setSought(value);
    if (sought.value === undefined) return 0;
    const stored = this.#stored(direction);
    this.#begin();
    try {
      return direction > 0 ? this.#confine(this.#approach(sought, stored), stored) : this.#seekLast(stored);
    } finally {
      this.bag.store.pages.end();
    }
  }

  /** A seek for the last match first ignores the scopes: below them it fails, and above them it goes to their top. */
  #seekLast(stored: Direction): number {
    return this.#confine(this.#approach(this.#sought, stored), -stored as Direction);
  }

  /** Whether the cursor's key begins with the value last sought. */
  matches(): boolean {
    return this.#sought.compare(this.tree) === 0;
  }

  /** The nearest record in a direction whose key differs from the area's record's, for use inside `reading`. */
  stepPastEqual(direction: Direction): number {
    const sought = this.#sought;
    const hasKey = this.findCurrent();
    if (hasKey && !this.inScope()) return this.step(direction);
    if (!hasKey && !this.#goesOnFromOutside()) return 0;
    sought.length = (hasKey ? this.tree.key() : this.#newKey).copy(sought.key);
    return this.#stepped(this.#approach(sought, this.#stored(direction), true), direction);
  }

  /** Remembers the current record's key, before it changes. */
  noteKey(): void {
    this.#wasIn = !this.spec.custom && this.expression.admits();
    if (this.#wasIn) this.expression.read(this.#oldKey, 0);
  }

  /** Works out the current record's key now, and says whether the tree has to change. */
  keyHasChanged(appended: boolean): boolean {
    if (appended) this.#wasIn = false;
    this.#isIn = !this.spec.custom && this.expression.admits();
    if (this.#isIn) this.expression.read(this.#newKey, 0);
    return this.#isIn !== this.#wasIn || (this.#isIn && !sameBytes(this.#oldKey, this.#newKey));
  }

  moveKey(recNo: number): void {
    if (this.#wasIn) this.tree.remove(this.#oldKey, recNo);
    if (this.#isIn) this.addKey(this.#newKey, recNo);
  }

  addKey(key: Buffer, recNo: number): boolean {
    const { tree } = this;
    const taken =
      this.spec.unique && tree.seek(key, key.length, false) !== 0 && tree.compare(key, key.length) === 0;
    if (!taken) tree.insert(key, recNo);
    return !taken;
  }
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
