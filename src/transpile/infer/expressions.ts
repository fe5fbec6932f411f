import type {
  ArithmeticOperator,
  Assign,
  Binary,
  CodeBlock,
  Expression,
  Step,
} from "../../syntax/expression.js";
import { foldedInteger } from "../../syntax/number.js";
import { childrenOf, unwrapped } from "../../syntax/walk.js";
import { isSpread } from "../resolve/arguments.js";
import { constantKey } from "../resolve/model.js";
import { arithmeticType, integerType } from "./arithmetic.js";
import { callType, passAway } from "./calls.js";
import { messageType } from "./messages.js";
import { assignTo, demandOf, readPlace, variableSlot } from "./places.js";
import type { Demand } from "./slot.js";
import type { Inference } from "./state.js";
import { visitBody } from "./statements.js";
import {
  ANY,
  BLOCK,
  BOOLEAN,
  DATE,
  FLOAT,
  HASH,
  is,
  Kind,
  may,
  NIL,
  NOTHING,
  numberType,
  NUMERIC,
  POINTER,
  STRING,
  type Type,
  WIDE_BITS,
} from "./types.js";

const ONE = integerType(1n);

/** Evaluates something that goes out of sight. */
export function sink(node: Expression, state: Inference): void {
  state.solver.escape(evaluate(node, true, state));
}

export function condition(node: Expression, state: Inference): void {
  evaluate(node, true, state);
  state.expect(node, BOOLEAN);
}

/** Evaluates a code block, whose parameters take the given types; anything, if none are given. */
export function blockType(node: CodeBlock, state: Inference, parameters?: readonly Type[]): Type {
  const { typing, solver, callable: outer } = state;
  const callable = (state.callable = state.program.blocks.get(node)!);
  callable.parameters.forEach((parameter, index) => {
    const slot = typing.slotOf(parameter);
    slot.observed = true;
    solver.flow(
      slot,
      parameters && !parameter.receivesRef && !callable.countsArguments ? (parameters[index] ?? NIL) : ANY,
    );
  });
  state.expose(typing.slotOf(callable));
  node.expressions.forEach((each, i) =>
    i < node.expressions.length - 1 ? evaluate(each, false, state) : sink(each, state),
  );
  visitBody(callable.body, state);
  state.callable = outer;
  typing.types.set(node, BLOCK);
  return BLOCK;
}

function mayBeCharacter(written: Expression, { program }: Inference): boolean {
  const node = unwrapped(written);
  return program.dialect === "xharbour" && (node.kind !== "string" || node.value.length === 1);
}

/** Operands keep their format where the result takes it from them, and where an error or an overload may show them. */
function operandDemand(
  operator: string,
  operands: readonly Expression[],
  demand: Demand,
  state: Inference,
): Demand {
  const [first, second] = operands.map((operand) => state.typing.of(operand));
  if (
    state.settled &&
    (operator === "+" || operator === "-") &&
    is(first, Kind.DATE) &&
    second &&
    is(second, Kind.NUMBER)
  )
    return false;
  if (!state.settled || !operands.every((operand) => is(state.typing.of(operand), Kind.NUMBER))) return true;
  return operator === "+" || operator === "-" || operator === "*" ? demand : false;
}

function operate(
  operator: ArithmeticOperator,
  nodes: readonly [Expression, Expression],
  left: Type,
  right: Type,
  state: Inference,
): Type {
  if (operator !== "+" && operator !== "-") for (const node of nodes) state.expect(node, NUMERIC);
  else if (is(right, Kind.STRING) || is(left, Kind.STRING))
    for (const node of nodes) state.expect(node, STRING);
  else if ([left, right].some((type) => is(type, Kind.NUMBER) && type.bits === 0))
    for (const node of nodes) state.expect(node, NUMERIC);
  if (state.overloads && (may(left, Kind.OBJECT) || may(right, Kind.OBJECT))) {
    for (const type of [left, right]) state.solver.escape(type);
    return ANY;
  }
  return arithmeticType(operator, left, right, [
    mayBeCharacter(nodes[0], state),
    mayBeCharacter(nodes[1], state),
  ]);
}

function binary(node: Binary, demand: Demand, state: Inference): Type {
  const { operator } = node;
  const folded = foldedInteger(node);
  const operands = [node.left, node.right] as const;
  const inner = folded === undefined ? operandDemand(operator, operands, demand, state) : false;
  const [left, right] = [evaluate(node.left, inner, state), evaluate(node.right, inner, state)];
  if (folded !== undefined) return integerType(folded);
  switch (operator) {
    case "+":
    case "-":
    case "*":
    case "/":
    case "%":
    case "**":
      return operate(operator, operands, left, right, state);
    case "&":
    case "|":
    case "^^":
    case "<<":
    case ">>":
      if (left.kinds === 0 || right.kinds === 0) return NOTHING;
      return is(left, Kind.NUMBER) && is(right, Kind.NUMBER) ? numberType(true, WIDE_BITS) : ANY;
    case "$":
    case "LIKE":
    case "HAS":
      if (is(right, Kind.STRING)) state.expect(node.left, STRING);
      return BOOLEAN;
    default:
      state.expect(node.left, right);
      state.expect(node.right, left);
      if (state.overloads) for (const type of [left, right]) state.solver.escape(type);
      return BOOLEAN;
  }
}

