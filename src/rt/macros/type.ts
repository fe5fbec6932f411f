import { dialect } from "../core/dialect.js";
import type { Arg, Value } from "../core/value.js";
import { fieldValType } from "../db/api/fields.js";
import { GenCode } from "../errors/codes.js";
import { XError } from "../errors/error.js";
import { argumentError } from "../errors/raise.js";
import { recover, trapErrors } from "../errors/sequence.js";
import { privateScope } from "../memvars/declare.js";
import { findFunction } from "../symbols/functions.js";
import { compiled } from "./macro.js";
import { isReservedFunction } from "../../syntax/reserved.js";

const UNDEFINED_NAME: readonly number[] = [GenCode.NOVAR, GenCode.NOALIAS, GenCode.NOTABLE];

/**
 * The ValType of what a macro gives: "U" for an unknown name, "UE" for an error, and "UI" if it would
 * take a call of a function that Clipper does not reserve.
 * @xbase Type @trait macros
 */
export function typeOf(text: Arg<string>): string {
  if (typeof text !== "string") return argumentError(1121, "TYPE", arguments);
  const code = compiled(text);
  if (!code) return "UE";
  if (code.functions.some((name) => !findFunction(name))) return "U";
  if (!code.functions.every(isReservedFunction)) return "UI";
  let error: Value;
  try {
    using _ = trapErrors();
    // In xHarbour a PRIVATE that the macro creates ends with this call.
    using _privates = dialect.xharbour ? privateScope() : undefined;
    return fieldValType(code.value);
  } catch (thrown) {
    error = recover(thrown);
  }
  return error instanceof XError && UNDEFINED_NAME.includes(error.genCode) ? "U" : "UE";
}
