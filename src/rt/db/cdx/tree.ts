import type { Comparison } from "../orders/comparison.js";
import type { KeyTree } from "../orders/format.js";
import { Node } from "../orders/node.js";
import { PagedTree } from "../orders/paged-tree.js";
import type { Pages } from "../orders/pages.js";
import {
  branchesPerPage,
  entrySize,
  keyCount,
  LEAF_ROOM,
  NO_PAGE,
  packedLength,
  readPage,
  relink,
  writePage,
} from "./page.js";

/** A B+ tree: keys are in the leaves, in order of key and record, and each branch repeats its child's last. */
export class CdxTree extends PagedTree implements KeyTree {
  readonly #maxBranches: number;

  constructor(
    pages: Pages,
    rootPointer: () => number,
    keyLength: number,
    order: Comparison,
    /** The byte that keys end in when they are short: a blank for text, and otherwise 0. */
    private readonly pad: number,
  ) {
    super(pages, rootPointer, keyLength, order);
    this.#maxBranches = branchesPerPage(keyLength);
  }

  protected readNode(offset: number, page: Buffer): Node {
    const node = new Node(offset, this, this.keyLength, Math.min(keyCount(page), LEAF_ROOM) + 1);
    if (!readPage(page, node, this.pad)) this.pages.corrupt(`the page at ${offset} is not a CDX page`);
    return node;
  }

  writeNode(node: Node, page: Buffer): void {
    const isRoot = node.offset === this.root;
    if (writePage(node, page, this.pad, isRoot)) return;
    // Only its links have changed, or it would have been split; so the page on disk has its keys.
    page.set(this.pages.read(node.offset));
    relink(page, node, isRoot);
  }