function assignment(node: Assign, demand: Demand, state: Inference): Type {
  const stored = demandOf(node.target, demand, state);
  if (!node.operator) {
    const overloaded =
      state.program.mayOverload(node) &&
      may(state.solver.read(variableSlot(node.target, state)!), Kind.OBJECT);
    if (overloaded) {
      for (const operand of [node.value, node.target]) sink(operand, state);
      return assignTo(node.target, ANY, state);
    }
    const type = evaluate(node.value, stored, state);
    return assignTo(node.target, type, state);
  }
  const inner = operandDemand(node.operator, [node.target, node.value], stored, state);
  const [current, operand] = [evaluate(node.target, inner, state), evaluate(node.value, inner, state)];
  const type = operate(node.operator, [node.target, node.value], current, operand, state);
  if (state.settled) state.typing.demands.set(node, stored);
  assignTo(node.target, type, state);
  return type;
}

function step(node: Step, demand: Demand, state: Inference): Type {
  const stored = demandOf(node.target, demand, state);
  const before = evaluate(node.target, stored, state);
  const after =
    state.overloads && may(before, Kind.OBJECT)
      ? ANY
      : arithmeticType(node.operator, before, ONE, [state.program.dialect === "xharbour", false]);
  state.typing.stepTypes.set(node.target, after);
  assignTo(node.target, after, state);
  return node.prefix ? after : before;
}

function typeOf(node: Expression, demand: Demand, state: Inference): Type {
  const { solver, typing, program } = state;
  switch (node.kind) {
    case "nil":
      return NIL;
    case "boolean":
      return BOOLEAN;
    case "number":
      return node.integer === undefined ? FLOAT : integerType(node.integer, node.width > 0);
    case "string":
      return STRING;
    case "date":
    case "timestamp":
    case "dateTime":
      return DATE;
    case "constant": {
      const slot = typing.slotOf(constantKey(node));
      solver.flow(slot, evaluate(program.constants.get(constantKey(node))!.value, slot, state));
      return state.read(slot, demand);
    }
    case "name":
    case "aliased":
    case "index":
      return readPlace(node, demand, state);
    case "array": {
      const type = solver.arrayAt(node);
      for (const item of node.items)
        solver.flow(
          type.element!,
          isSpread(item, program) || program.liveReferences.has(item)
            ? (passAway(item, state), ANY)
            : evaluate(item, true, state),
        );
      return type;
    }
    case "block":
      return blockType(node, state);
    case "list":
      return node.items
        .map((item, i) => evaluate(item, i === node.items.length - 1 && demand, state))
        .at(-1)!;
    case "call":
    case "runtimeCall":
    case "macroCall":
      return callType(node, demand, state);
    case "functionPointer":
      return program.targets.get(node)?.kind === "routine" ? solver.join(POINTER, NIL) : ANY;
    case "send":
      return messageType(node, demand, state);
    case "not":
      condition(node.operand, state);
      return BOOLEAN;
    case "negate": {
      const operand = evaluate(node.operand, operandDemand("-", [node.operand], demand, state), state);
      state.expect(node.operand, NUMERIC);
      return is(operand, Kind.NUMBER) || operand.kinds === 0 ? operand : ANY;
    }
    case "binary":
      return binary(node, demand, state);
    case "logical":
      condition(node.left, state);
      state.expect(node.right, BOOLEAN);
      return solver.join(BOOLEAN, evaluate(node.right, true, state));
    case "assign":
      return assignment(node, demand, state);
    case "step":
      return step(node, demand, state);
    case "conditional":
      condition(node.test, state);
      return solver.join(evaluate(node.consequent, demand, state), evaluate(node.alternate, demand, state));
    case "reference":
      return evaluate(node.target, demand, state);
    case "macro":
    case "hash":
    case "rest":
      for (const child of childrenOf(node)) sink(child, state);
      if (node.kind === "macro") state.expect(node.source, STRING);
      return node.kind === "hash" ? HASH : ANY;
  }
}

/** Works out what an expression may give, and lets that flow wherever the expression stores it. */
export function evaluate(node: Expression, demand: Demand, state: Inference): Type {
  const type = typeOf(node, demand, state);
  state.typing.types.set(node, type);
  if (state.settled && type.formatted && demand !== true && node.kind !== "assign")
    state.typing.demands.set(node, demand);
  return type;
}
