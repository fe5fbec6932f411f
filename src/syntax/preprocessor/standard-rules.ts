import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Dialect } from "../dialect.js";
import { type SourceText, splitLines } from "../lexer/source-text.js";
import type { Report } from "./host.js";
import { predefinedNames } from "./predefined.js";
import { Preprocessor } from "./preprocessor.js";
import { RuleSet } from "./rule-set.js";

/** Our own headers. */
export const INCLUDE_FOLDER = fileURLToPath(new URL("../../../include", import.meta.url));

const parsed = new Map<Dialect, RuleSet>();

function ownHeader(file: string): SourceText {
  return { file, lines: splitLines(readFileSync(file, "utf8")), charOf: String.fromCharCode };
}

/** The dialect's predefined names and the rules of std.ch, parsed once. Extend the set before adding to it. */
export function standardRules(dialect: Dialect, report: Report): RuleSet {
  let rules = parsed.get(dialect);
  if (rules) return rules;
  parsed.set(dialect, (rules = new RuleSet()));
  const preprocessor = new Preprocessor(dialect, rules, {
    report,
    header: (name) => ownHeader(path.join(INCLUDE_FOLDER, name)),
    embedded: () => undefined,
  });
  for (const [name, value] of Object.entries(predefinedNames(dialect, process.platform, new Date()))) {
    preprocessor.predefine(name, value);
  }
  preprocessor.read(ownHeader(path.join(INCLUDE_FOLDER, "std.ch")));
  return rules;
}
