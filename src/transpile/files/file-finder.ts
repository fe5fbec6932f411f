import { type Dirent, readdirSync, statSync } from "node:fs";
import path from "node:path";

/** How many folders below the project's root are searched for a file that is nowhere else. */
const MAX_FOLDERS = 5000;

/** Finds files by DOS names: in any letter case, with backslashes, perhaps with a drive. */
export class FileFinder {
  readonly #listings = new Map<string, Map<string, Dirent[]>>();
  readonly #found = new Map<string, string | undefined>();
  readonly #namesakes = new Map<string, string[]>();
  #folders: string[] | undefined;

  constructor(private readonly root: string) {}

  /** In the first of the folders that has it. */
  inFolders(name: string, folders: readonly string[]): string | undefined {
    const key = [name, ...folders].join("\0");
    if (!this.#found.has(key)) this.#found.set(key, this.#search(name, folders));
    return this.#found.get(key);
  }

  #search(name: string, folders: readonly string[]): string | undefined {
    const plain = name
      .trim()
      .replaceAll("\\", "/")
      .replace(/^[a-z]:/i, "");
    const parts = plain.split("/").filter((part) => part !== "" && part !== ".");
    for (const folder of plain.startsWith("/") ? [path.sep] : folders) {
      const found = this.#follow(folder, parts);
      if (found) return found;
    }
    return undefined;
  }

  /** Anywhere below the root, by the last part of its name; the nearest to `fromFile` if there are several. */
  belowRoot(name: string, fromFile: string): string | undefined {
    const base = baseName(name);
    const from = path.dirname(fromFile);
    const distance = (file: string): number => path.relative(from, file).split(path.sep).length;
    const found =
      this.#namesakes.get(base) ?? this.#allFolders().flatMap((folder) => this.#follow(folder, [base]) ?? []);
    this.#namesakes.set(base, found);
    return found.toSorted((a, b) => distance(a) - distance(b))[0];
  }

  #listing(folder: string): Map<string, Dirent[]> {
    let listing = this.#listings.get(folder);
    if (listing) return listing;
    this.#listings.set(folder, (listing = new Map()));
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const key = entry.name.toLowerCase();
        listing.set(key, [...(listing.get(key) ?? []), entry]);
      }
    } catch {
      // A folder that cannot be listed holds nothing for us.
    }
    return listing;
  }

  #follow(folder: string, parts: readonly string[]): string | undefined {
    if (parts.length === 0) return undefined;
    const [part, ...rest] = parts;
    if (part === "..") return this.#follow(path.join(folder, part), rest);
    const names = (this.#listing(folder).get(part.toLowerCase()) ?? []).map((entry) => entry.name);
    for (const name of names.includes(part) ? [part, ...names] : names) {
      const next = path.join(folder, name);
      const found = rest.length > 0 ? this.#follow(next, rest) : isFile(next) ? next : undefined;
      if (found) return found;
    }
    return undefined;
  }

  #allFolders(): string[] {
    if (this.#folders) return this.#folders;
    const folders = (this.#folders = [this.root]);
    for (let i = 0; i < folders.length && folders.length < MAX_FOLDERS; i++) {
      for (const entry of [...this.#listing(folders[i]).values()].flat()) {
        const skipped = entry.name.startsWith(".") || entry.name === "node_modules";
        if (entry.isDirectory() && !skipped) folders.push(path.join(folders[i], entry.name));
      }
    }
    return folders;
  }
}

export function baseName(name: string): string {
  return name.trim().replace(/^.*[\\/:]/, "");
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
