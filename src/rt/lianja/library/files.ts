import fs from "node:fs";
import { decode, encode, fromUnicode, toUnicode } from "../../core/codepage.js";
import { textOr } from "../../core/coerce.js";
import { Hash } from "../../core/hash.js";
import type { Arg, Value } from "../../core/value.js";
import { findFile, nameStart, pathForCreate } from "../../io/paths.js";
import { fromJson, toJson } from "../../kvs/json.js";
import { refuse } from "../errors.js";
import { namedMembers, objectOf, pairsOf } from "../language/containers.js";

const MAX_DEPTH = 512;

/** A file's content. @xbase lianja:fileToStr */
export function fileToStr(name: Arg<string>): string {
  const path = findFile(textOr(name, "")) ?? refuse("missing", "There is no such file", textOr(name, ""));
  try {
    return decode(fs.readFileSync(path));
  } catch (error) {
    return refuse("file", fromUnicode((error as Error).message));
  }
}

/** Writes a file, or with `.T.` adds to it, and returns the number of bytes. @xbase lianja:strToFile */
export function strToFile(text: Arg<string>, name: Arg<string>, additive?: Value): number {
  if (typeof text !== "string" || typeof name !== "string")
    return refuse("argument", "A text and a file name are needed", "STRTOFILE");
  try {
    fs.writeFileSync(pathForCreate(name), encode(text), {
      flag: additive === true || additive === 1 ? "a" : "w",
    });
    return text.length;
  } catch (error) {
    return refuse("file", fromUnicode((error as Error).message));
  }
}

/** A path's last part. @xbase lianja:justFName lianja:baseName */
export function justFName(path: Arg<string>): string {
  return textOr(path, "").slice(nameStart(textOr(path, "")));
}

/** A file's name without its folder and extension. @xbase lianja:justStem */
export function justStem(path: Arg<string>): string {
  return justFName(path).replace(/\.[^.]*$/, "");
}

/** A file's extension, without the dot. @xbase lianja:justExt */
export function justExt(path: Arg<string>): string {
  return justFName(path).slice(justStem(path).length + 1);
}

/** A path's folder. @xbase lianja:justPath */
export function justPath(path: Arg<string>): string {
  return textOr(path, "")
    .slice(0, nameStart(textOr(path, "")))
    .replace(/(?<=[^:])[\\/]$/, "");
}

/** A folder's name with a separator at its end. @xbase lianja:addBs */
export function addBs(path: Arg<string>): string {
  return textOr(path, "").replace(/[^\\/]$/, "$&/");
}

/** A file's name with another extension. @xbase lianja:forceExt */
export function forceExt(path: Arg<string>, extension: Arg<string>): string {
  return textOr(path, "").replace(/\.[^.\\/]*$/, "") + textOr(extension, "").replace(/^\.?(?=.)/, ".");
}

/** A copy in which every object, and every array with named members, is a hash that ignores case. */
function asObjects(value: Value, depth = 0): Value {
  if (depth > MAX_DEPTH) throw new RangeError(`the value holds itself, or is over ${MAX_DEPTH} levels deep`);
  if (Array.isArray(value) && !namedMembers(value)?.size)
    return value.map((each) => asObjects(each, depth + 1));
  const pairs = pairsOf(value);
  return pairs ? objectOf(pairs.map(([key, each]) => [key, asObjects(each, depth + 1)])) : value;
}

/** A value as JSON. @xbase lianja:json_encode */
export function jsonEncode(value: Value): string {
  try {
    return fromUnicode(toJson(asObjects(value)));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return refuse("argument", error.message, "JSON_ENCODE");
  }
}

/** The value that JSON stands for. Strings may be in single quotes. @xbase lianja:json_decode */
export function jsonDecode(text: Arg<string>): Value {
  try {
    const value = fromJson(toUnicode(textOr(text, "")).replace(/^\ufeff/, ""));
    return value instanceof Hash || Array.isArray(value) ? asObjects(value) : value;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return refuse("syntax", `The text is ${error.message}`, "JSON_DECODE");
  }
}

/** The value that a JSON file holds. @xbase lianja:json_decode_file */
export function jsonDecodeFile(name: Arg<string>): Value {
  return jsonDecode(fileToStr(name));
}
