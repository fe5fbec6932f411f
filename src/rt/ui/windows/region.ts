import type { Arg, Value } from "../../core/value.js";
import { wholeOr } from "../arguments.js";
import { screen } from "../screen/screen.js";
import { BLANK, PLAIN, type Rect } from "../screen/surface.js";

export type Corner = Arg<number>;

/** What the Clear functions fill with, unless they are told. */
export const clearing = { attribute: PLAIN, char: BLANK };

/** A region starts at the cursor and ends at the screen's last cell, unless it is told. */
export function regionOf(top: Value, left: Value, bottom: Value, right: Value): Rect {
  const { row, col, maxRow, maxCol } = screen().current;
  return {
    top: wholeOr(top, row),
    left: wholeOr(left, col),
    bottom: wholeOr(bottom, maxRow),
    right: wholeOr(right, maxCol),
  };
}

/** The indexes of some cells, going on from the end of one row to the next. */
export function cellsFrom(row: Value, col: Value, count: number): number[] {
  const { current } = screen();
  const { top, left } = regionOf(row, col, undefined, undefined);
  const indexes: number[] = [];
  const collect = (index: number): number => indexes.push(index);
  current.forEachCell({ ...current.bounds, top, bottom: top, left }, collect);
  current.forEachCell({ ...current.bounds, top: top + 1 }, collect);
  return indexes.slice(0, Math.max(0, count));
}
