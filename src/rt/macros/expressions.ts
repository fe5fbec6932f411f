import type {
  BinaryOperator,
  CodeBlock,
  Expression,
  NumberLiteral,
  RuntimeCall,
} from "../../syntax/expression.js";
import { foldedInteger } from "../../syntax/number.js";
import { reservedFunction } from "../../syntax/reserved.js";
import { aliasKind } from "../../syntax/walk.js";
import { dateTimeLiteral } from "../control/literals.js";
import { Hash } from "../core/hash.js";
import { int64, num, type Numeric } from "../core/numeric.js";
import { type Argument, deref, type Ref, toRef } from "../core/ref.js";
import type { Block, Value } from "../core/value.js";
import { inArea, inAreaOf } from "../db/api/access.js";
import { hbStrToTs, sToD } from "../lib/dates/index.js";
import { memvarRef } from "../memvars/access.js";
import { send } from "../objects/send.js";
import * as operators from "../operators/index.js";
import { hbFuncPtr } from "../symbols/call.js";
import { invoke, takingReferences } from "../symbols/callable.js";
import { findFunction, runtimeExport, undefinedFunction } from "../symbols/functions.js";
import { mayCreatePrivate, withOwnPrivates } from "./block-privates.js";
import { type BlockScope, type Closure, findParameter, literalName, NO_ARGUMENTS } from "./frames.js";
import { macroCall, macroList, macroSeries } from "./macro.js";
import { compileAlias, compileName, compilePlace, compileReceiver } from "./places.js";

const BINARY: Readonly<Record<BinaryOperator, (left: Value, right: Value) => Value>> = {
  "+": operators.add,
  "-": operators.sub,
  "*": operators.mul,
  "/": operators.div,
  "%": operators.mod,
  "**": operators.pow,
  "=": operators.eq,
  "==": operators.exactEq,
  "!=": operators.ne,
  "<": operators.lt,
  "<=": operators.le,
  ">": operators.gt,
  ">=": operators.ge,
  $: operators.contains,
  LIKE: operators.like,
  HAS: operators.has,
  "&": operators.bitAnd,
  "|": operators.bitOr,
  "^^": operators.bitXor,
  "<<": operators.shiftLeft,
  ">>": operators.shiftRight,
};

/** The upper-case name of the function that a call means. */
export function functionName(written: string): string {
  const name = written.toUpperCase();
  return findFunction(name) ? name : (reservedFunction(name) ?? name);
}

function constant(value: Value): Closure {
  return () => value;
}

function numberOf({ value, decimals, width, integer }: NumberLiteral): Numeric {
  return integer === undefined ? num(value, decimals, width) : int64(integer, width);
}

function compileArgument(node: Expression, scope: BlockScope | undefined): Closure<Argument> {
  if (node.kind !== "reference") return compileExpression(node, scope);
  const { target } = node;
  const isMemvar = target.kind === "name" && !findParameter(scope, target.name.toUpperCase());
  return isMemvar ? () => memvarRef(target.name) : compilePlace(target, scope)!.edit;
}

/** A macro or `...` among the items stands for any number of them. */
function compileList(nodes: readonly Expression[], scope: BlockScope | undefined): Closure<Argument[]> {
  if (!nodes.some(({ kind }) => kind === "rest" || kind === "macro")) {
    const items = nodes.map((node) => compileArgument(node, scope));
    return (frame) => {
      const values = new Array<Argument>(items.length);
      for (let i = 0; i < items.length; i++) values[i] = items[i](frame);
      return values;
    };
  }
  const runs = nodes.map((node): Closure<readonly Argument[]> => {
    if (node.kind === "rest") return (frame) => frame?.rest ?? [];
    const item = compileArgument(node.kind === "macro" ? node.source : node, scope);
    return node.kind === "macro" ? (frame) => macroList(deref(item(frame))) : (frame) => [item(frame)];
  });
  return (frame) => ([] as Argument[]).concat(...runs.map((run) => run(frame)));
}

function compileSequence(nodes: readonly Expression[], scope: BlockScope | undefined): Closure {
  const items = nodes.map((node): Closure => {
    if (node.kind !== "macro") return compileExpression(node, scope);
    const source = compileExpression(node.source, scope);
    return (frame) => macroSeries(source(frame));
  });
  return items.length === 1 ? items[0] : (frame) => items.reduce<Value>((_, item) => item(frame), undefined);
}

function compileBlock(node: CodeBlock, outer: BlockScope | undefined): Closure<Block> {
  const names = node.parameters.map(({ name }) => name.toUpperCase());
  const scope = { names, outer };
  const body = compileSequence(node.expressions, scope);
  const make: Closure<Block> = (frame) =>
    // Set() knows a macro's block by this name.
    takingReferences(function fromMacro(...args) {
      const variables = new Array<Ref>(names.length);
      for (let i = 0; i < names.length; i++) variables[i] = toRef(i < args.length ? args[i] : undefined);
      return body({ variables, rest: node.variadic ? args.slice(names.length) : NO_ARGUMENTS, outer: frame });
    });
  return mayCreatePrivate(node, scope) ? (frame) => withOwnPrivates(make(frame)) : make;
}

/** A call with up to three plain arguments needs no array for them. */
function directCall(callee: Block, args: readonly Closure[]): Closure {
  const [a, b, c] = args;
  if (args.length === 0) return () => callee() as Value;
  if (args.length === 1) return (frame) => callee(a(frame)) as Value;
  if (args.length === 2) return (frame) => callee(a(frame), b(frame)) as Value;
  return (frame) => callee(a(frame), b(frame), c(frame)) as Value;
}

