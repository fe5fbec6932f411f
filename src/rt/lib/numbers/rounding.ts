import { dialect } from "../../core/dialect.js";
import { exactOf, Num, type Numeric, valueOf, wholeNumber } from "../../core/numeric.js";
import type { Arg } from "../../core/value.js";
import { asNumber } from "../../operators/operands.js";
import { badArguments, optionalInteger } from "../strings/parameters.js";
import { POWERS_OF_TEN } from "./digits.js";

/** Lifts a value that binary error left just under a whole number, as in `4.35 * 100`, onto it. */
const NUDGE = 1 + Number.EPSILON;
/** From here on a double has no fraction, and a nudge would change it. */
const NO_FRACTION = 2 ** 51;

/** Below this, no nudge moves a value that is as far from a half as `CLEAR_OF_HALF` allows. */
const QUICK_LIMIT = 1e12;
const CLEAR_OF_HALF = 0.498;

function roundScaled(scaled: number): number {
  const magnitude = Math.abs(scaled);
  // As `quickDigits`, but without its choice between up and down, which a processor cannot foresee.
  const near = Math.floor(magnitude + 0.5);
  if (magnitude < QUICK_LIMIT && Math.abs(magnitude - near) < CLEAR_OF_HALF)
    return scaled < 0 ? 0 - near : near;
  if (!(magnitude < NO_FRACTION)) return Math.round(scaled);
  const whole = Math.floor(((magnitude * 10 + 5) / 10) * NUDGE);
  return scaled < 0 ? 0 - whole : whole;
}

function roundTo(value: number, decimals: number): number {
  if (decimals >= 0 && decimals <= 22) {
    const scale = POWERS_OF_TEN[decimals];
    return roundScaled(value * scale) / scale;
  }
  const scale = 10 ** Math.min(Math.abs(decimals), 300);
  return decimals < 0 ? roundScaled(value / scale) * scale : value;
}

/** A number rounded to some decimals, halves away from zero. @xbase Round @trait twin:roundOf */
export function round(number: Arg<Numeric>, decimals: Arg<number>): Numeric {
  const source = asNumber(number);
  const places = optionalInteger(decimals);
  if (source === undefined || places === undefined) return badArguments(1094, "ROUND", arguments, 2);
  if (places > 0) return new Num(roundTo(valueOf(source), places), places);
  if (places === 0 && source instanceof Num && exactOf(source) !== undefined) {
    return dialect.xharbour
      ? source
      : source.exact === undefined
        ? source.value
        : new Num(source.value, 0, 0, source.exact);
  }
  return wholeNumber(roundTo(valueOf(source), places));
}

/** `round` as a bare number. */
export function roundOf(number: Arg<number>, decimals: Arg<number>): number {
  if (typeof number === "number" && typeof decimals === "number") return roundTo(number, decimals | 0);
  return Number(round(number, decimals));
}

function truncate(value: number): number {
  return Math.trunc(Math.abs(value) < NO_FRACTION ? value * NUDGE : value) + 0;
}

/** The integer part of a number, which keeps its width. @xbase Int @trait twin:intOf */
export function int(number: Arg<Numeric>): Numeric {
  const source = asNumber(number);
  if (source === undefined) return badArguments(1090, "INT", arguments, 1);
  if (typeof source === "number") return wholeNumber(truncate(source));
  return source.exact === undefined ? wholeNumber(truncate(source.value), source.width) : source;
}

/** `int` as a bare number. */
export function intOf(number: Arg<number>): number {
  return typeof number === "number" ? truncate(number) : Number(int(number));
}
