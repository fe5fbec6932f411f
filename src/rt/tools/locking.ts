// xHarbour's helpers for shared tables, which try a lock again and again for some seconds.
import { numberOr } from "../core/coerce.js";
import type { Arg, Value } from "../core/value.js";
import { recNo } from "../db/api/movement.js";
import { dbAppend, dbCommit, dbDelete, dbRecall, dbRLock, dbRLockList, fLock } from "../db/api/records.js";
import { netErr } from "../db/api/tables.js";
import { pause } from "../io/stream.js";

const DEFAULT_SECONDS = 30;
const RETRY_MS = 100;

let failed = false;

function persist(seconds: Value, attempt: () => boolean): boolean {
  const deadline = performance.now() + numberOr(seconds, DEFAULT_SECONDS) * 1000;
  while ((failed = !attempt()) && performance.now() < deadline) pause(RETRY_MS);
  return !failed;
}

function changeRecord(change: () => void): boolean {
  if (!netRecLock()) return false;
  change();
  dbCommit();
  return true;
}

/** Locks the current record, trying for some seconds. @xbase NetRecLock @trait waits */
export function netRecLock(seconds?: Arg<number>): boolean {
  return persist(seconds, () => dbRLock(recNo()));
}

/** Locks the table, trying for some seconds. @xbase NetFileLock @trait waits */
export function netFileLock(seconds?: Arg<number>): boolean {
  return persist(seconds, fLock);
}

/** Appends a record, trying for some seconds. @xbase NetAppend @trait waits */
export function netAppend(seconds?: Arg<number>, releaseLocks?: Arg<boolean>): boolean {
  return persist(seconds, () => (dbAppend(releaseLocks), !netErr()));
}

/** Locks the current record and marks it as deleted. @xbase NetDelete @trait waits */
export function netDelete(): boolean {
  return changeRecord(dbDelete);
}

/** Locks the current record and recalls it. @xbase NetRecall @trait waits */
export function netRecall(): boolean {
  return changeRecord(dbRecall);
}

/** Whether the last of the Net functions gave up. @xbase NetError */
export function netError(): boolean {
  return failed;
}

/** Whether this program has locked a record, by default the current one. @xbase IsLocked */
export function isLocked(record?: Arg<number>): boolean {
  return dbRLockList().includes(numberOr(record, recNo()));
}
