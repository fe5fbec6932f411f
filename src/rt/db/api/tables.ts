import fs from "node:fs";
import path from "node:path";
import { flagOr, textOr, wholeOr } from "../../core/coerce.js";
import type { Arg, Value } from "../../core/value.js";
import { network } from "../../errors/handler.js";
import { findFile, pathForCreate } from "../../io/paths.js";
import { type Alias, areaOf, currentArea, numberOf, selected } from "../areas.js";
import { defaultDriver, driverNames, findDriver } from "../drivers.js";
import { BadCall, badCall } from "../errors.js";
import { withoutExtension } from "../file-names.js";
import { ordersOf } from "../indexes.js";
import { RDDI } from "../info-codes.js";
import { closeAll, closeArea, makeRoom, openTable, requireDriver } from "../opening.js";
import { fieldFrom } from "../structures.js";
import { select } from "./access.js";
import { ordListAdd } from "./orders.js";

/** The clauses of USE. */
export interface UseOptions {
  via?: Arg<string>;
  alias?: Arg<string>;
  newArea?: Arg<boolean>;
  /** Without this or `exclusive`, SET EXCLUSIVE decides. */
  shared?: Arg<boolean>;
  exclusive?: Arg<boolean>;
  readOnly?: Arg<boolean>;
  codePage?: Arg<string>;
  index?: Arg<string[]>;
}

/** USE: opens a table and its indexes. Returns false if the error block let a failure pass. */
export function use(name: Arg<string>, options: UseOptions = {}): boolean {
  const shared = options.exclusive === true ? false : options.shared === true ? true : undefined;
  const opened = dbUseArea(
    options.newArea,
    options.via,
    name,
    options.alias,
    shared,
    options.readOnly,
    options.codePage,
  );
  if (opened && Array.isArray(options.index)) for (const index of options.index) ordListAdd(index);
  return opened;
}

/** Opens a table. @xbase dbUseArea */
export function dbUseArea(
  newArea?: Arg<boolean>,
  driver?: Arg<string>,
  name?: Arg<string>,
  alias?: Arg<string>,
  shared?: Arg<boolean>,
  readOnly?: Arg<boolean>,
  codePage?: Arg<string>,
): boolean {
  makeRoom(newArea === true);
  requireDriver(textOr(driver, undefined), "DBUSEAREA");
  if (typeof name !== "string") return badCall(BadCall.USE, "DBUSEAREA");
  const opening = {
    name,
    driver: textOr(driver, undefined),
    alias: textOr(alias, undefined),
    shared: typeof shared === "boolean" ? shared : undefined,
    readOnly: readOnly === true,
    codePage: textOr(codePage, undefined),
  };
  return openTable(opening, "DBUSEAREA") !== undefined;
}

/**
 * Creates a table from rows of name, type, length and decimals. With `newArea` true or false, opens it too.
 * @xbase dbCreate
 */
export function dbCreate(
  name: Arg<string>,
  structure: Arg<Value[]>,
  driver?: Arg<string>,
  newArea?: Arg<boolean>,
  alias?: Arg<string>,
  _delimiter?: Value,
  codePage?: Arg<string>,
): boolean {
  if (typeof name !== "string" || !Array.isArray(structure)) return badCall(BadCall.STRUCTURE, "DBCREATE");
  const fields = structure.map((row) => fieldFrom(row, "DBCREATE"));
  const opens = typeof newArea === "boolean";
  if (opens) makeRoom(newArea);
  network.failed = false;
  if (!requireDriver(textOr(driver, undefined), "DBCREATE").create(name, fields)) return false;
  return !opens || dbUseArea(false, driver, name, alias, false, false, codePage);
}

/** Closes the selected work area. @xbase dbCloseArea */
export function dbCloseArea(): void {
  if (selected.area) closeArea(selected.area);
}

/** Closes every work area, and selects the first. @xbase dbCloseAll */
export function dbCloseAll(): void {
  closeAll();
}

/** Selects a work area by alias or number; 0 is the first free one. @xbase dbSelectArea */
export function dbSelectArea(alias?: Alias): void {
  select(alias);
}

/** The number of the selected work area, or of the one with an alias; 0 if there is none. @xbase Select */
export function areaNumber(alias?: Alias): number {
  if (alias === undefined) return selected.number;
  return typeof alias === "string" ? (numberOf(alias) ?? 0) : (areaOf(alias)?.number ?? 0);
}

/** The alias of the selected work area, or of another; empty if it is not in use. @xbase Alias Dbf */
export function alias(area?: Arg<number>): string {
  const number = wholeOr(area, 0);
  return (number === 0 ? selected.area : areaOf(number))?.alias ?? "";
}

