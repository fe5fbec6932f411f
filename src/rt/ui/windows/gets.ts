// Clipper Tools' functions for the pending Gets.
import { ref } from "../../core/ref.js";
import type { Arg, Value } from "../../core/value.js";
import { getMemvar, setMemvar } from "../../memvars/store.js";
import { wholeOr } from "../arguments.js";
import { getAt } from "../get/commands.js";
import type { Get } from "../get/get.js";
import { readModal } from "../get/read.js";
import { getsIn, reads } from "../get/session.js";
import { say } from "../screen/output.js";
import { screen } from "../screen/screen.js";
import type { Corner } from "./region.js";

const pending = (): Get[] => getsIn(getMemvar("GETLIST"));
const getNumbered = (number: Value): Get | undefined => pending()[wholeOr(number, currentGet()) - 1];

/** How many Gets are pending. @xbase CountGets @trait macros */
export function countGets(): number {
  return pending().length;
}

/** The position in GetList of the Get that is being read; 0 if none is. @xbase CurrentGet @trait macros */
export function currentGet(): number {
  return pending().findIndex((get) => get === reads.current.active) + 1;
}

/** The row of a pending Get, by default the current one; -1 if there is none. @xbase GetFldRow @trait macros */
export function getFldRow(number?: Arg<number>): number {
  return wholeOr(getNumbered(number)?.row, -1);
}

/** The column of a pending Get, by default the current one; -1 if there is none. @xbase GetFldCol @trait macros */
export function getFldCol(number?: Arg<number>): number {
  return wholeOr(getNumbered(number)?.col, -1);
}

/** The variable's name of a pending Get, by default the current one; -1 if there is none. @xbase GetFldVar @trait macros */
export function getFldVar(number?: Arg<number>): Value {
  return getNumbered(number)?.name ?? -1;
}

/** Takes the pending Gets out of GetList, and returns them. @xbase SaveGets @trait macros assigns */
export function saveGets(): Value {
  const list = getMemvar("GETLIST");
  setMemvar("GETLIST", []);
  return list;
}

/** Brings back what `saveGets` gave. @xbase RestGets @trait macros assigns */
export function restGets(saved: Arg<Value[]>): boolean {
  setMemvar("GETLIST", saved);
  return true;
}

/** Reads one value, after a prompt if there is one, and returns it. @xbase GetInput @trait waits */
export function getInput(
  initial: Value,
  row?: Corner,
  col?: Corner,
  redisplay?: Arg<boolean>,
  prompt?: Arg<string>,
): Value {
  const { current } = screen();
  const [top, start] = [wholeOr(row, current.row), wholeOr(col, current.col)];
  if (typeof prompt === "string") say(top, start, prompt);
  const left = typeof prompt === "string" ? current.col + 1 : start;
  const value = ref(initial);
  readModal([getAt(top, left, value, { getList: [] })]);
  if (redisplay === true) say(top, left, value.value);
  return value.value;
}
