import type { WorkArea } from "../work-area.js";

/** The record and file locks of a work area. On a table that is not shared, every lock is granted. */
export class RecordLocks {
  readonly records = new Set<number>();
  wholeTable = false;

  constructor(private readonly area: WorkArea) {}

  covers(recNo: number): boolean {
    return !this.area.table.shared || this.wholeTable || this.records.has(recNo);
  }

  /** Takes note of the lock that a new record comes with. */
  adopt(recNo: number): void {
    if (!this.wholeTable) this.records.add(recNo);
  }

  /** With `alone`, gives up the other record locks first, as RLock() does. */
  lockRecord(recNo: number, alone: boolean): boolean {
    const { area, records } = this;
    if (!area.table.shared || this.wholeTable) return true;
    if (alone) for (const other of records) if (other !== recNo) this.unlockRecord(other);
    if (records.has(recNo)) return true;
    if (!area.table.lockRecord(recNo)) return false;
    records.add(recNo);
    if (recNo === area.recNo) this.#reread();
    return true;
  }

  /** Someone may have changed the record between our reading it and locking it. */
  #reread(): void {
    const { table, positioned, recNo } = this.area.settle();
    if (positioned) table.goTo(recNo);
    // The compilers go to the phantom again, which makes Bof() true as well.
    else this.area.goTo(0);
  }

  unlockRecord(recNo: number): void {
    if (!this.records.has(recNo)) return;
    try {
      if (recNo === this.area.recNo) this.area.endChanges();
    } finally {
      this.records.delete(recNo);
      this.area.table.unlockRecord(recNo);
    }
  }

  releaseRecords(): void {
    for (const recNo of this.records) this.unlockRecord(recNo);
  }

  lockTable(): boolean {
    const { table } = this.area;
    if (!table.shared || this.wholeTable) return true;
    this.releaseRecords();
    this.wholeTable = table.lockTable();
    if (this.wholeTable) this.#reread();
    return this.wholeTable;
  }

  releaseAll(): void {
    this.releaseRecords();
    if (!this.wholeTable) return;
    try {
      this.area.endChanges();
    } finally {
      this.wholeTable = false;
      this.area.table.unlockTable();
    }
  }
}
