import type { Expression } from "../../syntax/expression.js";
import type { For, Statement } from "../../syntax/statement.js";
import { childrenOf, partsOf, unwrapped } from "../../syntax/walk.js";
import { NodeTable } from "../trees/node-table.js";
import type { Callable, Program, Variable } from "./model.js";

/** The locals that are known to have been assigned, or tested against NIL; nothing where code cannot be reached. */
type Known = ReadonlySet<Variable> | undefined;

function meet(a: Known, b: Known): Known {
  if (!a || !b || a === b) return a ?? b;
  return new Set([...a].filter((variable) => b.has(variable)));
}

const plus = (known: Known, variable: Variable): Known =>
  !known || known.has(variable) ? known : new Set(known).add(variable);

/** Where a LOCAL without a value can be declared: at its first assignment, or in each FOR that it counts. */
interface Placement {
  home?: { readonly statement: Statement; readonly body: readonly Statement[] };
  outsideHome: boolean;
  outsideLoops: boolean;
}

/**
 * Follows each routine's control flow. It claims no more than TypeScript's own flow analysis does, so that
 * the emitted code needs no assertions.
 */
export class LocalFlow {
  /** Reads that can only see an assigned value, or a parameter that is not NIL. */
  readonly settled = new NodeTable<Expression, true>();
  /** Locals that may be read before any assignment. */
  readonly readUnset = new Set<Variable>();
  /** Routines whose end can be reached. */
  readonly fallsOff = new Set<Callable>();
  /** The statements that declare a LOCAL in its place. */
  readonly declaring = new Set<Statement>();
  /** The locals that they declare. */
  readonly moved = new Set<Variable>();

  readonly #placements = new Map<Variable, Placement>();
  readonly #bodies: (readonly Statement[])[] = [];
  /** What was known where each function around the code in hand was made. */
  readonly #setOutside: Known[] = [];
  readonly #counting: Variable[] = [];
  readonly #counted = new Map<For, Variable>();
  #current!: Callable;

