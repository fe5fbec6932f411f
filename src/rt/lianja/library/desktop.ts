// Windows, menus, BROWSE and READ. The screen is loaded when the first of them is called.
import { textOr, wholeOr } from "../../core/coerce.js";
import { loadPart } from "../../core/parts.js";
import type { Arg, Block, Value } from "../../core/value.js";
import { padR } from "../../lib/strings/index.js";
import type { ReadOptions } from "../../ui/get/read.js";
import type { BrowseOptions } from "../desktop/browse.js";
import type { ItemOptions, MenuOptions } from "../desktop/menu-book.js";
import type { WindowOptions } from "../desktop/windows.js";
import { textOf } from "../language/text.js";

type Desktop = typeof import("../desktop/index.js");

const desktop = (): Desktop => loadPart<Desktop>("lianja/desktop/index");
const nameOf = (name: Value): string => textOf(name).trim().toUpperCase();

/** DEFINE WINDOW: names a rectangle of the screen, which is not shown yet. */
export function defineWindow(
  name: Arg<string>,
  top: Arg<number>,
  left: Arg<number>,
  bottom: Arg<number>,
  right: Arg<number>,
  options: WindowOptions = {},
): void {
  const rect = {
    top: wholeOr(top, 0),
    left: wholeOr(left, 0),
    bottom: wholeOr(bottom, 0),
    right: wholeOr(right, 0),
  };
  desktop().windows.define(nameOf(name), rect, options);
}

/** ACTIVATE WINDOW: shows a window and sends output to it; without a name, to the screen. */
export function activateWindow(name?: Arg<string>): void {
  desktop().windows.activate(nameOf(name));
}

/** SHOW WINDOW: puts a window on top, and leaves output where it goes. */
export function showWindow(name: Arg<string>): void {
  desktop().windows.show(nameOf(name));
}

/** HIDE WINDOW: takes a window, or `all`, off the screen. It keeps its content. */
export function hideWindow(name: Arg<string>): void {
  desktop().windows.close(nameOf(name), "hide");
}

/** DEACTIVATE WINDOW: takes a window, or `all`, off the screen, and blanks it. */
export function deactivateWindow(name: Arg<string>): void {
  desktop().windows.close(nameOf(name), "blank");
}

/** RELEASE WINDOW: forgets a window, or `all`. */
export function releaseWindow(name: Arg<string>): void {
  desktop().windows.close(nameOf(name), "forget");
}

/** Whether a window is defined. @xbase lianja:wExist */
export function windowExists(name: Arg<string>): boolean {
  return desktop().windows.exists(nameOf(name));
}

/** DEFINE MENU: an empty menu bar. */
export function defineMenu(name: Arg<string>, options: MenuOptions = {}): void {
  desktop().menuBars.define(nameOf(name), options);
}

/** DEFINE POPUP: an empty list of choices. */
export function definePopup(name: Arg<string>, options: MenuOptions = {}): void {
  desktop().popups.define(nameOf(name), options);
}

/** DEFINE PAD: adds a title to a menu bar. `\<` marks its letter. */
export function definePad(
  pad: Arg<string>,
  menu: Arg<string>,
  prompt: Arg<string>,
  options: ItemOptions = {},
): void {
  desktop().menuBars.add(nameOf(menu), nameOf(pad), textOf(prompt), options);
}

/** DEFINE BAR: adds a choice to a popup. `\<` marks its letter, and `\-` is a dividing line. */
export function defineBar(
  bar: Arg<number>,
  popup: Arg<string>,
  prompt: Arg<string>,
  options: ItemOptions = {},
): void {
  desktop().popups.add(nameOf(popup), wholeOr(bar, 0), textOf(prompt), options);
}

/** ON PAD and ON SELECTION PAD: a pad opens the popup of a name, or runs a block. */
export function onPad(pad: Arg<string>, menu: Arg<string>, action?: Arg<string | Block>): void {
  desktop().menuBars.item(nameOf(menu), nameOf(pad)).action = action;
}

/** ON BAR and ON SELECTION BAR: a choice opens the popup of a name, or runs a block. */
export function onBar(bar: Arg<number>, popup: Arg<string>, action?: Arg<string | Block>): void {
  desktop().popups.item(nameOf(popup), wholeOr(bar, 0)).action = action;
}

/** ON SELECTION MENU: what the pads run that have no action of their own. */
export function onMenu(menu: Arg<string>, action?: Arg<Block>): void {
  desktop().menuBars.named(nameOf(menu)).action = action;
}

/** ON SELECTION POPUP: what the choices run that have no action of their own. */
export function onPopup(popup: Arg<string>, action?: Arg<Block>): void {
  desktop().popups.named(nameOf(popup)).action = action;
}

/** ON KEY LABEL: binds a block to a key such as `F2` or `CTRL+N`, or frees the key. */
export function onKeyLabel(label: Arg<string>, action?: Arg<Block>): void {
  desktop().bindLabel(nameOf(label), action);
}

/** ACTIVATE MENU: runs a menu bar until Esc or DEACTIVATE. With `noWait` it is left to READ EVENTS. @trait waits */
export function activateMenu(name: Arg<string>, options: { noWait?: Arg<boolean> } = {}): void {
  desktop().runMenuBar(nameOf(name), options.noWait !== true);
}

/** ACTIVATE POPUP: runs a popup until Esc, DEACTIVATE, or a choice that has no action. @trait waits */
export function activatePopup(name: Arg<string>): void {
  desktop().runPopup(nameOf(name));
}

/** DEACTIVATE MENU and RELEASE MENU; without a name, every menu bar. */
export function deactivateMenu(name?: Arg<string>, options: { release?: Arg<boolean> } = {}): void {
  desktop().menuBars.stop(nameOf(name), options.release === true);
}

/** DEACTIVATE POPUP and RELEASE POPUP; without a name, every popup. */
export function deactivatePopup(name?: Arg<string>, options: { release?: Arg<boolean> } = {}): void {
  desktop().popups.stop(nameOf(name), options.release === true);
}

/** READ EVENTS: serves the active menu bar and the bound keys, until CLEAR EVENTS. @trait waits */
export function readEvents(): void {
  desktop().runEvents();
}

/** CLEAR EVENTS: ends READ EVENTS once the running action returns. */
export function clearEvents(): void {
  desktop().stopEvents();
}

/** The number of the last choice from a popup; 0 after Esc. @xbase lianja:bar */
export function chosenBar(): number {
  return desktop().chosen.bar;
}

/** The name of the pad of the last choice; with arguments, Harbour's Pad(). @xbase lianja:pad */
export function chosenPad(value?: Value, length?: Arg<number>, filler?: Arg<string>): string {
  return arguments.length > 0 ? padR(value, length, filler) : desktop().chosen.pad;
}

/** The text of the last choice. @xbase lianja:prompt */
export function chosenPrompt(): string {
  return desktop().chosen.prompt;
}

/** BROWSE: shows the selected table. `_RESULT` becomes the number of the record chosen, or 0. @trait macros waits assigns */
export function browseTable(options: BrowseOptions = {}): void {
  desktop().browse(options);
}

/** READ: a GET of a field takes its column's PICTURE and HELP. @trait waits */
export function readFields(options: ReadOptions = {}): void {
  desktop().readWithRules(options);
}

/** Shows a message with the buttons of a style from 0 to 5, and returns the code of the one chosen. @xbase lianja:messageBox @trait waits */
export function messageBox(message: Value, style?: Arg<number>, title?: Arg<string>): number {
  return desktop().ask(textOf(message), wholeOr(style, 0), textOr(title, textOr(style, "")));
}
