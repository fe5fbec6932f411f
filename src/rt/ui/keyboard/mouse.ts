import type { Arg } from "../../core/value.js";
import { flagOr, wholeOr } from "../arguments.js";
import { screen } from "../screen/screen.js";
import { mouse } from "./queue.js";

/** The row of the last mouse event. @xbase MRow */
export function mRow(wholeScreen?: Arg<boolean>): number {
  return mouse.row - (wholeScreen === true ? 0 : screen().origin.row);
}

/** The column of the last mouse event. @xbase MCol */
export function mCol(wholeScreen?: Arg<boolean>): number {
  return mouse.col - (wholeScreen === true ? 0 : screen().origin.col);
}

/** Whether there is a terminal to report the mouse. @xbase MPresent */
export function mPresent(): boolean {
  return screen().terminal.show !== undefined;
}

/** Whether the left button is down. @xbase MLeftDown */
export function mLeftDown(): boolean {
  return mouse.left;
}

/** Whether the right button is down. @xbase MRightDown */
export function mRightDown(): boolean {
  return mouse.right;
}

/** Records whether the pointer is wanted, and returns the old state. The terminal draws its own. @xbase MSetCursor SetMouse */
export function mSetCursor(visible?: Arg<boolean>): boolean {
  const before = mouse.visible;
  mouse.visible = flagOr(visible, before);
  return before;
}

/** `mSetCursor(true)`. @xbase MShow */
export function mShow(): void {
  mouse.visible = true;
}

/** `mSetCursor(false)`. @xbase MHide */
export function mHide(): void {
  mouse.visible = false;
}

/** Sets what `mRow` and `mCol` report until the mouse moves. @xbase MSetPos */
export function mSetPos(row: Arg<number>, col: Arg<number>): void {
  mouse.row = wholeOr(row, mouse.row);
  mouse.col = wholeOr(col, mouse.col);
}

/** Sets the most milliseconds between the clicks of a double click, and returns the old time. @xbase MDblClk */
export function mDblClk(milliseconds?: Arg<number>): number {
  const before = mouse.doubleClickMs;
  mouse.doubleClickMs = wholeOr(milliseconds, before);
  return before;
}

/** The pointer's position and visibility, for `mRestState`. @xbase MSaveState */
export function mSaveState(): string {
  return `${mouse.row},${mouse.col},${Number(mouse.visible)}`;
}

/** Brings back what `mSaveState` gave. @xbase MRestState */
export function mRestState(state: Arg<string>): void {
  const saved = typeof state === "string" ? /^(\d+),(\d+),([01])$/.exec(state) : null;
  if (saved)
    Object.assign(mouse, { row: Number(saved[1]), col: Number(saved[2]), visible: saved[3] === "1" });
}
