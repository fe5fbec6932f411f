import type { Block, Value } from "../core/value.js";
import { type Activation, callStack } from "../program/stack.js";
import { GenCode } from "./codes.js";
import type { XError } from "./error.js";

/** The outcome of the last open or append on a shared table: what NetErr() reads and sets. */
export const network = { failed: false };

function summarize({ subSystem, subCode, description, operation, fileName, osCode }: XError): string {
  const subject = [operation, fileName].filter(Boolean).join(" ");
  const os = osCode ? ` (DOS Error ${osCode})` : "";
  return `${subSystem || "???"}/${subCode}  ${description}${subject && `: ${subject}`}${os}`;
}

/** Thrown when no error block recovers from an xBase error. */
export class UnhandledError extends Error {
  override readonly name = "UnhandledError";
  /** The xBase routines that were running, the innermost first. */
  readonly trace: readonly Activation[] = callStack();

  constructor(readonly error: XError) {
    super(summarize(error));
  }
}

const SHARING_VIOLATION = 32;

function defaultHandler(value: Value): Value {
  const error = value as XError;
  if (error.genCode === GenCode.ZERODIV && error.canSubstitute) return 0;
  if (error.genCode === GenCode.LOCK && error.canRetry) return true;
  const busy = error.genCode === GenCode.OPEN && error.osCode === SHARING_VIOLATION;
  if ((busy || error.genCode === GenCode.APPENDLOCK) && error.canDefault) {
    network.failed = true;
    return false;
  }
  const retry = handler.announce?.(error);
  if (retry === undefined) throw new UnhandledError(error);
  return retry;
}

/** Brings back the default error block. A program's own ErrorSys replaces this. @xbase ErrorSys */
export function errorSys(): void {
  handler.block = defaultHandler;
}

export const handler: {
  /** The block that ErrorBlock() reads and sets. */
  block: Block;
  /** The last error that was raised. */
  last?: XError;
  /** Set while a whole program runs: shows the error, and returns true to retry or false for the default. */
  announce?: (error: XError) => boolean | undefined;
} = { block: defaultHandler };
