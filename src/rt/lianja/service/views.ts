// A table's section as plain data, for the grid and form pages to draw. All text is Unicode.
import { fromUnicode, lowerCase, toUnicode, upperCase } from "../../core/codepage.js";
import { isNumeric, valueOf } from "../../core/numeric.js";
import type { Value } from "../../core/value.js";
import { macroBlock } from "../../macros/macro.js";
import { transform } from "../../lib/strings/transform.js";
import type { RuledArea } from "../data/area.js";
import { type Kind, kindOf } from "../data/field-values.js";
import { choicesOf } from "../data/rules.js";
import { textOf } from "../language/text.js";
import { type Filter, operation } from "../odata/filter.js";
import { Application, application } from "../pages/application.js";
import { Element, Section } from "../pages/elements.js";
import { sortKeys, valueFor, write } from "./records.js";
import { Refusal, serving, type Target } from "./request.js";
import { atRecord, idOf, jsonOf, opened, selection } from "./selection.js";

export interface Look {
  readonly backcolor: string;
  readonly forecolor: string;
}

export interface ItemView extends Look {
  readonly name: string;
  readonly caption: string;
  readonly help: string;
  readonly kind: Kind;
  /** Absent for a memo. */
  readonly length?: number;
  readonly choices: readonly string[];
  readonly readOnly: boolean;
  readonly searched: boolean;
  /** Under its picture. */
  readonly shown: string;
  /** As an input holds it. */
  readonly value: string;
}

export interface RecordView extends Look {
  readonly id: string;
  readonly caption: string;
  readonly writable: boolean;
  readonly items: readonly ItemView[];
}

export interface GridView {
  /** The section on a blank record. */
  readonly head: RecordView;
  readonly searchable: boolean;
  readonly rows: readonly RecordView[];
  readonly more: boolean;
}

function sectionOn(area: RuledArea, { table }: Target): Section {
  return (application.current = new Application()).addPage(table).addSection("section1", area.alias);
}

const attribute = (element: Element, name: string): string => toUnicode(textOf(element.getAttr(name)));

function lookOf(element: Element): Look {
  const [backcolor, forecolor] = ["backcolor", "forecolor"].map((name) => {
    const color = element.getAttr(name);
    return isNumeric(color)
      ? `rgb(${[0, 8, 16].map((shift) => (valueOf(color) >> shift) & 255)})`
      : attribute(element, name);
  });
  return { backcolor, forecolor };
}

function itemView(item: Element, area: RuledArea, isNew: boolean): ItemView {
  const position = area.fieldPosition(item.id.toUpperCase());
  const field = area.structure[position - 1];
  const rules = area.dictionary.columns[field.name] ?? {};
  const value = !isNew
    ? area.getField(position)
    : rules.default
      ? (area.evaluate(macroBlock(rules.default)) as Value)
      : undefined;
  const [picture, plain] = [textOf(item.getAttr("picture")), String(jsonOf(value) ?? "")];
  const text =
    typeof value === "boolean"
      ? value
        ? "Yes"
        : "No"
      : isNumeric(value) && field.type === "N"
        ? valueOf(value).toFixed(Math.min(field.decimals, 20))
        : plain;
  return {
    ...lookOf(item),
    name: toUnicode(item.id),
    caption: attribute(item, "caption"),
    help: attribute(item, "help") || attribute(item, "tooltip"),
    kind: kindOf(field),
    length: field.type === "M" ? undefined : field.length,
    choices: choicesOf({ choices: attribute(item, "choices") }),
    readOnly: item.getAttr("readonly") === true || rules.autoinc === true,
    searched: item.getAttr("searchfield") === true,
    shown:
      picture && value !== undefined
        ? toUnicode(transform(value, picture)).trim()
        : kindOf(field) === "T"
          ? text.replace("T", " ").slice(0, 19)
          : text,
    value: isNumeric(value) ? text : plain,
  };
}

