import { calendarOf, type XDate } from "../../core/date.js";
import { settings } from "../../core/settings.js";
import { scratchCodes, textOfCodes } from "../strings/code-buffer.js";

/** A run of one letter that stands for a number, and the literal text after it. */
interface Field {
  letter: string;
  length: number;
  after: string;
}

interface Layout {
  format: string;
  before: string;
  fields: Field[];
}

const TWO_DIGITS = Array.from({ length: 100 }, (_, i) => (i < 10 ? "0" : "") + i);
const BLANK = 32;
const ZERO = 48;
const MAX_DATE_FORMAT = 10;
const MAX_TIME_FORMAT = 16;
const DAYS_KEPT = 4096;

/** The last `length` digits of a number that is not negative. */
export function digitsOf(value: number, length: number): string {
  if (length === 2) return TWO_DIGITS[value % 100];
  if (length === 4 && value >= 1000 && value <= 9999) return "" + value;
  return String(value).padStart(length, "0").slice(-length);
}

/** Only the first run of each letter is a field; a run of a length that it cannot have gives one digit. */
function layoutOf(format: string, limit: number, longest: Record<string, number>): Layout {
  const layout: Layout = { format, before: "", fields: [] };
  for (const [run, letter] of format
    .slice(0, limit)
    .toUpperCase()
    .matchAll(/(.)\1*/gs)) {
    const last = layout.fields.at(-1);
    if (letter in longest && !layout.fields.some((field) => field.letter === letter)) {
      const length = run.length <= longest[letter] ? run.length : 1;
      layout.fields.push({ letter, length, after: run.slice(length) });
    } else if (last) last.after += run;
    else layout.before += run;
  }
  return layout;
}

/** For each character of a date's text: its code, or `~place` for that place of `0yyyymmdd` from the right. */
function placesOf({ before, fields }: Layout): number[] {
  const codesOf = (text: string): number[] => text.split("").map((char) => char.charCodeAt(0));
  const digits = ({ letter, length }: Field): number[] => {
    if (letter === "Y") return [7, 6, 5, 4].slice(-length).map((place) => ~place);
    const [tens, units] = letter === "D" ? [~1, ~0] : [~3, ~2];
    // `ddd` and `mmm` repeat the first of their two digits.
    return length === 4 ? [~8, ~8, tens, units] : [tens, tens, units].slice(-length);
  };
  return [...codesOf(before), ...fields.flatMap((field) => [...digits(field), ...codesOf(field.after)])];
}

/** A business's dates lie within a few years, and its reports and keys show each of them many times. */
class DateTexts {
  readonly #days = new Float64Array(DAYS_KEPT).fill(NaN);
  readonly #texts = new Array<string>(DAYS_KEPT).fill("");
  #places: number[] = [];
  #format: string | undefined;

  textOf(julian: number, format: string): string {
    const slot = julian & (DAYS_KEPT - 1);
    if (format !== this.#format) this.#choose(format);
    if (this.#days[slot] !== julian) {
      this.#texts[slot] = spelledDate(julian, this.#places);
      this.#days[slot] = julian;
    }
    return this.#texts[slot];
  }

  #choose(format: string): void {
    this.#format = format;
    this.#places = placesOf(layoutOf(format, MAX_DATE_FORMAT, { D: 4, M: 4, Y: 4 }));
    this.#days.fill(NaN);
  }
}

const dateDigits = new Uint8Array(9);

function spelledDate(julian: number, places: readonly number[]): string {
  for (let place = 0, rest = (calendarOf(julian) % 100_000_000) | 0; place < dateDigits.length; place++) {
    const tens = (rest / 10) | 0;
    dateDigits[place] = julian <= 0 ? BLANK : ZERO + rest - tens * 10;
    rest = tens;
  }
  const codes = scratchCodes(places.length);
  for (let i = 0; i < places.length; i++) codes[i] = places[i] < 0 ? dateDigits[~places[i]] : places[i];
  return textOfCodes(codes);
}

let shown: DateTexts | undefined;
let sortable: DateTexts | undefined;

/** A date in a format such as `dd.mm.yyyy`. The empty date has blanks for digits. */
export function formatDate(date: XDate, format: string = settings.dateFormat): string {
  return (shown ??= new DateTexts()).textOf(date.julian, format);
}

/** A date as `yyyymmdd`; blanks for the empty date. */
export function sortableDate(date: XDate): string {
  return (sortable ??= new DateTexts()).textOf(date.julian, "YYYYMMDD");
}

/** Milliseconds since midnight in a format such as `hh:mm:ss.fff` or `hh:mm pp`. */
export function formatTime(time: number, format: string = settings.timeFormat): string {
  const { before, fields } = layoutOf(format, MAX_TIME_FORMAT, { H: 2, M: 2, S: 2, F: 4, P: 2 });
  const hours = Math.floor(time / 3_600_000);
  const twelveHours = fields.some((field) => field.letter === "P");
  const textOf = ({ letter, length }: Field): string => {
    if (letter === "P") return (hours < 12 ? "AM" : "PM").slice(0, length);
    if (letter === "H" && twelveHours)
      return String(hours % 12 || 12)
        .padStart(2)
        .slice(-length);
    if (letter === "F")
      return digitsOf(Math.min(Math.round(((time % 1000) * 10 ** length) / 1000), 10 ** length - 1), length);
    return digitsOf(
      letter === "H" ? hours : Math.floor(time / (letter === "M" ? 60_000 : 1000)) % 60,
      length,
    );
  };
  return before + fields.map((field) => textOf(field) + field.after).join("");
}

export function formatTimestamp(date: XDate, dateFormat?: string, timeFormat?: string): string {
  const day = formatDate(date, dateFormat);
  return (day && day + " ") + formatTime(date.time ?? 0, timeFormat);
}
