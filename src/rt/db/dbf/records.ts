import type { DataFile } from "../data-file.js";
import { END_OF_FILE, HEADER, type Layout, stamp } from "./header.js";

const MAX_RECORDS = 0xffffffff;

/** The records of a DBF file as bytes. One at a time is in `buffer`, where it is read and changed. */
export abstract class Records {
  abstract buffer: Buffer;
  /** The number of records when they were last counted. */
  known: number;
  protected readonly length: number;
  protected readonly start: number;
  /** Whether the header's date and count are out of date. */
  protected touched = false;

  constructor(
    readonly file: DataFile,
    layout: Layout,
  ) {
    this.length = layout.recordLength;
    this.start = layout.headerLength;
    this.known = this.measure();
  }

  /** As in xHarbour, the file's size decides, and not the count in the header. */
  protected measure(): number {
    // Without fields a record is one byte, which the end mark would pass for.
    const slack = this.length === 1 ? 1 : 0;
    return Math.min(
      MAX_RECORDS,
      Math.max(0, Math.floor((this.file.size() - this.start - slack) / this.length)),
    );
  }

  offsetOf(recNo: number): number {
    return this.start + (recNo - 1) * this.length;
  }

  protected checkRoom(): void {
    if (this.known >= MAX_RECORDS) this.file.fail("limit", { cause: "a table holds 4,294,967,295 records" });
  }

  protected readExactly(at: number, first: number, count: number): void {
    const size = count * this.length;
    if (this.file.read(this.buffer, at, size, this.offsetOf(first)) < size)
      this.file.fail("read", { cause: `the file ends before record ${first + count - 1} does` });
  }

  protected writeHeader(): void {
    const header = Buffer.alloc(HEADER.headerLength);
    stamp(header, this.known);
    this.file.write(header, HEADER.updated, header.length - HEADER.updated, HEADER.updated);
    this.touched = false;
  }

  /** Has the next `flush` bring the header up to date. */
  touch(): void {
    this.touched = true;
  }

  abstract count(): number;
  /** Brings a record into `buffer`, and returns where it is. */
  abstract load(recNo: number): number;
  /** Adds a record after the last, and returns where it is in `buffer`. */
  abstract append(blank: Buffer): number;
  /** Takes note that the record last loaded has changed. */
  abstract store(recNo: number): void;
  abstract flush(): void;
}

/** Records that other processes change too: nothing is kept, and each change is written at once. */
export class SharedRecords extends Records {
  buffer = Buffer.alloc(this.length + 1).fill(END_OF_FILE);
  /** Runs an action under the header's lock. */
  guard = (action: () => void): void => action();

  count(): number {
    return (this.known = this.measure());
  }

  load(recNo: number): number {
    this.readExactly(0, recNo, 1);
    return 0;
  }

  /** The caller holds the header's lock, and has just counted. */
  append(blank: Buffer): number {
    this.checkRoom();
    this.buffer.set(blank);
    this.file.put(this.offsetOf(this.known + 1), this.buffer);
    this.known++;
    this.writeHeader();
    return 0;
  }

  store(recNo: number): void {
    this.file.write(this.buffer, 0, this.length, this.offsetOf(recNo));
    this.touched = true;
  }

  flush(): void {
    if (!this.touched) return;
    this.guard(() => {
      this.count();
      this.writeHeader();
    });
  }
}

const BLOCK_BYTES = 1 << 12;
/** A scan gains nothing from a large cache, so only scattered reads make it one. */
const CACHE_BYTES = { usual: 32 << 20, large: 256 << 20 };
const READ_AHEAD_BYTES = 1 << 18;
const NONE = -1;

/** Records that nobody else can change. Block `n` of the file is kept in slot `n % slots` of one buffer. */
export class CachedRecords extends Records {
  buffer = Buffer.alloc(0);
  readonly #perBlock = Math.max(1, Math.floor(BLOCK_BYTES / this.length));
  readonly #blockBytes = this.#perBlock * this.length;
  #maxSlots = Math.floor(CACHE_BYTES.usual / this.#blockBytes);
  /** The block that each slot holds. */
  readonly #held: number[] = [];
  readonly #dirty = new Set<number>();
  /** The block last used: its first record, the one after its last, and its place in the buffer. */
  #first = 0;
  #end = 0;
  #base = 0;
  #block = NONE;
  #blockIsDirty = false;
  #readAhead = 1;
  /** How often a block that was read out of sequence has taken the place of another. */
  #evictions = 0;
  #grown = false;

