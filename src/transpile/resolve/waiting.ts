import type { Expression } from "../../syntax/expression.js";
import type { MethodMember } from "../../syntax/module.js";
import { type RuntimeExport, runtimeExport } from "../library.js";
import type { Callable, Invocation, Program } from "./model.js";
import { isCalledByName } from "./references.js";

/** What a program with threads calls instead, so that the others run while one waits. */
const YIELDING: Readonly<Record<string, string>> = { inkey: "threadInkey", hbIdleSleep: "secondsSleep" };
const DYNAMIC: Readonly<Record<string, string>> = { evalBlock: "evalSteps", doCall: "callSteps" };

export const yields = ({ returns }: RuntimeExport): boolean => returns.startsWith("Steps");

const isSync = ({ member }: Callable): boolean =>
  (member?.declaration as MethodMember | undefined)?.sync ?? false;

const mayWait = ({ library }: Invocation): boolean =>
  !library || library.name in YIELDING || library.name in DYNAMIC || yields(library);

/** Finds the routines that become generators: in a program that starts threads, those that can reach a wait. */
export class Waiting {
  readonly generators = new Set<Callable>();
  /** The calls that give `Steps` in place of a value, beyond those of generators and of library functions that always do. */
  readonly replaced = new Map<Expression, RuntimeExport | "send">();

  constructor(readonly program: Program) {
    if (!program.traits.has("threads")) return;
    const candidates = program.invocations.filter(mayWait);
    for (let before = -1; before < this.generators.size;) {
      before = this.generators.size;
      const byValue = [...this.generators].some(
        (callable) => callable.kind === "block" || isCalledByName(callable, program),
      );
      for (const invocation of candidates) if (this.#waits(invocation, byValue)) this.#add(invocation.caller);
    }
  }

  /** Nothing interrupts a routine that never waits, so only a generator needs its lock. */
  isGuarded(callable: Callable): boolean {
    return this.generators.has(callable) && (isSync(callable) || callable.declaration?.critical === true);
  }

  #waits({ node, callees, library, dynamic }: Invocation, byValue: boolean): boolean {
    const substitute = library && (YIELDING[library.name] ?? (byValue ? DYNAMIC[library.name] : undefined));
    const reachesGenerator = callees.some((callee) => this.generators.has(callee));
    if (substitute) this.replaced.set(node, runtimeExport(substitute)!);
    if (node.kind === "send" && (reachesGenerator || (dynamic && byValue))) this.replaced.set(node, "send");
    return reachesGenerator || this.replaced.has(node) || (library !== undefined && yields(library));
  }

  #add(callable: Callable): void {
    if (this.generators.has(callable) || callable.kind === "initializer" || callable.member?.accessor) return;
    this.generators.add(callable);
    const { member } = callable;
    for (const { method } of member?.overrides ?? []) this.#add(method!);
    // While one SYNC method of an object waits, a call of any other must wait too.
    const relatives = isSync(callable)
      ? member!.owner.family.flatMap(({ members }) => [...members.values()])
      : [];
    for (const { method } of relatives) if (method && isSync(method)) this.#add(method);
  }
}
