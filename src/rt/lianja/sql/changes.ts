// INSERT, UPDATE and DELETE. Each returns the number of rows, and writes through the table's dictionary.
import type { Value } from "../../core/value.js";
import { getMemvar, memvarExists } from "../../memvars/store.js";
import type { RuledArea } from "../data/area.js";
import { lockingTable } from "../data/locks.js";
import { borrow } from "../data/borrow.js";
import { bareName } from "../data/session.js";
import { refuse } from "../errors.js";
import { pairsOf } from "../language/containers.js";
import { textOf } from "../language/text.js";
import { Engine, type Term } from "./engine.js";
import { select, SelectTranslator } from "./select.js";
import type { SqlReader } from "./tokens.js";

export function positionIn(area: RuledArea, name: string): number {
  return area.fieldPosition(name.toUpperCase()) || refuse("syntax", "There is no such column", name);
}

/** The members of an object that are columns of a table. */
export function columnsFrom(area: RuledArea, object: Value): [number, Value][] {
  const pairs = pairsOf(object) ?? refuse("argument", "An object is needed", area.alias);
  return pairs
    .map(([key, value]): [number, Value] => [area.fieldPosition(textOf(key).toUpperCase()), value])
    .filter(([position]) => position > 0);
}

function enclosed<T>(reader: SqlReader, item: () => T): T[] {
  reader.expect("(");
  const items = reader.list(item);
  reader.expect(")");
  return items;
}

function newRows(reader: SqlReader, area: RuledArea): [number, Value][][] {
  if (reader.take("FROM", "NAME")) return [columnsFrom(area, reader.value())];
  if (reader.take("FROM", "MEMVAR")) {
    const isCounted = (name: string): boolean => area.dictionary.columns[name]?.autoinc === true;
    const names = area.structure
      .map(({ name }) => name)
      .filter((name) => memvarExists(name) && !isCounted(name));
    return [names.map((name) => [area.fieldPosition(name), getMemvar(name)])];
  }
  const positions = reader.sees("(")
    ? enclosed(reader, () => positionIn(area, reader.word()))
    : area.structure.map((_, i) => i + 1);
  if (!reader.sees("SELECT")) reader.expect("VALUES");
  const rows = reader.sees("SELECT")
    ? select(reader).rows
    : reader.list(() => enclosed(reader, () => reader.value()));
  return rows.map((row) => {
    if (row.length !== positions.length)
      refuse("syntax", `There are ${row.length} values for ${positions.length} columns`, "INSERT");
    return row.map((value, i) => [positions[i], value]);
  });
}

export function insert(reader: SqlReader): number {
  using loan = borrow(reader.name());
  const { area } = loan;
  const changes = newRows(reader, area).map((values) => area.change("insert", 0, values));
  reader.end();
  area.add(changes);
  loan.stay();
  return changes.length;
}

/** SQLite finds the records and their new values, while nobody else can change the table. */
export function changeRows(reader: SqlReader, kind: "update" | "delete"): number {
  const name = reader.name();
  using loan = borrow(name);
  const { area } = loan;
  const assignments: [number, Term][] = [];
  // SQLite takes a while to load, which others should not have to wait for.
  using engine = new Engine();
  const find = (): Value[][] => {
    const translator = new SelectTranslator(reader, engine);
    const from = translator.enter(engine.tableIn(loan), translator.alias() ?? bareName(name).toUpperCase());
    if (kind === "update") {
      reader.expect("SET");
      reader.list(() => {
        if (reader.peek(1).key === ".") reader.at += 2;
        const position = positionIn(area, reader.word());
        reader.expect("=");
        assignments.push([position, translator.expression()]);
      });
    }
    const where = reader.take("WHERE") ? translator.where() : "";
    reader.end();
    const terms = [{ sql: "recno", shape: {} }, ...assignments.map(([, term]) => term)];
    return engine.run(
      `SELECT ${terms.map(({ sql }, i) => `${sql} AS c${i + 1}`).join(", ")} FROM ${from}${where}`,
      terms.map(({ shape }) => shape),
    );
  };
  return lockingTable(area, () => {
    const changes = find().map(([recNo, ...values]) =>
      area.change(
        kind,
        Number(recNo),
        values.map((value, i) => [assignments[i][0], value]),
      ),
    );
    area.apply(changes);
    return changes.length;
  });
}