  constructor(readonly program: Program) {
    for (const callable of program.callables) if (callable.kind !== "block") this.#callable(callable, []);
    for (const [variable, { home, outsideHome, outsideLoops }] of this.#placements) {
      if (variable.captured || variable.cell || (outsideLoops && (outsideHome || !home))) continue;
      this.moved.add(variable);
      if (outsideLoops) this.declaring.add(home!.statement);
    }
    for (const [loop, counter] of this.#counted)
      if (this.moved.has(counter) && !this.#placements.get(counter)!.outsideLoops) this.declaring.add(loop);
  }

  #callable(callable: Callable, expressions: readonly Expression[]): void {
    const outer = this.#current;
    this.#current = callable;
    const known = expressions.reduce<Known>((state, each) => this.#expression(each, state), new Set());
    if (this.#body(callable.body, known)) this.fallsOff.add(callable);
    this.#current = outer;
  }

  #local(node: Expression): Variable | undefined {
    const variable = this.program.variableOf(node);
    return variable?.kind === "local" || variable?.kind === "parameter" ? variable : undefined;
  }

  #touch(variable: Variable): void {
    const placement = this.#placements.get(variable);
    if (!placement) return;
    placement.outsideHome ||= !placement.home || !this.#bodies.includes(placement.home.body);
    placement.outsideLoops ||= !this.#counting.includes(variable);
  }

  #expression(node: Expression, known: Known): Known {
    const variable = this.#local(node.kind === "assign" ? node.target : node);
    if (node.kind === "name" && variable) {
      this.#touch(variable);
      if (variable.owner === this.#current && known?.has(variable) && !variable.cell)
        this.settled.set(node, true);
      else if (
        !this.#setOutside.some((set) => !set || set.has(variable)) &&
        (variable.cell || (known && !known.has(variable)))
      )
        this.readUnset.add(variable);
      return known;
    }
    if (node.kind === "assign" && variable && !node.operator) {
      const after = this.#expression(node.value, known);
      if (this.program.mayOverload(node)) this.#expression(node.target, after);
      this.#touch(variable);
      return plus(after, variable);
    }
    if (node.kind === "block") {
      this.#setOutside.push(known);
      this.#callable(this.program.blocks.get(node)!, node.expressions);
      this.#setOutside.pop();
      return known;
    }
    if (node.kind === "logical") return meet(...this.#branches(node, known));
    if (node.kind === "conditional") {
      const [yes, no] = this.#branches(node.test, known);
      return meet(this.#expression(node.consequent, yes), this.#expression(node.alternate, no));
    }
    // An aliased expression becomes a function, and an assignment may evaluate its parts in either order.
    if (node.kind === "aliased" && node.target.kind === "list") {
      this.#setOutside.push(known);
      this.#expression(node.target, known && new Set());
      this.#setOutside.pop();
      return this.#expression(node.alias, known);
    }
    if (node.kind === "assign")
      return childrenOf(node)
        .map((child) => this.#expression(child, known))
        .reduce(meet);
    return childrenOf(node).reduce((state, child) => this.#expression(child, state), known);
  }

  /** What is known where a condition holds, and where it does not. */
  #branches(test: Expression, known: Known): [Known, Known] {
    const node = unwrapped(test);
    if (node.kind === "not") return this.#branches(node.operand, known).reverse() as [Known, Known];
    if (node.kind === "logical") {
      const [yes, no] = this.#branches(node.left, known);
      const [bothYes, bothNo] = this.#branches(node.right, node.operator === "AND" ? yes : no);
      return node.operator === "AND" ? [bothYes, meet(no, bothNo)] : [meet(yes, bothYes), bothNo];
    }
    const after = this.#expression(node, known);
    const tested =
      node.kind === "binary" &&
      node.right.kind === "nil" &&
      ["=", "==", "!="].includes(node.operator) &&
      this.#local(node.left);
    if (!tested) return [after, after];
    return node.operator === "!=" ? [plus(after, tested), after] : [after, plus(after, tested)];
  }

  #body(body: readonly Statement[], known: Known): Known {
    this.#bodies.push(body);
    const after = body.reduce((state, statement) => this.#statement(statement, state), known);
    this.#bodies.pop();
    return after;
  }

  #statement(node: Statement, known: Known): Known {
    const inOrder = (expressions: readonly (Expression | undefined)[], from = known): Known =>
      expressions.reduce((state, each) => (each ? this.#expression(each, state) : state), from);
    switch (node.kind) {
      case "declare":
        return node.declarators.reduce((state, { target, value }) => {
          const after = inOrder(["source" in target ? target : undefined, value], state);
          const variable = this.program.variableOf(target);
          if (variable?.kind !== "local") return after;
          if (!value) this.#placements.set(variable, { outsideHome: false, outsideLoops: false });
          return value ? plus(after, variable) : after;
        }, known);
      case "expression":
        return this.#action(node, node.expression, known);
      case "if": {
        let [result, rest]: Known[] = [undefined, known];
        for (const { expression, body } of node.clauses) {
          const [yes, no] = expression ? this.#branches(expression, rest) : [rest, undefined];
          [result, rest] = [meet(result, this.#body(body, yes)), no];
        }
        return meet(result, rest);
      }
      case "while": {
        const [yes, no] = this.#branches(node.test, known);
        this.#body(node.body, yes);
        const endless = node.test.kind === "boolean" && node.test.value && !exits(node.body);
        return endless ? undefined : meet(yes, no);
      }
      case "for": {
        const counter = this.#local(node.counter);
        const started = inOrder([node.from]);
        if (counter && this.#counting.includes(counter)) this.#placements.delete(counter);
        if (counter) this.#counted.set(node, counter);
        if (counter) this.#counting.push(counter);
        const inside = inOrder([node.counter, node.to], counter ? plus(started, counter) : started);
        inOrder([node.step], inside);
        this.#body(node.body, inside);
        if (counter) this.#counting.pop();
        return inside;
      }
      case "sequence": {
        const before = inOrder([node.handler]);
        const target = node.recover?.expression;
        const variable = target && this.#local(target);
        const done = this.#body(node.body, before);
        if (variable) this.#touch(variable);
        const caught = variable ? plus(before, variable) : inOrder([target], before);
        const recovered = node.recover ? this.#body(node.recover.body, caught) : before;
        if (node.always) this.#body(node.always.body, before);
        return meet(done, recovered);
      }
      case "return":
        inOrder([node.value]);
        return undefined;
      case "exit":
      case "loop":
        return this.program.strays.has(node) ? known : undefined;
      case "with":
        return this.#body(node.body, inOrder([node.subject]));
      default: {
        const { expressions, bodies } = partsOf(node);
        const after = inOrder(node.kind === "forEach" ? node.sources : expressions);
        for (const body of bodies) this.#body(body, after);
        return after;
      }
    }
  }

  #action(statement: Statement, node: Expression, known: Known): Known {
    const variable = node.kind === "assign" && !node.operator ? this.#local(node.target) : undefined;
    const placement = variable && this.#placements.get(variable);
    if (node.kind !== "assign" || !placement || placement.home) return this.#expression(node, known);
    const after = this.#expression(node.value, known);
    placement.home = { statement, body: this.#bodies.at(-1)! };
    this.#touch(variable);
    return plus(after, variable);
  }
}

/** Whether a loop's body has an EXIT of its own. */
function exits(body: readonly Statement[]): boolean {
  return body.some(
    (node) =>
      node.kind === "exit" ||
      (!["while", "for", "forEach", "switch"].includes(node.kind) && partsOf(node).bodies.some(exits)),
  );
}
