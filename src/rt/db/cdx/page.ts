import type { Node } from "../orders/node.js";

export const PAGE_SIZE = 512;
export const NO_PAGE = -1;

const PAGE = { attributes: 0, count: 2, left: 4, right: 8, entries: 12 };
const ATTRIBUTE = { root: 1, leaf: 2 };
/** After its key, an entry above the leaves has a record and a child, high byte first. */
const BRANCH = { record: 0, child: 4, size: 8 };
/**
 * A leaf packs each entry's record, the bytes its key shares with the key before, and its trailing pad
 * bytes into a few bytes of bits. The rest of the keys run backwards from the end of the page.
 */
const LEAF = {
  freeBytes: 12,
  recordMask: 14,
  sharedMask: 18,
  padMask: 19,
  recordBits: 20,
  sharedBits: 21,
  padBits: 22,
  entrySize: 23,
  entries: 24,
};
export const LEAF_ROOM = PAGE_SIZE - LEAF.entries;

export function branchesPerPage(keyLength: number): number {
  return Math.floor((PAGE_SIZE - PAGE.entries) / (keyLength + BRANCH.size));
}

export function keyCount(page: Buffer): number {
  return page.readUInt16LE(PAGE.count);
}

const bitsOf = (value: number): number => 32 - Math.clz32(value);

/** How many bytes of bits each entry of a leaf needs. */
export function entrySize(keyLength: number, largestRecord: number): number {
  return Math.max(3, (Math.max(bitsOf(largestRecord), 12) + 2 * bitsOf(keyLength) + 7) >> 3);
}

export function unpaddedLength(keys: Uint8Array, at: number, keyLength: number, pad: number): number {
  let length = keyLength;
  while (length > 0 && keys[at + length - 1] === pad) length--;
  return length;
}

/** How many of the first `most` bytes two keys share. */
export function sharedLength(keys: Uint8Array, at: number, before: number, most: number): number {
  let length = 0;
  while (length < most && keys[at + length] === keys[before + length]) length++;
  return length;
}

/** How many bytes of its own the key at a place in a leaf needs. */
export function packedLength(node: Node, index: number, pad: number): number {
  if (index >= node.count) return 0;
  const { bytes, keyLength } = node;
  const at = node.keyAt(index);
  const length = unpaddedLength(bytes, at, keyLength, pad);
  if (index === 0) return length;
  const before = node.keyAt(index - 1);
  const most = Math.min(length, unpaddedLength(bytes, before, keyLength, pad));
  return length - sharedLength(bytes, at, before, most);
}

function readBranches(page: Buffer, node: Node, count: number): boolean {
  const { keyLength } = node;
  if (count === 0 || count > branchesPerPage(keyLength)) return false;
  for (let i = 0, at = PAGE.entries; i < count; i++, at += keyLength + BRANCH.size) {
    node.setEntry(i, page, at, page.readUInt32BE(at + keyLength + BRANCH.record));
    node.children.push(page.readUInt32BE(at + keyLength + BRANCH.child));
  }
  node.count = count;
  return true;
}

function readLeaf(page: Buffer, node: Node, count: number, pad: number): boolean {
  const { bytes: keys, keyLength, entryLength } = node;
  const size = page[LEAF.entrySize];
  const recordMask = page.readInt32LE(LEAF.recordMask);
  // The two counts are the entry's highest bits, so they lie within its last four bytes.
  const sharedShift = page[LEAF.recordBits] - (size - 4) * 8;
  const padShift = sharedShift + page[LEAF.sharedBits];
  const [sharedMask, padMask] = [page[LEAF.sharedMask], page[LEAF.padMask]];
  const entriesEnd = LEAF.entries + count * size;
  if (count > 0 && (size < 1 || entriesEnd > PAGE_SIZE || sharedShift < 0 || padShift > 31)) return false;
  let from = PAGE_SIZE;
  for (
    let i = 0, entry = LEAF.entries, at = node.keyAt(0);
    i < count;
    i++, entry += size, at += entryLength
  ) {
    const high = int32(page, entry + size - 4);
    const shared = (high >>> sharedShift) & sharedMask;
    const end = keyLength - ((high >>> padShift) & padMask);
    from -= end - shared;
    if (end < shared || from < entriesEnd || (i === 0 && shared > 0)) return false;
    for (let k = 0; k < shared; k++) keys[at + k] = keys[at - entryLength + k];
    for (let k = shared; k < end; k++) keys[at + k] = page[from + k - shared];
    for (let k = end; k < keyLength; k++) keys[at + k] = pad;
    node.setRecord(i, int32(page, entry) & recordMask);
  }
  node.count = count;
  return true;
}

function int32(page: Uint8Array, at: number): number {
  return page[at] | (page[at + 1] << 8) | (page[at + 2] << 16) | (page[at + 3] << 24);
}