  count(): number {
    return this.known;
  }

  load(recNo: number): number {
    if (recNo < this.#first || recNo >= this.#end) this.#enter(Math.floor((recNo - 1) / this.#perBlock));
    return this.#base + (recNo - this.#first) * this.length;
  }

  #enter(block: number): void {
    if (this.#evictions === this.#maxSlots) this.#enlarge();
    const slot = block % this.#maxSlots;
    if (slot >= this.#held.length) this.#grow(slot);
    if (this.#held[slot] !== block) this.#fetch(block, slot);
    this.#block = block;
    this.#blockIsDirty = false;
    this.#first = block * this.#perBlock + 1;
    this.#end = this.#first + this.#perBlock;
    this.#base = slot * this.#blockBytes;
  }

  #enlarge(): void {
    const slots = Math.floor(CACHE_BYTES.large / this.#blockBytes);
    this.#evictions++;
    if (slots === this.#maxSlots) return;
    this.flush();
    this.#maxSlots = slots;
    this.#end = this.#held.length = 0;
    this.buffer = Buffer.alloc(0);
  }

  #grow(slot: number): void {
    // Memory that is never touched costs nothing, so a table that grows gets plenty.
    const slots = Math.min(this.#maxSlots, Math.max(slot * 8 + 1, Math.ceil(this.known / this.#perBlock)));
    const buffer = Buffer.allocUnsafeSlow(slots * this.#blockBytes);
    this.buffer.copy(buffer);
    this.buffer = buffer;
    while (this.#held.length < slots) this.#held.push(NONE);
  }

  #fetch(block: number, slot: number): void {
    const held = this.#held;
    const inSequence = block === this.#block + 1;
    if (!inSequence && held[slot] !== NONE) this.#evictions++;
    this.#readAhead = inSequence
      ? Math.min(this.#readAhead * 2, Math.ceil(READ_AHEAD_BYTES / this.#blockBytes))
      : 1;
    const onDisk = Math.ceil(this.known / this.#perBlock) - block;
    const most = Math.min(this.#readAhead, held.length - slot, onDisk);
    let blocks = 1;
    while (blocks < most && held[slot + blocks] !== block + blocks) blocks++;
    for (let i = 0; i < blocks; i++) if (this.#dirty.has(held[slot + i])) this.flush();
    held.fill(NONE, slot, slot + blocks);
    this.#end = 0;
    const before = block * this.#perBlock;
    const count = Math.min(blocks * this.#perBlock, this.known - before);
    if (count > 0) this.readExactly(slot * this.#blockBytes, before + 1, count);
    for (let i = 0; i < blocks; i++) held[slot + i] = block + i;
  }

  append(blank: Buffer): number {
    this.checkRoom();
    const at = this.load(this.known + 1);
    this.buffer.set(blank, at);
    this.#grown = true;
    this.store(++this.known);
    return at;
  }

  store(_recNo: number): void {
    if (this.#blockIsDirty) return;
    this.#dirty.add(this.#block);
    this.#blockIsDirty = this.touched = true;
  }

  flush(): void {
    if (!this.touched) return;
    const blocks = [...this.#dirty].sort((a, b) => a - b);
    for (let i = 0; i < blocks.length;) {
      const block = blocks[i];
      const slot = block % this.#maxSlots;
      let run = 1;
      while (blocks[i + run] === block + run && slot + run < this.#maxSlots) run++;
      const before = block * this.#perBlock;
      const count = Math.min(run * this.#perBlock, this.known - before);
      this.file.write(this.buffer, slot * this.#blockBytes, count * this.length, this.offsetOf(before + 1));
      i += run;
    }
    if (this.#grown) this.file.put(this.offsetOf(this.known + 1), Buffer.of(END_OF_FILE));
    this.writeHeader();
    this.#dirty.clear();
    this.#blockIsDirty = this.#grown = false;
  }
}
