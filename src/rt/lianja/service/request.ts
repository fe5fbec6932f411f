// Runs one request as a program of its own would run: nothing that it opens, declares or sets outlives it.
import { fromUnicode, toUnicode } from "../../core/codepage.js";
import { settings } from "../../core/settings.js";
import type { Value } from "../../core/value.js";
import { closeAll } from "../../db/opening.js";
import { GenCode } from "../../errors/codes.js";
import { XError } from "../../errors/error.js";
import { UnhandledError } from "../../errors/handler.js";
import { trapErrors } from "../../errors/sequence.js";
import { BreakSignal, QuitSignal, quitting } from "../../errors/signals.js";
import { flushOutput } from "../../io/output.js";
import { declarePublic } from "../../memvars/declare.js";
import { clearMemvars } from "../../memvars/store.js";
import { session } from "../data/session.js";
import { type Fault, isFault } from "../errors.js";
import { application } from "../pages/application.js";
import { databasesIn, tablesIn } from "./catalogue.js";

/** As many as a procedure may have parameters. */
export const MAX_ARGS = 40;
const SHARING_VIOLATION = 32;

/** Why a request fails, in Unicode, with its HTTP status. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    /** The column at fault. */
    readonly column = "",
    /** What only the server's log may show. */
    readonly detail = "",
  ) {
    super(message);
  }
}

/** What a request is about. All text is Unicode. */
export interface Target {
  readonly root: string;
  readonly database: string;
  readonly table: string;
  readonly args?: string;
}

/** Values with commas between them. One in quotes may hold commas, and is text whatever it looks like. */
export function valueList(list: string): { text: string; quoted: boolean }[] {
  const items = list.matchAll(/(?:^|,)(?:\s*'((?:[^']|'')*)'\s*(?=,|$)|\s*"([^"]*)"\s*(?=,|$)|([^,]*))/g);
  const values = Array.from(items, ([, single, double, bare]) => ({
    text: fromUnicode(bare?.trim() ?? double ?? single.replaceAll("''", "'")),
    quoted: bare === undefined,
  }));
  // An empty first match leaves the comma after it unread.
  return list.startsWith(",") ? [values[0], ...valueList(list.slice(1))] : values;
}

function argumentsOf(list = ""): Value[] {
  if (list.replace(/'[^']*'|"[^"]*"/g, "").split(",").length > MAX_ARGS)
    throw new Refusal(400, `$args has more than ${MAX_ARGS} values`);
  if (list.includes("\0")) throw new Refusal(400, "$args holds a null character");
  const isNumber = (text: string): boolean => /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/.test(text);
  return list === ""
    ? []
    : valueList(list).map(({ text, quoted }) => (!quoted && isNumber(text) ? Number(text) : text));
}

function refusalFor(error: XError): Refusal {
  const [description, subject] = [toUnicode(error.description), toUnicode(error.operation)];
  const is = (fault: Fault): boolean => isFault(error, fault);
  if (is("refused") || is("thrown")) return new Refusal(422, description, subject);
  if (is("argument") && subject === "$filter") return new Refusal(400, `${subject}: ${description}`);
  if (is("readOnly")) return new Refusal(405, description);
  if (is("locked") || error.osCode === SHARING_VIOLATION)
    return new Refusal(409, "Someone else has the table or the record locked");
  if (error.genCode === GenCode.NOVAR && /^M_ARG\d+$/.test(subject))
    return new Refusal(400, `$args has no value for ${subject.toLowerCase()}`);
  const detail = [description, subject, toUnicode(error.fileName)].filter(Boolean).join(": ");
  if (is("connection")) return new Refusal(502, "The database server cannot be reached", "", detail);
  return new Refusal(
    500,
    is("format")
      ? description
      : "The database or one of its programs has an error, which the server's log shows",
    "",
    detail,
  );
}

/** Gives an action the table's host path, with its database open and `$args` as `m_arg1`, `m_arg2` and so on. */
export function serving<T>({ root, database: name, table, args }: Target, action: (home: string) => T): T {
  const database = databasesIn(root).find((each) => each.name === name.toLowerCase());
  const home = database && tablesIn(root, database).get(table.toLowerCase());
  if (!home) throw new Refusal(404, database ? `There is no table ${table}` : `There is no database ${name}`);
  const saved = { ...settings };
  quitting.caught = true;
  try {
    using _ = trapErrors();
    try {
      argumentsOf(args).forEach((value, i) => declarePublic(`M_ARG${i + 1}`, value));
      declarePublic("_TALLY", 0);
      Object.assign(session, { database, served: root });
      return action(home);
    } finally {
      closeAll();
    }
  } catch (thrown) {
    if (thrown instanceof QuitSignal)
      throw new Refusal(500, "One of the database's programs has quit", "", "QUIT ends the request");
    const error =
      thrown instanceof BreakSignal
        ? thrown.value
        : thrown instanceof UnhandledError
          ? thrown.error
          : undefined;
    throw error instanceof XError ? refusalFor(error) : thrown;
  } finally {
    clearMemvars();
    session.database = application.current = undefined;
    flushOutput();
    Object.assign(settings, saved);
  }
}
