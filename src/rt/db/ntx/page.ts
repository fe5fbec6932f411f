import type { Node } from "../orders/node.js";

export const PAGE_SIZE = 1024;

/** A page starts with its number of keys and a table of where its items are. */
const PAGE = { count: 0, table: 2 };
/** An item's child holds the keys before the item's own. One more item holds only the last child. */
const ITEM = { child: 0, record: 4, key: 8 };

export function itemSize(keyLength: number): number {
  return keyLength + ITEM.key;
}

/** How many keys a page holds: an even number, so that it splits into halves. */
export function keysPerPage(keyLength: number): number {
  return (Math.floor((PAGE_SIZE - PAGE.table) / (itemSize(keyLength) + 2)) - 1) & ~1;
}

export function keyCount(page: Buffer): number {
  return page.readUInt16LE(PAGE.count);
}

function uint32(page: Uint8Array, at: number): number {
  return (page[at] | (page[at + 1] << 8) | (page[at + 2] << 16) | (page[at + 3] << 24)) >>> 0;
}

function putUint32(page: Uint8Array, at: number, value: number): void {
  page[at] = value;
  page[at + 1] = value >>> 8;
  page[at + 2] = value >>> 16;
  page[at + 3] = value >>> 24;
}

/** Fills a node from its page. Returns false if an item lies outside the page. */
export function readPage(page: Buffer, node: Node): boolean {
  const count = keyCount(page);
  const last = PAGE_SIZE - itemSize(node.keyLength);
  let isLeaf = true;
  node.count = count;
  for (let i = 0; i <= count; i++) {
    const at = page[PAGE.table + i * 2] | (page[PAGE.table + i * 2 + 1] << 8);
    if (at > (i < count ? last : PAGE_SIZE - 4)) return false;
    const child = uint32(page, at + ITEM.child);
    if (i === 0) isLeaf = child === 0;
    if (!isLeaf) node.children.push(child);
    if (i < count) node.setEntry(i, page, at + ITEM.key, uint32(page, at + ITEM.record));
  }
  return true;
}

/** Lays out a zeroed page for `count` keys, and returns where the first item goes. */
export function startPage(page: Uint8Array, count: number, maxKeys: number, keyLength: number): number {
  const first = PAGE.table + (maxKeys + 1) * 2;
  page[PAGE.count] = count;
  for (let i = 0, at = first; i <= maxKeys; i++, at += itemSize(keyLength)) {
    page[PAGE.table + i * 2] = at;
    page[PAGE.table + i * 2 + 1] = at >> 8;
  }
  return first;
}

export function putChild(page: Uint8Array, item: number, child: number): void {
  putUint32(page, item + ITEM.child, child);
}

export function putKey(
  page: Uint8Array,
  item: number,
  keys: Uint8Array,
  from: number,
  keyLength: number,
  recNo: number,
): void {
  putUint32(page, item + ITEM.record, recNo);
  for (let i = 0, at = item + ITEM.key; i < keyLength; i++) page[at + i] = keys[from + i];
}

export function writePage(node: Node, page: Buffer, maxKeys: number): void {
  const { keyLength, count } = node;
  let item = startPage(page, count, maxKeys, keyLength);
  for (let i = 0; i <= count; i++, item += itemSize(keyLength)) {
    if (!node.isLeaf) putChild(page, item, node.children[i]);
    if (i < count) putKey(page, item, node.bytes, node.keyAt(i), keyLength, node.recordAt(i));
  }
}

/** A free page is an empty one whose only child is the next free page. */
export function readFreeLink(page: Buffer): number {
  return uint32(page, Math.min(page.readUInt16LE(PAGE.table), PAGE_SIZE - 4));
}

export function writeFreeLink(page: Buffer, next: number, keyLength: number, maxKeys: number): void {
  putChild(page, startPage(page, 0, maxKeys, keyLength), next);
}
