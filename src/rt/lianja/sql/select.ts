// Translates a SELECT's clauses, and finds what its names mean.
import { areaNamed } from "../../db/areas.js";
import type { Field } from "../../db/driver.js";
import type { Result } from "../data/borrow.js";
import { kindOf } from "../data/field-values.js";
import { bareName } from "../data/session.js";
import { refuse } from "../errors.js";
import { textOf } from "../language/text.js";
import { isSet } from "../library/values.js";
import { Engine, type LoadedTable, type Term } from "./engine.js";
import { ExpressionTranslator } from "./expressions.js";
import { fieldFor, namesOf } from "./result-fields.js";
import type { Equality } from "./scans.js";
import { evaluate, type SqlReader } from "./tokens.js";

/** What FROM offers under one alias. Asking for a column marks it as needed. */
interface Source {
  readonly alias: string;
  readonly sql: string;
  readonly columns: ReadonlyMap<string, () => Term>;
  /** Of a table: its name in SQLite's FROM, and what WHERE asks of its rows. */
  readonly table?: { own: string; demands: Equality[] };
  /** The columns that USING has joined to an earlier table's. */
  readonly merged: Set<string>;
}

interface Scope {
  readonly sources: Source[];
  /** The columns of the result, which later clauses may name. */
  results: readonly Term[];
}

export interface Destination {
  readonly kind: "CURSOR" | "ARRAY" | "TABLE" | "DBF";
  readonly name: string;
}

const CLAUSES = new Set(
  "FROM WHERE GROUP HAVING ORDER LIMIT OFFSET UNION EXCEPT INTERSECT INTO JOIN INNER LEFT RIGHT FULL CROSS ON USING SET".split(
    " ",
  ),
);

export class SelectTranslator extends ExpressionTranslator {
  destination: Destination | undefined;
  readonly #scopes: Scope[] = [];

  protected named(name: string, table?: string): Term {
    for (const { sources, results } of this.#scopes.toReversed()) {
      const owners = sources.filter(({ alias, columns, merged }) =>
        table ? alias === table : columns.has(name) && !merged.has(name),
      );
      const result = table ? undefined : results.find((term) => term.name === name);
      if (result && owners.length !== 1) return result;
      if (owners.length > 1) refuse("syntax", "More than one table has this column", name);
      if (owners.length === 1)
        return (
          owners[0].columns.get(name) ?? refuse("syntax", "There is no such column", `${table}.${name}`)
        )();
    }
    const isKnown = table ? table === "M" || isSet(table) || areaNamed(table) : isSet(name);
    const text = table ? `${table}.${name}` : name;
    return isKnown
      ? { ...this.engine.bound(evaluate(text)), name }
      : refuse("syntax", "There is no such column or variable", text);
  }

  protected recordNumber(): Term {
    const { own } =
      this.#scopes.at(-1)!.sources[0]?.table ?? refuse("syntax", "RECNO() needs a table", "SQL");
    return { sql: `${own}.recno`, shape: { kind: "N", decimals: 0 } };
  }

  /** Reads WHERE's condition, and tells its tables which rows they can leave out. */
  where(): string {
    const { sql, equalities = [] } = this.expression();
    for (const { table } of this.#scopes.at(-1)!.sources)
      table?.demands.push(...equalities.filter(({ source }) => source === table.own));
    return ` WHERE ${sql}`;
  }

  protected subquery(): Term {
    const { sql, columns } = this.nested(() => this.query());
    return { sql, shape: columns[0].shape, trimmed: columns[0].trimmed };
  }

  alias(): string | undefined {
    const { reader } = this;
    if (reader.take("AS"))
      return reader.peek().kind === "string" ? textOf(reader.next().value!()).toUpperCase() : reader.word();
    return reader.peek().kind === "word" && !CLAUSES.has(reader.peek().key) ? reader.word() : undefined;
  }

  #tableSource({ name, area, used, demands }: LoadedTable, alias: string): Source {
    const own = this.engine.freshName("s");
    demands.push([]);
    const column = (field: Field, position: number) => (): Term => {
      used.add(position);
      const shape = {
        kind: kindOf(field),
        length: field.length,
        decimals: field.decimals,
        memo: field.type === "M",
      };
      return {
        sql: `${own}.c${position}`,
        shape,
        name: field.name,
        trimmed: true,
        column: { source: own, position },
      };
    };
    return {
      alias,
      sql: `${name} AS ${own}`,
      table: { own, demands: demands.at(-1)! },
      merged: new Set(),
      columns: new Map(area.structure.map((field, i) => [field.name, column(field, i + 1)])),
    };
  }

