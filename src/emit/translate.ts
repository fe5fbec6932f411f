import { analyze } from "../transpile/analyze.js";
import { Reporter } from "../transpile/diagnostics/reporter.js";
import { SourceReader } from "../transpile/files/source-reader.js";
import type { OutputFile, Project, Translation } from "../transpile/project.js";
import type { ResultCache } from "../transpile/trees/parse-source.js";
import { Layout } from "./layout.js";
import { print, type Printed } from "./print.js";
import { type Pending, ProjectWriter, stored } from "./project-writer.js";

export interface TranslateOptions {
  /** False to skip Prettier. */
  format?: boolean;
  onProgress?: (done: number, total: number, file: string) => void;
  /** For syntax trees and printed modules. */
  cache?: ResultCache;
  /** The files that the user has taken over: their text, by output path. */
  overrides?: ReadonlyMap<string, string>;
}

type Outline = Omit<Translation, "files" | "diagnostics"> & { readonly modules: Pending[] };

/** All but the printing, which then has the memory of the trees and the analysis to itself. */
function draft(project: Project, reporter: Reporter, options: TranslateOptions): Outline {
  const { format = true, cache, overrides } = options;
  const reader = new SourceReader(project, reporter);
  const analysis = analyze(project, reader, reporter, cache);
  const layout = new Layout(analysis, project.root, overrides);
  const writer = new ProjectWriter(layout, format, cache);
  writer.write(reader.encoding);
  for (const { at, name, callers } of layout.undefinedFunctions)
    reporter.report("missing-function", at, name, callers.length);
  const missing = layout.undefinedFunctions.map(({ name, callers }) => ({ name, calls: callers.length }));
  return {
    modules: writer.modules,
    entry: `src/${layout.shared.start}`,
    reports: writer.reports,
    missing: missing.sort((a, b) => b.calls - a.calls),
    inputs: [...reader.inputs, ...analysis.tables.files],
  };
}

async function printed(
  module: Pending,
  reporter: Reporter,
  { format = true, cache }: TranslateOptions,
): Promise<Printed | undefined> {
  if ("printed" in module) return module.printed;
  try {
    const result = await print(module.draft, format);
    cache?.set(module.key, stored(result));
    return result;
  } catch (error) {
    // TypeScript's parser and Prettier recurse, and give out before our own limit on an expression does.
    if (!(error instanceof RangeError) || !module.source) throw error;
    reporter.report("too-complex", { file: module.source, line: 1, column: 1 });
    return undefined;
  }
}

/** Transpiles a project in memory. */
export async function translate(project: Project, options: TranslateOptions = {}): Promise<Translation> {
  const reporter = new Reporter();
  const { modules, ...outline } = draft(project, reporter, options);
  const files: OutputFile[] = [];
  let done = 0;
  for (let module; (module = modules.shift());) {
    const { path, source } = module;
    const result = await printed(module, reporter, options);
    if (result) files.push({ path, text: result.text, source });
    if (result?.map) files.push({ path: `${path}.map`, text: result.map, source });
    if (source) options.onProgress?.(++done, outline.reports.length, source);
  }
  return { ...outline, files, diagnostics: reporter.diagnostics };
}
