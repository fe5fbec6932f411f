// Translates the expressions of Lianja's SQL, which are SQL's and xBase's at once, into SQLite's.
import { isNumeric } from "../../core/numeric.js";
import type { Value } from "../../core/value.js";
import { add, mod, pow, sub } from "../../operators/arithmetic.js";
import { invoke } from "../../symbols/callable.js";
import { findFunction } from "../../symbols/functions.js";
import { functionName } from "../../macros/expressions.js";
import { fitted, kindOf } from "../data/field-values.js";
import { refuse } from "../errors.js";
import { textOf } from "../language/text.js";
import { fieldDefinition } from "./columns.js";
import type { Engine, Shape, Term } from "./engine.js";
import type { SqlReader } from "./tokens.js";

/** Parentheses, calls and subqueries inside one another. */
const MAX_NESTING = 100;

const COMPARISONS: Readonly<Record<string, string>> = {
  "=": "=", "==": "=", "<>": "<>", "!=": "<>", "#": "<>", "<": "<", "<=": "<=", ">": ">", ">=": ">=",
}; // prettier-ignore

const logical = (sql: string): Term => ({ sql: `(${sql})`, shape: { kind: "L" } });

/** Padding does not count in a comparison. */
const compared = ({ sql, shape, trimmed }: Term): string =>
  shape.kind === "C" && !trimmed
    ? `rtrim(${sql})`
    : shape.kind === undefined && !trimmed
      ? `unpadded(${sql})`
      : sql;

function comparison(left: Term, operator: string, right: Term): Term {
  const [column, value] = [left.column ?? right.column, left.constant ?? right.constant];
  const equalities = operator === "=" && column && value !== undefined ? [{ ...column, value }] : [];
  return { ...logical(`${compared(left)} ${operator} ${compared(right)}`), equalities };
}

/** The shape of a value that may come from any of several terms. */
function either(terms: readonly Term[]): Shape {
  const { shape } =
    terms.find((term) => term.shape.kind) ?? terms.find(({ sql }) => sql.startsWith("f")) ?? terms[0];
  return shape.kind ? { kind: shape.kind } : shape;
}

export abstract class ExpressionTranslator {
  #depth = 0;

  constructor(
    readonly reader: SqlReader,
    readonly engine: Engine,
  ) {}

  /** A name, perhaps after a table's, that has just been read. */
  protected abstract named(name: string, table?: string): Term;
  /** That of the first table of FROM. */
  protected abstract recordNumber(): Term;
  /** A SELECT, with the shape of its first column. */
  protected abstract subquery(): Term;

  protected nested<T>(read: () => T): T {
    if (++this.#depth > MAX_NESTING)
      refuse("syntax", `The statement nests more than ${MAX_NESTING} deep`, "SQL");
    const result = read();
    this.#depth--;
    return result;
  }

  expression(): Term {
    return this.nested(() => this.#joined("OR", () => this.#joined("AND", () => this.#negation())));
  }

  #joined(operator: string, operand: () => Term): Term {
    const terms = [operand()];
    while (this.reader.take(operator)) terms.push(operand());
    if (terms.length === 1) return terms[0];
    const equalities = operator === "AND" ? terms.flatMap((term) => term.equalities ?? []) : [];
    return { ...logical(terms.map(({ sql }) => sql).join(` ${operator} `)), equalities };
  }

  #negation(): Term {
    return this.reader.takeAny(["NOT", "!"])
      ? logical(`NOT ${this.nested(() => this.#negation()).sql}`)
      : this.#comparison();
  }

