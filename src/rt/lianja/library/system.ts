import { textOr, wholeOr } from "../../core/coerce.js";
import { loadPart } from "../../core/parts.js";
import { settings } from "../../core/settings.js";
import type { Arg, Value } from "../../core/value.js";
import { hbUserName } from "../../lib/system/environment.js";
import { set } from "../../lib/system/set.js";
import { callStack } from "../../program/stack.js";
import { session } from "../data/session.js";
import { refuse } from "../errors.js";

/** The name of the running routine. @xbase lianja:program */
export function programName(): string {
  return callStack()[0]?.name ?? "";
}

/** The running line's number. @xbase lianja:lineNo */
export function lineNumber(): number {
  return callStack()[0]?.line ?? 0;
}

/** The user's login name. @xbase lianja:user */
export function loginName(): string {
  return hbUserName();
}

/** Whether `prg2ts serve` runs the code. @xbase lianja:isServer */
export function isServer(): boolean {
  return session.served !== undefined;
}

/** A new random identifier of 36 characters. @xbase lianja:guid */
export function guid(): string {
  return crypto.randomUUID();
}

/** With 2015, a new name of ten characters for a cursor or a file. @xbase lianja:sys */
export function systemInfo(code: Arg<number>): string {
  if (wholeOr(code, 0) !== 2015) return refuse("argument", "Only 2015 can be asked", "SYS");
  return `_${Array.from(crypto.getRandomValues(new Uint8Array(9)), (byte) => (byte % 36).toString(36)).join("")}`.toUpperCase();
}

/** A setting by its name, a switch as ON or OFF; with a number, Harbour's Set(). @xbase lianja:set */
export function settingOfName(name?: Value, ...args: Value[]): Value {
  if (typeof name !== "string") return set(name, ...args);
  const wanted = name
    .trim()
    .toLowerCase()
    .replace(/^near$/, "softseek");
  const [, value] =
    Object.entries(settings).find(([key]) => key.toLowerCase() === wanted) ??
    refuse("argument", "There is no such setting", name);
  return typeof value === "boolean" ? (value ? "ON" : "OFF") : (value as Value);
}

/** COMPILE: transpiles a program into the cache. Its mistakes are an error. */
export function compileProgram(name: Arg<string>): void {
  loadPart<typeof import("../data/programs.js")>("lianja/data/programs").compileFile(textOr(name, ""));
}
