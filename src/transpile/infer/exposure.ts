// What code out of sight can reach: macros, the runtime's callbacks, the command line.
import type { Expression } from "../../syntax/expression.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { libraryFunction } from "../library.js";
import { sharedParameters } from "../resolve/arguments.js";
import { hasForeignKin } from "../resolve/classes.js";
import type { Callable, MemberInfo, Program } from "../resolve/model.js";
import { isCalledByName } from "../resolve/references.js";
import type { Inference } from "./state.js";
import { NIL, STRING } from "./types.js";

/** Routines that the runtime calls if the program has them, besides those that replace a library function. */
const HOOKS = ["ERRORSYS", "HELP"];

function isReachedUnseen({ declaration, owner, message }: MemberInfo, program: Program): boolean {
  if (hasForeignKin(owner) || program.traits.has("sends")) return true;
  if (
    declaration.kind === "method" &&
    (declaration.operator !== undefined || declaration.role === "errorHandler")
  )
    return true;
  // FOR EACH sends these.
  if (message.startsWith("__ENUM")) return true;
  const name = message === "INIT" ? "NEW" : message.replace(/^_/, "");
  // StartThread() takes an object and the name of its method.
  if (program.traits.has("calls") && program.nameWords.has(name)) return true;
  return program.traits.has("macros") && (program.sentWords.has(name) || program.sentWords.has(message));
}

function exposeCallable(callable: Callable, state: Inference, reporter: Reporter): void {
  const { program, typing, solver } = state;
  const { kind, member, parameters, declaration } = callable;
  const name = callable.name.toUpperCase();
  const result = typing.slotOf(callable);
  const byName = kind === "routine" && isCalledByName(callable, program);
  const unseen = member
    ? isReachedUnseen(member, program)
    : byName ||
      (kind === "routine" &&
        declaration!.linkage === "public" &&
        (HOOKS.includes(name) || libraryFunction(name) !== undefined));
  if (byName && parameters.length > 0 && program.dialect !== "lianja")
    reporter.report("called-by-name", callable.at, callable.name);
  if (unseen) state.escaping.push(result);
  // A caller that is out of sight may print the result.
  result.observed ||=
    unseen ||
    callable.callers.length === 0 ||
    (declaration?.linkage === "public" && program.traits.has("macros"));
  parameters.forEach((parameter, index) => {
    const slot = typing.slotOf(parameter);
    if (unseen) state.expose(slot);
    // A message that is sent by name brings its numbers as they are.
    if (member || callable.countsArguments) slot.observed = true;
    if (index >= sharedParameters(callable)) solver.flow(slot, NIL);
    if (callable === program.entry || declaration?.linkage === "init")
      solver.flow(slot, solver.join(STRING, NIL));
    if (declaration?.linkage === "exit") solver.flow(slot, NIL);
  });
}

/** `SUM&n := …` may assign to any variable whose name starts with SUM. */
function patternOf(source: Expression): string {
  if (source.kind === "list") return patternOf(source.items.at(-1)!);
  if (source.kind === "binary") return patternOf(source.left) + patternOf(source.right);
  return source.kind === "string" && /^\w*$/.test(source.value) ? source.value.toUpperCase() : ".*";
}

function exposeMemvars(state: Inference, reporter: Reporter): void {
  const { program, typing, solver } = state;
  const { traits, nameWords, assignedWords } = program;
  const patterns = program.macroTargets
    .map(({ source }) => patternOf(source))
    .filter((pattern) => /\w/.test(pattern));
  const matches = new RegExp(`^(?:${patterns.join("|")})$`);
  const released = program.invocations.filter(({ library }) => library?.traits.includes("releases"));
  const releasedNames = new Set(
    released.flatMap(({ args }) =>
      args.flatMap((arg) => (arg.kind === "string" ? arg.value.toUpperCase() : [])),
    ),
  );
  const releasers = new Set(
    released.filter(({ library }) => library!.traits.includes("privates")).map(({ caller }) => caller.root),
  );
  for (const [name, variable] of program.memvars) {
    const slot = typing.slotOf(variable);
    const named = nameWords.has(name) || nameWords.has(name.replace(/\d+$/, "")) || matches.test(name);
    if (
      name === "GETLIST" ||
      program.dialect === "lianja" ||
      (traits.has("assigns") && named) ||
      (traits.has("macros") && assignedWords.has(name))
    ) {
      state.expose(slot);
      if (name !== "GETLIST" && program.dialect !== "lianja")
        reporter.report("set-by-macro", variable.id.at, variable.name);
    }
    // An index key or a filter is a macro too, and a literal one names its variables.
    slot.observed ||= traits.has("macros") || program.words.has(name);
    if (traits.has("assigns")) solver.reformat(slot);
    // A read checks an array but not its elements, and a macro may change those.
    state.escaping.push(slot);
    if (
      releasedNames.has(name) ||
      program.memvarUses
        .get(variable)!
        .some(({ callable, use }) => use !== "value" && releasers.has(callable.root))
    )
      solver.flow(slot, NIL);
  }
}

export function exposeProgram(state: Inference, reporter: Reporter): void {
  const { program, typing } = state;
  for (const callable of program.callables)
    if (callable.kind !== "block") exposeCallable(callable, state, reporter);
  for (const callable of program.missing.values())
    for (const parameter of callable.parameters) typing.slotOf(parameter).observed = true;
  for (const member of [...program.membersByMessage.values()].flat()) {
    if (member.method) continue;
    typing.slotOf(member).observed = true;
    if (isReachedUnseen(member, program)) state.expose(typing.slotOf(member));
  }
  exposeMemvars(state, reporter);
}
