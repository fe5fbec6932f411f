import type { Value } from "../../core/value.js";
import type { Direction, WorkArea } from "../work-area.js";
import type { Order } from "./order.js";

/** Calls `visit` with each record of an order's scope and its number from 1, until that returns true. */
function scan(order: Order, filtered: boolean, visit: (recNo: number, position: number) => boolean): number {
  const { area } = order;
  const walk = (): number => {
    let position = 0;
    for (let recNo = order.edge(1); recNo !== 0; recNo = order.advance(1)) {
      if (filtered && (!area.goTo(recNo) || area.isHidden())) continue;
      if (visit(recNo, ++position)) break;
    }
    return position;
  };
  area.settle().endChanges();
  return order.reading(() => (filtered ? area.keepingPlace(walk) : walk()));
}

/** Only CDX counts with the filter, and SET DELETED then too. */
const obeysFilter = (order: Order, raw: boolean): boolean =>
  !raw && order.area.filter !== undefined && order.bag.format.sortsByRecord;

export function keyCount(order: Order, raw: boolean): number {
  return scan(order, obeysFilter(order, raw), () => false);
}

/** The place of the current record in an order; 0 if it has none. */
export function keyNumber(order: Order, raw: boolean): number {
  const { recNo, positioned } = order.area.settle();
  let found = false;
  const position = positioned ? scan(order, obeysFilter(order, raw), (each) => (found = each === recNo)) : 0;
  return found ? position : 0;
}

export function goToKey(order: Order, wanted: number, raw: boolean): boolean {
  let target = 0;
  if (wanted > 0)
    scan(order, obeysFilter(order, raw), (recNo, position) => position === wanted && (target = recNo) > 0);
  return order.area.goTo(target);
}

/** The current record's key as the order holds it. */
export function keyValue(order: Order): Value {
  const { area, expression } = order;
  area.settle().endChanges();
  if (!area.positioned) return undefined;
  const key = Buffer.alloc(order.spec.keyLength);
  order.reading(() => (order.findCurrent() ? order.tree.key().copy(key) : expression.read(key, 0)));
  return expression.decode(key);
}

/** Moves to the nearest record with another key. */
export function skipUnique(area: WorkArea, order: Order | undefined, direction: Direction): void {
  area.settle().endChanges();
  if (!order || !area.positioned) return area.skip(direction);
  const recNo = order.reading(() => order.stepPastEqual(direction));
  if (!area.goTo(recNo) || !area.passHidden(direction)) area.runOff(direction);
}

/** Moves to the next record shown whose key passes a test. */
export function skipUntil(
  order: Order,
  direction: Direction,
  test: (key: Value, recNo: number) => boolean,
): boolean {
  const { area } = order;
  area.settle().endChanges();
  while (area.goTo(order.step(direction)))
    if (test(order.expression.decode(order.tree.key()), area.recNo) && !area.isHidden()) return true;
  area.runOff(direction);
  return false;
}

/** Goes to a record if the order's scope has it: from the top, or onwards from the current key. */
export function findRecord(order: Order, wanted: number, onwards: boolean): boolean {
  const { area } = order;
  area.settle().endChanges();
  const found = order.reading(() => {
    let recNo = onwards ? order.step(1) : order.edge(1);
    while (recNo !== 0 && recNo !== wanted) recNo = order.advance(1);
    return recNo;
  });
  return area.goTo(found);
}

/** Adds a key for the current record to a custom order, or removes one. */
export function changeCustomKey(order: Order, change: "add" | "remove", value: Value): boolean {
  const { area, expression, tree } = order;
  if (!order.spec.custom) return area.refuse("notCustom");
  if (order.bag.file.access.readOnly) return area.refuse("readOnly");
  area.settle().endChanges();
  if (!area.positioned || (change === "add" && !expression.admits())) return false;
  const key = Buffer.alloc(order.spec.keyLength);
  if (expression.accepts(value)) expression.encode(value, key, 0);
  else expression.read(key, 0);
  return order.bag.writing(() => {
    if (change === "remove")
      return tree.remove(value === undefined && order.findCurrent() ? tree.key() : key, area.recNo);
    const added = order.addKey(key, area.recNo);
    tree.locate(key, area.recNo);
    return added;
  });
}
