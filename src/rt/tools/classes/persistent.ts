// Objects as text: `OBJECT name AS class`, `ARRAY name LEN n` and `name := expression`, a line each.
import { textOr } from "../../core/coerce.js";
import { dialect } from "../../core/dialect.js";
import { XObject } from "../../core/object.js";
import { settings } from "../../core/settings.js";
import type { Value } from "../../core/value.js";
import { GenCode } from "../../errors/codes.js";
import { fail } from "../../errors/raise.js";
import { hbValToExp } from "../../lib/strings/expressions.js";
import { valToPrg } from "../../lib/strings/source-text.js";
import { hbMemoWrit, memoRead } from "../../lib/system/files.js";
import { macro } from "../../macros/macro.js";
import { describeClass, type ObjectClass, traitsOf } from "../../objects/describe.js";
import { sampleOf } from "../../objects/destructors.js";
import { lineageOf } from "../../objects/lineage.js";
import { className } from "../../objects/send.js";
import { tableOf } from "../../objects/table.js";
import { callFunction } from "../../symbols/functions.js";

const INDENT = "   ";
const XHARBOUR_HEADER = "// HBPersistent Ver 2.0";

const read = (object: XObject, key: string): Value => tableOf(object).find(key)!.answer(object, []);

/** The members marked PROPERTY or PERSISTENT whose values a new object has not. */
function changedMembers(object: XObject): [string, Value][] {
  const type = object.constructor as ObjectClass;
  const fresh = sampleOf(type);
  return [...new Set(lineageOf(type).flatMap((each) => traitsOf(each).persistent ?? []))]
    .map((key): [string, Value] => [key, read(object, key)])
    .filter(([key, value]) => {
      const first = read(fresh, key);
      return Array.isArray(value) || value instanceof XObject || hbValToExp(value) !== hbValToExp(first);
    });
}

/** Harbour leaves an empty line inside each end of a block, and xHarbour one outside. */
function linesOf(name: string, value: Value, within: readonly Value[], isElement = false): string[] {
  const isObject = value instanceof Persistent;
  if (!isObject && !Array.isArray(value)) {
    if (value instanceof XObject || typeof value === "function") return [];
    return [`${name} := ${dialect.xharbour ? valToPrg(value) : hbValToExp(value)}`];
  }
  if (within.includes(value))
    fail({ genCode: GenCode.ARG, subCode: 3012, description: "A value holds itself", operation: name });
  const parts = isObject
    ? changedMembers(value).map(([key, each]): [string, Value] => [`::${key.toUpperCase()}`, each])
    : value.map((each, i): [string, Value] => [`${name}[ ${i + 1} ]`, each]);
  const body = parts
    .map(([part, each]) => linesOf(part, each, [...within, value], !isObject))
    .filter((lines) => lines.length > 0)
    .flatMap((lines, i, all) => (lines[0] && all[i - 1]?.at(-1)?.startsWith("END") ? ["", ...lines] : lines))
    .map((line) => line && INDENT + line);
  const head = isObject ? `OBJECT ${name} AS ${className(value)}` : `ARRAY ${name} LEN ${value.length}`;
  const end = isObject ? "ENDOBJECT" : "ENDARRAY";
  if (dialect.xharbour) return ["", head, ...body, end, ""];
  const inner = body.length === 0 ? [""] : ["", ...(body[0] === "" ? body.slice(1) : body), ""];
  return ["", head, ...inner, end, ...(isElement && !isObject ? [""] : [])];
}

/** Stores a value in the last part of a name such as `::ITEMS[ 2 ]`. Members that cannot be assigned are passed over. */
function store(holder: XObject | Value[], name: string, value: Value): void {
  if (!Array.isArray(holder))
    return void tableOf(holder).findAssigner(name.replace("::", ""))?.answer(holder, [value]);
  const index = Number(/(\d+)\s*\]$/.exec(name)?.[1]);
  if (index >= 1 && index <= holder.length) holder[index - 1] = value;
}

/** An object that saves its PROPERTY members as text, and loads them. @xbase HBPersistent @trait macros calls */
export class Persistent extends XObject {
  static {
    describeClass(this, { name: "HBPERSISTENT" });
  }

  saveToText(name?: Value): string {
    const lines = linesOf(textOr(name, `o${className(this)}`), this, []).slice(1);
    return (dialect.xharbour ? [XHARBOUR_HEADER, ...lines] : [...lines, ""]).join(settings.eol);
  }

  saveToFile(file?: Value): boolean {
    return hbMemoWrit(file, this.saveToText());
  }

  /** Returns false if the text holds no object. */
  loadFromText(text?: Value): boolean {
    const open: (XObject | Value[])[] = [];
    let found = false;
    for (const line of textOr(text, "").split(/\r?\n/)) {
      const holder = open.at(-1);
      const [, kind, name, detail] = /^\s*(OBJECT|ARRAY) (.*) (?:AS|LEN) +(\w+)\s*$/.exec(line) ?? [];
      const [, target, expression] = /^\s*(::[\w[\] ]+?) *:= *(.*)$/.exec(line) ?? [];
      if (kind === "OBJECT" && !holder) {
        found = true;
        open.push(this);
      } else if (kind && holder) {
        const made = kind === "ARRAY" ? callFunction("Array", Number(detail)) : callFunction(detail);
        store(holder, name, made);
        open.push(made as XObject | Value[]);
      } else if (target && holder) store(holder, target, macro(expression));
      else if (/^\s*END(OBJECT|ARRAY)\s*$/.test(line)) open.pop();
    }
    return found;
  }

  loadFromFile(file?: Value): boolean {
    return this.loadFromText(memoRead(file));
  }
}
