import type { MethodMember, VariableMember } from "../../syntax/module.js";
import { annotatedType } from "../../transpile/infer/types.js";
import { hasForeignKin } from "../../transpile/resolve/classes.js";
import type { ClassInfo, MemberInfo } from "../../transpile/resolve/model.js";
import type { Context } from "../context.js";
import { propertyKey, quoted } from "../text.js";
import { letterOf } from "../types.js";
import { checksOf } from "./signatures.js";

/** The argument of `describeClass`: what a class declares that ECMAScript has no words for. Nothing if it has none. */
export function classTraits(info: ClassInfo, context: Context): string | undefined {
  const { layout, program, typing } = context;
  const members = [...info.members.values()];
  const keyOf = (member: MemberInfo): string => layout.keyOf(member);
  const variables = (test: (declaration: VariableMember) => unknown): MemberInfo[] =>
    members.filter(({ declaration }) => declaration.kind === "variable" && test(declaration));
  const methods = (test: (declaration: MethodMember) => unknown): MemberInfo[] =>
    members.filter(({ declaration }) => declaration.kind === "method" && test(declaration));
  const list = (chosen: MemberInfo[]): string | false =>
    chosen.length > 0 && `[${[...new Set(chosen.map(keyOf))].map(quoted).join(", ")}]`;
  const one = ([member]: MemberInfo[]): string | false => member !== undefined && quoted(keyOf(member));
  const record = (entries: (readonly [string, string | false])[]): string | false => {
    const present = entries.filter(([, value]) => value !== false);
    return (
      present.length > 0 &&
      `{ ${present.map(([key, value]) => `${propertyKey(key)}: ${String(value)}`).join(", ")} }`
    );
  };
  const typeLetter = ({ declaration }: MemberInfo): string | false => {
    const type = annotatedType((declaration as VariableMember).type);
    return type !== undefined && quoted(letterOf(type.kinds));
  };
  const checks = ({ method }: MemberInfo): string | false => {
    const reachedByName =
      method!.restReceivesRef ||
      method!.parameters.some(({ receivesRef }) => receivesRef) ||
      (typing.inferred && program.traits.has("macros"));
    const all = reachedByName ? checksOf(method!, context) : [];
    return all.length > 0 && `[${all.join(", ")}]`;
  };
  const renamed = members.filter((member) => keyOf(member).includes("$"));
  const traits = record([
    ["name", layout.homeOf(info).name.toUpperCase() !== info.name.toUpperCase() && quoted(info.name)],
    ["hidden", list(members.filter(({ declaration }) => declaration.visibility === "hidden"))],
    ["protected", list(members.filter(({ declaration }) => declaration.visibility === "protected"))],
    ["readonly", list(variables(({ readonly }) => readonly))],
    ["classVariables", list(variables(({ storage }) => storage === "class"))],
    ["sharedVariables", list(variables(({ storage }) => storage === "shared"))],
    ["messages", record(renamed.map((member) => [member.message, quoted(keyOf(member))]))],
    [
      "operators",
      record(
        methods(({ operator }) => operator).map((member) => [
          (member.declaration as MethodMember).operator!,
          quoted(keyOf(member)),
        ]),
      ),
    ],
    [
      "waiting",
      list(members.filter(({ method }) => method && context.analysis.waiting.generators.has(method))),
    ],
    ["errorHandler", one(methods(({ role }) => role === "errorHandler"))],
    ["destructor", one(methods(({ role }) => role === "destructor"))],
    ["persistent", hasForeignKin(info) && list(members.filter(({ declaration }) => declaration.persistent))],
    [
      "constructorMethod",
      program.dialect === "xharbour" &&
        one(methods(({ role, name }) => role === "constructor" && !/^new$/i.test(name))),
    ],
    [
      "types",
      program.dialect !== "xharbour" &&
        record(
          variables(({ storage }) => storage === "instance").map((member) => [
            keyOf(member),
            typeLetter(member),
          ]),
        ),
    ],
    [
      "parameters",
      record(
        members
          .filter(({ method, accessor }) => method && !accessor)
          .map((member) => [keyOf(member), checks(member)]),
      ),
    ],
  ]);
  return traits || undefined;
}
