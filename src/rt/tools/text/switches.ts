import { flagOr, wholeOr } from "../../core/coerce.js";
import { giveBack, type Out, deref, Ref } from "../../core/ref.js";
import { settings } from "../../core/settings.js";
import type { Arg, Value } from "../../core/value.js";
import { setCentury } from "../../lib/system/set.js";
import { modes } from "./arguments.js";

function exchange(mode: "multiPass" | "reference" | "safety", on: Value): boolean {
  const old = modes[mode];
  modes[mode] = flagOr(on, old);
  return old;
}

/** Whether the At functions also find matches that overlap; sets it if given. @xbase CSetAtMupa */
export function cSetAtMupa(on?: Arg<boolean>): boolean {
  return exchange("multiPass", on);
}

/** Whether the functions that change a string passed by reference do without a result; sets it if given. @xbase CSetRef @trait spares */
export function cSetRef(on?: Arg<boolean>): boolean {
  return exchange("reference", on);
}

/** The result of a function that has changed a string passed by reference, or `instead` after CSetRef( .T. ). */
export function unlessSpared(result: Value, instead?: false): Value {
  return modes.reference ? instead : result;
}

/** Whether StrFile and FileCopy refuse to replace a file; sets it if given. @xbase CSetSafety */
export function cSetSafety(on?: Arg<boolean>): boolean {
  return exchange("safety", on);
}

/** SET CENTURY's value; sets it if given. @xbase CSetCent */
export function cSetCent(on?: Arg<boolean>): boolean {
  return typeof on === "boolean" ? setCentury(on) : settings.century;
}

/** Whether the At functions take a character, by default `?`, for any other (1) or not (0). @xbase SetAtLike */
export function setAtLike(mode?: Arg<number>, wildcard?: Out<string>): number {
  const old = Number(modes.wildcards);
  modes.wildcards = wholeOr(mode, old) === 1;
  const given = deref(wildcard);
  if (typeof given !== "string") return old;
  // A variable passed by reference only asks.
  if (wildcard instanceof Ref) wildcard.value = modes.wildcard;
  else if (given !== "") modes.wildcard = given[0];
  return old;
}

/** Gives a variable a value if it is NIL. @xbase Default */
export function ctDefault(variable: Out<Value>, value?: Value): void {
  if (deref(variable) === undefined) giveBack(variable, value);
}

/** An empty string, whatever the argument. @xbase Nul */
export function nul(_value?: Value): string {
  return "";
}

/** Whether Clipper Tools is ready for use, which it always is: it needs no setting up. @xbase CtInit */
export function ctInit(): boolean {
  return true;
}

/** Ends the use of Clipper Tools, which holds nothing that would have to be given back. @xbase CtExit */
export function ctExit(): void {
  return undefined;
}
