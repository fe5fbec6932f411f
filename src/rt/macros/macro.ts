import { dialect } from "../core/dialect.js";
import { loadPart } from "../core/parts.js";
import type { Argument, Ref } from "../core/ref.js";
import type { Arg, Block, Value } from "../core/value.js";
import { GenCode } from "../errors/codes.js";
import { argumentError, substitute } from "../errors/raise.js";
import { expandText } from "../memvars/access.js";
import { privateScope } from "../memvars/declare.js";
import type { CompiledMacro } from "./compiler.js";

const MAX_CACHED = 4096;
/** Most texts that share code are used once, and keeping each costs more than making it again. */
const CHANCE_TO_KEEP_SHARED = 1 / 32;
const cache = new Map<string, CompiledMacro>();
let compiler: typeof import("./compiler.js") | undefined;

/** A text that has just been joined has no hash yet, and comparing it is quicker than working one out. */
const RECENT = 64;
const recentTexts = new Array<string>(RECENT).fill("");
const recentMacros = new Array<CompiledMacro | undefined>(RECENT).fill(undefined);

/** A macro's text as closures; nothing if it is not an expression. */
export function compiled(written: string): CompiledMacro | undefined {
  const { length } = written;
  const place = length === 0 ? 0 : (length * 11 + written.charCodeAt(length - 1)) % RECENT;
  return (recentTexts[place] === written && recentMacros[place]) || lookUp(written, place);
}

function lookUp(written: string, place: number): CompiledMacro | undefined {
  let found = cache.get(written);
  if (found) {
    recentTexts[place] = written;
    return (recentMacros[place] = found);
  }
  const text = written.includes("&") ? expandText(written) : written;
  if (text !== written && (found = cache.get(text))) return found;
  found = (compiler ??= loadPart<typeof import("./compiler.js")>("macros/compiler")).compileMacro(
    text,
    dialect.name,
  );
  if (found?.shared && Math.random() >= CHANCE_TO_KEEP_SHARED) return found;
  if (cache.size >= MAX_CACHED) cache.clear();
  // What `&name` stands for may change, so only text without one is its own key.
  if (found && !/&\w/.test(text)) cache.set(text, found);
  return found;
}

/** Raises the error of a macro that is no string, or no expression. */
export function badMacro<T = Value>(text: Value): T {
  if (typeof text !== "string") return argumentError(1065, "&", [text]);
  return substitute({ genCode: GenCode.SYNTAX, subCode: 1449, operation: "&", args: [text] });
}

function compiledValue(text: Value): CompiledMacro | undefined {
  return typeof text === "string" ? compiled(text) : undefined;
}

/** `&text`: compiles an xBase expression and evaluates it. It reaches no LOCAL and no STATIC. */
export function macro(text: Arg<string>): Value {
  const code = compiledValue(text);
  return code && !code.isList ? code.value() : badMacro(text);
}

/** A macro that stands alone in parentheses or a code block. There `"1, 2"` is no error, and gives 2. */
export function macroSeries(text: Arg<string>): Value {
  const code = compiledValue(text);
  return code ? code.value() : badMacro(text);
}

/** A macro among arguments or array items, where `"1, 2"` gives two. */
export function macroList(text: Arg<string>): Value[] {
  return compiledValue(text)?.values() ?? [badMacro(text)];
}

/** `&text := value`. */
export function setMacro(text: Arg<string>, value: Value): Value {
  const assign = compiledValue(text)?.assign;
  if (!assign) return badMacro(text);
  assign(value);
  return value;
}

/** `&text := value`, the value worked out before the text. */
export function assignMacro(value: Value, text: Arg<string>): Value {
  return setMacro(text, value);
}

/** `@&text`: what a macro names, by reference. */
export function macroRef(text: Arg<string>): Ref {
  const reference = compiledValue(text)?.reference;
  return reference ? reference() : badMacro<Ref>(text);
}

/** `&name( … )`: calls the function that a macro names. */
export function macroCall(text: Arg<string>, ...args: Argument[]): Value {
  const call = compiledValue(text)?.call;
  return call ? call(args) : badMacro(text);
}

/** The name that a macro stands for after PRIVATE or `:`, or around `->`. */
export function macroName(text: Arg<string>): string {
  const name = typeof text === "string" ? expandText(text).trim() : undefined;
  return name !== undefined && /^\w+$/.test(name) ? name : badMacro<string>(text);
}

/** A block that evaluates a macro; nothing if the text is not an expression. */
export function tryMacroBlock(text: string): Block | undefined {
  const code = compiled(text);
  if (!code?.assigns) return code?.value;
  return () => {
    using _ = privateScope();
    return code.value();
  };
}

/** A block that evaluates a macro, compiled once. @xbase hb_macroBlock @trait macros */
export function macroBlock(text: Arg<string>): Block {
  return (typeof text === "string" && tryMacroBlock(text)) || badMacro<Block>(text);
}
