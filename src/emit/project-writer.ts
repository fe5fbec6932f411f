import { createHash } from "node:crypto";
import { StructureKind } from "ts-morph";
import type { FileReport } from "../transpile/project.js";
import type { Callable } from "../transpile/resolve/model.js";
import type { ResultCache } from "../transpile/trees/parse-source.js";
import { Context } from "./context.js";
import type { Layout } from "./layout.js";
import { constantsOf, ModuleWriter, type TopLevel } from "./module.js";
import type { Draft, Printed } from "./print.js";
import {
  memvarsModule,
  missingModule,
  programModule,
  setupModule,
  startModule,
  tablesModule,
} from "./shared-modules.js";

/** A module of the project. One that is still a draft has the key under which to cache its text. */
export type Pending = { readonly path: string; readonly source?: string } & (
  { readonly printed: Printed } | { readonly draft: Draft; readonly key: string }
);

export const stored = ({ text, map = "" }: Printed): string => `${map}\n${text}`;

function restored(entry: string): Printed {
  const end = entry.indexOf("\n");
  return { text: entry.slice(end + 1), map: entry.slice(0, end) || undefined };
}

/** Writes the code of all a project's modules, and finds the text of those that have been printed before. */
export class ProjectWriter {
  readonly modules: Pending[] = [];
  readonly reports: FileReport[] = [];
  readonly #initializers: Callable[] = [];
  readonly #memvarObjects = new Set<string>();
  #hasSetup = false;

  constructor(
    readonly layout: Layout,
    readonly format: boolean,
    readonly cache: ResultCache | undefined,
  ) {}

  write(encoding: string): void {
    const { analysis, shared, paths } = this.layout;
    const { program, tables } = analysis;
    this.#hasSetup = this.#shared(shared.setup, (context) => setupModule(context, encoding));
    const memvars = [...program.memvars.values()];
    for (const unit of program.units) {
      const context = new Context(analysis, this.layout, paths.get(unit)!, unit);
      const writer = new ModuleWriter(unit, context);
      const statements = writer.write();
      if (writer.deferred.length > 0) this.#initializers.push(program.initializers.get(unit)!);
      for (const name of context.names.imported(shared.memvars)) this.#memvarObjects.add(name);
      // A PRIVATE or PUBLIC is declared once for all files, and counts for the first that names it.
      for (const variable of memvars)
        if (variable.unit === unit) context.countDeclaration(analysis.typing.slotOf(variable));
      this.#add(context, statements);
      this.reports.push({ file: unit.module.file, lines: unit.lineCount, ...context.counts });
    }
    if (memvars.length > 0)
      this.#shared(shared.memvars, (context) => memvarsModule(context, this.#memvarObjects));
    if (tables.aliases.size > 0) this.#shared(shared.tables, tablesModule);
    if (this.layout.undefinedFunctions.length > 0) this.#shared(shared.missing, missingModule);
    this.#shared(shared.constants, (context) => constantsOf(context, true));
    this.#shared(shared.program, (context) => programModule(context, this.#initializers));
    this.#shared(shared.start, startModule);
  }

  #shared(module: string, write: (context: Context) => TopLevel[]): boolean {
    const context = new Context(this.layout.analysis, this.layout, module);
    const statements = write(context);
    if (statements.length > 0) this.#add(context, statements);
    return statements.length > 0;
  }

  #add(context: Context, statements: TopLevel[]): void {
    const [path, source] = [`src/${context.module}`, context.unit?.module.file];
    const own = this.layout.overrides.get(path);
    if (own !== undefined) return void this.modules.push({ path, source, printed: { text: own } });
    const key = this.cache ? this.#keyOf(context, statements) : "";
    const known = this.cache?.get(key);
    if (known) this.modules.push({ path, source, printed: restored(known) });
    else this.modules.push({ path, source, key, draft: this.#draftOf(context, statements) });
  }

  /** A hash of all that a module's text and map follow from. */
  #keyOf({ module, names, marks }: Context, statements: TopLevel[]): string {
    const places: (string | number)[] = [process.cwd()];
    marks.forEach(({ at, name }, index) => {
      const before = marks[index - 1] as (typeof marks)[number] | undefined;
      if (at.file !== before?.at.file || name !== before.name) places.push(at.file, name);
      places.push(at.line, at.column);
    });
    const setup = this.#hasSetup && this.layout.shared.setup;
    const all = JSON.stringify([this.format, module, setup, statements, names.entries, places]);
    return createHash("sha256").update(all).digest("hex");
  }

  #draftOf({ module, names, marks, unit }: Context, written: TopLevel[]): Draft {
    const statements = names.finish(written);
    // The dialect and the code page must be set before a module's STATICs get their values.
    if (this.#hasSetup)
      statements.unshift({
        kind: StructureKind.ImportDeclaration,
        moduleSpecifier: names.specifierOf(this.layout.shared.setup),
      });
    if (statements.every((statement) => typeof statement === "string" && !statement.startsWith("export")))
      statements.push("\nexport {};");
    return { module, statements, marks: unit && marks };
  }
}
