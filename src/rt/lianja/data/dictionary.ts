// A table's active data dictionary: its .dbd file.
import fs from "node:fs";
import { withoutExtension } from "../../db/file-names.js";
import type { Field } from "../../db/driver.js";
import { statOf } from "../../io/paths.js";
import { documentText, holding, parseDocument, readDocument, writeDocument } from "./documents.js";

export interface ColumnRules {
  /** Expressions, as they were written. */
  default?: string;
  check?: string;
  error?: string;
  picture?: string;
  choices?: string;
  help?: string;
  /** The caption, unless metadata gives one. */
  description?: string;
  metadata?: string;
  notNull?: boolean;
  autoinc?: boolean;
  unique?: boolean;
  primary?: boolean;
}

export const TRIGGERS = [
  "onopen", "onclose", "oninsert", "onbeforeinsert", "onafterinsert", "onupdate", "onbeforeupdate",
  "onafterupdate", "ondelete", "onbeforedelete", "onafterdelete",
] as const; // prettier-ignore

export type Trigger = (typeof TRIGGERS)[number];

export interface VirtualDefinition {
  connstr: string;
  /** What follows AS. */
  source: string;
  table?: string;
  keyfieldlist?: string;
  alias?: string;
  properties?: string;
}

export interface Dictionary {
  /** The long names of columns, by the names that the DBF holds. */
  names: Record<string, string>;
  /** By upper-case long name. */
  columns: Record<string, ColumnRules | undefined>;
  triggers: Partial<Record<Trigger, string>>;
  metadata: string;
  metadataVersion: number;
  virtual?: VirtualDefinition;
}

export const emptyDictionary = (): Dictionary => ({
  names: {},
  columns: {},
  triggers: {},
  metadata: "",
  metadataVersion: 0,
});

/** Counts this process's changes to dictionaries, so that its open tables see them at once. */
export const revisions = { count: 0 };

/** `home` is the host path of a table's DBF, or of a virtual table's dictionary. */
export const dictionaryFile = (home: string): string => `${withoutExtension(home)}.dbd`;

/** Holds the AUTOINC counters. Its lock also orders changes to the dictionary. */
export const counterFile = (home: string): string => `${withoutExtension(home)}.seq`;

/** Differs whenever the dictionary has been replaced. */
export function stampOf(home: string): string {
  const stats = statOf(dictionaryFile(home));
  return stats ? `${stats.ino} ${stats.mtimeMs} ${stats.size}` : "";
}

export function readDictionary(home: string): Dictionary {
  const file = dictionaryFile(home);
  return { ...emptyDictionary(), ...(statOf(file) && readDocument(file)) };
}

export function writeDictionary(home: string, dictionary: Dictionary): void {
  writeDocument(dictionaryFile(home), dictionary);
  revisions.count++;
}

export function changeDictionary(home: string, change: (dictionary: Dictionary) => void): void {
  holding(counterFile(home), () => {
    const dictionary = readDictionary(home);
    change(dictionary);
    writeDictionary(home, dictionary);
  });
}

export function withLongNames(structure: readonly Field[], { names }: Dictionary): Field[] {
  return structure.map((field) => ({ ...field, name: names[field.name] ?? field.name }));
}

/** Moves a column's counter on, under a lock. `highest` gives the start where there is no counter yet. */
export function advanceCounter(
  home: string,
  column: string,
  highest: () => number,
  next: (last: number) => number,
): number {
  const file = counterFile(home);
  return holding(file, (fd) => {
    const text = fs.readFileSync(fd, "utf8");
    const counters = (text === "" ? {} : parseDocument(text, file).counters) as Record<
      string,
      number | undefined
    >;
    const value = (counters[column] = next(counters[column] ?? highest()));
    // The text never gets shorter, so one write replaces it.
    fs.writeSync(fd, documentText({ counters }).padEnd(text.length), 0);
    return value;
  });
}

export function forgetCounter(home: string, column: string): void {
  const file = counterFile(home);
  holding(file, (fd) => {
    const text = fs.readFileSync(fd, "utf8");
    if (text === "") return;
    const counters = { ...(parseDocument(text, file).counters as object), [column]: undefined };
    fs.writeSync(fd, documentText({ counters }).padEnd(text.length), 0);
  });
}
