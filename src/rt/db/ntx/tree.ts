import type { Comparison } from "../orders/comparison.js";
import type { KeyTree } from "../orders/format.js";
import { Node } from "../orders/node.js";
import { PagedTree } from "../orders/paged-tree.js";
import type { Pages } from "../orders/pages.js";
import { keyCount, readPage, writePage } from "./page.js";

/** A classic B-tree: every key is in one page, at any level. A new key goes after those equal to it. */
export class NtxTree extends PagedTree implements KeyTree {
  constructor(
    pages: Pages,
    rootPointer: () => number,
    keyLength: number,
    order: Comparison,
    private readonly maxKeys: number,
  ) {
    super(pages, rootPointer, keyLength, order);
  }

  protected readNode(offset: number, page: Buffer): Node {
    const node = new Node(offset, this, this.keyLength, this.maxKeys + 1);
    if (keyCount(page) > this.maxKeys || !readPage(page, node))
      this.pages.corrupt(`the page at ${offset} is not an NTX page`);
    return node;
  }

  writeNode(node: Node, page: Buffer): void {
    writePage(node, page, this.maxKeys);
  }

  /** Goes from the page last entered down to a gap in a leaf. */
  #descend(place: (node: Node) => number): void {
    for (let node = this.path[this.depth]; ;) {
      const index = (this.places[this.depth] = place(node));
      if (node.isLeaf) return;
      node = this.enter(node.children[index]);
    }
  }

  #keyAfterGap(): number {
    while (this.depth >= 0 && this.places[this.depth] >= this.path[this.depth].count) this.depth--;
    return this.arrive();
  }

  #keyBeforeGap(): number {
    while (this.depth >= 0 && this.places[this.depth] === 0) this.depth--;
    if (this.depth >= 0) this.places[this.depth]--;
    return this.arrive();
  }

  first(): number {
    this.enterRoot();
    this.#descend(atStart);
    return this.#keyAfterGap();
  }

  last(): number {
    this.enterRoot();
    this.#descend(atEnd);
    return this.#keyBeforeGap();
  }

  next(): number {
    const node = this.path[this.depth];
    const index = ++this.places[this.depth];
    if (!node.isLeaf) {
      this.head(1);
      this.enter(node.children[index]);
      this.#descend(atStart);
    }
    return this.#keyAfterGap();
  }

  previous(): number {
    const node = this.path[this.depth];
    if (!node.isLeaf) {
      this.head(-1);
      this.enter(node.children[this.places[this.depth]]);
      this.#descend(atEnd);
    }
    return this.#keyBeforeGap();
  }

  #findGap(key: Uint8Array, length: number, after: boolean): void {
    this.target.aim(key, length);
    for (let node = this.enterRoot(); ;) {
      const index = (this.places[this.depth] = this.target.placeIn(node, after));
      if (node.isLeaf) return;
      node = this.enter(node.children[index]);
    }
  }

  seek(key: Uint8Array, length: number, after: boolean): number {
    this.#findGap(key, length, after);
    return this.#keyAfterGap();
  }

  locate(key: Uint8Array, recNo: number): boolean {
    const { keyLength } = this;
    // Equal keys are mostly in record order, so guess that before looking at each.
    this.target.aim(key, keyLength);
    this.enterRoot();
    this.#descend((node) => this.target.placeOfRecordIn(node, recNo));
    if (this.#keyAfterGap() === recNo && this.compare(key, keyLength) === 0) return true;
    for (
      let found = this.seek(key, keyLength, false);
      found && this.compare(key, keyLength) === 0;
      found = this.next()
    )
      if (found === recNo) return true;
    return false;
  }

  insert(key: Uint8Array, recNo: number): void {
    this.#findGap(key, this.keyLength, true);
    let node = this.path[this.depth];
    node.insertEntry(this.places[this.depth], key, 0, recNo);
    this.pages.touch(node);
    for (let level = this.depth; node.count > this.maxKeys; level--) {
      const parent = level > 0 ? this.path[level - 1] : this.#growRoot(node);
      this.#split(node, parent, level > 0 ? this.places[level - 1] : 0);
      node = parent;
    }
  }

  #growRoot(old: Node): Node {
    const root = this.newNode(this.maxKeys + 1);
    root.children.push(old.offset);
    this.root = root.offset;
    return root;
  }

  #split(node: Node, parent: Node, place: number): void {
    const middle = node.count >> 1;
    const right = this.newNode(this.maxKeys + 1);
    node.moveTail(middle + 1, right);
    right.children.push(...node.children.splice(middle + 1));
    parent.insertFrom(place, node, middle);
    parent.children.splice(place + 1, 0, right.offset);
    node.count--;
    this.pages.touch(parent);
  }

  remove(key: Uint8Array, recNo: number): boolean {
    const found = this.locate(key, recNo);
    if (found) this.#removeCurrent();
    this.recNo = 0;
    return found;
  }

  #removeCurrent(): void {
    const { path, places, pages } = this;
    const holder = path[this.depth];
    const place = places[this.depth];
    pages.touch(holder);
    if (!holder.isLeaf) {
      // The key before it, which is in a leaf, takes its place.
      const level = this.depth;
      this.previous();
      if (this.depth <= level || !path[this.depth].isLeaf)
        pages.corrupt(`an empty page is under the one at ${holder.offset}`);
      holder.copyEntry(place, path[this.depth], places[this.depth]);
    }
    path[this.depth].removeEntry(places[this.depth]);
    pages.touch(path[this.depth]);
    for (let level = this.depth; level > 0 && path[level].count < this.maxKeys >> 1; level--)
      this.#refill(path[level - 1], places[level - 1]);
    if (path[0].count === 0 && !path[0].isLeaf) {
      this.root = path[0].children[0];
      pages.release(path[0].offset);
    }
  }

  /** Evens out a page that is under half full and its neighbour, or makes them one. */
  #refill(parent: Node, child: number): void {
    if (parent.count === 0) return;
    const place = Math.min(child, parent.count - 1);
    const left = this.node(parent.children[place]);
    const right = this.node(parent.children[place + 1]);
    if (left === right || left.isLeaf !== right.isLeaf)
      this.pages.corrupt(`the pages under the one at ${parent.offset} do not match`);
    left.insertFrom(left.count, parent, place);
    right.moveTail(0, left);
    left.children.push(...right.children.splice(0));
    parent.removeEntry(place);
    parent.children.splice(place + 1, 1);
    this.pages.touch(left);
    this.pages.touch(parent);
    this.pages.release(right.offset);
    if (left.count > this.maxKeys) this.#split(left, parent, place);
  }
}

const atStart = (): number => 0;
const atEnd = (node: Node): number => node.count;
