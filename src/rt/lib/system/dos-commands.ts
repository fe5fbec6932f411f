import fs from "node:fs";
import { loadPart } from "../../core/parts.js";
import { settings } from "../../core/settings.js";
import {
  Attribute,
  type FolderEntry,
  hasWildcard,
  listEntries,
  localDate,
  localTime,
} from "../../io/listing.js";
import { currentDrive } from "../../io/drives.js";
import { flushSpools } from "../../io/output.js";
import { joinDos, nameStart, resolvePath, statOf } from "../../io/paths.js";
import { dToC } from "../dates/conversions.js";
import type { DOS_COMMAND_NAMES } from "./dos-command-names.js";
import { curDir, hbDirExists } from "./folders.js";
import { systemError } from "./open-files.js";
import { copyTo, moveTo, readText, withoutEofMark, writeText } from "./transfer.js";

/** Takes the names, the switches ("/B/Y") and the text of a command line; returns what it prints. */
export type DosCommand = (names: string[], switches: string, text: string) => string | void;

function required(name: string | undefined): string {
  if (!name) throw systemError("EINVAL");
  return name;
}

/** The files that a name means: those that match it, or those in it if it is a folder. */
function filesOf(name: string | undefined): FolderEntry[] {
  flushSpools();
  const entries = listEntries(hbDirExists(required(name)) ? joinDos(name ?? "", "*") : (name ?? ""));
  if (entries.length === 0) throw systemError("ENOENT");
  return entries;
}

function splitName(name: string): [stem: string, extension: string] {
  const dot = name.lastIndexOf(".");
  return dot < 0 ? [name, ""] : [name.slice(0, dot), name.slice(dot + 1)];
}

/** Where a file goes: into a folder, or to a name whose wildcards stand for its own characters. */
function targetOf(name: string, target: string): string {
  if (hbDirExists(target)) return joinDos(target, name);
  if (!hasWildcard(target)) return target;
  const start = nameStart(target);
  const old = splitName(name);
  const [stem, extension] = splitName(target.slice(start)).map((mask, part) =>
    mask.replace(/\*.*|\?/g, (wild, at: number) => old[part].slice(at, wild === "?" ? at + 1 : undefined)),
  );
  return target.slice(0, start) + stem + (extension && `.${extension}`);
}

const copy: DosCommand = (names, switches) => {
  const [sources, target] = names
    .join("\0")
    .replace(/\0?\+\0?/g, "+")
    .split("\0");
  const files = required(sources).split("+").flatMap(filesOf);
  const joins =
    files.length > 1 && (sources.includes("+") || (target && !hasWildcard(target) && !hbDirExists(target)));
  if (!joins) return files.forEach(({ name, hostPath }) => copyTo(hostPath, targetOf(name, target ?? ".")));
  const texts = files.map(({ hostPath }) => readText(hostPath));
  writeText(
    target ?? sources.split("+")[0],
    (switches.includes("/B") ? texts : texts.map(withoutEofMark)).join(""),
  );
};

const xcopy: DosCommand = ([source, target = "."], switches) => {
  const spec = hbDirExists(required(source)) ? joinDos(source, "*") : source;
  const folder = spec.slice(0, nameStart(spec));
  const deep = /\/[SE]/.test(switches);
  // Listed before the target is made, as that may lie inside the source.
  const inner = deep
    ? listEntries(`${folder}*`, Attribute.DIRECTORY).filter(({ stats }) => stats.isDirectory())
    : [];
  const files = deep ? listEntries(spec) : filesOf(spec);
  if (hasWildcard(spec) && !hasWildcard(target)) fs.mkdirSync(resolvePath(target), { recursive: true });
  for (const { name, hostPath } of files) copyTo(hostPath, targetOf(name, target));
  for (const { name, stats } of inner) {
    if (/^\.\.?$/.test(name) || stats.ino === statOf(resolvePath(target))?.ino) continue;
    xcopy([joinDos(folder + name, spec.slice(folder.length)), joinDos(target, name)], switches, "");
  }
};

const erase: DosCommand = (names) => {
  required(names[0]);
  for (const { hostPath } of names.flatMap(filesOf)) fs.unlinkSync(hostPath);
};

const rename: DosCommand = ([source, target]) => {
  const folder = required(source).slice(0, nameStart(source));
  const entries = hbDirExists(source) ? listEntries(source, Attribute.DIRECTORY) : filesOf(source);
  for (const { name, hostPath } of entries) {
    const newName = hasWildcard(required(target)) ? targetOf(name, target) : target;
    const to = resolvePath(nameStart(newName) > 0 ? newName : folder + newName);
    if (to !== hostPath && statOf(to)) throw systemError("EEXIST");
    fs.renameSync(hostPath, to);
  }
};

const move: DosCommand = ([source, target = "."]) => {
  const files = filesOf(source);
  if (files.length > 1 && !hasWildcard(target) && !hbDirExists(target)) throw systemError("ENOENT");
  for (const { name, hostPath } of files) moveTo(hostPath, resolvePath(targetOf(name, target)));
};

const changeFolder: DosCommand = (names) => {
  if (names.length > 0) return process.chdir(resolvePath(names.join(" ")));
  return `${currentDrive().letter}:\\${curDir().replaceAll("/", "\\")}${settings.eol}`;
};

const makeFolder: DosCommand = ([name]) =>
  void fs.mkdirSync(resolvePath(required(name)), { recursive: true });

const removeFolder: DosCommand = ([name], switches) => {
  const hostPath = resolvePath(required(name));
  if (switches.includes("/S") && hbDirExists(name)) fs.rmSync(hostPath, { recursive: true });
  else fs.rmdirSync(hostPath);
};

function listingLine({ name, stats }: FolderEntry): string {
  const size = stats.isDirectory() ? "<DIR>" : String(stats.size);
  return `${name.padEnd(12)} ${size.padStart(10)} ${dToC(localDate(stats.mtime))} ${localTime(stats.mtime).slice(0, 5)}`;
}

const list: DosCommand = ([mask = "*"], switches) => {
  const entries = listEntries(hbDirExists(mask) ? joinDos(mask, "*") : mask, Attribute.DIRECTORY);
  return entries
    .filter(({ name }) => !/^\.\.?$/.test(name))
    .map((entry) => (switches.includes("/B") ? entry.name : listingLine(entry)) + settings.eol)
    .join("");
};

const type: DosCommand = ([name]) =>
  filesOf(name)
    .map(({ hostPath }) => withoutEofMark(readText(hostPath)))
    .join("");

const print: DosCommand = (names) =>
  names.flatMap(filesOf).forEach(({ hostPath }) => copyTo(hostPath, "PRN"));

const clearScreen: DosCommand = () => loadPart<{ cls(): void }>("ui/index").cls();

export const DOS_COMMANDS: ReadonlyMap<string, DosCommand> = new Map(
  Object.entries({
    CD: changeFolder,
    CHDIR: changeFolder,
    CLS: clearScreen,
    COPY: copy,
    DEL: erase,
    DIR: list,
    ECHO: (_names, _switches, text) => text.slice(1) + settings.eol,
    ERASE: erase,
    MD: makeFolder,
    MKDIR: makeFolder,
    MOVE: move,
    PRINT: print,
    RD: removeFolder,
    REN: rename,
    RENAME: rename,
    RMDIR: removeFolder,
    TYPE: type,
    XCOPY: xcopy,
  } satisfies Record<(typeof DOS_COMMAND_NAMES)[number], DosCommand>),
);
