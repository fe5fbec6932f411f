import type { Severity } from "../diagnostic.js";

export interface Entry<Args extends unknown[]> {
  readonly severity: Severity;
  readonly message: (...args: Args) => string;
  readonly hint: string | ((...args: Args) => string);
}

type EntryMaker = <Args extends unknown[]>(
  message: Entry<Args>["message"],
  hint: Entry<NoInfer<Args>>["hint"],
) => Entry<Args>;

function entry(severity: Severity): EntryMaker {
  return (message, hint) => ({ severity, message, hint });
}

const error = entry("error");
const warning = entry("warning");
const hint = entry("hint");

/** Every diagnostic, by its stable code: the message made from its arguments, and what to do about it. */
export const CATALOGUE = {
  // Project files
  "listed-file-missing": warning(
    (name: string) => `Cannot find the listed file ${name}.`,
    "If the program needs it, put it there. Otherwise remove it from the list.",
  ),
  "listed-c-file": warning(
    (name: string) => `${name} is C, which is not translated.`,
    "Write the functions that the program calls in TypeScript, in src/missing.ts.",
  ),

  // Files and encodings
  "unreadable-file": error(
    (cause: string) => `Cannot read this file: ${cause}.`,
    "Check its name and its permissions.",
  ),
  "binary-file": error(
    () => "This is a binary file, not source text.",
    "Leave it out of the sources. If it should be text, restore it from a copy.",
  ),
  "file-too-large": error(
    (megabytes: number) => `This file is larger than the limit of ${megabytes} MB.`,
    "Split it, or leave it out if it is not a source.",
  ),
  "unknown-encoding": error(
    (name: string) => `The encoding "${name}" is neither Unicode nor a single-byte code page.`,
    "Give --encoding a name such as utf8, cp437, cp850, cp866 or cp1252.",
  ),
  "encoding-guessed": warning(
    (page: string) => `The sources are not all UTF-8, so their code page was guessed: ${page}.`,
    (page) =>
      `Every byte is kept. Pass --encoding ${page} to confirm it, or another page if letters look wrong.`,
  ),
  "invalid-utf8": warning(
    () => "This program is UTF-8, but not all of its files are. Their bytes are kept, and shown as cp437.",
    "Save them as UTF-8, or name the program's code page with --encoding.",
  ),
  "character-outside-page": error(
    (char: string, page: string) => `The code page ${page} has no character ${char}.`,
    "Use --encoding utf8 or a page that has it.",
  ),
  "text-after-end": hint(
    () => "What follows the end-of-file mark (Ctrl-Z) is ignored.",
    "If it is part of the program, delete the mark.",
  ),

  // Lexer and preprocessor
  "unclosed-string": error(() => "This string has no closing delimiter.", "Close it on the same line."),
  "unclosed-comment": error(() => "This comment is never closed.", "Add */ where it ends."),
  "unclosed-text": error(
    () => "This TEXT has no ENDTEXT.",
    "Put ENDTEXT on a line of its own after the text.",
  ),
  "unclosed-conditional": warning(() => "This conditional has no #endif.", "Add #endif where it ends."),
  "unmatched-conditional": error(
    (directive: string) => `${directive} has no #if, #ifdef or #ifndef before it.`,
    "Remove it, or add the directive that it belongs to.",
  ),
  "unknown-directive": error(
    (name: string) => `#${name} is not a directive.`,
    "Check the spelling. A comment starts with //, && or *.",
  ),
  "bad-directive": error(
    (directive: string, cause: string) => `Cannot understand this ${directive}: ${cause}.`,
    "docs/preprocessor.md shows the form of each directive.",
  ),
  "missing-header": error(
    (name: string) => `Cannot find the included file "${name}".`,
    "Name its folder with -I, or copy it beside the source.",
  ),
  "library-header": warning(
    (name: string) => `"${name}" belongs to an add-on library that prg2ts does not have, so it is left out.`,
    "Its constants stay undefined. To have them, name the folder of your copy with -I.",
  ),
  "include-cycle": error(
    (chain: string) => `These files include one another without end: ${chain}.`,
    "Remove one #include, or guard the header with #ifndef, #define and #endif.",
  ),
  "endless-rule": error(
    (rule: string, definedAt: string) => `The rule "${rule}" (${definedAt}) expands without end.`,
    "Change it so that its result no longer matches its own pattern, or that of a rule that leads back to it.",
  ),
  "limit-exceeded": error(
    (what: string, limit: number) => `${what} is above the limit of ${limit}.`,
    "Split the construct into smaller ones.",
  ),
  "error-directive": error(
    (text: string) => `#error ${text}`.trimEnd(),
    "The source itself refuses to compile here. It may need a name defined with -D, or another --dialect.",
  ),
  "stdout-directive": hint(
    (text: string) => `The source says: ${text}`,
    "Remove the directive to silence it.",
  ),
  "inline-c": warning(
    (functions?: string) => `Inline C is not translated${functions ? `: ${functions}` : ""}.`,
    "Write the same in xBase or TypeScript. Until then, calling it is an error at run time.",
  ),

  // Syntax
  "syntax-error": error(
    (reason: string) => `Syntax error: ${reason}.`,
    "Check the statement. If it is a command of the program's own, its header may be missing: see -I and --header.",
  ),
  "unclosed-statement": error(
    (what: string) => `This ${what} is never closed.`,
    "Add its closing line before the routine ends.",
  ),
  "misplaced-statement": error(
    (what: string) => `${what} has no open statement that it can belong to.`,
    "Remove it, or add the line that opens its statement.",
  ),

  "too-complex": error(
    () => "An expression in this file nests too deep for TypeScript to read.",
    "Split the longest expression into several statements.",
  ),

  // Names
  "missing-function": warning(
    (name: string, calls: number) =>
      `Nobody defines ${name}(), which has ${calls} call${calls === 1 ? "" : "s"}.`,
    "Add its source, or write it in TypeScript in src/missing.ts. Until then, calling it is an error at run time.",
  ),
  "duplicate-function": warning(
    (name: string, first: string) => `${name} is defined again; other files call the one at ${first}.`,
    "Leave the stale copy out of the sources, or make one of them STATIC.",
  ),
  "duplicate-variable": warning(
    (name: string) => `${name} is declared twice; from here on it means the second.`,
    "Rename or remove one of them.",
  ),
  "missing-procedure-file": warning(
    (name: string) => `Cannot find ${name}.prg, which SET PROCEDURE names.`,
    "Put it beside this file, or name it among the sources.",
  ),
  "missing-entry": error(
    (name: string) => `There is no routine ${name} to start at.`,
    "Give --main the name of a PROCEDURE or FUNCTION.",
  ),
  "unknown-class": error(
    (name: string) => `No class in this file matches this method (${name}).`,
    "A METHOD must follow its class, in the same file.",
  ),
  "missing-method": warning(
    (name: string) => `${name} is declared but not implemented.`,
    "Implement it, or declare it VIRTUAL. Until then, calling it is an error at run time.",
  ),
  "inheritance-cycle": error(
    (name: string) => `Class ${name} inherits from itself.`,
    "Remove one of the parents.",
  ),
  destructor: warning(
    (name: string) =>
      `The DESTRUCTOR of ${name} runs only when the program ends: JavaScript counts no references.`,
    "If its work cannot wait, move that to a method, and call it where the object's work ends.",
  ),

  // What may not do here what it did on DOS
  "other-cipher": warning(
    (name: string) =>
      `${name}() gives other bytes than the original, and cannot read what that one scrambled.`,
    "Convert stored passwords and the like with the old program first: see docs/migration.md.",
  ),
  "dos-program": warning(
    (name: string) => `${name} is a DOS or Windows program, which other systems lack.`,
    "Put a script of that name on the PATH, or do the job in TypeScript.",
  ),
  "shell-command": hint(
    (name: string) => `${name} is left to the system's shell.`,
    "See that a program of that name and letter case is on the PATH.",
  ),

  // Why something stayed dynamic
  "mixed-types": hint(
    (name: string) => `${name} holds values of many types, so it stays a Value.`,
    "Give each use a variable of its own.",
  ),
  "set-by-macro": hint(
    (name: string) => `A macro may assign to ${name}, so it stays a Value.`,
    "Assign to it by name, or keep such values in an array or a hash.",
  ),
  "called-by-name": hint(
    (name: string) => `${name} may be called by a macro or a pointer, so its parameters stay Values.`,
    "Call it directly or from a code block, and make it STATIC if no other file needs it.",
  ),
  "unknown-field": hint(
    (name: string) => `Nothing assigns to ${name} and no known table has it, so it stays a Value.`,
    "If it is a field, name the folder of its table with --data.",
  ),
};

export type Code = keyof typeof CATALOGUE;
export type ArgumentsOf<C extends Code> = Parameters<(typeof CATALOGUE)[C]["message"]>;
