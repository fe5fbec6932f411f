import { textOr } from "../../core/coerce.js";
import { Hash } from "../../core/hash.js";
import { loadPart } from "../../core/parts.js";
import type { Arg, Block, Value } from "../../core/value.js";
import { select } from "../../db/api/access.js";
import { ordSetFocus } from "../../db/api/orders.js";
import { use, type UseOptions } from "../../db/api/tables.js";
import { areaNamed, areaOf, selected, selectNumber } from "../../db/areas.js";
import { closeAll, closeArea } from "../../db/opening.js";
import { declarePrivate, privateScope } from "../../memvars/declare.js";
import { evalBlock } from "../../symbols/call.js";
import { borrow } from "../data/borrow.js";
import { readDictionary } from "../data/dictionary.js";
import { readDocument } from "../data/documents.js";
import { bareName, findDatabase, findTable, requireDatabase, session } from "../data/session.js";
import { refuse } from "../errors.js";
import { textOf, unpadded } from "../language/text.js";
import { macroCommand } from "./values.js";

/** OPEN DATABASE: looks for tables in its folder from now on. */
export function openDatabase(
  name: Arg<string>,
  options: Pick<UseOptions, "exclusive" | "shared" | "readOnly"> = {},
): void {
  const database = requireDatabase(textOr(name, ""));
  readDocument(database.catalogue);
  const shared = options.exclusive === true ? false : options.shared === true ? true : undefined;
  session.database = { ...database, shared, readOnly: options.readOnly === true };
}

/** CLOSE DATABASES: closes every table, and the database. */
export function closeDatabase(): void {
  closeAll();
  session.database = undefined;
}

/** The open database's name. @xbase lianja:database lianja:dbc */
export function databaseName(): string {
  return session.database?.name ?? "";
}

/** Whether there is a database of a name. @xbase lianja:databaseExists */
export function databaseExists(name: Arg<string>): boolean {
  return findDatabase(textOr(name, "")) !== undefined;
}

/** Whether there is a table or a virtual table of a name. @xbase lianja:tableExists */
export function tableExists(name: Arg<string>): boolean {
  return findTable(textOr(name, "")) !== undefined;
}

/** Whether the open database has a name. @xbase lianja:dbUsed */
export function isDatabaseOpen(name: Arg<string>): boolean {
  return session.database !== undefined && session.database.folder === findDatabase(textOr(name, ""))?.folder;
}

/** Whether a database's table has a column. @xbase lianja:columnExists */
export function columnExists(database: Arg<string>, table: Arg<string>, column: Arg<string>): boolean {
  const name = `${textOr(database, "")}!${textOr(table, "")}`;
  if (!databaseExists(database) || !tableExists(name)) return false;
  using loan = borrow(name, true);
  return loan.area.fieldPosition(textOr(column, "").trim().toUpperCase()) > 0;
}

/** The clauses of LianjaScript's USE. */
export interface UseTableOptions extends UseOptions {
  /** The work area to use, which is not selected unless `current`. */
  area?: Value;
  current?: Arg<boolean>;
  order?: Value;
}

/** USE: opens `table` or `database!table`. @trait macros */
export function useTable(name: Arg<string>, options: UseTableOptions = {}): boolean {
  const previous = selected.number;
  const home = findTable(textOr(name, ""));
  const alias =
    options.alias ?? ((home && readDictionary(home).virtual?.alias) || bareName(textOr(name, "")));
  const sharing =
    options.shared || options.exclusive
      ? {}
      : { shared: session.database?.shared === true, exclusive: session.database?.shared === false };
  if (options.area !== undefined) select(options.area);
  try {
    const opened = use(name, { ...options, ...sharing, alias });
    if (opened && options.order !== undefined) {
      setOrder(options.order);
      selected.area?.goTop();
    }
    return opened;
  } finally {
    if (options.area !== undefined && options.current !== true) selectNumber(previous);
  }
}

/** `USE &text`: the text is a table's name, or that and its clauses. @trait macros privates assigns */
export function useText(text: Arg<string>): void {
  const name = textOr(text, "").trim();
  if (name !== "" && (!name.includes(" ") || findTable(name))) useTable(name);
  else macroCommand(`USE ${name}`);
}

/** `SELECT name`, where a variable has that name too: the alias if it is open, or else what the variable holds. */
export function selectAliasOr(alias: Arg<string>, variable: Arg<Block>): void {
  select(areaNamed(textOr(alias, "")) ? alias : evalBlock(variable));
}

/** USE IN: closes a work area, if it is open. */
export function closeTable(alias: Value): void {
  const area = areaOf(alias);
  if (area) closeArea(area);
}

/** SET ORDER TO: chooses an order by its tag or its number. */
export function setOrder(order: Value): void {
  ordSetFocus(typeof order === "string" && /^\d+$/.test(order) ? Number(order) : order);
}

/** Runs an SQL statement, which may name the given variables. Returns the rows of INTO ARRAY. @trait macros */
export function sql(statement: Arg<string>, variables?: Arg<Hash>): Value {
  using _ = privateScope();
  if (variables instanceof Hash) for (const [name, value] of variables) declarePrivate(textOf(name), value);
  return loadPart<typeof import("../sql/statement.js")>("lianja/sql/statement").execute(
    textOr(statement, ""),
  );
}

/** The cells of a SELECT's result, row after row, without padding. @xbase lianja:sqlValues @trait macros */
export function sqlValues(statement: Arg<string>): Value[] {
  const { rowsOf } = loadPart<typeof import("../sql/statement.js")>("lianja/sql/statement");
  return rowsOf(textOr(statement, ""))
    .flat()
    .map((value) => (typeof value === "string" ? unpadded(value) : value));
}

/** The first cell of a SELECT's result; null if it has no row. @xbase lianja:sqlEval @trait macros */
export function sqlEval(statement: Arg<string>): Value {
  return sqlValues(statement)[0];
}

/** What a stored procedure returns to make a cursor its virtual table's rows. @xbase lianja:setResultSet */
export function setResultSet(alias?: Value): string {
  return (
    (alias === undefined ? selected.area : areaOf(alias)) ??
    refuse("missing", "No table is open under this alias", textOf(alias))
  ).alias;
}
