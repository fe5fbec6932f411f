import type { Value } from "../../core/value.js";
import { wholeOr } from "../arguments.js";
import type { MessageLine } from "../get/session.js";
import { runHotkey } from "../keyboard/hotkeys.js";
import { classicKey, Key } from "../keyboard/keys.js";
import { mCol, mRow } from "../keyboard/mouse.js";
import { waitKey } from "../keyboard/queue.js";
import { setCursor } from "../screen/modes.js";
import { type Menu, type MenuItem, submenuOf, TopBar } from "./menus.js";

const CANCELLED = -1;

/** The item, at any depth, that has a shortcut key. */
function shortcutIn(menu: Menu, key: number): MenuItem | undefined {
  let found = menu.getItem(menu.getShortct(key));
  for (let position = 1; !found && position <= menu.itemCount; position++) {
    const item = menu.getItem(position);
    if (item?.enabled === true && item.isPopUp()) found = shortcutIn(item.data as Menu, key);
  }
  return found;
}

/** One stay in a menu system, until an item is picked or the user leaves. */
export class MenuRun {
  #result: number | undefined;

  constructor(
    /** A TopBar, or an open PopUp that stands alone. */
    readonly bar: Menu,
    readonly messages: MessageLine | undefined,
    /** Whether a key is the caller's own, and so ends the stay. */
    readonly takesKey = (_key: number): boolean => false,
  ) {}

  /** Returns the id of the item picked. `firstKey` is the one that opened the menu. */
  run(firstKey?: number): number {
    const cursor = setCursor(0);
    try {
      if (firstKey !== undefined) this.#apply(firstKey);
      while (this.#result === undefined) {
        this.bar.display();
        const menu = this.#open.at(-1) as Menu;
        this.messages?.show(menu.getItem(menu.current)?.message);
        const key = waitKey();
        if (this.takesKey(key)) return CANCELLED;
        if (!runHotkey(key)) this.#apply(classicKey(key));
      }
      return this.#result;
    } finally {
      submenuOf(this.bar)?.close();
      setCursor(cursor);
    }
  }

  /** The bar and the PopUps that are open, the innermost last. */
  get #open(): Menu[] {
    const menus: Menu[] = [this.bar];
    for (let popUp = submenuOf(this.bar); popUp?.isOpen(); popUp = submenuOf(popUp)) menus.push(popUp);
    return menus;
  }

  #apply(key: number): void {
    const open = this.#open;
    const menu = open[open.length - 1];
    const dropped = open.length > 1;
    const alone = !(this.bar instanceof TopBar);
    const shortcut = shortcutIn(this.bar, key);
    if (shortcut) this.#execute(shortcut);
    else if (key === Key.ENTER) this.#enter(menu, menu.current);
    else if (key === Key.ESC && !dropped) this.#result = CANCELLED;
    else if (key === Key.ESC || (key === Key.LEFT && open.length > (alone ? 1 : 2)))
      submenuOf(open[open.length - 2])?.close();
    else if (alone && (key === Key.UP || key === Key.DOWN)) this.#step(menu, key === Key.DOWN);
    else if (alone && (key === Key.LEFT || key === Key.RIGHT)) return;
    else if (key === Key.LEFT || key === Key.RIGHT) {
      this.#step(this.bar, key === Key.RIGHT);
      if (dropped) this.#drop(this.bar);
    } else if (key === Key.DOWN && !dropped) this.#drop(this.bar);
    else if ((key === Key.UP || key === Key.DOWN) && dropped) this.#step(menu, key === Key.DOWN);
    else if (key === Key.HOME || key === Key.END)
      menu.select(key === Key.HOME ? menu.getFirst() : menu.getLast());
    else if (key === Key.LBUTTONDOWN || key === Key.LDBLCLK) this.#click(open);
    else if (this.bar.getAccel(key) > 0) this.#enter(this.bar, this.bar.getAccel(key));
    else if (menu.getAccel(key) > 0) this.#enter(menu, menu.getAccel(key));
  }

  #step(menu: Menu, forward: boolean): void {
    menu.select(forward ? menu.getNext() || menu.getFirst() : menu.getPrev() || menu.getLast());
  }

  #click(open: Menu[]): void {
    const menu = open.findLast((each) => each.hitTest(mRow(), mCol()) !== 0);
    if (!menu) this.#result = CANCELLED;
    else this.#enter(menu, menu.hitTest(mRow(), mCol()));
  }

  #drop(menu: Menu): void {
    // Drawing the parent is what gives a PopUp its place.
    this.bar.display();
    const popUp = submenuOf(menu);
    popUp?.select(popUp.getFirst()).open();
  }

  #enter(menu: Menu, position: number): void {
    const item = menu.getItem(position);
    if (item?.enabled !== true) return;
    menu.select(position);
    if (item.isPopUp()) this.#drop(menu);
    else this.#execute(item);
  }

  #execute(item: MenuItem): void {
    submenuOf(this.bar)?.close();
    this.bar.display();
    if (typeof item.data === "function") item.data(item);
    this.#result = wholeOr(item.id, 0);
  }
}

/** Lets the menu of a READ take a key that is meant for it, and returns whether it did. */
export function offerToMenu(bar: Value, key: number, messages: MessageLine | undefined): boolean {
  if (!(bar instanceof TopBar)) return false;
  const clicked = key === Key.LBUTTONDOWN && bar.hitTest(mRow(), mCol()) > 0;
  if (!clicked && bar.getAccel(key) === 0 && !shortcutIn(bar, key)) return false;
  new MenuRun(bar, messages).run(key);
  bar.select(0).display();
  return true;
}
