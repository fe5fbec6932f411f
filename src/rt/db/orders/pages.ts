import type { IndexFile } from "./format.js";
import type { Node } from "./node.js";

/** How a format keeps the two facts that its whole file shares. */
export interface PageLayout {
  readonly pageSize: number;
  /** The first offset past the file's header. */
  readonly firstPage: number;
  /** The counter by which writers tell of a change, and the first free page or 0. */
  readState(): { counter: number; free: number };
  /** Returns the counter as it was stored. */
  writeState(counter: number, free: number): number;
  /** A free page names the next. */
  readFreeLink(page: Buffer): number;
  writeFreeLink(page: Buffer, next: number): void;
}

const MAX_FILE_SIZE = 2 ** 32;
/** Decoded pages are dropped once they take about this much. One walk gains nothing from the larger limit. */
const CACHE_BYTES = { usual: 48 << 20, large: 256 << 20 };
const NODE_OVERHEAD = 300;
const RUN_BYTES = 1 << 18;

/** Gathers pages that follow each other into single writes. */
export class PageWriter {
  readonly #run: Buffer;
  #start = 0;
  #used = 0;

  constructor(
    private readonly file: IndexFile,
    private readonly pageSize: number,
    pages = Infinity,
  ) {
    this.#run = Buffer.allocUnsafe(Math.min(RUN_BYTES, pages * pageSize));
  }

