// Pages, sections and form items. They draw nothing themselves: `prg2ts serve` shows their attributes.
import path from "node:path";
import { textOr, wholeOr } from "../../core/coerce.js";
import { XObject } from "../../core/object.js";
import type { Value } from "../../core/value.js";
import { within } from "../../db/areas.js";
import type { RuledArea } from "../data/area.js";
import { borrow } from "../data/borrow.js";
import { callProgram, findProgram } from "../data/programs.js";
import { bareName } from "../data/session.js";
import { refuse } from "../errors.js";
import { namedMembers } from "../language/containers.js";
import { textOf } from "../language/text.js";
import { chosenValue, metadataPairs, typedValue } from "./metadata.js";

/** These are text even where they look like numbers. */
const TEXT_ATTRIBUTES = /^(?:caption|picture|choices|help|tooltip)$/;
/** What every element has until it is set, so that reading one is no error. */
const USUAL = { caption: "", backcolor: "", forecolor: "", visible: true, readonly: false };

/** An element's attributes are also its members: `item.caption` is `item.getAttr( "caption" )`. */
export abstract class Element extends XObject {
  /** What the attributes that metadata has set were before. */
  readonly #covered = new Map<string, Value>();
  readonly #children: Element[] = [];

  constructor(
    readonly id: string,
    attributes: Readonly<Record<string, Value>>,
  ) {
    super();
    for (const [name, value] of Object.entries({ ...USUAL, ...attributes })) this.setAttr(name, value);
  }

  static childrenOf(element: Element): Element[] {
    return element.#children;
  }

