import type { Identifier } from "../../syntax/expression.js";
import type { MethodMember } from "../../syntax/module.js";
import type { Announcement, Declaration, ForEach, Statement } from "../../syntax/statement.js";
import { partsOf, someExpression } from "../../syntax/walk.js";
import { ExpressionBinder } from "./bind-expressions.js";
import { Callable, type LoopVariable, type Unit, type Use, Variable } from "./model.js";
import { Scope } from "./scope.js";

/** Binds the names in a program's statements. */
export class Binder extends ExpressionBinder {
  /** The PRIVATEs and PUBLICs that some statement declares. */
  readonly #declared = new Set<Variable>();
  readonly #threadStatics: Variable[] = [];
  /** How many loops, and how many SWITCHes, stand around the statement in hand. */
  #loops = 0;
  #switches = 0;

  bindProgram(): void {
    const methods = this.program.callables.filter(({ kind }) => kind === "method");
    for (const unit of this.program.units)
      this.#unit(
        unit,
        methods.filter((method) => method.unit === unit),
      );
    this.#loosenTypeClasses();
    if (this.program.traits.has("threads"))
      for (const variable of this.#threadStatics) variable.perThread = variable.cell = true;
    // HB_EnumIndex() outside a loop may mean any loop of its callers.
    if (this.program.traits.has("dynamicIndex"))
      for (const [first] of this.program.loops.values()) if (first) first.positioned = true;
    for (const [variable, callable] of this.created)
      if (callable.kind !== "block") this.#declared.add(variable);
    // A block is given a scope of its own only for a name that nothing else would have created.
    for (const [variable, callable] of this.created)
      (this.#declared.has(variable) ? callable.root : callable).createsPrivates = true;
  }

  /** In a class that is associated with a type, `Self` is a basic value: a variable, not a typed `this`. */
  #loosenTypeClasses(): void {
    for (const { library, args } of this.program.invocations) {
      const target = library?.name === "associateClass" ? this.program.targets.get(args[0]) : undefined;
      for (const info of target?.kind === "class" ? target.info.family : []) {
        info.standsForType = true;
        for (const { method } of info.members.values())
          if (method)
            method.self ??= new Variable("local", { name: "self", at: method.at }, info.unit, method);
      }
    }
  }

