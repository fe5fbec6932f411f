// The types and constraints of columns, as CREATE TABLE and ALTER TABLE write them.
import type { Field } from "../../db/driver.js";
import { compiled } from "../../macros/macro.js";
import type { ColumnRules } from "../data/dictionary.js";
import { refuse } from "../errors.js";
import { textOf } from "../language/text.js";
import type { SqlReader } from "./tokens.js";

const MAX_NAME = 128;
const MAX_CHARACTERS = 254;
const MAX_DIGITS = 25;

/** The DBF's type, length and decimals for each spelling of a type. */
const TYPES: readonly [spellings: string, type: string, length: number, decimals?: number][] = [
  ["C CHAR CHARACTER", "C", 1],
  ["V VARCHAR", "C", Infinity],
  ["M MEMO TEXT LONGVARCHAR", "M", 10],
  ["N NUM NUMERIC NUMBER DEC DECIMAL I INT INTEGER", "N", 10],
  ["SMALLINT TINYINT SHORT", "N", 6],
  ["BIGINT", "N", 20],
  ["F FLOAT B DOUBLE REAL", "N", 20, 6],
  ["Y CURRENCY MONEY", "N", 20, 4],
  ["D DATE", "D", 8],
  ["T DATETIME TIMESTAMP", "T", 8],
  ["L LOGICAL BOOLEAN BIT", "L", 1],
];

const TEXTS = ["error", "picture", "choices", "help", "description", "metadata"] as const;

export const typeSpelled = (word: string): (typeof TYPES)[number] | undefined =>
  TYPES.find(([spellings]) => spellings.split(" ").includes(word));

export function fieldDefinition(reader: SqlReader, name = reader.word()): Field {
  const [, type, usual, fraction = 0] = typeSpelled(reader.peek().key) ?? reader.fail("a column's type");
  reader.next();
  const sizes = reader.take("(") ? reader.list(() => Number(reader.value())) : [];
  if (sizes.length > 0) reader.expect(")");
  const [length = usual, decimals = sizes.length > 0 ? 0 : fraction] = "CN".includes(type) ? sizes : [];
  if (type === "C" && length > MAX_CHARACTERS) return { name, type: "M", length: 10, decimals: 0 };
  const fits =
    Number.isInteger(length) &&
    length >= 1 &&
    Number.isInteger(decimals) &&
    (decimals === 0 || (decimals > 0 && decimals <= length - 2));
  if (!fits || name.length > MAX_NAME || (type === "N" && length > MAX_DIGITS))
    refuse(
      "syntax",
      `A column's name has up to ${MAX_NAME} characters, and a number up to ${MAX_DIGITS} places, its point and decimals among them`,
      name,
    );
  return { name, type, length, decimals };
}

/** Reads one constraint, if one comes next. Null drops nothing: DROP does. */
export function constraint(reader: SqlReader): ColumnRules | undefined {
  if (reader.take("NOT", "NULL")) return { notNull: true };
  if (reader.take("NULL")) return { notNull: undefined };
  if (reader.takeAny(["AUTOINC", "AUTO_INCREMENT"])) return { autoinc: true };
  if (reader.take("PRIMARY", "KEY")) return { primary: true };
  if (reader.take("UNIQUE")) return { unique: true };
  const text = reader.takeAny(TEXTS);
  if (text) return { [text]: textOf(reader.value()) };
  const rule = reader.takeAny(["default", "check"]);
  if (!rule) return undefined;
  const source = reader.source();
  return compiled(source)
    ? { [rule]: source }
    : refuse("syntax", `This is not an expression: ${source}`, rule.toUpperCase());
}

export function droppedConstraint(reader: SqlReader): ColumnRules {
  if (reader.take("NOT", "NULL")) return { notNull: undefined };
  if (reader.take("PRIMARY", "KEY")) return { primary: undefined };
  return {
    [reader.takeAny([...TEXTS, "default", "check", "autoinc", "unique"]) ?? reader.fail("a constraint")]:
      undefined,
  };
}

export function columnDefinition(reader: SqlReader): { field: Field; rules: ColumnRules } {
  const field = fieldDefinition(reader);
  const rules: ColumnRules = {};
  for (let found; (found = constraint(reader));) Object.assign(rules, found);
  if (rules.autoinc && field.type !== "N") refuse("syntax", "Only a number can be AUTOINC", field.name);
  return { field, rules };
}
