import { isUtf8 } from "node:buffer";
import { upperHalfOf } from "../../rt/core/byte-table.js";

const WESTERN = ["áàâãçéêíóôõúº", "áéíñóúü", "äöüß", "àâçèéêëîïôùû", "àèéìòù", "åäöæøé"];
const CENTRAL = ["ąćęłńóśźż", "áčďéěíňóřšťúůýž", "čćđšž", "áéíóöőúüű"];
const CYRILLIC = ["абвгдеёжзийклмнопрстуфхцчшщъыьэюя"];
const TURKISH = ["çğıİöşü"];

type Pages = readonly [page: string, alphabets: readonly string[]][];

/** The pages to choose from, with the letters of the languages written in each. The earlier wins a tie. */
const DOS_PAGES: Pages = [
  ["cp437", WESTERN],
  ["cp850", WESTERN],
  ["cp860", WESTERN.slice(0, 1)],
  ["cp852", CENTRAL],
  ["cp866", CYRILLIC],
  ["cp857", TURKISH],
];
const OTHER_PAGES: Pages = [
  ["cp1252", WESTERN],
  ["cp1250", CENTRAL],
  ["cp1251", CYRILLIC],
  ["cp1254", TURKISH],
  ["iso88592", CENTRAL],
  ["koi8r", CYRILLIC],
];

/** How likely each kind of character is: beside an ASCII letter, in a drawing, among other high bytes, alone. */
const LIKELIHOOD = {
  latin: [1, 0, 0.5, 0.2],
  cyrillicLower: [-1, 0.2, 1, 0.1],
  cyrillicUpper: [-1, 0, 0.55, 0.1],
  box: [0.2, 1, 0.6, 0.5],
} as const;

/** A file that two editors have touched has lines in UTF-8 too, which say nothing about its code page. */
function legacyLines(bytes: Buffer): string[] {
  const lines = bytes.toString("latin1").split("\n");
  return lines.filter((line) => /[\x80-\xff]/.test(line) && !isUtf8(Buffer.from(line, "latin1")));
}

/** Cyrillic pages have letters where DOS has frames, but no word repeats so few of them, or holds a `│`. */
function isDrawing(run: string): boolean {
  return /^[\xb0-\xdf]{2,}$/.test(run) && (/(.)\1\1|[\xb0-\xbf]/.test(run) || new Set(run).size < 4);
}

/** For each high byte, how often it stands in each of the four surroundings. */
function census(file: Buffer): Uint32Array {
  const counts = new Uint32Array(128 * 4);
  for (const line of legacyLines(file)) {
    for (const { 0: run, index: start } of line.matchAll(/[\x80-\xff]+/g)) {
      const drawing = isDrawing(run);
      for (let i = start; i < start + run.length; i++) {
        const around = line.charAt(i - 1) + line.charAt(i + 1);
        const surrounding = /[a-z]/i.test(around)
          ? 0
          : drawing || around.includes(line[i])
            ? 1
            : run.length > 1
              ? 2
              : 3;
        counts[(line.charCodeAt(i) - 128) * 4 + surrounding]++;
      }
    }
  }
  return counts;
}

/** What each count of a census says for one page and alphabet. */
function weightsOf(upperHalf: string, alphabet: string): number[] {
  return [...upperHalf].flatMap((char) => {
    const lower = alphabet.includes(char);
    const isBox = /[─-▟]/.test(char);
    if (!isBox && !lower && !alphabet.includes(char.toLowerCase())) return [0, 0, 0, 0];
    const cyrillic = lower ? "cyrillicLower" : "cyrillicUpper";
    const kind = isBox ? "box" : /[Ѐ-ӿ]/.test(char) ? cyrillic : "latin";
    return LIKELIHOOD[kind].map((likelihood) => (kind === "latin" && !lower ? 0.8 : 1) * likelihood);
  });
}

/** One scrambled string among hundreds of frames is no reason to leave an earlier page. */
const CLEAR_LEAD = 1.02;

interface Reading {
  readonly page: string;
  readonly weights: readonly number[];
}

function readingsOf(pages: Pages): Reading[] {
  return pages.flatMap(([page, alphabets]) =>
    alphabets.map((alphabet) => ({ page, weights: weightsOf(upperHalfOf(page) ?? "", alphabet) })),
  );
}

function bestOf(
  readings: readonly Reading[],
  censuses: readonly Uint32Array[],
): { page: string; fit: number } {
  const counts = censuses.reduce((sum, each) => sum.map((count, i) => count + each[i]));
  let best = { page: readings[0].page, fit: 0 };
  for (const { page, weights } of readings) {
    const fit = weights.reduce((sum, weight, i) => sum + weight * counts[i], 0);
    if (fit > best.fit * CLEAR_LEAD) best = { page, fit };
  }
  return best;
}

/** The code page in which the high bytes of these files make the most plausible words and boxes. */
export function guessPage(files: readonly Buffer[]): string {
  const [dos, other] = [DOS_PAGES, OTHER_PAGES].map(readingsOf);
  const all = files.map(census);
  const fromDos = all.filter((each) => bestOf(dos, [each]).fit >= bestOf(other, [each]).fit);
  // A DOS program whose files a Windows editor has touched since still draws its screen in its DOS page.
  return fromDos.length * 3 >= all.length ? bestOf(dos, fromDos).page : bestOf([...dos, ...other], all).page;
}
