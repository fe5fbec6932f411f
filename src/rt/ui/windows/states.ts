// Clipper Tools' ways to ask for, keep and bring back the state of the cursor, the colours and the keys.
import { settings } from "../../core/settings.js";
import type { Arg, Block, Value } from "../../core/value.js";
import { flagOr, wholeOr } from "../arguments.js";
import { hbSetKeySave, setKey } from "../keyboard/set-key.js";
import { Color, selectColor } from "../screen/colors.js";
import { setCursor } from "../screen/modes.js";
import { screen } from "../screen/screen.js";
import type { Corner } from "./region.js";

/** Makes output use the standard colour. @xbase Standard */
export function standardColor(): string {
  selectColor(Color.STANDARD);
  return "";
}

/** Makes output use the enhanced colour. @xbase Enhanced */
export function enhancedColor(): string {
  selectColor(Color.ENHANCED);
  return "";
}

/** Makes output use the colour of unselected Gets. @xbase Unselected */
export function unselectedColor(): string {
  selectColor(Color.UNSELECTED);
  return "";
}

/** Moves the cursor; a coordinate that is left out stays. @xbase SetRC */
export function setRc(row?: Corner, col?: Corner): string {
  const { current } = screen();
  screen().moveTo(wholeOr(row, current.row), wholeOr(col, current.col));
  return "";
}

/** The cursor's place and shape as one number, for `restCursor`. @xbase SaveCursor */
export function saveCursor(): number {
  const { row, col } = screen().current;
  return (settings.cursor << 20) | ((row & 0x3ff) << 10) | (col & 0x3ff);
}

/** Brings back what `saveCursor` gave. @xbase RestCursor */
export function restCursor(saved: Arg<number>): string {
  const state = wholeOr(saved, 0);
  setCursor(state >> 20);
  return setRc((state >> 10) & 0x3ff, state & 0x3ff);
}

/** Whether the cursor shows; an argument shows or hides it. @xbase CSetCurs */
export function cSetCurs(on?: Arg<boolean>): boolean {
  return setCursor(typeof on === "boolean" ? Number(on) : undefined) !== 0;
}

/** The block that SET KEY has bound to a key. @xbase CSetKey */
export function cSetKey(key: Arg<number>): Block | undefined {
  return setKey(key);
}

/** All that SET KEY has bound, for `restSetKey`. @xbase SaveSetKey */
export function saveSetKey(): Value[] {
  return hbSetKeySave();
}

/** Brings back what `saveSetKey` gave. @xbase RestSetKey */
export function restSetKey(saved: Arg<Value[]>): boolean {
  hbSetKeySave(saved);
  return true;
}

/** Returns false: a terminal neither reports nor sets its lock keys. @xbase KSetCaps KSetNum KSetScroll KSetIns */
export function kSetLock(_on?: Arg<boolean>): boolean {
  return false;
}

/** Returns 0: a terminal does not report which shift keys are held. @xbase KbdStat */
export function kbdStat(): number {
  return 0;
}

let movable = true;

/** Keeps a setting and returns the old one. Scroll Lock cannot move windows on a terminal. @xbase WSetMove */
export function wSetMove(on?: Arg<boolean>): boolean {
  const before = movable;
  movable = flagOr(on, before);
  return before;
}

/** Accepted for old programs: it limits how the user moves windows with Scroll Lock. @xbase WMode WStep */
export function wMode(..._limits: Value[]): number {
  return 0;
}
