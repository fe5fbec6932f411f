import type { Expression } from "../../syntax/expression.js";
import { Callable, MemberInfo, Variable } from "../resolve/model.js";
import { NodeTable } from "../trees/node-table.js";
import { type Demand, Slot } from "./slot.js";
import type { Field } from "./tables.js";
import { ANY, type Type } from "./types.js";

/** What has a slot. A routine's is that of its result, and a string is the key of a constant. */
export type Holder = Variable | Callable | MemberInfo | Field | string;

/** Members that override one another share their slots. */
function representative(holder: Holder): Holder {
  if (holder instanceof MemberInfo) return holder.overrides[0];
  if (holder instanceof Callable) return holder.member?.overrides[0].method ?? holder;
  if (!(holder instanceof Variable) || holder.kind !== "parameter" || !holder.owner?.member) return holder;
  const index = holder.owner.parameters.indexOf(holder);
  return holder.owner.member.overrides.map(({ method }) => method!.parameters.at(index)).find(Boolean)!;
}

const GENERAL = new Slot();
GENERAL.type = ANY;
GENERAL.observed = true;

/** The types of a program. Without inference, everything is a `Value` whose format may show. */
export class Typing {
  readonly slots = new NodeTable<Holder, Slot>();
  readonly types = new NodeTable<Expression, Type>();
  /** For numbers that have a format; absent where it is needed. */
  readonly demands = new NodeTable<Expression, Demand>();
  /** For the target of `++`, `--` or a FOR: the type of its next value. */
  readonly stepTypes = new Map<Expression, Type>();

  /** The elements whose index is sure to be within bounds. */
  readonly inRange = new Set<Expression>();
  /** A slot that takes any value. */
  readonly anything = GENERAL;

  constructor(readonly inferred: boolean) {}

  slotOf(holder: Holder): Slot {
    if (!this.inferred) return GENERAL;
    let slot = this.slots.get(holder);
    if (!slot) {
      const shared = representative(holder);
      this.slots.set(holder, (slot = shared === holder ? new Slot() : this.slotOf(shared)));
    }
    return slot;
  }

  of(node: Expression): Type {
    const type = this.types.get(node);
    return type && type.kinds !== 0 ? type : ANY;
  }

  /** Whether a number must keep its width and decimals. */
  keepsFormat(node: Expression): boolean {
    const demand = this.demands.get(node) ?? true;
    return demand instanceof Slot ? demand.root.observed : demand;
  }
}
