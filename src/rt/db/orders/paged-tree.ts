import type { Comparison } from "./comparison.js";
import { Node, type NodeWriter } from "./node.js";
import type { Pages } from "./pages.js";
import { Target } from "./target.js";

/** No honest tree is this deep without showing its cycle first. */
const MAX_DEPTH = 500;

/** What the two tree formats share: a root, and a cursor that is the path from it to a key. */
export abstract class PagedTree implements NodeWriter {
  recNo = 0;
  /** The path: at each level a page, and the child taken or, at the last level, the current key. */
  protected readonly path: Node[] = [];
  protected readonly places: number[] = [];
  protected depth = -1;
  protected readonly target: Target;
  #root = 0;
  #rootGeneration = -1;
  #generation = 0;
  /** Pages entered since the cursor last started from the root or turned round. */
  #visits = 0;
  #heading = 0;

  constructor(
    protected readonly pages: Pages,
    /** Where in the file the pointer to the root is. */
    private readonly rootPointer: () => number,
    readonly keyLength: number,
    private readonly order: Comparison,
  ) {
    this.target = new Target(keyLength, order);
  }

  protected abstract readNode(offset: number, page: Buffer): Node;
  abstract writeNode(node: Node, page: Buffer): void;

  get stale(): boolean {
    return this.#generation !== this.pages.generation;
  }

  protected get root(): number {
    if (this.#rootGeneration !== this.pages.generation) this.#root = this.pages.pointerAt(this.rootPointer());
    this.#rootGeneration = this.pages.generation;
    return this.#root;
  }

  protected set root(offset: number) {
    this.#root = offset;
    this.pages.setPointer(this.rootPointer(), offset);
  }

  protected node(offset: number): Node {
    const node = this.pages.cached(offset) ?? this.pages.keep(this.readNode(offset, this.pages.read(offset)));
    if (node.owner !== this) this.pages.corrupt(`the page at ${offset} belongs to two orders`);
    return node;
  }

  protected newNode(capacity: number): Node {
    const node = this.pages.keep(new Node(this.pages.allocate(), this, this.keyLength, capacity));
    this.pages.touch(node);
    return node;
  }

  /** Starts a path. */
  protected enterRoot(): Node {
    this.depth = -1;
    this.recNo = this.#visits = 0;
    this.#generation = this.pages.generation;
    return this.enter(this.root);
  }

  /** Adds a page to the path; the caller sets its place. */
  protected enter(offset: number): Node {
    const { path } = this;
    const depth = this.depth + 1;
    let looped = depth > MAX_DEPTH || ++this.#visits > this.pages.count * 2;
    for (let level = 0; level < depth; level++) looped ||= path[level].offset === offset;
    if (looped) {
      this.recNo = 0;
      this.pages.corrupt(`the index has a cycle through the page at ${offset}`);
    }
    path[depth] = this.node(offset);
    this.depth = depth;
    return path[depth];
  }

  /** A walk in one direction enters each page once, which bounds it even if pages are linked twice. */
  protected head(direction: number): void {
    if (direction !== this.#heading) this.#visits = 0;
    this.#heading = direction;
  }

  protected arrive(): number {
    if (this.depth < 0) return (this.recNo = 0);
    const node = this.path[this.depth];
    this.recNo = node.recordAt(this.places[this.depth]);
    if (this.recNo === 0) this.pages.corrupt(`the page at ${node.offset} has a key without a record`);
    return this.recNo;
  }

  compare(key: Uint8Array, length: number): number {
    const node = this.path[this.depth];
    return this.order(node.bytes, node.keyAt(this.places[this.depth]), key, 0, length);
  }

  key(): Buffer {
    const node = this.path[this.depth];
    const start = node.keyAt(this.places[this.depth]);
    return Buffer.from(node.bytes.subarray(start, start + this.keyLength));
  }

  /** The offsets of all the tree's pages. */
  allPages(): number[] {
    const found = new Set([this.root]);
    for (const offset of found) {
      const node = this.pages.cached(offset) ?? this.readNode(offset, this.pages.read(offset));
      for (const child of node.children) {
        if (found.has(child)) this.pages.corrupt(`the index has a cycle through the page at ${child}`);
        found.add(child);
      }
    }
    return [...found];
  }
}
