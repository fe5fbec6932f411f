import path from "node:path";
import type { Value } from "../../core/value.js";
import { within } from "../../db/areas.js";
import type { Driver, Table } from "../../db/driver.js";
import { WorkArea } from "../../db/work-area.js";
import { GenCode } from "../../errors/codes.js";
import type { XError } from "../../errors/error.js";
import { errorBlock, trapErrors } from "../../errors/sequence.js";
import { faultOf, refuse } from "../errors.js";
import {
  type Dictionary,
  emptyDictionary,
  readDictionary,
  revisions,
  stampOf,
  type Trigger,
  withLongNames,
} from "./dictionary.js";
import { blankOf, fitted } from "./field-values.js";
import { lockingRecord, lockingTable, waitFor } from "./locks.js";
import { callProgram } from "./programs.js";
import { RowTable } from "./row-table.js";
import { enforce, fillIn, noteNumbers } from "./rules.js";
import { enforceUnique, noteKeys, uniqueKeys } from "./unique.js";

/** A write that has not been made yet. Its values are by position; `undefined` is null. */
export interface Change {
  readonly kind: "insert" | "update" | "delete";
  /** 0 for a new record. */
  readonly recNo: number;
  readonly values: Map<number, Value>;
  /** APPEND BLANK, whose columns are blank and not null. */
  readonly blank?: boolean;
  /** What AUTOINC has given it. */
  numbered?: Map<number, number>;
}

/** A record of APPEND BLANK that the dictionary does not accept yet. It stands in the place of the phantom. */
interface Draft {
  readonly change: Change;
  /** Where the area was before. */
  readonly place: number;
  /** Its last change failed. The program has heard of that, so leaving it is no further error. */
  failed?: boolean;
  updated?: boolean;
}

/** The areas that the REPLACE in progress has changed. */
let replacing: Set<RuledArea> | undefined;

/** A work area whose every write passes the table's dictionary, and takes the lock that it needs. */
export class RuledArea extends WorkArea {
  /** The host path that the dictionary is named after; a cursor has none. */
  readonly home: string | undefined;
  #dictionary = emptyDictionary();
  #stamp = "";
  #revision = -1;
  readonly #positions = new Map<string, number>();
  /** The change that the fields show while triggers and checks look at it. */
  #shown: Change | undefined;
  #draft: Draft | undefined;
  #inTrigger = false;
  #opened = false;

