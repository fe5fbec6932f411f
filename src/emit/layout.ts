import path from "node:path";
import type { Constant } from "../syntax/expression.js";
import type { Analysis } from "../transpile/analyze.js";
import { lineage, parentClasses } from "../transpile/resolve/classes.js";
import type { Callable, ClassInfo, MemberInfo, Unit, Variable } from "../transpile/resolve/model.js";
import { findHandwritten } from "./handwritten.js";
import { camelCase, Namespace, pascalCase, propertyCase } from "./spelling.js";

/** Something that a module declares at its top level. `module` is a path below `src/`, or a package. */
export interface Home {
  readonly module: string;
  readonly name: string;
}

const SHARED = ["start", "program", "setup", "memvars", "tables", "constants", "missing"] as const;

/** Names that a class cannot give to a member; the last five, not to a static one. */
const SPECIAL_MEMBERS = ["constructor", "__proto__", "name", "length", "prototype", "caller", "arguments"];

/** Where everything goes in the emitted project, and what it is called there. */
export class Layout {
  readonly paths = new Map<Unit, string>();
  /** The modules that no `.prg` file gives. */
  readonly shared = {} as Record<(typeof SHARED)[number], string>;
  /** The functions that no `.prg` file defines and that the user has written in TypeScript. */
  readonly handwritten: ReadonlyMap<Callable, Home>;
  readonly #homes = new Map<Callable | ClassInfo | Variable | string, Home>();
  readonly #namespaces = new Map<string, Namespace>();
  #imports: Map<Unit, Set<Unit>> | undefined;
  readonly #memberKeys = new Map<MemberInfo, string>();

  constructor(
    readonly analysis: Analysis,
    root: string,
    /** The files that the user has taken over, by path. */
    readonly overrides: ReadonlyMap<string, string> = new Map(),
  ) {
    const { program, tables } = analysis;
    const taken = new Set<string>();
    const claim = (stem: string): string =>
      taken.has(stem.toLowerCase()) ? claim(`${stem}_`) : (taken.add(stem.toLowerCase()), `${stem}.ts`);
    for (const unit of program.units) {
      const parts = path
        .relative(root, path.resolve(unit.module.file))
        .replace(/\.[^./\\]*$/, "")
        .split(path.sep);
      this.paths.set(
        unit,
        claim(
          parts
            .filter((part) => part !== "..")
            .map((part) => part.replace(/[^\p{L}\p{N}_-]|^node_modules$/gu, "_") || "_")
            .join("/"),
        ),
      );
    }
    for (const name of SHARED) this.shared[name] = claim(name);

    for (const info of program.classes) this.#place(info, this.paths.get(info.unit)!, pascalCase(info.name));
    for (const callable of program.callables) {
      const { kind, name, unit } = callable;
      if (kind === "routine" || kind === "initializer")
        this.#place(callable, this.paths.get(unit)!, camelCase(kind === "routine" ? name : "initStatics"));
    }
    this.handwritten = findHandwritten(program.missing.values(), overrides);
    for (const callable of program.missing.values()) {
      const home = this.handwritten.get(callable);
      if (home) this.#homes.set(callable, home);
      else this.#place(callable, this.shared.missing, camelCase(callable.name));
    }
    for (const variable of program.globals.values())
      this.#place(variable, this.paths.get(variable.unit)!, camelCase(variable.name));
    for (const [alias, fields] of tables.aliases)
      this.#place(`table ${alias}`, this.shared.tables, camelCase([...fields.values()][0].alias ?? "field"));
    const units = new Map(program.units.map((unit) => [unit.module.file, unit]));
    for (const [key, { use }] of program.constants) {
      const unit = units.get(use.definedAt.file);
      // A `.prg` file may be included in another, and then its constants are not its own alone.
      const isOwn = unit && program.constantUnits.get(key)!.every((user) => user === unit);
      this.#place(key, isOwn ? this.paths.get(unit)! : this.shared.constants, use.name);
    }
    for (const info of program.classes) for (const member of info.members.values()) this.keyOf(member);
  }