  #unit(unit: Unit, methods: readonly Callable[]): void {
    const { items, file } = unit.module;
    const initializer = new Callable("initializer", "(_INITSTATICS)", { file, line: 1, column: 1 }, unit, []);
    const scope = new Scope(initializer);
    this.program.initializers.set(unit, initializer);
    this.program.callables.push(initializer);
    for (const item of items)
      if (item.kind !== "routine" && item.kind !== "class") this.#statement(item, scope);
    for (const item of items) {
      if (item.kind === "routine" && item.owner === undefined)
        this.#callable(this.program.routines.get(item)!, scope);
      if (item.kind !== "class") continue;
      for (const member of item.members)
        if (member.kind === "variable" && member.value) this.expression(member.value, scope);
    }
    for (const method of methods) this.#callable(method, scope);
  }

  #callable(callable: Callable, file: Scope): void {
    const scope = new Scope(callable, file);
    const { parameters, variadic } = callable.declaration ?? (callable.member!.declaration as MethodMember);
    callable.variadic = variadic;
    callable.parameters = parameters.map((id) => this.declare("parameter", id, scope));
    this.body(callable.body, scope);
  }

  body(statements: readonly Statement[], scope: Scope): void {
    for (const statement of statements) this.#statement(statement, scope);
  }

  #statement(node: Statement, scope: Scope): void {
    switch (node.kind) {
      case "expression":
        return this.expression(node.expression, scope, "discard");
      case "declare":
        return this.#declaration(node, scope);
      case "announce":
        return this.#announcement(node, scope);
      case "parameters":
        return node.names.forEach((id, index) => this.#parameter(id, index, node.local, scope));
      case "forEach":
        return this.#forEach(node, scope);
      case "for":
        this.expression(node.from, scope);
        this.expression(node.counter, scope, "write");
        for (const limit of [node.to, node.step]) if (limit) this.expression(limit, scope);
        return this.#loopBody(node.body, scope);
      case "while":
        this.expression(node.test, scope);
        return this.#loopBody(node.body, scope);
      case "sequence":
        if (node.handler) this.expression(node.handler, scope);
        if (node.recover?.expression) this.expression(node.recover.expression, scope, "write");
        return partsOf(node).bodies.forEach((body) => this.body(body, scope));
      case "with": {
        this.expression(node.subject, scope);
        const inner = new Scope(scope.callable, scope);
        inner.insideWith = true;
        return this.body(node.body, inner);
      }
      case "return":
        if (node.value && node.value.kind !== "nil") scope.callable.returnsValue = true;
        break;
      case "exit":
      case "loop":
        if (this.#loops + (node.kind === "exit" ? this.#switches : 0) === 0) {
          this.reporter.report("misplaced-statement", node.at, node.kind.toUpperCase());
          this.program.strays.add(node);
        }
        return;
    }
    const { expressions, bodies } = partsOf(node);
    for (const expression of expressions) this.expression(expression, scope);
    if (node.kind === "switch") this.#switches++;
    for (const body of bodies) this.body(body, scope);
    if (node.kind === "switch") this.#switches--;
  }

  #loopBody(body: readonly Statement[], scope: Scope): void {
    this.#loops++;
    this.body(body, scope);
    this.#loops--;
  }

  #declaration({ scope: kind, declarators, perThread }: Declaration, scope: Scope): void {
    for (const { target, value } of declarators) {
      if (value) this.expression(value, scope);
      if (kind === "private") scope.callable.createsPrivates = true;
      if ("source" in target) {
        this.macro(target, scope, "write");
      } else if (kind === "global") {
        scope.declare(
          target.name,
          this.program.bindings.get(target) ?? {
            kind: "variable",
            variable: this.declare("static", target, scope),
            explicit: true,
          },
        );
      } else if (kind === "local" || kind === "static") {
        const variable = this.declare(kind, target, scope);
        if (perThread) this.#threadStatics.push(variable);
      } else {
        this.#declareMemvar(target, scope, value ? "initialize" : "declare");
      }
    }
  }

  #declareMemvar(id: Identifier, scope: Scope, use: Use): Variable {
    const variable = this.memvar(id, scope);
    this.#declared.add(variable);
    this.bind(id, { kind: "variable", variable, explicit: true }, scope, use);
    return variable;
  }

  #announcement({ scope: kind, names, alias }: Announcement, scope: Scope): void {
    for (const id of names) {
      const global = kind === "external" ? this.program.globals.get(id.name.toUpperCase()) : undefined;
      if (kind === "field") scope.declare(id.name, { kind: "field", name: id.name, alias });
      else
        scope.declare(id.name, {
          kind: "variable",
          variable: global ?? this.memvar(id, scope),
          explicit: true,
        });
    }
  }

  /** A routine may have several PARAMETERS statements, each naming its arguments from the first. */
  #parameter(id: Identifier, index: number, local: boolean, scope: Scope): void {
    const { callable } = scope;
    if (local) return void callable.parameters.push(this.declare("parameter", id, scope));
    callable.createsPrivates = true;
    const parameter = (callable.parameters[index] ??= Object.assign(
      new Variable("parameter", id, callable.unit, callable),
      { clashes: true },
    ));
    parameter.memvars.push(this.#declareMemvar(id, scope, "initialize"));
  }

  #forEach(node: ForEach, outerScope: Scope): void {
    const scope = new Scope(outerScope.callable, outerScope);
    for (const source of node.sources) this.expression(source, outerScope);
    const variables = node.variables.map((name): LoopVariable => {
      const id = name.kind === "name" ? name : { name: "item", at: name.at };
      const known = outerScope.find(id.name.toUpperCase());
      if (name.kind === "name" && known?.kind === "variable" && known.variable.kind !== "memvar") {
        const element = this.declare("element", id, scope);
        element.clashes = node.sources.some((source) =>
          someExpression(source, (part) => this.program.variableOf(part) === known.variable),
        );
        // xHarbour leaves the variable NIL after the loop.
        if (this.program.dialect === "xharbour") known.variable.resetByLoop = true;
        return { outer: known.variable, element, positioned: false };
      }
      this.expression(name, outerScope, "write");
      return {
        outer: this.program.variableOf(name),
        element: new Variable("element", id, scope.callable.unit, scope.callable),
        positioned: true,
      };
    });
    scope.loop = variables;
    this.program.loops.set(node, variables);
    this.#loopBody(node.body, scope);
  }
}
