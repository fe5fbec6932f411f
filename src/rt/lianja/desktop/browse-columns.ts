import type { Block, Value } from "../../core/value.js";
import { macro, macroBlock } from "../../macros/macro.js";
import { fieldColumn } from "../../ui/browse/dbedit-columns.js";
import { type TBColumn, tbColumnNew } from "../../ui/browse/column.js";
import type { RuledArea } from "../data/area.js";
import { refuse } from "../errors.js";
import { textOf } from "../language/text.js";

export interface Column {
  readonly shown: TBColumn;
  /** The position of the field that it edits; 0 if it edits none. */
  readonly position: number;
}

/** What follows a column's expression: `:20`, `:R`, `:H="heading"` or `:P="picture"`. */
const LAST_OPTION = /\s*:\s*(?:(?<width>\d+)|R|(?<letter>[HP])\s*=\s*(?<text>"[^"]*"|'[^']*'|\w+))\s*$/i;

function columnOf(area: RuledArea, written: string): Column {
  const given: Record<string, Value> = {};
  let source = written.trim();
  for (let match; (match = LAST_OPTION.exec(source)); source = source.slice(0, match.index)) {
    const { width, letter = width ? "W" : "R", text } = match.groups!;
    given[letter.toUpperCase()] = width ? Number(width) : !text || macro(text);
  }
  const [, name, expression] = /^(\w+)\s*=(?!=)(.*)$/s.exec(source) ?? [];
  const position = area.fieldPosition(source.toUpperCase());
  if (position === 0 && /^\w+$/.test(source)) refuse("syntax", "There is no such column", source);
  const value: Block = () => area.evaluate(macroBlock(expression ?? source));
  const shown = position > 0 ? fieldColumn(position) : tbColumnNew(name ?? source, value);
  shown.heading = given.H ?? shown.heading;
  shown.picture = given.P ?? area.dictionary.columns[source.toUpperCase()]?.picture;
  shown.width = given.W;
  return { shown, position: given.R ? 0 : position };
}

/** The columns of a FIELDS clause; without one, every field. */
export function columnsOf(area: RuledArea, fields: Value): Column[] {
  const written = Array.isArray(fields) ? fields.map(textOf) : area.structure.map(({ name }) => name);
  return written.map((each) => columnOf(area, each));
}
