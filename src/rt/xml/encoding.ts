import { isUtf8 } from "node:buffer";
import type Iconv from "iconv-lite";
import { byteOf, charOf, charset, decode, encode, keepUnicode, toUnicode } from "../core/codepage.js";
import { loadPackage } from "../core/parts.js";

const NOT_PLAIN = /[^\t-\x7f]/;
const NON_ASCII = /[^\0-\x7f]/gu;
const NON_ASCII_RUN = /[^\0-\x7f]+/g;
const DECLARATION = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']/i;
const DECLARATION_ROOM = 256;

/** Byte order marks, then the look of "<" in UTF-16 without one. */
const SIGNATURES: [encoding: string, start: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-16le", [0x3c, 0]],
  ["utf-16be", [0, 0x3c]],
];

const iconv = (): typeof Iconv => loadPackage<typeof Iconv>("iconv-lite");
const namesUtf8 = (encoding: string): boolean => /^utf-?8$/i.test(encoding);
const isWide = (encoding: string): boolean => /^(utf-?(16|32)|ucs)/i.test(encoding);
const inPage = (char: string): boolean => charOf(byteOf(char.charCodeAt(0))) === char;
const referenceTo = (char: string): string => `&#${char.codePointAt(0)};`;

export function declaredEncoding(xml: string): string | undefined {
  return DECLARATION.exec(xml.slice(0, DECLARATION_ROOM))?.[1];
}

export interface Decoded {
  text: string;
  /** What the bytes turned out to be, unless they were taken as they came. */
  encoding?: string;
  /** The first line that is not UTF-8, where the document or the program says that it should be. */
  strayLine?: number;
}

function encodingOf(bytes: Buffer): string | undefined {
  const signed = SIGNATURES.find(([, start]) => start.every((byte, i) => bytes[i] === byte));
  if (signed) return signed[0];
  const declared = declaredEncoding(bytes.toString("latin1", 0, DECLARATION_ROOM));
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  const legacy = declared && !namesUtf8(declared) && !isWide(declared);
  if (legacy && iconv().encodingExists(declared)) return declared;
  return isUtf8(bytes) ? "utf-8" : undefined;
}

function strayLineOf(bytes: Buffer): number | undefined {
  const raw = bytes.toString("latin1");
  if (!charset.utf8 && !namesUtf8(declaredEncoding(raw) ?? "")) return undefined;
  return raw.split("\n").findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1;
}

/** A file's bytes as the program's text. Bytes that fit no known encoding are in the program's code page. */
export function decodeXml(bytes: Buffer): Decoded {
  const encoding = encodingOf(bytes);
  if (encoding === undefined) return { text: decode(bytes), strayLine: strayLineOf(bytes) };
  const unicode = namesUtf8(encoding)
    ? bytes.toString().replace(/^\ufeff/, "")
    : iconv().decode(bytes, encoding);
  return {
    text: keepUnicode(unicode),
    encoding: NOT_PLAIN.test(unicode) || isWide(encoding) ? encoding : undefined,
  };
}

/** The same for an xBase string, which usually holds a file's bytes. */
export function decodeXmlString(text: string): Decoded {
  if (!NOT_PLAIN.test(text)) return { text };
  const bytes = encode(text);
  return decode(bytes) === text ? decodeXml(bytes) : { text: text.replace(/^\ufeff/, "") };
}

/** Programs often convert their text to UTF-8 themselves; such text is not converted twice. */
function runAsUnicode(run: string): string {
  const bytes = encode(run);
  return isUtf8(bytes) && decode(bytes) === run ? bytes.toString() : run;
}

/** The xBase string of a document's bytes in an encoding. A character that it lacks becomes `&#n;`. */
export function encodeXml(text: string, encoding: string | undefined): string {
  if (!(encoding && isWide(encoding)) && !NOT_PLAIN.test(text)) return text;
  if (encoding && namesUtf8(encoding)) return decode(Buffer.from(text.replace(NON_ASCII_RUN, runAsUnicode)));
  if (!encoding || !iconv().encodingExists(encoding)) {
    return text.replace(NON_ASCII, (char) => (inPage(char) ? char : referenceTo(char)));
  }
  const { encode: toBytes, decode: toText } = iconv();
  if (isWide(encoding)) return decode(toBytes(toUnicode(text), encoding, { addBOM: true }));
  const spellings = new Map<string, string>();
  const fitting = toUnicode(text).replace(NON_ASCII, (char) => {
    const spelling =
      spellings.get(char) ?? (toText(toBytes(char, encoding), encoding) === char ? char : referenceTo(char));
    spellings.set(char, spelling);
    return spelling;
  });
  return decode(toBytes(fitting, encoding));
}