  /** Opens the scope of an UPDATE or a DELETE, and returns its FROM. */
  enter(table: LoadedTable, alias: string): string {
    const source = this.#tableSource(table, alias);
    this.#scopes.push({ sources: [source], results: [] });
    return source.sql;
  }

  #source(scope: Scope): string {
    const { reader, engine } = this;
    let source: Source;
    if (reader.sees("(", "SELECT")) {
      reader.next();
      const { sql, columns } = this.nested(() => this.query());
      reader.expect(")");
      const own = engine.freshName("s");
      const names = namesOf(columns);
      const pairs = columns.map(
        ({ shape, trimmed }, i) =>
          [names[i], (): Term => ({ shape, trimmed, sql: `${own}.c${i + 1}`, name: names[i] })] as const,
      );
      source = {
        alias: this.alias() ?? "",
        sql: `(${sql}) AS ${own}`,
        columns: new Map(pairs),
        merged: new Set(),
      };
    } else {
      const name = reader.name();
      source = this.#tableSource(engine.table(name), this.alias() ?? bareName(name).toUpperCase());
    }
    scope.sources.push(source);
    return source.sql;
  }

  #from(scope: Scope): string {
    const { reader } = this;
    let sql = this.#source(scope);
    for (;;) {
      const side = reader.takeAny(["INNER", "LEFT", "RIGHT", "FULL", "CROSS"]);
      reader.take("OUTER");
      if (side) reader.expect("JOIN");
      else if (!reader.takeAny(["JOIN", ","])) return sql;
      sql += ` ${side ?? ""} JOIN ${this.#source(scope)}`;
      if (reader.take("ON")) sql += ` ON ${this.expression().sql}`;
      else if (reader.take("USING", "(")) sql += ` ON ${this.#using(scope)}`;
    }
  }

  #using({ sources }: Scope): string {
    const joined = sources.at(-1)!;
    const tests = this.reader.list(() => {
      const name = this.reader.word();
      const right = joined.columns.get(name) ?? refuse("syntax", "There is no such column", name);
      joined.merged.add(name);
      return `${this.named(name).sql} = ${right().sql}`;
    });
    this.reader.expect(")");
    return tests.join(" AND ");
  }

  #results({ sources }: Scope): Term[] {
    const { reader } = this;
    const table = reader.peek(1).key === "." && reader.peek(2).key === "*" ? reader.word() : undefined;
    if (table ? reader.take(".", "*") : reader.take("*")) {
      const chosen = sources.filter(({ alias }) => !table || alias === table);
      if (chosen.length === 0) refuse("syntax", "FROM has no such table", table);
      return chosen.flatMap(({ columns, merged }) =>
        [...columns].flatMap(([name, column]) => (table || !merged.has(name) ? column() : [])),
      );
    }
    const term = this.expression();
    return [{ ...term, name: this.alias() ?? term.name }];
  }

  #into(): void {
    const { reader } = this;
    if (this.#scopes.length > 1 || !reader.take("INTO")) return;
    const kind =
      reader.takeAny(["CURSOR", "ARRAY", "TABLE", "DBF"] as const) ?? reader.fail("CURSOR, ARRAY or TABLE");
    this.destination = { kind, name: reader.name() };
    while (reader.takeAny(["READWRITE", "NOFILTER"]));
  }

  /** The tables are read first, as the columns before them depend on them. */
  #core(scope: Scope): { sql: string; top?: string } {
    const { reader } = this;
    reader.expect("SELECT");
    const distinct = reader.takeAny(["DISTINCT", "ALL"]) ?? "";
    const top =
      reader.peek(1).value && reader.take("TOP") ? this.engine.bound(reader.next().value!()).sql : undefined;
    const list = reader.at;
    for (let depth = 0; depth > 0 || !reader.take("FROM");) {
      const { key } = reader.peek().kind === "end" ? reader.fail("FROM") : reader.next();
      depth += key === "(" ? 1 : key === ")" ? -1 : 0;
    }
    const from = this.#from(scope);
    const afterFrom = reader.at;
    reader.at = list;
    const results = reader.list(() => this.#results(scope)).flat();
    this.#into();
    reader.expect("FROM");
    reader.at = afterFrom;
    scope.results = results;
    let sql = `SELECT ${distinct} ${results.map((term, i) => `${term.sql} AS c${i + 1}`).join(", ")} FROM ${from}`;
    this.#into();
    if (reader.take("WHERE")) sql += this.where();
    for (const clause of ["GROUP BY", "HAVING"]) {
      this.#into();
      if (reader.take(...clause.split(" ")))
        sql += ` ${clause} ${reader.list(() => this.expression().sql).join(", ")}`;
    }
    this.#into();
    return { sql, top };
  }

  #orderKey({ results }: Scope): string {
    const { reader } = this;
    const isBare = reader.peek(1).kind !== "symbol" || [",", ")"].includes(reader.peek(1).key);
    const position = isBare ? results.findIndex(({ name }) => name === reader.peek().key) + 1 : 0;
    if (position > 0) reader.next();
    return `${position || this.expression().sql} ${reader.takeAny(["ASC", "ASCENDING", "DESC", "DESCENDING"])?.startsWith("D") ? "DESC" : "ASC"}`;
  }

  query(): { sql: string; columns: readonly Term[] } {
    const { reader } = this;
    const first: Scope = { sources: [], results: [] };
    this.#scopes.push(first);
    const core = this.#core(first);
    let { sql } = core;
    for (let operator; (operator = reader.takeAny(["UNION", "EXCEPT", "INTERSECT"]));) {
      const scope: Scope = { sources: [], results: [] };
      this.#scopes.splice(-1, 1, scope);
      sql += ` ${operator}${reader.take("ALL") ? " ALL" : ""} ${this.#core(scope).sql}`;
      first.results.forEach(({ shape }, i) => {
        if (shape.decimals !== scope.results[i]?.shape.decimals) shape.decimals = undefined;
      });
    }
    this.#scopes.splice(-1, 1, first);
    if (reader.take("ORDER", "BY")) sql += ` ORDER BY ${reader.list(() => this.#orderKey(first)).join(", ")}`;
    this.#into();
    if (reader.take("LIMIT")) sql += ` LIMIT ${reader.list(() => this.expression().sql).join(", ")}`;
    else if (core.top) sql += ` LIMIT ${core.top}`;
    if (reader.take("OFFSET")) sql += ` OFFSET ${this.expression().sql}`;
    this.#into();
    this.#scopes.pop();
    return { sql, columns: first.results };
  }
}

/** Runs the SELECT that makes the rest of a statement. */
export function select(reader: SqlReader): Result & { destination: Destination | undefined } {
  using engine = new Engine();
  const translator = new SelectTranslator(reader, engine);
  const { sql, columns } = translator.query();
  reader.end();
  const rows = engine.run(
    sql,
    columns.map(({ shape }) => shape),
  );
  const fields = namesOf(columns).map((name, i) => fieldFor(name, columns[i].shape, rows, i));
  return { fields, rows, destination: translator.destination };
}
