import { upperCase } from "./codepage.js";
import { XDate } from "./date.js";
import { dialect } from "./dialect.js";
import { compareKeys } from "./hash-order.js";
import { Num } from "./numeric.js";
import { Pointer } from "./pointer.js";
import type { Value } from "./value.js";

class Entry {
  constructor(
    readonly key: Value,
    /** What equal keys have in common. */
    readonly identity: unknown,
    public value: Value,
    /** Grows with each insertion; -1 once the pair is deleted. */
    public serial: number,
  ) {}
}

/** Past this many new keys, one sort is cheaper than placing each. */
const FEW_NEW_KEYS = 16;
/** Up to this many pairs are searched in turn: a Map is several times their size. */
const FEW_PAIRS = 4;

/**
 * An xBase hash. Pairs are in key order in xHarbour and in insertion order in Harbour. A look-up is a Map's;
 * the order is only worked out when something asks for it.
 */
export class Hash {
  /** Whether assigning to a missing key adds it. */
  autoAdd = true;
  /** Whether reading a missing key adds it, with a copy of `defaultValue`. */
  autoAddOnRead = false;
  defaultValue: Value = undefined;
  /** xHarbour's associative arrays: a numeric index counts the pairs in insertion order. */
  associative = false;

  #byKey: Map<unknown, Entry> | undefined;
  #lastSought: unknown;
  #lastFound: Entry | undefined;
  #size = 0;
  #entries: Entry[] = [];
  /** How many leading entries are known to be in key order. */
  #sorted = 0;
  #serial = 0;
  #inserted: Entry[] | undefined;
  #caseMatch = true;
  #keepOrder = !dialect.xharbour;
  #binary = !dialect.xharbour;

  static of(...pairs: [Value, Value][]): Hash {
    const hash = new Hash();
    for (let i = 0; i < pairs.length; i++) hash.set(pairs[i][0], pairs[i][1]);
    return hash;
  }

  /** Whether a value can be a key: a string, number, date or pointer. */
  static isKey(key: Value): boolean {
    if (typeof key === "string" || typeof key === "number") return true;
    return key instanceof Num || key instanceof XDate || key instanceof Pointer;
  }

  get size(): number {
    return this.#size;
  }

  get(key: Value): Value {
    return this.#find(this.#identity(key))?.value;
  }

  has(key: Value): boolean {
    return this.#find(this.#identity(key)) !== undefined;
  }

  set(key: Value, value: Value): this {
    const identity = this.#identity(key);
    const found = this.#find(identity);
    if (found !== undefined) found.value = value;
    else this.#add(new Entry(key, identity, value, this.#serial++));
    return this;
  }

