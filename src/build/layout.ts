// The shape of an emitted project. `build` and `run` share it, as the runtime reads both kinds of map.
import path from "node:path";
import { relativePath } from "../project/paths.js";
import type { OutputFile } from "../transpile/project.js";

export const COMPILER_OPTIONS = {
  target: "es2022",
  lib: ["es2022", "esnext.disposable"],
  module: "nodenext",
  types: [],
  rootDir: "src",
  outDir: "dist",
  strict: true,
  sourceMap: true,
  skipLibCheck: true,
};

export function jsonText(data: unknown): string {
  return `${JSON.stringify(data, undefined, 2)}\n`;
}

export const TSCONFIG = jsonText({ compilerOptions: COMPILER_OPTIONS, include: ["src"] });

export const LAUNCHER = "src/launch.cts";

/** The module that `node .` runs, which only loads the program's entry. */
export function launcherOf(entry: string): OutputFile {
  const compiled = compiledPath(entry);
  const text = `// Node starts a program sooner from CommonJS. If a module of yours awaits at its top level,
// set "main" in package.json to "${compiled}" instead.
import "./${path.posix.basename(compiled)}";
`;
  return { path: LAUNCHER, text };
}

/** Where `tsc` puts a module: `src/a.ts` becomes `dist/a.js`. */
export function compiledPath(module: string): string {
  return module.replace(/^src\//, "dist/").replace(/\.(c?)ts$/, ".$1js");
}

/** The text of a file as it is written below `folder`: a map names its sources relative to itself. */
export function placedText(file: OutputFile, folder: string): string {
  if (!file.path.endsWith(".map")) return file.text;
  const map = JSON.parse(file.text) as { sources: string[] };
  const home = path.dirname(path.join(folder, file.path));
  const sources = map.sources.map((source) =>
    path.isAbsolute(source) ? relativePath(home, source) : source,
  );
  return JSON.stringify({ ...map, sources });
}
