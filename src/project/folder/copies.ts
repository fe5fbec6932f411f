import path from "node:path";
import { stemOf } from "../paths.js";
import type { Outline } from "./outline.js";
import { hasBackupName } from "./scan.js";

/** The share of its lines that a file must have in common with another to be a version of it. */
const SIMILAR = 0.5;

function isSimilar(copy: Outline, original: Outline): boolean {
  let shared = 0;
  for (const line of copy.lines()) if (original.lines().has(line)) shared++;
  return shared > copy.lines().size * SIMILAR;
}

/** Every separate program has a Main, so sharing that name proves nothing. */
function repeatsNames(copy: Outline, original: Outline): boolean {
  const names = [...copy.defines].filter((name) => name !== "MAIN");
  const repeated = names.filter((name) => original.defines.has(name));
  // A procedure named after its file is renamed by copying the file.
  const own = names.filter((name) => !original.defines.has(name) && name !== stemOf(copy.file));
  return repeated.length > own.length;
}

/** The file among `kept` that `copy` is another version of. */
export function originalOf(copy: Outline, kept: Iterable<Outline>): Outline | undefined {
  const [stem, isBackup] = [stemOf(copy.file), hasBackupName(copy.file)];
  for (const original of kept) {
    // Sister programs in other folders share code under other names, and are not stale for that.
    const isNeighbour = path.dirname(copy.file) === path.dirname(original.file);
    const suspect =
      isBackup || stem === stemOf(original.file) || (isNeighbour && repeatsNames(copy, original));
    if (suspect && isSimilar(copy, original)) return original;
  }
  return undefined;
}
