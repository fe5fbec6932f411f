import type { Value } from "../core/value.js";

/** What BREAK throws. It is no `Error`: programs BREAK in loops, and a stack trace is costly. */
export class BreakSignal {
  constructor(readonly value: Value) {}
}

/** What QUIT throws, so that ALWAYS and FINALLY sections run. */
export class QuitSignal {}

/** Whether something waits for that signal. If not, QUIT ends the process. */
export const quitting = { caught: false };
