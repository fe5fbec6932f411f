// What the default error block shows before the program ends, in the compilers' own words.
import path from "node:path";
import { XDate } from "../core/date.js";
import { dialect } from "../core/dialect.js";
import { Hash } from "../core/hash.js";
import { XObject } from "../core/object.js";
import { loadPart } from "../core/parts.js";
import type { Value } from "../core/value.js";
import { newLine, writeConsole } from "../io/output.js";
import { isTerminal, standardOutput } from "../io/stream.js";
import { dToS } from "../lib/dates/conversions.js";
import { displayText } from "../lib/strings/display.js";
import { valType } from "../lib/strings/types.js";
import { className, send } from "../objects/send.js";
import { calleeNames, callStack } from "../program/stack.js";
import { GenCode, Severity } from "./codes.js";
import type { XError } from "./error.js";

const STDIN = 0;

function shown(value: Value): string {
  if (Array.isArray(value)) return `{ Array of ${value.length} Items }`;
  if (value instanceof Hash) return `{ Hash of ${value.size} Items }`;
  if (value instanceof XObject) return `{ ${className(value)} Object }`;
  if (value instanceof XDate && value.time === undefined) return dToS(value);
  return typeof value === "function" ? "{|| Block }" : displayText(value);
}

function argumentList(args: readonly Value[]): string {
  const items = args.map((value, i) => {
    const type = ` [${String(i + 1).padStart(2)}] = Type: ${valType(value)}`;
    return value === undefined ? type : `${type} Val: ${shown(value)}`;
  });
  return ` Arguments: (${items.join("")})`;
}

function headline({ severity, subSystem, subCode, description, fileName, operation, args }: XError): string {
  const subject = fileName || operation;
  return (
    `${severity > Severity.WARNING ? "Error" : "Warning"} ${subSystem}/${subCode}  ${description}` +
    (subject ? `: ${subject}` : "") +
    (dialect.xharbour && Array.isArray(args) ? argumentList(args) : "")
  );
}

/** The library function that failed, or the function that is missing. */
function failedFunction({ genCode, operation }: XError): string | undefined {
  if (genCode === GenCode.NOFUNC) return operation;
  const { LIBRARY } = loadPart<typeof import("../symbols/generated/library.js")>("symbols/generated/library");
  return calleeNames()
    .map((callee) => LIBRARY.find(([, [, name]]) => name === callee)?.[0])
    .find((name) => name !== undefined && name !== "EVAL");
}

/** xHarbour's trace starts where the Error object was made, and goes on with the callers of what failed. */
function trace(error: XError): string[] {
  const place = (name: Value, line: Value, file: Value): string =>
    `${String(name)}(${Number(line)}) in Module: ${path.basename(String(file))}`;
  const callers = callStack().map(({ name, line, file }) => place(name, line, file));
  const failed = failedFunction(error);
  const inMessage = error.genCode === GenCode.NOMETHOD || error.genCode === GenCode.NOVARMETHOD;
  const origin = failed
    ? place(failed, 0, "")
    : place(send(error, "procName"), send(error, "procLine"), send(error, "moduleName"));
  return [
    `Error at ...: ${origin}`,
    ...callers.slice(failed || inMessage ? 0 : 1).map((caller) => `Called from : ${caller}`),
  ];
}

function ask(question: string, options: string[]): string {
  const { hbAlert } = loadPart<typeof import("../ui/index.js")>("ui/index");
  for (;;) {
    const choice = hbAlert(question, options);
    if (choice > 0) return options[choice - 1];
  }
}

/**
 * A person at a terminal chooses what to do, if there is a choice. A pipe gets the question as a line, and
 * Quit is its answer. Returns true to retry, false to take the default, and nothing to quit.
 */
export function announce(error: XError): boolean | undefined {
  const options = ["Quit", ...(error.canRetry ? ["Retry"] : []), ...(error.canDefault ? ["Default"] : [])];
  const parts = [headline(error), ...(error.osCode ? [`(DOS Error ${error.osCode})`] : [])];
  if (standardOutput.terminal) {
    const choice = options.length > 1 && isTerminal(STDIN) ? ask(parts.join(";"), options) : "Quit";
    return choice === "Quit" ? undefined : choice === "Retry";
  }
  standardOutput.write(`${parts.join(";").replaceAll(";", "\n")} (${options.join(", ")}) `);
  if (!dialect.xharbour) return undefined;
  for (const line of [parts.join(" "), "", ...trace(error), ""]) {
    newLine();
    writeConsole(line);
  }
  return undefined;
}
