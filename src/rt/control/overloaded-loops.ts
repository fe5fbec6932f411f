// FOR EACH over a value whose class says what its elements are.
import { dialect } from "../core/dialect.js";
import { XObject } from "../core/object.js";
import type { Value } from "../core/value.js";
import { recover } from "../errors/sequence.js";
import { basicClassName } from "../objects/basic-values.js";
import { describeClass } from "../objects/describe.js";
import { respondsTo, send } from "../objects/send.js";
import { tableOf } from "../objects/table.js";
import { typeSamples } from "../objects/type-classes.js";

/** One pass of such a loop. */
export interface Pass {
  readonly index: number;
  readonly value: Value;
}

/** The FOREACH_ values of hboo.ch. */
const Stage = { BEGIN: 1, ENUMERATE: 2, END: 3 } as const;

/** xHarbour asks the class's "FOR EACH" operator for each element, until that BREAKs. */
function* byOperator(ask: (stage: number, index?: number) => Value): Generator<Pass> {
  ask(Stage.BEGIN);
  try {
    for (let index = 1; ; index++) {
      let value: Value;
      try {
        value = ask(Stage.ENUMERATE, index);
      } catch (thrown) {
        return void recover(thrown);
      }
      yield { index, value };
    }
  } finally {
    ask(Stage.END);
  }
}

/** What Harbour hands to `__enumStart` and `__enumSkip`, which steer the loop by its messages. */
class Steering extends XObject {
  static {
    describeClass(this, { name: "ENUMERATOR", native: true });
  }

  base: Value = undefined;
  index: Value = 0;
  value: Value = undefined;

  __enumBase(...given: Value[]): Value {
    return given.length > 0 ? (this.base = given[0]) : this.base;
  }

  __enumIndex(...given: Value[]): Value {
    return given.length > 0 ? (this.index = given[0]) : this.index;
  }

  __enumValue(...given: Value[]): Value {
    return given.length > 0 ? (this.value = given[0]) : this.value;
  }
}

function* byMessages(
  object: XObject,
  steering: Steering,
  descending: boolean,
  started: boolean,
): Generator<Pass> {
  try {
    if (!started) return;
    do {
      yield { index: Number(steering.index), value: steering.value };
      steering.index = Number(steering.index) + (descending ? -1 : 1);
    } while (respondsTo(object, "__enumSkip") && send(object, "__enumSkip", steering, descending) === true);
  } finally {
    if (respondsTo(object, "__enumStop")) send(object, "__enumStop");
  }
}

/** Starts a loop that a class overloads: gives its passes, or another `base` to walk. Nothing if it is not overloaded. */
export function startOverloaded(
  source: Value,
  descending: boolean,
): Iterable<Pass> | { base: Value } | undefined {
  if (dialect.xharbour) {
    const sample = source instanceof XObject ? source : typeSamples.get(basicClassName(source));
    const operator = sample && tableOf(sample).operators.get("FOREACH");
    return operator && byOperator((stage, index) => operator.answer(source as XObject, [stage, index]));
  }
  if (!(source instanceof XObject) || !respondsTo(source, "__enumStart")) return undefined;
  const steering = Object.assign(new Steering(), { base: source, index: descending ? 0 : 1 });
  const started = send(source, "__enumStart", steering, descending) === true;
  return started && steering.base !== source
    ? { base: steering.base }
    : byMessages(source, steering, descending, started);
}
