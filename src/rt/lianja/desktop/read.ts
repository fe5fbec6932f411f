// READ for Gets that edit fields.
import { deref, giveBack, Ref } from "../../core/ref.js";
import type { Block, Value } from "../../core/value.js";
import { areaNamed, selected } from "../../db/areas.js";
import { breakWith, errorBlock } from "../../errors/sequence.js";
import { getMemvar, setMemvar } from "../../memvars/store.js";
import type { Get } from "../../ui/get/get.js";
import { read, type ReadOptions } from "../../ui/get/read.js";
import { getsIn } from "../../ui/get/session.js";
import { screen } from "../../ui/screen/screen.js";
import { RuledArea } from "../data/area.js";
import type { ColumnRules } from "../data/dictionary.js";
import { textOf } from "../language/text.js";
import { isAccepted } from "./messages.js";

/** READ SAVE brings the same Gets again. */
const prepared = new WeakSet<Get>();

function rulesOf(get: Get): ColumnRules | undefined {
  const [name, alias] = textOf(get.name).toUpperCase().split(/\.|->/).reverse();
  const area = alias === undefined || /^_?FIELD$/.test(alias) ? selected.area : areaNamed(alias);
  if (!(area instanceof RuledArea) || area.fieldPosition(name) === 0) return undefined;
  return area.dictionary.columns[name] ?? {};
}

/** Keeps the user in a Get whose value is refused, as a VALID does. */
function insist(get: Get): void {
  const [access, valid] = [get.block as Block, get.postBlock];
  let accepted = true;
  get.block = (value) => {
    if (value !== undefined) accepted = isAccepted(() => access(value));
    return access();
  };
  get.postBlock = (own) => {
    if (accepted) return typeof valid === "function" ? valid(own) : true;
    accepted = true;
    get.updateBuffer();
    return false;
  };
}

/** A refusal is an error for the TRY around the READ. Without one, it would end the program under a person's hands. */
export function readWithRules(options: ReadOptions): void {
  const { getList, save } = options;
  const gets = getsIn(getList === undefined ? getMemvar("GETLIST") : deref(getList));
  let hasHelp = false;
  for (const get of gets) {
    const rules = rulesOf(get);
    hasHelp ||= Boolean(rules?.help);
    if (!rules || prepared.has(get)) continue;
    prepared.add(get);
    get.message ||= rules.help;
    if (rules.picture && !get.picture) Object.assign(get, { picture: rules.picture }).display();
    if (screen().terminal.interactive && errorBlock() !== breakWith) insist(get);
  }
  try {
    read(hasHelp ? { ...options, messageRow: screen().current.maxRow } : options);
  } catch (thrown) {
    // The next READ must not meet these Gets again.
    if (save !== true && getList instanceof Ref) giveBack<Value>(getList, []);
    else if (save !== true) setMemvar("GETLIST", []);
    throw thrown;
  }
}
