import { inputsOf, isError, translateProject } from "../build/translation.js";
import { type Program, rememberProgram } from "../cache/calls.js";
import { keepCacheSmall } from "../cache/prune.js";
import { stampsOf } from "../cache/stamps.js";
import type { Options } from "../project/options.js";
import { shownPath } from "../project/paths.js";
import { resolveProject } from "../project/resolve.js";
import { UsageError } from "../project/usage-error.js";
import { STATUS } from "./failure.js";
import { withProgress } from "./progress.js";
import { diagnosticLines } from "./report/diagnostic-lines.js";
import { painterFor, STDERR, writeLines } from "./terminal.js";

/** Transpiles and compiles into the cache, under the command line `words`. Errors give no program. */
export async function prepareRun(
  sources: string[],
  options: Options,
  words: readonly string[],
): Promise<Program | undefined> {
  const started = Date.now();
  const resolved = resolveProject(sources, options);
  if (resolved.rivals.length > 0) {
    // Starting the wrong program could change the user's data.
    const candidates = [resolved.project.files[0], ...resolved.rivals].map((file) => `  ${shownPath(file)}`);
    const hint = ["Name one before the folder, or give its name to --main:", ...candidates].join("\n");
    throw new UsageError("several files could be the entry", hint);
  }
  const translation = await withProgress((onProgress) =>
    translateProject(resolved, { onProgress, cached: true, format: false }),
  );

  // A broken file that merely lies in the folder does not keep the program from starting.
  const errors = translation.diagnostics.filter(
    (each) => isError(each) && !resolved.spare.includes(each.file),
  );
  // A wrong guess at the encoding shows on the program's screen, so of all warnings this one is due here.
  const guesses = translation.diagnostics.filter(({ code }) => code === "encoding-guessed");
  const paint = painterFor(STDERR);
  const lines = [...guesses, ...errors].flatMap((each) => diagnosticLines(each, paint));
  if (lines.length > 0) writeLines(STDERR, lines);
  if (errors.length > 0) {
    process.exitCode = STATUS.badSources;
    return undefined;
  }
  const { cacheProgram } = await import("../build/compile.js");
  const program = cacheProgram(translation);
  rememberProgram(words, program, stampsOf(inputsOf(resolved, translation), started));
  keepCacheSmall();
  return program;
}
