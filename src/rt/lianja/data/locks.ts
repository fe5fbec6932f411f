// A write to a shared table takes the lock that it needs, unless the program holds it already.
import type { WorkArea } from "../../db/work-area.js";
import { refuse } from "../errors.js";

/** How long a write waits for someone else's lock, in milliseconds. */
const LOCK_WAIT = 10_000;

export function waitFor(area: WorkArea, attempt: () => boolean): void {
  for (const deadline = Date.now() + LOCK_WAIT; !attempt();) {
    if (Date.now() > deadline)
      refuse("locked", "Someone else has the table or the record locked", area.alias);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + Math.random() * 5);
  }
}

export function lockingRecord(area: WorkArea, action: () => void, recNo = area.settle().recNo): void {
  const { locks, table } = area;
  if (locks.covers(recNo) || table.readOnly) return action();
  waitFor(area, () => locks.lockRecord(recNo, false));
  try {
    action();
  } finally {
    locks.unlockRecord(recNo);
  }
}

export function lockingTable<T>(area: WorkArea, action: () => T): T {
  const { locks, table } = area;
  if (!table.shared || locks.wholeTable || table.readOnly) return action();
  const held = [...locks.records];
  try {
    waitFor(area, () => locks.lockTable());
    return action();
  } finally {
    // The table's lock has taken the place of the program's own.
    locks.releaseAll();
    for (const recNo of held) waitFor(area, () => locks.lockRecord(recNo, false));
  }
}