  delete(key: Value): boolean {
    const identity = this.#identity(key);
    const entry = this.#find(identity);
    if (entry === undefined) return false;
    this.#byKey?.delete(identity);
    this.#size--;
    entry.serial = -1;
    this.#inserted = this.#lastFound = undefined;
    if (this.#entries.length > 2 * this.#size + 8) this.#dropDeleted();
    return true;
  }

  /** Deletes the pair at a position, from 0. */
  deleteAt(position: number): void {
    const [entry] = this.#ordered().splice(position, 1);
    this.#byKey?.delete(entry.identity);
    this.#size--;
    if (position < this.#sorted) this.#sorted--;
    this.#inserted = this.#lastFound = undefined;
  }

  clear(): void {
    this.#byKey = undefined;
    this.#size = 0;
    this.#entries = [];
    this.#sorted = 0;
    this.#inserted = this.#lastFound = undefined;
  }

  keyAt(position: number): Value {
    return this.#ordered()[position]?.key;
  }

  valueAt(position: number): Value {
    return this.#ordered()[position]?.value;
  }

  setValueAt(position: number, value: Value): void {
    this.#ordered()[position].value = value;
  }

  /** The position of a key from 0, or -1. */
  positionOf(key: Value): number {
    const entry = this.#find(this.#identity(key));
    if (entry === undefined) return -1;
    const entries = this.#ordered();
    if (this.#keepOrder) return lowerBound(entries, (each) => each.serial < entry.serial);
    return lowerBound(entries, (each) => this.#compare(each, entry) < 0);
  }

  /** The key at a position in insertion order, from 0; `undefined` past either end. */
  insertedKeyAt(position: number): Value {
    this.#inserted ??= this.#inInsertionOrder();
    return this.#inserted[position]?.key;
  }

  keys(): Value[] {
    return this.#ordered().map((entry) => entry.key);
  }

  values(): Value[] {
    return this.#ordered().map((entry) => entry.value);
  }

  *[Symbol.iterator](): IterableIterator<[Value, Value]> {
    for (let i = 0; i < this.size; i++) yield [this.keyAt(i), this.valueAt(i)];
  }

  /** Whether "a" and "A" are different keys. Of keys that become the same, the first stays. */
  get caseMatch(): boolean {
    return this.#caseMatch;
  }

  set caseMatch(on: boolean) {
    if (on === this.#caseMatch) return;
    const entries = this.#inInsertionOrder();
    this.#caseMatch = on;
    if (!on) this.#binary = false;
    this.clear();
    for (const { key, value } of entries) if (!this.has(key)) this.set(key, value);
  }

  /** Whether pairs stay in insertion order. */
  get keepOrder(): boolean {
    return this.#keepOrder;
  }

  set keepOrder(on: boolean) {
    if (on && !this.#keepOrder) this.sort();
    this.#keepOrder = on;
  }

  /** Whether string keys sort by length and then by byte, as they do by default in Harbour. */
  get binary(): boolean {
    return this.#binary;
  }

  set binary(on: boolean) {
    if (on) this.caseMatch = true;
    if (on !== this.#binary) this.#sorted = 0;
    this.#binary = on;
  }

  /** Puts the pairs in key order, which then counts as their insertion order. */
  sort(): void {
    this.#dropDeleted();
    const entries = this.#entries.sort((a, b) => this.#compare(a, b));
    this.clear();
    for (const { key, value } of entries) this.set(key, value);
  }

  /** A hash with the same flags and keys, and each value passed through `copy`. */
  clone(copy: (value: Value) => Value = (value) => value, into: Hash = new Hash()): Hash {
    into.autoAdd = this.autoAdd;
    into.autoAddOnRead = this.autoAddOnRead;
    into.defaultValue = this.defaultValue;
    into.associative = this.associative;
    into.#caseMatch = this.#caseMatch;
    into.#keepOrder = this.#keepOrder;
    into.#binary = this.#binary;
    for (const { key, value } of this.#inInsertionOrder()) into.set(key, copy(value));
    return into;
  }

  #find(identity: unknown): Entry | undefined {
    if (this.#byKey !== undefined) {
      // `IF key $ hash`, and then `hash[ key ] += 1`, asks for one key three times.
      if (this.#lastFound === undefined || identity !== this.#lastSought) {
        this.#lastSought = identity;
        this.#lastFound = this.#byKey.get(identity);
      }
      return this.#lastFound;
    }
    const entries = this.#entries;
    for (let i = 0; i < entries.length; i++) {
      if (entries[i].identity === identity && entries[i].serial >= 0) return entries[i];
    }
    return undefined;
  }

  #add(entry: Entry): void {
    // Only a Map finds NaN.
    if (this.#byKey === undefined && (this.#size >= FEW_PAIRS || Number.isNaN(entry.identity))) {
      const earlier = this.#inInsertionOrder();
      this.#byKey = new Map();
      for (const each of earlier) this.#byKey.set(each.identity, each);
    }
    this.#byKey?.set(entry.identity, entry);
    // A push would make room for seventeen.
    if (this.#entries.length === 0) this.#entries = [entry];
    else this.#entries.push(entry);
    this.#inserted?.push(entry);
    this.#size++;
  }

  #inInsertionOrder(): Entry[] {
    if (this.#byKey !== undefined) return [...this.#byKey.values()];
    const live = this.#entries.filter((entry) => entry.serial >= 0);
    return this.#keepOrder ? live : live.sort((a, b) => a.serial - b.serial);
  }

  #identity(key: Value): unknown {
    if (typeof key === "string") return this.#caseMatch ? key : upperCase(key);
    if (typeof key === "number") return key;
    if (key instanceof Num) return key.exact ?? key.value;
    // No code page holds U+FFFF, so this is no string's identity.
    return key instanceof XDate ? `\uffff${key.julian} ${key.time ?? 0}` : key;
  }

  #compare(a: Entry, b: Entry): number {
    return compareKeys(a.key, b.key, this.#caseMatch, this.#binary) || a.serial - b.serial;
  }

  #dropDeleted(): void {
    const entries = this.#entries;
    let kept = 0;
    let sorted = 0;
    for (let i = 0; i < entries.length; i++) {
      if (entries[i].serial < 0) continue;
      if (i < this.#sorted) sorted++;
      entries[kept++] = entries[i];
    }
    entries.length = kept;
    this.#sorted = sorted;
  }

  #ordered(): Entry[] {
    const entries = this.#entries;
    if (entries.length !== this.#size) this.#dropDeleted();
    if (this.#keepOrder || this.#sorted === entries.length) return entries;
    if (entries.length - this.#sorted > FEW_NEW_KEYS) entries.sort((a, b) => this.#compare(a, b));
    else {
      for (const entry of entries.splice(this.#sorted)) {
        const place = lowerBound(entries, (each) => this.#compare(each, entry) < 0);
        entries.splice(place, 0, entry);
      }
    }
    this.#sorted = entries.length;
    return entries;
  }
}

function lowerBound(entries: Entry[], isBefore: (entry: Entry) => boolean): number {
  let low = 0;
  let high = entries.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(entries[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
