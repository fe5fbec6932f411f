import type { Call, Expression, Macro, RuntimeCall, Send } from "../../syntax/expression.js";
import type { MethodMember } from "../../syntax/module.js";
import { type RuntimeExport, runtimeExport } from "../library.js";
import type { Linker } from "./link.js";
import type { Callable, Invocation, Program, Target, Use } from "./model.js";
import type { Scope } from "./scope.js";

/** The messages to a FOR EACH's variable that ask about the loop. */
export const LOOP_MESSAGES: Readonly<Record<string, string>> = {
  __ENUMINDEX: "index",
  __ENUMKEY: "key",
  __ENUMVALUE: "value",
  __ENUMBASE: "base",
  __ENUMISFIRST: "isFirst",
  __ENUMISLAST: "isLast",
};

const COUNTS_ARGUMENTS = ["PCOUNT", "HB_APARAMS", "PVALUE", "HB_PISBYREF"];

/** Binds the expressions that stand inside a call. */
interface Operands {
  expression(node: Expression, scope: Scope): void;
  macro(node: Macro, scope: Scope, use: Use): void;
}

/** Finds what each call, command and message may reach. */
export class CallBinder {
  constructor(
    readonly program: Program,
    readonly linker: Linker,
    readonly operands: Operands,
  ) {}

  invoke({ node, args, callees, library, dynamic }: Omit<Invocation, "caller">, { callable }: Scope): void {
    // Spelled out: copies made by `...` get layouts of their own, which slows every pass over them.
    const whole = { node, caller: callable, args, callees, library, dynamic };
    this.program.invocations.push(whole);
    callable.root.calls.push(whole);
    for (const callee of whole.callees) {
      callee.callers.push(whole);
      callee.shortestCall = Math.min(callee.shortestCall, whole.args.length);
    }
    if (this.program.targets.get(whole.node)?.kind === "class")
      this.program.constructors.set(whole.node, whole.callees);
  }

