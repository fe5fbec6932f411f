import { reportPortability } from "./diagnostics/portability.js";
import type { Reporter } from "./diagnostics/reporter.js";
import type { SourceReader } from "./files/source-reader.js";
import { inferTypes } from "./infer/infer.js";
import { localisePrivates } from "./infer/privates.js";
import { findTables, type Tables } from "./infer/tables.js";
import { Typing } from "./infer/typing.js";
import { lowerScripts } from "./lianja/program.js";
import type { Project } from "./project.js";
import { markSingleMacros } from "./resolve/arguments.js";
import { Binder } from "./resolve/bind.js";
import { chooseAccessors, resolveClasses } from "./resolve/classes.js";
import { defineSymbols, findEntry, Linker } from "./resolve/link.js";
import { loadUnits } from "./resolve/load.js";
import { LocalFlow } from "./resolve/locals.js";
import { Program, Variable } from "./resolve/model.js";
import { ReferenceAnalysis } from "./resolve/references.js";
import { Waiting } from "./resolve/waiting.js";
import type { ResultCache } from "./trees/parse-source.js";

/** All that is known of a program. The emitter only spells it out. */
export interface Analysis {
  readonly program: Program;
  readonly flow: LocalFlow;
  readonly typing: Typing;
  readonly tables: Tables;
  readonly waiting: Waiting;
}

/** A function that nobody defines has as many parameters as its longest call has arguments. */
function describeMissing(program: Program): void {
  for (const callable of program.missing.values()) {
    const count = callable.callers.reduce((most, { args }) => Math.max(most, args.length), 0);
    for (let i = 1; i <= count; i++) {
      callable.parameters.push(
        new Variable("parameter", { name: `arg${i}`, at: callable.at }, callable.unit, callable),
      );
    }
  }
}

/** Reads, parses, resolves and types a project, in that order. */
export function analyze(
  project: Project,
  reader: SourceReader,
  reporter: Reporter,
  cache?: ResultCache,
): Analysis {
  const program = new Program(project.dialect);
  const linker = new Linker(program);
  const units = loadUnits(project, reader, reporter, cache);
  program.units.push(...(project.dialect === "lianja" ? lowerScripts(units, project, program) : units));
  defineSymbols(program, reporter);
  resolveClasses(program, linker, reporter);
  new Binder(program, linker, reporter).bindProgram();
  describeMissing(program);
  reportPortability(program, reporter);
  markSingleMacros(program);
  program.entry = findEntry(program, project.main);
  if (project.main && !program.entry)
    reporter.report("missing-entry", { file: project.files[0], line: 1, column: 1 }, project.main);

  const tables = findTables(program, project);
  // A Lianja trigger may run at any write, and sees every PRIVATE.
  if (project.infer && project.dialect !== "lianja") localisePrivates(program, tables);
  new ReferenceAnalysis(program, !project.infer).run();
  chooseAccessors(program);
  const flow = new LocalFlow(program);
  const typing = project.infer ? inferTypes(program, flow, tables, reporter) : new Typing(false);
  return { program, flow, typing, tables, waiting: new Waiting(program) };
}
