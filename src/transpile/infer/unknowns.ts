// Types for what nothing in sight assigns: from tables, or else from use, or else from a name.
import type { Reporter } from "../diagnostics/reporter.js";
import type { Variable } from "../resolve/model.js";
import type { Slot } from "./slot.js";
import type { Inference } from "./state.js";
import type { Column } from "./tables.js";
import {
  annotatedType,
  ANY,
  BOOLEAN,
  DATE,
  FLOAT,
  NIL,
  NOTHING,
  numberType,
  prefixType,
  SAFE_DIGITS,
  STRING,
  type Type,
  USUAL_BITS,
  WIDE_BITS,
} from "./types.js";

function columnType({ type, length, decimals }: Column): Type {
  if (type === "N")
    return decimals > 0
      ? FLOAT
      : numberType(true, length > SAFE_DIGITS ? WIDE_BITS : Math.max(USUAL_BITS, Math.min(length * 3, 26)));
  return { C: STRING, M: STRING, L: BOOLEAN, D: DATE, F: FLOAT }[type] ?? ANY;
}

/** The slots of fields and undeclared names whose table is unknown, by upper-case name. */
export class UnknownFields {
  readonly #open = new Map<string, Slot[]>();

  constructor(readonly state: Inference) {
    const { tables, typing, program } = state;
    const named = new Set<string>();
    for (const fields of tables.aliases.values()) {
      for (const [name, field] of fields) {
        named.add(name);
        this.#give(name, typing.slotOf(field), field.columns);
      }
    }
    for (const [name, variable] of program.memvars) {
      const uses = program.memvarUses.get(variable)!;
      const isAssigned = uses.some(({ use }) => use === "write" || use === "initialize" || use === "pass");
      const isDeclared =
        isAssigned || (uses.some(({ use }) => use === "declare") && !program.traits.has("assigns"));
      const isBare =
        tables.used &&
        uses.some(
          ({ node, use }) =>
            use !== "write" && (program.bindings.get(node) as { explicit: boolean }).explicit === false,
        );
      // A program writes `M->name` where a field has that name too.
      const isAliased = uses.some(({ node }) => "kind" in node && node.kind === "aliased");
      if (!isDeclared || (isBare && (isAliased || named.has(name) || tables.columns.has(name))))
        this.#give(name, typing.slotOf(variable), isBare ? tables.columns.get(name) : []);
    }
  }

  #give(name: string, slot: Slot, columns: readonly Column[] = []): void {
    for (const column of columns) this.state.solver.flow(slot, columnType(column));
    if (columns.length === 0) this.#open.set(name, [...(this.#open.get(name) ?? []), slot]);
  }

  /** Types the names on whose use all agree. Returns whether there were any. */
  decide(): boolean {
    const before = this.#open.size;
    for (const [name, slots] of this.#open) {
      const type = this.state.evidence.verdict(name);
      if (!type) continue;
      for (const slot of slots) this.state.solver.flow(slot, type);
      this.#open.delete(name);
    }
    return this.#open.size < before;
  }

  giveUp(reporter: Reporter): void {
    for (const [name, slots] of this.#open) {
      for (const slot of slots) this.state.solver.flow(slot, ANY);
      const variable = this.state.program.memvars.get(name);
      if (variable) reporter.report("unknown-field", variable.id.at, variable.name);
    }
  }
}

/** A parameter that no call in sight fills. Whoever does call is checked against this as they enter. */
export function presumedType(parameter: Variable, { evidence, solver, program }: Inference): Type {
  if (evidence.isDoubted(parameter) || parameter.cell) return ANY;
  const type =
    annotatedType(parameter.id.type) ?? evidence.verdict(parameter) ?? prefixType(parameter.name) ?? NOTHING;
  if (type === NOTHING || parameter.owner!.kind !== "routine") return ANY;
  const mayBeOmitted =
    parameter.testedForNil || parameter.owner!.countsArguments || program.traits.has("calls");
  return mayBeOmitted ? solver.join(type, NIL) : type;
}
