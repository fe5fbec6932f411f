import path from "node:path";
import type { Disk } from "../disk.js";
import { stemOf } from "../paths.js";

/** What a source defines and uses, from a skim without the preprocessor. Names are in upper case. */
export interface Outline {
  readonly file: string;
  /** Public routines and classes. */
  readonly defines: ReadonlySet<string>;
  /** The routine that the file starts with, unless that is STATIC. */
  readonly first?: string;
  /** Names that it calls. */
  readonly calls: ReadonlySet<string>;
  /** Names that only stand in its strings, which a macro or a callback may call. */
  readonly quotes: ReadonlySet<string>;
  /** The names of the files that it includes, without folders. */
  readonly includes: readonly string[];
  /** Whether it has an INIT or EXIT procedure, which runs merely because the file is linked. */
  readonly selfStarting: boolean;
  /** Whether it makes the settings that programs make once, at their start. */
  readonly setsUp: boolean;
  /** Its distinct lines of code, to tell a copy from a namesake. */
  lines(): ReadonlySet<string>;
}

const COMMENT_OR_STRING =
  /"[^"\n]*"|'[^'\n]*'|\/\*[^]*?(?:\*\/|$(?![^]))|(?:\/\/|&&).*|^[ \t]*(?:\*|NOTE\b).*/gm;
const DEFINITION =
  /^(?:(STAT(?:IC?)?|INIT|EXIT|UTILITY|CREATE)\s+)?(?:PROC(?:E|ED|EDU|EDUR|EDURE)?|FUNC(?:T|TI|TIO|TION)?|CLASS(?!\s+(?:VAR|DATA|METHOD)\b))\s+([A-Z_]\w*)/;
const DECLARATION = /^(#|STAT|MEMV|FIEL|REQU|EXTE|ANNO|DYNAMIC|GLOBAL|THREAD|SET\s+PROC)/;
const CALL = /(?<![:\w])([A-Z_]\w*)[ \t]*\(/g;
const NAMED_BY_COMMAND =
  /\b(?:DO|(?:FROM|INHERIT)(?<=CLASS.*)|SET\s+(?:PROC\w*|FORM\w*|KEY\b.*?)\s*TO)\s+([A-Z_]\w*)/g;
const PATTERNS = [CALL, NAMED_BY_COMMAND];
const SET_UP = /^\s*SET\s+(DATE|SCOR|EPOC|CENT|TALK|WRAP)/m;

/** Lines longer than this are data, and not worth skimming. */
const MAX_LINE = 2000;

function readable(file: string, disk: Disk): string {
  try {
    return disk.read(file).toUpperCase();
  } catch {
    // The transpiler says why, when it comes to read the file.
    return "";
  }
}

export function outlineOf(file: string, disk: Disk): Outline {
  const text = readable(file, disk);
  const quotes = new Set<string>();
  const code = text.replace(COMMENT_OR_STRING, (match) => {
    if (!/^["']/.test(match)) return "";
    for (const name of match.match(/(?<!\w)[A-Z_]\w*(?=\(|["']$)/g) ?? []) quotes.add(name);
    return '""';
  });
  const lines = code
    .split("\n")
    .map((line) => line.trim().slice(0, MAX_LINE))
    .filter(Boolean);
  const [defines, own, calls] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let first: string | undefined;
  let [started, selfStarting, continued] = [false, false, false];
  for (const line of lines) {
    const [, scope, name] = DEFINITION.exec(line) ?? [];
    const isImplicit = !name && !started && !continued && !DECLARATION.test(line);
    const defined = isImplicit ? stemOf(file) : name;
    if (defined) {
      const isPublic = !/^(STAT|INIT|EXIT)/.test(scope ?? "");
      own.add(defined);
      if (isPublic) defines.add(defined);
      if (isPublic && !started) first = defined;
      selfStarting ||= scope === "INIT" || scope === "EXIT";
      started = true;
    }
    continued = line.endsWith(";");
    for (const pattern of PATTERNS) {
      for (let match; (match = pattern.exec(line));) calls.add(match[1]);
    }
    if (/^(REQU|EXTE)\w*\s/.test(line))
      for (const each of line.match(/\w+/g)?.slice(1) ?? []) calls.add(each);
  }
  for (const name of [...own, "CASE", "WHILE", "WHIL"]) calls.delete(name);
  const includes = [...text.matchAll(/^[ \t]*#[ \t]*INCL\w*[ \t]*["'<]([^"'>\n]+)/gm)].map(([, name]) =>
    path.win32.basename(name),
  );
  const setsUp = SET_UP.test(lines.join("\n"));
  let distinct: Set<string> | undefined;
  return {
    file,
    defines,
    first,
    calls,
    quotes,
    includes,
    selfStarting,
    setsUp,
    lines: () => (distinct ??= new Set(lines)),
  };
}
