import { decode } from "../../core/codepage.js";
import { comparisonOf } from "../orders/comparison.js";
import type { Bag, IndexFile, KeyKind, NewTag, Tag, TagSpec } from "../orders/format.js";
import { type PageLayout, Pages, PageWriter } from "../orders/pages.js";
import { buildTree } from "./build.js";
import { HEADER, NAME_LENGTH, newHeader, OPTION, parseHeader, nameKey, writeSpec } from "./header.js";
import { PAGE_SIZE } from "./page.js";
import { CdxTree } from "./tree.js";

const TEXT: KeyKind = { type: "C", collation: undefined };
const HEADER_PAGES = HEADER.size / PAGE_SIZE;

export function padOf({ type }: KeyKind): number {
  return type === "C" ? 32 : 0;
}

class CdxTag implements Tag {
  #tree: CdxTree | undefined;

  constructor(
    private readonly pages: Pages,
    /** Where its header is. */
    readonly offset: number,
    readonly spec: TagSpec,
    /** Its name as the directory spells it. */
    readonly entry: Buffer,
  ) {}

  tree(kind = TEXT): CdxTree {
    const order = comparisonOf(kind.collation, false);
    return (this.#tree ??= new CdxTree(
      this.pages,
      () => this.offset + HEADER.root,
      this.spec.keyLength,
      order,
      padOf(kind),
    ));
  }

  saveSpec(): void {
    const header = Buffer.alloc(HEADER.size);
    this.pages.flush();
    this.pages.file.read(this.offset, header);
    writeSpec(header, this.spec);
    this.pages.file.write(this.offset, header);
  }
}

/** A CDX file: a directory of orders, which are numbered in the sequence of their headers. */
export class CdxBag implements Bag, PageLayout {
  readonly pageSize = PAGE_SIZE;
  readonly firstPage = HEADER.size;
  tags: CdxTag[] = [];
  readonly pages: Pages;
  readonly #directory: CdxTree;
  readonly #state = Buffer.alloc(8);

  constructor(
    private readonly file: IndexFile,
    defaultName: string,
  ) {
    this.pages = new Pages(file, this);
    this.#directory = new CdxTree(
      this.pages,
      () => HEADER.root,
      NAME_LENGTH,
      comparisonOf(undefined, false),
      padOf(TEXT),
    );
    this.pages.begin(false);
    try {
      this.#readTags(defaultName);
    } finally {
      this.pages.end();
    }
  }

  #headerAt(offset: number): Buffer {
    const header = Buffer.alloc(HEADER.size);
    if (offset % PAGE_SIZE !== 0 || this.file.read(offset, header) < HEADER.size)
      this.file.corrupt(
        offset === 0 ? "the file is too short to be a CDX index" : `there is no order's header at ${offset}`,
      );
    return header;
  }

  #specOf(header: Buffer, name: string): TagSpec {
    const spec = parseHeader(header, name);
    return typeof spec === "string" ? this.file.corrupt(spec) : spec;
  }

  #readTags(defaultName: string): void {
    const header = this.#headerAt(0);
    const { keyLength } = this.#specOf(header, "");
    const harbour = header.toString("latin1", HEADER.harbourMark, HEADER.harbourMark + 3) === "RCH";
    if (harbour && (header.readUInt16LE(HEADER.pageSize) !== PAGE_SIZE || header[HEADER.signature] > 1))
      this.file.corrupt("the index has Harbour's large pages or large-file layout, which cannot be read");
    // FoxPro's compact IDX is a single order, without a directory.
    if ((header[HEADER.options] & OPTION.compound) === 0)
      return void this.tags.push(
        new CdxTag(this.pages, 0, this.#specOf(header, defaultName), nameKey(defaultName)),
      );
    if (keyLength !== NAME_LENGTH) this.file.corrupt("the file does not start with a directory of orders");
    const directory = this.#directory;
    for (let offset = directory.first(); offset !== 0; offset = directory.next()) {
      const name = decode(directory.key()).split("\0")[0].trim().toUpperCase();
      this.tags.push(
        new CdxTag(this.pages, offset, this.#specOf(this.#headerAt(offset), name), directory.key()),
      );
    }
    this.tags.sort((a, b) => a.offset - b.offset);
  }

  readState(): { counter: number; free: number } {
    this.file.read(HEADER.free, this.#state);
    return {
      counter: this.#state.readUInt32BE(HEADER.counter - HEADER.free),
      free: this.readFreeLink(this.#state),
    };
  }

  writeState(counter: number, free: number): number {
    this.writeFreeLink(this.#state, free);
    this.#state.writeUInt32BE(counter >>> 0, HEADER.counter - HEADER.free);
    this.file.write(HEADER.free, this.#state);
    return counter >>> 0;
  }

  /** FoxPro ends the list with -1, and xHarbour with 0. */
  readFreeLink(page: Buffer): number {
    return page.readInt32LE() === -1 ? 0 : page.readUInt32LE();
  }

  writeFreeLink(page: Buffer, next: number): void {
    page.writeUInt32LE(next);
  }

  add({ spec, kind, keys }: NewTag): Tag {
    const { pages } = this;
    if (this.tags[0]?.offset === 0) this.file.full("an IDX file holds one order");
    const old = this.tags.find((tag) => tag.spec.name === spec.name);
    const spare = pages.takeFreePages();
    const allocate = (): number => spare.pop() ?? pages.extend();
    const root = buildTree(
      keys(),
      spec.keyLength,
      padOf(kind),
      new PageWriter(this.file, PAGE_SIZE),
      allocate,
    );
    const tag = new CdxTag(pages, pages.extend(HEADER_PAGES), spec, nameKey(spec.name));
    this.file.write(tag.offset, newHeader(spec, root));
    this.#directory.insert(tag.entry, tag.offset);
    this.tags = [...this.tags, tag];
    if (old) this.remove(old);
    for (const offset of spare) pages.release(offset);
    return tag;
  }

  remove(removed: Tag): void {
    const { pages } = this;
    const tag = removed as CdxTag;
    const unused = [tag.offset, tag.offset + PAGE_SIZE, ...tag.tree().allPages()];
    this.#directory.remove(tag.entry, tag.offset);
    this.tags = this.tags.filter((each) => each !== tag);
    // Its pages are overwritten only once the directory on disk no longer leads to them.
    pages.flush();
    for (const offset of unused) pages.release(offset);
  }
}
