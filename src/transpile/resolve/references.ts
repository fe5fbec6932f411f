import type { Expression, Reference } from "../../syntax/expression.js";
import { parameterAt } from "../library.js";
import { isSpread } from "./arguments.js";
import type { Callable, Invocation, Program, Variable } from "./model.js";

/** Whether something may call a routine or method by a name or pointer that the program holds. */
export function isCalledByName(callable: Callable, program: Program): boolean {
  // A Lianja dictionary, which the sources do not show, may name any routine.
  if (callable.pointedTo || program.dialect === "lianja") return true;
  if (callable.kind === "method" && program.traits.has("sends")) return true;
  const name = callable.name.toUpperCase();
  if (callable.kind === "method") return program.sentWords.has(name);
  return (
    callable.declaration?.linkage !== "static" &&
    (program.calledWords.has(name) || program.nameWords.has(name))
  );
}

/**
 * Decides which variables are `Ref`s. `@name` stays a reference only if that can show: the callee assigns to
 * it, or something else may assign to the variable during the call.
 */
export class ReferenceAnalysis {
  /** Variables that a callee assigns to through a reference. */
  readonly #writtenThrough = new Set<Variable>();
  #changed = false;

  /** With `anyMacro`, every public routine is ready for a macro that passes it references. */
  constructor(
    readonly program: Program,
    readonly anyMacro: boolean,
  ) {}

  run(): void {
    const { invocations, callables, loops } = this.program;
    const passing = invocations.filter(
      ({ args, node }) =>
        args.some(({ kind }) => kind === "reference" || kind === "rest") || node.kind === "runtimeCall",
    );
    for (const [{ sources }] of loops)
      for (const source of sources) if (source.kind === "reference") this.#keep(source, true);
    for (const item of this.program.itemReferences) this.#keep(item, true);
    const dynamic = new Set(
      passing
        .filter((each) => each.dynamic)
        .flatMap(({ args }) => args.flatMap((arg, i) => (arg.kind === "reference" ? i : []))),
    );
    do {
      this.#changed = false;
      for (const invocation of passing) this.#invocation(invocation);
      for (const callable of callables) this.#unseenCallers(callable, dynamic);
    } while (this.#changed);
    for (const variable of this.#writtenThrough) variable.writes++;
    // The variable of a FOR EACH is the element itself, which takes a reference unless the body only reads it.
    for (const [{ descending }, variables] of loops) {
      for (const { element, positioned } of variables) {
        element.cell ||= positioned || descending || variables.length > 1 || element.writes > 0;
      }
    }
  }

  #isWritten(variable: Variable): boolean {
    if (variable.writes > 0 || variable.indexAssigned || this.#writtenThrough.has(variable)) return true;
    if (variable.kind === "memvar")
      return (
        this.program.traits.has("assigns") || this.program.assignedWords.has(variable.name.toUpperCase())
      );
    return variable.memvars.some((memvar) => this.#isWritten(memvar));
  }

  #receive(parameter: Variable): void {
    this.#changed ||= !parameter.receivesRef;
    parameter.receivesRef = parameter.cell = true;
  }

  /** Overriding methods must agree on their parameters. */
  #receiveAt(callee: Callable, index: number): void {
    for (const each of callee.member?.overrides.map(({ method }) => method!) ?? [callee]) {
      if (each.parameters[index]) this.#receive(each.parameters[index]);
      else each.restReceivesRef = true;
    }
  }

  #keep(node: Reference, written: boolean): void {
    const { liveReferences } = this.program;
    const variable = this.program.variableOf(node.target);
    this.#changed ||=
      !liveReferences.has(node) || (written && variable !== undefined && !this.#writtenThrough.has(variable));
    liveReferences.add(node);
    if (variable && variable.kind !== "memvar") variable.cell = true;
    if (variable && written) this.#writtenThrough.add(variable);
  }

  #mayChangeDuringCall({ target }: Reference, args: readonly Expression[]): boolean {
    const variable = this.program.variableOf(target);
    if (!variable || variable.captured || variable.receivesRef) return true;
    if (variable.kind !== "local" && variable.kind !== "parameter") return this.#isWritten(variable);
    return args.some(
      (arg) =>
        arg.kind === "reference" && arg.target !== target && this.program.variableOf(arg.target) === variable,
    );
  }

  #invocation({ node, caller, args, callees, library, dynamic }: Invocation): void {
    if (node.kind === "runtimeCall")
      for (const { value } of node.options) if (value.kind === "reference") this.#keep(value, true);
    const shifted = args.findIndex((arg) => isSpread(arg, this.program));
    args.forEach((arg, index) => {
      if (arg.kind === "rest" && caller.restReceivesRef) {
        for (const callee of callees)
          for (let i = index; i <= callee.parameters.length; i++) this.#receiveAt(callee, i);
      }
      if (
        arg.kind !== "reference" ||
        (arg.implicit && this.program.bindings.get(arg.target)?.kind === "field")
      )
        return;
      if (library) return parameterAt(library, index)?.byRef ? this.#keep(arg, true) : undefined;
      const isWritten = (callee: Callable): boolean => {
        const parameter = callee.parameters.at(index);
        return callee.kind === "missing" || (parameter ? this.#isWritten(parameter) : callee.variadic);
      };
      const unknown =
        dynamic || (shifted >= 0 && shifted < index) || (node.kind === "send" && callees.length === 0);
      const written = unknown || callees.some(isWritten);
      if (
        !written &&
        !this.#mayChangeDuringCall(arg, args) &&
        !callees.some(({ asksIfByRef }) => asksIfByRef)
      )
        return;
      this.#keep(arg, written);
      for (const callee of callees) this.#receiveAt(callee, index);
    });
  }

  #unseenCallers(callable: Callable, dynamic: ReadonlySet<number>): void {
    const { assignedWords, traits } = this.program;
    const named = callable.kind !== "block" && isCalledByName(callable, this.program);
    const inMacro =
      callable.kind !== "block" &&
      traits.has("macros") &&
      (this.anyMacro || assignedWords.has(callable.name.toUpperCase()));
    if (!inMacro && (dynamic.size === 0 || !(named || callable.kind === "block"))) return;
    callable.parameters.forEach((parameter, index) => {
      // Eval() and Do() take what they call as their first argument; `&name()` and `:Eval()` do not.
      if (this.#isWritten(parameter) && (inMacro || dynamic.has(index) || dynamic.has(index + 1)))
        this.#receiveAt(callable, index);
    });
  }
}
