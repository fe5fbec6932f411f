// Gives a LianjaScript routine the declarations that xBase needs for the same scopes.
import type { Expression, Identifier } from "../../syntax/expression.js";
import { MARK, runtime } from "../../syntax/lianja/build.js";
import { rewrite } from "../../syntax/lianja/rewrite.js";
import { numberLiteral } from "../../syntax/number.js";
import type { Declarator, Statement } from "../../syntax/statement.js";
import type { Position, Trivia } from "../../syntax/token.js";
import { withRecordsFinished } from "./appends.js";
import { lowered, named } from "./expressions.js";
import { type Survey, upper } from "./survey.js";

const trivia: Trivia = { before: [], after: [] };

/** What all the routines of a program have in common. */
export interface Shared {
  readonly memvars: ReadonlySet<string>;
  readonly arrays: ReadonlySet<string>;
  readonly results: ReadonlySet<string>;
  readonly routines: ReadonlySet<string>;
  readonly quoted: ReadonlySet<string>;
}

export interface Code {
  readonly at: Position;
  readonly parameters: readonly Identifier[];
  readonly body: readonly Statement[];
}

const no = (at: Position): Expression => ({ kind: "boolean", at, value: false });

function assignment(target: Expression, value: Expression): Statement {
  const { at } = target;
  return { kind: "expression", at, trivia, expression: { kind: "assign", at, target, value } };
}

/** An argument that was left out is `.F.`. */
function defaults(ids: readonly Identifier[]): Statement[] {
  return ids.map(({ name, at }) => {
    const expression: Expression = {
      kind: "binary",
      at,
      operator: "==",
      left: named(at, name),
      right: { kind: "nil", at },
    };
    return {
      kind: "if",
      at,
      trivia,
      clauses: [{ at, trivia, expression, body: [assignment(named(at, name), no(at))] }],
    };
  });
}

function declaration(scope: "local" | "private", at: Position, declarators: Declarator[]): Statement[] {
  return declarators.length > 0 ? [{ kind: "declare", at, trivia, scope, declarators }] : [];
}

class RoutineLowering {
  /** The LOCALs, declared or not. Those that a macro may name become PRIVATEs, which it can reach. */
  readonly #variables = new Map<string, Identifier>();
  readonly #declarators = new Map<string, Declarator>();

  constructor(
    readonly code: Code,
    readonly survey: Survey,
    readonly shared: Shared,
  ) {
    for (const id of [...code.parameters, ...survey.locals.values()]) this.#variables.set(upper(id.name), id);
    for (const [key, { id, assigns, local }] of survey.firstUses) {
      if (!assigns || !local || shared.memvars.has(key) || this.#variables.has(key)) continue;
      this.#variables.set(key, id);
      this.#declarators.set(key, { target: id });
    }
  }

  #isReached({ name }: Identifier): boolean {
    // `"line" + LTrim( Str( i ) )` names `line1` too.
    const spellings = [upper(name), upper(name).replace(/\d+$/, "")];
    return this.survey.evaluates && spellings.some((each) => this.shared.quoted.has(each));
  }

  #temporary(stem: string, at: Position): string {
    let name = stem;
    for (let i = 2; this.#variables.has(upper(name)) || this.survey.firstUses.has(upper(name)); i++)
      name = stem + i;
    this.#variables.set(upper(name), { name, at });
    this.#declarators.set(upper(name), { target: { name, at } });
    return name;
  }