/** Fills a node, which has room for the page's keys. Returns false if the page makes no sense. */
export function readPage(page: Buffer, node: Node, pad: number): boolean {
  const neighbour = (at: number): number =>
    page.readInt32LE(at) === NO_PAGE ? NO_PAGE : page.readUInt32LE(at) || NO_PAGE;
  node.left = neighbour(PAGE.left);
  node.right = neighbour(PAGE.right);
  const isLeaf = (page[PAGE.attributes] & ATTRIBUTE.leaf) !== 0;
  return isLeaf ? readLeaf(page, node, keyCount(page), pad) : readBranches(page, node, keyCount(page));
}

export function startPage(
  page: Buffer,
  count: number,
  left: number,
  right: number,
  isLeaf: boolean,
  isRoot: boolean,
): void {
  page[PAGE.attributes] = (isLeaf ? ATTRIBUTE.leaf : 0) | (isRoot ? ATTRIBUTE.root : 0);
  page[PAGE.count] = count;
  page.writeUInt32LE(left >>> 0, PAGE.left);
  page.writeUInt32LE(right >>> 0, PAGE.right);
}

export function putBranch(
  page: Buffer,
  index: number,
  keys: Uint8Array,
  from: number,
  keyLength: number,
  recNo: number,
  child: number,
): void {
  const at = PAGE.entries + index * (keyLength + BRANCH.size);
  for (let k = 0; k < keyLength; k++) page[at + k] = keys[from + k];
  page.writeUInt32BE(recNo, at + keyLength + BRANCH.record);
  page.writeUInt32BE(child, at + keyLength + BRANCH.child);
}

/** Packs keys into a leaf, one after another, for as long as they fit. */
export class LeafPacker {
  count = 0;
  readonly #size: number;
  readonly #bits: number;
  #from = PAGE_SIZE;
  #before = 0;
  #beforeLength = 0;

  constructor(
    private readonly page: Buffer,
    private readonly keys: Uint8Array,
    private readonly keyLength: number,
    private readonly pad: number,
    largestRecord: number,
  ) {
    this.#size = entrySize(keyLength, largestRecord);
    this.#bits = bitsOf(keyLength);
  }

  /** Adds the key that starts at `at`, or returns false if there is no room. */
  add(at: number, recNo: number): boolean {
    const { page, keys, keyLength } = this;
    const size = this.#size;
    const length = unpaddedLength(keys, at, keyLength, this.pad);
    const shared = sharedLength(keys, at, this.#before, Math.min(length, this.#beforeLength));
    const entry = LEAF.entries + this.count * size;
    const from = this.#from - (length - shared);
    if (from < entry + size) return false;
    for (let k = shared; k < length; k++) page[from + k - shared] = keys[at + k];
    for (let k = 0, rest = recNo; k < size; k++, rest >>>= 8) page[entry + k] = rest;
    const counts = (((keyLength - length) << this.#bits) | shared) << (16 - 2 * this.#bits);
    page[entry + size - 2] |= counts;
    page[entry + size - 1] |= counts >> 8;
    this.#from = from;
    this.#before = at;
    this.#beforeLength = length;
    this.count++;
    return true;
  }

  finish(): void {
    const { page } = this;
    const recordBits = this.#size * 8 - 2 * this.#bits;
    page.writeUInt16LE(this.#from - LEAF.entries - this.count * this.#size, LEAF.freeBytes);
    page.writeUInt32LE(2 ** Math.min(recordBits, 32) - 1, LEAF.recordMask);
    page[LEAF.sharedMask] = page[LEAF.padMask] = (1 << this.#bits) - 1;
    page[LEAF.recordBits] = recordBits;
    page[LEAF.sharedBits] = page[LEAF.padBits] = this.#bits;
    page[LEAF.entrySize] = this.#size;
  }
}

/** Returns false if a leaf's keys do not fit, which can happen to one that another program packed tighter. */
export function writePage(node: Node, page: Buffer, pad: number, isRoot: boolean): boolean {
  const { bytes, keyLength, count } = node;
  startPage(page, count, node.left, node.right, node.isLeaf, isRoot);
  if (!node.isLeaf) {
    for (let i = 0; i < count; i++)
      putBranch(page, i, bytes, node.keyAt(i), keyLength, node.recordAt(i), node.children[i]);
    return true;
  }
  let largestRecord = 0;
  for (let i = 0; i < count; i++) largestRecord = Math.max(largestRecord, node.recordAt(i));
  const packer = new LeafPacker(page, bytes, keyLength, pad, largestRecord);
  for (let i = 0; i < count; i++) if (!packer.add(node.keyAt(i), node.recordAt(i))) return false;
  packer.finish();
  return true;
}

/** Changes only the links of a page that is otherwise as it was read. */
export function relink(page: Buffer, node: Node, isRoot: boolean): void {
  startPage(page, node.count, node.left, node.right, node.isLeaf, isRoot);
}