  /** Goes from the page last entered down to its first leaf, or its last. */
  #descend(toEnd: boolean): void {
    for (let node = this.path[this.depth]; ;) {
      const index = (this.places[this.depth] = toEnd ? node.count - 1 : 0);
      if (node.isLeaf) return;
      node = this.enter(node.children[index]);
    }
  }

  /** Moves on to the next leaves, in one direction, until the place is a key. */
  #settle(direction: 1 | -1): number {
    const { path, places } = this;
    for (;;) {
      const place = places[this.depth];
      const node = path[this.depth];
      if (place < 0 || place >= node.count) {
        if (--this.depth < 0) return this.arrive();
        places[this.depth] += direction;
      } else if (node.isLeaf) {
        return this.arrive();
      } else {
        this.head(direction);
        this.enter(node.children[place]);
        this.#descend(direction < 0);
      }
    }
  }

  first(): number {
    this.enterRoot();
    this.#descend(false);
    return this.#settle(1);
  }

  last(): number {
    this.enterRoot();
    this.#descend(true);
    return this.#settle(-1);
  }

  next(): number {
    this.places[this.depth]++;
    return this.#settle(1);
  }

  previous(): number {
    this.places[this.depth]--;
    return this.#settle(-1);
  }

  /** Takes the branch at a place, or the last if the place is past them all. */
  #follow(node: Node, place: number): Node {
    return this.enter(node.children[(this.places[this.depth] = Math.min(place, node.count - 1))]);
  }

  seek(key: Uint8Array, length: number, after: boolean): number {
    const { target } = this;
    target.aim(key, length);
    let node = this.enterRoot();
    while (!node.isLeaf) node = this.#follow(node, target.placeIn(node, after));
    this.places[this.depth] = target.placeIn(node, after);
    return this.#settle(1);
  }

  #findGap(key: Uint8Array, recNo: number): Node {
    const { target } = this;
    target.aim(key, this.keyLength);
    let node = this.enterRoot();
    while (!node.isLeaf) node = this.#follow(node, target.placeOfRecordIn(node, recNo));
    this.places[this.depth] = target.placeOfRecordIn(node, recNo);
    return node;
  }

  locate(key: Uint8Array, recNo: number): boolean {
    this.#findGap(key, recNo);
    return this.#settle(1) === recNo && this.compare(key, this.keyLength) === 0;
  }

  #measure(leaf: Node): void {
    leaf.packedBytes = leaf.largestRecord = 0;
    for (let i = 0; i < leaf.count; i++) {
      leaf.packedBytes += packedLength(leaf, i, this.pad);
      leaf.largestRecord = Math.max(leaf.largestRecord, leaf.recordAt(i));
    }
  }

  #overflows(node: Node): boolean {
    if (!node.isLeaf) return node.count > this.#maxBranches;
    if (node.packedBytes < 0) this.#measure(node);
    return node.packedBytes + node.count * entrySize(this.keyLength, node.largestRecord) > LEAF_ROOM;
  }

  insert(key: Uint8Array, recNo: number): void {
    const leaf = this.#findGap(key, recNo);
    const place = this.places[this.depth];
    if (leaf.packedBytes < 0) this.#measure(leaf);
    leaf.packedBytes -= packedLength(leaf, place, this.pad);
    leaf.insertEntry(place, key, 0, recNo);
    leaf.packedBytes += packedLength(leaf, place, this.pad) + packedLength(leaf, place + 1, this.pad);
    leaf.largestRecord = Math.max(leaf.largestRecord, recNo);
    this.#repair();
  }

  remove(key: Uint8Array, recNo: number): boolean {
    const found = this.locate(key, recNo);
    this.recNo = 0;
    if (!found) return false;
    const leaf = this.path[this.depth];
    const place = this.places[this.depth];
    if (leaf.packedBytes < 0) this.#measure(leaf);
    leaf.packedBytes -= packedLength(leaf, place, this.pad) + packedLength(leaf, place + 1, this.pad);
    leaf.removeEntry(place);
    leaf.packedBytes += packedLength(leaf, place, this.pad);
    this.#repair();
    return true;
  }

  /** Carries a change in the path's leaf upwards: pages split or vanish, and last keys change. */
  #repair(): void {
    const { path, places, pages } = this;
    for (let level = this.depth; level >= 0; level--) {
      const node = path[level];
      const atEnd = places[level] >= node.count - 1;
      pages.touch(node);
      if (level === 0) return this.#repairRoot(node, atEnd);
      const parent = path[level - 1];
      const place = places[level - 1];
      const before = parent.count;
      if (node.count === 0) {
        this.#unlink(node);
        parent.removeEntry(place);
        parent.children.splice(place, 1);
      } else if (!this.#overflows(node)) {
        if (!atEnd) return;
        parent.copyEntry(place, node, node.count - 1);
      } else if (!this.#spill(node, parent, place)) {
        this.#split(node, atEnd, parent, place);
        places[level - 1] += parent.count - before;
      }
    }
  }

  #repairRoot(root: Node, atEnd: boolean): void {
    while (this.#overflows(root)) {
      const above = this.newNode(this.#maxBranches + 1);
      above.insertFrom(0, root, 0);
      above.children.push(root.offset);
      this.root = above.offset;
      this.#split(root, atEnd, above, 0);
      root = above;
    }
    while (root.children.length === 1) {
      const child = this.node(root.children[0]);
      this.pages.release(root.offset);
      this.root = child.offset;
      this.pages.touch((root = child));
    }
    if (root.count === 0) root.packedBytes = -1;
  }

  /**
   * With very long keys a page has two branches, and a split leaves one with a single branch. The tree stays
   * shallow only if such a page is filled from its neighbour before that splits again.
   */
  #spill(node: Node, parent: Node, place: number): boolean {
    if (node.isLeaf || node.count !== 3 || parent.count !== 2) return false;
    const neighbour = this.node(parent.children[1 - place]);
    if (neighbour.children.length !== 1) return false;
    const [from, to] = place === 0 ? [2, 0] : [0, 1];
    neighbour.insertFrom(to, node, from);
    neighbour.children.splice(to, 0, ...node.children.splice(from, 1));
    node.removeEntry(from);
    parent.copyEntry(place, node, 1);
    parent.copyEntry(1 - place, neighbour, 1);
    this.pages.touch(neighbour);
    return true;
  }

  /** Splits a page until its parts fit. */
  #split(node: Node, atEnd: boolean, parent: Node, place: number): void {
    parent.copyEntry(place, node, node.count - 1);
    if (!this.#overflows(node)) return;
    const cut = this.#cutOf(node, atEnd);
    const right = this.newNode(node.count - cut + 1);
    node.moveTail(cut, right);
    right.children.push(...node.children.splice(cut));
    node.packedBytes = -1;
    right.left = node.offset;
    right.right = node.right;
    this.#setNeighbour(node.right, "left", right.offset);
    node.right = right.offset;
    parent.insertFrom(place + 1, right, right.count - 1);
    parent.children.splice(place + 1, 0, right.offset);
    this.#split(right, false, parent, place + 1);
    this.#split(node, false, parent, place);
  }

  #cutOf({ count, right, children }: Node, atEnd: boolean): number {
    // A page with a single branch must not be left as an only child.
    if (children.length === 3) return this.node(children[2]).children.length === 1 ? 1 : 2;
    // Keys that arrive in order then leave full pages behind them.
    return atEnd && right === NO_PAGE ? count - 1 : count >> 1;
  }

  #setNeighbour(offset: number, side: "left" | "right", link: number): void {
    if (offset === NO_PAGE) return;
    const neighbour = this.node(offset);
    neighbour[side] = link;
    this.pages.touch(neighbour);
  }

  #unlink(node: Node): void {
    this.#setNeighbour(node.left, "right", node.right);
    this.#setNeighbour(node.right, "left", node.left);
    this.pages.release(node.offset);
  }
}
