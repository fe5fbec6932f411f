import path from "node:path";
import { type Disk, kindOf } from "../disk.js";
import type { Listing } from "../lists/listing.js";
import { isList, LIST_EXTENSIONS, readList } from "../lists/read-list.js";
import { extensionOf, isInside } from "../paths.js";

export interface ProjectFile {
  readonly file: string;
  readonly listing: Listing;
}

/** The project files in a folder that name sources, the likeliest to be the program's own first. */
export function projectFilesIn(folder: string, disk: Disk): ProjectFile[] {
  const kind = (file: string): number => LIST_EXTENSIONS.indexOf(extensionOf(file));
  const isTest = (file: string): number => Number(/test/i.test(path.basename(file)));
  const isLast = (file: string): number => Number(kind(file) > LIST_EXTENSIONS.indexOf(".lnk"));
  return disk
    .list(folder)
    .map((name) => path.join(folder, name))
    .filter((file) => isList(file) && kindOf(file) === "file")
    .map((file) => ({ file, listing: readList(file, disk) }))
    .filter(({ listing }) => listing.files.size > 0)
    .sort(
      (a, b) =>
        isTest(a.file) - isTest(b.file) ||
        isLast(a.file) - isLast(b.file) ||
        b.listing.files.size - a.listing.files.size ||
        kind(a.file) - kind(b.file),
    );
}

/** The nearest project file below the root that lists an entry. */
export function projectFileOf(entry: string, root: string, disk: Disk): ProjectFile | undefined {
  for (
    let folder = path.dirname(entry);
    folder !== root && isInside(root, folder);
    folder = path.dirname(folder)
  ) {
    const found = projectFilesIn(folder, disk).find(({ listing }) => listing.files.has(entry));
    if (found) return found;
  }
  return undefined;
}
