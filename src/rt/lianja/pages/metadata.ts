// The text of metadata: `name=value;name=[condition]value,otherwise`.
import type { FieldSource } from "../../core/fields.js";
import type { Value } from "../../core/value.js";
import { faultOf, refuse } from "../errors.js";
import { holds, parseFilter } from "../odata/filter.js";

export function metadataPairs(text: string): [name: string, value: string][] {
  return text.split(";").flatMap((pair): [string, string][] => {
    const [name, ...value] = pair.split("=");
    return name.trim() === "" ? [] : [[name.trim(), value.join("=").trim()]];
  });
}

/** Text that spells a logical, or a number in its shortest form, is that value. */
export function typedValue(text: string): Value {
  if (/^(?:true|false|\.[tf]\.)$/i.test(text)) return /^\.?t/i.test(text);
  return /^-?\d/.test(text) && String(Number(text)) === text ? Number(text) : text;
}

/** What a value comes to for a record; nothing if its condition fails and it has no alternative. */
export function chosenValue(text: string, record: FieldSource): string | undefined {
  const [, condition, choices] = /^\[((?:'[^']*'|[^\]'])*)\](.*)$/s.exec(text) ?? [];
  if (condition === undefined) return text;
  // The commas of `rgb(0,0,0)` separate nothing.
  const [, yes, no] = /^((?:\([^)]*\)|[^,])*)(?:,(.*))?$/s.exec(choices)!;
  let met = false;
  const error = faultOf(() => (met = holds(parseFilter(condition), record)), "argument");
  if (error) refuse("syntax", `A condition in the metadata is wrong. ${error.description}`, condition);
  return (met ? yes : no)?.trim();
}
