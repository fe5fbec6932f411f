// Which records of a table a statement needs. SQLite still applies the whole condition to those.
import { isNumeric, Num, valueOf } from "../../core/numeric.js";
import type { Value } from "../../core/value.js";
import type { Order } from "../../db/orders/order.js";
import type { RuledArea } from "../data/area.js";
import { kindOf, stored } from "../data/field-values.js";
import { unpadded } from "../language/text.js";
import { type Filter, operation } from "../odata/filter.js";
import { narrowingBy } from "../odata/narrowing.js";
import { RemoteTable } from "../virtual/remote.js";

/** `column = value`, which every row of the result must meet. */
export interface Equality {
  readonly position: number;
  readonly value: Value;
}

/** Text and whole numbers compare alike here, in SQLite and on a server. */
function isPlain(area: RuledArea, { position, value }: Equality): boolean {
  const field = area.structure[position - 1];
  if (typeof value === "string") return kindOf(field) === "C";
  const isExact = value instanceof Num && value.exact !== undefined;
  return field.type === "N" && isNumeric(value) && !isExact && Number.isSafeInteger(valueOf(value));
}

function narrow(area: RuledArea, table: RemoteTable, equalities: readonly Equality[]): void {
  const { names } = table.set;
  if (new Set(area.structure.map(({ name }) => name)).size < names.length) return;
  const tests = equalities.map(({ position, value }) => {
    const column: Filter = { kind: "column", name: area.structure[position - 1].name };
    if (typeof value !== "string") return operation("eq", column, { kind: "value", value });
    return operation("eq", operation("trim", column), operation("trim", { kind: "value", value }));
  });
  const filter = tests.reduce((a, b) => operation("and", a, b));
  table.narrow(narrowingBy(filter, [], (name) => names[area.fieldPosition(name) - 1]));
  area.goTo(1);
}

/** An order that has a key for every record, and whose key is the column. */
function orderOn(area: RuledArea, position: number): Order | undefined {
  return area.orders?.all.find((order) => {
    const { key, condition, unique, custom, partial } = order.spec;
    const isScoped = order.scope(1).value !== undefined || order.scope(-1).value !== undefined;
    return (
      key.trim().toUpperCase() === area.structure[position - 1].name &&
      !(condition || unique || custom || partial || isScoped)
    );
  });
}

function sought(area: RuledArea, order: Order, { position, value }: Equality): number[] {
  const [recNos, before]: [number[], object] = [[], { order: area.order, filter: area.filter }];
  area.keepingPlace(() => {
    Object.assign(area, { order, filter: undefined });
    try {
      const key = stored(area.structure[position - 1], value);
      for (let found = area.seek(key, false, false); found; found = area.step(1) && order.matches())
        recNos.push(area.recNo);
    } finally {
      Object.assign(area, before);
    }
  });
  return recNos.sort((a, b) => a - b);
}

/**
 * Calls `visit` with the area's table on each record that is not deleted and may meet the equalities. A server
 * is asked for just those rows, unless the program itself has the table open.
 */
export function scan(
  area: RuledArea,
  all: readonly Equality[],
  isOwn: boolean,
  visit: (recNo: number) => void,
): void {
  const { table } = area;
  const equalities = all.filter((each) => isPlain(area, each));
  if (table instanceof RemoteTable && isOwn && equalities.length > 0) narrow(area, table, equalities);
  const tests = equalities.map(({ position, value }) => {
    if (typeof value !== "string") return () => table.getNumber(position) === Number(value);
    const text = unpadded(value);
    return () => unpadded(String(table.getField(position))) === text;
  });
  const offer = (recNo: number): void => {
    if (!table.isDeleted() && tests.every((test) => test())) visit(recNo);
  };
  const indexed = equalities.find(({ position }) => orderOn(area, position));
  const recNos = indexed && sought(area, orderOn(area, indexed.position)!, indexed);
  try {
    if (!recNos) for (let recNo = 1; table.goTo(recNo); recNo++) offer(recNo);
    else for (const recNo of recNos) if (table.goTo(recNo)) offer(recNo);
  } finally {
    table.goTo(area.positioned ? area.recNo : 0);
  }
}
