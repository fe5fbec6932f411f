import { XDate } from "../../core/date.js";
import { dialect } from "../../core/dialect.js";
import { Hash } from "../../core/hash.js";
import { isNumeric } from "../../core/numeric.js";
import { XObject } from "../../core/object.js";
import type { Arg, Value } from "../../core/value.js";
import { at, setAt } from "../../operators/indexing.js";
import type { ObjectClass } from "../../objects/describe.js";
import { sampleOf } from "../../objects/destructors.js";
import { className, setMember } from "../../objects/send.js";
import { type Members, slotsOf } from "../../objects/slots.js";
import { callFunction } from "../../symbols/functions.js";
import { hbTsToStr, tToS } from "../dates/conversions.js";
import { digitsOf, sortableDate } from "../dates/format.js";
import { numberText } from "../numbers/format.js";
import { displayText } from "./display.js";

/** What `?` shows of a value; in xHarbour a logical has no dots. @xbase hb_ValToStr */
export function hbValToStr(value?: Value): string {
  return typeof value === "boolean" && dialect.xharbour ? (value ? "T" : "F") : displayText(value);
}

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\0": "\\000", '"': '\\"', "\\": "\\\\" };

/** A string as a literal that a macro can read; with `escaped`, always in the `e"…"` form. @xbase hb_StrToExp */
export function hbStrToExp(text: Arg<string>, escaped?: Arg<boolean>): string | undefined {
  if (typeof text !== "string") return undefined;
  if ((escaped !== true || dialect.xharbour) && !/[\n\r\0]/.test(text)) {
    if (!text.includes('"')) return `"${text}"`;
    if (!text.includes("'")) return `'${text}'`;
    if (!text.includes("]")) return `[${text}]`;
  }
  return `e"${text.replace(/[\n\r\0"\\]/g, (char) => ESCAPES[char])}"`;
}

function dateLiteral(date: XDate): string {
  return date.time === undefined
    ? "0d" + digitsOf(Number(sortableDate(date)), 8)
    : `t"${hbTsToStr(date, true)}"`;
}

/** A value of any type as text; one that holds others is only described. @xbase CStr hb_CStr */
export function cStr(value?: Value): string {
  if (isNumeric(value)) return numberText(value);
  if (value instanceof XDate) {
    return !dialect.xharbour
      ? dateLiteral(value)
      : value.time === undefined
        ? sortableDate(value)
        : tToS(value);
  }
  if (typeof value === "function") return dialect.xharbour ? "{|| Block }" : "{|| ... }";
  if (Array.isArray(value)) return `{ Array of ${value.length} Items }`;
  if (value instanceof Hash) return `{ Hash of ${value.size} Items }`;
  if (value instanceof XObject) return `{ ${className(value)} Object }`;
  return typeof value === "object" ? "<pointer>" : displayText(value);
}

/** A value as an expression that rebuilds it, shared and circular parts included. @xbase hb_ValToExp */
export function hbValToExp(value?: Value): string {
  const paths = new Map<Value, string>();
  const references: string[] = [];
  const objects: string[] = [];
  const write = (item: Value, path: string[]): string => {
    if (typeof item === "string") return hbStrToExp(item) ?? "";
    if (!(Array.isArray(item) || item instanceof Hash || item instanceof XObject))
      return cStr(item).trimStart();
    const place = path.length > 0 ? `{${path.join(",")}}` : "";
    if (paths.has(item)) {
      references.push(`{${place},${paths.get(item)}}`);
      return "NIL";
    }
    paths.set(item, place);
    if (Array.isArray(item))
      return `{${item.map((each, i) => write(each, [...path, String(i + 1)])).join(", ")}}`;
    if (item instanceof Hash) {
      const keys = item.keys().map((key) => write(key, path));
      return `{${keys.map((key, i) => `${key}=>${write(item.valueAt(i), [...path, key])}`).join(", ") || "=>"}}`;
    }
    objects.push(`{"${className(item)}",${place}}`);
    // Harbour leaves out the variables that still have their first value.
    const fresh = dialect.xharbour
      ? undefined
      : (sampleOf(item.constructor as ObjectClass) as unknown as Members);
    const changed = (key: string): boolean => !fresh || fresh[key] !== (item as unknown as Members)[key];
    const members = slotsOf(item)
      .filter(changed)
      .map(
        (key, i) =>
          `{"${key.toUpperCase()}", ${write((item as unknown as Members)[key], [...path, String(i + 1), "2"])}}`,
      );
    return `{${members.join(", ")}}`;
  };
  let text = write(value, []);
  if (references.length > 0) text = `__itemSetRef( ${text}, {${references.join(",")}} )`;
  return objects.length > 0 ? `__itemSetObj( ${text}, {${objects.reverse().join(",")}} )` : text;
}

const listOf = (value: Value): Value[] => (Array.isArray(value) ? value : []);
const partAt = (root: Value, path: Value[]): Value =>
  path.reduce<Value>((part, index) => at(part, index), root);

function withPart(root: Value, path: Value[], part: Value): Value {
  if (path.length === 0) return part;
  setAt(partAt(root, path.slice(0, -1)), path.at(-1), part);
  return root;
}

/** Restores the shared parts that hb_ValToExp() wrote as pairs of paths. @xbase __itemSetRef */
export function itemSetRef(root: Value, references: Arg<Value[]>): Value {
  for (const [to, from] of listOf(references).map(listOf))
    withPart(root, listOf(to), partAt(root, listOf(from)));
  return root;
}

/** Restores the objects that hb_ValToExp() wrote as lists of variables. @xbase __itemSetObj @trait macros */
export function itemSetObj(root: Value, objects: Arg<Value[]>): Value {
  let result = root;
  for (const [name, path] of listOf(objects).map(listOf)) {
    const object = callFunction(name === "ERROR" ? "ERRORNEW" : String(name));
    for (const [key, value] of listOf(partAt(result, listOf(path))).map(listOf))
      setMember(object, String(key), value);
    result = withPart(result, listOf(path), object);
  }
  return result;
}
