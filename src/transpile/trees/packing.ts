// A syntax tree as text, for the cache. JSON is ten times the size, and would lose which parts are shared.
import type { Position } from "../../syntax/token.js";
import { nextSerial } from "./node-table.js";

/** Each value starts with one of these; a higher number is an object of the shape at `tag - Tag.SHAPE`. */
const Tag = {
  UNDEFINED: 0,
  FALSE: 1,
  TRUE: 2,
  COUNT: 3,
  NUMBER: 4,
  BIGINT: 5,
  STRING: 6,
  ARRAY: 7,
  POSITION: 8,
  MET_BEFORE: 9,
  SHAPE: 10,
} as const;

type Fields = Record<string, unknown>;

const isPosition = (value: object): value is Position => "column" in value;

class Packer {
  readonly numbers: number[] = [];
  readonly strings = new Map<string, number>();
  /** Each is the keys of some objects, joined by commas. */
  readonly shapes = new Map<string, number>();
  readonly #met = new Map<object, number>();

  value(value: unknown): void {
    if (typeof value === "string") this.#text(Tag.STRING, value);
    else if (typeof value === "object" && value !== null) this.#object(value);
    else if (value === undefined || value === null) this.numbers.push(Tag.UNDEFINED);
    else if (typeof value === "boolean") this.numbers.push(value ? Tag.TRUE : Tag.FALSE);
    else if (typeof value === "bigint") this.#text(Tag.BIGINT, String(value));
    else if (Object.is((value as number) & 0x3fffffff, value)) this.numbers.push(Tag.COUNT, value as number);
    else this.#text(Tag.NUMBER, Object.is(value, -0) ? "-0" : String(value));
  }

  #text(tag: number, text: string): void {
    this.numbers.push(tag, indexIn(this.strings, text));
  }

  #object(object: object): void {
    if (Array.isArray(object)) {
      this.numbers.push(Tag.ARRAY, object.length);
      for (const item of object) this.value(item);
      return;
    }
    const index = this.#met.get(object);
    if (index !== undefined) return void this.numbers.push(Tag.MET_BEFORE, this.#met.size - index);
    this.#met.set(object, this.#met.size);
    if (isPosition(object)) {
      this.#text(Tag.POSITION, object.file);
      this.numbers.push(object.line, object.column);
      return;
    }
    const keys = Object.keys(object);
    this.numbers.push(Tag.SHAPE + indexIn(this.shapes, keys.join()));
    for (const key of keys) this.value((object as Fields)[key]);
  }
}

function indexIn(table: Map<string, number>, text: string): number {
  let index = table.get(text);
  if (index === undefined) table.set(text, (index = table.size));
  return index;
}

/** Plain data as text. Of a token it keeps only the position. */
export function pack(data: unknown): string {
  const packer = new Packer();
  packer.value(data);
  const bytes = Buffer.allocUnsafe(packer.numbers.length * 5);
  let length = 0;
  for (let rest of packer.numbers) {
    for (; rest > 127; rest >>>= 7) bytes[length++] = rest | 128;
    bytes[length++] = rest;
  }
  const tables = JSON.stringify([[...packer.shapes.keys()], [...packer.strings.keys()]]);
  return `${tables}\n${bytes.toString("base64", 0, length)}`;
}

interface Shape {
  readonly keys: readonly string[];
  readonly isNode: boolean;
  readonly Blank: new () => Fields;
}

const shapes = new Map<string, Shape>();

/** V8 sizes the objects of each constructor to fit, and then has one layout for a shape in every tree. */
function shapeOf(joined: string): Shape {
  let shape = shapes.get(joined);
  if (shape) return shape;
  const keys = joined === "" ? [] : joined.split(",").map(interned);
  const Blank = function () {} as unknown as Shape["Blank"];
  Blank.prototype = Object.prototype;
  shapes.set(joined, (shape = { keys, isNode: keys.includes("at"), Blank }));
  return shape;
}

/** The copy of a string that V8 compares by address, as it does literals. */
function interned(text: string): string {
  return Object.keys({ [text]: 0 })[0];
}

/** JSON.parse interns only strings of up to ten characters, and every pass compares the kinds of nodes. */
const LIKE_A_KIND = /^(?=.{11})[a-z]{4,}[A-Z]?[a-z]*$/;
const NONE: readonly never[] = [];

class Unpacker {
  #at = 0;
  readonly #met: object[] = [];

  constructor(
    private readonly bytes: Uint8Array,
    private readonly shapes: readonly Shape[],
    private readonly strings: string[],
  ) {}

  #count(): number {
    for (let count = 0, shift = 0; ; shift += 7) {
      const byte = this.bytes[this.#at++];
      count |= (byte & 127) << shift;
      if (byte < 128) return count;
    }
  }

  value(): unknown {
    const tag = this.#count();
    if (tag >= Tag.SHAPE) return this.#object(this.shapes[tag - Tag.SHAPE]);
    if (tag <= Tag.TRUE) return tag === Tag.UNDEFINED ? undefined : tag === Tag.TRUE;
    const count = this.#count();
    switch (tag) {
      case Tag.STRING:
        return this.strings[count];
      case Tag.POSITION:
        return this.#remember({ file: this.strings[count], line: this.#count(), column: this.#count() });
      case Tag.MET_BEFORE:
        return this.#met[this.#met.length - count];
      case Tag.ARRAY:
        return count === 0 ? NONE : this.#array(count);
      case Tag.COUNT:
        return count;
      default:
        return tag === Tag.NUMBER ? Number(this.strings[count]) : BigInt(this.strings[count]);
    }
  }

  #remember<T extends object>(object: T): T {
    this.#met.push(object);
    return object;
  }

  #array(length: number): unknown[] {
    const items = new Array<unknown>(length);
    for (let i = 0; i < length; i++) items[i] = this.value();
    return items;
  }

  #object({ keys, isNode, Blank }: Shape): Fields {
    const object = this.#remember(new Blank());
    if (isNode) object.serial = nextSerial();
    for (let i = 0; i < keys.length; i++) object[keys[i]] = this.value();
    return object;
  }
}

/** What `pack` was given. Each node gains a serial number, by which a `NodeTable` finds it. */
export function unpack<T>(packed: string): T {
  const end = packed.indexOf("\n");
  const [joined, texts] = JSON.parse(packed.slice(0, end)) as string[][];
  const strings = texts.map((text) => (LIKE_A_KIND.test(text) ? interned(text) : text));
  const bytes = Buffer.from(packed.slice(end + 1), "base64");
  return new Unpacker(bytes, joined.map(shapeOf), strings).value() as T;
}