  #library(node: Expression, args: readonly Expression[], entry: RuntimeExport, scope: Scope): void {
    for (const trait of entry.traits) this.program.traits.add(trait);
    const { root } = scope.callable;
    if (entry.traits.includes("macros")) root.usesMacros = true;
    if (entry.traits.includes("privates")) root.createsPrivates = true;
    this.invoke(
      {
        node,
        args,
        callees: [],
        library: entry,
        dynamic: entry.name === "evalBlock" || entry.traits.includes("calls"),
      },
      scope,
    );
  }

  /** Some functions are translated where the code around them tells their result, and called elsewhere. */
  #placed(node: Call, scope: Scope): Target {
    const inMethod = scope.callable.root.kind === "method";
    if (inMethod && /^super$/i.test(node.name)) return { kind: "intrinsic", name: "SUPER" };
    const target = this.linker.target(node.name, scope.callable.unit, node.at);
    if (target.kind !== "intrinsic") return target;
    if (COUNTS_ARGUMENTS.includes(target.name)) scope.callable.countsArguments = true;
    if (target.name === "HB_PISBYREF" || (target.name === "PVALUE" && node.args.length > 1))
      scope.callable.asksIfByRef = true;
    const loop = target.name === "HB_ENUMINDEX" && scope.loopVariables().at(0);
    if (loop) {
      loop.positioned = true;
      this.program.positions.set(node, loop);
    }
    if (loop === undefined) this.program.traits.add("dynamicIndex");
    if (target.name === "HB_QWITH" && !scope.insideWith) this.program.traits.add("dynamicWith");
    if (target.name === "QSELF" && !inMethod)
      return this.linker.target("hb_currentSelf", scope.callable.unit, node.at);
    return target;
  }

  call(node: Call, scope: Scope): void {
    const target = this.#placed(node, scope);
    this.program.targets.set(node, target);
    for (const arg of node.args) this.operands.expression(arg, scope);
    if (target.kind === "library") this.#library(node, node.args, target.entry, scope);
    if (target.kind === "routine")
      this.invoke({ node, args: node.args, callees: [target.callable], dynamic: false }, scope);
    if (target.kind === "class" && node.args.length > 0) {
      const constructors = target.info.family
        .flatMap(({ members }) => [...members.values()])
        .filter(({ declaration }) => declaration.kind === "method" && declaration.role === "constructor");
      this.invoke(
        {
          node,
          args: node.args,
          callees: [...new Set([...constructors.map(({ method }) => method!), ...this.#methods("NEW")])],
          dynamic: false,
        },
        scope,
      );
    }
  }

  runtimeCall(node: RuntimeCall, scope: Scope): void {
    const entry = runtimeExport(node.name);
    const args = [...node.args];
    for (const arg of node.args) this.operands.expression(arg, scope);
    for (const { key, value } of node.options) {
      // An option that names the undeclared variable of its own name is left to the runtime.
      const named = value.kind === "reference" ? value.target : value;
      const binding =
        named.kind === "name" && named.name.toUpperCase() === key.toUpperCase()
          ? scope.find(key.toUpperCase())
          : null;
      if (binding === undefined || (binding?.kind === "variable" && binding.variable.kind === "memvar"))
        this.program.impliedOptions.add(value);
      // The name of a GET's variable is there for ReadVar(), and is no sign of a macro.
      else if (key !== "name" || value.kind !== "string") this.operands.expression(value, scope);
    }
    if (!entry) {
      const target = this.linker.target(node.name, scope.callable.unit, node.at);
      this.program.targets.set(node, target);
      return this.invoke(
        { node, args, callees: target.kind === "routine" ? [target.callable] : [], dynamic: false },
        scope,
      );
    }
    this.program.targets.set(node, { kind: "library", entry });
    this.#library(node, args, entry, scope);
  }

  /** Every method that a message may reach. `:New()` runs `Init` where a class has no New. */
  #methods(message: string): Callable[] {
    const messages = message === "NEW" ? [message, "INIT"] : [message];
    return messages
      .flatMap((each) => this.program.membersByMessage.get(each) ?? [])
      .flatMap(({ method }) => method ?? []);
  }

  send(node: Send, scope: Scope, use: Use): void {
    const { receiver, message, args = [] } = node;
    if (receiver) this.operands.expression(receiver, scope);
    else if (!scope.insideWith) this.program.traits.add("dynamicWith");
    for (const arg of args) this.operands.expression(arg, scope);
    if (typeof message !== "string") {
      this.program.traits.add("sends");
      this.operands.macro(message, scope, "value");
      return this.invoke({ node, args, callees: [], dynamic: true }, scope);
    }
    const name = message.toUpperCase();
    const variable = receiver && name in LOOP_MESSAGES && this.program.variableOf(receiver);
    const loop =
      variable &&
      scope.loopVariables().find(({ element, outer }) => variable === element || variable === outer);
    if (loop) {
      loop.positioned = true;
      if (use === "write" || use === "update") loop.element.writes++;
      return void this.program.positions.set(node, loop);
    }
    // A message that no CLASS declares may reach a function that was added as a method.
    const mayBeAdded = this.#methods(name).length === 0 && args.some(({ kind }) => kind === "reference");
    if (use !== "write")
      this.invoke(
        {
          node,
          args,
          callees: this.#methods(name),
          dynamic: mayBeAdded || name === "EVAL" || name === "EXEC",
        },
        scope,
      );
    if (use === "value" || use === "discard") return;
    const assigned: Expression[] = [{ kind: "nil", at: node.at }];
    this.invoke(
      {
        node,
        args: assigned,
        callees: [
          ...this.#methods(`_${name}`),
          ...this.#methods(name).filter(
            ({ member }) => (member!.declaration as MethodMember).role !== "access",
          ),
        ],
        dynamic: false,
      },
      scope,
    );
  }
}
