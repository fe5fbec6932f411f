import { textOr, wholeOr } from "../../core/coerce.js";
import { settings } from "../../core/settings.js";
import type { Arg, Block, Value } from "../../core/value.js";
import { GenCode } from "../../errors/codes.js";
import { fail } from "../../errors/raise.js";
import { redirect } from "../../io/output.js";
import { scopedBlocks } from "../../memvars/store.js";
import { settingOf, switchValue } from "./set-table.js";

const MACRO_BLOCK_VARS = 204;

/** SET MACRO BLOCK VARS for one block. xHarbour can turn it on, but not off again. */
function shareVariablesOf(block: Block, on: Value, args: IArguments): boolean {
  const state = scopedBlocks.get(block);
  if (!state && block.name === "fromMacro") return false;
  if (!state) return fail({ genCode: GenCode.ARG, subCode: 2020, operation: "SET", args });
  const old = state.shares;
  state.shares ||= on === true;
  return old;
}

/** The value of one of set.ch's settings, after which it takes a new one if given. @xbase Set */
export function set(setting?: Arg<number>, value?: Value, additive?: Value): Value {
  if (typeof additive === "function" && setting === MACRO_BLOCK_VARS)
    return shareVariablesOf(additive, value, arguments);
  const entry = settingOf(wholeOr(setting, 0));
  const old = entry?.read();
  if (arguments.length > 1 && entry?.write(value, additive) === false) {
    fail({ genCode: GenCode.ARG, subCode: 2020, operation: "SET", args: arguments });
  }
  return old;
}

/** SET CENTURY: whether years have four digits. It returns the old setting. @xbase __SetCentury __SetCentu */
export function setCentury(on?: Arg<boolean>): boolean {
  const old = settings.century;
  settings.century = switchValue(on, old);
  if (settings.century === old) return old;
  const format = settings.dateFormat.toUpperCase();
  const year = settings.century ? "YYYY" : "YY";
  settings.dateFormat = format.includes("Y") ? format.replace(/Y+/, year) : year + format;
  return old;
}

/** Whether Alt-C ends the program; sets it if given. @xbase SetCancel */
export function setCancel(on?: Arg<boolean>): boolean {
  const old = settings.cancel;
  if (typeof on === "boolean") settings.cancel = on;
  return old;
}

const DATE_STYLES = {
  american: "mm/dd/yy",
  ansi: "yy.mm.dd",
  british: "dd/mm/yy",
  french: "dd/mm/yy",
  german: "dd.mm.yy",
  italian: "dd-mm-yy",
  japanese: "yy/mm/dd",
  usa: "mm-dd-yy",
  mdy: "mm/dd/yy",
  dmy: "dd/mm/yy",
  ymd: "yy/mm/dd",
};

/** SET DATE: a nation's date format, such as "british", with the year as SET CENTURY says. */
export function setDate(style: Arg<keyof typeof DATE_STYLES>): void {
  const name = textOr(style, "").trim().toLowerCase();
  const found = Object.entries(DATE_STYLES).find(
    ([each]) => each === name || (name.length > 3 && each.startsWith(name)),
  );
  if (found) settings.dateFormat = settings.century ? found[1].replace("yy", "yyyy") : found[1];
}

/** SET DATE FORMAT: a picture such as "yyyy-mm-dd". */
export function setDateFormat(format: Arg<string>): void {
  set(4, format);
}

/** SET TIME FORMAT: a picture such as "hh:mm:ss". */
export function setTimeFormat(format: Arg<string>): void {
  settings.timeFormat = textOr(format, settings.timeFormat);
}

/** SET DECIMALS: how many decimals a division and the like give. */
export function setDecimals(count: Arg<number>): void {
  set(3, count);
}

/** SET EPOCH: the first of the hundred years that two digits can mean. */
export function setEpoch(year: Arg<number>): void {
  set(5, year);
}

/** SET PATH: the folders in which to look for files, separated by semicolons. */
export function setPath(folders: Arg<string>): void {
  set(6, folders);
}

/** SET DEFAULT: the folder in which to create tables, and to look for them first. */
export function setDefault(folder: Arg<string>): void {
  set(7, folder);
}

/** SET DEVICE: where `@…SAY` goes. */
export function setDevice(device: Arg<"screen" | "printer">): void {
  settings.device = textOr(device, settings.device).toUpperCase();
}

/** SET MARGIN: the printer's left margin. */
export function setMargin(columns: Arg<number>): void {
  set(25, columns);
}

/** SET MESSAGE: the row on which a menu shows its messages; 0 for none. */
export function setMessage(row: Arg<number>, { center }: { center?: Arg<boolean> } = {}): void {
  set(36, row);
  settings.messageCenter = center === true;
}

/** SET DELIMITERS TO: the two characters around a GET. */
export function setDelimitersTo(pair: Arg<string>): void {
  set(34, pair);
}

/** SET ALTERNATE TO: the file that gets a copy of console output. Without a name it closes the file. */
export function setAlternateTo(name?: Arg<string>, { additive }: { additive?: Arg<boolean> } = {}): void {
  redirect("altFile", textOr(name, ""), additive === true);
}

/** SET PRINTER TO: a file or a port. Without a name it ends the print job. */
export function setPrinterTo(name?: Arg<string>, { additive }: { additive?: Arg<boolean> } = {}): void {
  redirect("printFile", textOr(name, ""), additive === true);
}
