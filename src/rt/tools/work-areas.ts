import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fromUnicode } from "../core/codepage.js";
import { onShutdown } from "../core/shutdown.js";
import type { Arg, Block, Value } from "../core/value.js";
import { header, recSize } from "../db/api/info.js";
import { lastRec } from "../db/api/movement.js";
import { dbCreate } from "../db/api/tables.js";
import { openAreas, selected, selectNumber } from "../db/areas.js";

/** The size of the selected table's file. @xbase DbfSize */
export function dbfSize(): number {
  return selected.area ? header() + recSize() * lastRec() + 1 : 0;
}

/** Calls a block in each work area that is in use, until it returns false. Returns false if it did. @xbase hb_WAEval */
export function hbWaEval(action: Arg<Block>): boolean | undefined {
  const before = selected.number;
  try {
    for (const { number } of openAreas()) {
      selectNumber(number);
      if (typeof action === "function" && action() === false) return false;
    }
    return undefined;
  } finally {
    selectNumber(before);
  }
}

/** Opens an empty table in a new work area. Its file is removed when the program ends. @xbase hb_dbCreateTemp */
export function hbDbCreateTemp(
  alias: Arg<string>,
  structure: Arg<Value[]>,
  driver?: Arg<string>,
  codePage?: Arg<string>,
): boolean {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "prg2ts-table-"));
  onShutdown(() => fs.rmSync(folder, { recursive: true, force: true }));
  return dbCreate(
    fromUnicode(path.join(folder, "table")),
    structure,
    driver,
    true,
    alias,
    undefined,
    codePage,
  );
}
