import { fieldScope, type FieldSource } from "../core/fields.js";
import { type Ref, ref } from "../core/ref.js";
import type { Block, Value } from "../core/value.js";
import { GenCode } from "../errors/codes.js";
import { askRetry } from "../errors/raise.js";

const NOT_PRIVATE = -1;

/** One name, and the PRIVATE or PUBLIC variable that it means at the moment. */
export class Slot {
  variable: Ref | undefined = undefined;
  /** Where on the stack of PRIVATEs that variable was declared. */
  depth = NOT_PRIVATE;
  /** The work area in which the name was last looked for, and the position of that field or 0. */
  #area: FieldSource | undefined;
  #position = 0;

  constructor(readonly name: string) {}

  /** The variable; a missing one is an error that the error block may mend by creating it. */
  existing(): Ref {
    for (let tries = 1; !this.variable; tries++) {
      askRetry({ genCode: GenCode.NOVAR, subCode: 1003, operation: this.name }, { retry: true }, tries);
    }
    return this.variable;
  }

  /** What an undeclared name reads: a field of the current work area, or else the variable. */
  read(): Value {
    const { variable } = this;
    return fieldScope.current === undefined && variable !== undefined ? variable.value : this.#readEither();
  }

  /** Apart from `read`, which must stay small enough to be inlined. */
  #readEither(): Value {
    const area = fieldScope.current;
    if (area !== this.#area) this.#position = (this.#area = area)?.fieldPosition(this.name) ?? 0;
    return this.#position > 0 ? area!.getField(this.#position) : (this.variable ?? this.existing()).value;
  }

  /** Assigning to a name that does not exist makes it a PRIVATE. */
  write(value: Value): void {
    if (this.variable) this.variable.value = value;
    else bindPrivate(this, ref(value));
  }
}

/** What a PRIVATE hides until its routine returns. */
interface Hidden {
  readonly slot: Slot;
  variable: Ref | undefined;
  depth: number;
}

export interface PrivateStack {
  stack: Hidden[];
  base: number;
}

/** The PRIVATEs in existence; those from `base` on belong to the running routine. */
export const privates: PrivateStack = { stack: [], base: 0 };

/** The blocks of macros that may create a PRIVATE, and whether each leaves it to the routine that evaluates it. */
export const scopedBlocks = new WeakMap<Block, { shares: boolean }>();

/** Keyed by every spelling met, so that a look-up seldom changes case. */
const slots = new Map<string, Slot>();

export function slotOf(name: string): Slot {
  let slot = slots.get(name);
  if (!slot) {
    const canonical = name.trim().toUpperCase();
    slot = slots.get(canonical) ?? new Slot(canonical);
    slots.set(canonical, slot).set(name, slot);
  }
  return slot;
}

export function isOwnPrivate(slot: Slot): boolean {
  return slot.depth >= privates.base;
}

export function bindPrivate(slot: Slot, variable: Ref): void {
  if (!isOwnPrivate(slot)) {
    privates.stack.push({ slot, variable: slot.variable, depth: slot.depth });
    slot.depth = privates.stack.length - 1;
  }
  slot.variable = variable;
}

/** Ends the PRIVATEs above `depth`, and uncovers what they hid. */
export function unwindPrivates(depth: number): void {
  const { stack } = privates;
  while (stack.length > depth) {
    const hidden = stack.pop()!;
    hidden.slot.variable = hidden.variable;
    hidden.slot.depth = hidden.depth;
  }
}

function exchange(hidden: Hidden): void {
  const { slot, variable, depth } = hidden;
  [hidden.variable, hidden.depth] = [slot.variable, slot.depth];
  [slot.variable, slot.depth] = [variable, depth];
}

/** Puts one thread's PRIVATEs away and brings out another's. */
export function swapPrivates(next: PrivateStack): PrivateStack {
  const previous = { ...privates };
  previous.stack.toReversed().forEach(exchange);
  next.stack.forEach(exchange);
  Object.assign(privates, next);
  return previous;
}

/** A released PRIVATE becomes NIL and goes on hiding older variables; a PUBLIC ceases to exist. */
export function releaseSlot(slot: Slot): void {
  if (slot.depth === NOT_PRIVATE) slot.variable = undefined;
  else if (slot.variable) slot.variable.value = undefined;
}

export function isPublic(slot: Slot): boolean {
  return slot.variable !== undefined && slot.depth === NOT_PRIVATE;
}

/** The slots that hold a variable, sorted by name. */
export function occupiedSlots(): Slot[] {
  return [...new Set(slots.values())]
    .filter((slot) => slot.variable)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function memvarExists(name: string): boolean {
  return slotOf(name).variable !== undefined;
}

export function getMemvar(name: string): Value {
  return slotOf(name).existing().value;
}

export function setMemvar(name: string, value: Value): void {
  slotOf(name).write(value);
}

export function visibleMemvars(): [string, Value][] {
  return occupiedSlots().map((slot) => [slot.name, slot.variable!.value]);
}

/** Ends every PRIVATE and PUBLIC but GetList, which READ cannot do without. */
export function clearMemvars(): void {
  const getList = slotOf("GETLIST");
  unwindPrivates(0);
  privates.base = 0;
  for (const slot of slots.values()) if (slot !== getList) slot.variable = undefined;
}

slotOf("GETLIST").variable = ref<Value>([]);
