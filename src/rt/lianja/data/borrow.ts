// Tables that a statement or a page needs for a moment, whether or not the program has them open.
import { areaNamed, firstFreeNumber, MAX_AREA, openAreas, selectNumber, within } from "../../db/areas.js";
import type { Field } from "../../db/driver.js";
import { findDriver } from "../../db/drivers.js";
import { dosNameOf } from "../../db/file-names.js";
import { closeArea, occupy, openTable } from "../../db/opening.js";
import { refuse } from "../errors.js";
import { RuledArea } from "./area.js";
import { type Row, rowsOf, RowTable } from "./row-table.js";
import { bareName, requireTable } from "./session.js";

export interface Loan extends Disposable {
  readonly area: RuledArea;
  /** Whether the table was opened for the loan. */
  readonly isOwn: boolean;
  /** Leaves an area of the program's where the borrower has moved it. */
  stay(): void;
}

/** A work area that the program is not going to select. */
export function spareNumber(): number {
  const taken = new Set(openAreas().map(({ number }) => number));
  let number = MAX_AREA;
  while (taken.has(number)) number--;
  return number;
}

export function areaAt(home: string): RuledArea | undefined {
  return openAreas().find((area): area is RuledArea => area instanceof RuledArea && area.home === home);
}

/** Triggers may name their table, so it has its usual alias where that is free. */
export function spareAlias(name: string, number: number): string {
  const alias = bareName(name).toUpperCase();
  return /^[A-Z_]\w+$/.test(alias) && !areaNamed(alias) ? alias : `_TABLE${number}`;
}

/** An open alias, or else a table by its name. Disposing puts the area back as it was, or closes it. */
export function borrow(name: string, readOnly = false): Loan {
  const named = areaNamed(name);
  const home = named instanceof RuledArea ? undefined : requireTable(name);
  const area = home ? areaAt(home) : (named as RuledArea);
  if (area) {
    const { hasDraft, comeBack } = area.leave();
    let returns = true;
    const stay = (): void => {
      if (hasDraft) comeBack();
      returns = false;
    };
    return { area, isOwn: false, stay, [Symbol.dispose]: () => returns && comeBack() };
  }
  const number = spareNumber();
  const opening = {
    name: dosNameOf(home!),
    driver: "LIANJA",
    alias: spareAlias(name, number),
    shared: true,
    readOnly,
  };
  const opened =
    within(number, () => openTable(opening, "SQL")) ??
    refuse("locked", "Someone else has the table in exclusive use", name);
  return {
    area: opened as RuledArea,
    isOwn: true,
    stay: () => undefined,
    [Symbol.dispose]: () => closeArea(opened),
  };
}

export interface Result {
  readonly fields: readonly Field[];
  readonly rows: readonly Row[];
}

/** The records of an area that SET DELETED and its filter show, in its order. */
export function resultOf(area: RuledArea): Result {
  const rows: Row[] = [];
  for (area.goTop(); !area.eof; area.skip(1))
    if (!area.table.isDeleted()) rows.push(area.structure.map((_, i) => area.getField(i + 1)));
  return { fields: area.structure, rows };
}

/** Opens rows as a selected work area, in the place of any that has the alias. */
export function openCursor(alias: string, { fields, rows }: Result): void {
  const old = areaNamed(alias);
  if (old) closeArea(old);
  selectNumber(old?.number ?? firstFreeNumber());
  occupy(alias.toUpperCase(), findDriver("LIANJA")!, new RowTable(fields, rowsOf(rows))).goTop();
}
