import type {
  Aliased,
  CodeBlock,
  Constant,
  Expression,
  Identifier,
  Macro,
  Name,
} from "../../syntax/expression.js";
import type { Statement } from "../../syntax/statement.js";
import { aliasKind, childrenOf } from "../../syntax/walk.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { CallBinder } from "./bind-calls.js";
import type { Linker } from "./link.js";
import { type Binding, Callable, constantKey, type Program, type Use, Variable } from "./model.js";
import { noteWords } from "./literal-words.js";
import { Scope } from "./scope.js";

/** Binds the names in expressions, and records what each does. */
export abstract class ExpressionBinder {
  /** The code blocks around the expression in hand, the outermost first. */
  readonly #blocks: CodeBlock[] = [];
  readonly #calls: CallBinder;
  /** Each assignment to a PRIVATE or PUBLIC, with the routine or code block that makes it. */
  readonly created: [Variable, Callable][] = [];

  constructor(
    readonly program: Program,
    readonly linker: Linker,
    readonly reporter: Reporter,
  ) {
    this.#calls = new CallBinder(program, linker, this);
  }

  abstract body(statements: readonly Statement[], scope: Scope): void;

  declare(kind: Variable["kind"], id: Identifier, scope: Scope): Variable {
    const variable = new Variable(kind, id, scope.callable.unit, scope.callable);
    variable.clashes = scope.declares(id.name);
    if (variable.clashes) this.reporter.report("duplicate-variable", id.at, id.name);
    const binding: Binding = { kind: "variable", variable, explicit: true };
    scope.declare(id.name, binding);
    this.program.bindings.set(id, binding);
    return variable;
  }

  memvar(id: Identifier, { callable }: Scope): Variable {
    const key = id.name.toUpperCase();
    let variable = this.program.memvars.get(key);
    if (!variable) {
      this.program.memvars.set(
        key,
        (variable = new Variable("memvar", { name: id.name, at: id.at }, callable.unit)),
      );
      this.program.memvarUses.set(variable, []);
    }
    return variable;
  }

  /** Records that a node means a variable, and how it uses it. */
  bind(node: Expression | Identifier, binding: Binding, scope: Scope, use: Use): void {
    this.program.bindings.set(node, binding);
    if (binding.kind !== "variable") return;
    const { variable } = binding;
    if (use === "write" || use === "update") variable.writes++;
    if (use !== "write" && use !== "declare" && use !== "initialize") variable.reads++;
    if (variable.owner && variable.owner !== scope.callable) variable.captured = true;
    if (variable.kind === "memvar")
      this.program.memvarUses.get(variable)!.push({ node, use, callable: scope.callable });
  }

  usesMacros({ callable }: Scope): void {
    this.program.traits.add("macros");
    callable.root.usesMacros = callable.root.createsPrivates = true;
  }

  expression(node: Expression, scope: Scope, use: Use = "value"): void {
    switch (node.kind) {
      case "string":
        return this.#text(node.value, scope);
      case "array":
        if (node.items.length === 4) this.program.quadruples.push(node);
        if (this.program.dialect === "xharbour")
          for (const item of node.items)
            if (item.kind === "reference") this.program.itemReferences.push(item);
        break;
      case "constant":
        this.#constant(node, scope);
        break;
      case "name":
        return this.#name(node, scope, use);
      case "aliased":
        return this.#aliased(node, scope, use);
      case "macro":
        return this.macro(node, scope, use);
      case "block":
        return this.#block(node, scope);
      case "call":
        return this.#calls.call(node, scope);
      case "runtimeCall":
        return this.#calls.runtimeCall(node, scope);
      case "macroCall":
        this.program.traits.add("calls");
        this.#calls.invoke({ node, args: node.args, callees: [], dynamic: true }, scope);
        break;
      case "functionPointer": {
        const target = this.linker.target(node.name, scope.callable.unit, node.at);
        this.program.targets.set(node, target);
        if (target.kind === "routine") target.callable.pointedTo = true;
        return;
      }
      case "send":
        return this.#calls.send(node, scope, use);
      case "index": {
        this.expression(node.container, scope);
        this.expression(node.index, scope);
        const container =
          (use === "write" || use === "update") &&
          this.program.dialect === "xharbour" &&
          this.program.variableOf(node.container);
        if (container && container.kind !== "element" && !/^_?[ah][A-Z_]/.test(container.name))
          container.indexAssigned = true;
        return;
      }
      case "assign":
        this.expression(node.value, scope);
        this.#noteAssignment(node.target, use);
        return this.expression(node.target, scope, node.operator ? "update" : "write");
      case "step":
        this.#noteAssignment(node.target, use);
        return this.expression(node.target, scope, "update");
      case "binary": {
        for (const operand of [node.left, node.right]) this.expression(operand, scope);
        const tested = node.right.kind === "nil" ? this.program.variableOf(node.left) : undefined;
        if (tested) tested.testedForNil = true;
        return;
      }
      case "reference":
        return this.expression(node.target, scope, "pass");
      case "rest":
        if (!scope.callable.variadic)
          this.reporter.report("syntax-error", node.at, "`...` needs `...` among the parameters");
        return;
      case "list":
        return this.#series(node.items, scope, use);
    }
    for (const child of childrenOf(node)) this.expression(child, scope);
  }

