import path from "node:path";
import { type Disk, kindOf } from "../disk.js";
import { extensionOf, shownPath } from "../paths.js";

const RULE = /^[ \t]*#[ \t]*x?(?:comm|tran)\w*[ \t]+(\w+|[@?])/gim;
const MOST_NAMED = 3;

/**
 * Old builds often named a header on the compiler's command line, which the folder does not record.
 * This names the headers that no source read, yet which define commands that the failing lines start with.
 */
export function unreadHeaderNotes(
  failingLines: readonly string[],
  folders: readonly string[],
  read: readonly string[],
  disk: Disk,
): string[] {
  const words = failingLines.map((line) => /^\s*(\w+|[@?])/.exec(line)?.[1].toUpperCase());
  if (words.length === 0) return [];
  return folders
    .flatMap((folder) => disk.list(folder).map((name) => path.join(folder, name)))
    .filter((file) => extensionOf(file) === ".ch" && !read.includes(file) && kindOf(file) === "file")
    .map((file) => {
      const commands = new Set([...disk.read(file).matchAll(RULE)].map(([, word]) => word.toUpperCase()));
      return { file, count: words.filter((word) => word !== undefined && commands.has(word)).length };
    })
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_NAMED)
    .map(
      ({ file, count }) =>
        `No source includes ${shownPath(file)}, which has rules for ${count} of the lines with errors: try --header.`,
    );
}
