import type { Call, Expression, RuntimeCall } from "../../syntax/expression.js";
import { isSpread } from "../resolve/arguments.js";
import type { Callable, ClassInfo, Intrinsic, Variable } from "../resolve/model.js";
import { evaluate, sink } from "./expressions.js";
import { libraryType } from "./library-calls.js";
import { assignTo, selfType, variableSlot } from "./places.js";
import type { Demand } from "./slot.js";
import type { Inference } from "./state.js";
import { ANY, ARRAY, BOOLEAN, INTEGER, NIL, objectOf, type Type } from "./types.js";

/** Evaluates an argument for a callee out of sight, which may put anything in a reference. */
export function passAway(arg: Expression, state: Inference): void {
  sink(arg, state);
  if (arg.kind === "reference" && state.program.liveReferences.has(arg)) assignTo(arg.target, ANY, state);
}

const isWritten = ({ writes, indexAssigned, memvars }: Variable): boolean =>
  writes > 0 || indexAssigned || memvars.length > 0;

function passReference(target: Expression, parameter: Variable, state: Inference): void {
  const slot = state.typing.slotOf(parameter);
  const own = variableSlot(target, state);
  if (own) state.link(own, slot);
  else slot.observed = true;
  if (isWritten(parameter)) assignTo(target, state.solver.read(slot), state);
}

/** Lets each argument flow into the parameter that takes it, in every routine that the call may reach. */
export function passArguments(
  args: readonly Expression[],
  callees: readonly Callable[],
  state: Inference,
  alsoUnknown = false,
): void {
  const { program, typing, solver } = state;
  const spreadAt = args.findIndex((arg) => isSpread(arg, program));
  const known = spreadAt < 0 ? args.length : spreadAt;
  args.forEach((arg, index) => {
    const parameters = index < known ? callees.flatMap((callee) => callee.parameters.at(index) ?? []) : [];
    const lost =
      alsoUnknown ||
      index >= known ||
      callees.some(
        (callee) => callee.countsArguments || (callee.variadic && index >= callee.parameters.length),
      );
    if (lost) passAway(arg, state);
    const type = lost
      ? typing.types.get(arg)!
      : evaluate(arg, parameters.length === 1 ? typing.slotOf(parameters[0]) : true, state);
    for (const parameter of parameters) {
      solver.flow(typing.slotOf(parameter), type);
      if (arg.kind === "reference" && program.liveReferences.has(arg))
        passReference(arg.target, parameter, state);
    }
  });
  for (const callee of callees) {
    for (const parameter of callee.parameters.slice(known)) {
      if (spreadAt < 0) solver.flow(typing.slotOf(parameter), NIL);
      else state.expose(typing.slotOf(parameter));
    }
  }
}

function intrinsicType(name: Intrinsic, state: Inference): Type {
  switch (name) {
    case "PCOUNT":
    case "HB_ENUMINDEX":
      return INTEGER;
    case "HB_APARAMS":
      return ARRAY;
    case "HB_PISBYREF":
      return BOOLEAN;
    case "QSELF":
      return selfType(state);
    case "HB_QWITH":
      return state.subjects.at(-1) ?? ANY;
    case "PVALUE":
    case "HB_ARRAYTOPARAMS":
    case "SUPER":
      return ANY;
  }
}

/** xHarbour hands a class function's arguments to the constructor, and returns what that returns. */
function construction(info: ClassInfo, node: Call | RuntimeCall, state: Inference): Type {
  if (node.args.length === 0) return objectOf(info);
  const constructors = state.program.constructors.get(node)!;
  passArguments(node.args, constructors, state, true);
  for (const method of constructors) state.solver.escape(state.read(state.typing.slotOf(method), true));
  return state.program.dialect === "xharbour" ? ANY : objectOf(info);
}

export function callType(
  node: Expression & { kind: "call" | "runtimeCall" | "macroCall" },
  demand: Demand,
  state: Inference,
): Type {
  if (node.kind === "macroCall") {
    for (const part of [node.callee, ...node.args]) passAway(part, state);
    return ANY;
  }
  const target = state.program.targets.get(node)!;
  switch (target.kind) {
    case "routine":
      passArguments(node.args, [target.callable], state, target.callable.kind === "missing");
      return target.callable.kind === "missing"
        ? ANY
        : state.read(state.typing.slotOf(target.callable), demand);
    case "class":
      return construction(target.info, node, state);
    case "library":
      return libraryType(target.entry, node, demand, state);
    case "intrinsic":
      for (const arg of node.args) sink(arg, state);
      return intrinsicType(target.name, state);
  }
}
