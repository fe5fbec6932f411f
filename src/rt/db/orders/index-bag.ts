import fs from "node:fs";
import { dirname } from "node:path";
import { upperCase } from "../../core/codepage.js";
import { macroBlock } from "../../macros/macro.js";
import type { DataFile } from "../data-file.js";
import { stemOf } from "../file-names.js";
import type { WorkArea } from "../work-area.js";
import type { Bag, IndexFile, IndexFormat, NewTag, Tag } from "./format.js";
import { keyBlockOf, KeyExpression, keyTypeOf } from "./key-expression.js";
import { Order } from "./order.js";

const MAX_NAME = 10;

/** An order's name as files store it. */
export function tagName(name: string): string {
  return upperCase(name.trim()).slice(0, MAX_NAME).trimEnd();
}

function indexFile(file: DataFile, area: WorkArea): IndexFile {
  const { shared } = file.access;
  const { indexRead, indexWrite } = area.table.lockScheme;
  let held = indexRead;
  return {
    shared,
    size: () => file.size(),
    read: (position, buffer) => file.read(buffer, 0, buffer.length, position),
    write: (position, bytes) => file.put(position, bytes),
    lock(forWriting) {
      held = forWriting ? indexWrite : indexRead;
      if (shared) file.lock(held, forWriting ? "write" : "read", true);
    },
    unlock: () => file.unlock(held),
    corrupt: (cause) => file.corrupt(cause),
    full: (cause) => file.fail("limit", { cause }),
  };
}

/** Builds orders in a draft beside a file. */
export function buildDraft(
  area: WorkArea,
  file: DataFile,
  tags: readonly NewTag[],
  suffix?: string,
): DataFile {
  const draft = file.draft(suffix);
  try {
    area.driver.indexFormat().build(indexFile(draft, area), tags, tagName(stemOf(file.name)));
    return draft;
  } catch (error) {
    draft.discard();
    throw error;
  }
}

/** An index file that is open in a work area, and its orders. */
export class IndexBag {
  readonly format: IndexFormat;
  store: Bag;
  orders: Order[];
  /** Opens and closes with its table. */
  structural = false;
  /** Lives in a folder of its own, which goes when it is closed. */
  temporary = false;

  /** Takes the file over, and closes it if it is no index of this table. */
  constructor(
    private readonly area: WorkArea,
    readonly file: DataFile,
    known?: KeyExpression,
  ) {
    this.format = area.driver.indexFormat();
    try {
      this.store = this.#open();
      this.orders = this.store.tags.map((tag) => this.#orderOf(tag, known));
    } catch (error) {
      file.close();
      throw error;
    }
  }

  get name(): string {
    return stemOf(this.file.name);
  }

  #open(): Bag {
    return this.format.open(indexFile(this.file, this.area), tagName(this.name));
  }

  #orderOf(tag: Tag, known?: KeyExpression): Order {
    const { area, file } = this;
    const { spec } = tag;
    const block = known?.block ?? keyBlockOf(area, spec.key);
    const type =
      known?.type ?? keyTypeOf(area.evaluate(block)) ?? file.fail("keyType", { operation: spec.key });
    const condition = known?.condition ?? (spec.condition.trim() ? macroBlock(spec.condition) : undefined);
    return new Order(area, this, tag, new KeyExpression(area, this.format, spec, type, block, condition));
  }

  writing<T>(action: () => T): T {
    this.store.pages.begin(true);
    try {
      return action();
    } finally {
      this.store.pages.end();
    }
  }

  add(tag: NewTag, expression: KeyExpression): Order {
    const added = this.#orderOf(
      this.writing(() => this.store.add(tag)),
      expression,
    );
    this.store.pages.flush();
    this.orders = this.store.tags.map((each) => this.orders.find((order) => order.tag === each) ?? added);
    return added;
  }

  remove(order: Order): void {
    this.writing(() => this.store.remove(order.tag));
    this.store.pages.flush();
    this.orders = this.orders.filter((each) => each !== order);
  }

  /** Carries on with a draft that holds the same orders. */
  adopt(draft: DataFile): void {
    this.file.replaceWith(draft);
    this.store = this.#open();
    this.orders.forEach((order, index) => order.attach(this.store.tags[index]));
  }

  close(): void {
    try {
      this.store.pages.flush();
    } finally {
      this.file.close();
      if (this.temporary) fs.rmSync(dirname(this.file.path), { recursive: true, force: true });
    }
  }
}
