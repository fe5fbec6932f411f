import type { SpawnSyncOptions, SpawnSyncReturns } from "node:child_process";
import os from "node:os";
import { decode, encode, toUnicode } from "../../core/codepage.js";
import { loadPackage, loadPart } from "../../core/parts.js";
import { giveBack, type Out, Ref } from "../../core/ref.js";
import type { Arg, Value } from "../../core/value.js";
import { argumentError } from "../../errors/raise.js";
import { display, flushOutput } from "../../io/output.js";
import { wordsOf } from "./command-line.js";

const children = (): typeof import("node:child_process") => loadPackage("node:child_process");

function spawnAndWait(
  program: string,
  args: string[],
  options: SpawnSyncOptions,
): SpawnSyncReturns<string | Buffer> {
  flushOutput();
  const start = (): SpawnSyncReturns<string | Buffer> => children().spawnSync(program, args, options);
  const usesTerminal = [options.stdio].flat().includes("inherit");
  return usesTerminal && display.lendTerminal ? display.lendTerminal(start) : start();
}

/** Runs a command line and waits. The result is the system's: on Unix, the exit status times 256. @xbase hb_run @trait shell */
export function hbRun(command?: Arg<string>): number {
  if (typeof command !== "string") return argumentError(3012, "HB_RUN", arguments);
  const line = command.replaceAll("\0", "").trim();
  if (line === "") return 0;
  const unix = process.platform !== "win32";
  const status = loadPart<typeof import("./dos-shell.js")>("lib/system/dos-shell").runBuiltIn(line);
  if (status !== undefined) return unix ? status << 8 : status;
  const native = unix ? line.replace(/>\s*nul:?(?=\s|$)/gi, ">/dev/null") : line;
  const result = spawnAndWait(toUnicode(native), [], { shell: true, stdio: "inherit" });
  if (result.signal) return os.constants.signals[result.signal];
  return result.status === null ? -1 : result.status << (unix ? 8 : 0);
}

/** RUN: carries out one of DOS's own commands here, and hands any other line to the system's shell. @xbase __Run @trait shell */
export function runCommand(command?: Arg<string>): void {
  if (typeof command === "string") hbRun(command);
}

/** The Blinker linker's form of RUN. Returns whether the command succeeded. @xbase SwpRunCmd @trait shell */
export function swpRunCmd(command?: Arg<string>, ..._swapping: Value[]): boolean {
  return typeof command === "string" && hbRun(command) === 0;
}

/** Runs a program without a shell, feeds it `input`, collects its output, and returns its exit status. @xbase hb_processRun */
export function hbProcessRun(
  command: Arg<string>,
  input?: Arg<string>,
  output?: Out<string>,
  errors?: Out<string>,
  detach?: Arg<boolean>,
): number {
  if (typeof command !== "string") return argumentError(4001, "HB_PROCESSRUN", arguments);
  const [program, ...args] = wordsOf(toUnicode(command.replaceAll("\0", "")), true);
  if (!program) return -1;
  const fed = typeof input === "string";
  const idle = detach === true ? "ignore" : "inherit";
  const stdio = [fed, output instanceof Ref, errors instanceof Ref].map((used) => (used ? "pipe" : idle));
  const result = spawnAndWait(program, args, {
    stdio,
    input: fed ? encode(input) : undefined,
    maxBuffer: Infinity,
  });
  const [out, err] = [result.stdout, result.stderr].map((bytes) =>
    Buffer.isBuffer(bytes) ? decode(bytes) : "",
  );
  giveBack(output, out);
  giveBack(errors, errors === output ? out + err : err);
  // The native compilers' child exits with 1 when the program cannot be started.
  return result.status ?? (result.signal ? -1 : 1);
}
