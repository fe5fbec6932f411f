import type { Expression } from "../../syntax/expression.js";
import { isReservedFunction } from "../../syntax/reserved.js";
import type { RuntimeExport } from "../library.js";
import type { Callable, Invocation, Program } from "./model.js";

/** Whether an argument or array item may stand for any number of values. */
export function isSpread(node: Expression, program: Program): boolean {
  if (node.kind === "rest") return true;
  if (node.kind === "macro") return !program.singleMacros.has(node);
  const target = node.kind === "call" ? program.targets.get(node) : undefined;
  return target?.kind === "intrinsic" && target.name === "HB_ARRAYTOPARAMS";
}

function hasRoomForMore({ node, args, library, callees, dynamic }: Invocation): boolean {
  if (node.kind === "runtimeCall") return false;
  if (library?.parameters.at(-1)?.rest || dynamic) return true;
  if (library)
    return (
      library.parameters.length > args.length &&
      !library.xbase.some((name) => isReservedFunction(name.toUpperCase()))
    );
  return callees.some(
    ({ variadic, countsArguments, parameters }) =>
      variadic || countsArguments || parameters.length > args.length,
  );
}

/** A macro among arguments may hold a list, but is taken as one value where the callee has no use for more. */
export function markSingleMacros(program: Program): void {
  for (const invocation of program.invocations) {
    const macros = invocation.args.filter(({ kind }) => kind === "macro");
    if (macros.length > 0 && !hasRoomForMore(invocation))
      for (const macro of macros) program.singleMacros.add(macro);
  }
}

/** How many arguments every call in sight passes. */
export function fewestArguments({ callers, parameters, shortestCall }: Callable): number {
  return callers.length > 0 ? Math.min(shortestCall, parameters.length) : 0;
}

/** How many parameters a method shares with every method that it overrides or is overridden by. */
export function sharedParameters({ member, parameters }: Callable): number {
  return Math.min(
    parameters.length,
    ...(member?.overrides ?? []).map(({ method }) => method!.parameters.length),
  );
}

/** Whether a parameter is declared as a `Ref`. One whose absence can be told takes a value or a reference instead. */
export function takesRef(callable: Callable, index: number): boolean {
  const parameter = callable.parameters.at(index);
  if (!parameter?.receivesRef || parameter.memvars.length > 0 || index >= sharedParameters(callable))
    return false;
  const group = callable.member?.overrides.map(({ method }) => method!) ?? [callable];
  return group.every(({ countsArguments, kind }) => !countsArguments && kind !== "missing");
}

/** Whether CSetRef() may take away the result of a library call, which changes a string passed by reference. */
export function mayBeSpared(
  { traits }: RuntimeExport,
  args: readonly Expression[],
  program: Program,
): boolean {
  return (
    program.traits.has("spares") &&
    traits.some((trait) => trait === "sparesNil" || trait === "sparesFalse") &&
    args.some((arg) => program.liveReferences.has(arg))
  );
}
