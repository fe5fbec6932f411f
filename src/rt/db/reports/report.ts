import { textOr } from "../../core/coerce.js";
import { dialect } from "../../core/dialect.js";
import { isNumeric } from "../../core/numeric.js";
import { settings } from "../../core/settings.js";
import type { Block, Value } from "../../core/value.js";
import { ejectPage, newLine, writeConsole } from "../../io/output.js";
import { formatNumber } from "../../lib/numbers/format.js";
import { displayText } from "../../lib/strings/display.js";
import { memoLine, mlCount } from "../../lib/strings/memo.js";
import { macroBlock } from "../../macros/macro.js";
import type { ReportOptions } from "../api/listings.js";
import { now } from "../dbf/dates.js";
import { XDate } from "../../core/date.js";
import { walkScope } from "../scope.js";
import type { WorkArea } from "../work-area.js";
import { printTo } from "./destination.js";
import { readReport, type ReportColumn, type ReportForm } from "./form-files.js";

const PAGE_NUMBER = { label: "Page No.", digits: 6 };
/** The page number and as much again are kept free on either side of the HEADING. */
const HEADING_INDENT = 15;
const GROUP_MARKS = ["** ", "* "];
const TOTAL_TITLES = ["*** Total ***", "** Subtotal **", "* Subsubtotal *"];

const plainText = (value: Value): string =>
  typeof value === "boolean" ? (value ? "T" : "F") : displayText(value);
const fit = (text: string, width: number): string => text.padEnd(width).slice(0, width);
const indentToCentre = (text: string, width: number): string =>
  " ".repeat(Math.max(0, (width - text.length) >> 1)) + text;

/** A text in lines of a width. A semicolon starts a new one. */
function wrap(text: string, width: number): string[] {
  return text.split(/;|\r?\n/).flatMap((part) => {
    const count = part.length > width && width >= 4 ? mlCount(part, width) : 0;
    return count === 0
      ? [part]
      : Array.from({ length: count }, (_, i) => memoLine(part, width, i + 1).trimEnd());
  });
}

/** One run of REPORT FORM. */
class Report {
  readonly #blocks: Block[];
  readonly #groupBlocks: Block[];
  /** The sums of each column: for the report, the group and the subgroup. */
  readonly #sums: number[][];
  readonly #plain: boolean;
  #keys: string[] | undefined;
  #page = 0;
  #linesLeft = 0;

  constructor(
    private readonly area: WorkArea,
    private readonly form: ReportForm,
    private readonly options: ReportOptions,
  ) {
    this.#blocks = form.columns.map(({ expression }) => macroBlock(expression.trim() || '""'));
    this.#groupBlocks = form.groups.map(({ expression }) => macroBlock(expression));
    this.#sums = TOTAL_TITLES.map(() => form.columns.map(() => 0));
    this.#plain = form.plain || options.plain === true;
  }

  run(): void {
    const { form, options } = this;
    if (form.ejectBefore && options.noEject !== true) this.#eject();
    if (!dialect.xharbour) newLine();
    this.#startPage();
    walkScope(this.area, options, () => this.#record());
    const totals = this.#totalsFrom(0);
    if (totals.length > 0) this.#makeRoom(2);
    this.#write(totals);
    if (form.ejectAfter) this.#eject();
  }

  #eject(): void {
    if (settings.printer) ejectPage();
  }

