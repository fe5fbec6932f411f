// Clipper Tools' output in slow motion. Each waits some milliseconds between its steps, if someone is watching.
import type { Arg, Value } from "../../core/value.js";
import { pause } from "../../io/stream.js";
import { textOr, wholeOr } from "../arguments.js";
import { toCells } from "../screen/cells.js";
import { currentAttribute } from "../screen/colors.js";
import { screen } from "../screen/screen.js";
import { BLANK } from "../screen/surface.js";
import { charArgument } from "./attributes.js";
import type { Corner } from "./region.js";

const DEFAULT_DELAY_MS = 4;

function animate(steps: number, delay: Value, draw: (step: number) => void): string {
  for (let step = 1; step <= steps; step++) {
    draw(step);
    screen().changed();
    if (screen().terminal.interactive) pause(Math.max(0, wholeOr(delay, DEFAULT_DELAY_MS)));
  }
  return "";
}

/** Writes a text downwards. @xbase SayDown @trait waits */
export function sayDown(text: Arg<string>, delay?: Arg<number>, row?: Corner, col?: Corner): string {
  const { current } = screen();
  const cells = toCells(textOr(text, ""));
  const [top, left] = [wholeOr(row, current.row), wholeOr(col, current.col)];
  return animate(cells.length, delay, (step) =>
    current.put(top + step - 1, left, cells[step - 1], currentAttribute()),
  );
}

/** Writes a text from its middle outwards, by default around the middle of the row. @xbase SaySpread @trait waits */
export function saySpread(text: Arg<string>, delay?: Arg<number>, row?: Corner, middle?: Corner): string {
  const { current } = screen();
  const cells = toCells(textOr(text, ""));
  const half = (cells.length - 1) >> 1;
  const [top, left] = [wholeOr(row, current.row), wholeOr(middle, current.maxCol >> 1) - half];
  return animate(half + 1, delay, (step) => {
    const from = half + 1 - step;
    current.put(top, left + from, cells.slice(from, cells.length - from), currentAttribute());
  });
}

/** Slides a text in from the left, or from the right, and leaves the cursor after it. @xbase SayMoveIn @trait waits */
export function sayMoveIn(
  text: Arg<string>,
  delay?: Arg<number>,
  row?: Corner,
  col?: Corner,
  fromRight?: Arg<boolean>,
): string {
  const { current } = screen();
  const cells = toCells(textOr(text, ""));
  const [top, left] = [wholeOr(row, current.row), wholeOr(col, current.col)];
  current.moveTo(top, left + cells.length);
  return animate(cells.length, delay, (step) => {
    if (fromRight === true)
      current.put(top, left + cells.length - step, cells.slice(0, step), currentAttribute());
    else current.put(top, left, cells.slice(-step), currentAttribute());
  });
}

/** Fills a region from its edges inwards; by default it blanks the screen. @xbase ClearSlow @trait waits */
export function clearSlow(
  delay?: Arg<number>,
  top?: Corner,
  left?: Corner,
  bottom?: Corner,
  right?: Corner,
  char?: Value,
): void {
  const { current } = screen();
  const all = current.clip({
    top: wholeOr(top, 0),
    left: wholeOr(left, 0),
    bottom: wholeOr(bottom, current.maxRow),
    right: wholeOr(right, current.maxCol),
  });
  const frame = String.fromCharCode(charArgument(char, BLANK)).repeat(8);
  const rings = (Math.min(all.bottom - all.top, all.right - all.left) >> 1) + 1;
  animate(rings, delay, (step) => {
    const inset = step - 1;
    const ring = {
      top: all.top + inset,
      left: all.left + inset,
      bottom: all.bottom - inset,
      right: all.right - inset,
    };
    current.box(ring, frame, currentAttribute());
  });
}
