import {
  type ClassDeclarationStructure,
  type OptionalKind,
  type PropertyDeclarationStructure,
  Scope,
  StructureKind,
} from "ts-morph";
import type { Expression } from "../../syntax/expression.js";
import type { MethodMember, VariableMember } from "../../syntax/module.js";
import { someExpression } from "../../syntax/walk.js";
import { initialValueOf } from "../../transpile/infer/members.js";
import { hasForeignKin } from "../../transpile/resolve/classes.js";
import type { ClassInfo, MemberInfo, Parent } from "../../transpile/resolve/model.js";
import { Level, within } from "../code.js";
import type { Context } from "../context.js";
import { targetCall } from "../expressions/calls.js";
import { expression } from "../expressions/expression.js";
import { quoted } from "../text.js";
import { declaredType, into } from "../types.js";
import { classTraits } from "./class-traits.js";
import { bodyOf, commentsOf, inCallable, procedureName } from "./routines.js";
import { parametersOf, returnType } from "./signatures.js";

function parentText(parent: Parent, context: Context): string {
  if (parent.kind === "class") return context.names.of(context.layout.homeOf(parent.info));
  const { target, id } = parent;
  if (target.kind === "library" && target.entry.members)
    return context.call("untyped", [context.names.runtime(target.entry.name)]).text;
  const object = targetCall(target, { kind: "call", at: id.at, name: id.name, args: [] }, context);
  return context.call("classOf", [object.isVoid ? `void ${object.text}` : object]).text;
}

function heritage(info: ClassInfo, context: Context): string {
  const [first, ...others] = info.parents;
  if (!first) return context.names.runtime("XObject");
  const parents = info.parents.map((parent) => parentText(parent, context));
  const isReady =
    first.kind === "class" ? context.layout.loadsBefore(first.info, info) : first.target.kind === "library";
  return isReady && others.length === 0
    ? parents[0]
    : context.call("inherit", [`() => [${parents.join(", ")}]`]).text;
}

/** TypeScript's own modifier, where every class of the family agrees with it. */
function scopeOf({ declaration, overrides, owner }: MemberInfo): Scope | undefined {
  const agreed = overrides.every((each) => each.declaration.visibility === declaration.visibility);
  const isStatic = declaration.kind === "variable" && declaration.storage !== "instance";
  if (!agreed || isStatic || hasForeignKin(owner) || owner.family.some(({ parents }) => parents.length > 1))
    return undefined;
  if (declaration.kind === "method" && (declaration.role === "access" || declaration.role === "assign"))
    return undefined;
  return { exported: undefined, protected: Scope.Protected, hidden: Scope.Private }[declaration.visibility];
}

const isComputed = (node: Expression): boolean =>
  ["call", "name", "macro", "aliased", "send"].includes(node.kind);

function property(
  member: MemberInfo,
  declaration: VariableMember,
  context: Context,
): OptionalKind<PropertyDeclarationStructure> {
  const slot = context.typing.slotOf(member);
  const name = context.layout.keyOf(member);
  const mark = context.mark(member.id.at, member.owner.name.toUpperCase());
  const node = initialValueOf(member, context.program);
  const value = into(expression(node, context), slot, context);
  const isStatic = declaration.storage !== "instance";
  const type = declaredType(slot, context);
  const owner = (): string => context.names.of(context.layout.homeOf(member.owner));
  // xBase works out an INIT once, and gives each object a copy.
  const once = !isStatic && node.kind !== "block" && someExpression(node, isComputed);
  return {
    ...(member.id === declaration.names[0] ? commentsOf(declaration.trivia) : {}),
    name: mark + name,
    isStatic,
    scope: scopeOf(member),
    type:
      ["number", "string", "boolean"].includes(type) && value.literal && !once && node.kind !== "constant"
        ? undefined
        : type,
    initializer: once
      ? context.call("initialValue", [owner(), quoted(name), `() => ${within(value, Level.ASSIGN)}`]).text
      : within(value, Level.ASSIGN),
  };
}

export function classDeclaration(info: ClassInfo, context: Context): ClassDeclarationStructure {
  const name =
    context.mark(info.declaration.at, info.name.toUpperCase()) +
    context.names.of(context.layout.homeOf(info));
  const structure = {
    kind: StructureKind.Class as const,
    ...commentsOf(info.declaration.trivia),
    isExported: true,
    name,
    extends: heritage(info, context),
    ctors: info.declaration.members.some((each) => each.kind === "method" && each.role === "destructor")
      ? [{ statements: ["super();", `${context.call("destroyAtExit", ["this"]).text};`] }]
      : [],
    properties: [] as OptionalKind<PropertyDeclarationStructure>[],
    methods: [] as NonNullable<ClassDeclarationStructure["methods"]>,
    getAccessors: [] as NonNullable<ClassDeclarationStructure["getAccessors"]>,
    setAccessors: [] as NonNullable<ClassDeclarationStructure["setAccessors"]>,
  };
  for (const member of info.members.values()) {
    const { declaration, method } = member;
    if (declaration.kind === "variable") structure.properties.push(property(member, declaration, context));
    if (!method) continue;
    const { role, body, trivia } = declaration as MethodMember;
    const isSetter = member.accessor && role === "assign";
    const missing = (): string[] => [
      `return ${context.call("missingMethod", [quoted(procedureName(method))]).text};`,
    ];
    const part = inCallable(method, context, () => ({
      ...commentsOf(...new Set([method.declaration?.trivia ?? trivia, trivia])),
      name: context.mark(method.at, procedureName(method)) + context.layout.keyOf(member),
      scope: scopeOf(member),
      isGenerator: context.canYield,
      parameters: parametersOf(method, context),
      returnType: isSetter ? undefined : returnType(method, context),
      statements: (body || method.declaration ? bodyOf(method, context) : missing()).join("\n"),
    }));
    (isSetter ? structure.setAccessors : member.accessor ? structure.getAccessors : structure.methods).push(
      part,
    );
  }
  const traits = classTraits(info, context);
  return traits
    ? {
        ...structure,
        staticBlocks: [{ statements: `${context.call("describeClass", ["this", traits]).text};` }],
      }
    : structure;
}
