import path from "node:path";
import type { Disk } from "../disk.js";
import type { Listing } from "../lists/listing.js";
import { byCodeUnits, shownPath, stemOf } from "../paths.js";
import { UsageError } from "../usage-error.js";
import { CallGraph } from "./call-graph.js";
import { originalOf } from "./copies.js";
import { type Candidate, rankEntries, rivalsOf } from "./entry.js";
import { type Outline, outlineOf } from "./outline.js";
import { type ProjectFile, projectFileOf, projectFilesIn } from "./project-file.js";
import { hasBackupName, inBackupFolder } from "./scan.js";

export interface LeftOut {
  readonly file: string;
  readonly reason: string;
}

/** The program that a folder holds. */
export interface Choice {
  /** The entry, then what it reaches, then the spare files. */
  readonly files: string[];
  /** Files that the entry does not seem to reach. They are kept, as a macro may call them. */
  readonly spare: string[];
  readonly leftOut: LeftOut[];
  /** Files that might equally be the entry. */
  readonly rivals: string[];
  readonly notes: string[];
  readonly listing?: Listing;
  readonly main?: string;
}

export interface Question {
  readonly root: string;
  readonly sources: readonly string[];
  /** Files that the user named; the first is the entry. */
  readonly named: readonly string[];
  readonly main?: string;
}

/** Live-looking files first, so that they win wherever two files define one name. */
function inOrderOfTrust(root: string, files: readonly string[]): string[] {
  const doubt = (file: string): number =>
    2 * Number(inBackupFolder(root, file)) + Number(hasBackupName(file));
  const depth = (file: string): number => file.split(path.sep).length;
  return files.toSorted(
    (a, b) => doubt(a) - doubt(b) || depth(a) - depth(b) || byCodeUnits(a.toUpperCase(), b.toUpperCase()),
  );
}

function holderOf(main: string, outlines: readonly Outline[]): Outline | undefined {
  const name = main.toUpperCase();
  return (
    outlines.find(({ defines }) => defines.has(name)) ?? outlines.find(({ file }) => stemOf(file) === name)
  );
}

function describe({ outline, reach, reasons }: Candidate): string {
  const all = [...reasons, ...(reach > 1 ? [`it reaches ${reach - 1} more`] : [])];
  return shownPath(outline.file) + (all.length > 0 ? ` (${all.join("; ")})` : "");
}

/** How many times more files another entry must reach, for a project file to count as a side tool's. */
const OUTGROWN = 4;

const reachOf = ({ files, spare }: Choice): number => files.length - spare.length;

/** Finds the entry among a folder's sources, and sets stale copies aside. */
export function chooseProgram(question: Question, disk: Disk): Choice {
  const { root, sources, named } = question;
  const top = projectFilesIn(root, disk).at(0);
  const listed = top && chooseWith(top, question, disk);
  if (listed && reachOf(listed) * OUTGROWN > sources.length) return listed;
  const free = chooseWith(undefined, question, disk);
  if (listed && reachOf(listed) * OUTGROWN > reachOf(free)) return listed;
  const [entry] = free.files;
  const nested = projectFileOf(entry, root, disk);
  if (!nested) return free;
  const choice = chooseWith(nested, { ...question, named: [...new Set([entry, ...named])] }, disk);
  return { ...choice, rivals: free.rivals, main: free.main, notes: [choice.notes[0], ...free.notes] };
}

function chooseWith(
  found: ProjectFile | undefined,
  { root, sources, named, main }: Question,
  disk: Disk,
): Choice {
  const notes: string[] = [];
  const listed = [...(found?.listing.files ?? [])].filter((file) => sources.includes(file));
  const files = [...new Set([...named, ...listed, ...inOrderOfTrust(root, sources)])];
  const all = files.map((file) => outlineOf(file, disk));
  const included = new Set(all.flatMap(({ includes }) => includes));
  const isGiven = ({ file }: Outline): boolean => named.includes(file) || listed.includes(file);
  const isFragment = (each: Outline): boolean =>
    !isGiven(each) && included.has(path.basename(each.file).toUpperCase());
  const outlines = all.every(isFragment) ? all : all.filter((each) => !isFragment(each));
  const graph = new CallGraph(outlines);
  if (found)
    notes.push(`Read ${shownPath(found.file)}, which lists ${found.listing.files.size} of the sources.`);

  let rivals: Candidate[] = [];
  const wanted = main ?? found?.listing.main;
  let entry = named.length > 0 ? outlines[0] : wanted ? holderOf(wanted, outlines) : undefined;
  if (!entry && main) {
    throw new UsageError(
      `no source in ${shownPath(root)} defines ${main}`,
      "Give --main a routine's or a file's name.",
    );
  }
  if (!entry && found && listed.length > 0) {
    // hbmk2 starts at Main wherever it is; Clipper starts at the first file linked.
    const isHarbour = /\.hb[pm]$/i.test(found.file);
    entry = (isHarbour ? outlines.find(({ defines }) => defines.has("MAIN")) : undefined) ?? outlines[0];
  }
  if (entry) notes.push(`The entry is ${shownPath(entry.file)}.`);
  else {
    const live = outlines.filter(({ file }) => !inBackupFolder(root, file) && !hasBackupName(file));
    const ranked = rankEntries(root, live.length > 0 ? live : outlines, graph, disk);
    entry = ranked[0].outline;
    rivals = rivalsOf(ranked);
    notes.push(`${rivals.length > 0 ? "The likeliest entry" : "The entry"} is ${describe(ranked[0])}.`);
  }

  const kept = graph.complete([entry, ...outlines.filter(isGiven)]);
  const reached = new Set(kept);
  const leftOut: LeftOut[] = [];
  for (const outline of all.filter((each) => !reached.has(each))) {
    const original = originalOf(outline, kept);
    const reason = !outlines.includes(outline)
      ? "another source includes it"
      : original
        ? `a version of ${shownPath(original.file)}`
        : inBackupFolder(root, outline.file)
          ? "in a backup folder"
          : found && outline.selfStarting
            ? `its INIT or EXIT procedure would run, and ${shownPath(found.file)} does not list it`
            : undefined;
    if (reason) leftOut.push({ file: outline.file, reason });
    else kept.add(outline);
  }

  const otherMain = !entry.defines.has("MAIN") && [...kept].some(({ defines }) => defines.has("MAIN"));
  const isRoutine = wanted && (named.length > 0 || entry.defines.has(wanted.toUpperCase()));
  return {
    files: [...kept].map(({ file }) => file),
    spare: [...kept].filter((each) => !reached.has(each)).map(({ file }) => file),
    leftOut,
    rivals: rivals.map(({ outline }) => outline.file),
    notes,
    listing: found?.listing,
    main: isRoutine ? wanted : otherMain ? entry.first : undefined,
  };
}
