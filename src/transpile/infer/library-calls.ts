import type { Call, Expression, RuntimeCall } from "../../syntax/expression.js";
import { foldedInteger } from "../../syntax/number.js";
import { parameterAt, type RuntimeExport, twinOf } from "../library.js";
import { isSpread, mayBeSpared } from "../resolve/arguments.js";
import { arrayFunctionType } from "./array-functions.js";
import { passAway } from "./calls.js";
import { evaluate, sink } from "./expressions.js";
import { declaredResult, neededAt, neededBy } from "./library.js";
import { assignTo, variableSlot } from "./places.js";
import type { Demand } from "./slot.js";
import type { Inference } from "./state.js";
import {
  ANY,
  ARRAY,
  DATE,
  FLOAT,
  is,
  isAny,
  isWide,
  Kind,
  NOTHING,
  numberType,
  SAFE_DIGITS,
  type Type,
  typeWith,
  WIDE_BITS,
  withFormat,
  withoutNil,
} from "./types.js";

/** Functions that look at a value and neither keep it nor show its format. */
const INSPECTS = /^(len|empty|valType|hbIs[A-Z]\w*)$/;
const TESTS_TYPE = /^(valType|hbIs[A-Z]\w*)$/;
/** Functions that show an array as text. */
const PRINTS = /^(qOut|qqOut|outStd|outErr)$/;

/** What Int() is taken to give from a floating-point number. */
const INT_BITS = 31;

/** A GET changes its variable's value and a number's format, but never the type. */
function edit(reference: Expression & { kind: "reference" }, state: Inference): void {
  sink(reference, state);
  const { target } = reference;
  const slot =
    variableSlot(target, state) ??
    (target.kind === "index" ? state.typing.types.get(target.container)?.element : undefined);
  if (slot) state.solver.reformat(slot.root);
  else if (target.kind === "send")
    assignTo(
      target,
      state.solver.join(
        state.typing.types.get(target)!,
        is(state.typing.of(target), Kind.NUMBER) ? FLOAT : NOTHING,
      ),
      state,
    );
}

