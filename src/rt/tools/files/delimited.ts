import { textOr } from "../../core/coerce.js";
import type { Arg } from "../../core/value.js";
import { hbMemoRead } from "../../lib/system/files.js";

/** The lines of a text file, each split at a delimiter (a comma unless given), without empty fields. @xbase FParse */
export function fParse(fileName: Arg<string>, delimiter?: Arg<string>): string[][] {
  const lines = hbMemoRead(textOr(fileName, "")).split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  const separator = textOr(delimiter, "").at(0) ?? ",";
  return lines.map((line) => line.split(separator).filter((field) => field !== ""));
}

/** The fields of one line, which may be empty or stand in double quotes. @xbase FParseLine */
export function fParseLine(line: Arg<string>, delimiter?: Arg<string>): string[] {
  const separator = textOr(delimiter, "").at(0) ?? ",";
  const fields = [""];
  let quoted = false;
  for (const char of textOr(line, "")) {
    if (char === '"') quoted = !quoted;
    else if (char === separator && !quoted) fields.push("");
    else fields[fields.length - 1] += char;
  }
  return fields;
}