  #place(what: Callable | ClassInfo | Variable | string, module: string, wanted: string): Home {
    let namespace = this.#namespaces.get(module);
    if (!namespace) this.#namespaces.set(module, (namespace = new Namespace()));
    const home = { module, name: namespace.claim(wanted) };
    this.#homes.set(what, home);
    return home;
  }

  /** A STATIC gets its place when it is first asked for, after everything that other modules import. */
  homeOf(what: Callable | ClassInfo | Variable): Home {
    return this.#homes.get(what) ?? this.#place(what, this.paths.get(what.unit)!, camelCase(what.name));
  }

  /** The functions that neither a `.prg` file nor the user defines. */
  get undefinedFunctions(): Callable[] {
    return [...this.analysis.program.missing.values()].filter((callable) => !this.handwritten.has(callable));
  }

  /** Whether the module of missing functions has this one: it may lack it if the user has taken it over. */
  declaresMissing(callable: Callable): boolean {
    if (this.handwritten.has(callable)) return true;
    const text = this.overrides.get(`src/${this.shared.missing}`);
    return (
      text === undefined || new RegExp(`\\bexport\\b[^=(;]*\\b${this.homeOf(callable).name}\\b`).test(text)
    );
  }

  /** Whether a class is sure to exist when another is declared, whichever module is loaded first. */
  loadsBefore(parent: ClassInfo, child: ClassInfo): boolean {
    const { program } = this.analysis;
    if (parent.unit === child.unit) return program.classes.indexOf(parent) < program.classes.indexOf(child);
    const reached = new Set([parent.unit]);
    for (const unit of reached) for (const next of this.#importsOf(unit)) reached.add(next);
    return !reached.has(child.unit);
  }

  #importsOf(unit: Unit): ReadonlySet<Unit> {
    if (!this.#imports) {
      const { program } = this.analysis;
      const byFile = new Map(program.units.map((each) => [each.module.file, each]));
      const imports = new Map(program.units.map((each) => [each, new Set<Unit>()]));
      const add = (from: Unit | undefined, to: Unit): void =>
        void (from ? [from] : program.units).forEach((each) => imports.get(each)!.add(to));
      program.targets.forEach((target, node) => {
        if (target.kind === "class") add(byFile.get(node.at.file), target.info.unit);
        if (target.kind === "routine" && target.callable.kind !== "missing")
          add(byFile.get(node.at.file), target.callable.unit);
      });
      for (const info of program.classes)
        for (const parent of parentClasses(info)) add(info.unit, parent.unit);
      for (const global of program.globals.values()) add(undefined, global.unit);
      this.#imports = imports;
    }
    return this.#imports.get(unit)!;
  }

  constantHome(key: string): Home {
    return this.#homes.get(key)!;
  }

  tableHome(alias: string | undefined): Home {
    return this.#homes.get(`table ${alias?.toUpperCase() ?? ""}`)!;
  }

  /** The constants that a module declares, each with its key. */
  constantsIn(module: string): [string, Constant][] {
    return [...this.analysis.program.constants]
      .filter(([key]) => this.#homes.get(key)!.module === module)
      .sort(([, a], [, b]) => compare(a, b));
  }

  /** The spelling that a class of the runtime gives to a message, which an override must keep. */
  #inheritedKey({ owner, message }: MemberInfo): string | undefined {
    const parents = lineage(owner, this.analysis.program).flatMap((info) => info.parents);
    const keys = parents.flatMap((parent) =>
      parent.kind === "foreign" && parent.target.kind === "library"
        ? (parent.target.entry.members ?? [])
        : [],
    );
    return keys.find(({ name }) => name.toUpperCase() === message)?.name;
  }

  /** A member's property. It is the message in some letter case, unless that is taken. */
  keyOf(member: MemberInfo): string {
    const first = member.overrides[0];
    let key = this.#memberKeys.get(first);
    if (key !== undefined) return key;
    const { declaration, owner, id } = first;
    const isStatic = declaration.kind === "variable" && declaration.storage !== "instance";
    const reader =
      first.accessor && first.message.startsWith("_") ? owner.members.get(id.name.toUpperCase()) : undefined;
    const assigns = declaration.kind === "method" && declaration.role === "assign" && !first.accessor;
    key =
      reader && reader !== first
        ? this.keyOf(reader)
        : (this.#inheritedKey(first) ?? (assigns ? "_" : "") + propertyCase(id.name));
    if (SPECIAL_MEMBERS.slice(0, isStatic ? undefined : 2).includes(key)) key += "$";
    const rivals = this.analysis.program.membersByMessage
      .get(first.message)!
      .filter((other) => other.owner.family === owner.family && other.overrides[0] === other);
    if (rivals.length > 1) key += `$${pascalCase(owner.name)}`;
    this.#memberKeys.set(first, key);
    return key;
  }
}

function compare({ use: a }: Constant, { use: b }: Constant): number {
  const [left, right] = [a, b].map(({ definedAt }) => path.basename(definedAt.file));
  return left === right ? a.definedAt.line - b.definedAt.line : left < right ? -1 : 1;
}
