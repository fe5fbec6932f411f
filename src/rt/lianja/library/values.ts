import { textOr } from "../../core/coerce.js";
import { XDate } from "../../core/date.js";
import { fieldScope } from "../../core/fields.js";
import { Hash } from "../../core/hash.js";
import { isNumeric } from "../../core/numeric.js";
import { loadPart } from "../../core/parts.js";
import type { Argument } from "../../core/ref.js";
import type { Arg, Value } from "../../core/value.js";
import { XError } from "../../errors/error.js";
import { handler } from "../../errors/handler.js";
import { errorOf } from "../../errors/raise.js";
import { recover, throwError, trapErrors } from "../../errors/sequence.js";
import { max, min } from "../../lib/numbers/math.js";
import { newLine, writeConsole } from "../../io/output.js";
import { empty, valType } from "../../lib/strings/types.js";
import { compiled, macro } from "../../macros/macro.js";
import { declarePrivate } from "../../memvars/declare.js";
import { memvarExists } from "../../memvars/store.js";
import { eq, ge, le } from "../../operators/comparison.js";
import { evalBlock } from "../../symbols/call.js";
import { FAULTS, SUBSYSTEM } from "../errors.js";
import { shown, textOf } from "../language/text.js";

/** `??`: shows values, and the members of arrays and objects. @xbase lianja:QQOut lianja:print_r */
export function show(...values: Value[]): void {
  values.forEach((value, i) => {
    if (i > 0) writeConsole(" ");
    const [first, ...others] = typeof value === "string" ? [value] : shown(value).split("\n");
    writeConsole(first);
    for (const line of others) showLine(line);
  });
}

/** `?`: starts a new line, and shows values. @xbase lianja:QOut */
export function showLine(...values: Value[]): void {
  newLine();
  show(...values);
}

/** Any value as text, without padding. @xbase lianja:eToS lianja:toString */
export function eToS(value: Value): string {
  return textOf(value);
}

/** The letter of a value's type: C, N, L, D, T, A, O, or X for null. @xbase lianja:varType */
export function varType(value?: Value): string {
  if (value instanceof XDate) return value.time === undefined ? "D" : "T";
  const type = valType(value);
  return type === "H" ? "O" : type === "U" ? "X" : type;
}

/** What `Type()` says of a variable that has a value. */
export function typeOfValue(value: Value): string {
  return value === undefined ? "U" : varType(value);
}

/** The type of what an expression gives, or U if it cannot be evaluated. @xbase lianja:type @trait macros */
export function typeOfText(text: Arg<string>): string {
  const { last } = handler;
  try {
    using _ = trapErrors();
    return typeOfValue(compiled(textOr(text, ""))?.value());
  } catch (thrown) {
    recover(thrown);
    handler.last = last;
    return "U";
  }
}

/** Whether there is a variable or a field of a name. @xbase lianja:isSet @trait macros */
export function isSet(name: Arg<string>): boolean {
  if (typeof name !== "string") return name !== undefined;
  return memvarExists(name) || (fieldScope.current?.fieldPosition(name.toUpperCase()) ?? 0) > 0;
}

/** The value of an expression. @xbase lianja:evaluate @trait macros */
export function evaluateText(text: Arg<string>): Value {
  return macro(text);
}

/** A command with `&` for itself or for a clause. `texts` are its strings that had an `&`. @trait macros privates assigns */
export function macroCommand(text: Arg<string>, texts?: Arg<Hash>): Value {
  if (texts instanceof Hash) for (const [name, value] of texts) declarePrivate(textOf(name), value);
  const command = textOr(text, "").trim();
  // SQL has strings and parameters of its own, and may take several lines.
  if (/^(?:select\s[^]*\sfrom|insert\s+into|update\s+\S+\s+set|delete\s+from)\s/i.test(command))
    return loadPart<typeof import("../sql/statement.js")>("lianja/sql/statement").execute(command, true);
  return loadPart<typeof import("../language/commands.js")>("lianja/language/commands").runCommand(command);
}

/** As `evaluate` for a text; a block is called. @xbase lianja:eval @trait macros */
export function evaluateAny(code: Value, ...args: Argument[]): Value {
  return typeof code === "string" ? macro(code) : evalBlock(code, ...args);
}

/** A text with the value of each `<<expression>>` in its place. @xbase lianja:textMerge @trait macros */
export function textMerge(text: Arg<string>): string {
  return textOr(text, "").replace(/<<(.*?)>>/g, (_, expression: string) => textOf(macro(expression)));
}

/** The lines of TEXT TO, without the last line's end. */
export function textBlock(lines: Arg<string>): string {
  return textOr(lines, "").replace(/\n$/, "");
}

/** The text of the last error. @xbase lianja:message */
export function errorMessage(): string {
  return textOf(handler.last?.description);
}

/** The number of the last error; 0 if there has been none. @xbase lianja:error */
export function errorNumber(): number {
  return Number(handler.last?.subCode ?? 0);
}

/** THROW and ERROR: raises an Error object, or a new one that carries the value. */
export function throwValue(value: Value): never {
  if (value instanceof XError) return throwError((handler.last = value));
  const [genCode, subCode] = FAULTS.thrown;
  const error = errorOf({ genCode, subCode, subSystem: SUBSYSTEM, description: textOf(value) });
  error.cargo = value;
  return throwValue(error);
}

/** Whether a value is null. @xbase lianja:isNull lianja:is_null */
export function isNullValue(value?: Value): boolean {
  return value === undefined;
}

/** Whether a value is a string. @xbase lianja:is_string */
export function isStringValue(value?: Value): boolean {
  return typeof value === "string";
}

/** Whether a value is a number. @xbase lianja:is_numeric */
export function isNumericValue(value?: Value): boolean {
  return isNumeric(value);
}

/** A value, or another in the place of null. @xbase lianja:nvl */
export function nvl(value: Value, otherwise: Value): Value {
  return value ?? otherwise;
}

/** A value, or another in the place of an empty one. @xbase lianja:evl */
export function evl(value: Value, otherwise: Value): Value {
  return empty(value) ? otherwise : value;
}

/** Whether a value lies between two others, or on one. @xbase lianja:between */
export function isBetween(value: Value, low: Value, high: Value): boolean {
  return ge(value, low) && le(value, high);
}

/** Whether a value equals any of the others. @xbase lianja:inList */
export function inList(value: Value, ...others: Value[]): boolean {
  return others.some((other) => eq(value, other));
}

/** The value after the first condition that holds; a last odd argument is the default. @xbase lianja:iCase */
export function iCase(...args: Value[]): Value {
  const position = args.findIndex((each, i) => i % 2 === 0 && i < args.length - 1 && each === true);
  return position >= 0 ? args[position + 1] : args.length % 2 === 1 ? args.at(-1) : undefined;
}

/** The greatest of two values or more. @xbase lianja:max */
export function greatest(first: Value, ...others: Value[]): Value {
  return others.reduce<Value>((a, b) => max(a, b), first);
}

/** The least of two values or more. @xbase lianja:min */
export function least(first: Value, ...others: Value[]): Value {
  return others.reduce<Value>((a, b) => min(a, b), first);
}

/** Whether a value is empty; a number or a logical never is. @xbase lianja:isBlank */
export function isBlankValue(value?: Value): boolean {
  return !isNumeric(value) && typeof value !== "boolean" && empty(value);
}
