import type { Value } from "../../core/value.js";
import { altKey, functionKey, Key } from "../../ui/keyboard/keys.js";
import { setKey } from "../../ui/keyboard/set-key.js";
import { refuse } from "../errors.js";

const MODIFIERS = ["", "SHIFT", "CTRL", "ALT"];
const SPELLINGS: Readonly<Record<string, string | undefined>> = {
  UPARROW: "UP",
  DNARROW: "DOWN",
  LEFTARROW: "LEFT",
  RIGHTARROW: "RIGHT",
  BACKSPACE: "BS",
  BACKTAB: "SH_TAB",
  SPACEBAR: "SPACE",
  ESCAPE: "ESC",
};

function keyOf(label: string): number | undefined {
  const [, modifier = "", name] = /^(?:(SHIFT|CTRL|ALT)[-+])?(.*)$/s.exec(label)!;
  if (/^F(?:[1-9]|1[0-2])$/.test(name))
    return functionKey(Number(name.slice(1)), MODIFIERS.indexOf(modifier));
  if (name.length === 1 && modifier === "ALT") return altKey(name);
  if (/^[A-Z]$/.test(name) && modifier === "CTRL") return name.charCodeAt(0) - "@".charCodeAt(0);
  const constant = [modifier, SPELLINGS[name] ?? name].filter(Boolean).join("_");
  return Object.entries(Key).find(([each]) => each === constant)?.[1];
}

export function bindLabel(label: string, action: Value): void {
  setKey(keyOf(label) ?? refuse("argument", "No key has this label", label), action);
}
