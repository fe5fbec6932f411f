import fs from "node:fs";
import path from "node:path";
import { writeAtomically } from "../cache/write-atomically.js";
import { kindOf } from "../project/disk.js";
import { byCodeUnits, shownPath, withSlashes } from "../project/paths.js";
import { UsageError } from "../project/usage-error.js";
import { compiledPath, jsonText } from "./layout.js";
import { type Entry, hashOf, isUnedited, type Manifest, MANIFEST_NAME, readManifest } from "./manifest.js";
import { parsePackage } from "./package-file.js";

/** Where a folder is, or will be once made: maps must be relative to that, and not to a link. */
function realPath(folder: string): string {
  if (fs.existsSync(folder)) return fs.realpathSync(folder);
  const parent = path.dirname(folder);
  return parent === folder ? folder : path.join(realPath(parent), path.basename(folder));
}

/** The changes that bring an output folder up to date. Paths are below the folder. */
export interface Plan {
  readonly writes: Map<string, string>;
  readonly removals: string[];
  readonly manifest: Manifest;
}

/** An emitted project on disk, or the place for one. */
export class OutputFolder {
  readonly path: string;
  readonly manifest: Manifest | undefined;

  constructor(folder: string) {
    this.path = realPath(path.resolve(folder));
    if (fs.existsSync(this.path) && kindOf(this.path) !== "folder") {
      throw new UsageError(`the output ${folder} is a file, not a folder`);
    }
    this.manifest = readManifest(this.path);
    const text = this.read("package.json");
    if (text !== undefined) parsePackage(text, this.shown("package.json"));
  }

  shown(file: string): string {
    return shownPath(path.join(this.path, file));
  }

  read(file: string): string | undefined {
    const full = path.join(this.path, file);
    return kindOf(full) === "file" ? fs.readFileSync(full, "utf8") : undefined;
  }

  entryOf(file: string): Entry | undefined {
    return this.manifest?.files[file];
  }

  /** Whether a file is there with other text than we gave it. */
  isUsers(file: string): boolean {
    const text = this.read(file);
    return text !== undefined && !isUnedited(this.entryOf(file), text);
  }

  modules(): string[] {
    const sources = path.join(this.path, "src");
    if (kindOf(sources) !== "folder") return [];
    return fs
      .readdirSync(sources, { recursive: true, encoding: "utf8" })
      .map((name) => `src/${withSlashes(name)}`)
      .filter((file) => /(?<!\.d)\.ts$/.test(file) && !/\/(node_modules\/|\.)/.test(file))
      .sort(byCodeUnits);
  }

  /** The modules that the user has edited or added, with their text. */
  usersModules(): Map<string, string> {
    const files = this.modules().filter((file) => this.isUsers(file));
    return new Map(files.map((file) => [file, this.read(file) ?? ""]));
  }

  apply({ writes, removals, manifest }: Plan): void {
    if (writes.size > 0) {
      // Should this process die half-way, the next must not take what it wrote for the user's edits.
      const files = { ...this.manifest?.files };
      for (const [file, text] of writes) {
        if (!manifest.files[file]) continue;
        const present = this.read(file);
        const hash = present === undefined || this.isUsers(file) ? hashOf(text) : hashOf(present);
        files[file] = { ...manifest.files[file], hash, next: hashOf(text) };
      }
      this.#write(MANIFEST_NAME, jsonText({ ...(this.manifest ?? manifest), files }));
    }
    // Removals come first: where letter case is ignored, a renamed file is both removed and written.
    for (const file of removals) this.#remove(file);
    for (const [file, text] of writes) this.#write(file, text);
    this.#write(MANIFEST_NAME, jsonText(manifest));
  }

  #write(file: string, text: string): void {
    if (this.read(file) !== text) writeAtomically(path.join(this.path, file), text);
  }

  #remove(file: string): void {
    const compiled = /\.c?ts$/.test(file) ? [compiledPath(file), `${compiledPath(file)}.map`] : [];
    for (const each of [file, ...compiled]) fs.rmSync(path.join(this.path, each), { force: true });
    for (let folder = path.posix.dirname(file); folder.includes("/"); folder = path.posix.dirname(folder)) {
      const full = path.join(this.path, folder);
      if (kindOf(full) === "folder" && fs.readdirSync(full).length === 0) fs.rmdirSync(full);
    }
  }
}
