import { textOr, wholeOr } from "../../core/coerce.js";
import { dialect } from "../../core/dialect.js";
import { isNumeric } from "../../core/numeric.js";
import { loadPart } from "../../core/parts.js";
import type { Out } from "../../core/ref.js";
import type { Arg, Value } from "../../core/value.js";
import { characterOf, countOr, inPlace, leadingCount, textOf, trailingCount } from "./arguments.js";

/** How many of a character, by default spaces, start a string. @xbase CountLeft */
export function countLeft(text?: Arg<string>, char?: Value): number {
  return leadingCount(textOf(text), characterOf(char));
}

/** How many of a character, by default spaces, end a string. @xbase CountRight */
export function countRight(text?: Arg<string>, char?: Value): number {
  return trailingCount(textOf(text), characterOf(char));
}

/** Removes a character, by default spaces, from the start. @xbase RemLeft */
export function remLeft(text?: Arg<string>, char?: Value): string {
  return textOf(text).slice(countLeft(text, char));
}

/** Removes a character, by default spaces, from the end. @xbase RemRight */
export function remRight(text?: Arg<string>, char?: Value): string {
  return textOf(text).slice(0, textOf(text).length - countRight(text, char));
}

/** Removes a character, by default spaces, from both ends. @xbase RemAll */
export function remAll(text?: Arg<string>, char?: Value): string {
  return remLeft(remRight(text, char), char);
}

/** Replaces a character, by default spaces, at the start. @xbase ReplLeft @trait sparesNil */
export function replLeft(text?: Out<string>, replacement?: Value, char?: Value): string {
  return inPlace(text, (whole) => remLeft(whole, char).padStart(whole.length, characterOf(replacement)));
}

/** Replaces a character, by default spaces, at the end. @xbase ReplRight @trait sparesNil */
export function replRight(text?: Out<string>, replacement?: Value, char?: Value): string {
  return inPlace(text, (whole) => remRight(whole, char).padEnd(whole.length, characterOf(replacement)));
}

/** Replaces a character, by default spaces, at both ends. @xbase ReplAll @trait sparesNil */
export function replAll(text?: Out<string>, replacement?: Value, char?: Value): string {
  return inPlace(text, (whole) => replLeft(replRight(whole, replacement, char), replacement, char));
}

/** Moves leading characters, by default spaces, to the end. @xbase JustLeft @trait sparesNil */
export function justLeft(text?: Out<string>, char?: Value): string {
  return inPlace(text, (whole) => remLeft(whole, char).padEnd(whole.length, characterOf(char)));
}

/** Moves trailing characters, by default spaces, to the start. @xbase JustRight @trait sparesNil */
export function justRight(text?: Out<string>, char?: Value): string {
  return inPlace(text, (whole) => remRight(whole, char).padStart(whole.length, characterOf(char)));
}

/** Fills or cuts a string on the left. @xbase PadLeft */
export function padLeft(text?: Arg<string>, length?: Arg<number>, fill?: Value): string {
  const width = countOr(length, 0);
  return typeof text === "string" && width > 0 ? text.padStart(width, characterOf(fill)).slice(-width) : "";
}

/** Fills or cuts a string on the right. @xbase PadRight */
export function padRight(text?: Arg<string>, length?: Arg<number>, fill?: Value): string {
  const width = countOr(length, 0);
  return typeof text === "string" ? text.padEnd(width, characterOf(fill)).slice(0, width) : "";
}

/** The width of what is centred on the screen from the cursor on. */
function roomAtCursor(): number {
  const screen = loadPart<{ maxCol(): number; col(): number }>("ui/index");
  return screen.maxCol() + 1 - 2 * screen.col();
}

/** Centres a string in a width. Spaces are only added on the left, unless `both`. @xbase Center */
export function center(text?: Arg<string>, length?: Arg<number>, fill?: Value, both?: Arg<boolean>): string {
  const width = Math.max(isNumeric(length) ? wholeOr(length, 0) : roomAtCursor(), 0);
  const char = characterOf(fill);
  const core = dialect.xharbour ? remAll(text) : remRight(text);
  const centred = core.padStart(core.length + ((width - core.length) >> 1), char).padEnd(width, char);
  const full = both === true || (fill === true && !dialect.xharbour);
  return full ? centred.slice(0, width) : remRight(centred.slice(0, width));
}

