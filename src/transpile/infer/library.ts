import { parameterAt, type RuntimeExport, runtimeExport } from "../library.js";
import {
  ANY,
  ARRAY,
  BLOCK,
  BOOLEAN,
  DATE,
  HASH,
  INTEGER,
  NIL,
  NUMERIC,
  OBJECT,
  POINTER,
  runtimeObjectOf,
  STRING,
  type Type,
  typeWith,
} from "./types.js";

const NAMED: Readonly<Record<string, Type>> = {
  string: STRING,
  boolean: BOOLEAN,
  number: INTEGER,
  Numeric: NUMERIC,
  XDate: DATE,
  Hash: HASH,
  Block: BLOCK,
  Pointer: POINTER,
  XObject: OBJECT,
  undefined: NIL,
  void: NIL,
};

/** The type that an annotation in the runtime's signatures stands for. */
function typeNamed(annotation: string): Type {
  const parts = annotation.replace(/\([^()]*\)\[\]/g, "Value[]").split(" | ");
  const types = parts.map((part) => (part.endsWith("[]") ? ARRAY : (NAMED[part] ?? ANY)));
  if (types.includes(ANY)) return ANY;
  return types.reduce((a, b) =>
    typeWith(a.kinds | b.kinds, a.formatted || b.formatted, Math.max(a.bits, b.bits)),
  );
}

const results = new WeakMap<RuntimeExport, Type>();

export function declaredResult(entry: RuntimeExport): Type {
  let type = results.get(entry);
  if (type) return type;
  const annotation = entry.returns.replace(/^Steps(?:<(.*)>)?$/, (_, result = "void") => result as string);
  const made = runtimeExport(annotation);
  results.set(entry, (type = made?.members ? runtimeObjectOf(made) : typeNamed(annotation)));
  return type;
}

/** What a parameter annotated `Arg<T>` or `Out<T>` needs: the text of `T`. */
export function neededBy(annotation: string): string | undefined {
  return /^(?:Arg|Out)<(.*)>(?:\[\])?$/.exec(annotation)?.[1];
}

const needs = new Map<string, Type>();

/** The type that a function needs as the argument at an index. */
export function neededAt(entry: RuntimeExport, index: number): Type {
  const annotation = parameterAt(entry, index)?.type ?? "";
  if (!needs.has(annotation)) needs.set(annotation, typeNamed(neededBy(annotation) ?? ""));
  return needs.get(annotation)!;
}
