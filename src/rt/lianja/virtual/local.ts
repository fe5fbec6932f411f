// A virtual table whose rows come from a procedure or a query of our own.
import path from "node:path";
import { fromUnicode } from "../../core/codepage.js";
import type { Value } from "../../core/value.js";
import { areaOf, openAreas, within } from "../../db/areas.js";
import type { Field } from "../../db/driver.js";
import { closeArea } from "../../db/opening.js";
import { RuledArea } from "../data/area.js";
import { lockingRecord } from "../data/locks.js";
import { borrow, type Result, resultOf, spareNumber } from "../data/borrow.js";
import { readDictionary, type VirtualDefinition } from "../data/dictionary.js";
import { callProgram } from "../data/programs.js";
import { rowsOf, RowTable, type WriteBack } from "../data/row-table.js";
import { bareName, findTable, inFolder } from "../data/session.js";
import { keyText } from "../data/unique.js";
import { refuse } from "../errors.js";
import { select } from "../sql/select.js";
import { SqlReader } from "../sql/tokens.js";
import { keyListOf, keyPositions } from "./keys.js";

/** The virtual tables that are being opened, so that one made of itself is an error. */
const opening = new Set<string>();

/** Runs a stored procedure out of the program's way, and closes whatever it opens. */
function called(reader: SqlReader, folder: string): Result {
  const name = reader.word();
  const args = reader.take("(") && !reader.sees(")") ? reader.list(() => reader.value()) : [];
  reader.take(")");
  reader.end();
  const before = new Set(openAreas());
  try {
    const area = areaOf(within(spareNumber(), () => callProgram(folder, name, ...args)));
    return area instanceof RuledArea
      ? area.keepingPlace(() => resultOf(area))
      : refuse("program", "The procedure must return setResultSet()", name);
  } finally {
    for (const area of openAreas()) if (!before.has(area)) closeArea(area);
  }
}

/** Without a key, a row is known by all that it has of the base table's columns. */
function writerTo(base: string, fields: readonly Field[], key: readonly number[] | undefined): WriteBack {
  return (change, before) => {
    using loan = borrow(base);
    const { area } = loan;
    const positions = fields.map(({ name }) => area.fieldPosition(name));
    const keys = key ?? positions.flatMap((position, i) => (position > 0 ? i + 1 : []));
    const values = [...change.values].map(([position, value]): [number, Value] => [
      positions[position - 1] ||
        refuse("refused", "The base table has no such column", fields[position - 1].name.toLowerCase()),
      value,
    ]);
    if (change.kind === "insert") {
      area.apply([{ ...area.change("insert", 0, values), blank: change.blank }]);
    } else {
      const wanted = keyText(keys.map((key) => before[key - 1]));
      const stored = (): Value[] =>
        keys.map((key) => positions[key - 1] > 0 && area.getField(positions[key - 1]));
      const found: number[] = [];
      for (let recNo = 1; area.goTo(recNo); recNo++)
        if (!area.table.isDeleted() && keyText(stored()) === wanted) found.push(recNo);
      if (found.length === 0) refuse("refused", "The row is no longer in the base table", bareName(base));
      if (found.length > 1) refuse("refused", "Several rows of the base table have this key", bareName(base));
      area.goTo(found[0]);
      lockingRecord(area, () => area.apply([area.change(change.kind, area.recNo, values)]));
    }
    if (change.kind !== "delete")
      positions.forEach((position, i) => position > 0 && change.values.set(i + 1, area.getField(position)));
  };
}

export function openLocal(home: string, definition: VirtualDefinition, readOnly: boolean): RowTable {
  const folder = path.dirname(home);
  if (opening.has(home)) refuse("program", "The virtual table is made of itself", bareName(home));
  opening.add(home);
  try {
    return inFolder(folder, () => {
      const reader = new SqlReader(definition.source, true);
      const { fields, rows } = reader.take("CALL") ? called(reader, folder) : select(reader);
      const base = definition.table ? findTable(definition.table) : undefined;
      const keys = base
        ? keyPositions(fields, definition.keyfieldlist ?? keyListOf(readDictionary(base)))
        : undefined;
      const writeBack = base && !readOnly ? writerTo(fromUnicode(base), fields, keys) : undefined;
      return new RowTable(fields, rowsOf(rows), { home, writeBack, keys });
    });
  } finally {
    opening.delete(home);
  }
}
