import type { Statement } from "../../syntax/statement.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { LocalFlow } from "../resolve/locals.js";
import { type Callable, type Program, Variable } from "../resolve/model.js";
import { exposeProgram } from "./exposure.js";
import { evaluate } from "./expressions.js";
import { initialValueOf } from "./members.js";
import { selfType } from "./places.js";
import { Inference } from "./state.js";
import { visitBody } from "./statements.js";
import type { Tables } from "./tables.js";
import { ANY, NIL } from "./types.js";
import type { Typing } from "./typing.js";
import { presumedType, UnknownFields } from "./unknowns.js";

/** Each round can type the fields that are compared with, or assigned from, those typed in the last. */
const EVIDENCE_ROUNDS = 3;

function visitInitializer({ unit }: Callable, state: Inference): void {
  const { program, typing, solver } = state;
  visitBody(
    unit.module.items.filter((item): item is Statement => item.kind !== "routine" && item.kind !== "class"),
    state,
  );
  for (const { members } of program.classes.filter((info) => info.unit === unit)) {
    for (const member of members.values())
      if (!member.method)
        solver.flow(typing.slotOf(member), evaluate(initialValueOf(member, program), true, state));
  }
}

function visitCallable(callable: Callable, state: Inference): void {
  const { typing, solver, flow } = state;
  state.callable = solver.current = callable;
  if (callable.kind === "initializer") return visitInitializer(callable, state);
  if (callable.self) solver.flow(typing.slotOf(callable.self), selfType(state));
  visitBody(callable.body, state);
  if (flow.fallsOff.has(callable)) solver.flow(typing.slotOf(callable), NIL);
}

function solve(state: Inference): void {
  const { solver } = state;
  do {
    for (const callable of solver.pending) {
      solver.pending.delete(callable);
      visitCallable(callable, state);
    }
    solver.current = solver.at = undefined;
    for (const slot of state.escaping) solver.escape(slot.root.type);
  } while (solver.pending.size > 0);
}

/** Gives a type to every slot that nothing has flowed into: first to parameters, as much else follows from them. */
function fillEmptySlots(state: Inference): void {
  const { typing, solver, program } = state;
  const isEmpty = (parameter: Variable): boolean => typing.slotOf(parameter).type.kinds === 0;
  const routines = [...program.callables, ...program.missing.values()];
  for (const uncalledOnly of [true, false]) {
    for (const { parameters, callers, kind } of routines) {
      if (uncalledOnly && (callers.length > 0 || kind === "block")) continue;
      for (const parameter of parameters.filter(isEmpty))
        solver.flow(typing.slotOf(parameter), uncalledOnly ? presumedType(parameter, state) : ANY);
    }
    solve(state);
  }
  for (;;) {
    const empty = [...typing.slots.values(), ...solver.elementSlots].filter(
      (slot) => slot.root.type.kinds === 0,
    );
    if (empty.length === 0) return;
    for (const slot of empty) solver.flow(slot, ANY);
    solve(state);
  }
}

/** With the types final, finds the slots whose numbers may show their width and decimals. */
function observeFormats(roots: readonly Callable[], state: Inference): void {
  state.settled = true;
  for (const callable of roots) visitCallable(callable, state);
  const observed = new Set(
    [...state.typing.slots.values(), ...state.solver.elementSlots].filter((slot) => slot.observed),
  );
  for (const slot of observed) {
    slot.observed = true;
    for (const feeder of slot.feeders) observed.add(feeder);
  }
}

/** Infers the types of a whole program. See docs/inference.md. */
export function inferTypes(program: Program, flow: LocalFlow, tables: Tables, reporter: Reporter): Typing {
  const state = new Inference(program, flow, tables);
  const { solver, typing } = state;
  const roots = program.callables.filter(({ kind }) => kind !== "block");
  exposeProgram(state, reporter);
  const unknown = new UnknownFields(state);
  for (const callable of roots) solver.pending.add(callable);
  solve(state);
  for (let round = 0; round < EVIDENCE_ROUNDS && unknown.decide(); round++) solve(state);
  unknown.giveUp(reporter);
  solve(state);
  fillEmptySlots(state);
  observeFormats(roots, state);
  typing.slots.forEach((slot, holder) => {
    const at = solver.mixedAt.get(slot);
    if (at && holder instanceof Variable) reporter.report("mixed-types", at, holder.name);
  });
  return typing;
}
