// Runs menus. Each round makes a TopBar or a PopUp from the definitions, which an action may have changed.
import { wholeOr } from "../../core/coerce.js";
import { MessageLine } from "../../ui/get/session.js";
import { hotkeyAction, runHotkey } from "../../ui/keyboard/hotkeys.js";
import { waitKey } from "../../ui/keyboard/queue.js";
import { MenuRun } from "../../ui/menus/menu-run.js";
import { type Menu, MenuItem, PopUp, TopBar } from "../../ui/menus/menus.js";
import { fromCells } from "../../ui/screen/cells.js";
import { screen } from "../../ui/screen/screen.js";
import { type Definition, menuBars, popups } from "./menu-book.js";
import { onTop } from "./windows.js";

/** What BAR(), PAD() and PROMPT() report. */
export const chosen = { bar: 0, pad: "", prompt: "" };

/** The item that has been picked: what it reports, and its action. */
type Choice = typeof chosen & { action: unknown; position: number };

let reading = false;

function fill<Kind extends Menu>(
  menu: Kind,
  definition: Definition,
  pick: (choice: Choice) => void,
  around: { pad: string; position: number; open: readonly Definition[] } = { pad: "", position: 0, open: [] },
): Kind {
  const items = [...definition.items].sort(([a], [b]) => Number(a) - Number(b) || 0);
  const open = [...around.open, definition];
  items.forEach(([id, { prompt, message, skip, action }], i) => {
    const [pad, bar] = typeof id === "string" ? [id, 0] : [around.pad, id];
    const position = around.position || i + 1;
    const plain = prompt.replace("\\<", "");
    const inner = typeof action === "string" ? popups.named(action.trim().toUpperCase()) : undefined;
    const data =
      inner && !open.includes(inner)
        ? fill(new PopUp().new(inner.row, inner.col), inner, pick, { pad, position, open })
        : (): void => pick({ pad, bar, prompt: plain, position, action: action ?? definition.action });
    const item = new MenuItem().new(prompt === "\\-" ? fromCells("─") : prompt.replace("\\<", "&"), data);
    menu.addItem(Object.assign(item, { message, enabled: typeof skip !== "function" || skip() !== true }));
  });
  return menu;
}

/** Lets the user pick from a menu once. A hot key is such a pick, so that its action too finds the menu gone. */
function choose(menu: TopBar | PopUp, definition: Definition, position: number): Choice | undefined {
  let choice: Choice | undefined;
  const takesKey = (key: number): boolean => {
    if (hotkeyAction(key)) choice = { ...chosen, position: menu.current, action: () => runHotkey(key) };
    return choice !== undefined;
  };
  fill(menu, definition, (picked) => (choice = picked));
  menu.select(menu.getItem(position)?.enabled === true ? position : menu.getFirst());
  const hasMessages = [definition, ...popups.definitions.values()].some(({ items }) =>
    [...items.values()].some(({ message }) => message),
  );
  onTop(() => {
    const { maxRow, maxCol } = screen().current;
    if (menu instanceof PopUp) menu.open();
    new MenuRun(menu, MessageLine.of(hasMessages ? maxRow : undefined, 0, maxCol, undefined), takesKey).run();
  });
  const { pad = "", bar = 0, prompt = "" } = choice ?? {};
  Object.assign(chosen, { pad, bar, prompt });
  return choice;
}

const positions = new WeakMap<Definition, number>();

/** One pick from a menu, and its action. */
function round(definition: Definition, menu: TopBar | PopUp): Choice | undefined {
  const choice = choose(menu, definition, positions.get(definition) ?? 1);
  if (choice) positions.set(definition, choice.position);
  if (typeof choice?.action === "function") choice.action();
  return choice;
}

const barRound = (definition: Definition): Choice | undefined =>
  round(definition, new TopBar().new(wholeOr(definition.row, 0), 0, screen().base.maxCol));

export function runMenuBar(name: string, waits: boolean): void {
  const definition = menuBars.named(name);
  definition.active = true;
  while (waits && definition.active) if (!barRound(definition)) definition.active = false;
}

export function runPopup(name: string): void {
  const definition = popups.named(name);
  for (definition.active = true; definition.active;) {
    const choice = round(definition, new PopUp().new(definition.row, definition.col));
    if (typeof choice?.action !== "function") definition.active = false;
  }
}

export function runEvents(): void {
  for (reading = true; reading;) {
    const active = [...menuBars.definitions.values()].findLast((each) => each.active);
    if (active) barRound(active);
    else runHotkey(waitKey());
  }
}

export function stopEvents(): void {
  reading = false;
}
