import { dialect } from "../core/dialect.js";
import { settings } from "../core/settings.js";
import { onShutdown } from "../core/shutdown.js";
import { GenCode } from "../errors/codes.js";
import { network } from "../errors/handler.js";
import { askRetry } from "../errors/raise.js";
import { heldWrites } from "../io/output.js";
import { findFile } from "../io/paths.js";
import {
  addArea,
  announceArea,
  areaNamed,
  firstFreeNumber,
  MAX_AREA,
  openAreas,
  removeArea,
  selected,
  selectNumber,
} from "./areas.js";
import type { Driver, Table } from "./driver.js";
import { findDriver } from "./drivers.js";
import { BadCall, badCall } from "./errors.js";
import { dosNameOf, stemOf, withoutExtension } from "./file-names.js";
import { ordersOf } from "./indexes.js";
import { RDDI } from "./info-codes.js";
import { WorkArea } from "./work-area.js";

export interface Opening {
  name: string;
  driver?: string;
  /** By default the file's name; "" for none. */
  alias?: string;
  shared?: boolean;
  readOnly?: boolean;
  codePage?: string;
}

export function requireDriver(name: string | undefined, operation: string): Driver {
  return findDriver(name) ?? badCall(BadCall.DRIVER, operation);
}

/** A to K name the first work areas, except in LianjaScript, and M the memory variables. */
function isUsable(alias: string): boolean {
  const illegal = !/^[a-z_]\w*$/i.test(alias);
  const reserved = dialect.name === "lianja" ? /^m$/i : /^[a-km]$/i;
  if (alias === "" || !(illegal || areaNamed(alias) || reserved.test(alias))) return true;
  const [genCode, subCode] = illegal ? [GenCode.BADALIAS, 1010] : [GenCode.DUPALIAS, 1011];
  return askRetry({ genCode, subCode, subSystem: "DBCMD", operation: alias }, { default: true });
}

function flushAreas(): void {
  for (const area of openAreas()) if (!area.table.shared) area.flush(false);
}

/** Puts an open table into the selected work area, which is free. */
export function occupy(alias: string, driver: Driver, table: Table): WorkArea {
  if (!heldWrites.has(flushAreas)) onShutdown(closeAll);
  heldWrites.add(flushAreas);
  const area =
    driver.areaFor?.(selected.number, alias, table) ?? new WorkArea(selected.number, alias, driver, table);
  addArea(area);
  return area;
}

function openStructuralIndex(area: WorkArea): void {
  const { driver, table } = area;
  if (!settings.autOpen || driver.info(RDDI.STRUCTORD) !== true) return;
  const name = withoutExtension(dosNameOf(table.path)) + String(driver.info(RDDI.ORDBAGEXT));
  if (findFile(name) && ordersOf(area).open(name)) area.order = ordersOf(area).find(settings.autOrder);
}

/** Opens a table in the selected work area, which is free. */
export function openTable(opening: Opening, operation: string): WorkArea | undefined {
  const driver = requireDriver(opening.driver, operation);
  const alias = opening.alias?.trim() ?? stemOf(opening.name).toUpperCase();
  network.failed = false;
  const table = driver.open({
    name: opening.name,
    shared: opening.shared ?? !settings.exclusive,
    readOnly: opening.readOnly ?? false,
    codePage: opening.codePage || settings.dbCodePage,
  });
  if (!table) return undefined;
  // The file comes first: opening an exclusive table again is a NetErr(), and not a fault of its alias.
  let usable = false;
  try {
    if (!(usable = isUsable(alias))) return undefined;
  } finally {
    if (!usable) table.close();
  }
  const area = occupy(alias.toUpperCase(), driver, table);
  try {
    area.goTo(1);
    openStructuralIndex(area);
    area.goTop();
  } catch (error) {
    closeArea(area);
    throw error;
  }
  if (alias) announceArea(area);
  return area;
}

/** Frees the selected work area, or selects one that is free. */
export function makeRoom(newArea: boolean): void {
  if (newArea) selectNumber(firstFreeNumber());
  else if (selected.area) closeArea(selected.area);
}

/** Runs an action with a free work area selected, out of the program's way, and closes what it opens there. */
export function inSpareArea<T>(action: () => T): T {
  const previous = selected.number;
  const taken = new Set(openAreas().map(({ number }) => number));
  let number = MAX_AREA;
  while (taken.has(number)) number--;
  selectNumber(number);
  try {
    return action();
  } finally {
    selectNumber(number);
    const { area } = selected;
    selectNumber(previous);
    if (area) closeArea(area);
  }
}

export function clearRelations(area: WorkArea, unwanted: (child: WorkArea) => boolean = () => true): void {
  const ended = area.relations.filter(({ child }) => unwanted(child));
  area.relations = area.relations.filter((relation) => !ended.includes(relation));
  for (const { child, scoped } of ended) {
    child.settle();
    if (scoped) child.order?.setScopes(undefined, undefined);
  }
}

/** The area is free afterwards, even if its last writes fail. */
export function closeArea(area: WorkArea): void {
  try {
    area.beforeClose?.();
    area.pending = undefined;
    area.endChanges();
    clearRelations(area);
    area.table.flush(false);
  } finally {
    for (const parent of openAreas())
      parent.relations = parent.relations.filter(({ child }) => child !== area);
    for (const { child } of area.relations) child.pending = undefined;
    removeArea(area);
    try {
      area.orders?.close(() => true);
    } finally {
      area.table.close();
    }
  }
}

export function closeAll(): void {
  const areas = openAreas();
  // A key may read another table, so every record is written while all are still open.
  const steps = [
    ...areas.map((area) => () => area.endChanges()),
    ...areas.map((area) => () => closeArea(area)),
  ];
  for (const area of areas) area.pending = undefined;
  const failures: unknown[] = [];
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      failures.push(error);
    }
  }
  selectNumber(1);
  if (failures.length > 0) throw failures[0];
}