/** Puts characters, by default one space, between those of a string. @xbase Expand */
export function expand(text?: Arg<string>, countOrFill?: Value, fill?: Value): string {
  const counted = typeof countOrFill !== "string";
  const gap = characterOf(counted ? fill : countOrFill).repeat(Math.max(wholeOr(countOrFill, 1), 0));
  return [...textOf(text)].join(gap);
}

/** Widens the gaps in a line to a length; the outer gaps get what is left over. @xbase CharSpread */
export function charSpread(text?: Arg<string>, length?: Arg<number>, fill?: Value): string {
  const [whole, char] = [textOf(text), characterOf(fill)];
  const gaps = [...whole].flatMap((each, i) => (each === char && whole[i + 1] !== char ? i : []));
  const missing = wholeOr(length, 0) - whole.length;
  if (missing <= 0 || gaps.length === 0) return whole;
  const over = missing % gaps.length;
  return gaps.reduceRight((line, at, i) => {
    const extra = i < Math.ceil(over / 2) || i >= gaps.length - Math.floor(over / 2);
    return (
      line.slice(0, at) + char.repeat(Math.floor(missing / gaps.length) + Number(extra)) + line.slice(at)
    );
  }, whole);
}

/** Applies a change to each line; a soft return does not start one. */
function eachLine(text: Value, newLine: Value, change: (line: string) => string): string {
  const end = textOr(newLine, "") || (textOf(text).includes("\r\n") ? "\r\n" : "\n");
  return textOf(text).split(end).map(change).join(end);
}

/** Replaces tabs by fill characters up to the next stop. @xbase TabExpand */
export function tabExpand(
  text?: Arg<string>,
  width?: Arg<number>,
  fill?: Value,
  newLine?: Arg<string>,
  tab?: Value,
): string {
  const stop = countOr(width, 8);
  const toStop = (done: string): string => done + characterOf(fill).repeat(stop - (done.length % stop));
  return eachLine(text, newLine, (line) =>
    line.split(characterOf(tab, "\t")).reduce((done, part) => toStop(done) + part),
  );
}

/** Replaces two or more fill characters before a stop by a tab. @xbase TabPack */
export function tabPack(
  text?: Arg<string>,
  width?: Arg<number>,
  fill?: Value,
  newLine?: Arg<string>,
  tab?: Value,
): string {
  const stop = countOr(width, 8);
  const mark = characterOf(tab, "\t");
  const packed = (piece: string): string =>
    piece.length === stop && countRight(piece, fill) > 1 ? remRight(piece, fill) + mark : piece;
  const packPart = (part: string, i: number, parts: string[]): string => {
    const tight = part.replace(new RegExp(`[^]{${stop}}`, "g"), packed);
    const last = tight.length - (part.length % stop);
    return i < parts.length - 1 ? tight.slice(0, last) + remRight(tight.slice(last), fill) : tight;
  };
  return eachLine(text, newLine, (line) => line.split(mark).map(packPart).join(mark));
}

/** The length of the longest line. @xbase MaxLine */
export function maxLine(text?: Arg<string>): number {
  const lines = textOf(text).split("\r\n");
  return lines.reduce((most, line) => Math.max(most, line.length), 0);
}

/** How many lines a text takes in a width, by default 80. @xbase NumLine */
export function numLine(text?: Arg<string>, width?: Arg<number>): number {
  const lines = textOf(text) === "" ? [] : textOf(text).split("\n");
  // A full last line leaves the cursor on a new one.
  const lengths = lines.map((line, i) => (i === lines.length - 1 ? line.length + 1 : line.length || 1));
  return lengths.reduce((count, length) => count + Math.ceil(length / countOr(width, 80)), 0);
}
