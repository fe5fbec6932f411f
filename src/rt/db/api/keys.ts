import { wholeOr } from "../../core/coerce.js";
import { loadPart } from "../../core/parts.js";
import type { Arg, Value } from "../../core/value.js";
import { currentArea } from "../areas.js";
import { askOrder } from "../indexes.js";
import { DBOI } from "../info-codes.js";

/** The controlling order's top (0) or bottom (1) scope, or both (2); a value sets it, and NIL clears it. @xbase ordScope */
export function ordScope(which?: Arg<number>, value?: Value): Value {
  const end = wholeOr(which, 0);
  if (end === 2) return void setScope(value);
  const code = end === 0 ? DBOI.SCOPETOP : DBOI.SCOPEBOTTOM;
  return askOrder("ORDSCOPE", { code, value, given: arguments.length > 1 });
}

/** SET SCOPE TO: shows only the keys from `top` to `bottom`. Without arguments, all. */
export function setScope(top?: Value, bottom: Value = top): void {
  ordScope(0, top);
  ordScope(1, bottom);
}

/** The current record's place in an order, from 1. @xbase ordKeyNo sx_KeyNo */
export function ordKeyNo(order?: Value, bag?: Arg<string>): number {
  return wholeOr(askOrder("ORDKEYNO", { code: DBOI.POSITION, order, bag }), 0);
}

/** The number of keys within an order's scope. @xbase ordKeyCount sx_KeyCount */
export function ordKeyCount(order?: Value, bag?: Arg<string>): number {
  return wholeOr(askOrder("ORDKEYCOUNT", { code: DBOI.KEYCOUNT, order, bag }), 0);
}

/** Goes to a place in the controlling order. @xbase ordKeyGoto */
export function ordKeyGoto(position: Arg<number>): boolean {
  return askOrder("ORDKEYGOTO", { code: DBOI.POSITION, value: wholeOr(position, 0) }) === true;
}

/** The current record's place in the controlling order, from 0 to 1; an argument goes to one. @xbase ordKeyRelPos */
export function ordKeyRelPos(value?: Arg<number>): Value {
  return askOrder("ORDKEYRELPOS", { code: DBOI.RELKEYPOS, value });
}

/** The current record's key in the controlling order. @xbase ordKeyVal sx_KeyData */
export function ordKeyVal(): Value {
  return askOrder("ORDKEYVAL", { code: DBOI.KEYVAL });
}

/** Adds a key for the current record to a custom order. @xbase ordKeyAdd */
export function ordKeyAdd(order?: Value, bag?: Arg<string>, value?: Value): boolean {
  return askOrder("ORDKEYADD", { code: DBOI.KEYADD, order, bag, value }) === true;
}

/** Removes a key of the current record from a custom order. @xbase ordKeyDel */
export function ordKeyDel(order?: Value, bag?: Arg<string>, value?: Value): boolean {
  return askOrder("ORDKEYDEL", { code: DBOI.KEYDELETE, order, bag, value }) === true;
}

/** Whether an order runs from large keys to small; a third argument turns it round. @xbase ordDescend */
export function ordDescend(order?: Value, bag?: Arg<string>, value?: Arg<boolean>): boolean {
  return askOrder("ORDDESCEND", { code: DBOI.ISDESC, order, bag, value }) === true;
}

/** Whether an order holds each key once. @xbase ordIsUnique */
export function ordIsUnique(order?: Value, bag?: Arg<string>): boolean {
  return askOrder("ORDISUNIQUE", { code: DBOI.UNIQUE, order, bag }) === true;
}

/** Whether the program maintains an order's keys itself; a third argument changes that. @xbase ordCustom */
export function ordCustom(order?: Value, bag?: Arg<string>, value?: Arg<boolean>): boolean {
  return askOrder("ORDCUSTOM", { code: DBOI.CUSTOM, order, bag, value }) === true;
}

/** Moves to the next record with another key, or with -1 the previous. @xbase ordSkipUnique */
export function ordSkipUnique(direction?: Arg<number>): boolean {
  return askOrder("ORDSKIPUNIQUE", { code: DBOI.SKIPUNIQUE, value: direction }) === true;
}

/** Moves by a number of records, counting hidden ones too. @xbase ordSkipRaw */
export function ordSkipRaw(count?: Arg<number>): void {
  const area = currentArea("ORDSKIPRAW")?.settle();
  const steps = wholeOr(count, 1);
  const direction = steps < 0 ? -1 : 1;
  for (let left = Math.abs(steps); area && left > 0; left--)
    if (!area.step(direction)) return area.runOff(direction);
}

/** Goes to a record if the controlling order's scope has it. @xbase ordFindRec */
export function ordFindRec(recNo: Arg<number>, onwards?: Arg<boolean>): boolean {
  return (
    askOrder("ORDFINDREC", { code: onwards === true ? DBOI.FINDRECCONT : DBOI.FINDREC, value: recNo }) ===
    true
  );
}

/** Finds a key that matches a pattern of `*` and `?`: the first, or the next. @xbase ordWildSeek */
export function ordWildSeek(pattern: Arg<string>, onwards?: Arg<boolean>, backwards?: Arg<boolean>): boolean {
  const area = currentArea("ORDWILDSEEK");
  if (!area) return false;
  if (onwards !== true) {
    if (backwards === true) area.goBottom();
    else area.goTop();
    const { matchesWild } = loadPart<typeof import("../orders/info.js")>("db/orders/info");
    if (matchesWild(pattern, ordKeyVal())) return true;
  }
  return (
    askOrder("ORDWILDSEEK", {
      code: backwards === true ? DBOI.SKIPWILDBACK : DBOI.SKIPWILD,
      value: pattern,
    }) === true
  );
}
