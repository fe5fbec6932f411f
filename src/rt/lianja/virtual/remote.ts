// A virtual table whose rows are on a database server.
import type { Value } from "../../core/value.js";
import type { VirtualDefinition } from "../data/dictionary.js";
import { type Row, type Rows, RowTable, type WriteBack } from "../data/row-table.js";
import { refuse } from "../errors.js";
import { tokenize } from "../sql/tokens.js";
import type { BackEnd, Narrowing, RowSet } from "./back-end.js";
import { keyPositions } from "./keys.js";
import { Postgres } from "./postgres.js";

const PAGE = 200;
const KEPT_PAGES = 50;

/** The back ends, by the scheme of the connection string. */
const BACK_ENDS: Readonly<Record<string, ((connstr: string) => BackEnd) | undefined>> = {
  "postgres://": (connstr) => new Postgres(connstr),
  "postgresql://": (connstr) => new Postgres(connstr),
};

class PagedRows implements Rows {
  readonly #pages = new Map<number, Row[]>();
  #count: number | undefined;

  constructor(readonly set: RowSet) {}

  at(recNo: number): Row | undefined {
    if (recNo > (this.#count ?? Infinity)) return undefined;
    const page = Math.floor((recNo - 1) / PAGE);
    let rows = this.#pages.get(page);
    if (!rows) {
      rows = this.set.fetch(page * PAGE, PAGE);
      if (rows.length < PAGE && (rows.length > 0 || page === 0)) this.#count = page * PAGE + rows.length;
      if (this.#pages.size >= KEPT_PAGES) this.#pages.delete(this.#pages.keys().next().value!);
      this.#pages.set(page, rows);
    }
    return rows[(recNo - 1) % PAGE];
  }

  count(): number {
    return (this.#count ??= this.set.count());
  }

  close(): void {
    this.set.close();
  }
}

export class RemoteTable extends RowTable {
  constructor(
    public set: RowSet,
    readonly query: (narrowing: Narrowing) => RowSet,
    home: string,
    writeBack: WriteBack | undefined,
  ) {
    super(set.fields, new PagedRows(set), { home, writeBack });
  }

  /** Takes the rows that the server picks and orders, in the place of those that it has. */
  narrow(narrowing: Narrowing): void {
    this.set = this.query(narrowing);
    this.replaceRows(new PagedRows(this.set));
  }
}

/** The query as it was written, but for its parameters, which are bound. */
function boundQuery(source: string, bind: (value: Value) => string): string {
  let [sql, done] = ["", 0];
  for (const { kind, raw, start, value } of tokenize(source, true)) {
    if (kind !== "parameter") continue;
    sql += source.slice(done, start) + bind(value!());
    done = start + raw.length;
  }
  return sql + source.slice(done);
}

function writerTo(backEnd: BackEnd, table: string, { names }: RowSet, keys: readonly number[]): WriteBack {
  return (change, before) => {
    const key = new Map(keys.map((position) => [names[position - 1], before[position - 1]]));
    const values = new Map([...change.values].map(([position, value]) => [names[position - 1], value]));
    const gone = (): never => refuse("refused", "The row is no longer on the server", table);
    if (change.kind === "delete") return void (backEnd.delete(table, key) || gone());
    if (change.kind === "update" && values.size === 0) return;
    const row =
      change.kind === "insert"
        ? backEnd.insert(table, values)
        : (backEnd.update(table, key, values) ?? gone());
    names.forEach((name, i) => row.has(name) && change.values.set(i + 1, row.get(name)));
  };
}

export function openRemote(home: string, definition: VirtualDefinition, readOnly: boolean): RemoteTable {
  const { connstr, source } = definition;
  const connect = BACK_ENDS[/^\w+:\/\//.exec(connstr)?.[0].toLowerCase() ?? ""];
  const backEnd =
    connect?.(connstr) ?? refuse("connection", 'A connection string is "local", or starts with postgres://');
  const query = (narrowing?: Narrowing): RowSet => {
    const values: Value[] = [];
    const bind = (value: Value): string => backEnd.placeholder(values.push(value));
    const sql = boundQuery(source, bind);
    const { where, order } = narrowing?.(backEnd, bind) ?? {};
    const clauses = `${where ? ` WHERE ${where}` : ""}${order ? ` ORDER BY ${order}` : ""}`;
    return backEnd.open(clauses ? `SELECT * FROM (${sql}) AS q${clauses}` : sql, values);
  };
  const set = query();
  const keys = keyPositions(set.fields, definition.keyfieldlist);
  const table = definition.table ?? /\bfrom\s+([\w.]+)\s*(?:$|where\b|order\b)/i.exec(source)?.[1];
  return new RemoteTable(
    set,
    query,
    home,
    table && keys && !readOnly ? writerTo(backEnd, table, set, keys) : undefined,
  );
}
