import { dialect } from "../core/dialect.js";
import type { Argument } from "../core/ref.js";
import { deref } from "../core/ref.js";
import type { Value } from "../core/value.js";
import { DESCRIPTIONS, GenCode, Severity } from "./codes.js";
import type { XError } from "./error.js";
import { handler, UnhandledError } from "./handler.js";
import { blankError } from "./located-error.js";

/** What went wrong. The description defaults to the generic code's, and the subsystem to `BASE`. */
export interface Failure {
  genCode: number;
  subCode: number;
  subSystem?: string;
  description?: string;
  operation?: string;
  fileName?: string;
  osCode?: number;
  severity?: number;
  args?: ArrayLike<Argument>;
}

export function errorOf(failure: Failure): XError {
  const error = blankError();
  error.genCode = failure.genCode;
  error.subCode = failure.subCode;
  error.subSystem = failure.subSystem ?? "BASE";
  error.description = failure.description ?? DESCRIPTIONS[failure.genCode] ?? "";
  error.operation = failure.operation ?? "";
  error.fileName = failure.fileName ?? "";
  error.osCode = failure.osCode ?? 0;
  error.severity = failure.severity ?? Severity.ERROR;
  error.args = failure.args?.length ? Array.from(failure.args, deref) : undefined;
  return error;
}

/** An error block that fails while it handles an error would otherwise recurse without end. */
const MAX_NESTED_ERRORS = 8;
let nested = 0;

/** Hands an error to the error block, and returns its answer. */
export function launch(error: XError): Value {
  if (nested >= MAX_NESTED_ERRORS) throw new UnhandledError(error);
  nested++;
  handler.last = error;
  try {
    return handler.block(error) as Value;
  } finally {
    nested--;
  }
}

/** Raises an error whose result the error block may supply. That result is not checked against `T`. */
export function substitute<T = Value>(failure: Failure): T {
  const error = errorOf(failure);
  error.canSubstitute = true;
  return launch(error) as T;
}

/** The usual "Argument error" of an operator or function: `return argumentError(1102, "UPPER", arguments)`. */
export function argumentError<T = Value>(subCode: number, operation: string, args?: ArrayLike<Argument>): T {
  return substitute<T>({ genCode: GenCode.ARG, subCode, operation, args });
}

/** Raises an error that the error block can only BREAK out of. */
export function fail(failure: Failure): never {
  const error = errorOf(failure);
  launch(error);
  throw new UnhandledError(error);
}

/**
 * Raises an error that may be retried or ignored, as `allow` says. Returns true to try again, and false to
 * take the default. `tries` counts from 1.
 */
export function askRetry(
  failure: Failure,
  allow: { retry?: boolean; default?: boolean },
  tries = 1,
): boolean {
  const error = errorOf(failure);
  error.canRetry = allow.retry ?? false;
  error.canDefault = allow.default ?? false;
  // xHarbour counts the tries before this one.
  error.tries = error.canRetry ? tries - Number(dialect.xharbour) : 0;
  const again = launch(error) === true;
  if (again ? error.canRetry : error.canDefault) return again;
  throw new UnhandledError(error);
}
