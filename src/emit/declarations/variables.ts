import type { Expression, Identifier } from "../../syntax/expression.js";
import type { Declaration, Declarator, Statement } from "../../syntax/statement.js";
import { someExpression } from "../../syntax/walk.js";
import { is, isAny, Kind, may } from "../../transpile/infer/types.js";
import type { Variable } from "../../transpile/resolve/model.js";
import { type Code, Level, within } from "../code.js";
import type { Context } from "../context.js";
import { expression } from "../expressions/expression.js";
import { entryOf } from "../names.js";
import { propertyCase } from "../spelling.js";
import { quoted } from "../text.js";
import { declaredType, into } from "../types.js";
import { parameterName } from "./signatures.js";

/** Whether xHarbour's FOR EACH leaves a variable NIL, and something reads it. */
export function isResetByLoop({ resetByLoop, reads }: Variable): boolean {
  return resetByLoop && reads > 0;
}

function isReassigned(variable: Variable, context: Context, firstAssignments: number): boolean {
  const changesText = variable.indexAssigned && may(context.typing.slotOf(variable).type, Kind.STRING);
  return variable.writes > firstAssignments || changesText || isResetByLoop(variable);
}

/** Whether a variable is a `const` that `tsc` may know as a literal. */
export function isConstant(variable: Variable, context: Context): boolean {
  if (variable.cell || variable.kind === "parameter") return false;
  return context.literals.has(variable) || (variable.kind === "element" && variable.writes === 0);
}

/** A declaration, without its semicolon. `assignments` is 1 where it stands for the variable's first assignment. */
export function declaration(
  variable: Variable,
  value: Code | undefined,
  context: Context,
  assignments = 0,
): string {
  const slot = context.typing.slotOf(variable);
  const [name, type] = [context.variableName(variable), declaredType(slot, context)];
  const initial = value && into(value, slot, context);
  const text = initial && within(initial, Level.ASSIGN);
  if (variable.perThread)
    return `const ${name} = ${context.names.runtime("threadStatic")}<${type}>(() => ${text ?? "undefined"})`;
  if (variable.cell)
    return `const ${name} = ${context.names.runtime("ref")}<${type}>(${text ?? "undefined"})`;
  if (!initial) return `let ${name}: ${type}`;
  const keyword = isReassigned(variable, context, assignments) ? "let" : "const";
  // In a loop, a type left to `tsc` may depend on itself.
  const isSimple = type === "number" || type === "string" || type === "boolean";
  const isSame = initial.type.kinds === slot.type.kinds && initial.type.info === slot.type.info;
  const isStated =
    isSame &&
    (keyword === "const" || !isAny(slot.type) || initial.level === Level.RELATION) &&
    (/^new [^.]*$/.test(text!) || (initial.level === Level.RELATION && text!.endsWith(` as ${type}`)));
  const isObvious =
    isStated || ((isSimple || is(slot.type, Kind.DATE)) && (initial.literal || context.loopDepth === 0));
  const omitsType =
    isObvious &&
    !(keyword === "let" && context.pinned.has(initial.text)) &&
    initial.level !== Level.CONDITIONAL;
  if (omitsType && keyword === "const" && (initial.literal || context.pinned.has(initial.text)))
    context.literals.add(variable);
  return `${keyword} ${name}${omitsType ? "" : `: ${type}`} = ${text}`;
}

/** Whether a STATIC's first value must wait until every module has loaded. */
export function isDeferred(value: Expression | undefined, { program }: Context): boolean {
  const runsCode = (node: Expression): boolean => {
    const kind = program.targets.get(node)?.kind;
    return (
      kind === "routine" ||
      kind === "class" ||
      node.kind === "macro" ||
      program.variableOf(node)?.kind === "memvar" ||
      program.variableOf(node)?.kind === "global"
    );
  };
  return value !== undefined && value.kind !== "block" && someExpression(value, runsCode);
}

function memvarName(target: Declarator["target"], context: Context): Code | string {
  if ("source" in target) return context.call("macroName", [expression(target.source, context)]);
  return quoted(propertyCase(context.program.variableOf(target)!.name));
}

function memvarDeclarations({ scope, declarators }: Declaration, context: Context): string[] {
  const lines: string[] = [];
  let names: (Code | string)[] = [];
  const flush = (): void => {
    const one = scope === "public" ? "declarePublic" : "declarePrivate";
    if (names.length > 0) lines.push(`${context.call(names.length > 1 ? `${one}s` : one, names).text};`);
    names = [];
  };
  for (const { target, value } of declarators) {
    const variable = context.program.variableOf(target);
    if (variable && variable.kind !== "memvar") {
      flush();
      lines.push(...localDeclaration({ target, value }, context));
    } else if (value) {
      flush();
      const name = memvarName(target, context);
      const initial = variable
        ? into(expression(value, context), context.typing.slotOf(variable), context)
        : expression(value, context);
      lines.push(
        `${context.call(scope === "public" ? "declarePublic" : "declarePrivate", [name, initial]).text};`,
      );
    } else {
      names.push(memvarName(target, context));
    }
  }
  flush();
  return lines;
}

function localDeclaration({ target, value }: Declarator, context: Context): string[] {
  const variable = context.program.variableOf(target)!;
  const unused = !value && variable.reads === 0 && variable.writes === 0;
  if (unused || context.analysis.flow.moved.has(variable)) return [];
  return [`${declaration(variable, value && expression(value, context), context)};`];
}

/** STATICs and GLOBALs are declared at the top level of the module, so they give nothing here. */
export function declarations(node: Declaration, context: Context): string[] {
  if (node.scope === "private" || node.scope === "public") return memvarDeclarations(node, context);
  return node.scope === "local"
    ? node.declarators.flatMap((declarator) => localDeclaration(declarator, context))
    : [];
}

/** PARAMETERS, for the names that stay PRIVATEs. */
export function parameterBindings(node: Statement & { kind: "parameters" }, context: Context): string[] {
  const entry = (id: Identifier, index: number): string | [] => {
    const variable = context.program.variableOf(id)!;
    if (variable.kind !== "memvar") return [];
    return entryOf(propertyCase(variable.name), parameterName(context.callable, index, context));
  };
  const entries = node.names.flatMap(entry);
  return entries.length > 0
    ? [`${context.call("declareParameters", [`{ ${entries.join(", ")} }`]).text};`]
    : [];
}
