// The menu bars and popups that a program has defined.
import type { Arg, Block, Value } from "../../core/value.js";
import { refuse } from "../errors.js";

/** Where a menu bar or a popup stands. A popup without a place opens at what it belongs to. */
export interface MenuOptions {
  row?: Arg<number>;
  col?: Arg<number>;
}

/** The clauses of DEFINE PAD and DEFINE BAR. */
export interface ItemOptions {
  /** Shown on the last line while the item is current. */
  message?: Arg<string>;
  /** While it holds, the item cannot be chosen. */
  skip?: Arg<Block>;
}

export interface Item extends ItemOptions {
  readonly prompt: string;
  /** A block, or a popup's name. */
  action?: Value;
}

export interface Definition extends MenuOptions {
  /** By a pad's name, or a bar's number. */
  readonly items: Map<string | number, Item>;
  action?: Value;
  active: boolean;
}

class MenuBook {
  readonly definitions = new Map<string, Definition>();

  constructor(readonly noun: string) {}

  define(name: string, options: MenuOptions): void {
    this.definitions.set(name, { ...options, items: new Map(), active: false });
  }

  named(name: string): Definition {
    return this.definitions.get(name) ?? refuse("missing", `There is no such ${this.noun}`, name);
  }

  add(name: string, id: string | number, prompt: string, options: ItemOptions): void {
    this.named(name).items.set(id, { ...options, prompt });
  }

  item(name: string, id: string | number): Item {
    return this.named(name).items.get(id) ?? refuse("missing", `The ${this.noun} has no item ${id}`, name);
  }

  stop(name: string, forget: boolean): void {
    for (const each of name === "" || name === "ALL" ? [...this.definitions.keys()] : [name]) {
      this.named(each).active = false;
      if (forget) this.definitions.delete(each);
    }
  }
}

export const menuBars = new MenuBook("menu");
export const popups = new MenuBook("popup");
