/** A PICTURE clause taken apart: `@E 9,999.99` has the function E and the template `9,999.99`. */
export interface Picture {
  /** The characters between `@` and the first blank, in upper case, without the digits of `S`. */
  readonly functions: string;
  readonly template: string;
  /** The character codes of the template. */
  readonly symbols: readonly number[];
  /** The number after `@S`; 0 if there is none. */
  readonly scrollWidth: number;
  /** The template's digit places before its decimal point. */
  readonly integerPlaces: number;
  /** The template's digit places after its decimal point. */
  readonly decimalPlaces: number;
  /** Whether the template is only digit places, with commas between them and at most one point. */
  readonly plain: boolean;
}

/** The template characters that stand for a digit of a number. */
export const DIGIT_PLACES = "9#$*";

const countDigitPlaces = (text: string): number => text.replace(/[^9#$*]/g, "").length;

export function pictureOf(functions: string, template: string, scrollWidth: number): Picture {
  const point = template.includes(".") ? template.indexOf(".") : template.length;
  const integerPlaces = countDigitPlaces(template.slice(0, point));
  return {
    functions,
    template,
    symbols: template.split("").map((symbol) => symbol.charCodeAt(0)),
    scrollWidth,
    integerPlaces,
    decimalPlaces: countDigitPlaces(template.slice(point)),
    plain: /^[9#]+(,[9#]+)*(\.[9#]+)?$/.test(template),
  };
}

const MAX_CACHED = 512;
const cache = new Map<string, Picture>();

export function parsePicture(text: string): Picture {
  let picture = cache.get(text);
  if (picture === undefined) {
    const [head = "", letters = ""] = /^@([^ \t]*)[ \t]?/.exec(text) ?? [];
    const functions = letters.toUpperCase();
    const scrollWidth = Number(/.*S(\d*)/.exec(functions)?.[1] ?? 0);
    picture = pictureOf(functions.replace(/S\d+/g, "S"), text.slice(head.length), scrollWidth);
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(text, picture);
  }
  return picture;
}
