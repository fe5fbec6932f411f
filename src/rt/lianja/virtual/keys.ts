import type { Field } from "../../db/driver.js";
import type { Dictionary } from "../data/dictionary.js";

/** The positions of the columns in a list with commas; nothing unless they are all there. */
export function keyPositions(fields: readonly Field[], list = ""): number[] | undefined {
  const positions = list
    .split(",")
    .map((name) => fields.findIndex((field) => field.name === name.trim().toUpperCase()) + 1);
  return positions.includes(0) ? undefined : positions;
}

/** The columns that tell a table's rows apart, with commas between them: its key fields, or its primary key. */
export function keyListOf({ virtual, columns }: Dictionary): string | undefined {
  const names = Object.keys(columns);
  return (
    virtual?.keyfieldlist ??
    (names.filter((name) => columns[name]?.primary).join() || names.find((name) => columns[name]?.autoinc))
  );
}
