import { decode, fromUnicode } from "../../core/codepage.js";
import type { DataFile } from "../data-file.js";
import { checkConversion } from "./text-doubts.js";

const CHUNK = 1 << 16;
/** No record is longer than 64 KB, and memos are not read from text; the rest of such a line is dropped. */
const MAX_LINE = 1 << 20;
const END_OF_TEXT = "\x1a";

const MARKS = [
  { encoding: "utf-8", bytes: Buffer.of(0xef, 0xbb, 0xbf) },
  { encoding: "utf-16le", bytes: Buffer.of(0xff, 0xfe) },
  { encoding: "utf-16be", bytes: Buffer.of(0xfe, 0xff) },
];

/** The Unicode encoding that a file's start shows: by a byte order mark, or for UTF-16 by its NULs. */
export function encodingOf(file: DataFile): string | undefined {
  const start = file.bytesAt(0, 64);
  const marked = MARKS.find(({ bytes }) => start.subarray(0, bytes.length).equals(bytes));
  if (marked) return marked.encoding;
  const zeros = (parity: number): number => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (start.length < 4 || Math.min(zeros(0), zeros(1)) > 0) return undefined;
  return zeros(1) > start.length * 0.4 ? "utf-16le" : zeros(0) > start.length * 0.4 ? "utf-16be" : undefined;
}

/** A file's text in pieces, in the program's code page. Without a sign of Unicode, bytes are taken as they are. */
function* piecesOf(file: DataFile): Generator<string> {
  const encoding = encodingOf(file);
  const decoder = encoding && new TextDecoder(encoding);
  for (let at = 0; ; at += CHUNK) {
    const bytes = file.bytesAt(at, CHUNK);
    const more = bytes.length === CHUNK;
    const unicode = decoder ? decoder.decode(bytes, { stream: more }) : undefined;
    const piece = unicode === undefined ? decode(bytes) : fromUnicode(unicode);
    if (unicode) checkConversion(file.name, unicode, piece);
    yield piece;
    if (!more) return;
  }
}

/** The lines of a text file, whatever ends them, up to a Ctrl-Z. */
export function* linesOf(file: DataFile): Generator<string> {
  let rest = "";
  for (const piece of piecesOf(file)) {
    const end = piece.indexOf(END_OF_TEXT);
    // A closing CR waits for the next piece, which may start with its LF.
    const lines = (rest + (end < 0 ? piece : piece.slice(0, end))).split(/\r*\n|\r(?!\r*$)/);
    rest = (lines.pop() ?? "").slice(0, MAX_LINE);
    yield* lines;
    if (end >= 0) break;
  }
  if (rest !== "") yield rest.replace(/\r+$/, "");
}
