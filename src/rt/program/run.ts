import fs from "node:fs";
import path from "node:path";
import type { Dialect } from "../../syntax/dialect.js";
import { fromUnicode, selectCodePage, toUnicode } from "../core/codepage.js";
import { dialect as chosen, selectDialect } from "../core/dialect.js";
import { isNumeric, valueOf } from "../core/numeric.js";
import { loadPart } from "../core/parts.js";
import { shutDown } from "../core/shutdown.js";
import type { Arg, Block } from "../core/value.js";
import { handler, UnhandledError } from "../errors/handler.js";
import { BreakSignal, QuitSignal, quitting } from "../errors/signals.js";
import { undestroyed } from "../objects/destructors.js";
import { invoke } from "../symbols/callable.js";
import { userFunction } from "../symbols/functions.js";
import { type Activation, activationsIn } from "./stack.js";

/** Sets the dialect and the code page, before any xBase code runs. */
export function configure({ dialect, encoding }: { dialect?: Dialect; encoding?: string }): void {
  if (dialect) selectDialect(dialect);
  if (encoding) selectCodePage(encoding);
  if (dialect === "lianja") loadPart<typeof import("../lianja/start.js")>("lianja/start").start();
}

/** A program's entry, with its INIT and EXIT procedures. */
export interface Program {
  main?: Block;
  init?: readonly Block[];
  exit?: readonly Block[];
}

const state = { errorLevel: 0 };

/** Reads the exit status, and sets it if given one. @xbase ErrorLevel */
export function errorLevel(status?: Arg<number>): number {
  const previous = state.errorLevel;
  if (isNumeric(status)) state.errorLevel = Math.trunc(valueOf(status));
  return previous;
}

/** QUIT: ends the program, after its EXIT procedures. @xbase __Quit */
export function quit(): never {
  if (quitting.caught) throw new QuitSignal();
  return process.exit(state.errorLevel & 0xff);
}

const MAX_TRACE = 30;

function describe(thrown: unknown): string {
  const trace = (activations: readonly Activation[]): string[] =>
    activations
      .slice(0, MAX_TRACE)
      .map(
        ({ name, file, line }) =>
          `Called from ${name}(${line})${file && ` in ${path.basename(file)}:${line}`}`,
      );
  if (thrown instanceof UnhandledError)
    return [`Error ${toUnicode(thrown.message)}`, ...trace(thrown.trace)].join("\n");
  if (!(thrown instanceof Error)) return `Error: ${String(thrown)}`;
  const places = trace(activationsIn(thrown.stack ?? ""));
  if (thrown instanceof RangeError) {
    const overflow = thrown.message.includes("call stack");
    return [
      overflow
        ? "Error BASE/650  Stack overflow: routines call one another too deeply"
        : `Error BASE/5300  Memory low: ${thrown.message}`,
      ...places,
    ].join("\n");
  }
  // Anything else comes from TypeScript that the user wrote, and its own stack helps most.
  return [thrown.stack, ...places].join("\n");
}

/** Runs routines until one fails or quits, and returns what to report. A BREAK that nothing recovers ends the program quietly. */
function attempt(routines: readonly (Block | undefined)[], args: readonly string[]): string | undefined {
  try {
    for (const routine of routines) if (routine) invoke(routine, [...args]);
    return undefined;
  } catch (thrown) {
    return thrown instanceof QuitSignal || thrown instanceof BreakSignal ? undefined : describe(thrown);
  }
}

/** Runs a program with the process's arguments, and sets the exit status. */
export function runProgram({ main, init = [], exit = [] }: Program): void {
  // Arguments that start with two slashes are meant for the virtual machine.
  const args = process.argv
    .slice(2)
    .filter((arg) => !arg.startsWith("//"))
    .map(fromUnicode);
  quitting.caught = true;
  if (chosen.name !== "lianja")
    handler.announce = (error) =>
      loadPart<typeof import("../errors/announce.js")>("errors/announce").announce(error);
  const warnings: string[] = [];
  const destroy = (): void =>
    loadPart<typeof import("./destruction.js")>("program/destruction").runDestructors(warnings);
  const failures = [
    attempt([userFunction("ErrorSys")], []) ?? attempt([...init, main], args),
    attempt(exit, []),
    undestroyed.size > 0 ? attempt([destroy], []) : undefined,
    // Closing a LianjaScript table may run a trigger, or refuse a record.
    chosen.name === "lianja" ? attempt([shutDown], []) : undefined,
  ].filter((each) => each !== undefined);
  quitting.caught = false;
  handler.announce = undefined;
  shutDown();
  // An error's text may quote data, whose control bytes must not reach the terminal.
  for (const failure of [...failures, ...new Set(warnings)])
    fs.writeSync(2, `\n${failure.replace(/[^\P{Cc}\n]/gu, "?")}\n`);
  process.exitCode = state.errorLevel & 0xff || (failures.length > 0 ? 1 : 0);
}
