// The pages' HTML. The `html` tag escapes every value, and the pages hold no script.
import { html } from "hono/html";
import type { GridView, ItemView, Look, RecordView, Target } from "../rt/lianja/service/index.js";

export type Markup = ReturnType<typeof html>;
export type Parameters = Readonly<Record<string, string | number | undefined>>;

const COLOR = /^(?:#[\da-f]{3,8}|[a-z]+|(?:rgb|hsl)a?\([\d ,.%]+\))$/i;
const INPUT_TYPES = { C: "text", N: "number", D: "date", T: "datetime-local" };

/** A colour that could be more than a colour is left out. */
function styleOf({ backcolor, forecolor }: Look): string {
  return (
    (COLOR.test(backcolor) ? `background-color:${backcolor};` : "") +
    (COLOR.test(forecolor) ? `color:${forecolor};` : "")
  );
}

/** The address of a table's grid, or of its form. It keeps the table's arguments. */
export function addressOf(
  { database, table, args }: Omit<Target, "root">,
  page: "" | "/form" | "/delete" = "",
  parameters: Parameters = {},
): string {
  const pairs = Object.entries({ ...parameters, $args: args }).flatMap(([name, value]): [string, string][] =>
    value ? [[name, String(value)]] : [],
  );
  return `/pages/${encodeURIComponent(database)}/${encodeURIComponent(table)}${page}${pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : ""}`;
}

function layout(title: string, content: Markup, target?: Target): Markup {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        <link rel="stylesheet" href="/style.css" />
      </head>
      <body>
        <header>
          <a href="/">Databases</a>
          ${target && html` / ${target.database} / <a href="${addressOf(target)}">${target.table}</a>`}
        </header>
        <main>
          <h1>${title}</h1>
          ${content}
        </main>
      </body>
    </html>`;
}

export function errorPage(status: number, message: string): Markup {
  return layout(`Error ${status}`, html`<p role="alert">${message}</p>`);
}

export function indexPage(databases: readonly { name: string; tables: readonly string[] }[]): Markup {
  const cards = databases.map(
    ({ name, tables }) =>
      html`<section class="card">
        <h2>${name}</h2>
        <ul>
          ${tables.map((table) => html`<li><a href="${addressOf({ database: name, table })}">${table}</a></li>`)}
        </ul>
      </section>`,
  );
  return layout("Databases", cards.length > 0 ? html`${cards}` : html`<p>This folder has no database.</p>`);
}

export function gridPage(
  target: Target,
  { head, rows, more, searchable }: GridView,
  page: { skip: number; top: number; search: string; orderBy: string },
): Markup {
  const { skip, top, search, orderBy } = page;
  const link = (changes: Parameters): string => addressOf(target, "", { search, order: orderBy, ...changes });
  const alignment = ({ kind }: ItemView): string => (kind === "N" ? "number" : "");
  const headings = head.items.map((item) => {
    const mark = orderBy === item.name ? " ▲" : orderBy === `${item.name} desc` ? " ▼" : "";
    const order = orderBy === item.name ? `${item.name} desc` : item.name;
    return html`<th class="${alignment(item)}" title="${item.help}">
      <a href="${link({ order })}">${item.caption}${mark}</a>
    </th>`;
  });
  const lines = rows.map((row) => {
    const cells = head.items.map(({ name }) => {
      const item = row.items.find((each) => each.name === name);
      return item
        ? html`<td class="${alignment(item)}" style="${styleOf(item)}">${item.shown}</td>`
        : html`<td></td>`;
    });
    return html`<tr style="${styleOf(row)}">
      ${cells}
      <td><a href="${addressOf(target, "/form", { id: row.id })}">Open</a></td>
    </tr>`;
  });
  const searched = head.items.filter((item) => item.searched).map(({ caption }) => caption);
  const content = html`<form class="bar" role="search">
      ${target.args && html`<input type="hidden" name="$args" value="${target.args}" />`}
      ${searchable && html`<input type="search" name="search" value="${search}" aria-label="Search" placeholder="${searched.join(", ")}" /><button>Search</button>`}
      ${head.writable && html`<a class="button main end" href="${addressOf(target, "/form")}">New</a>`}
    </form>
    <div class="card grid">
      <table>
        <thead>
          <tr>
            ${headings}
            <th></th>
          </tr>
        </thead>
        <tbody>
          ${lines}
        </tbody>
      </table>
    </div>
    <nav class="bar">
      <span>${rows.length > 0 ? `Rows ${skip + 1} to ${skip + rows.length}` : "No rows"}</span
      ><span class="end"></span>
      ${skip > 0 && html`<a class="button" href="${link({ skip: Math.max(0, skip - top) })}">Previous</a>`}
      ${more && html`<a class="button" href="${link({ skip: skip + top })}">Next</a>`}
    </nav>`;
  return layout(head.caption, content, target);
}

function control(item: ItemView, value: string, locked: boolean, invalid: boolean): Markup {
  const { name, kind, length, choices } = item;
  const common = html`id="field-${name}" name="${name}" style="${styleOf(item)}"
  aria-invalid="${String(invalid)}"`;
  if (kind === "L") {
    // A box that is not ticked sends nothing, so the hidden input speaks for it.
    return html`<input type="hidden" name="${name}" value="false" /><input
        type="checkbox"
        ${common}
        value="true"
        ${value === "true" && "checked"}
        ${locked && "disabled"}
      />`;
  }
  if (choices.length > 0) {
    const options = [...new Set(["", ...choices, value])].map(
      (choice) => html`<option value="${choice}" ${choice === value && "selected"}>${choice}</option>`,
    );
    return html`<select ${common} ${locked && "disabled"}>
      ${options}
    </select>`;
  }
  if (length === undefined || /[\r\n]/.test(value)) {
    const rows = Math.min(8, value.split("\n").length + 1);
    // A browser drops the first line end of a text area. Any other blank would become part of the value.
    // prettier-ignore
    return html`<textarea ${common} rows="${rows}" ${locked && "readonly"}>\n${value}</textarea>`;
  }
  const limit = kind === "C" ? html`maxlength="${length}"` : html`step="any"`;
  return html`<input
    type="${INPUT_TYPES[kind]}"
    ${common}
    value="${value}"
    ${limit}
    ${locked && "readonly"}
  />`;
}

export interface FormState {
  readonly id?: string;
  readonly saved?: boolean;
  /** What was typed, and why it was not saved. */
  readonly refused?: { inputs: ReadonlyMap<string, string>; message: string; column: string };
}

export function formPage(target: Target, view: RecordView, { id, saved, refused }: FormState): Markup {
  const fields = view.items.map((item) => {
    const value = refused?.inputs.get(item.name) ?? item.value;
    return html`<div class="field">
      <label for="field-${item.name}">${item.caption}</label>
      ${control(item, value, item.readOnly || !view.writable, refused?.column === item.name)}
      <input
        type="hidden"
        name="was:${item.name}"
        value="${refused?.inputs.get(`was:${item.name}`) ?? item.value}"
      />
      ${item.help && html`<small>${item.help}</small>`}
    </div>`;
  });
  const content = html`${refused && html`<p role="alert">${refused.message}</p>`}
    ${saved && html`<p role="status">Saved.</p>`}
    <form
      class="card record"
      method="post"
      action="${addressOf(target, "/form", { id })}"
      style="${styleOf(view)}"
    >
      ${fields}
      <div class="bar">
        ${view.writable && html`<button class="main">Save</button>`}
        <a class="button" href="${addressOf(target)}">Back</a>
        ${
          view.writable &&
          id !== undefined &&
          html`<details class="end">
            <summary class="button">Delete…</summary>
            <button class="danger" formaction="${addressOf(target, "/delete", { id })}" formnovalidate>
              Delete this record
            </button>
          </details>`
        }
      </div>
    </form>`;
  return layout(view.caption, content, target);
}
