import { readDictionary, type VirtualDefinition } from "../data/dictionary.js";
import type { RowTable } from "../data/row-table.js";
import { bareName } from "../data/session.js";
import { refuse } from "../errors.js";
import { openLocal } from "./local.js";
import { openRemote } from "./remote.js";

export const isRemote = (definition?: VirtualDefinition): boolean =>
  definition !== undefined && definition.connstr.trim().toLowerCase() !== "local";

/** Fetches a virtual table. */
export function openVirtual(home: string, readOnly: boolean): RowTable {
  const definition =
    readDictionary(home).virtual ?? refuse("missing", "The table's DBF is missing", bareName(home));
  return isRemote(definition)
    ? openRemote(home, definition, readOnly)
    : openLocal(home, definition, readOnly);
}
