import { prgPlaceOf } from "./source-maps.js";

/** A running routine, method or code block. */
export interface Activation {
  readonly name: string;
  readonly file: string;
  readonly line: number;
}

const MAX_FRAMES = 600;

/** A frame of the JavaScript stack, with line and column from 1. */
interface Site {
  readonly script: string | null | undefined;
  readonly line: number;
  readonly column: number;
  readonly name?: string | null;
}

function currentSites(): Site[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.prepareStackTrace = (_, sites) => sites;
  Error.stackTraceLimit = MAX_FRAMES;
  const sites = new Error().stack as unknown as NodeJS.CallSite[];
  Error.prepareStackTrace = prepareStackTrace;
  Error.stackTraceLimit = stackTraceLimit;
  return sites.map((site) => ({
    script: site.getFileName(),
    line: site.getLineNumber() ?? 0,
    column: site.getColumnNumber() ?? 0,
    name: site.getFunctionName(),
  }));
}

/** A name that starts so marks an arrow function that only the translation has, such as an aliased expression's. */
const CONTINUES = "+";

/** The library functions that evaluate blocks and show in xBase's own stack, by the name of their export. */
const SHOWN = new Set(["aEval", "aScan", "aSort", "dbEval", "hbHEval"]);

function activationsOf(sites: readonly Site[]): Activation[] {
  const activations: Activation[] = [];
  let continued = false;
  for (const { script, line, column, name } of sites) {
    const place = script && prgPlaceOf(script, line - 1, column - 1);
    if (place) {
      if (!continued)
        activations.push({
          name: place.name!.replace(CONTINUES, ""),
          file: place.file,
          line: place.line + 1,
        });
      continued = place.name!.startsWith(CONTINUES);
    } else if (activations.length > 0 && SHOWN.has(name ?? "")) {
      activations.push({ name: name!.toUpperCase(), file: "", line: 0 });
    }
  }
  return activations;
}

/** The running routines, the innermost first. Nothing is tracked as the program runs: V8's stack has it all. */
export function callStack(): Activation[] {
  return activationsOf(currentSites());
}

/** The routines in the text of a JavaScript error's stack. */
export function activationsIn(stack: string): Activation[] {
  const frames = stack.matchAll(/(file:.*):(\d+):(\d+)\)?$/gm);
  return activationsOf(
    Array.from(frames, ([, script, line, column]) => ({
      script,
      line: Number(line),
      column: Number(column),
    })),
  );
}

/** The stack as it is now, for later: the source maps are read only if it is asked for. */
export function rememberStack(): () => Activation[] {
  const sites = currentSites();
  return () => activationsOf(sites);
}

/** The names of the JavaScript functions that the running routine is waiting for, the outermost first. */
export function calleeNames(): string[] {
  const sites = currentSites();
  const routine = sites.findIndex(
    ({ script, line, column }) => script && prgPlaceOf(script, line - 1, column - 1),
  );
  return sites
    .slice(0, Math.max(0, routine))
    .flatMap(({ name }) => name ?? [])
    .reverse();
}
