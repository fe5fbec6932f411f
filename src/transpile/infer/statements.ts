import type { Expression } from "../../syntax/expression.js";
import type { Declaration, ForEach, Statement } from "../../syntax/statement.js";
import { partsOf, someExpression } from "../../syntax/walk.js";
import { hasEffects } from "../resolve/effects.js";
import type { Variable } from "../resolve/model.js";
import { passAway } from "./calls.js";
import { condition, evaluate, sink } from "./expressions.js";
import { loopParts } from "./loops.js";
import { assignSlot, assignTo } from "./places.js";
import { markInRange } from "./ranges.js";
import type { Inference } from "./state.js";
import { ANY, BOOLEAN, is, Kind, NIL } from "./types.js";

/** Whether the statements that follow a bare PRIVATE or PUBLIC assign to it before anything could read it. */
function isAssignedAtOnce(
  variable: Variable,
  following: readonly Statement[],
  { program }: Inference,
): boolean {
  const mayRead = (node: Expression): boolean =>
    hasEffects(node, program) || someExpression(node, (part) => program.variableOf(part) === variable);
  for (const node of following) {
    const action = node.kind === "expression" ? node.expression : undefined;
    if (action?.kind === "assign" && !action.operator && program.variableOf(action.target)) {
      if (mayRead(action.value)) return false;
      if (program.variableOf(action.target) === variable) return true;
    } else if (
      !["expression", "declare", "announce", "empty"].includes(node.kind) ||
      partsOf(node).expressions.some(mayRead)
    ) {
      return false;
    }
  }
  return false;
}

const startsUnset = new WeakMap<object, boolean>();

function declaration(node: Declaration, body: readonly Statement[], state: Inference): void {
  const { program, typing, solver, flow } = state;
  for (const { target, value } of node.declarators) {
    const variable = program.variableOf(target);
    if (!variable) {
      for (const part of [target as Expression, value]) if (part) sink(part, state);
      continue;
    }
    const slot = typing.slotOf(variable);
    if (value) {
      assignSlot(slot, evaluate(value, slot, state), state);
    } else if (variable.kind === "memvar") {
      if (!startsUnset.has(target))
        startsUnset.set(target, !isAssignedAtOnce(variable, body.slice(body.indexOf(node) + 1), state));
      if (startsUnset.get(target)) solver.flow(slot, node.scope === "public" ? BOOLEAN : NIL);
    } else if (variable.kind !== "local" || variable.cell || flow.readUnset.has(variable)) {
      solver.flow(slot, NIL);
    }
  }
}

function forEach(node: ForEach, state: Inference): void {
  const { typing, solver, program } = state;
  const variables = program.loops.get(node)!;
  node.sources.forEach((source, index) => {
    const { element, outer } = variables.at(index) ?? {};
    if (!element) return sink(source, state);
    const slot = typing.slotOf(element);
    slot.observed = true;
    if (outer?.kind === "memvar") state.expose(typing.slotOf(outer));
    else if (outer?.resetByLoop && outer.reads > 0) assignSlot(typing.slotOf(outer), NIL, state);
    if (element.cell) passAway(source, state);
    const type = element.cell ? ANY : evaluate(source, true, state);
    if (!is(type, Kind.ARRAY)) solver.escape(type);
    if (type.kinds !== 0)
      solver.flow(slot, is(type, Kind.ARRAY) && type.element ? solver.read(type.element) : ANY);
  });
}

function visit(node: Statement, body: readonly Statement[], state: Inference): void {
  const { typing, solver, program, callable } = state;
  solver.at = node.at;
  switch (node.kind) {
    case "expression":
      return void evaluate(node.expression, false, state);
    case "declare":
      declaration(node, body, state);
      break;
    case "parameters":
      node.names.forEach((id, index) => {
        const [variable, parameter] = [program.variableOf(id)!, callable.parameters[index]];
        if (variable.kind !== "memvar") return;
        const [named, passed] = [typing.slotOf(variable), typing.slotOf(parameter)];
        solver.flow(named, state.read(passed, named));
        if (!parameter.receivesRef) return;
        state.link(named, passed);
        if (variable.writes > 0) solver.flow(passed, solver.read(named));
      });
      break;
    case "if":
    case "while":
      for (const test of partsOf(node).expressions) condition(test, state);
      break;
    case "for": {
      const { start, test, next } = loopParts(node);
      evaluate(start, false, state);
      for (const part of test ? [test] : [node.counter, node.to]) evaluate(part, false, state);
      evaluate(next, false, state);
      if (state.settled) markInRange(node, state);
      break;
    }
    case "forEach":
      forEach(node, state);
      break;
    case "switch":
      for (const part of partsOf(node).expressions) evaluate(part, part === node.subject, state);
      break;
    case "sequence":
      if (node.handler) sink(node.handler, state);
      if (node.recover?.expression) assignTo(node.recover.expression, ANY, state);
      break;
    case "with":
      state.subjects.push(evaluate(node.subject, true, state));
      visitBody(node.body, state);
      solver.escape(state.subjects.pop()!);
      return;
    case "return": {
      const slot = typing.slotOf(callable);
      solver.flow(slot, node.value ? evaluate(node.value, slot, state) : NIL);
      break;
    }
  }
  for (const inner of partsOf(node).bodies) visitBody(inner, state);
}

export function visitBody(body: readonly Statement[], state: Inference): void {
  for (const node of body) visit(node, body, state);
}
