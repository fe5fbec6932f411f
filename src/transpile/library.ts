import { CATALOGUE } from "./generated/catalogue.js";

/** A parameter of a runtime function, as its signature declares it. */
export interface RuntimeParameter {
  /** The annotation's text, such as `Arg<string>`. */
  readonly type: string;
  readonly optional: boolean;
  readonly rest: boolean;
  readonly byRef: boolean;
}

/** A public field, accessor or method of one of the runtime's classes. Types are the text of annotations. */
export interface RuntimeMember {
  readonly name: string;
  /** Present for a method. */
  readonly parameters?: readonly RuntimeParameter[];
  /** Absent if it cannot be read, or cannot be assigned to. */
  readonly gives?: string;
  readonly takes?: string;
}

/** A function or class that the runtime exports. */
export interface RuntimeExport {
  readonly name: string;
  /** The entry point that exports it, such as `rt/ui`. */
  readonly entry: string;
  /** The names by which xBase code calls it. */
  readonly xbase: readonly string[];
  readonly traits: readonly string[];
  readonly summary: string;
  readonly parameters: readonly RuntimeParameter[];
  readonly returns: string;
  /** Present for a class of xBase objects. */
  readonly members?: readonly RuntimeMember[];
}

const byExportName = new Map(CATALOGUE.map((each) => [each.name, each]));
const byXbaseName = new Map(
  CATALOGUE.flatMap((each) => each.xbase.map((name) => [name.toUpperCase(), each] as const)),
);

export function runtimeExport(name: string): RuntimeExport | undefined {
  return byExportName.get(name);
}

/** The library function that xBase calls by an upper-case name. */
export function libraryFunction(name: string): RuntimeExport | undefined {
  return byXbaseName.get(name);
}

/** The parameter that takes the argument at an index. */
export function parameterAt({ parameters }: RuntimeExport, index: number): RuntimeParameter | undefined {
  return parameters[index] ?? (parameters.at(-1)?.rest ? parameters.at(-1) : undefined);
}

/** The function that gives the same number without its width and decimals. */
export function twinOf({ traits }: RuntimeExport): RuntimeExport | undefined {
  const trait = traits.find((each) => each.startsWith("twin:"));
  return trait ? runtimeExport(trait.slice("twin:".length)) : undefined;
}

export function libraryNames(): string[] {
  return [...byXbaseName.keys()];
}
