const SLAB_BYTES = 1 << 18;
/** An entry is its key, and then its record's number. */
const RECORD_BYTES = 4;

/** Memory that nodes share: a buffer for each would cost more than its keys, and scatter them. */
class Slab {
  readonly bytes: Buffer;
  readonly view: DataView;
  used = 0;

  constructor(size: number) {
    this.bytes = Buffer.allocUnsafeSlow(size);
    this.view = new DataView(this.bytes.buffer);
  }
}

let current: Slab | undefined;

function slabWithRoom(size: number): Slab {
  const isFull = current === undefined || current.used + size > current.bytes.length;
  return isFull ? (current = new Slab(Math.max(size, SLAB_BYTES))) : current!;
}

/** One page of a tree, decoded. Entry `i` is a key, a record and, above the leaves, `children[i]`. */
export class Node {
  count = 0;
  /** Holds the entries side by side, from `#start` on. */
  bytes: Buffer;
  view: DataView;
  #start = 0;
  #capacity = 0;
  readonly entryLength: number;
  /** Offsets of pages; empty in a leaf. An NTX page has one more of them than keys. */
  readonly children: number[] = [];
  /** A CDX page knows its neighbours, and a CDX leaf how many bytes its packed keys take, if not -1. */
  left = -1;
  right = -1;
  packedBytes = -1;
  largestRecord = 0;

  constructor(
    public offset: number,
    readonly owner: NodeWriter,
    readonly keyLength: number,
    capacity: number,
  ) {
    this.entryLength = keyLength + RECORD_BYTES;
    ({ bytes: this.bytes, view: this.view } = this.#reserve(capacity));
  }

  #reserve(capacity: number): Slab {
    const size = capacity * this.entryLength;
    const slab = slabWithRoom(size);
    this.#start = slab.used;
    this.#capacity = capacity;
    slab.used += size;
    return slab;
  }

  #grow(): void {
    const old = this.bytes.subarray(this.#start, this.keyAt(this.count));
    ({ bytes: this.bytes, view: this.view } = this.#reserve(this.count + (this.count >> 1) + 2));
    this.bytes.set(old, this.#start);
  }

  get isLeaf(): boolean {
    return this.children.length === 0;
  }

  /** The memory that its entries take. */
  get size(): number {
    return this.#capacity * this.entryLength;
  }

  /** Where a key is in `bytes`. */
  keyAt(index: number): number {
    return this.#start + index * this.entryLength;
  }

  recordAt(index: number): number {
    return this.view.getUint32(this.keyAt(index) + this.keyLength, true);
  }

  setRecord(index: number, recNo: number): void {
    this.view.setUint32(this.keyAt(index) + this.keyLength, recNo, true);
  }

  setEntry(index: number, source: Uint8Array, from: number, recNo: number): void {
    const { bytes, keyLength } = this;
    for (let i = 0, at = this.keyAt(index); i < keyLength; i++) bytes[at + i] = source[from + i];
    this.setRecord(index, recNo);
  }

  copyEntry(index: number, source: Node, sourceIndex: number): void {
    this.setEntry(index, source.bytes, source.keyAt(sourceIndex), source.recordAt(sourceIndex));
  }

  /** Inserts a key and its record; children are the caller's business. */
  insertEntry(index: number, source: Uint8Array, from: number, recNo: number): void {
    if (this.count === this.#capacity) this.#grow();
    if (index < this.count)
      this.bytes.copyWithin(this.keyAt(index + 1), this.keyAt(index), this.keyAt(this.count));
    this.count++;
    this.setEntry(index, source, from, recNo);
  }

  insertFrom(index: number, source: Node, sourceIndex: number): void {
    this.insertEntry(index, source.bytes, source.keyAt(sourceIndex), source.recordAt(sourceIndex));
  }

  removeEntry(index: number): void {
    this.bytes.copyWithin(this.keyAt(index), this.keyAt(index + 1), this.keyAt(this.count));
    this.count--;
  }

  /** Moves the keys from `start` on to the end of another node. */
  moveTail(start: number, target: Node): void {
    for (let i = start; i < this.count; i++) target.insertFrom(target.count, this, i);
    this.count = start;
  }
}

/** Turns a node back into the bytes of its page, which are zero to begin with. */
export interface NodeWriter {
  writeNode(node: Node, page: Buffer): void;
}