  /** Sets attributes from metadata, over those `given` by constraints. One whose conditions all fail goes back to what it was. */
  static cover(
    element: Element,
    pairs: readonly [string, string][],
    area: RuledArea,
    given: Readonly<Record<string, string | undefined>> = {},
  ): void {
    for (const [name, value] of element.#covered) namedMembers(element, true)!.set(name, value);
    element.#covered.clear();
    const unset = Object.entries(given).filter(([name]) => element.getAttr(name) === "");
    for (const [name, text] of [
      ...unset,
      ...pairs.map(([name, written]) => [name, chosenValue(written, area)] as const),
    ]) {
      if (text === undefined) continue;
      if (!element.#covered.has(name)) element.#covered.set(name, element.getAttr(name));
      namedMembers(element, true)!.set(name, TEXT_ATTRIBUTES.test(name) ? text : typedValue(text));
    }
  }

  get count(): number {
    return this.#children.length;
  }

  /** A child, by its position from 1 or by its id. */
  item(which?: Value): Value {
    if (typeof which !== "string") return this.#children[wholeOr(which, 0) - 1];
    return this.#children.find(({ id }) => id.toLowerCase() === which.toLowerCase());
  }

  getAttr(name?: Value): Value {
    return namedMembers(this)?.get(textOr(name, "")) ?? "";
  }

  setAttr(name?: Value, value?: Value): void {
    const key = textOr(name, "").toLowerCase();
    this.#covered.delete(key);
    namedMembers(this, true)!.set(key, value);
  }

  getAttribute(name?: Value): Value {
    return this.getAttr(name);
  }

  setAttribute(name?: Value, value?: Value): void {
    this.setAttr(name, value);
  }

  /** As `refresh`, and a section also runs its `setupUI` scripts again. */
  applyMetaData(): void {
    for (const child of this.#children) child.applyMetaData();
  }

  /** Shows the current record, for which conditions are evaluated again. */
  refresh(): void {
    for (const child of this.#children) child.refresh();
  }
}

/** The pairs that are meant for one kind of element, without their prefix. */
function addressed(metadata: string | undefined, prefix: RegExp): [string, string][] {
  return metadataPairs(metadata ?? "").flatMap(([name, value]): [string, string][] => {
    const key = name.toLowerCase();
    return prefix.test(key) ? [[key.replace(/^\w+\./, ""), value]] : [];
  });
}

/** Runs an action on a table's work area, which stays on the record that the program has it on. */
function onTable<T>(table: string, action: (area: RuledArea) => T): T {
  using loan = borrow(table);
  loan.stay();
  return action(loan.area);
}

export class FormItem extends Element {
  readonly #table: string;

  constructor(table: string, column: string) {
    const caption = column.charAt(0) + column.slice(1).toLowerCase().replaceAll("_", " ");
    const controlsource = `${bareName(table)}.${column}`.toLowerCase();
    super(column.toLowerCase(), {
      caption,
      controlsource,
      picture: "",
      choices: "",
      help: "",
      searchfield: false,
    });
    this.#table = table;
  }

  static update(item: Element, area: RuledArea): void {
    const { metadata, columns } = area.dictionary;
    const rules = columns[item.id.toUpperCase()] ?? {};
    const caption: [string, string][] = rules.description ? [["caption", rules.description]] : [];
    const pairs = [
      ...caption,
      ...addressed(metadata, /^formitem\./),
      ...addressed(rules.metadata, /^formitem\.|^\w+$/),
    ];
    Element.cover(item, pairs, area, { picture: rules.picture, choices: rules.choices, help: rules.help });
  }

  get value(): Value {
    return onTable(this.#table, (area) => area.getField(area.fieldPosition(this.id.toUpperCase())));
  }

  set value(value: Value) {
    onTable(this.#table, (area) => area.putField(area.fieldPosition(this.id.toUpperCase()), value));
  }

  get text(): string {
    return textOf(this.value).trimEnd();
  }

  override refresh(): void {
    onTable(this.#table, (area) => FormItem.update(this, area));
  }

  override applyMetaData(): void {
    this.refresh();
  }
}

export class Section extends Element {
  metaDataVersion: Value = 0;
  readonly #table: string;
  readonly #fullId: string;
  #inScript = false;

  constructor(page: string, id: string, table: string) {
    const name = bareName(table).toLowerCase();
    super(id, {
      caption: name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " "),
      table: name,
      searchpanelvisible: true,
    });
    this.#table = table;
    this.#fullId = `${page}.${id}`;
    onTable(table, ({ structure }) =>
      Element.childrenOf(this).push(...structure.map((field) => new FormItem(table, field.name))),
    );
  }

  /** Runs `setupUI_<table>` and then `setupUI`, where they exist, with the table selected. */
  #runScripts(): void {
    onTable(this.#table, (area) => {
      const folder = area.home ? path.dirname(area.home) : ".";
      for (const name of [`setupUI_${bareName(area.home ?? this.#table)}`, "setupUI"]) {
        if (findProgram(area.home && folder, name))
          within(area.number, () => callProgram(folder, name, this.#fullId));
      }
    });
  }

  static update(section: Section, area: RuledArea): void {
    const { metadata, columns } = area.dictionary;
    const fromColumns = Object.values(columns).flatMap((rules) => addressed(rules?.metadata, /^section\./));
    Element.cover(section, [...addressed(metadata, /^section\.|^\w+$/), ...fromColumns], area);
    for (const item of Element.childrenOf(section)) FormItem.update(item, area);
  }

  /** A section is laid out when it is made, so this only brings its metadata up to date. */
  setupUI(): void {
    this.refresh();
  }

  /** Shows the record of a number. */
  goto(recNo?: Value): void {
    onTable(this.#table, (area) => area.goTo(wholeOr(recNo, 0)));
    this.refresh();
  }

  override applyMetaData(): void {
    this.refresh();
    if (this.#inScript) return;
    this.#inScript = true;
    try {
      this.#runScripts();
    } finally {
      this.#inScript = false;
    }
  }

  override refresh(): void {
    onTable(this.#table, (area) => {
      area.refreshDictionary();
      Section.update(this, area);
    });
  }
}

export class Page extends Element {
  constructor(id: string) {
    super(id, { caption: id });
  }

  /** Adds a section with an item for each column of a table. */
  addSection(id?: Value, table?: Value): Section {
    if (typeof id !== "string" || typeof table !== "string")
      return refuse("argument", "An id and a table are needed", "ADDSECTION");
    const section = new Section(this.id, id, table);
    Element.childrenOf(this).push(section);
    section.applyMetaData();
    return section;
  }
}
