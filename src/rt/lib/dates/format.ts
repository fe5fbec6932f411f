import { calendarOf, type XDate } from "../../core/date.js";
import { settings } from "../../core/settings.js";
import { blanks } from "../strings/blanks.js";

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

function spelledDate(julian: number, { before, fields }: Layout): string {
  const packed = calendarOf(julian);
  let text = before;
  for (const { letter, length, after } of fields) {
    const value =
      letter === "D" ? packed % 100 : letter === "M" ? ((packed / 100) | 0) % 100 : (packed / 10_000) | 0;
    // `ddd` and `mmm` repeat the first of their two digits.
    const shown = length === 3 && letter !== "Y" ? value + Math.trunc(value / 10) * 100 : value;
    text += (julian > 0 ? digitsOf(shown, length) : blanks(length)) + after;
  }
  return text;
}

/** A business's dates lie within a few years, and its reports and keys show each of them many times. */
class DateTexts {
  readonly #days = new Float64Array(DAYS_KEPT).fill(NaN);
  readonly #texts = new Array<string>(DAYS_KEPT).fill("");
  #layout: Layout | undefined;

  textOf(julian: number, format: string): string {
    if (this.#layout?.format !== format) {
      this.#layout = layoutOf(format, MAX_DATE_FORMAT, { D: 4, M: 4, Y: 4 });
      this.#days.fill(NaN);
    }
    const slot = julian & (DAYS_KEPT - 1);
    if (this.#days[slot] !== julian) {
      this.#texts[slot] = spelledDate(julian, this.#layout);
      this.#days[slot] = julian;
    }
    return this.#texts[slot];
  }
}

let displayed: DateTexts | undefined;
let sortable: DateTexts | undefined;

/** A date in a format such as `dd.mm.yyyy`. The empty date has blanks for digits. */
export function formatDate(date: XDate, format: string = settings.dateFormat): string {
  return (displayed ??= new DateTexts()).textOf(date.julian, format);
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
