import path from "node:path";
import { type ImportDeclarationStructure, StructureKind } from "ts-morph";
import { runtimeExport } from "../transpile/library.js";
import type { Home } from "./layout.js";
import { Namespace } from "./spelling.js";
import { propertyKey } from "./text.js";

const RUNTIME = "prg2ts/rt";

interface Entry {
  readonly wanted: string;
  /** Absent for a local. */
  readonly module?: string;
  asValue: boolean;
  spelling?: string;
}

type Indexes = Map<unknown, number>;

// eslint-disable-next-line no-control-regex -- no string or comment of the output holds a raw control character
const PLACEHOLDER = /(?:\x04(\w+))?\x02(\d+)\x03/g;

/** An entry of an object literal, which is short if the value turns out to be a name spelled as the key. */
export function entryOf(key: string, value: string): string {
  const isName = value.startsWith("\x02") && value.indexOf("\x03") === value.length - 1;
  return isName && propertyKey(key) === key ? `\x04${key}${value}` : `${propertyKey(key)}: ${value}`;
}

/** Applies a change to every string in a ts-morph structure. */
function mapStrings<T>(structure: T, change: (text: string) => string): T {
  if (typeof structure === "string") return change(structure) as T;
  if (Array.isArray(structure)) return structure.map((item: unknown) => mapStrings(item, change)) as T;
  if (typeof structure !== "object" || structure === null) return structure;
  return Object.fromEntries(
    Object.entries(structure).map(([key, value]) => [key, mapStrings(value, change)]),
  ) as T;
}

/**
 * The names that one module uses. Code is written with placeholders, and spellings are chosen last, when
 * all that could collide is known: a variable `len` keeps its name unless its function calls `len()`.
 */
export class Names {
  readonly #entries: Entry[] = [];
  readonly #byModule = new Map<string, Indexes>();
  readonly #locals: Indexes = new Map();

  constructor(readonly module: string) {}

  #placeholder(
    indexes: Indexes,
    key: unknown,
    module: string | undefined,
    wanted: string,
    asValue: boolean,
  ): string {
    let index = indexes.get(key);
    if (index === undefined) indexes.set(key, (index = this.#entries.push({ module, wanted, asValue }) - 1));
    this.#entries[index].asValue ||= asValue;
    return `\x02${index}\x03`;
  }

  /** All that `finish` goes by. */
  get entries(): readonly Readonly<Entry>[] {
    return this.#entries;
  }

  of({ module, name }: Home, asValue = true): string {
    let indexes = this.#byModule.get(module);
    if (!indexes) this.#byModule.set(module, (indexes = new Map()));
    return this.#placeholder(indexes, name, module, name, asValue);
  }

  runtime(name: string, asValue = true): string {
    const entry = runtimeExport(name)?.entry ?? "rt";
    return this.of({ module: entry === "rt" ? RUNTIME : `prg2ts/${entry}`, name }, asValue);
  }

  runtimeType(name: string): string {
    return this.runtime(name, false);
  }

  /** A name inside a function. Those of one key share a spelling, and so may shadow one another. */
  local(wanted: string, key: unknown = wanted): string {
    return this.#placeholder(this.#locals, key, undefined, wanted, true);
  }

  /** What this module takes from another. */
  imported(from: string): string[] {
    return this.#entries.filter(({ module }) => module === from).map(({ wanted }) => wanted);
  }

  /** Replaces the placeholders in a module's top-level statements, and puts its imports first. */
  finish<T>(statements: readonly T[]): (T | ImportDeclarationStructure | string)[] {
    const top = new Namespace();
    const own = this.#entries.filter(({ module }) => module === this.module);
    for (const entry of own) top.reserve((entry.spelling = entry.wanted));
    const imported = this.#entries.filter(({ module }) => module !== undefined && module !== this.module);
    // Where the program and the runtime have the same name, the runtime's gives way.
    for (const entry of imported.toSorted(
      (a, b) => Number(a.module!.startsWith(RUNTIME)) - Number(b.module!.startsWith(RUNTIME)),
    ))
      entry.spelling = top.claim(entry.wanted);
    return [...this.#imports(imported), "\n", ...statements.map((statement) => this.#spell(statement))];
  }

  #spell<T>(statement: T): T {
    const used = new Set<Entry>();
    mapStrings(statement, (text) => {
      for (const [, , index] of text.matchAll(PLACEHOLDER)) used.add(this.#entries[Number(index)]);
      return text;
    });
    const locals = new Namespace(
      new Set([...used].flatMap(({ module, spelling }) => (module === undefined ? [] : spelling!))),
    );
    for (const entry of used) if (entry.module === undefined) entry.spelling = locals.claim(entry.wanted);
    return mapStrings(statement, (text) =>
      text.replace(PLACEHOLDER, (_, key: string | undefined, index: string) => {
        const { spelling } = this.#entries[Number(index)];
        return key === undefined || key === spelling ? spelling! : `${key}: ${spelling}`;
      }),
    );
  }

  specifierOf(module: string): string {
    if (!module.endsWith(".ts")) return module;
    const relative = path.posix.relative(path.posix.dirname(this.module), module).replace(/ts$/, "js");
    return relative.startsWith("../") ? relative : `./${relative}`;
  }

  #imports(entries: readonly Entry[]): ImportDeclarationStructure[] {
    const order = (a: string, b: string): number => (a.toLowerCase() < b.toLowerCase() ? -1 : 1);
    const byModule = new Map<string, Entry[]>();
    for (const entry of entries)
      (byModule.get(entry.module!) ?? byModule.set(entry.module!, []).get(entry.module!)!).push(entry);
    const modules = [...byModule.keys()].sort(
      (a, b) => Number(a.endsWith(".ts")) - Number(b.endsWith(".ts")) || order(a, b),
    );
    return modules.map((module) => {
      const named = byModule.get(module)!.sort((a, b) => order(a.wanted, b.wanted));
      const isTypeOnly = named.every(({ asValue }) => !asValue);
      return {
        kind: StructureKind.ImportDeclaration,
        moduleSpecifier: this.specifierOf(module),
        isTypeOnly,
        namedImports: named.map(({ wanted, spelling, asValue }) => ({
          name: wanted,
          alias: spelling === wanted ? undefined : spelling,
          isTypeOnly: !asValue && !isTypeOnly,
        })),
      };
    });
  }
}