  macro(node: Macro, scope: Scope, use: Use): void {
    this.usesMacros(scope);
    if (use !== "value" && use !== "discard") {
      this.program.traits.add("assigns");
      this.program.macroTargets.push(node);
    }
    this.expression(node.source, scope);
    const block = this.#blocks.at(0);
    if (!node.bare || !block || block.statements) return;
    const names = (part: Expression): Name[] =>
      part.kind === "name" ? [part] : childrenOf(part).flatMap(names);
    const early = names(node.source).filter((name) => {
      const variable = this.program.variableOf(name);
      return variable !== undefined && variable.owner?.kind !== "block";
    });
    if (early.length > 0)
      this.program.earlyMacros.set(block, [...(this.program.earlyMacros.get(block) ?? []), ...early]);
  }

  /** Expressions in a row, of which the last is the result. */
  #series(items: readonly Expression[], scope: Scope, use: Use): void {
    items.forEach((item, i) => {
      if (item.kind === "macro") this.program.seriesMacros.add(item);
      this.expression(item, scope, i < items.length - 1 ? "discard" : use);
    });
  }

  #constant(node: Constant, { callable }: Scope): void {
    const { constants, constantUnits } = this.program;
    const key = constantKey(node);
    if (!constants.has(key)) constants.set(key, node);
    const units = constantUnits.get(key) ?? [];
    if (units.at(-1) !== callable.unit) units.push(callable.unit);
    constantUnits.set(key, units);
  }

  #noteAssignment(target: Expression, use: Use): void {
    if (use !== "discard" && target.kind === "send" && typeof target.message === "string") {
      this.program.assignmentValues.add(target.message.toUpperCase());
    }
  }

  #text(text: string, scope: Scope): void {
    noteWords(text, this.program);
    if (scope.insideWith && /(^|[^\w)\]:]):\w|HB_QWITH/i.test(text)) this.program.traits.add("dynamicWith");
  }

  #name(node: Name, scope: Scope, use: Use): void {
    const key = node.name.toUpperCase();
    const { root } = scope.callable;
    let binding = scope.find(key);
    if (!binding && root.kind === "method" && (key === "SELF" || key === "SUPER"))
      binding = { kind: key === "SELF" ? "self" : "super" };
    if (binding?.kind === "self" && (use === "write" || use === "update"))
      root.self ??= new Variable("local", { name: "self", at: node.at }, root.unit, root);
    binding ??= { kind: "variable", variable: this.memvar(node, scope), explicit: false };
    this.bind(node, binding, scope, use);
    this.#noteCreation(binding, scope, use);
  }

  /** Assigning to a name that does not exist creates a PRIVATE, which ends with its routine or code block. */
  #noteCreation(binding: Binding, { callable }: Scope, use: Use): void {
    if (use === "write" && binding.kind === "variable" && binding.variable.kind === "memvar")
      this.created.push([binding.variable, callable]);
  }

  #aliased(node: Aliased, scope: Scope, use: Use): void {
    const { alias, target } = node;
    const kind = aliasKind(alias);
    if (kind === "computed") this.expression(alias, scope);
    if (target.kind === "macro") return this.macro(target, scope, kind === "memvar" ? use : "value");
    if (target.kind !== "name") return this.expression(target, scope);
    if (kind === "computed") return;
    const binding: Binding =
      kind === "memvar"
        ? { kind: "variable", variable: this.memvar(target, scope), explicit: true }
        : { kind: "field", name: target.name, alias: kind === "table" ? (alias as Name).name : undefined };
    this.bind(node, binding, scope, use);
    this.#noteCreation(binding, scope, use);
  }

  #block(node: CodeBlock, outer: Scope): void {
    const callable = new Callable(
      "block",
      outer.callable.name,
      node.at,
      outer.callable.unit,
      node.statements ?? [],
      undefined,
      outer.callable,
    );
    const scope = new Scope(callable, outer);
    callable.variadic = node.variadic;
    callable.returnsValue = !node.statements;
    callable.parameters = node.parameters.map((id) => this.declare("parameter", id, scope));
    this.program.blocks.set(node, callable);
    this.program.callables.push(callable);
    callable.root.blocks.push(callable);
    this.#blocks.push(node);
    this.#series(node.expressions, scope, "value");
    this.body(callable.body, scope);
    this.#blocks.pop();
  }
}
