// The open database, and where a table's name leads.
import path from "node:path";
import { fromUnicode } from "../../core/codepage.js";
import { findFile, nameStart } from "../../io/paths.js";
import { refuse } from "../errors.js";

export interface Database {
  readonly name: string;
  /** Host paths, from the root. */
  readonly folder: string;
  readonly catalogue: string;
  /** How its tables open unless USE says; without it, SET EXCLUSIVE decides. */
  readonly shared?: boolean;
  readonly readOnly?: boolean;
}

/** `served` is the data folder, while the server runs a request. */
export const session: { database: Database | undefined; served?: string } = { database: undefined };

/** A database by its folder's name: beside the open one, or where files are looked for. */
export function findDatabase(written: string): Database | undefined {
  const folder = written.trim().replace(/[\\/]+$/, "");
  const name = folder.slice(nameStart(folder));
  const beside =
    session.database && name === folder ? [`${fromUnicode(path.dirname(session.database.folder))}/`] : [];
  const found = [...beside, ""].map((place) => findFile(`${place}${folder}/${name}.cad`)).find(Boolean);
  if (!found) return undefined;
  const catalogue = path.resolve(found);
  return { name: name.toLowerCase(), folder: path.dirname(catalogue), catalogue };
}

export function requireDatabase(name: string): Database {
  return findDatabase(name) ?? refuse("missing", "There is no such database", name);
}

export function inDatabase(name: string, database = session.database): string {
  return database && nameStart(name) === 0 ? `${fromUnicode(database.folder)}/${name.trim()}` : name;
}

/** A table's name without its database, folder and extension. */
export function bareName(name: string): string {
  return name.trim().replace(/^.*[!\\/]|\.\w*$/g, "");
}

/** The DOS name at which `table` or `database!table` is, or is to be made. */
export function placeOfTable(name: string): string {
  const [, database, table] = /^(\w+)!(.+)$/.exec(name.trim()) ?? [];
  return database ? inDatabase(table, requireDatabase(database)) : inDatabase(name);
}

/** The host path of a table's DBF, or of the dictionary that is all a virtual table has. */
export function findTable(name: string): string | undefined {
  for (const place of new Set([placeOfTable(name), name])) {
    const found = findFile(place, ".dbf") ?? findFile(place, ".dbd");
    if (found) return path.resolve(found);
  }
  return undefined;
}

export function requireTable(name: string): string {
  return findTable(name) ?? refuse("missing", "There is no such table", name);
}

/** Runs an action with the database in a folder open, as a table's own programs expect. */
export function inFolder<T>(folder: string, action: () => T): T {
  const outer = session.database;
  if (outer?.folder === folder) return action();
  session.database = findDatabase(fromUnicode(folder)) ?? outer;
  try {
    return action();
  } finally {
    session.database = outer;
  }
}
