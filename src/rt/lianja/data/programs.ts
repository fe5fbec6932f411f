// Triggers and stored procedures: the program's own routines, or the .prg files of a database or the application.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { charset, fromUnicode } from "../../core/codepage.js";
import { loadPackage } from "../../core/parts.js";
import type { Block, Value } from "../../core/value.js";
import { findFile, namesIn, statOf } from "../../io/paths.js";
import { visibleMemvars } from "../../memvars/store.js";
import { programFunctions, userFunction } from "../../symbols/functions.js";
import { refuse } from "../errors.js";
import { inDatabase, inFolder, session } from "./session.js";

export interface CompileRequest {
  readonly files: readonly string[];
  readonly encoding: string;
  readonly memvars: readonly string[];
}

export type Compiled = { module: string } | { error: string };

interface Folder {
  readonly stamp: string;
  checked: number;
  readonly files: readonly string[];
  /** The file that seems to define each upper-case name. */
  readonly homes: ReadonlyMap<string, string>;
  compiled?: readonly Compiled[];
}

/** An edited program is noticed within this many milliseconds. */
const RECHECK = 1000;
const HEADING = /^[ \t]*(?:proc\w*|func\w*|define[ \t]+class)[ \t]+(\w+)/gim;

const folders = new Map<string, Folder>();
const singles = new Map<string, Compiled>();
const modules = new Map<string, ReadonlyMap<string, Block>>();

function survey(folder: string): Folder {
  const known = folders.get(folder);
  if (known && Date.now() - known.checked < RECHECK) return known;
  const files = namesIn(folder)
    .filter((name) => /\.prg$/i.test(name))
    .map((name) => path.join(folder, name))
    .filter((file) => statOf(file)?.isFile());
  const stamp = files.map((file) => `${file} ${statOf(file)?.mtimeMs}`).join();
  if (known?.stamp === stamp) return Object.assign(known, { checked: Date.now() });
  const homes = new Map<string, string>();
  for (const file of files) {
    const text = fs.readFileSync(file, "latin1").replaceAll("\0", "");
    for (const [, name] of text.replace(/^\W+(?=proc|func)/i, "").matchAll(HEADING))
      homes.set(name.toUpperCase(), file);
  }
  for (const file of files) homes.set(path.parse(file).name.toUpperCase(), file);
  const found = { stamp, checked: Date.now(), files, homes };
  folders.set(folder, found);
  return found;
}

/** The runtime holds no transpiler, so another process does the work. It keeps its results in the cache. */
function compile(files: readonly string[]): Compiled[] {
  const script = fileURLToPath(new URL("../../../cli/stored-programs.js", import.meta.url));
  const memvars = visibleMemvars().flatMap(([name]) => (/^M_ARG\d+$/.test(name) ? [] : name));
  const request: CompileRequest = { files, encoding: charset.utf8 ? "utf8" : charset.page, memvars };
  const child = spawnSync(process.execPath, [script, JSON.stringify(request)], { encoding: "utf8" });
  if (child.status === 0) return JSON.parse(child.stdout) as Compiled[];
  return refuse("program", fromUnicode(`The transpiler failed: ${child.error?.message ?? child.stderr}`));
}

/** Loads a module's routines without letting them replace the program's own. */
function routinesOf(module: string): ReadonlyMap<string, Block> {
  if (modules.has(module)) return modules.get(module)!;
  const own = [...programFunctions];
  programFunctions.clear();
  try {
    loadPackage(module);
    return modules.set(module, new Map(programFunctions)).get(module)!;
  } finally {
    programFunctions.clear();
    for (const [name, routine] of own) programFunctions.set(name, routine);
  }
}

function loaded(result: Compiled, name: string): Block | undefined {
  if ("error" in result) return refuse("program", fromUnicode(result.error), name);
  return routinesOf(result.module).get(name.toUpperCase());
}

function storedFunction(folder: string, name: string): Block | undefined {
  const known = survey(folder);
  const file = known.homes.get(name.toUpperCase());
  return file
    ? loaded((known.compiled ??= compile(known.files))[known.files.indexOf(file)], name)
    : undefined;
}

/** The application's own folder may hold anything, so only the file of the very name is looked at. */
function applicationProgram(name: string): Block | undefined {
  const folder = session.served ?? ".";
  const found = namesIn(folder).find((each) => each.toUpperCase() === `${name.toUpperCase()}.PRG`);
  if (!found) return undefined;
  const file = path.resolve(folder, found);
  const stamp = `${file} ${statOf(file)?.mtimeMs}`;
  if (!singles.has(stamp)) singles.set(stamp, compile([file])[0]);
  return loaded(singles.get(stamp)!, name);
}

/** `folder` is the database's, if one is open. */
export function findProgram(folder: string | undefined, name: string): Block | undefined {
  return (
    userFunction(name) ?? (folder ? storedFunction(folder, name) : undefined) ?? applicationProgram(name)
  );
}

export function compileFile(name: string): void {
  const file =
    findFile(name, ".prg") ??
    findFile(inDatabase(name), ".prg") ??
    refuse("missing", "There is no such program", name);
  const [result] = compile([path.resolve(file)]);
  if ("error" in result) refuse("program", fromUnicode(result.error), name);
}

/** Calls what a dictionary names, with its database open. */
export function callProgram(folder: string, written: string, ...args: Value[]): Value {
  const name = written.trim().replace(/\.prg$|\(\s*\)$/i, "");
  const routine =
    findProgram(folder, name) ?? refuse("program", "There is no such procedure or program", name);
  return inFolder(folder, () => routine(...args) as Value);
}
