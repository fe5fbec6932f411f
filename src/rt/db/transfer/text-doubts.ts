// APPEND FROM takes bytes and commas as they come, as the compilers do. These say when that looks wrong.
import { isAscii, isUtf8 } from "node:buffer";
import { byteOf, charset, encode } from "../../core/codepage.js";
import { notice } from "../../io/notices.js";

const FIRST_WINDOWS_LETTER = 0xc0;

/** Windows' accented letters, read in a DOS page: a frame, a Greek letter or a capital that goes on with a word. */
function looksMisread(line: string): boolean {
  const suspects =
    line.match(/(?<=[A-Za-z])[^\0-\x7f\p{sc=Latin}\p{sc=Cyrillic}°²³·±÷´]|(?<=[a-z])[^\0-\x7f\P{Lu}]|ⁿ/gu) ??
    [];
  return suspects.some((char) => byteOf(char.charCodeAt(0)) >= FIRST_WINDOWS_LETTER);
}

type Doubt = readonly [cause: string, remedy: string];

function doubtOf(line: string, utf8: boolean, expectsUtf8: boolean): Doubt | undefined {
  if (utf8 && !expectsUtf8)
    return [
      "is UTF-8, but the program's code page is not, so",
      "Save it with a byte order mark to have it converted",
    ];
  if (!utf8 && expectsUtf8)
    return ["is not UTF-8, but the program is, so", "Save it as UTF-8, or give APPEND FROM its CODEPAGE"];
  if (utf8 || !looksMisread(line)) return undefined;
  return [
    `seems to be in another code page than the program's ${charset.page}, and`,
    "Give APPEND FROM its CODEPAGE",
  ];
}

/** Gives a check for each line of a file that shows no sign of its encoding. */
export function encodingCheck(name: string): (line: string, number: number) => void {
  const expectsUtf8 = (charset.utf8 || charset.characters) && !charset.recoded;
  let doubt: Doubt | undefined;
  let isLegacy = false;
  return (line, number) => {
    if (doubt || !/[^\0-\x7f]/.test(line)) return;
    const bytes = encode(line);
    if (isAscii(bytes)) return;
    const utf8 = isUtf8(bytes);
    // One line that is not UTF-8 shows a legacy page; any number that are prove nothing of the next.
    isLegacy ||= !utf8;
    if (utf8 && isLegacy) return;
    doubt = doubtOf(line, utf8, expectsUtf8);
    if (doubt)
      notice(`${name}:${number}: the file ${doubt[0]} its letters were taken byte for byte. ${doubt[1]}.`);
  };
}

export function checkConversion(name: string, unicode: string, converted: string): void {
  if (converted.split("?").length > unicode.split("?").length)
    notice(
      `${name}: the program's code page lacks some of the file's characters, which became "?". Build with --encoding utf8 to keep them.`,
    );
}

const OTHER_SEPARATORS = [
  [";", "semicolons", `( { '"', ";" } )`],
  ["\t", "tabs", "TAB"],
] as const;

/** Spreadsheets in many countries write semicolons. A first line with one between each two fields gives that away. */
export function checkSeparator(name: string, line: string, separator: string, fieldCount: number): void {
  const parts = (mark: string): number => line.replace(/"[^"]*"/g, "").split(mark).length;
  if (parts(separator) >= fieldCount) return;
  const other = OTHER_SEPARATORS.find(([mark]) => parts(mark) >= fieldCount);
  if (other)
    notice(
      `${name}:1: the fields seem to be separated by ${other[1]}, and were not split there. Use DELIMITED WITH ${other[2]}.`,
    );
}
