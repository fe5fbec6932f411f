import { collation, decode, encode } from "../../core/codepage.js";
import { XDate } from "../../core/date.js";
import { isNumeric } from "../../core/numeric.js";
import type { Block, Value } from "../../core/value.js";
import { macroBlock } from "../../macros/macro.js";
import { padInto } from "../dbf/codecs.js";
import type { WorkArea } from "../work-area.js";
import type { IndexFormat, KeyKind, KeyType, TagSpec } from "./format.js";

const BLANKS: Readonly<Record<KeyType, Value>> = { C: "", N: 0, D: XDate.EMPTY, T: XDate.EMPTY, L: false };

export function keyTypeOf(value: Value): KeyType | undefined {
  if (typeof value === "string") return "C";
  if (value instanceof XDate) return value.time === undefined ? "D" : "T";
  return isNumeric(value) ? "N" : typeof value === "boolean" ? "L" : undefined;
}

/** The block for a key expression. One that only names a field needs no compiler. */
export function keyBlockOf(area: WorkArea, text: string): Block {
  const [, alias, name = ""] = /^\s*(?:(\w+)\s*->\s*)?(\w+)\s*$/.exec(text.toUpperCase()) ?? [];
  const own = alias === undefined || alias === area.alias || alias === "FIELD" || alias === "_FIELD";
  const position = own ? area.fieldPosition(name) : 0;
  return position > 0 ? () => area.table.getField(position) : macroBlock(text);
}

/** Turns records, and values that are sought, into an order's stored keys. */
export class KeyExpression implements KeyKind {
  readonly collation: KeyKind["collation"];

  constructor(
    private readonly area: WorkArea,
    private readonly format: IndexFormat,
    readonly spec: TagSpec,
    readonly type: KeyType,
    public block: Block,
    public condition: Block | undefined,
  ) {
    const { codePage } = area.table;
    this.collation = type !== "C" ? undefined : codePage ? codePage.collation : collation();
  }

  accepts(value: Value): boolean {
    const type = keyTypeOf(value);
    return type === this.type || (value instanceof XDate && (this.type === "D" || this.type === "T"));
  }

  /** Stores a value of the key's type. Returns how many bytes a seek compares. */
  encode(value: Value, into: Buffer, at: number): number {
    const { spec } = this;
    if (typeof value !== "string") return this.format.encode(value, this.type, spec, into, at);
    const text = this.area.table.codePage?.toTable(value) ?? value;
    padInto(text, into, at, spec.keyLength);
    return Math.min(text.length, spec.keyLength);
  }

  /** As `encode`, for a value of any type that a key can have. */
  encodeSought(value: Value, into: Buffer): number {
    if (this.accepts(value)) return this.encode(value, into, 0);
    const { format, spec } = this;
    into.fill(0);
    if (typeof value === "string") {
      const length = encode(value).copy(into);
      // CDX compares the whole of a key that is not text.
      return format.sortsByRecord ? spec.keyLength : length;
    }
    const type = keyTypeOf(value)!;
    const own = type === "N" && !format.sortsByRecord ? spec : { ...spec, ...format.measure(value, type) };
    const bytes = Buffer.alloc(own.keyLength);
    format.encode(value, type, own, bytes, 0);
    return bytes.copy(into);
  }

  decode(key: Buffer): Value {
    if (this.type !== "C") return this.format.decode(key, this.type, this.spec);
    return this.area.table.codePage?.fromTable(decode(key)) ?? decode(key);
  }

  /** Whether the current record meets the FOR condition. */
  admits(): boolean {
    return this.condition === undefined || this.area.evaluate(this.condition) === true;
  }

  /** Stores the current record's key. A value of the wrong type is a blank key. */
  read(into: Buffer, at: number): void {
    const value = this.area.evaluate(this.block);
    this.encode(this.accepts(value) ? value : BLANKS[this.type], into, at);
  }
}