function compileCall(written: string, nodes: readonly Expression[], scope: BlockScope | undefined): Closure {
  const name = functionName(written);
  let callee = findFunction(name);
  if (callee && nodes.length <= 3 && !nodes.some(({ kind }) => ["reference", "rest", "macro"].includes(kind)))
    return directCall(
      callee,
      nodes.map((node) => compileExpression(node, scope)),
    );
  const args = compileList(nodes, scope);
  return (frame) => {
    callee ??= findFunction(name);
    return callee ? invoke(callee, args(frame)) : undefinedFunction(name, args(frame));
  };
}

/** Only the commands that LianjaScript puts together while it runs have these. */
function compileRuntimeCall(node: RuntimeCall, scope: BlockScope | undefined): Closure {
  const callee = runtimeExport(node.name);
  const args = node.args.map((arg) => compileArgument(arg, scope));
  const options = node.options.map(({ key, value }) => [key, compileArgument(value, scope)] as const);
  return (frame) => {
    const values = args.map((arg) => arg(frame));
    if (options.length === 0) return callee(...values);
    return callee(...values, Object.fromEntries(options.map(([key, value]) => [key, value(frame)])));
  };
}

export function compileExpression(node: Expression, scope: BlockScope | undefined): Closure {
  const compile = (part: Expression): Closure => compileExpression(part, scope);
  switch (node.kind) {
    case "nil":
    case "rest":
      return constant(undefined);
    case "runtimeCall":
      return compileRuntimeCall(node, scope);
    case "boolean":
      return constant(node.value);
    case "string":
    case "number": {
      const literal = findParameter(scope, literalName(node.at.column));
      if (literal) return (frame) => literal(frame).value;
      return constant(node.kind === "number" ? numberOf(node) : node.value);
    }
    case "date":
      return constant(sToD(node.text));
    case "timestamp":
      return constant(hbStrToTs(node.text));
    case "dateTime":
      return constant(dateTimeLiteral(...node.parts));
    case "constant":
      return compile(node.value);
    case "reference":
      return compile(node.target);
    case "name":
    case "macro":
    case "index":
      return compilePlace(node, scope)!.read;
    case "array": {
      const items = compileList(node.items, scope);
      return (frame) => items(frame).map(deref);
    }
    case "hash": {
      const pairs = node.pairs.map((pair) => pair.map(compile));
      return (frame) => Hash.of(...pairs.map(([key, value]): [Value, Value] => [key(frame), value(frame)]));
    }
    case "block":
      return compileBlock(node, scope);
    case "list":
      return compileSequence(node.items, scope);
    case "call":
      return compileCall(node.name, node.args, scope);
    case "macroCall": {
      const [name, args] = [compile(node.callee.source), compileList(node.args, scope)];
      return (frame) => macroCall(name(frame), ...args(frame));
    }
    case "functionPointer":
      return () => hbFuncPtr(node.name);
    case "send": {
      const [receiver, message, args] = [
        compileReceiver(node, scope),
        compileName(node.message, scope),
        compileList(node.args ?? [], scope),
      ];
      return (frame) => send(receiver(frame), message(frame), ...args(frame));
    }
    case "aliased": {
      if (node.target.kind !== "list") return compilePlace(node, scope)!.read;
      const [alias, action] = [compileAlias(node.alias, scope), compile(node.target)];
      const enter = node.alias.kind === "list" ? inAreaOf : inArea;
      return aliasKind(node.alias) === "field" ? action : (frame) => enter(alias(frame), () => action(frame));
    }
    case "not":
    case "negate": {
      const [operand, operate] = [compile(node.operand), node.kind === "not" ? operators.not : operators.neg];
      return (frame) => operate(operand(frame));
    }
    case "binary": {
      const folded = foldedInteger(node);
      if (folded !== undefined) return constant(int64(folded));
      const [left, right, operate] = [compile(node.left), compile(node.right), BINARY[node.operator]];
      return (frame) => operate(left(frame), right(frame));
    }
    case "logical": {
      const [left, right] = [compile(node.left), compile(node.right)];
      if (node.operator === "AND") return (frame) => operators.isTrue(left(frame)) && right(frame);
      return (frame) => operators.isTrue(left(frame)) || right(frame);
    }
    case "conditional": {
      const [test, consequent, alternate] = [
        compile(node.test),
        compile(node.consequent),
        compile(node.alternate),
      ];
      return (frame) => (operators.isTrue(test(frame)) ? consequent(frame) : alternate(frame));
    }
    case "assign": {
      const [place, value, operate] = [
        compilePlace(node.target, scope)!,
        compile(node.value),
        node.operator && BINARY[node.operator],
      ];
      return (frame) => {
        const operand = value(frame);
        if (!operate) return (place.write(frame, operand), operand);
        const variable = place.update(frame);
        return (variable.value = operate(variable.value, operand));
      };
    }
    case "step": {
      const [place, operate] = [
        compilePlace(node.target, scope)!,
        node.operator === "+" ? operators.inc : operators.dec,
      ];
      return (frame) => {
        const variable = place.update(frame);
        const before = variable.value;
        const after = (variable.value = operate(before));
        return node.prefix ? after : before;
      };
    }
  }
}
