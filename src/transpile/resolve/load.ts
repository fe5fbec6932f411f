import path from "node:path";
import type { Expression } from "../../syntax/expression.js";
import type { Module } from "../../syntax/module.js";
import type { Statement } from "../../syntax/statement.js";
import type { Position } from "../../syntax/token.js";
import { eachStatement } from "../../syntax/walk.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { SourceReader } from "../files/source-reader.js";
import type { Project } from "../project.js";
import { parseSource, type ResultCache } from "../trees/parse-source.js";
import type { Unit } from "./model.js";

interface Pull {
  readonly name: string;
  readonly at: Position;
  /** SET PROCEDURE TO names a file; DO names a routine, which may be anywhere. */
  readonly isFile: boolean;
}

function pullsOf({ items }: Module): Pull[] {
  const pulls: Pull[] = [];
  const visit = (statement: Statement): void => {
    const call: Expression | undefined = statement.kind === "expression" ? statement.expression : undefined;
    if (call?.kind === "call" && call.viaDo) pulls.push({ name: call.name, at: call.at, isFile: false });
    if (statement.kind === "pull") pulls.push({ name: statement.name, at: statement.at, isFile: true });
  };
  for (const item of items) {
    if (item.kind === "routine") eachStatement(item.body, visit);
    else if (item.kind !== "class") visit(item);
  }
  return pulls;
}

/** Parses the project's files, and those that DO and SET PROCEDURE pull in. */
export function loadUnits(
  project: Project,
  reader: SourceReader,
  reporter: Reporter,
  cache?: ResultCache,
): Unit[] {
  const units: Unit[] = [];
  const seen = new Set<string>();
  const defined = new Set<string>();

  function load(file: string): void {
    if (seen.has(path.resolve(file))) return;
    seen.add(path.resolve(file));
    const open = reader.open(file);
    if (!open) return;
    const module = parseSource(open, project, reader, cache);
    units.push({ module, lineCount: open.source.lines.length, utf8: open.utf8, own: new Map() });
    for (const item of module.items)
      if (item.kind === "routine" && item.linkage === "public") defined.add(item.name.toUpperCase());
  }

  project.files.forEach(load);
  for (const { module } of units) {
    const own = new Set(
      module.items.flatMap((item) => (item.kind === "routine" ? item.name.toUpperCase() : [])),
    );
    for (const { name, at, isFile } of pullsOf(module)) {
      if (!isFile && (own.has(name.toUpperCase()) || defined.has(name.toUpperCase()))) continue;
      const file = reader.findProgram(name, module.file);
      if (file) load(file);
      else if (isFile) reporter.report("missing-procedure-file", at, name);
    }
  }
  return units;
}
