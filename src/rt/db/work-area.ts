import type { FieldSource } from "../core/fields.js";
import { isNumeric } from "../core/numeric.js";
import { settings } from "../core/settings.js";
import type { Block, Value } from "../core/value.js";
import { askRetry } from "../errors/raise.js";
import { selected, selectNumber, within } from "./areas.js";
import type { Driver, Field, Table } from "./driver.js";
import { driverFailure, type Fault } from "./errors.js";
import { RecordLocks } from "./locks/record-locks.js";
import type { OrderCondition } from "./orders/creation.js";
import type { OrderList } from "./orders/order-list.js";
import type { Order } from "./orders/order.js";
import { WritePace } from "./write-pace.js";

/** A block, and its source if the program gave that too. */
export interface Expression {
  readonly block: Block;
  readonly text: string;
}

export interface Relation extends Expression {
  readonly parent: WorkArea;
  readonly child: WorkArea;
  /** The child shows only the records that match. */
  readonly scoped: boolean;
}

export type Direction = 1 | -1;

/** A table in use under an alias: where it stands, which records it shows, and in what order. */
export class WorkArea implements FieldSource {
  readonly structure: readonly Field[];
  readonly locks: RecordLocks;
  filter: Expression | undefined;
  relations: Relation[] = [];
  /** The open indexes, once there have been any, and the order that controls movement. */
  orders: OrderList | undefined;
  order: Order | undefined;
  /** What ordCondSet() said about the next order, and LOCATE about the next CONTINUE. */
  orderCondition: OrderCondition | undefined;
  locateCondition: Block | undefined;

  /** Where the area stands, once `settle` has been called. Past the last record is a blank phantom. */
  recNo = 1;
  positioned = false;
  bof = true;
  eof = true;
  found = false;
  /** A parent has moved, and this area follows it when it is next looked at. */
  pending: Relation | undefined;
  /** The current record has changes that neither the table nor the orders have yet. */
  changing = false;

  readonly #positions = new Map<string, number>();
  readonly #pace = new WritePace();
  #appended = false;
  #leading = false;

  constructor(
    readonly number: number,
    readonly alias: string,
    readonly driver: Driver,
    readonly table: Table,
  ) {
    this.structure = table.structure;
    this.locks = new RecordLocks(this);
    // Of two fields with one name, the first is found.
    for (let position = this.structure.length; position > 0; position--)
      this.#positions.set(this.structure[position - 1].name, position);
  }

  /** Present where a new record must have all its values before it is added. */
  insert?(values: Map<number, Value>): void;
  /** Runs while the table is still open. */
  beforeClose?(): void;

  /** Raises a driver's error, which the error block may let pass. */
  refuse(fault: Fault): false {
    askRetry(driverFailure(this.driver.name, fault), { default: true });
    return false;
  }

  /** Evaluates a key, a filter or a condition with this area selected. */
  evaluate(block: Block): Value {
    if (selected.area !== this) return within(this.number, block) as Value;
    const value = block() as Value;
    if (selected.area !== this) selectNumber(this.number);
    return value;
  }

  settle(): this {
    if (this.pending !== undefined) this.#follow(this.pending);
    return this;
  }

  fieldPosition(name: string): number {
    return this.#positions.get(name) ?? 0;
  }

  getField(position: number): Value {
    return this.settle().table.getField(position);
  }

  /** The value of a numeric field, without its width and decimals. */
  getNumber(position: number): number {
    return this.settle().table.getNumber(position);
  }

  putField(position: number, value: Value): void {
    if (this.beginChanges()) this.table.putField(position, value);
  }

  setDeleted(deleted: boolean): void {
    if (this.beginChanges()) this.table.setDeleted(deleted);
  }

  /** Whether the current record may be changed. Changes to the phantom are dropped without a word. */
  beginChanges(): boolean {
    if (this.changing) return true;
    const { table } = this.settle();
    if (!this.positioned) return false;
    if (table.readOnly) return this.refuse("readOnly");
    if (!this.locks.covers(this.recNo)) return this.refuse("unlocked");
    this.orders?.noteKeys();
    return (this.changing = true);
  }