/** Whether a table is open in the selected work area. @xbase Used */
export function used(): boolean {
  return selected.area !== undefined;
}

/** Whether the last USE or APPEND BLANK failed for someone else's lock; an argument sets it. @xbase NetErr */
export function netErr(failed?: Arg<boolean>): boolean {
  const old = network.failed;
  network.failed = flagOr(failed, old);
  return old;
}

function compact(keep: "undeleted" | "none", operation: string): void {
  const area = currentArea(operation);
  if (!area) return;
  if (area.table.readOnly || area.table.shared)
    return void area.refuse(area.table.readOnly ? "readOnly" : "exclusiveRequired");
  area.endChanges();
  try {
    if (area.orders) ordersOf(area).compact(keep);
    else area.table.compact(keep, () => undefined);
  } finally {
    area.goTo(0);
  }
  area.goTop();
}

/** PACK: removes the deleted records, and rebuilds the open indexes. @xbase __dbPack hb_dbPack dbPack */
export function dbPack(): void {
  compact("undeleted", "__DBPACK");
}

/** ZAP: removes every record. @xbase __dbZap hb_dbZap dbZap */
export function dbZap(): void {
  compact("none", "__DBZAP");
}

/** The default driver's name; an argument chooses another. @xbase rddSetDefault dbSetDriver */
export function rddSetDefault(name?: Arg<string>): string {
  const old = defaultDriver.name;
  if (typeof name === "string" && name.trim() !== "")
    defaultDriver.name = requireDriver(name, "RDDSETDEFAULT").name;
  return old;
}

/** The name of the selected work area's driver. @xbase rddName */
export function rddName(): string {
  return currentArea("RDDNAME")?.driver.name ?? "";
}

/** The names of the drivers. @xbase rddList */
export function rddList(_kind?: Arg<number>): string[] {
  return driverNames();
}

/** Checks that a driver exists; all are registered from the start. @xbase rddRegister */
export function rddRegister(name: Arg<string>, _kind?: Arg<number>): void {
  requireDriver(textOr(name, "?"), "RDDREGISTER");
}

/** Reads or changes an `RDDI_` property of a driver. @xbase rddInfo hb_rddInfo */
export function rddInfo(code: Arg<number>, value?: Value, driver?: Arg<string>): Value {
  return findDriver(textOr(driver, undefined))?.info(wholeOr(code, 0), value);
}

/** The extension of the selected area's tables, or else the default driver's. @xbase dbTableExt */
export function dbTableExt(): string {
  return String((selected.area?.driver ?? findDriver())?.info(RDDI.TABLEEXT));
}

/** The host paths of an index file, if one is named, or else of a table and its companions. */
function filesOf(table: Value, index: Value, driverName: Value, operation: string): string[] {
  const driver = requireDriver(textOr(driverName, undefined), operation);
  if (typeof index !== "string" || index === "") return driver.filesOf(textOr(table, ""));
  const found = findFile(index, String(driver.info(RDDI.ORDBAGEXT)));
  return found ? [found] : [];
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Whether a table exists, or an index if one is named. @xbase dbExists hb_dbExists */
export function dbExists(table: Arg<string>, index?: Arg<string>, driver?: Arg<string>): boolean {
  return filesOf(table, index, driver, "HB_DBEXISTS").length > 0;
}

/** Deletes a table with its memo file and structural index, or an index if one is named. @xbase dbDrop hb_dbDrop */
export function dbDrop(table: Arg<string>, index?: Arg<string>, driver?: Arg<string>): boolean {
  const files = filesOf(table, index, driver, "HB_DBDROP");
  return files.length > 0 && succeeds(() => files.forEach((file) => fs.unlinkSync(file)));
}

/** Renames a table with its memo file and structural index, or an index if one is named. @xbase dbRename hb_dbRename */
export function dbRename(
  table: Arg<string>,
  index: Arg<string>,
  name: Arg<string>,
  driver?: Arg<string>,
): boolean {
  const files = filesOf(table, index, driver, "HB_DBRENAME");
  if (files.length === 0 || typeof name !== "string") return false;
  const first = /[\\/:]/.test(name)
    ? pathForCreate(name, path.extname(files[0]))
    : pathForCreate(`${path.dirname(files[0])}/${name}`, path.extname(files[0]));
  const targets = files.map((file, i) => (i === 0 ? first : withoutExtension(first) + path.extname(file)));
  return (
    !targets.some((target) => fs.existsSync(target)) &&
    succeeds(() => files.forEach((file, i) => fs.renameSync(file, targets[i])))
  );
}
