import { wholeOr } from "../../core/coerce.js";
import { XDate } from "../../core/date.js";
import type { Arg } from "../../core/value.js";
import { argumentError } from "../../errors/raise.js";
import { hbDate } from "../../lib/dates/clock.js";
import { dToC, dToS, hbTToC, hbTToS } from "../../lib/dates/conversions.js";

/** Today, or the date of a year, a month and a day. @xbase lianja:date */
export function dateOf(...parts: Arg<number>[]): XDate {
  return hbDate(...parts);
}

/** A date as text; with 1, as yyyymmdd. @xbase lianja:dToC */
export function dateText(date: Arg<XDate>, form?: Arg<number>): string {
  return wholeOr(form, 0) === 1 ? dToS(date) : dToC(date);
}

/** A date and time as text; with 1 as yyyymmddhhmmss, and with 2 the time alone. @xbase lianja:tToC */
export function dateTimeText(date: Arg<XDate>, form?: Arg<number>): string {
  if (wholeOr(form, 0) === 1) return hbTToS(date).slice(0, 14);
  return hbTToC(date, wholeOr(form, 0) === 2 ? "" : undefined, "hh:mm:ss").trimStart();
}

/** A date's midnight. @xbase lianja:dToT */
export function midnightOf(date: Arg<XDate>): XDate {
  return date instanceof XDate ? new XDate(date.julian, 0) : argumentError(1099, "DTOT", arguments);
}

/** The whole seconds of a time. @xbase lianja:sec */
export function secondOf(date: Arg<XDate>): number {
  if (!(date instanceof XDate)) return argumentError(1099, "SEC", arguments);
  return Math.floor((date.time ?? 0) / 1000) % 60;
}

/** The same day some months on, or that month's last. @xbase lianja:goMonth */
export function goMonth(date: Arg<XDate>, months: Arg<number>): XDate {
  if (!(date instanceof XDate)) return argumentError(1099, "GOMONTH", arguments);
  const { year, month, day } = date.parts;
  const total = year * 12 + month - 1 + wholeOr(months, 0);
  const days = [0, 1, 2, 3].map((back) => XDate.of(Math.floor(total / 12), (total % 12) + 1, day - back));
  return days.find(({ julian }) => julian > 0) ?? XDate.EMPTY;
}
