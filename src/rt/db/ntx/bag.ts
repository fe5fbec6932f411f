import { comparisonOf } from "../orders/comparison.js";
import type { Bag, IndexFile, KeyKind, NewTag, Tag, TagSpec } from "../orders/format.js";
import { type PageLayout, Pages, PageWriter } from "../orders/pages.js";
import { buildTree } from "./build.js";
import {
  COMPOUND,
  compoundHeader,
  HEADER,
  NAME_SIZE,
  newHeader,
  parseHeader,
  textAt,
  writeSpec,
} from "./header.js";
import { keysPerPage, PAGE_SIZE, readFreeLink, writeFreeLink } from "./page.js";
import { NtxTree } from "./tree.js";

class NtxTag implements Tag {
  #tree: NtxTree | undefined;

  constructor(
    private readonly pages: Pages,
    /** Where its header is. */
    public offset: number,
    readonly spec: TagSpec,
    readonly maxKeys: number,
  ) {}

  tree(kind?: KeyKind): NtxTree {
    const { keyLength, descending } = this.spec;
    const rootPointer = (): number => this.offset + HEADER.root;
    return (this.#tree ??= new NtxTree(
      this.pages,
      rootPointer,
      keyLength,
      comparisonOf(kind?.collation, descending),
      this.maxKeys,
    ));
  }

  header(): Buffer {
    const page = Buffer.alloc(PAGE_SIZE);
    this.pages.flush();
    this.pages.file.read(this.offset, page);
    return page;
  }

  saveSpec(): void {
    const page = this.header();
    writeSpec(page, this.spec);
    this.pages.file.write(this.offset, page);
  }
}

/** An NTX file: one order, as in Clipper, or several, as xHarbour makes it when they have TAG names. */
export class NtxBag implements Bag, PageLayout {
  readonly pageSize = PAGE_SIZE;
  readonly firstPage = PAGE_SIZE;
  tags: NtxTag[] = [];
  readonly pages: Pages;
  readonly #state = Buffer.alloc(COMPOUND.tags);

  constructor(
    private readonly file: IndexFile,
    defaultName: string,
  ) {
    this.pages = new Pages(file, this);
    this.pages.begin(false);
    try {
      this.#readTags(defaultName);
    } finally {
      this.pages.end();
    }
  }

  get #compound(): boolean {
    return this.#state.readUInt16LE() === COMPOUND.mark;
  }

  #readTags(defaultName: string): void {
    const first = Buffer.alloc(PAGE_SIZE);
    if (this.file.read(0, first) < PAGE_SIZE) this.file.corrupt("the file is too short to be an NTX index");
    if (!this.#compound) return this.#readTag(0, first, defaultName);
    const count = first.readUInt16LE(COMPOUND.count);
    if (count > COMPOUND.maxTags) this.file.corrupt(`the header lists ${count} orders`);
    for (let i = 0, at = COMPOUND.tags as number; i < count; i++, at += COMPOUND.tagSize) {
      const offset = first.readUInt32LE(at + COMPOUND.tagHeader);
      this.#readTag(offset, this.pages.read(offset), textAt(first, at, NAME_SIZE));
    }
  }

  #readTag(offset: number, page: Buffer, name: string): void {
    const header = parseHeader(page, name);
    if (typeof header === "string") this.file.corrupt(header);
    this.tags.push(new NtxTag(this.pages, offset, header.spec, header.maxKeys));
  }

  readState(): { counter: number; free: number } {
    const state = this.#state;
    this.file.read(0, state);
    const counter = this.#compound
      ? state.readUInt32LE(COMPOUND.counter)
      : state.readUInt16LE(HEADER.counter);
    return { counter, free: state.readUInt32LE(HEADER.free) };
  }

  writeState(counter: number, free: number): number {
    const state = this.#state;
    // The root's pointer lies between the two, and may just have been written.
    this.file.read(0, state);
    state.writeUInt32LE(free, HEADER.free);
    if (this.#compound) {
      state.writeUInt32LE(counter >>> 0, COMPOUND.counter);
      state.writeUInt32LE((this.pages.count * PAGE_SIZE) >>> 0, COMPOUND.size);
    } else {
      state.writeUInt16LE(counter & 0xffff, HEADER.counter);
    }
    this.file.write(0, state);
    return this.#compound ? counter >>> 0 : counter & 0xffff;
  }

  readFreeLink(page: Buffer): number {
    return readFreeLink(page);
  }

  writeFreeLink(page: Buffer, next: number): void {
    const tag = this.tags.at(0);
    writeFreeLink(page, next, tag?.spec.keyLength ?? 1, tag?.maxKeys ?? 0);
  }

  add({ spec, keys }: NewTag): Tag {
    const { pages } = this;
    const old = this.tags.find((tag) => tag.spec.name === spec.name);
    if (!old && this.tags.length === COMPOUND.maxTags)
      this.file.full(`an NTX file holds ${COMPOUND.maxTags} orders`);
    const spare = pages.takeFreePages();
    const allocate = (): number => spare.pop() ?? pages.extend();
    const root = buildTree(keys(), spec.keyLength, new PageWriter(this.file, PAGE_SIZE), allocate);
    const tag = new NtxTag(pages, allocate(), spec, keysPerPage(spec.keyLength));
    this.file.write(tag.offset, newHeader(spec, root, true));
    if (!this.#compound) {
      const [only] = this.tags;
      const header = only.header().fill(0, HEADER.free, HEADER.itemSize);
      only.offset = allocate();
      this.file.write(only.offset, header);
    }
    this.#list(old ? this.tags.map((each) => (each === old ? tag : each)) : [...this.tags, tag], old);
    for (const offset of spare) pages.release(offset);
    return tag;
  }

  remove(tag: Tag): void {
    this.#list(
      this.tags.filter((each) => each !== tag),
      this.tags.find((each) => each === tag),
    );
  }

  /** Writes the list of orders, which is the one step that makes a change take effect. */
  #list(tags: NtxTag[], dropped: NtxTag | undefined): void {
    const { pages } = this;
    const unused = dropped ? [dropped.offset, ...dropped.tree().allPages()] : [];
    pages.flush();
    const entries = tags.map(({ spec, offset }) => ({ name: spec.name, offset }));
    const header = compoundHeader(entries, pages.count * PAGE_SIZE);
    header.writeUInt32LE(this.readState().counter, COMPOUND.counter);
    this.file.write(0, header);
    header.copy(this.#state);
    this.tags = tags;
    for (const offset of unused) pages.release(offset);
    pages.announce();
  }
}