  #write(lines: string[]): void {
    for (const line of lines) {
      writeConsole(" ".repeat(this.form.leftMargin) + line);
      newLine();
    }
    this.#linesLeft -= lines.length;
  }

  #makeRoom(lines: number): void {
    if (!this.#plain && lines > this.#linesLeft) this.#newPage();
  }

  #newPage(): void {
    this.#eject();
    this.#startPage();
  }

  /** Columns side by side, each of any number of lines. */
  #rows(cells: string[][]): string[] {
    const height = Math.max(1, ...cells.map(({ length }) => length));
    return Array.from({ length: height }, (_, row) =>
      this.form.columns.map(({ width }, i) => fit(cells[i][row] ?? "", width)).join(" "),
    );
  }

  #runningHead(width: number): string[] {
    const number = PAGE_NUMBER.label + formatNumber(++this.#page, PAGE_NUMBER.digits, 0);
    const heading = textOr(this.options.heading, "");
    const room = Math.max(1, width - 2 * HEADING_INDENT);
    const parts =
      heading === "" ? [""] : wrap(heading, room).map((part) => ` ${fit(indentToCentre(part, room), room)}`);
    const today = displayText(new XDate(now().julian));
    return [...parts.map((part, i) => (i === 0 ? number : " ".repeat(number.length)) + part), today];
  }

  #startPage(): void {
    const { form } = this;
    const width = form.width - form.leftMargin - form.rightMargin;
    const title = form.title.trim() === "" ? [] : form.title.replace(/[; ]+$/, "").split(";");
    const headings = form.columns.map(({ heading, width }, i) => {
      const toRight = isNumeric(this.area.evaluate(this.#blocks[i]));
      return heading
        .trimEnd()
        .split(";")
        .map((part) => (toRight ? part.padStart(width) : part));
    });
    this.#linesLeft = form.lines;
    this.#write([
      ...(this.#plain ? [] : this.#runningHead(width)),
      ...title.map((line) => indentToCentre(line.trim(), width)),
      ...(dialect.xharbour ? [] : [""]),
      ...this.#rows(headings),
      "",
      "",
    ]);
  }

  /** The totals of the innermost level up to `level`, which then start afresh. */
  #totalsFrom(level: number): string[] {
    const { columns, groups } = this.form;
    const lines: string[] = [];
    if (!columns.some(({ totalled }) => totalled)) return lines;
    for (let each = groups.length; each >= level; each--) {
      const cells = columns.map(({ totalled, width, decimals }, i) =>
        totalled ? [formatNumber(this.#sums[each][i], width, decimals)] : [],
      );
      lines.push(TOTAL_TITLES[each], ...this.#rows(cells));
      this.#sums[each].fill(0);
    }
    return lines;
  }

  #changeGroups(): void {
    const { groups, groupOnNewPage } = this.form;
    const old = this.#keys;
    const keys = (this.#keys = this.#groupBlocks.map((block) => plainText(this.area.evaluate(block))));
    const changed = keys.findIndex((key, i) => key !== old?.[i]);
    if (changed < 0) return;
    let totals = old ? this.#totalsFrom(changed + 1) : [];
    if (old && changed === 0 && groupOnNewPage && !this.#plain) {
      this.#makeRoom(totals.length);
      this.#write(totals);
      this.#newPage();
      totals = [];
    }
    const headings = keys.flatMap((key, i) =>
      key === old?.[i] ? [] : ["", `${GROUP_MARKS[i]}${groups[i].heading} ${key}`],
    );
    this.#makeRoom(totals.length + headings.length);
    this.#write([...totals, ...headings]);
  }

  #record(): void {
    const { form } = this;
    this.#changeGroups();
    const values = this.#blocks.map((block) => this.area.evaluate(block));
    for (const sums of this.#sums)
      values.forEach((value, i) => (sums[i] += isNumeric(value) ? Number(value) : 0));
    if (form.summary || this.options.summary === true) return;
    const rows = this.#rows(values.map((value, i) => cellOf(value, form.columns[i])));
    // A memo that is longer than a page goes over as many as it needs.
    const pieces = rows.length > form.lines >> 1 ? rows.map((row) => [row]) : [rows];
    for (const piece of pieces) {
      this.#makeRoom(piece.length);
      this.#write(piece);
    }
    if (form.doubleSpaced && (this.#plain || this.#linesLeft > 0)) this.#write([""]);
  }
}

function cellOf(value: Value, { width, decimals }: ReportColumn): string[] {
  if (typeof value === "string") return wrap(value.replace(/ +$/, ""), width);
  return [isNumeric(value) ? formatNumber(value, width, decimals) : plainText(value)];
}

export function printReport(area: WorkArea, name: Value, options: ReportOptions): void {
  const form = readReport(name);
  if (form) printTo(options, ".prn", () => new Report(area, form, options).run());
}