  constructor(number: number, alias: string, driver: Driver, table: Table) {
    super(number, alias, driver, table);
    this.home = table instanceof RowTable ? table.home : path.resolve(table.path);
    Object.assign(this, { structure: withLongNames(table.structure, this.dictionary) });
    this.structure.forEach(({ name }, i) => this.#positions.set(name, this.#positions.get(name) ?? i + 1));
  }

  get dictionary(): Dictionary {
    if (this.#revision !== revisions.count) this.refreshDictionary();
    return this.#dictionary;
  }

  /** Takes up what another process has changed in the dictionary. */
  refreshDictionary(): Dictionary {
    const stamp = this.home ? stampOf(this.home) : "";
    if (this.home && (stamp !== this.#stamp || this.#revision !== revisions.count))
      this.#dictionary = readDictionary(this.home);
    [this.#stamp, this.#revision] = [stamp, revisions.count];
    return this.#dictionary;
  }

  override fieldPosition(name: string): number {
    return this.#positions.get(name) ?? 0;
  }

  /** The current record's number; 0 past the end. */
  #place(): number {
    return this.settle().positioned ? this.recNo : 0;
  }

  #here(change: Change | undefined): Change | undefined {
    return change && change.recNo === this.#place() ? change : undefined;
  }

  override getField(position: number): Value {
    const shown = this.#here(this.#shown)?.values;
    const values = shown?.has(position) ? shown : this.#here(this.#draft?.change)?.values;
    return values?.has(position)
      ? (values.get(position) ?? blankOf(this.structure[position - 1]))
      : super.getField(position);
  }

  override getNumber(position: number): number {
    return this.#shown || this.#draft ? Number(this.getField(position)) : super.getNumber(position);
  }

  override putField(position: number, value: Value): void {
    if (this.#draft) this.#draft.failed = true;
    const fit = fitted(this.structure[position - 1], value);
    const current = this.#here(this.#shown);
    if (current) return void current.values.set(position, fit);
    if (this.#place() === 0 && !this.#draft) return;
    const change: Change = { kind: "update", recNo: this.#place(), values: new Map([[position, fit]]) };
    if (!replacing || this.#shown) return this.#update(change);
    this.#shown = change;
    replacing.add(this);
  }

  #update(change: Change): void {
    const draft = this.#draft;
    if (!draft || change.recNo > 0) return lockingRecord(this, () => this.apply([change]), change.recNo);
    this.#checking(() => {
      this.#check(change);
      enforceUnique(this, [change]);
    });
    for (const [position, value] of change.values) draft.change.values.set(position, value);
    this.#store({ ...draft, failed: false, updated: true }, true);
  }

  /** Gathers the assignments of an action, and makes them one change to each record. */
  static together(action: () => void): void {
    const [outer, areas] = [replacing, new Set<RuledArea>()];
    const changes = new Map<RuledArea, Change>();
    replacing = areas;
    try {
      action();
    } finally {
      replacing = outer;
      for (const area of areas) {
        changes.set(area, area.#shown!);
        area.#shown = undefined;
      }
    }
    for (const [area, change] of changes) area.#update(change);
  }

  override setDeleted(deleted: boolean): void {
    if (deleted && this.#draft) return void this.#setAside();
    if (!this.settle().positioned || deleted === this.table.isDeleted()) return;
    if (!deleted && this.dictionary.virtual)
      refuse("refused", "A virtual table's row cannot be recalled", this.alias);
    lockingRecord(this, () => {
      if (deleted) return this.apply([this.change("delete", this.recNo)]);
      const values = new Map(this.structure.map((_, i) => [i + 1, this.getField(i + 1)]));
      enforceUnique(this, [{ kind: "update", recNo: this.recNo, values }]);
      super.setDeleted(false);
    });
  }

  override append(): boolean {
    this.finishRecord();
    const change: Change = { kind: "insert", recNo: 0, values: new Map(), blank: true };
    const place = this.#place();
    this.#checking(() => this.#showing(change, () => this.#consult(change)));
    this.#store({ change, place }, true);
    return true;
  }

  /** Writes a draft if it is accepted. If it is not, it waits for more values, or else is refused and gone. */
  #store(draft: Draft, mayWait: boolean): void {
    const { change } = draft;
    const submit = (): void =>
      this.#checking(() => {
        this.#showing(change, () => enforce(this, change));
        enforceUnique(this, [change]);
        if (this.table instanceof RowTable) this.table.save(change);
      }, draft.place);
    this.#draft = undefined;
    this.#adding(() => {
      if (!mayWait) submit();
      else if (faultOf(submit, "refused")) return this.#resume(draft);
      this.#write(change, draft.updated ? ["onafterinsert", "onafterupdate"] : ["onafterinsert"]);
    });
  }

  #resume(draft: Draft): void {
    this.#moveTo(0);
    this.#draft = draft;
    this.bof = this.eof = false;
  }