  /** Writes the current record, and moves its keys. */
  endChanges(): void {
    if (!this.changing) return;
    const appended = this.#appended;
    this.changing = this.#appended = false;
    this.table.writeRecord();
    this.orders?.updateKeys(appended);
    if (!this.table.shared && this.#pace.isDue()) this.flush(false);
  }

  /** Hands what is held back to the operating system. */
  flush(durable: boolean): void {
    this.table.flush(durable);
    this.orders?.flush(durable);
  }

  /** Returns false if someone else's lock is in the way, or the table cannot be written. */
  append(releaseLocks: boolean): boolean {
    const { table } = this;
    if (table.readOnly) return this.refuse("readOnly");
    this.endChanges();
    if (table.shared && releaseLocks) this.locks.releaseRecords();
    const recNo = table.append();
    if (recNo === 0) return this.refuse("appendLock");
    if (table.shared) this.locks.adopt(recNo);
    this.#arrive(recNo, true);
    return (this.changing = this.#appended = true);
  }

  #arrive(recNo: number, exists: boolean): boolean {
    this.recNo = recNo;
    this.positioned = exists;
    this.bof = this.eof = !exists;
    this.found = false;
    this.pending = undefined;
    if (this.relations.length > 0) this.lead();
    return exists;
  }

  /** Goes to a record, shown or not, and reads it afresh. Returns false if that is the phantom. */
  goTo(recNo: number): boolean {
    if (this.changing) this.endChanges();
    const exists = this.table.goTo(recNo);
    return this.#arrive(exists ? recNo : this.table.recordCount() + 1, exists);
  }

  /** Has the child areas follow the current record. */
  lead(): void {
    this.#leading = true;
    try {
      for (const relation of this.relations) {
        const { child } = relation;
        // Relations may form a ring.
        if (child.#leading) continue;
        child.endChanges();
        child.pending = relation;
        child.lead();
      }
    } finally {
      this.#leading = false;
    }
  }

  #follow({ parent, block, scoped }: Relation): void {
    this.pending = undefined;
    if (!parent.settle().positioned) return void this.goTo(0);
    const key = parent.evaluate(block);
    if (!this.order) {
      this.found = this.goTo(isNumeric(key) ? Math.trunc(Number(key)) : 0);
      return;
    }
    if (scoped) this.order.setScopes(key, key);
    this.seek(key, false, false);
  }

  /** Whether SET DELETED or the filter hides the current record. */
  isHidden(): boolean {
    return (
      (settings.deleted && this.table.isDeleted()) ||
      (this.filter !== undefined && this.evaluate(this.filter.block) === false)
    );
  }

  /** Moves by one record, shown or not. Returns false, on the phantom, if there is none that way. */
  step(direction: Direction): boolean {
    if (this.changing) this.endChanges();
    if (this.order !== undefined) return this.goTo(this.order.step(direction));
    return this.goTo(this.positioned || direction < 0 ? this.recNo + direction : 0);
  }

  /** Moves on until the current record is one that is shown. */
  passHidden(direction: Direction): boolean {
    while (this.positioned && this.isHidden()) this.step(direction);
    return this.positioned;
  }

  goTop(): void {
    this.endChanges();
    this.goTo(this.order ? this.order.edge(1) : 1);
    this.passHidden(1);
  }

  goBottom(): void {
    this.endChanges();
    this.goTo(this.order ? this.order.edge(-1) : this.table.recordCount());
    this.passHidden(-1);
  }

  skip(count: number): void {
    this.settle();
    if (count === 0) return this.refresh();
    const direction = count > 0 ? 1 : -1;
    if (count !== direction && !this.order && !this.filter && !settings.deleted) {
      if (!this.goTo(this.positioned || count < 0 ? this.recNo + count : 0)) this.runOff(direction);
      return;
    }
    for (let left = count * direction; left > 0; left--)
      if (!this.step(direction) || !this.passHidden(direction)) return this.runOff(direction);
  }

  /** Ends a skip that found no record: at the phantom going forwards, and at the first record going back. */
  runOff(direction: Direction): void {
    if (direction < 0) this.goTop();
    this.bof = direction < 0;
    this.eof = direction > 0;
  }

  /** Writes the current record's changes and reads it again, as SKIP 0 does. */
  refresh(): void {
    const { bof, eof } = this;
    this.goTo(this.positioned ? this.recNo : 0);
    this.bof = bof;
    this.eof = eof;
  }

  seek(key: Value, soft: boolean, last: boolean): boolean {
    const { order } = this;
    if (!order) return this.refuse("notIndexed");
    this.endChanges();
    const direction = last ? -1 : 1;
    const landed = this.goTo(order.seek(key, direction));
    let found = landed && order.matches();
    while (this.positioned && (found || soft) && this.isHidden())
      found = this.step(direction) && found && order.matches();
    if (!found && !soft) this.goTo(0);
    else if (last && landed && !this.positioned) this.goTop();
    // Only NTX says that an empty table is at its beginning too.
    this.bof = this.recNo === 1 && !this.positioned && !order.bag.format.sortsByRecord;
    return (this.found = found);
  }

  /** Runs an action that moves about, and then goes back to where the area stood. */
  keepingPlace<T>(action: () => T): T {
    const { recNo, positioned, bof, eof, found } = this.settle();
    try {
      return action();
    } finally {
      this.goTo(positioned ? recNo : 0);
      Object.assign(this, { bof, eof, found });
    }
  }
}
