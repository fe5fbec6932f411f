import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Value } from "../../core/value.js";
import type { Field, Table } from "../../db/driver.js";
import { lockScheme } from "../../db/locks/schemes.js";
import { refuse } from "../errors.js";
import type { Change } from "./area.js";
import { blankOf, stored } from "./field-values.js";

/** One value for each field; `undefined` is null. */
export type Row = Value[];

export interface Rows {
  /** Counted from 1; nothing past the last. */
  at(recNo: number): Row | undefined;
  count(): number;
  close?(): void;
}

/** Writes a change to where a virtual table's rows live, and adds to it the values that were filled in there. */
export type WriteBack = (change: Change, before: Row) => void;

export const rowsOf = (rows: readonly Row[]): Rows => ({
  at: (recNo) => rows[recNo - 1],
  count: () => rows.length,
});

/** A cursor or a virtual table: rows that are in no DBF, with this process's changes laid over them. */
export class RowTable implements Table {
  readonly shared = false;
  readonly lockScheme = lockScheme(0);
  readonly home: string | undefined;
  readonly readOnly: boolean;
  /** The positions of its base table's key, where it takes that for its own. */
  readonly keys: readonly number[] | undefined;
  hasStructuralIndex = false;
  readonly #writeBack: WriteBack | undefined;
  readonly #blank: Row;
  #rows: Rows;
  #changed = new Map<number, Row>();
  #deleted = new Set<number>();
  #added = 0;
  #recNo = 0;
  #row: Row;
  readonly #scratch = path.join(os.tmpdir(), `prg2ts-${crypto.randomUUID()}`);

  constructor(
    readonly structure: readonly Field[],
    rows: Rows,
    virtual?: { home: string; writeBack: WriteBack | undefined; keys?: readonly number[] },
  ) {
    this.#rows = rows;
    this.#row = this.#blank = structure.map(blankOf);
    this.home = virtual?.home;
    this.keys = virtual?.keys;
    this.#writeBack = virtual?.writeBack;
    this.readOnly = virtual !== undefined && !virtual.writeBack;
  }

  protected replaceRows(rows: Rows): void {
    this.#rows.close?.();
    [this.#rows, this.#changed, this.#deleted, this.#added] = [rows, new Map(), new Set(), 0];
  }

  /** No such file exists, but the table's indexes are named after it. */
  get path(): string {
    return `${this.#scratch}.dbf`;
  }

  recordCount(): number {
    return this.#rows.count() + this.#added;
  }

  goTo(recNo: number): boolean {
    const row = recNo < 1 ? undefined : (this.#changed.get(recNo) ?? this.#rows.at(recNo));
    this.#recNo = row ? recNo : 0;
    this.#row = row ?? this.#blank;
    return row !== undefined;
  }

  getField(position: number): Value {
    return stored(this.structure[position - 1], this.#row[position - 1]);
  }

  getNumber(position: number): number {
    return Number(this.#row[position - 1] ?? 0);
  }

  isDeleted(): boolean {
    return this.#deleted.has(this.#recNo);
  }

  isNull(position: number): boolean {
    return this.#row[position - 1] === undefined;
  }

  /** Called on the record concerned, before the change is made here. */
  save(change: Change): void {
    this.#writeBack?.(change, this.#row);
  }

  putField(position: number, value: Value): void {
    if (!this.#changed.has(this.#recNo)) this.#changed.set(this.#recNo, (this.#row = [...this.#row]));
    this.#row[position - 1] = value;
  }

  setDeleted(deleted: boolean): void {
    if (deleted) this.#deleted.add(this.#recNo);
    else this.#deleted.delete(this.#recNo);
  }

  append(): number {
    this.#recNo = this.recordCount() + 1;
    this.#added++;
    this.#changed.set(this.#recNo, (this.#row = [...this.#blank]));
    return this.#recNo;
  }

  compact(keep: "undeleted" | "none", rebuild: () => void): void {
    if (this.home) refuse("refused", "PACK and ZAP do not work on a virtual table");
    const kept: Row[] = [];
    for (let recNo = 1; keep === "undeleted" && this.goTo(recNo); recNo++)
      if (!this.isDeleted()) kept.push(this.#row);
    this.replaceRows(rowsOf(kept));
    rebuild();
  }

  // Nothing is held back, and nobody shares the rows.
  writeRecord(): void {}
  flush(): void {}
  unlockRecord(): void {}
  unlockTable(): void {}

  lockRecord(): boolean {
    return true;
  }

  lockTable(): boolean {
    return true;
  }

  info(): Value {
    return undefined;
  }

  close(): void {
    fs.rmSync(`${this.#scratch}.cdx`, { force: true });
    this.#rows.close?.();
  }
}