  #setAside(): Draft | undefined {
    const draft = this.#draft;
    this.#draft = undefined;
    if (draft) this.bof = this.eof = true;
    return draft;
  }

  /** Ends the wait of a record that APPEND BLANK has begun. */
  finishRecord(): void {
    const draft = this.#setAside();
    if (draft && !draft.failed) this.#store(draft, false);
  }

  override goTo(recNo: number): boolean {
    if (this.#draft && !this.#shown) this.finishRecord();
    return super.goTo(recNo);
  }

  /** Frees the area to move about, until the function that it returns puts it back as it was. */
  leave(): { hasDraft: boolean; comeBack(): void } {
    this.endChanges();
    const [place, { bof, eof, found }, draft] = [this.#place(), this, this.#setAside()];
    const comeBack = (): void => {
      this.goTo(place);
      Object.assign(this, { bof, eof, found });
      if (draft) this.#resume(draft);
    };
    return { hasDraft: draft !== undefined, comeBack };
  }

  override keepingPlace<T>(action: () => T): T {
    const { comeBack } = this.leave();
    try {
      return action();
    } finally {
      comeBack();
    }
  }

  override insert(values: Map<number, Value>): void {
    this.add([this.change("insert", 0, values)]);
  }

  add(changes: readonly Change[]): void {
    this.finishRecord();
    this.#adding(() => this.apply(changes));
  }

  /** Two processes must not both find a unique value free. */
  #adding(action: () => void): void {
    if (uniqueKeys(this).some((key) => !key.some(([, rules]) => rules.autoinc))) lockingTable(this, action);
    else action();
  }

  change(kind: Change["kind"], recNo: number, given: Iterable<[number, Value]> = []): Change {
    const pairs = Array.from(
      given,
      ([position, value]) => [position, fitted(this.structure[position - 1], value)] as const,
    );
    return { kind, recNo, values: new Map(pairs) };
  }

  /** Checks every change, and only then writes them. The area ends on the last; after a refusal, where it was. */
  apply(changes: readonly Change[]): void {
    this.#checking(() => {
      for (const change of changes) this.#check(change);
      enforceUnique(this, changes);
    });
    for (const change of changes) {
      this.#moveTo(change.recNo);
      if (this.table instanceof RowTable) this.table.save(change);
      this.#write(change, [`onafter${change.kind}`]);
    }
  }

  /** Runs what comes before a write. If that fails, the area goes back to a place. */
  #checking(action: () => void, place = this.#place()): void {
    if (this.table.readOnly) refuse("readOnly", this.#whyReadOnly(), this.alias);
    if (this.table.shared) this.refreshDictionary();
    try {
      action();
    } catch (thrown) {
      this.#moveTo(place);
      throw thrown;
    }
  }

  #whyReadOnly(): string {
    const { virtual } = this.dictionary;
    return virtual && !(virtual.table && virtual.keyfieldlist)
      ? "The virtual table is read-only, as it lacks a TABLE or a KEYFIELDLIST"
      : "The table is read-only";
  }

  #moveTo(recNo: number): void {
    if (recNo !== this.#place()) this.goTo(recNo);
  }

  #showing(change: Change, action: () => void): void {
    const outer = this.#shown;
    this.#moveTo(change.recNo);
    this.#shown = change;
    try {
      action();
    } finally {
      this.#shown = outer;
    }
  }

  /** Defaults and before-triggers. */
  #consult(change: Change): void {
    if (change.kind === "insert") fillIn(this, change);
    for (const trigger of [`on${change.kind}`, `onbefore${change.kind}`] as const) {
      if (!this.#fire(trigger))
        refuse("refused", `The ${trigger.toUpperCase()} trigger has refused the change`, this.alias);
      this.#moveTo(change.recNo);
    }
  }

  #check(change: Change): void {
    this.#showing(change, () => {
      this.#consult(change);
      if (change.kind !== "delete") enforce(this, change);
    });
  }

  #write(change: Change, afterwards: readonly Trigger[]): void {
    const { table } = this;
    noteNumbers(this, change);
    if (change.kind === "insert") waitFor(this, () => this.#appendUnlessLocked());
    const { recNo } = this;
    for (const [position, value] of change.values)
      super.putField(
        position,
        table instanceof RowTable ? value : (value ?? blankOf(this.structure[position - 1])),
      );
    if (change.kind === "delete") super.setDeleted(true);
    this.endChanges();
    noteKeys(this);
    if (change.kind === "insert") this.locks.unlockRecord(recNo);
    for (const trigger of afterwards) {
      this.#fire(trigger);
      this.#moveTo(recNo);
    }
  }

  #appendUnlessLocked(): boolean {
    const outer = errorBlock();
    using _ = trapErrors((error) =>
      (error as XError).genCode === GenCode.APPENDLOCK ? false : outer(error),
    );
    return super.append(false);
  }

  /** Whether the trigger, if there is one, agrees. A trigger's own writes to its table fire no others. */
  #fire(trigger: Trigger): boolean {
    const program = this.dictionary.triggers[trigger];
    if (!program || this.#inTrigger) return true;
    const outer = replacing;
    [this.#inTrigger, replacing] = [true, undefined];
    try {
      return within(this.number, () => callProgram(path.dirname(this.home!), program)) === true;
    } finally {
      [this.#inTrigger, replacing] = [false, outer];
    }
  }

  afterOpen(): void {
    this.#fire("onopen");
    this.#opened = true;
  }

  override beforeClose(): void {
    const opened = this.#opened;
    this.#opened = false;
    try {
      this.finishRecord();
    } finally {
      if (opened) this.#fire("onclose");
    }
  }
}
