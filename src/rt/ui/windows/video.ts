import { byteOf, charOf } from "../../core/codepage.js";
import { dialect } from "../../core/dialect.js";
import type { Arg, Value } from "../../core/value.js";
import { time } from "../../lib/dates/clock.js";
import { textOr, wholeOr } from "../arguments.js";
import { idleTasks } from "../keyboard/idle.js";
import { toCells } from "../screen/cells.js";
import { attributeOf, colorName } from "../screen/colors.js";
import { screen } from "../screen/screen.js";
import { BLANK, PLAIN, type Rect } from "../screen/surface.js";
import { charArgument, colorArgument } from "./attributes.js";
import { cellsFrom, clearing, type Corner, regionOf } from "./region.js";

function recolor(region: Rect, change: (attribute: number) => number): string {
  const { current } = screen();
  current.forEachCell(region, (index) => (current.attributes[index] = change(current.attributes[index])));
  screen().changed();
  return "";
}

/** An attribute as `07/01`, or with `.T.` as `W/B`. @xbase NToColor */
export function nToColor(attribute: Arg<number>, letters?: Arg<boolean>): string {
  const value = wholeOr(attribute, 0) & 0xff;
  return letters === true
    ? colorName(value)
    : [value & 15, value >> 4].map((half) => String(half).padStart(2, "0")).join("/");
}

/** The attribute of a colour. @xbase ColorToN */
export function colorToN(color: Value): number {
  return colorArgument(color, 0);
}

/** An attribute with foreground and background exchanged. @xbase InvertAttr */
export function invertAttr(color: Value): number {
  const value = colorArgument(color, 0);
  const moved = dialect.xharbour ? 15 : 7;
  return (value & ~(moved * 17)) | ((value & moved) << 4) | ((value >> 4) & moved);
}

/** Gives a region a colour, or changes only its cells of the colour `only`. @xbase ColorWin */
export function colorWin(
  top?: Corner,
  left?: Corner,
  bottom?: Corner,
  right?: Corner,
  color?: Value,
  only?: Value,
): string {
  const next = colorArgument(color, clearing.attribute);
  return recolor(regionOf(top, left, bottom, right), (old) =>
    colorArgument(only, old) === old ? next : old,
  );
}

/** Exchanges foreground and background in a region. @xbase InvertWin */
export function invertWin(top?: Corner, left?: Corner, bottom?: Corner, right?: Corner): string {
  return recolor(
    regionOf(top, left, bottom, right),
    (old) => (old & 0x88) | ((old & 7) << 4) | ((old >> 4) & 7),
  );
}

/** Fills a region with a colour and a character. @xbase ClearWin */
export function clearWin(
  top?: Corner,
  left?: Corner,
  bottom?: Corner,
  right?: Corner,
  color?: Value,
  char?: Value,
): string {
  screen().current.fill(
    regionOf(top, left, bottom, right),
    colorArgument(color, clearing.attribute),
    charArgument(char, clearing.char),
  );
  screen().changed();
  return "";
}

/** As `clearWin`, for the rest of a row. @xbase ClearEol */
export function clearEol(row?: Corner, col?: Corner, color?: Value, char?: Value): string {
  return clearWin(row, col, wholeOr(row, screen().current.row), undefined, color, char);
}

/** Sets the colour that the Clear functions use. @xbase SetClearA */
export function setClearA(color?: Value): string {
  clearing.attribute = colorArgument(color, PLAIN);
  return "";
}

/** Sets the character that the Clear functions use. @xbase SetClearB */
export function setClearB(char?: Value): string {
  clearing.char = charArgument(char, BLANK);
  return "";
}

/** The attribute that the Clear functions use. @xbase GetClearA */
export function getClearA(): number {
  return clearing.attribute;
}

/** The byte that the Clear functions use. @xbase GetClearB */
export function getClearB(): number {
  return byteOf(clearing.char);
}

/** The attribute of a cell. @xbase ScreenAttr */
export function screenAttr(row?: Corner, col?: Corner): number {
  return screen().current.attributes[cellsFrom(row, col, 1)[0]] ?? 0;
}

/** Some cells, as a character and an attribute each. @xbase ScreenStr */
export function screenStr(row?: Corner, col?: Corner, count?: Arg<number>): string {
  const { chars, attributes } = screen().current;
  return cellsFrom(row, col, wholeOr(count, Infinity))
    .map((index) => charOf(byteOf(chars[index])) + charOf(attributes[index]))
    .join("");
}

/** Paints what `screenStr` gave. @xbase StrScreen */
export function strScreen(cells: Arg<string>, row?: Corner, col?: Corner): string {
  const { chars, attributes } = screen().current;
  const text = textOr(cells, "");
  cellsFrom(row, col, text.length >> 1).forEach((index, place) => {
    chars[index] = text.charCodeAt(place * 2);
    attributes[index] = byteOf(text.charCodeAt(place * 2 + 1));
  });
  screen().changed();
  return "";
}

/** Writes a text, and keeps the colours that are there. @xbase SayScreen */
export function sayScreen(text: Arg<string>, row?: Corner, col?: Corner): string {
  const cells = toCells(textOr(text, ""));
  cellsFrom(row, col, cells.length).forEach(
    (index, place) => (screen().current.chars[index] = cells.charCodeAt(place)),
  );
  screen().changed();
  return "";
}

const CLOCK = "clock";

/** Shows a clock that runs while the program waits; without a position, stops it. @xbase ShowTime */
export function showTime(
  row?: Corner,
  col?: Corner,
  noSeconds?: Arg<boolean>,
  color?: Arg<string>,
  twelveHours?: Arg<boolean>,
  suffix?: Arg<boolean>,
): string {
  idleTasks.delete(CLOCK);
  if (row === undefined || col === undefined) return "";
  const attribute = attributeOf(textOr(color, undefined));
  let shown = "";
  const tick = (): void => {
    const now = time();
    const hour = Number(now.slice(0, 2));
    const hours = twelveHours === true ? String(hour % 12 || 12).padStart(2) : now.slice(0, 2);
    const text =
      hours + now.slice(2, noSeconds === true ? 5 : 8) + (suffix === true ? (hour < 12 ? "a" : "p") : "");
    if (text === shown) return;
    screen().base.put(wholeOr(row, 0), wholeOr(col, 0), (shown = text), attribute);
    screen().changed();
  };
  idleTasks.set(CLOCK, tick);
  tick();
  return "";
}

/** Returns false: a terminal's palette belongs to its user. @xbase VgaPalette */
export function vgaPalette(
  _color?: Value,
  _red?: Arg<number>,
  _green?: Arg<number>,
  _blue?: Arg<number>,
): boolean {
  return false;
}
