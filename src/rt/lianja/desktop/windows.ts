// Named windows, on the same stack as those of Clipper Tools.
import { textOr } from "../../core/coerce.js";
import type { Arg } from "../../core/value.js";
import { toCells } from "../../ui/screen/cells.js";
import { applyColors, currentAttribute } from "../../ui/screen/colors.js";
import type { Rect } from "../../ui/screen/surface.js";
import { type Window, windowStack } from "../../ui/windows/stack.js";
import { wBox, wOpen } from "../../ui/windows/windows.js";
import { refuse } from "../errors.js";

/** The clauses of DEFINE WINDOW. */
export interface WindowOptions {
  title?: Arg<string>;
  color?: Arg<string>;
  /** A frame of double lines, or none at all. */
  double?: Arg<boolean>;
  bare?: Arg<boolean>;
  shadow?: Arg<boolean>;
}

interface Definition {
  readonly rect: Rect;
  readonly options: WindowOptions;
  /** Once it has been drawn. A hidden one is not on the stack. */
  window?: Window;
}

const BOX_STYLE = { double: 0, single: 1 };
const SHADOW = 0x08;
const SMALLEST = 2;
const definitions = new Map<string, Definition>();

const named = (name: string): Definition =>
  definitions.get(name) ?? refuse("missing", "There is no such window", name);

/** Opens and selects a window, cut to fit the screen. */
export function draw({ top, left, bottom, right }: Rect, options: WindowOptions): Window {
  const stack = windowStack();
  const { shadow } = stack;
  stack.shadow = options.shadow === true ? SHADOW : -1;
  wOpen(top, left, Math.max(bottom, top + SMALLEST), Math.max(right, left + SMALLEST));
  stack.shadow = shadow;
  const { surface } = stack.selected;
  if (typeof options.color === "string") applyColors(options.color);
  surface.fill(surface.bounds, currentAttribute());
  if (options.bare !== true) {
    wBox(options.double === true ? BOX_STYLE.double : BOX_STYLE.single);
    const title = toCells(textOr(options.title, "").replace(/.+/, " $& ")).slice(0, surface.maxCol + 1);
    surface.put(-1, (surface.maxCol + 1 - title.length) >> 1, title, currentAttribute());
  }
  stack.refresh();
  return stack.selected;
}

/** Takes a window off the screen. Output that went to it goes to the one below. */
function remove(window: Window): void {
  const stack = windowStack();
  if (stack.selected === window) return stack.closeSelected();
  if (stack.windows.includes(window)) stack.windows.splice(stack.windows.indexOf(window), 1);
  stack.refresh();
}

/** Runs an action in a window that `open` selects, and then sends output back where it went. */
export function lasting<T>(open: () => void, action: () => T): T {
  const stack = windowStack();
  const outer = stack.selected;
  open();
  const window = stack.selected;
  try {
    return action();
  } finally {
    remove(window);
    stack.select(outer, false);
  }
}

/** Runs an action that draws over all windows. A new window starts with the picture that it covers. */
export function onTop<T>(action: () => T): T {
  const { base } = windowStack().host;
  return lasting(() => wOpen(0, 0, base.maxRow, base.maxCol), action);
}

export const exists = (name: string): boolean => definitions.has(name);

export function define(name: string, rect: Rect, options: WindowOptions): void {
  if (exists(name)) close(name, "forget");
  definitions.set(name, { rect, options });
}

/** No name stands for the screen. */
export function activate(name: string): void {
  const stack = windowStack();
  if (name === "") return stack.select(stack.root);
  const definition = named(name);
  const window = (definition.window ??= draw(definition.rect, definition.options));
  if (!stack.windows.includes(window)) stack.windows.push(window);
  stack.select(window);
}

export function show(name: string): void {
  const stack = windowStack();
  const { selected } = stack;
  activate(name);
  stack.select(selected, false);
}

export function close(name: string, how: "hide" | "blank" | "forget"): void {
  for (const each of name === "ALL" ? [...definitions.keys()] : [name]) {
    const definition = named(each);
    if (definition.window) remove(definition.window);
    if (how !== "hide") definition.window = undefined;
    if (how === "forget") definitions.delete(each);
  }
}
