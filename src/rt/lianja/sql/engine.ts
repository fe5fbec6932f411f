// SQLite does the work of a query. It is given the columns that the query names, and calls back for xBase functions.
import type { Database, SQLiteValue } from "node-sqlite3-wasm";
import { fromUnicode, toUnicode } from "../../core/codepage.js";
import { XDate } from "../../core/date.js";
import { decimalsOf, int64, isNumeric, Num, valueOf } from "../../core/numeric.js";
import { loadPackage } from "../../core/parts.js";
import type { Value } from "../../core/value.js";
import type { RuledArea } from "../data/area.js";
import { borrow, type Loan } from "../data/borrow.js";
import { isoText, type Kind, kindOf, kindOfValue, parseIsoDate } from "../data/field-values.js";
import { refuse } from "../errors.js";
import { unpadded } from "../language/text.js";
import { type Equality, scan } from "./scans.js";

/** What a column of values holds. That of a function is learnt from its first result. */
export interface Shape {
  kind?: Kind;
  length?: number;
  decimals?: number;
  memo?: boolean;
}

/** A piece of SQLite's own SQL. Nothing that a user wrote is in it: names are numbered, and texts are bound. */
export interface Term {
  readonly sql: string;
  readonly shape: Shape;
  /** The name that it gives a column of the result. */
  readonly name?: string;
  /** Whether it is text that has lost its padding already. */
  readonly trimmed?: boolean;
  /** Where it is a table's column: the name of that table in FROM, and the column's position. */
  readonly column?: { source: string; position: number };
  /** Where it is one value for all rows. */
  readonly constant?: Value;
  /** Of a condition: the columns that must have a given value for it to hold. */
  readonly equalities?: readonly (Equality & { source: string })[];
}

export interface LoadedTable {
  readonly name: string;
  readonly area: RuledArea;
  readonly used: Set<number>;
  /** Whether the statement has opened it, and not the program. */
  readonly isOwn: boolean;
  /** For each time that a FROM names it, what the rows must equal there. */
  readonly demands: Equality[][];
}

/** Rows go to SQLite in batches of about this many values. */
const BATCH = 2000;
/** What every build of SQLite allows. */
const MAX_ARGUMENTS = 127;

function toSqlite(value: Value): SQLiteValue {
  if (typeof value === "string") return toUnicode(value);
  if (typeof value === "boolean") return value ? 1 : 0;
  if (isNumeric(value)) return (value instanceof Num ? value.exact : undefined) ?? valueOf(value);
  if (value instanceof XDate) return isoText(value);
  return value === undefined ? null : refuse("argument", "SQL takes no array, object or block");
}

export function fromSqlite(value: SQLiteValue, { kind }: Shape): Value {
  if (value === null || value instanceof Uint8Array) return undefined;
  if (typeof value === "string")
    return ((kind === "D" || kind === "T") && parseIsoDate(value)) || fromUnicode(value);
  return kind === "L" ? Number(value) !== 0 : typeof value === "bigint" ? int64(value) : value;
}

export class Engine implements Disposable {
  readonly #sqlite = loadPackage<typeof import("node-sqlite3-wasm")>("node-sqlite3-wasm");
  readonly #database: Database = new this.#sqlite.Database();
  readonly #loans: Loan[] = [];
  readonly #tables: LoadedTable[] = [];
  readonly #values: SQLiteValue[] = [];
  #names = 0;
  /** What a function has thrown, which must not pass through SQLite's stack. */
  #thrown: { value: unknown } | undefined;

  freshName(prefix: string): string {
    return prefix + ++this.#names;
  }

  table(name: string): LoadedTable {
    const loan = borrow(name, true);
    this.#loans.push(loan);
    return this.tableIn(loan);
  }

  tableIn({ area, isOwn }: Loan): LoadedTable {
    let table = this.#tables.find((each) => each.area === area);
    if (!table)
      this.#tables.push((table = { name: this.freshName("t"), area, isOwn, used: new Set(), demands: [] }));
    return table;
  }

