import { decode, encode } from "../../core/codepage.js";
import { XDate } from "../../core/date.js";
import { decimalsOf, isNumeric, widthOf } from "../../core/numeric.js";
import type { Value } from "../../core/value.js";
import { formatNumber } from "../../lib/numbers/format.js";
import { DATE_LENGTH, parseDate, printDate } from "../dbf/dates.js";
import { parseNumber } from "../dbf/numbers.js";
import type { Field } from "../driver.js";

/** `yyyy-mm-dd hh:mm:ss.fff` */
const TIMESTAMP_LENGTH = 23;
const BINARY_WIDTHS: Readonly<Record<number, number | undefined>> = { 1: 4, 2: 6, 3: 8, 4: 11 };

type Kind = "text" | "number" | "date" | "timestamp" | "logical";

function kindOf({ type, length }: Field): Kind {
  if (type === "L") return "logical";
  if (type === "D" || (type === "V" && length === 3)) return "date";
  if ("T@=".includes(type)) return "timestamp";
  return "NFIYZB+^".includes(type) || (type === "V" && length === 4) ? "number" : "text";
}

/** How many characters a field takes in a line of fixed widths. */
function widthIn(field: Field): number {
  const kind = kindOf(field);
  if (kind === "date" || kind === "timestamp") return kind === "date" ? DATE_LENGTH : TIMESTAMP_LENGTH;
  if (kind !== "number" || "NF".includes(field.type)) return field.length;
  return (BINARY_WIDTHS[field.length] ?? 20) + (field.decimals > 0 && field.type !== "B" ? 1 : 0);
}

/** A value as both formats write it, before any trimming. */
function textOf(value: Value, field: Field): string {
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return value ? "T" : "F";
  if (isNumeric(value)) {
    const fixed = kindOf(field) === "number";
    return fixed
      ? formatNumber(value, widthIn(field), field.decimals)
      : formatNumber(value, widthOf(value) + 16, decimalsOf(value)).trim();
  }
  if (!(value instanceof XDate)) return "";
  const bytes = Buffer.allocUnsafe(DATE_LENGTH);
  printDate(value, bytes, 0);
  if (kindOf(field) !== "timestamp") return decode(bytes);
  const day = decode(bytes)
    .replaceAll(" ", "0")
    .replace(/^(....)(..)/, "$1-$2-");
  return `${day} ${new Date(value.time ?? 0).toISOString().slice(11, -1)}`;
}

/** The value that some text stands for in a field. */
export function valueIn(text: string, field: Field): Value {
  switch (kindOf(field)) {
    case "text":
      return text;
    case "number":
      return parseNumber(encode(text), 0, Math.min(text.length, widthIn(field)));
    case "logical":
      return /^[ty]/i.test(text);
    case "date":
      return parseDate(encode(text.padEnd(DATE_LENGTH)), 0);
    case "timestamp": {
      const parts = /^\s*(\d{4})-?(\d\d)-?(\d\d)[ T]?(\d\d)?:?(\d\d)?:?(\d\d(?:\.\d+)?)?/.exec(text) ?? [];
      const [year = 0, month = 0, day = 0, hours = 0, minutes = 0, seconds = 0] = parts
        .slice(1)
        .map((part) => Number(part ?? 0));
      return XDate.of(year, month, day, Math.round(((hours * 60 + minutes) * 60 + seconds) * 1000));
    }
  }
}

/** How the fields of a record make a line of text. */
export interface TextFormat {
  readonly separator?: string;
  join(values: readonly Value[], fields: readonly Field[]): string;
  /** The text of each field, as far as the line goes. */
  split(line: string, fields: readonly Field[]): string[];
}

export const FIXED_WIDTH: TextFormat = {
  join: (values, fields) =>
    fields
      .map((field, i) => textOf(values[i], field).padEnd(widthIn(field)).slice(0, widthIn(field)))
      .join(""),
  split(line, fields) {
    let at = 0;
    return fields.map((field) => line.slice(at, (at += widthIn(field))));
  },
};

const NAMED_SEPARATORS: Readonly<Record<string, string | undefined>> = { BLANK: " ", TAB: "\t", PIPE: "|" };

/** What DELIMITED WITH says: a quote, the name of a separator, or an array of quote and separator. */
function marksOf(given: Value): { quote: string; separator: string } {
  if (Array.isArray(given)) {
    const [quote, separator] = given;
    return {
      quote: typeof quote === "string" ? quote.charAt(0) : '"',
      separator: (typeof separator === "string" && separator.charAt(0)) || ",",
    };
  }
  const separator = typeof given === "string" ? NAMED_SEPARATORS[given.trim().toUpperCase()] : undefined;
  if (separator) return { quote: "", separator };
  return { quote: (typeof given === "string" && given.charAt(0)) || '"', separator: "," };
}

export function delimited(given: Value): TextFormat {
  const { quote, separator } = marksOf(given);
  return {
    separator,
    join: (values, fields) =>
      values
        .map((value, i) =>
          typeof value === "string"
            ? quote + value.replace(/ +$/, "") + quote
            : textOf(value, fields[i]).trim(),
        )
        .join(separator),

    split(line, fields) {
      const texts: string[] = [];
      for (let at = 0; at <= line.length && texts.length < fields.length;) {
        let start = at;
        while (line[start] === " " && separator !== " ") start++;
        const quoted = quote !== "" && line[start] === quote;
        const close = quoted ? line.indexOf(quote, start + 1) : -1;
        const next = quoted && close < 0 ? -1 : line.indexOf(separator, quoted ? close + 1 : start);
        const end = next < 0 ? line.length : next;
        texts.push(quoted ? line.slice(start + 1, close < 0 ? end : close) : line.slice(start, end));
        at = end + 1;
      }
      return texts;
    },
  };
}
