import path from "node:path";
import { sourceOf } from "../../dist/syntax/lexer/lexeme.js";
import { Reporter } from "../../dist/transpile/diagnostics/reporter.js";
import { SourceReader } from "../../dist/transpile/files/source-reader.js";
import { folderWith } from "./scratch.js";

/**
 * Preprocesses the first of `{ name: text or bytes }`, or a text. `code` has a string for each statement,
 * and `problems` a `code line` for each diagnostic.
 */
export function preprocess(source, { includeFolders = [], headers = [], ...options } = {}) {
  const files = typeof source === "string" ? { "main.prg": source } : source;
  const root = folderWith(files);
  const inRoot = (name) => path.join(root, name);
  const project = {
    files: Object.keys(files)
      .filter((name) => /\.prg$/i.test(name))
      .map(inRoot),
    root,
    dialect: "xharbour",
    defines: {},
    includeFolders: includeFolders.map(inRoot),
    headers: headers.map(inRoot),
    ...options,
  };
  const reporter = new Reporter();
  const reader = new SourceReader(project, reporter);
  const open = reader.open(project.files[0]);
  const result = open && { ...reader.preprocess(open), utf8: open.utf8, lineCount: open.source.lines.length };
  const { diagnostics } = reporter;
  const code = result?.lines.map(({ tokens }) => sourceOf(tokens));
  const problems = diagnostics.map(({ code, line }) => `${code} ${line}`);
  return { ...result, code, problems, diagnostics, reader, root };
}