  /** A LOCAL may be declared anywhere, and again; here each is declared once, at the top. */
  #hoisted({ target, value }: Declarator): Statement[] {
    if ("source" in target) return [];
    const key = upper(target.name);
    const first = this.survey.firstUses.get(key);
    if (!this.code.parameters.some(({ name }) => upper(name) === key)) this.#declarators.set(key, { target });
    if (!value && first?.assigns && first.certain) return [];
    return [assignment(named(target.at, target.name), value ?? no(target.at))];
  }

  #statement(node: Statement): Statement[] {
    const { at } = node;
    const [call] =
      node.kind === "while"
        ? [node.test]
        : node.kind === "forEach"
          ? node.sources
          : node.kind === "expression"
            ? [node.expression]
            : [];
    const mark = call?.kind === "runtimeCall" ? call : undefined;
    if (mark?.name === MARK.setLocal) return [{ kind: "empty", at, trivia: node.trivia }];
    if (node.kind === "while" && mark?.name === MARK.scan) {
      const scan = this.#temporary("scan", at);
      const start = {
        ...assignment(named(at, scan), mark.args[0] ?? { ...mark, name: "startScan" }),
        trivia: node.trivia,
      };
      return [start, { ...node, trivia, test: runtime(at, "nextRecord", [named(at, scan)]) }];
    }
    if (node.kind === "forEach" && mark?.name === "membersOf") {
      const pair = this.#temporary("member", at);
      const parts = node.variables.map((variable, i) =>
        assignment(variable, {
          kind: "index",
          at,
          container: named(at, pair),
          index: numberLiteral(`${i + 1}`, at),
        }),
      );
      return [{ ...node, variables: [named(at, pair)], body: [...parts, ...node.body] }];
    }
    if (node.kind === "sequence") return [{ ...node, body: withRecordsFinished(node.body) }];
    if (node.kind === "parameters") {
      const local = node.local && !node.names.some((id) => this.#isReached(id));
      return [{ ...node, local }, ...defaults(node.names)];
    }
    if (node.kind !== "declare" || node.scope === "static" || node.scope === "public") return [node];
    if (node.scope === "local")
      return [
        { kind: "empty", at, trivia: node.trivia },
        ...node.declarators.flatMap((each) => this.#hoisted(each)),
      ];
    return [
      {
        ...node,
        declarators: node.declarators.map(({ target, value }) => ({ target, value: value ?? no(at) })),
      },
    ];
  }

  #body(body: readonly Statement[]): Statement[] {
    return body.flatMap((node) => this.#statement(this.#inside(node)));
  }

  /** The statement, with the bodies that it holds lowered. */
  #inside<T extends object>(node: T): T {
    const parts = Object.entries(node).map(([key, part]: [string, unknown]) => {
      if (key === "body") return [key, this.#body(part as Statement[])];
      if (key === "clauses") return [key, (part as object[]).map((clause) => this.#inside(clause))];
      return [key, part && (key === "recover" || key === "always") ? this.#inside(part) : part];
    });
    return Object.fromEntries(parts) as T;
  }

  lower(method: string | undefined): Pick<Code, "parameters" | "body"> {
    const { at, parameters } = this.code;
    const statements = this.#body(this.code.body);
    const declarators = [...this.#declarators.values()];
    const isReached = ({ target }: Declarator): boolean => this.#isReached(target as Identifier);
    const reached = parameters.some((id) => this.#isReached(id));
    const body: Statement[] = [
      ...(reached ? [{ kind: "parameters", at, trivia, local: false, names: parameters } as const] : []),
      ...declaration(
        "local",
        at,
        declarators.filter((each) => !isReached(each)),
      ),
      ...declaration("private", at, declarators.filter(isReached)),
      ...defaults(parameters),
      ...statements,
    ];
    const { memvars, arrays, results, routines } = this.shared;
    const locals = new Set(this.#variables.keys());
    const visible = [...arrays].filter((name) =>
      locals.has(name) ? this.survey.arrays.has(name) : memvars.has(name),
    );
    const names = { locals, memvars, arrays: new Set(visible), results, routines, method };
    // Later passes know a node by its identity, so none may stand in two places.
    return { parameters: reached ? [] : parameters, body: rewrite(lowered(body, names), () => undefined) };
  }
}

export function lowerRoutine(
  code: Code,
  survey: Survey,
  shared: Shared,
  method?: string,
): Pick<Code, "parameters" | "body"> {
  return new RoutineLowering(code, survey, shared).lower(method);
}
