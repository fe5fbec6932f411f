import { byteOf, charset } from "../../core/codepage.js";
import { dialect } from "../../core/dialect.js";
import { settings } from "../../core/settings.js";
import type { Arg, Value } from "../../core/value.js";
import { numberOr, wholeOr } from "../arguments.js";
import { toCells } from "../screen/cells.js";
import { altChar, keyOfChar, textOfKey } from "./keys.js";
import { clearKeys, keyboard as buffer, peekKey, takeKey } from "./queue.js";

/** Takes the next key; 0 if none comes in time. 0 seconds waits for ever, and none not at all. @xbase Inkey @trait waits */
export function inkey(seconds?: Arg<number>, mask?: Arg<number>): number {
  const time = numberOr(seconds, undefined);
  // Clipper counts hundredths, so a shorter time is 0, which is for ever.
  const milliseconds = time === undefined ? 0 : time * 100 < 1 ? Infinity : time * 1000;
  return takeKey(milliseconds, wholeOr(mask, settings.eventMask));
}

/** The next key without taking it; 0 if none is pending. @xbase NextKey hb_keyNext */
export function nextKey(mask?: Arg<number>): number {
  return peekKey(wholeOr(mask, settings.eventMask));
}

/** The last key that was taken. @xbase LastKey hb_keyLast */
export function lastKey(): number {
  return buffer.last;
}

/** Sets what `lastKey` reports, and returns the old code. @xbase hb_keySetLast hb_SetLastKey */
export function setLastKey(key: Arg<number>): number {
  const before = buffer.last;
  buffer.last = wholeOr(key, before);
  return before;
}

/** Sets what `lastKey` reports, as Clipper Tools does. @xbase SetLastKey */
export function toolsSetLastKey(key: Arg<number>): string {
  setLastKey(key);
  return "";
}

function codesOf(keys: Value): number[] {
  if (Array.isArray(keys)) return keys.flatMap(codesOf);
  if (typeof keys !== "string") return [wholeOr(keys, undefined) ?? []].flat();
  if (charset.characters) return [...toCells(keys)].map(keyOfChar);
  return Array.from(keys, (char) => byteOf(char.charCodeAt(0)));
}

/** Adds a code, a text or an array of them to the pending keys. @xbase hb_keyPut */
export function hbKeyPut(keys: Value): void {
  for (const key of codesOf(keys)) buffer.queue.push({ key });
}

/** Puts keys ahead of those that are pending. @xbase hb_keyIns */
export function hbKeyIns(keys: Value): void {
  buffer.queue = [...codesOf(keys).map((key) => ({ key })), ...buffer.queue];
}

/** `KEYBOARD`: replaces the pending keys with a text, in which `;` is Enter. @xbase __Keyboard xhb__Keyboard */
export function keyboard(keys?: Value): void {
  clearKeys();
  if (typeof keys === "string") hbKeyPut(keys.replaceAll(";", "\r"));
  else if (dialect.xharbour) hbKeyPut(keys);
}

/** `CLEAR TYPEAHEAD`: drops the pending keys. @xbase hb_keyClear */
export function clearTypeahead(): void {
  clearKeys();
}

/** Sets the size of the typeahead buffer, and empties it. @xbase SetTypeahead */
export function resizeTypeahead(size: Arg<number>): void {
  settings.typeahead = wholeOr(size, settings.typeahead);
  clearKeys();
}

/** The standard code of a key. Inkey() gives no other kind, whatever its mask. @xbase hb_keyStd */
export function hbKeyStd(key: Arg<number>): number {
  return wholeOr(key, 0);
}

/** The character that a key types; empty if it types none. @xbase hb_keyChar */
export function hbKeyChar(key: Arg<number>): string {
  return textOfKey(wholeOr(key, 0));
}

/** The code of the key that types a character. @xbase hb_keyCode */
export function hbKeyCode(char: Arg<string>): number {
  return typeof char === "string" ? (codesOf(char)[0] ?? 0) : 0;
}

/** The character code of a key, with or without Alt. @xbase hb_keyVal */
export function hbKeyVal(key: Arg<number>): number {
  const code = wholeOr(key, 0);
  return altChar(code)?.toUpperCase().charCodeAt(0) ?? code;
}
