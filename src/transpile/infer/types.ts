import type { RuntimeExport } from "../library.js";
import type { ClassInfo } from "../resolve/model.js";
import type { Slot } from "./slot.js";

/** The sorts of value, as bits. */
export const Kind = {
  NIL: 1,
  BOOLEAN: 2,
  NUMBER: 4,
  STRING: 8,
  DATE: 16,
  ARRAY: 32,
  HASH: 64,
  BLOCK: 128,
  OBJECT: 256,
  POINTER: 512,
} as const;

const ALL_KINDS = 1023;

/** What an expression or variable may hold. */
export interface Type {
  readonly kinds: number;
  /** Whether a number may be other than a whole one of the default width. */
  readonly formatted: boolean;
  /** An estimate of the size of its integers, in bits; 0 if its numbers are all floating-point. */
  readonly bits: number;
  /** For an array: its elements. Absent if they may be anything. */
  readonly element?: Slot;
  /** For an object: the nearest class of the program that covers it. */
  readonly info?: ClassInfo;
  /** For an object: its class, if that is one of the runtime's. */
  readonly runtime?: RuntimeExport;
}

/** The integers that a double holds exactly. */
export const SAFE_BITS = 53;
export const WIDE_BITS = 64;
/** The digits that a double always holds. */
export const SAFE_DIGITS = 15;
/** What is assumed of counts, lengths and fields. */
export const USUAL_BITS = 17;

/** Every type is made here, so that all have one layout in memory. */
export function typeWith(
  kinds: number,
  formatted: boolean,
  bits: number,
  element?: Slot,
  info?: ClassInfo,
  runtime?: RuntimeExport,
): Type {
  return { kinds, formatted, bits, element, info, runtime };
}

export const ofKind = (kinds: number): Type => typeWith(kinds, false, 0);
export const objectOf = (info: ClassInfo): Type => typeWith(Kind.OBJECT, false, 0, undefined, info);
export const runtimeObjectOf = (entry: RuntimeExport): Type =>
  typeWith(Kind.OBJECT, false, 0, undefined, undefined, entry);
export const withFormat = ({ kinds, bits, element, info, runtime }: Type): Type =>
  typeWith(kinds, true, bits, element, info, runtime);

/** No value has been seen yet. */
export const NOTHING = ofKind(0);
export const ANY = typeWith(ALL_KINDS, true, WIDE_BITS);
export const NIL = ofKind(Kind.NIL);
export const BOOLEAN = ofKind(Kind.BOOLEAN);
export const STRING = ofKind(Kind.STRING);
export const DATE = ofKind(Kind.DATE);
export const ARRAY = ofKind(Kind.ARRAY);
export const HASH = ofKind(Kind.HASH);
export const BLOCK = ofKind(Kind.BLOCK);
export const OBJECT = ofKind(Kind.OBJECT);
export const POINTER = ofKind(Kind.POINTER);

export function numberType(formatted: boolean, bits: number): Type {
  return bits > SAFE_BITS ? typeWith(Kind.NUMBER, true, WIDE_BITS) : typeWith(Kind.NUMBER, formatted, bits);
}

export const INTEGER = numberType(false, USUAL_BITS);
export const NUMERIC = numberType(true, USUAL_BITS);
export const FLOAT = numberType(true, 0);

export const isAny = ({ kinds }: Type): boolean => kinds === ALL_KINDS;
export const may = ({ kinds }: Type, kind: number): boolean => (kinds & kind) !== 0;
export const is = ({ kinds }: Type, kind: number): boolean => kinds === kind;

/** Whether it may be an integer that JavaScript's own arithmetic would round. */
export const isWide = ({ bits }: Type): boolean => bits > SAFE_BITS;

export function withoutNil(type: Type): Type {
  if (isAny(type) || !may(type, Kind.NIL)) return type;
  return typeWith(type.kinds & ~Kind.NIL, type.formatted, type.bits, type.element, type.info, type.runtime);
}

/** How many kinds a set of them holds, NIL aside. */
export function countKinds(kinds: number): number {
  let count = 0;
  for (let rest = kinds & ~Kind.NIL; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The single kinds that a type has. */
export function kindsOf({ kinds }: Type): number[] {
  return Object.values(Kind).filter((kind) => kinds & kind);
}

const ANNOTATIONS: Readonly<Record<string, Type>> = {
  CHAR: STRING,
  STRI: STRING,
  NUME: NUMERIC,
  NUM: NUMERIC,
  INTE: NUMERIC,
  LOGI: BOOLEAN,
  DATE,
  ARRA: ARRAY,
  HASH,
  BLOC: BLOCK,
  CODE: BLOCK,
  OBJE: OBJECT,
};

/** The type that the word after `AS` names. */
export function annotatedType(word: string | undefined): Type | undefined {
  return word === undefined ? undefined : ANNOTATIONS[word.slice(0, 4)];
}

const PREFIXES: Readonly<Record<string, Type>> = {
  c: STRING,
  n: NUMERIC,
  l: BOOLEAN,
  d: DATE,
  a: ARRAY,
  h: HASH,
  b: BLOCK,
  o: OBJECT,
};

/** The type that a Hungarian name such as `cName` suggests. */
export function prefixType(name: string): Type | undefined {
  return /^[a-z][A-Z]/.test(name) ? PREFIXES[name[0]] : undefined;
}
