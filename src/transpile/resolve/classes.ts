import type { Identifier } from "../../syntax/expression.js";
import { type Member, methodFor, type MethodMember, type Routine } from "../../syntax/module.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { Linker } from "./link.js";
import { Callable, type ClassInfo, MemberInfo, type Program } from "./model.js";

/** A class's parents that the program declares. */
export function parentClasses({ parents }: ClassInfo): ClassInfo[] {
  return parents.flatMap((parent) => (parent.kind === "class" ? parent.info : []));
}

/** A class and its ancestors, those whose members win first. */
export function lineage(info: ClassInfo, program: Program): ClassInfo[] {
  const parents = program.dialect === "xharbour" ? parentClasses(info) : parentClasses(info).toReversed();
  return [
    ...new Set([...parents.flatMap((parent) => lineage(parent, program).toReversed()), info]),
  ].reverse();
}

export function descendants(info: ClassInfo): ClassInfo[] {
  return [...new Set(info.children.flatMap((child) => [child, ...descendants(child)]))];
}

/** The member that answers an upper-case message to an object of exactly this class. */
export function findMember(info: ClassInfo, message: string, program: Program): MemberInfo | undefined {
  return (
    info.members.get(message) ??
    lineage(info, program)
      .find(({ members }) => members.has(message))
      ?.members.get(message)
  );
}

/** Whether some ancestor of the family is out of sight, and so may call any member in any way. */
export function hasForeignKin({ family }: ClassInfo): boolean {
  return family.some(({ parents }) => parents.some(({ kind }) => kind === "foreign"));
}

function linkParents(info: ClassInfo, linker: Linker, reporter: Reporter): void {
  for (const id of info.declaration.parents) {
    if (/^hbobject$/i.test(id.name)) continue;
    const target = linker.target(id.name, info.unit, id.at);
    if (target.kind !== "class") {
      info.parents.push({ kind: "foreign", target, id });
    } else if (target.info === info || descendants(info).includes(target.info)) {
      reporter.report("inheritance-cycle", id.at, info.name);
    } else {
      info.parents.push({ kind: "class", info: target.info });
      target.info.children.push(info);
      const family = [...new Set([...target.info.family, ...info.family])];
      for (const relative of family) relative.family = family;
    }
  }
}

function addMember(info: ClassInfo, id: Identifier, declaration: Member): MemberInfo {
  const assigns = declaration.kind === "method" && declaration.role === "assign";
  const member = new MemberInfo(id, (assigns ? "_" : "") + id.name.toUpperCase(), declaration, info);
  info.members.set(member.message, member);
  return member;
}

function implement(program: Program, member: MemberInfo, routine?: Routine): void {
  const { at, body } = routine ?? (member.declaration as MethodMember);
  member.method = new Callable("method", member.message, at, member.owner.unit, body ?? [], routine);
  member.method.member = member;
  program.callables.push(member.method);
}

/** The METHODs after ENDCLASS, by class and upper-case name. */
function implementations(program: Program, reporter: Reporter): Map<ClassInfo, Map<string, Routine>> {
  const found = new Map(program.classes.map((info) => [info, new Map<string, Routine>()]));
  for (const unit of program.units) {
    const own = program.classes.filter((info) => info.unit === unit);
    let latest: ClassInfo | undefined;
    for (const item of unit.module.items) {
      if (item.kind === "class") latest = own.find(({ declaration }) => declaration === item);
      if (item.kind !== "routine" || item.owner === undefined) continue;
      const owner =
        item.owner === ""
          ? latest
          : own.findLast(({ name }) => name.toUpperCase() === item.owner!.toUpperCase());
      if (owner) found.get(owner)!.set(item.name.toUpperCase(), item);
      else reporter.report("unknown-class", item.at, item.owner || item.name);
    }
  }
  return found;
}