function recordView(section: Section, area: RuledArea, isNew = false): RecordView {
  Section.update(section, area);
  const items = Element.childrenOf(section).filter((item) => item.getAttr("visible") !== false);
  return {
    ...lookOf(section),
    id: idOf(area),
    caption: attribute(section, "caption"),
    writable: !area.table.readOnly && section.getAttr("readonly") !== true,
    items: items.map((item) => itemView(item, area, isNew)),
  };
}

/** Looks in the search fields, or in every text where none is marked. */
function searchFor(text: string, { items }: RecordView): Filter {
  const marked = items.filter(({ searched }) => searched);
  const tests = (marked.length > 0 ? marked : items.filter(({ kind }) => kind === "C")).flatMap(
    ({ name, kind }): Filter[] => {
      const column: Filter = { kind: "column", name: fromUnicode(name).toUpperCase() };
      if (kind === "C")
        return [
          operation("contains", operation("tolower", column), {
            kind: "value",
            value: lowerCase(fromUnicode(text)),
          }),
        ];
      return kind === "N" && Number.isFinite(Number(text))
        ? [operation("eq", column, { kind: "value", value: Number(text) })]
        : [];
    },
  );
  return tests.reduce((a, b) => operation("or", a, b), { kind: "value", value: false });
}

export function gridView(
  target: Target,
  wanted: { skip: number; top: number; search: string; orderBy: string },
  writable: boolean,
): GridView {
  return serving(target, (home) => {
    const first = opened(home, !writable);
    const section = sectionOn(first, target);
    first.goTo(0);
    const head = recordView(section, first);
    const filter = wanted.search.trim() === "" ? undefined : searchFor(wanted.search.trim(), head);
    const { area, recNos, more } = selection(first, {
      ...wanted,
      filter,
      order: sortKeys(wanted.orderBy),
      count: "none",
    });
    const rows = recNos.map((recNo) => (area.goTo(recNo), recordView(section, area)));
    return { head, rows, more, searchable: section.getAttr("searchpanelvisible") !== false };
  });
}

function onForm<T>(
  target: Target,
  id: string | undefined,
  writable: boolean,
  action: (view: RecordView, area: RuledArea, section: Section) => T,
): T {
  return serving(target, (home) => {
    const area = id === undefined ? opened(home, !writable) : atRecord(opened(home, !writable), id);
    if (id === undefined) area.goTo(0);
    const section = area.keepingPlace(() => sectionOn(area, target));
    return action(recordView(section, area, id === undefined), area, section);
  });
}

/** The form of a record; without an id, that of a new one. */
export function formView(target: Target, id: string | undefined, writable: boolean): RecordView {
  return onForm(target, id, writable, (view) => view);
}

function typed({ name, kind, caption }: ItemView, text: string): string | number | boolean | null {
  if (kind === "L") return text === "true";
  if (kind !== "N") return text;
  if (!Number.isFinite(Number(text))) throw new Refusal(422, `${caption} must be a number`, name);
  return text.trim() === "" ? null : Number(text);
}

/** Writes the inputs that differ from their `was:` twins, so that another's changes stay. Returns the record's id. */
export function saveForm(
  target: Target,
  id: string | undefined,
  inputs: ReadonlyMap<string, string>,
): string {
  return onForm(target, id, true, ({ items, writable }, area, section) => {
    if (!writable) throw new Refusal(405, "The table is read-only");
    const values = items.flatMap((item): [number, Value][] => {
      const text = inputs.get(item.name);
      const was = inputs.get(`was:${item.name}`) ?? item.value;
      // A browser sends every line end as CR LF.
      if (text === undefined || item.readOnly || text.replaceAll("\r", "") === was.replaceAll("\r", ""))
        return [];
      const position = area.fieldPosition(fromUnicode(item.name).toUpperCase());
      const value = valueFor(area, position, typed(item, text));
      const isUpper = /^@\S*!|^!+$/.test(
        attribute(section.item(fromUnicode(item.name)) as Element, "picture"),
      );
      return [[position, isUpper && typeof value === "string" ? upperCase(value) : value]];
    });
    if (id === undefined || values.length > 0) write(area, id === undefined, values);
    return idOf(area);
  });
}
