import type { Member, Module } from "../../syntax/module.js";
import type { Statement } from "../../syntax/statement.js";
import type { Project } from "../project.js";
import type { Program, Unit } from "../resolve/model.js";
import { lowered } from "./expressions.js";
import { lowerRoutine, type Shared } from "./routine.js";
import { Survey, upper, wordsIn } from "./survey.js";

/** A define that lists the PUBLICs and PRIVATEs of the program that a database's own programs will join. */
const OUTER_VARIABLES = "__MEMVARS__";

function bodiesOf({ items }: Module): (readonly Statement[])[] {
  return items.flatMap((item): (readonly Statement[])[] => {
    if (item.kind !== "class") return [item.kind === "routine" ? item.body : [item]];
    return item.members.flatMap((member) => (member.kind === "method" && member.body ? [member.body] : []));
  });
}

/** Rewrites LianjaScript's scopes, dotted names and substitutions as the xBase that means the same. */
export function lowerScripts(units: readonly Unit[], project: Project, program: Program): Unit[] {
  const surveys = new Map<readonly Statement[], Survey>();
  for (const { module } of units) {
    const setting = { local: true };
    for (const body of bodiesOf(module)) surveys.set(body, new Survey(body, setting));
  }
  const all = (names: (survey: Survey) => Iterable<string>): Set<string> =>
    new Set([...surveys.values()].flatMap((survey) => [...names(survey)]));
  const privates = (survey: Survey): string[] =>
    [...survey.firstUses].flatMap(([name, { assigns, local }]) =>
      assigns && !local && !survey.locals.has(name) ? name : [],
    );
  const shared: Shared = {
    memvars: new Set([
      ...all((survey) => [...survey.memvars, ...privates(survey)]),
      ...wordsIn(project.defines[OUTER_VARIABLES] ?? ""),
    ]),
    arrays: all((survey) => survey.arrays),
    results: all((survey) => survey.results),
    routines: new Set(
      units.flatMap(({ module }) =>
        module.items.flatMap((item) => (item.kind === "routine" ? upper(item.name) : [])),
      ),
    ),
    quoted: all((survey) => survey.quoted),
  };
  // The dictionary's expressions and programs are out of sight.
  program.traits.add("macros").add("sends");

  const member = (node: Member): Member => {
    if (node.kind === "variable") return lowered(node, { ...shared, locals: new Set() });
    const { body } = node;
    return body
      ? { ...node, ...lowerRoutine({ ...node, body }, surveys.get(body)!, shared, node.name) }
      : node;
  };
  return units.map((unit) => {
    const items = unit.module.items.map((item) => {
      if (item.kind === "class") return { ...item, members: item.members.map(member) };
      return item.kind === "routine"
        ? { ...item, ...lowerRoutine(item, surveys.get(item.body)!, shared) }
        : item;
    });
    return { ...unit, module: { ...unit.module, items } };
  });
}
