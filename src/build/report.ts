import type { LeftOut } from "../project/folder/choose.js";
import { unreadHeaderNotes } from "../project/folder/unread-headers.js";
import type { Resolved } from "../project/resolve.js";
import type { Diagnostic, Severity } from "../transpile/diagnostic.js";
import type { FileReport, Translation } from "../transpile/project.js";

/** Counts for one source, or for all. */
export interface Figures extends Omit<FileReport, "file"> {
  readonly errors: number;
  readonly warnings: number;
  readonly hints: number;
}

export interface SourceFigures extends Figures {
  readonly file: string;
}

/** What will and will not migrate. */
export interface Report {
  /** Whether the sources are free of errors. */
  readonly ok: boolean;
  /** The source at which the program starts. */
  readonly entry: string;
  /** Other sources of a folder that might equally be the entry. */
  readonly candidates: readonly string[];
  /** What was chosen on the user's behalf, in sentences. */
  readonly notes: readonly string[];
  /** Sources of a folder that were set aside. */
  readonly leftOut: readonly LeftOut[];
  readonly diagnostics: readonly Diagnostic[];
  readonly sources: readonly SourceFigures[];
  readonly total: Figures;
  /** Functions that nobody defines, the most called first. */
  readonly missing: readonly { readonly name: string; readonly calls: number }[];
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

function countsOf(diagnostics: readonly Diagnostic[]): Pick<Figures, "errors" | "warnings" | "hints"> {
  const count = (severity: Severity): number =>
    diagnostics.filter((each) => each.severity === severity).length;
  return { errors: count("error"), warnings: count("warning"), hints: count("hint") };
}

export function reportOf(resolved: Resolved, { diagnostics, reports, missing, inputs }: Translation): Report {
  const byFile = groupBy(diagnostics, ({ file }) => file);
  const sum = (key: Exclude<keyof FileReport, "file">): number =>
    reports.reduce((all, each) => all + each[key], 0);
  const total = {
    lines: sum("lines"),
    declarations: sum("declarations"),
    typedDeclarations: sum("typedDeclarations"),
    operators: sum("operators"),
    plainOperators: sum("plainOperators"),
    ...countsOf(diagnostics),
  };
  const failingLines = diagnostics.flatMap(({ code, source }) =>
    code === "syntax-error" ? (source ?? []) : [],
  );
  return {
    ok: total.errors === 0,
    entry: resolved.project.files[0],
    candidates: resolved.rivals,
    notes: [
      ...resolved.notes,
      ...unreadHeaderNotes(failingLines, resolved.project.includeFolders, inputs, resolved.disk),
    ],
    leftOut: resolved.leftOut,
    diagnostics,
    sources: reports.map((each) => ({ ...each, ...countsOf(byFile.get(each.file) ?? []) })),
    total,
    missing,
  };
}
