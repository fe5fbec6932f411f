import fs from "node:fs";
import { upperCase } from "../../core/codepage.js";
import { wholeOr } from "../../core/coerce.js";
import { settings } from "../../core/settings.js";
import type { Value } from "../../core/value.js";
import { findFile } from "../../io/paths.js";
import { DataFile, FOLLOWER } from "../data-file.js";
import { dosNameOf, stemOf, withoutExtension } from "../file-names.js";
import { RDDI } from "../info-codes.js";
import type { WorkArea } from "../work-area.js";
import { collectKeys, everyRecord, type Progress } from "./collection.js";
import { buildDraft, IndexBag, tagName } from "./index-bag.js";
import type { Order } from "./order.js";

/** The indexes that are open in a work area. Their orders are numbered from 1, through all the files. */
export class OrderList {
  bags: IndexBag[] = [];

  constructor(private readonly area: WorkArea) {}

  get all(): Order[] {
    return this.bags.flatMap((bag) => bag.orders);
  }

  get extension(): string {
    return String(this.area.driver.info(RDDI.ORDBAGEXT));
  }

  /** The name of the index file that goes with the table. */
  get structuralName(): string {
    return withoutExtension(dosNameOf(this.area.table.path)) + this.extension;
  }

  bagNamed(name: string): IndexBag | undefined {
    const stem = upperCase(stemOf(name));
    return this.bags.find((bag) => upperCase(bag.name) === stem);
  }

  /** The bag that has the file at a host path open. */
  bagAt(path: string | undefined): IndexBag | undefined {
    const real = path && fs.realpathSync(path);
    return this.bags.find(({ file }) => fs.existsSync(file.path) && fs.realpathSync(file.path) === real);
  }

  /** The order of a number or a name, perhaps within one file. */
  find(which: Value, bagName?: Value): Order | undefined {
    const inBag = typeof bagName === "string" && bagName.trim() !== "";
    if (typeof which !== "string") return this.all[wholeOr(which, 0) - 1];
    const name = tagName(which);
    return (inBag ? (this.bagNamed(bagName)?.orders ?? []) : this.all).find(({ spec }) => spec.name === name);
  }

  numberOf(order: Order | undefined): number {
    return order ? this.all.indexOf(order) + 1 : 0;
  }

  /** Opens an index file, unless it is open already. */
  open(name: string, access: DataFile["access"] = this.area.table): IndexBag | undefined {
    const { area, extension } = this;
    const known = this.bagAt(findFile(name, extension));
    if (known) return known;
    const { shared, readOnly } = access;
    const file = DataFile.open(
      area.driver.name,
      "openIndex",
      name,
      extension,
      { shared, readOnly },
      area.table.path,
    );
    return file && this.include(new IndexBag(area, file));
  }

  include(bag: IndexBag): IndexBag {
    const { driver, table } = this.area;
    const named = driver.info(RDDI.STRUCTORD) === true && findFile(this.structuralName);
    bag.structural = Boolean(named) && fs.realpathSync(named || "") === fs.realpathSync(bag.file.path);
    table.hasStructuralIndex ||= bag.structural;
    this.bags = bag.structural ? [bag, ...this.bags] : [...this.bags, bag];
    return bag;
  }

  /** Closes the files that `unwanted` picks, even if one of them fails. */
  close(unwanted: (bag: IndexBag) => boolean): void {
    const bag = this.bags.find(unwanted);
    if (!bag) return;
    this.bags = this.bags.filter((each) => each !== bag);
    if (this.area.order?.bag === bag) this.area.order = undefined;
    try {
      bag.close();
    } finally {
      this.close(unwanted);
    }
  }

  /** SET INDEX TO: a structural index stays, unless SET AUTOPEN is off. */
  clear(except?: IndexBag): void {
    this.close((bag) => bag !== except && !(bag.structural && settings.autOpen));
  }

  destroy(order: Order): void {
    const { bag } = order;
    const { table } = this.area;
    if (this.area.order === order) this.area.order = undefined;
    if (bag.orders.length > 1) return bag.remove(order);
    this.close((each) => each === bag);
    fs.rmSync(bag.file.path, { force: true });
    if (!bag.structural) return;
    table.hasStructuralIndex = false;
    table.markStructuralIndex?.(false);
  }

  noteKeys(): void {
    for (const bag of this.bags) for (const order of bag.orders) order.noteKey();
  }

  /** Keys are worked out before a file is locked, since a user's function may take its time. */
  updateKeys(appended: boolean): void {
    const { recNo } = this.area;
    for (const bag of this.bags) {
      const changed = bag.orders.filter((order) => order.keyHasChanged(appended));
      if (changed.length > 0) bag.writing(() => changed.forEach((order) => order.moveKey(recNo)));
    }
  }

  flush(durable: boolean): void {
    for (const { store, file } of this.bags) {
      store.pages.flush();
      if (durable) file.sync();
    }
  }

  #draftOf(bag: IndexBag, suffix?: string, progress?: Progress): DataFile {
    const tags = bag.orders.map(({ spec, expression }) => {
      spec.partial = false;
      return {
        spec,
        kind: expression,
        keys: () => collectKeys(this.area, expression, everyRecord(this.area, progress)),
      };
    });
    return buildDraft(this.area, bag.file, tags, suffix);
  }

  rebuild(progress?: Progress): void {
    for (const bag of this.bags) bag.adopt(this.#draftOf(bag, undefined, progress));
  }

  /** PACK or ZAP. The new indexes are complete before the table changes, and follow it into place. */
  compact(keep: "undeleted" | "none"): void {
    const drafts: DataFile[] = [];
    this.flush(false);
    this.area.table.compact(keep, () => {
      try {
        for (const bag of this.bags) drafts.push(this.#draftOf(bag, FOLLOWER));
      } catch (error) {
        for (const draft of drafts) draft.discard();
        throw error;
      }
    });
    this.bags.forEach((bag, index) => bag.adopt(drafts[index]));
  }
}