  /** A zeroed page, to be filled before the next is asked for. */
  pageAt(offset: number): Buffer {
    if (offset !== this.#start + this.#used || this.#used === this.#run.length) this.finish();
    if (this.#used === 0) this.#start = offset;
    return this.#run.subarray(this.#used, (this.#used += this.pageSize)).fill(0);
  }

  finish(): void {
    if (this.#used > 0) this.file.write(this.#start, this.#run.subarray(0, this.#used));
    this.#used = 0;
  }
}

/** The pages of one index file: which are in memory, which have changed, and which are free. */
export class Pages {
  /** Counts the times that everything in memory was dropped because the file had changed. */
  generation = 0;
  /** By page number, as are the changed ones; a number there is a freed page's link. */
  readonly #nodes = new Map<number, Node>();
  readonly #changed = new Map<number, Node | number>();
  /** Pointers to new roots, by where they go in the file. */
  readonly #pointers = new Map<number, number>();
  readonly #page: Buffer;
  #cachedBytes = 0;
  #limit = CACHE_BYTES.usual;
  /** The pages that were dropped for want of room, and how many have been needed again since. */
  #dropped = new Set<number>();
  #regretted = 0;
  #counter = -1;
  #free = 0;
  #stateChanged = false;
  #size = 0;
  #sizeOnDisk = 0;
  #depth = 0;
  #damaged = false;

  constructor(
    readonly file: IndexFile,
    readonly layout: PageLayout,
  ) {
    this.#page = Buffer.alloc(layout.pageSize);
  }

  /** Takes the lock if the file is shared, and notices what others have changed. Calls may nest. */
  begin(forWriting: boolean): void {
    if (forWriting && this.#damaged)
      this.file.corrupt("the index is damaged, and takes no keys until it is rebuilt");
    if (this.#depth++ > 0 || (!this.file.shared && this.#counter >= 0)) return;
    try {
      this.file.lock(forWriting);
      const { counter, free } = this.layout.readState();
      if (counter !== this.#counter || free !== this.#free) this.#reload(counter, free);
    } catch (error) {
      this.end();
      throw error;
    }
  }

  #reload(counter: number, free: number): void {
    const { pageSize } = this.layout;
    this.#forget();
    this.#size = this.#sizeOnDisk = Math.ceil(this.file.size() / pageSize) * pageSize;
    this.#counter = counter;
    this.#free = free;
  }

  #forget(): void {
    this.generation++;
    this.#nodes.clear();
    this.#changed.clear();
    this.#pointers.clear();
    this.#cachedBytes = 0;
    this.#stateChanged = false;
  }

  end(): void {
    if (--this.#depth > 0) return;
    if (this.file.shared) this.#release();
    if (this.#cachedBytes > this.#limit) this.#makeRoom();
  }

  #makeRoom(): void {
    if (this.#limit < CACHE_BYTES.large && this.#regretted > this.#dropped.size / 8) {
      this.#limit = CACHE_BYTES.large;
      return this.#dropped.clear();
    }
    this.flush();
    if (this.#limit < CACHE_BYTES.large) this.#dropped = new Set(this.#nodes.keys());
    this.#regretted = 0;
    this.#nodes.clear();
    this.#cachedBytes = 0;
  }

  #release(): void {
    try {
      this.flush();
    } catch (error) {
      this.#counter = -1;
      throw error;
    } finally {
      this.file.unlock();
    }
  }

  /** Nothing is written to a file once it has shown damage. */
  corrupt(cause: string): never {
    this.#damaged = true;
    return this.file.corrupt(cause);
  }

  /** How many pages the file has. */
  get count(): number {
    return this.#size / this.layout.pageSize;
  }

  cached(offset: number): Node | undefined {
    return this.#nodes.get(offset / this.layout.pageSize);
  }

  /** The bytes of a page, valid until the next is read. */
  read(offset: number): Buffer {
    const { pageSize, firstPage } = this.layout;
    if (offset % pageSize !== 0 || offset < firstPage)
      this.corrupt(`a page pointer, ${offset}, is not the start of a page`);
    if (this.file.read(offset, this.#page) < pageSize)
      this.corrupt(`the page at ${offset} is past the end of the file`);
    return this.#page;
  }

  keep(node: Node): Node {
    const number = node.offset / this.layout.pageSize;
    this.#nodes.set(number, node);
    if (this.#dropped.has(number)) this.#regretted++;
    this.#cachedBytes += node.size + NODE_OVERHEAD;
    return node;
  }

  touch(node: Node): void {
    this.#changed.set(node.offset / this.layout.pageSize, node);
  }

  /** Has a page pointer written at some place in a header, after the pages. */
  setPointer(position: number, offset: number): void {
    this.#pointers.set(position, offset);
  }

  pointerAt(position: number): number {
    const pending = this.#pointers.get(position);
    if (pending !== undefined) return pending;
    const bytes = Buffer.alloc(4);
    this.file.read(position, bytes);
    return bytes.readUInt32LE();
  }

  /** Has the counter raised, for a change that was written directly. */
  announce(): void {
    this.#stateChanged = true;
  }

  /** The offset of new pages at the end of the file. */
  extend(pages = 1): number {
    const offset = this.#size;
    const size = offset + pages * this.layout.pageSize;
    if (size > MAX_FILE_SIZE) this.file.full("an index file holds 4 GB");
    this.#size = size;
    return offset;
  }

  allocate(): number {
    const offset = this.#free;
    if (offset === 0) return this.extend();
    const link = this.#changed.get(offset / this.layout.pageSize);
    if (this.cached(offset)) this.corrupt(`the page at ${offset} is both free and in use`);
    this.#free = typeof link === "number" ? link : this.layout.readFreeLink(this.read(offset));
    this.#stateChanged = true;
    return offset;
  }

  release(offset: number): void {
    const number = offset / this.layout.pageSize;
    this.#nodes.delete(number);
    this.#changed.set(number, this.#free);
    this.#free = offset;
    this.#stateChanged = true;
  }

  /** Takes every free page off the list, on disk too, so that a bulk build may overwrite them and be killed. */
  takeFreePages(): number[] {
    const taken = new Set<number>();
    this.flush();
    while (this.#free !== 0) {
      if (taken.has(this.#free)) this.corrupt("the list of free pages has a cycle");
      taken.add(this.allocate());
    }
    this.flush();
    return [...taken].sort((a, b) => b - a);
  }

  flush(): void {
    if (this.#changed.size === 0 && !this.#stateChanged) return;
    if (this.#damaged) return this.#forget();
    const { pageSize } = this.layout;
    const numbers = Array.from(Uint32Array.from(this.#changed.keys()).sort());
    // New pages go first: if the disk is full, the tree on it is still the old one.
    const old = this.#sizeOnDisk / pageSize;
    const writer = new PageWriter(this.file, pageSize, numbers.length);
    for (const number of [
      ...numbers.filter((each) => each >= old),
      ...numbers.filter((each) => each < old),
    ]) {
      const change = this.#changed.get(number) ?? 0;
      const page = writer.pageAt(number * pageSize);
      if (typeof change === "number") this.layout.writeFreeLink(page, change);
      else change.owner.writeNode(change, page);
    }
    writer.finish();
    const pointer = Buffer.allocUnsafe(4);
    for (const [position, offset] of this.#pointers) {
      pointer.writeUInt32LE(offset);
      this.file.write(position, pointer);
    }
    this.#counter = this.layout.writeState(this.#counter + (this.file.shared ? 1 : 0), this.#free);
    this.#sizeOnDisk = this.#size;
    this.#changed.clear();
    this.#pointers.clear();
    this.#stateChanged = false;
  }
}
