import { textOr } from "../../core/coerce.js";
import { loadPart } from "../../core/parts.js";
import type { Arg, Block, Value } from "../../core/value.js";
import { type Alias, currentArea } from "../areas.js";
import { BadCall, badCall } from "../errors.js";
import type { Scope } from "../scope.js";
import type { WorkArea } from "../work-area.js";

/** The clauses of a command that writes or reads another table. */
export interface TableOptions extends Scope {
  /** By default all. */
  fields?: Arg<string[]>;
  via?: Arg<string>;
  codePage?: Arg<string>;
}

/** The clauses of COPY TO and APPEND FROM. */
export interface TransferOptions extends TableOptions {
  /** Text with fields of fixed width. */
  sdf?: Arg<boolean>;
  /** Text with commas between the fields. */
  delimited?: Arg<boolean>;
  /** The quote; "BLANK", "TAB" or "PIPE" for that separator; or an array of quote and separator. */
  with?: Value;
}

const tables = (): typeof import("../transfer/tables.js") => loadPart("db/transfer/tables");
const texts = (): typeof import("../transfer/text.js") => loadPart("db/transfer/text");
const combined = (): typeof import("../transfer/combining.js") => loadPart("db/transfer/combining");
const structures = (): typeof import("../transfer/extended.js") => loadPart("db/transfer/extended");

function withFile(
  operation: string,
  name: Value,
  action: (area: WorkArea, name: string) => boolean,
): boolean {
  const area = currentArea(operation)?.settle();
  if (!area) return false;
  area.endChanges();
  return action(area, textOr(name, undefined) ?? badCall(BadCall.USE, operation));
}

/** SDF and DELIM are drivers' names too. */
function textKind({ sdf, delimited, via }: TransferOptions): "sdf" | "delimited" | undefined {
  const driver = textOr(via, "").trim().toUpperCase();
  return sdf === true || driver === "SDF"
    ? "sdf"
    : delimited === true || driver === "DELIM"
      ? "delimited"
      : undefined;
}

/** COPY TO: writes records to a new table or a text file. */
export function copyTo(name: Arg<string>, options: TransferOptions = {}): boolean {
  const kind = textKind(options);
  return withFile("__DBCOPY", name, (area, file) =>
    kind ? texts().exportText(area, file, kind, options) : tables().copyRecords(area, file, options),
  );
}

/** APPEND FROM: adds the records of a table or a text file. The scope's conditions see the source. */
export function appendFrom(name: Arg<string>, options: TransferOptions = {}): boolean {
  const kind = textKind(options);
  return withFile("__DBAPP", name, (area, file) =>
    kind ? texts().importText(area, file, kind, options) : tables().appendRecords(area, file, options),
  );
}

/** COPY STRUCTURE: makes an empty table with these fields. */
export function copyStructure(name: Arg<string>, options: Pick<TableOptions, "fields"> = {}): boolean {
  return copyTo(name, { ...options, next: 0 });
}

/** SORT: copies records in the order of some fields, each perhaps followed by /D (descending) or /C (any case). */
export function sortTo(
  name: Arg<string>,
  keys: Arg<string[]>,
  options: Omit<TableOptions, "fields"> = {},
): boolean {
  return withFile("__DBSORT", name, (area, file) =>
    loadPart<typeof import("../transfer/sorting.js")>("db/transfer/sorting").sortRecords(
      area,
      file,
      keys,
      options,
    ),
  );
}

/** TOTAL: writes one record for each run of records with the same `on`, in which `fields` are summed. */
export function totalTo(name: Arg<string>, options: TableOptions & { on?: Arg<Block> } = {}): boolean {
  return withFile("__DBTOTAL", name, (area, file) => combined().total(area, file, options));
}

/** JOIN: writes a record for each pair, from this work area and another, that meets a condition. */
export function joinWith(
  alias: Alias,
  name: Arg<string>,
  options: Pick<TableOptions, "fields" | "for" | "via" | "codePage"> = {},
): boolean {
  return withFile("__DBJOIN", name, (area, file) => combined().join(area, alias, file, options));
}

/** UPDATE: runs `assign` on the record that has the key of each record of another work area. */
export function updateFrom(
  alias: Alias,
  key: Arg<Block>,
  assign: Arg<Block>,
  options: { random?: Arg<boolean> } = {},
): boolean {
  const area = currentArea("__DBUPDATE");
  if (typeof key !== "function" || typeof assign !== "function") return badCall(BadCall.EVAL, "__DBUPDATE");
  if (area) combined().update(area, alias, key, assign, options.random === true);
  return area !== undefined;
}

/** The clauses of CREATE. */
export interface CreateOptions extends Pick<TableOptions, "via" | "codePage"> {
  /** A table whose records describe the fields. Without it, an empty table of that kind is made. */
  from?: Arg<string>;
  alias?: Arg<string>;
  newArea?: Arg<boolean>;
}

/** CREATE: makes a table and opens it. */
export function createTable(name: Arg<string>, options: CreateOptions = {}): boolean {
  return structures().createFrom(textOr(name, undefined) ?? badCall(BadCall.STRUCTURE, "DBCREATE"), options);
}

/** COPY STRUCTURE EXTENDED: makes a table with a record for each field. @xbase __dbCopyXStruct dbCopyExtStruct */
export function dbCopyXStruct(name: Arg<string>): boolean {
  return withFile("__DBCOPYXSTRUCT", name, (area, file) => structures().describeInto(area, file));
}
