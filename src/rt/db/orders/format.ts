import type { Collation } from "../../core/codepage.js";
import type { Value } from "../../core/value.js";
import type { Pages } from "./pages.js";

/** The type of an order's keys: character, numeric, date, date and time, logical. */
export type KeyType = "C" | "N" | "D" | "T" | "L";

/** What an index file says about one of its orders. */
export interface TagSpec {
  name: string;
  key: string;
  /** The FOR condition; empty if there is none. */
  condition: string;
  unique: boolean;
  descending: boolean;
  /** The program adds and removes the keys itself. */
  custom: boolean;
  /** Built from some of the records only, with WHILE or NEXT. */
  partial: boolean;
  keyLength: number;
  decimals: number;
}

/** Files record neither the type of their keys nor their collation; the work area knows them. */
export interface KeyKind {
  readonly type: KeyType;
  readonly collation: Collation | undefined;
}

/** The keys of one order in stored sequence, and a cursor. A move returns the record number, or 0. */
export interface KeyTree {
  /** The cursor's record; 0 if it is nowhere. */
  readonly recNo: number;
  /** Whether another process has changed the tree since the cursor moved. It can still tell its key. */
  readonly stale: boolean;
  first(): number;
  last(): number;
  next(): number;
  previous(): number;
  /** Goes to the first key whose first `length` bytes are at or, with `after`, past those of `key`. */
  seek(key: Uint8Array, length: number, after: boolean): number;
  /** Goes to one record's key. Without it, goes to what follows its place and returns false. */
  locate(key: Uint8Array, recNo: number): boolean;
  /** The sign of the cursor's key against `key`, in stored sequence. */
  compare(key: Uint8Array, length: number): number;
  key(): Buffer;
  /** Changes leave the cursor nowhere. */
  insert(key: Uint8Array, recNo: number): void;
  remove(key: Uint8Array, recNo: number): boolean;
}

export interface Tag {
  readonly spec: TagSpec;
  tree(kind: KeyKind): KeyTree;
  /** Stores a change to `spec`. */
  saveSpec(): void;
}

/** The keys of a new order, side by side; their records; and the sequence in which to store them. */
export interface SortedKeys {
  readonly keys: Uint8Array;
  readonly records: Uint32Array;
  readonly sequence: Uint32Array;
}

export interface NewTag {
  readonly spec: TagSpec;
  readonly kind: KeyKind;
  /** Called when the order's turn comes, so that only one order's keys are in memory at a time. */
  keys(): SortedKeys;
}

/** An open index file. Its trees are used between its pages' `begin` and `end`. */
export interface Bag {
  readonly tags: readonly Tag[];
  readonly pages: Pick<Pages, "begin" | "end" | "flush">;
  /** Adds an order, in place of any of that name. The old one stays whole until the new one is. */
  add(tag: NewTag): Tag;
  remove(tag: Tag): void;
}

/** The file that an index format reads and writes. */
export interface IndexFile {
  readonly shared: boolean;
  size(): number;
  /** Fills the buffer as far as the file goes, and returns how far that is. */
  read(position: number, buffer: Uint8Array): number;
  write(position: number, bytes: Uint8Array): void;
  /** Waits for the lock that guards the whole index. */
  lock(forWriting: boolean): void;
  unlock(): void;
  corrupt(cause: string): never;
  full(cause: string): never;
}

/** A kind of index file. */
export interface IndexFormat {
  readonly maxKeyLength: number;
  /** NTX stores a descending order's larger keys first; CDX stores them last, and reads backwards. */
  readonly storesDescending: boolean;
  /** CDX keeps equal keys in record order; NTX in the order they came. */
  readonly sortsByRecord: boolean;
  /** Whether a header has room for the key expression and FOR condition. */
  fits(spec: TagSpec): boolean;
  /** The stored size of keys like `sample`; undefined if the format has no keys of that type. */
  measure(sample: Value, type: KeyType): { keyLength: number; decimals: number } | undefined;
  /** Stores a value that is not text as a key. Returns how many of its bytes a seek compares. */
  encode(value: Value, type: KeyType, spec: TagSpec, into: Buffer, at: number): number;
  decode(key: Buffer, type: KeyType, spec: TagSpec): Value;
  open(file: IndexFile, defaultName: string): Bag;
  /** Fills an empty file. */
  build(file: IndexFile, tags: readonly NewTag[], defaultName: string): void;
}
