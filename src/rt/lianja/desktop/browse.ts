// BROWSE: a table in a window. What the user writes passes the dictionary, whose refusals are shown.
import { textOr, wholeOr } from "../../core/coerce.js";
import { settings } from "../../core/settings.js";
import type { Arg, Block, Value } from "../../core/value.js";
import { selected } from "../../db/areas.js";
import { setMemvar } from "../../memvars/store.js";
import { editField } from "../../ui/browse/browse-edit.js";
import { tBrowseDb } from "../../ui/browse/functions.js";
import { TableBrowser } from "../../ui/browse/table-browser.js";
import { getNew } from "../../ui/get/get.js";
import { readModal } from "../../ui/get/read.js";
import { runHotkey } from "../../ui/keyboard/hotkeys.js";
import { cellOfKey, classicKey, Key } from "../../ui/keyboard/keys.js";
import { keyboard, waitKey } from "../../ui/keyboard/queue.js";
import { fromCells } from "../../ui/screen/cells.js";
import { screen } from "../../ui/screen/screen.js";
import { RuledArea } from "../data/area.js";
import { blankOf } from "../data/field-values.js";
import { refuse } from "../errors.js";
import { textOf } from "../language/text.js";
import { type Column, columnsOf } from "./browse-columns.js";
import { isAccepted } from "./messages.js";
import { draw, lasting } from "./windows.js";

/** The clauses of BROWSE. */
export interface BrowseOptions {
  /** Each as it is written: `name`, `name:H="Heading"`, `total = price * count`. */
  fields?: Arg<Value[]>;
  for?: Arg<Block>;
  title?: Arg<string>;
  /** The title, unless there is one. */
  caption?: Arg<string>;
  /** In pixels. */
  width?: Arg<number>;
  height?: Arg<number>;
  noEdit?: Arg<boolean>;
  noAppend?: Arg<boolean>;
  noDelete?: Arg<boolean>;
}

/** The pixels that a character stands for. */
const CELL = { width: 8, height: 16 };
const SMALLEST = { rows: 6, cols: 20 };

/** Runs an action in a window in the middle of the screen. */
function inWindow<T>(rows: number, cols: number, title: string, action: () => T): T {
  const { height, width } = screen().base;
  const [top, left] = [Math.max(0, (height - rows) >> 1), Math.max(0, (width - cols) >> 1)];
  return lasting(
    () => draw({ top, left, bottom: top + rows - 1, right: left + cols - 1 }, { title }),
    action,
  );
}

/** Asks for the values of a new record until it is accepted, or Esc is pressed. */
function addRecord(area: RuledArea, columns: readonly Column[]): void {
  const asked = columns
    .filter(({ position }) => position > 0 && area.structure[position - 1].type !== "M")
    .filter(({ position }) => !area.dictionary.columns[area.structure[position - 1].name]?.autoinc)
    .slice(0, screen().base.height - 2);
  const typed = new Map<number, Value>();
  const indent = Math.max(0, ...asked.map(({ shown }) => textOf(shown.heading).length)) + 2;
  inWindow(asked.length + 2, screen().base.width - 8, "New record", () => {
    const gets = asked.map(({ shown, position }, row) => {
      const blank = blankOf(area.structure[position - 1]);
      const access: Block = (value) =>
        (value === undefined ? typed : typed.set(position, value)).get(position) ?? blank;
      screen().write(row, 1, textOf(shown.heading));
      return getNew(row, indent, access, "", shown.picture).display();
    });
    do readModal(gets);
    while (classicKey(keyboard.last) !== Key.ESC && !isAccepted(() => area.insert(typed)) && gets.length > 0);
  });
}

/** Returns the number of the record that the user chooses, or 0. */
function run(area: RuledArea, columns: readonly Column[], options: BrowseOptions): number {
  const { maxRow, maxCol } = screen().current;
  const grid = tBrowseDb(0, 0, maxRow - 1, maxCol);
  Object.assign(grid, { headSep: fromCells("─┬─"), colSep: fromCells(" │ ") });
  for (const { shown } of columns) grid.addColumn(shown);
  const table = new TableBrowser(grid);
  const edits = options.noEdit !== true && !area.table.readOnly;
  const [appends, deletes] = [options.noAppend, options.noDelete].map((ban) => edits && ban !== true);
  const keys = [
    edits ? "Enter edits, ^W chooses" : "Enter chooses",
    appends && "^N adds",
    deletes && "Del deletes",
    "Esc leaves",
  ];
  for (table.refresh(); ; grid.forceStable()) {
    const state = area.eof ? "No record" : `Record ${area.recNo}${area.table.isDeleted() ? ", deleted" : ""}`;
    screen().write(maxRow, 0, `${state}. ${keys.filter(Boolean).join(", ")}`.padEnd(maxCol + 1));
    const key = classicKey(waitKey());
    const { position } = columns[grid.colPos - 1];
    const opens = key === Key.ENTER || key === Key.LDBLCLK;
    if (runHotkey(key)) table.refresh();
    else if (key === Key.ESC) return 0;
    else if (key === Key.CTRL_W || (opens && !edits)) return area.eof ? 0 : area.recNo;
    else if (!table.move(key)) {
      if (key === Key.CTRL_N && appends) addRecord(area, columns);
      else if (key === Key.DEL && deletes) isAccepted(() => area.setDeleted(!area.table.isDeleted()));
      else if (edits && position > 0 && !area.eof && (opens || cellOfKey(key) !== "")) {
        if (!opens) keyboard.queue.unshift({ key });
        isAccepted(() => editField(grid, position));
      }
      table.refresh();
    }
  }
}

export function browse(options: BrowseOptions): void {
  const { area } = selected;
  if (!(area instanceof RuledArea)) return refuse("missing", "No table is open", "BROWSE");
  const columns = columnsOf(area, options.fields);
  const [{ filter }, { cursor }, { height, width }, wanted] = [area, settings, screen().base, options.for];
  const size = (pixels: Value, each: number, least: number, most: number): number =>
    Math.min(most, Math.max(least, Math.round(wholeOr(pixels, Infinity) / each)));
  const rows = size(options.height, CELL.height, SMALLEST.rows, height);
  const cols = size(options.width, CELL.width, SMALLEST.cols, width);
  if (typeof wanted === "function")
    area.filter = { text: "", block: () => filter?.block() !== false && wanted() };
  try {
    if (area.settle().eof || area.isHidden()) area.goTop();
    const title = textOr(options.title, textOr(options.caption, area.alias));
    const chosen = inWindow(rows, cols, title, () => ((settings.cursor = 0), run(area, columns, options)));
    setMemvar("_RESULT", chosen);
  } finally {
    area.filter = filter;
    settings.cursor = cursor;
  }
}
