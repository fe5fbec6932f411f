// Assignments whose order of evaluation JavaScript's own operators would change.
import { dialect } from "../core/dialect.js";
import { XObject } from "../core/object.js";
import type { Ref } from "../core/ref.js";
import type { Block, Value } from "../core/value.js";
import { overloadOf } from "../objects/send.js";

type Operator = (current: Value, operand: Value) => Value;

/** `target := value`, the value worked out before the target is located. */
export function assignTo<T extends Value>(value: T, target: Ref): T {
  target.value = value;
  return value;
}

/** The new value for `target += operand`, the operand worked out before the target is read. */
export function valueFirst(operand: Value, operator: Operator, current: Value): Value {
  return operator(current, operand);
}

/** `target += operand` or `++target`, the target located once. */
export function update(target: Ref, operator: Operator, operand?: Value): Value {
  return (target.value = operator(target.value, operand));
}

/** `target += operand`, the operand worked out before the target is located. */
export function applyTo(operand: Value, operator: Operator, target: Ref): Value {
  return update(target, operator, operand);
}

/** `target++`, the target located once. */
export function updateAfter(target: Ref, operator: (current: Value) => Value): Value {
  const before = target.value;
  target.value = operator(before);
  return before;
}

/** The value of `variable++`: `previous(x, (x = inc(x)))`. */
export function previous<T extends Value>(before: T, _after: Value): T {
  return before;
}

/** Makes a block with its macros' texts as they are now: `{|| &text }` does not see later changes. */
export function withTexts(texts: Value[], make: (...texts: Value[]) => Block): Block {
  return make(...texts);
}

/** What assigning a value leaves in a variable: the result of the `:=` operator of the object held there, or else the value. */
export function assignedTo(value: Value, held: Value): Value {
  // xHarbour lets one object replace another without asking.
  const operator = dialect.xharbour && value instanceof XObject ? undefined : overloadOf(held, ":=");
  return operator ? operator(value) : value;
}