/** `MESSAGE alias METHOD name`, where `name` is a message too. */
function forwarding(declaration: MethodMember, name: string): MethodMember {
  const { at } = declaration;
  const value = {
    kind: "send",
    at,
    receiver: { kind: "name", at, name: "Self" },
    message: name,
    args: [{ kind: "rest", at }],
  } as const;
  return {
    ...declaration,
    parameters: [],
    variadic: true,
    body: [{ kind: "return", at, trivia: { before: [], after: [] }, value }],
  };
}

function addMembers(
  program: Program,
  info: ClassInfo,
  routines: Map<string, Routine>,
  reporter: Reporter,
): void {
  for (const declaration of info.declaration.members) {
    if (declaration.kind === "variable") for (const id of declaration.names) addMember(info, id, declaration);
    else
      addMember(
        info,
        declaration,
        declaration.implementation ? forwarding(declaration, declaration.implementation) : declaration,
      );
    if (declaration.kind === "method" && declaration.operator === ":=")
      program.traits.add("overloadsAssignment");
    if (declaration.kind === "method" && declaration.role === "destructor")
      reporter.report("destructor", declaration.at, info.name);
  }
  // A METHOD that the class does not declare is reached through MESSAGE … METHOD.
  for (const [message, routine] of routines)
    if (!info.members.has(message)) addMember(info, routine, methodFor(routine));
  for (const member of info.members.values()) {
    program.membersByMessage.set(member.message, [
      ...(program.membersByMessage.get(member.message) ?? []),
      member,
    ]);
    if (member.declaration.kind !== "method") continue;
    const routine = member.declaration.body
      ? undefined
      : (routines.get(member.message) ?? routines.get(member.id.name.toUpperCase()));
    if (!routine && !member.declaration.body)
      reporter.report("missing-method", member.id.at, `${info.name}:${member.id.name}`);
    implement(program, member, routine);
  }
}

const sortOf = ({ declaration }: MemberInfo): string =>
  declaration.kind === "variable" ? declaration.storage : "method";

function relateMembers(program: Program): void {
  for (const [message, members] of program.membersByMessage) {
    const assigners = program.membersByMessage.get(`_${message}`) ?? [];
    for (const member of members) {
      const inFamily = (other: MemberInfo): boolean => other.owner.family === member.owner.family;
      const kin = members.filter(inFamily);
      // A HIDDEN member is not overridden: a subclass's member of that name is another one.
      const separate =
        kin.length > 1 &&
        kin.some((other) => sortOf(other) !== sortOf(member) || other.declaration.visibility === "hidden");
      member.ambiguous = separate || (member.declaration.kind === "variable" && assigners.some(inFamily));
      if (!separate) member.overrides = kin;
    }
  }
}

/** Relates classes to their parents, and members to their implementations. */
export function resolveClasses(program: Program, linker: Linker, reporter: Reporter): void {
  for (const info of program.classes) linkParents(info, linker, reporter);
  for (const [info, routines] of implementations(program, reporter))
    addMembers(program, info, routines, reporter);
  relateMembers(program);
}

/** ACCESS and ASSIGN become `get` and `set` unless that would lose an override, an argument or a result. */
export function chooseAccessors(program: Program): void {
  for (const info of program.classes) {
    if (hasForeignKin(info)) continue;
    for (const member of info.members.values()) {
      const name = member.id.name.toUpperCase();
      const pair = [name, `_${name}`].flatMap((message) => program.membersByMessage.get(message) ?? []);
      const fits = ({ declaration, method, owner }: MemberInfo): boolean => {
        if (owner !== info || declaration.kind !== "method" || method!.variadic || method!.countsArguments)
          return false;
        if (declaration.role === "access")
          return method!.parameters.length === 0 && method!.callers.every(({ args }) => args.length === 0);
        return (
          declaration.role === "assign" &&
          method!.parameters.length === 1 &&
          !method!.parameters[0].cell &&
          !program.assignmentValues.has(name)
        );
      };
      member.accessor = pair.filter(({ owner }) => owner.family === info.family).every(fits);
    }
  }
}