  bound(value: Value): Term {
    const shape = { kind: kindOfValue(value), decimals: isNumeric(value) ? decimalsOf(value) : undefined };
    return { sql: `?${this.#values.push(toSqlite(value))}`, shape, constant: value };
  }

  /** A call from SQLite back to xBase. Unless `takesNull`, a null argument gives null. */
  callback(action: (...args: Value[]) => Value, args: readonly Term[], takesNull = false): Term {
    if (args.length > MAX_ARGUMENTS)
      refuse("syntax", `A function in SQL has up to ${MAX_ARGUMENTS} arguments`, "SQL");
    const [name, shape]: [string, Shape] = [this.freshName("f"), {}];
    const call = (...given: SQLiteValue[]): SQLiteValue => {
      if (this.#thrown) throw new Error("stopped");
      if (!takesNull && given.includes(null)) return null;
      try {
        const result = action(...given.map((value, i) => fromSqlite(value, args[i].shape)));
        shape.kind ??= kindOfValue(result);
        if (isNumeric(result)) shape.decimals = Math.max(shape.decimals ?? 0, decimalsOf(result));
        return toSqlite(result);
      } catch (value) {
        this.#thrown = { value };
        throw new Error("stopped", { cause: value });
      }
    };
    // SQLite is told the number of arguments by the function's own length.
    this.#database.function(name, Object.defineProperty(call, "length", { value: args.length }));
    return { sql: `${name}(${args.map(({ sql }) => sql).join(", ")})`, shape };
  }

  /** Copies the used columns of the records that may be needed. A row's id is its record number. */
  #load({ name, area, used, isOwn, demands }: LoadedTable): void {
    const positions = [...used];
    const kinds = positions.map((position) => kindOf(area.structure[position - 1]));
    const columns = positions.map(
      (position, i) => `c${position} ${kinds[i] === "N" || kinds[i] === "L" ? "NUMERIC" : "TEXT"}`,
    );
    this.#database.exec(`CREATE TABLE ${name} (${["recno INTEGER PRIMARY KEY", ...columns].join(", ")})`);
    const width = positions.length + 1;
    const insert = (rows: number): string =>
      `INSERT INTO ${name} VALUES ${new Array(rows).fill(`(${new Array(width).fill("?")})`)}`;
    const batch = Math.ceil(BATCH / width);
    const statement = this.#database.prepare(insert(batch));
    const { table } = area;
    let values: SQLiteValue[] = [];
    try {
      scan(area, demands.length === 1 ? demands[0] : [], isOwn, (recNo) => {
        values.push(recNo);
        for (const position of positions) {
          const value = table.getField(position);
          values.push(toSqlite(typeof value === "string" ? unpadded(value) : value));
        }
        if (values.length < batch * width) return;
        statement.run(values);
        values = [];
      });
      if (values.length > 0) this.#database.run(insert(values.length / width), values);
    } finally {
      statement.finalize();
    }
  }

  /** Runs a query whose columns are named `c1`, `c2` and so on. */
  run(sql: string, shapes: readonly Shape[]): Value[][] {
    try {
      this.#database.exec("PRAGMA case_sensitive_like = ON; BEGIN");
      this.#database.function("unpadded", (value) => (typeof value === "string" ? unpadded(value) : value));
      for (const table of this.#tables) this.#load(table);
      const keys = shapes.map((_, i) => `c${i + 1}`);
      const highest = Array.from(sql.matchAll(/\?(\d+)/g)).reduce(
        (most, [, n]) => Math.max(most, Number(n)),
        0,
      );
      const rows = this.#database.all(sql, this.#values.slice(0, highest)) as Record<string, SQLiteValue>[];
      return rows.map((row) => keys.map((key, i) => fromSqlite(row[key], shapes[i])));
    } catch (error) {
      if (this.#thrown) throw this.#thrown.value;
      if (error instanceof this.#sqlite.SQLite3Error)
        return refuse("syntax", fromUnicode(error.message), "SQL");
      throw error;
    }
  }

  [Symbol.dispose](): void {
    this.#database.close();
    for (const loan of this.#loans.reverse()) loan[Symbol.dispose]();
  }
}
