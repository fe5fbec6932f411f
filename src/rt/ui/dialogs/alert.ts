import { upperCase } from "../../core/codepage.js";
import { dialect } from "../../core/dialect.js";
import { settings } from "../../core/settings.js";
import type { Arg, Value } from "../../core/value.js";
import { displayText } from "../../lib/strings/display.js";
import { numberOr, textOr } from "../arguments.js";
import { classicKey, Key, textOfKey } from "../keyboard/keys.js";
import { mCol, mRow } from "../keyboard/mouse.js";
import { takeKey } from "../keyboard/queue.js";
import { fromCells, toCells } from "../screen/cells.js";
import { parseColors } from "../screen/colors.js";
import { screen } from "../screen/screen.js";
import { preserve } from "../screen/snapshot.js";
import { colorArgument } from "../windows/attributes.js";
import { AlertBox } from "./alert-box.js";

const WHITE_ON_RED = 0x4f;
const WHITE_ON_BLUE = 0x1f;
const CLIPPER_OPTIONS = 4;

function attributesOf(colors: Value): [normal: number, selected: number] {
  const [normal, selected] = typeof colors === "string" ? parseColors(colors) : [];
  if (normal === undefined) return [WHITE_ON_RED, WHITE_ON_BLUE];
  const swapped = ((normal & 7) << 4) | ((normal >> 4) & 7);
  return [normal & 0xff, ((dialect.xharbour ? selected : undefined) ?? swapped) & 0xff];
}

function choose(box: AlertBox, seconds: number): number {
  const { options } = box;
  for (let current = 0; ;) {
    box.drawOptions(current);
    const key = classicKey(takeKey(seconds > 0 ? seconds * 1000 : Infinity));
    if (key === Key.ESC || key === 0) return 0;
    if (key === Key.ENTER || key === Key.SPACE) return current + 1;
    if (key === Key.LEFT || key === Key.SH_TAB) current = (current + options.length - 1) % options.length;
    else if (key === Key.RIGHT || key === Key.TAB) current = (current + 1) % options.length;
    else {
      const letter = upperCase(textOfKey(key));
      const place =
        key === Key.LBUTTONDOWN
          ? box.optionAt(mRow(), mCol())
          : options.findIndex((option) => upperCase(fromCells(option[0])) === letter);
      if (place >= 0) return place + 1;
    }
  }
}

function show(lines: string[], options: Value, colors: readonly [number, number], seconds: Value): number {
  const given = (Array.isArray(options) ? options : [])
    .filter((option): option is string => typeof option === "string" && option.trim() !== "")
    .slice(0, dialect.name === "clipper" ? CLIPPER_OPTIONS : undefined);
  const view = screen();
  const surface = view.current;
  const box = new AlertBox(
    surface,
    lines.map(toCells),
    (given.length > 0 ? given : ["Ok"]).map(toCells),
    ...colors,
  );
  const restore = preserve(surface, box.rect);
  const { cursor } = settings;
  const { held } = view;
  try {
    // A question must be seen even between DispBegin() and DispEnd().
    view.held = settings.cursor = 0;
    box.draw();
    return choose(box, numberOr(seconds, 0));
  } finally {
    restore();
    settings.cursor = cursor;
    view.held = held;
    view.changed();
  }
}

const linesOf = (text: string): string[] => text.split(/[;\n]/);

/**
 * Shows a message in a box, and returns the number of the option chosen; 0 for Esc. A `;` starts a new line.
 * @xbase Alert @trait waits
 */
export function alert(
  message: Value,
  options?: Arg<Value[]>,
  colors?: Arg<string>,
  seconds?: Arg<number>,
): Value {
  if (arguments.length === 0 || (!dialect.xharbour && typeof message !== "string")) return undefined;
  return hbAlert(message, options, colors, dialect.xharbour ? seconds : undefined);
}

/** As `alert`, for any value or an array of lines. Returns 0 if no key comes in time. @xbase hb_Alert @trait waits */
export function hbAlert(
  message: Value,
  options?: Arg<Value[]>,
  colors?: Arg<string>,
  seconds?: Arg<number>,
): number {
  const textOf = (value: Value): string => (typeof value === "string" ? value : displayText(value).trim());
  if (!Array.isArray(message)) return show(linesOf(textOf(message)), options, attributesOf(colors), seconds);
  const parts = dialect.xharbour ? message.filter((part) => typeof part === "string") : message;
  return show(
    parts.flatMap((part) => textOf(part).split("\n")),
    options,
    attributesOf(colors),
    seconds,
  );
}

/** As `alert`, with a colour for the box and one for the chosen option. @xbase hb_gtAlert @trait waits */
export function hbGtAlert(
  message: Arg<string>,
  options?: Arg<Value[]>,
  normal?: Value,
  selected?: Value,
  seconds?: Arg<number>,
): number {
  const colors = [colorArgument(normal, WHITE_ON_RED), colorArgument(selected, WHITE_ON_BLUE)] as const;
  return show(linesOf(textOr(message, "")), options, colors, seconds);
}
