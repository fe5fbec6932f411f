// Clipper Tools' functions that work on what the screen shows already.
import { byteOf, charOf, upperCase } from "../../core/codepage.js";
import type { Arg, Value } from "../../core/value.js";
import { fileStr, strFile } from "../../tools/files/contents.js";
import { textOr, wholeOr } from "../arguments.js";
import { toCells } from "../screen/cells.js";
import { screen } from "../screen/screen.js";
import { BLANK, PLAIN, type Rect } from "../screen/surface.js";
import { charArgument, colorArgument } from "./attributes.js";
import { cellsFrom, clearing, type Corner, regionOf } from "./region.js";
import { clearEol, clearWin, colorWin, screenStr, strScreen } from "./video.js";

function replaceChars(region: Rect, char: Value, replaces: (old: number) => boolean): string {
  const { current } = screen();
  const next = charArgument(char, clearing.char);
  current.forEachCell(region, (index) => {
    if (replaces(current.chars[index])) current.chars[index] = next;
  });
  screen().changed();
  return "";
}

/** Gives the whole screen a colour, or changes only its cells of the colour `only`. @xbase ColorRepl */
export function colorRepl(color?: Value, only?: Value): string {
  return colorWin(0, 0, undefined, undefined, color, only);
}

/** Fills a region with a character, or replaces only the character `only`. Colours stay. @xbase CharWin */
export function charWin(
  top?: Corner,
  left?: Corner,
  bottom?: Corner,
  right?: Corner,
  char?: Value,
  only?: Value,
): string {
  return replaceChars(regionOf(top, left, bottom, right), char, (old) => charArgument(only, old) === old);
}

const FRAME_BYTES = { first: 176, last: 223 };

/** Replaces a region's characters, but for a range of them: by default the frames. @xbase UntextWin */
export function untextWin(
  top?: Corner,
  left?: Corner,
  bottom?: Corner,
  right?: Corner,
  char?: Value,
  first?: Value,
  last?: Value,
): string {
  const low = byteOf(charArgument(first ?? FRAME_BYTES.first, BLANK));
  const high = byteOf(charArgument(last ?? FRAME_BYTES.last, BLANK));
  const outside = (byte: number): boolean =>
    low <= high ? byte < low || byte > high : byte < low && byte > high;
  return replaceChars(regionOf(top, left, bottom, right), char, (old) => outside(byteOf(old)));
}

/** Blanks the rest of a row in white on black. @xbase ClEol */
export function clEol(row?: Corner, col?: Corner): string {
  return clearEol(row, col, PLAIN, BLANK);
}

/** Blanks the screen below and to the right of a cell in white on black. @xbase ClWin */
export function clWin(row?: Corner, col?: Corner): string {
  return clearWin(row, col, undefined, undefined, PLAIN, BLANK);
}

/** The characters of a region, without their colours. @xbase ScreenText */
export function screenText(top?: Corner, left?: Corner, bottom?: Corner, right?: Corner): string {
  const { current } = screen();
  let text = "";
  current.forEachCell(
    regionOf(top, left, bottom, right),
    (index) => (text += charOf(byteOf(current.chars[index]))),
  );
  return text;
}

/** Writes a text with one attribute byte for each character; the attributes repeat. @xbase ScreenMix */
export function screenMix(text: Arg<string>, attributes?: Arg<string>, row?: Corner, col?: Corner): string {
  const { current } = screen();
  const [cells, colors] = [toCells(textOr(text, "")), textOr(attributes, "") || " "];
  const region = regionOf(row, col, undefined, undefined);
  const width = region.right - region.left + 1;
  let place = 0;
  current.forEachCell(region, (index) => {
    if (place >= cells.length) return;
    current.chars[index] = cells.charCodeAt(place);
    current.attributes[index] = byteOf(colors.charCodeAt((place++ % width) % colors.length));
  });
  screen().changed();
  return "";
}

/** Colours the first place where the screen shows a text, or all of them. Returns whether there is one. @xbase ScreenMark */
export function screenMark(
  text: Arg<string>,
  color?: Value,
  matchCase?: Arg<boolean>,
  all?: Arg<boolean>,
): boolean {
  const { current } = screen();
  const fold = (cells: string): string => (matchCase === true ? cells : upperCase(cells));
  const wanted = fold(toCells(textOr(text, "")));
  let found = false;
  for (let row = 0; row <= current.maxRow && wanted !== ""; row++) {
    const line = fold(current.textOf(row));
    for (
      let col = line.indexOf(wanted);
      col >= 0 && (all === true || !found);
      col = line.indexOf(wanted, col + 1)
    ) {
      for (const index of cellsFrom(row, col, wanted.length))
        current.attributes[index] = colorArgument(color, 0);
      found = true;
    }
  }
  screen().changed();
  return found;
}

/** Saves the screen in a file, and returns the number of bytes. @xbase ScreenFile */
export function screenFile(
  name: Arg<string>,
  keep?: Arg<boolean>,
  offset?: Arg<number>,
  cut?: Arg<boolean>,
): number {
  return strFile(screenStr(0, 0), name, keep, offset, cut);
}

/** Paints what `screenFile` saved, and returns the number of bytes. @xbase FileScreen */
export function fileScreen(name: Arg<string>, offset?: Arg<number>): number {
  const cells = fileStr(name, screenStr(0, 0).length, wholeOr(offset, 0));
  strScreen(cells, 0, 0);
  return cells.length;
}