/** Whether the other arguments state the format, so that the number's own does not show. */
function statesFormat(
  { name }: RuntimeExport,
  [, second, third]: readonly Expression[],
  { typing }: Inference,
): boolean {
  if (name === "transform")
    return (
      second?.kind === "string" && /^(@\S+ )?[^@]*[9#]/.test(second.value) && !/^@\S*$/.test(second.value)
    );
  const isNumber = (node: Expression | undefined): boolean =>
    node !== undefined && is(typing.of(node), Kind.NUMBER);
  return (
    (name === "str" || name === "strZero") &&
    isNumber(second) &&
    (third === undefined || isNumber(third)) &&
    foldedInteger(second) !== 0n
  );
}

function argumentDemand(
  entry: RuntimeExport,
  args: readonly Expression[],
  index: number,
  demand: Demand,
  state: Inference,
): Demand {
  if (!state.settled || !is(state.typing.of(args[index]), Kind.NUMBER)) return true;
  // A call that is bound to fail shows its arguments in the error.
  const fails = args.some((arg, i) => (neededAt(entry, i).kinds & state.typing.of(arg).kinds) === 0);
  if (fails) return true;
  if (neededBy(parameterAt(entry, index)?.type ?? "") === "number" || INSPECTS.test(entry.name)) return false;
  if (index === 0 && statesFormat(entry, args, state)) return false;
  return twinOf(entry) && args.every((arg) => is(state.typing.of(arg), Kind.NUMBER)) ? demand : true;
}

function passArgument(
  entry: RuntimeExport,
  node: Call | RuntimeCall,
  index: number,
  demand: Demand,
  state: Inference,
): void {
  const arg = node.args[index];
  const annotation = parameterAt(entry, index)?.type ?? "";
  const needed = neededAt(entry, index);
  if (arg.kind === "reference" && state.program.liveReferences.has(arg)) {
    if (node.kind === "runtimeCall" && /^get/.test(entry.name)) return edit(arg, state);
    if (!annotation.startsWith("Out<") || isAny(needed)) return passAway(arg, state);
    sink(arg, state);
    return void assignTo(arg.target, needed, state);
  }
  const type = evaluate(arg, argumentDemand(entry, node.args, index, demand, state), state);
  const subject = TESTS_TYPE.test(entry.name) ? state.subjectOf(arg) : undefined;
  if (subject) state.evidence.doubt(subject);
  // Only the first argument is sure to be checked; others of a wrong type are often ignored.
  if (index === 0 && !parameterAt(entry, 0)?.optional) state.expect(arg, needed);
  if (!INSPECTS.test(entry.name) && !PRINTS.test(entry.name)) state.solver.escape(type);
}

/** Whether Val() is given too few characters for an integer that a double would round. */
function isShortText(node: Expression | undefined, { program }: Inference): boolean {
  const target = node && program.targets.get(node);
  if (node?.kind !== "call" || target?.kind !== "library")
    return node?.kind === "string" && node.value.length <= SAFE_DIGITS;
  const length = { subStr: node.args[2], left: node.args[1], right: node.args[1] }[target.entry.name];
  return length !== undefined && (foldedInteger(length) ?? Infinity) <= SAFE_DIGITS;
}

/** Numeric functions, whose result follows their arguments more closely than a signature can say. */
function numericType(
  { name }: RuntimeExport,
  args: readonly Expression[],
  state: Inference,
): Type | undefined {
  const types = args.map((arg) => state.typing.types.get(arg)!);
  const [first] = types;
  if (name === "val") return numberType(true, isShortText(args[0], state) ? INT_BITS - 8 : WIDE_BITS);
  if (!["int", "round", "abs", "max", "min"].includes(name) || !first) return undefined;
  if (types.some(({ kinds }) => kinds === 0)) return NOTHING;
  if (
    name !== "abs" &&
    name.startsWith("m") &&
    types.length === 2 &&
    types.every((type) => is(type, Kind.DATE))
  )
    return DATE;
  if (!types.every((type) => is(type, Kind.NUMBER)))
    return name === "int" || name === "round" || name === "abs" ? numberType(true, WIDE_BITS) : undefined;
  // Int() drops the decimals and keeps the width, which a field has and the result of an operator has not.
  const keepsWidth = first.formatted && args[0].kind !== "binary";
  if (name === "int") return first.bits === 0 ? numberType(keepsWidth, INT_BITS - 8) : first;
  if (name === "round")
    return isWide(first) || !args[1] || (foldedInteger(args[1]) ?? 0n) <= 0n ? withFormat(first) : FLOAT;
  return name === "abs" || types.length === 2 ? types.reduce((a, b) => state.solver.join(a, b)) : undefined;
}

export function libraryType(
  entry: RuntimeExport,
  node: Call | RuntimeCall,
  demand: Demand,
  state: Inference,
): Type {
  const { program } = state;
  const { args } = node;
  const isWhole = !args.some((arg) => isSpread(arg, program));
  const special = isWhole ? arrayFunctionType(entry.name, args, state) : undefined;
  if (special) return special;
  if (entry.name === "hbDefault" && args.length === 2 && args[0].kind === "reference") {
    sink(args[0], state);
    assignTo(args[0].target, evaluate(args[1], true, state), state);
    return declaredResult(entry);
  }
  args.forEach((_, index) => passArgument(entry, node, index, demand, state));
  for (const { key, value } of node.kind === "runtimeCall" ? node.options : []) {
    if (program.impliedOptions.has(value)) continue;
    if (value.kind === "reference" && key !== "getList") passAway(value, state);
    else sink(value, state);
    if (value.kind === "reference" && key === "getList") assignTo(value.target, ARRAY, state);
  }
  if (mayBeSpared(entry, args, program)) return ANY;
  // A call that is bound to fail gives whatever the error block likes.
  const first =
    isWhole && args.length > 0 && node.kind === "call"
      ? withoutNil(state.typing.types.get(args[0])!)
      : NOTHING;
  if (first.kinds !== 0 && (first.kinds & neededAt(entry, 0).kinds) === 0 && entry.returns !== "void")
    return ANY;
  const declared = declaredResult(entry);
  // A formatted number of unknown origin may be a 64-bit integer, unless a twin gives it as a double.
  const mayBeWide = declared.formatted && !isAny(declared) && !twinOf(entry) && entry.name.startsWith("hb");
  return (
    (isWhole ? numericType(entry, args, state) : undefined) ??
    (mayBeWide ? typeWith(declared.kinds, true, WIDE_BITS) : declared)
  );
}
