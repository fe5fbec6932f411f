// What variables, fields and elements give when read, and what assigning to them does.
import type { Aliased, Expression, Index, Name } from "../../syntax/expression.js";
import { aliasKind } from "../../syntax/walk.js";
import { evaluate, sink } from "./expressions.js";
import { assignMember } from "./messages.js";
import type { Demand, Slot } from "./slot.js";
import type { Inference } from "./state.js";
import {
  ANY,
  ARRAY,
  is,
  Kind,
  may,
  NOTHING,
  NUMERIC,
  objectOf,
  STRING,
  type Type,
  withoutNil,
} from "./types.js";

/** The slot of a variable that an expression names. */
export function variableSlot(node: Expression, { program, typing, callable }: Inference): Slot | undefined {
  const variable =
    program.bindings.get(node)?.kind === "self" ? callable.root.self : program.variableOf(node);
  return variable && typing.slotOf(variable);
}

export function selfType({ callable }: Inference): Type {
  const info = callable.root.member!.owner;
  return info.standsForType ? ANY : objectOf(info);
}

function containerOf({ container, index }: Index, state: Inference): Type {
  const type = evaluate(container, true, state);
  evaluate(index, !is(withoutNil(type), Kind.ARRAY), state);
  if (state.program.dialect !== "xharbour" && is(state.typing.types.get(index)!, Kind.NUMBER))
    state.expect(container, ARRAY);
  if (is(type, Kind.ARRAY)) state.expect(index, NUMERIC);
  return withoutNil(type);
}

function computedParts({ alias, target }: Aliased, state: Inference): void {
  if (aliasKind(alias) === "computed") sink(alias, state);
  if (target.kind === "macro") sink(target, state);
}

export function readPlace(node: Name | Aliased | Index, demand: Demand, state: Inference): Type {
  const { program, typing, tables, flow } = state;
  if (node.kind === "index") {
    const container = containerOf(node, state);
    if (container.element) return state.read(container.element, demand);
    return container.kinds === 0
      ? NOTHING
      : is(container, Kind.STRING) && program.dialect === "xharbour"
        ? STRING
        : ANY;
  }
  const binding = program.bindings.get(node);
  if (binding?.kind === "field")
    return state.read(typing.slotOf(tables.field(binding.name, binding.alias)), demand);
  const slot = variableSlot(node, state);
  if (slot) {
    const type = state.read(slot, demand);
    return flow.settled.has(node) && !slot.assignedNil ? withoutNil(type) : type;
  }
  if (node.kind === "name") return binding?.kind === "self" ? selfType(state) : ANY;
  computedParts(node, state);
  return node.target.kind === "list" ? evaluate(node.target, demand, state) : ANY;
}

/** Who needs the format of what is assigned to a target. `outer` wants the value of the assignment itself. */
export function demandOf(target: Expression, outer: Demand, state: Inference): Demand {
  const slot = variableSlot(target, state);
  if (!slot) return state.program.bindings.get(target)?.kind === "field" ? outer : true;
  if (state.settled) state.solver.supply(slot, outer);
  return slot;
}

export function assignSlot(slot: Slot, type: Type, { solver }: Inference): void {
  if (may(type, Kind.NIL) && !slot.assignedNil) {
    slot.assignedNil = true;
    solver.wake(slot);
  }
  solver.flow(slot, type);
}

/** Lets a type flow into a target, and gives the type of the assignment. */
export function assignTo(target: Expression, type: Type, state: Inference): Type {
  const { solver } = state;
  const slot = variableSlot(target, state);
  if (slot) {
    assignSlot(slot, type, state);
    return type;
  }
  if (target.kind === "send") return assignMember(target, type, state);
  const container = target.kind === "index" ? containerOf(target, state) : undefined;
  if (container?.element) solver.flow(container.element, type);
  else if (container?.kinds !== 0) solver.escape(type);
  if (target.kind === "aliased") computedParts(target, state);
  if (target.kind === "macro") sink(target, state);
  if (state.program.bindings.get(target)?.kind === "field") state.expect(target, type);
  return type;
}
