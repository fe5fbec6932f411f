import { charOf, lowerCase, upperCase } from "../../core/codepage.js";
import { wholeOr } from "../../core/coerce.js";
import { type Argument, deref, giveBack, type Out } from "../../core/ref.js";
import type { Arg, Value } from "../../core/value.js";
import { countOr, inPlace, textOf } from "./arguments.js";

type Span = [start: number, end: number];

const standardDelimiters = (): string => `\0\t\n\f\x1a !#%&()*+,-./:;<>?\\${charOf(138)}${charOf(140)}`;

/** The tokens of a text. `skip` is how many delimiters in a row count as one; by default all. */
function spansOf(text: string, delimiters: Value, skip: Value): Span[] {
  const set = textOf(delimiters) || standardDelimiters();
  const most = countOr(skip, Infinity);
  const spans: Span[] = [];
  let at = 0;
  const pass = (limit: number): void => {
    for (let n = 0; n < limit && at < text.length && set.includes(text[at]); n++) at++;
  };
  for (pass(most - 1); at < text.length; pass(most)) {
    const start = at;
    while (at < text.length && !set.includes(text[at])) at++;
    spans.push([start, at]);
  }
  return spans;
}

/** How many tokens a text has. @xbase NumToken */
export function numToken(text?: Arg<string>, delimiters?: Arg<string>, skip?: Arg<number>): number {
  return spansOf(textOf(text), delimiters, skip).length;
}

function spanOf(text: Value, delimiters: Value, number: Value, skip: Value): Span | undefined {
  return spansOf(textOf(text), delimiters, skip).at(countOr(number, 0) - 1);
}

const separators = { before: "", after: "" };

/** A numbered token, by default the last; `before` and `after` receive the delimiters around it. @xbase Token */
export function token(
  text?: Arg<string>,
  delimiters?: Arg<string>,
  number?: Arg<number>,
  skip?: Arg<number>,
  before?: Out<string>,
  after?: Out<string>,
): string {
  const span = spanOf(text, delimiters, number, skip);
  const whole = textOf(text);
  separators.before = span ? whole.charAt(span[0] - 1) : "";
  separators.after = span ? whole.charAt(span[1]) : "";
  giveBack(before, separators.before);
  giveBack(after, separators.after);
  return span ? whole.slice(...span) : "";
}

/** The delimiter before, or after, the token that Token() last gave. @xbase TokenSep */
export function tokenSep(after?: Arg<boolean>): string {
  return after === true ? separators.after : separators.before;
}

/** The position of a numbered token, by default the last. @xbase AtToken */
export function atToken(
  text?: Arg<string>,
  delimiters?: Arg<string>,
  number?: Arg<number>,
  skip?: Arg<number>,
): number {
  return (spanOf(text, delimiters, number, skip)?.[0] ?? -1) + 1;
}

function changeInitials(
  text: Argument,
  delimiters: Value,
  count: Value,
  skip: Value,
  change: typeof upperCase,
): string {
  return inPlace(text, (whole) => {
    const chars = [...whole];
    for (const [start, end] of spansOf(whole, delimiters, skip).slice(0, countOr(count, Infinity))) {
      if (end > start) chars[start] = change(chars[start]);
    }
    return chars.join("");
  });
}

/** Puts the first letter of each token in upper case. @xbase TokenUpper @trait sparesFalse */
export function tokenUpper(
  text?: Out<string>,
  delimiters?: Arg<string>,
  count?: Arg<number>,
  skip?: Arg<number>,
): string {
  return changeInitials(text, delimiters, count, skip, upperCase);
}

/** Puts the first letter of each token in lower case. @xbase TokenLower @trait sparesFalse */
export function tokenLower(
  text?: Out<string>,
  delimiters?: Arg<string>,
  count?: Arg<number>,
  skip?: Arg<number>,
): string {
  return changeInitials(text, delimiters, count, skip, lowerCase);
}

/** The state of TokenNext. A program may hold it as a string: its JSON. */
interface Walk {
  spans: Span[];
  next: number;
}

let current: Walk | undefined;

function walkIn(state: Argument): Walk | undefined {
  const saved = textOf(state);
  if (saved === "") return current;
  try {
    const walk = JSON.parse(saved) as Walk;
    return Array.isArray(walk.spans) ? walk : undefined;
  } catch {
    return undefined;
  }
}

/** Splits a text for TokenNext, or without a text starts over. `state` keeps a walk of its own. @xbase TokenInit */
export function tokenInit(
  text?: Out<string>,
  delimiters?: Arg<string>,
  skip?: Arg<number>,
  state?: Out<string>,
): boolean {
  const whole = deref(text);
  const spans = typeof whole === "string" ? spansOf(whole, delimiters, skip) : walkIn(state)?.spans;
  if (!spans) return false;
  if (state === deref(state)) current = { spans, next: 0 };
  giveBack(state, JSON.stringify({ spans, next: 0 }));
  return true;
}

/** The next token, or a numbered one. @xbase TokenNext */
export function tokenNext(text?: Out<string>, number?: Arg<number>, state?: Out<string>): string {
  const walk = walkIn(state);
  const numbered = wholeOr(number, undefined);
  const span = walk?.spans[numbered === undefined ? walk.next : numbered - 1];
  if (!walk || !span) return "";
  if (numbered === undefined) walk.next++;
  if (walk !== current) giveBack(state, JSON.stringify(walk));
  return textOf(text).slice(...span);
}

/** Whether TokenNext has given every token. @xbase TokenEnd */
export function tokenEnd(state?: Out<string>): boolean {
  const walk = walkIn(state);
  return !walk || walk.next >= walk.spans.length;
}

/** How many tokens TokenInit found. @xbase TokenNum */
export function tokenNum(state?: Out<string>): number {
  return walkIn(state)?.spans.length ?? 0;
}

/** Where the next token, or a numbered one, starts; with `after`, the position past its end. @xbase TokenAt */
export function tokenAt(after?: Arg<boolean>, number?: Arg<number>, state?: Out<string>): number {
  const walk = walkIn(state);
  const span = walk?.spans[wholeOr(number, walk.next + 1) - 1];
  return span ? span[after === true ? 1 : 0] + 1 : 0;
}

/** Forgets TokenInit's text; whether there was one. @xbase TokenExit */
export function tokenExit(): boolean {
  const had = current !== undefined;
  current = undefined;
  return had;
}

/** The state of TokenNext, for RestToken. @xbase SaveToken */
export function saveToken(): string {
  return current ? JSON.stringify(current) : "";
}

/** Goes back to a state from SaveToken, and returns the one it replaces. @xbase RestToken */
export function restToken(state?: Arg<string>): string {
  const old = saveToken();
  current = textOf(state) === "" ? undefined : walkIn(state);
  return old;
}
