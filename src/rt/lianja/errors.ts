import { GenCode } from "../errors/codes.js";
import { XError } from "../errors/error.js";
import { fail } from "../errors/raise.js";
import { breakWith, errorBlock, trapErrors } from "../errors/sequence.js";
import { BreakSignal } from "../errors/signals.js";

export const SUBSYSTEM = "LIANJA";

/** The generic code and subcode of each thing that goes wrong. */
export const FAULTS = {
  missing: [GenCode.OPEN, 1001],
  exists: [GenCode.CREATE, 1002],
  format: [GenCode.CORRUPTION, 1003],
  syntax: [GenCode.SYNTAX, 1004],
  /** A constraint or a trigger has refused a change. */
  refused: [GenCode.WRITE, 1005],
  readOnly: [GenCode.READONLY, 1006],
  locked: [GenCode.LOCK, 1007],
  connection: [GenCode.READ, 1008],
  program: [GenCode.NOFUNC, 1009],
  file: [GenCode.WRITE, 1010],
  argument: [GenCode.ARG, 1011],
  thrown: [0, 1098],
} as const;

export type Fault = keyof typeof FAULTS;

/** Raises an error that TRY catches. `subject` is the table, column or file concerned. */
export function refuse(fault: Fault, description: string, subject = ""): never {
  const [genCode, subCode] = FAULTS[fault];
  return fail({ genCode, subCode, subSystem: SUBSYSTEM, description, operation: subject });
}

export function isFault(error: unknown, ...faults: Fault[]): error is XError {
  return (
    error instanceof XError &&
    error.subSystem === SUBSYSTEM &&
    faults.some((fault) => error.subCode === FAULTS[fault][1])
  );
}

/** Runs an action, and returns its error if that is one of some faults. Any other goes its usual way. */
export function faultOf(action: () => void, ...faults: Fault[]): XError | undefined {
  const outer = errorBlock();
  using _ = trapErrors((error) => (isFault(error, ...faults) ? breakWith(error) : outer(error)));
  try {
    action();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof BreakSignal && isFault(thrown.value, ...faults)) return thrown.value;
    throw thrown;
  }
}
