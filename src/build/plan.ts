import fs from "node:fs";
import { byCodeUnits, relativePath } from "../project/paths.js";
import type { OutputFile, Translation } from "../transpile/project.js";
import { LAUNCHER, launcherOf, placedText, TSCONFIG } from "./layout.js";
import { type Entry, hashOf, MANIFEST_VERSION } from "./manifest.js";
import type { OutputFolder, Plan } from "./output-folder.js";
import { newPackageText, updatedPackageText } from "./package-file.js";
import { isError } from "./translation.js";

export interface Intent {
  readonly entrySource: string;
  readonly force: boolean;
  /** Modules to leave as the last build wrote them, because their sources have since gained errors. */
  readonly held: ReadonlySet<string>;
}

export function sourceHashOf(source: string): string {
  try {
    return hashOf(fs.readFileSync(source, "latin1"));
  } catch {
    return "";
  }
}

function entryFor(file: OutputFile, text: string, out: OutputFolder): Entry {
  if (!file.source || !file.path.endsWith(".ts")) return { hash: hashOf(text) };
  return {
    hash: hashOf(text),
    source: relativePath(out.path, file.source),
    sourceHash: sourceHashOf(file.source),
  };
}

/** A name for the user's text, which `--force` is about to replace. */
function backupName(file: string, out: OutputFolder): string {
  for (let n = 1; ; n++) {
    const name = `${file}.${n === 1 ? "" : `${n}.`}bak`;
    if ([undefined, out.read(file)].includes(out.read(name))) return name;
  }
}

/** Decides what to write and remove. `kept` are the user's files, which stay as they are. */
export function planOutput(
  translation: Translation,
  out: OutputFolder,
  intent: Intent,
): Plan & { kept: string[] } {
  const writes = new Map<string, string>();
  const removals: string[] = [];
  const files = new Map<string, Entry>();
  const kept = new Set<string>();
  const moduleOf = (file: string): string => file.replace(/\.map$/, "");
  const emitted = [
    ...translation.files,
    launcherOf(translation.entry),
    { path: "tsconfig.json", text: TSCONFIG },
  ];

  for (const file of emitted.filter((each) => !intent.held.has(moduleOf(each.path)))) {
    const text = placedText(file, out.path);
    const present = out.read(file.path);
    const isSame = present !== undefined && hashOf(present) === hashOf(text);
    const isUsers = !file.path.endsWith(".map") && out.isUsers(file.path);
    if (isUsers && !intent.force) {
      kept.add(file.path);
      continue;
    }
    if (isUsers && !isSame) writes.set(backupName(file.path, out), present ?? "");
    if (!isSame) writes.set(file.path, text);
    files.set(file.path, entryFor(file, text, out));
  }

  for (const [file, entry] of Object.entries(out.manifest?.files ?? {})) {
    if (files.has(file)) continue;
    const isUsers = !file.endsWith(".map") && out.isUsers(file);
    if (isUsers) kept.add(file);
    if (isUsers || intent.held.has(moduleOf(file))) files.set(file, entry);
    else removals.push(file);
  }

  // The map of an edited module would send error traces to the wrong lines.
  for (const map of [...kept].map((file) => `${file}.map`)) {
    writes.delete(map);
    if (files.delete(map) && out.entryOf(map)) removals.push(map);
  }

  const oldPackage = out.read("package.json");
  const newPackage =
    oldPackage === undefined
      ? newPackageText(intent.entrySource, LAUNCHER)
      : updatedPackageText(oldPackage, out.shown("package.json"), LAUNCHER, out.manifest?.entry);
  if (newPackage !== oldPackage) writes.set("package.json", newPackage);
  if (!out.manifest && out.read(".gitignore") === undefined)
    writes.set(".gitignore", "/dist\n/node_modules\n");

  const failed = translation.diagnostics.filter(isError).map(({ file }) => relativePath(out.path, file));
  const heldSources = [...intent.held].map((module) => out.entryOf(module)?.source);
  const manifest = {
    version: MANIFEST_VERSION,
    entry: LAUNCHER,
    failed: [...new Set(failed)].filter((file) => !heldSources.includes(file)).sort(byCodeUnits),
    files: Object.fromEntries([...files].sort(([a], [b]) => byCodeUnits(a, b))),
  };
  return { writes, removals, manifest, kept: [...kept].sort(byCodeUnits) };
}
