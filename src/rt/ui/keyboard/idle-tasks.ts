import { Pointer } from "../../core/pointer.js";
import type { Arg, Block, Value } from "../../core/value.js";
import { flushOutput } from "../../io/output.js";
import { pause } from "../../io/stream.js";
import { numberOr } from "../arguments.js";
import { idleRound, idleTasks, runIdleTask } from "./idle.js";

const SLICE_MS = 20;

/** Adds a block to run while the program waits, and returns its handle. @xbase hb_idleAdd */
export function hbIdleAdd(task: Arg<Block>): Pointer | undefined {
  if (typeof task !== "function") return undefined;
  const handle = new Pointer();
  idleTasks.set(handle, task);
  return handle;
}

/** Removes an idle task, and returns its block. @xbase hb_idleDel */
export function hbIdleDel(handle: Value): Block | undefined {
  const task = idleTasks.get(handle);
  idleTasks.delete(handle);
  return task;
}

/** Runs one idle task, and gives the processor away for a moment. @xbase hb_idleState hb_ReleaseCPU @trait waits */
export function hbIdleState(): void {
  flushOutput();
  pause(SLICE_MS / 2);
  runIdleTask();
}

/** Lets the idle tasks run again from the first. @xbase hb_idleReset */
export function hbIdleReset(): void {
  idleRound.next = 0;
}

/** Waits for some seconds, and runs idle tasks meanwhile. @xbase hb_idleSleep @trait waits */
export function hbIdleSleep(seconds: Arg<number>): void {
  flushOutput();
  const deadline = performance.now() + numberOr(seconds, 0) * 1000;
  for (let left; (left = deadline - performance.now()) > 0; runIdleTask()) {
    pause(idleTasks.size > 0 ? Math.min(left, SLICE_MS) : left);
  }
}
