import { extension } from "../core/extension.js";
import { loadPart } from "../core/parts.js";
import { type Argument, deref } from "../core/ref.js";
import type { Block, Value } from "../core/value.js";
import { GenCode } from "../errors/codes.js";
import { substitute } from "../errors/raise.js";
import type { ObjectClass } from "../objects/describe.js";
import { drive, type Steps } from "../threads/scheduler.js";
import { invoke, takingReferences } from "./callable.js";

/** The program's public functions, by upper-case name. */
export const programFunctions = new Map<string, Block>();

let library: Map<string, [entry: string, name: string, mask: string]> | undefined;
const loaded = new Map<string, Block>();

const ENTRIES: Readonly<Record<string, () => Record<string, Block>>> = {
  rt: () => loadPart("index"),
  "rt/ui": () => loadPart("ui/index"),
  "rt/xml": () => loadPart("xml/index"),
  "rt/kvs": () => loadPart("kvs/index"),
  "rt/lianja": () => loadPart("lianja/index"),
  "rt/tools": () => loadPart("tools/index"),
};

/** `mask` has `@` for each parameter that takes a reference; a closing `*` repeats the last, and a leading `~` marks a generator. */
function adapt(exported: Block, mask: string): Block {
  if (mask === "") return exported;
  if (mask.startsWith("~"))
    return adapt((...args) => drive(exported(...args) as unknown as Steps<Value>), mask.slice(1));
  if (mask === "class") return () => new (exported as unknown as ObjectClass)();
  const beyond = mask.endsWith("@*");
  const byRef = (index: number): boolean => mask[index] === "@" || (beyond && index >= mask.length - 1);
  const callable = exported as (...args: Argument[]) => Value;
  return takingReferences((...args) => callable(...args.map((arg, i) => (byRef(i) ? arg : deref(arg)))));
}

function libraryFunction(name: string): Block | undefined {
  let found = loaded.get(name);
  if (found) return found;
  library ??= new Map(loadPart<typeof import("./generated/library.js")>("symbols/generated/library").LIBRARY);
  const entry = library.get(name);
  if (!entry) return undefined;
  found = adapt(ENTRIES[entry[0]]()[entry[1]], entry[2]);
  loaded.set(name, found);
  return found;
}

/** What `@@name` calls in the rule of a command. */
export function runtimeExport(name: string): (...args: unknown[]) => Value {
  const entry = ["rt", "rt/lianja"].find((each) => name in ENTRIES[each]()) ?? "rt/ui";
  return ENTRIES[entry]()[name] as (...args: unknown[]) => Value;
}

/** One of the program's own public functions. */
export function userFunction(name: string): Block | undefined {
  return programFunctions.get(name.toUpperCase());
}

/** A function by name, in any case: the program's own, or else the library's. */
export function findFunction(name: string): Block | undefined {
  const key = name.trim().toUpperCase();
  const lianja = extension.current;
  if (!lianja) return programFunctions.get(key) ?? libraryFunction(key);
  return (
    programFunctions.get(key) ??
    libraryFunction(`LIANJA:${key}`) ??
    libraryFunction(key) ??
    lianja.storedFunction(key)
  );
}

export function undefinedFunction(name: string, args: ArrayLike<Argument>): Value {
  return substitute({ genCode: GenCode.NOFUNC, subCode: 1001, operation: name, args });
}

/** Calls a function by name. */
export function callFunction(name: string, ...args: Argument[]): Value {
  const found = findFunction(name);
  return found ? invoke(found, args) : undefinedFunction(name.trim().toUpperCase(), args);
}