  #comparison(): Term {
    const { reader } = this;
    const left = this.#sum();
    const operator = reader.takeAny(Object.keys(COMPARISONS));
    if (operator) return comparison(left, COMPARISONS[operator], this.#sum());
    if (reader.take("$")) return logical(`instr(${this.#sum().sql}, ${left.sql}) > 0`);
    if (reader.take("IS", "NULL")) return logical(`${left.sql} IS NULL`);
    if (reader.take("IS", "NOT", "NULL")) return logical(`${left.sql} IS NOT NULL`);
    const not = ["IN", "LIKE", "BETWEEN"].includes(reader.peek(1).key) && reader.take("NOT") ? "NOT " : "";
    if (reader.take("LIKE")) {
      const pattern = compared(this.#sum());
      return logical(
        `${compared(left)} ${not}LIKE ${pattern}${reader.take("ESCAPE") ? ` ESCAPE ${this.#sum().sql}` : ""}`,
      );
    }
    if (reader.take("BETWEEN")) {
      const low = compared(this.#sum());
      reader.expect("AND");
      return logical(`${compared(left)} ${not}BETWEEN ${low} AND ${compared(this.#sum())}`);
    }
    if (!reader.take("IN", "(")) return left;
    const list = reader.sees("SELECT")
      ? this.subquery().sql
      : reader.list(() => compared(this.expression())).join(", ");
    reader.expect(")");
    return logical(`${compared(left)} ${not}IN (${list})`);
  }

  #sum(): Term {
    let left = this.#product();
    for (let operator; (operator = this.reader.takeAny(["+", "-", "||"]));) {
      const right = this.#product();
      const [a, b] = [left.shape, right.shape];
      if (operator === "||" || (operator === "+" && a.kind === "C" && b.kind === "C")) {
        left = { sql: `(${left.sql} || ${right.sql})`, shape: { kind: "C" } };
      } else if (a.kind === "N" && b.kind === "N") {
        const decimals =
          a.decimals === undefined || b.decimals === undefined ? undefined : Math.max(a.decimals, b.decimals);
        left = { sql: `(${left.sql} ${operator} ${right.sql})`, shape: { kind: "N", decimals } };
      } else {
        left = this.engine.callback(operator === "+" ? add : sub, [left, right]);
      }
    }
    return left;
  }

  #product(): Term {
    let left = this.#power();
    for (let operator; (operator = this.reader.takeAny(["*", "/", "%"]));) {
      const right = this.#power();
      const [a, b] = [left.shape.decimals, right.shape.decimals];
      const decimals = operator === "*" && a !== undefined && b !== undefined ? a + b : undefined;
      // SQLite would divide whole numbers without a remainder.
      const sql = `(${left.sql} ${operator === "/" ? "* 1.0 /" : "*"} ${right.sql})`;
      left =
        operator === "%" ? this.engine.callback(mod, [left, right]) : { sql, shape: { kind: "N", decimals } };
    }
    return left;
  }

  #power(): Term {
    let left = this.#primary();
    while (this.reader.takeAny(["^", "**"])) left = this.engine.callback(pow, [left, this.#primary()]);
    return left;
  }

  #closed<T>(inner: T): T {
    this.reader.expect(")");
    return inner;
  }

  #primary(): Term {
    const { reader, engine } = this;
    const sign = reader.takeAny(["-", "+"]);
    if (sign) {
      const { sql, shape } = this.nested(() => this.#primary());
      return { sql: `(${sign} ${sql})`, shape };
    }
    if (reader.take("(")) {
      const inner = this.#closed(reader.sees("SELECT") ? this.subquery() : this.expression());
      return { ...inner, sql: `(${inner.sql})` };
    }
    if (reader.take("EXISTS", "(")) return logical(`EXISTS (${this.#closed(this.subquery()).sql})`);
    if (reader.take("CASE")) return this.#case();
    if (reader.take("NULL")) return { sql: "NULL", shape: {}, trimmed: true };
    const truth = reader.takeAny(["TRUE", "FALSE"]);
    if (truth) return logical(truth);
    const { kind, raw, value } = reader.peek();
    if (value) {
      reader.next();
      return kind === "number"
        ? {
            sql: raw,
            shape: { kind: "N", decimals: /\.(\d*)/.exec(raw)?.[1].length ?? 0 },
            constant: Number(raw),
          }
        : engine.bound(value());
    }
    if (kind !== "word" || reader.sees("FROM")) reader.fail("an expression");
    if (reader.peek(1).key === "!" && reader.peek(3).key === ".") reader.at += 2;
    const name = reader.word();
    if (reader.take("(")) return this.#closed(this.#call(name));
    return reader.takeAny([".", "->"]) ? this.named(reader.word(), name) : this.named(name);
  }

  #case(): Term {
    const { reader } = this;
    let sql = reader.sees("WHEN") ? "CASE" : `CASE ${compared(this.expression())}`;
    const results: Term[] = [];
    const result = (): string => results[results.push(this.expression()) - 1].sql;
    do {
      reader.expect("WHEN");
      sql += ` WHEN ${compared(this.expression())}`;
      reader.expect("THEN");
      sql += ` THEN ${result()}`;
    } while (reader.sees("WHEN"));
    if (reader.take("ELSE")) sql += ` ELSE ${result()}`;
    reader.expect("END");
    return { sql: `(${sql} END)`, shape: either(results) };
  }

  #cast(): Term {
    const term = this.expression();
    this.reader.expect("AS");
    const field = fieldDefinition(this.reader, "CAST");
    const [kind, decimals] = [kindOf(field), field.decimals];
    const convert = (value: Value): Value => {
      if (kind === "C")
        return field.type === "C" && field.length > 1 ? textOf(value).slice(0, field.length) : textOf(value);
      return fitted(field, kind === "N" && !isNumeric(value) ? Number(value) || 0 : value);
    };
    const { sql } = this.engine.callback(convert, [term]);
    return { sql, shape: { kind, decimals }, name: term.name };
  }

  #call(name: string): Term {
    const { reader } = this;
    if (name === "CAST") return this.#cast();
    if (name === "RECNO" && reader.sees(")")) return this.recordNumber();
    if (name === "COUNT" && reader.take("*"))
      return { sql: "count(*)", shape: { kind: "N", decimals: 0 }, name: "CNT" };
    const distinct = reader.take("DISTINCT") ? "DISTINCT " : "";
    const args = reader.sees(")") ? [] : reader.list(() => this.expression());
    const list = args.map(({ sql }) => sql).join(", ");
    if (args.length === 1 && /^(?:COUNT|SUM|AVG|MIN|MAX)$/.test(name)) {
      const [{ shape, name: column, trimmed }] = args;
      const decimals = name === "COUNT" ? 0 : name === "SUM" ? shape.decimals : undefined;
      const title = [name === "COUNT" ? "CNT" : name, column].filter(Boolean).join("_");
      return {
        sql: `${name}(${distinct}${list})`,
        shape: name[0] === "M" ? shape : { kind: "N", decimals },
        name: title,
        trimmed,
      };
    }
    if (name === "GROUP_CONCAT") return { sql: `group_concat(${distinct}${list})`, shape: { kind: "C" } };
    if (args.length === 3 && /^I?IF$/.test(name))
      return { sql: `iif(${list})`, shape: either(args.slice(1)) };
    if (args.length > 1 && /^(?:COALESCE|IFNULL|NVL)$/.test(name))
      return { sql: `coalesce(${list})`, shape: either(args) };
    const callee = findFunction(functionName(name)) ?? refuse("program", "There is no such function", name);
    return this.engine.callback(
      (...values: Value[]) => invoke(callee, values),
      args,
      /^(?:ISNULL|EMPTY|EVL|VARTYPE)$/.test(name),
    );
  }
}
