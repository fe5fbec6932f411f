// Inferred types as TypeScript annotations, as conversions, and as the runtime's checks.
import type { Slot } from "../transpile/infer/slot.js";
import { ANY, is, isAny, Kind, kindsOf, type Type, withoutNil } from "../transpile/infer/types.js";
import { type Code, code, Level, prefix, within } from "./code.js";
import type { Context } from "./context.js";
import { quoted } from "./text.js";

const MAX_ARRAY_DEPTH = 3;

function kindText(kind: number, type: Type, context: Context, depth: number): string {
  const { names, layout } = context;
  switch (kind) {
    case Kind.NIL:
      return "undefined";
    case Kind.BOOLEAN:
      return "boolean";
    case Kind.STRING:
      return "string";
    case Kind.NUMBER:
      return type.formatted ? names.runtimeType("Numeric") : "number";
    case Kind.ARRAY: {
      const element = typeText(
        depth < MAX_ARRAY_DEPTH ? (type.element?.root.type ?? ANY) : ANY,
        context,
        depth + 1,
      );
      return element.includes("|") ? `(${element})[]` : `${element}[]`;
    }
    case Kind.OBJECT:
      if (type.runtime) return names.runtimeType(type.runtime.name);
      return type.info ? names.of(layout.homeOf(type.info), false) : names.runtimeType("XObject");
    default:
      return names.runtimeType(
        { [Kind.DATE]: "XDate", [Kind.HASH]: "Hash", [Kind.BLOCK]: "Block" }[kind] ?? "Pointer",
      );
  }
}

export function typeText(type: Type, context: Context, depth = 0): string {
  if (isAny(type) || type.kinds === 0) return context.names.runtimeType("Value");
  const [first, ...others] = kindsOf(type);
  return (first === Kind.NIL ? [...others, first] : [first, ...others])
    .map((kind) => kindText(kind, type, context, depth))
    .join(" | ");
}

export function slotText(slot: Slot, context: Context): string {
  return slot.isBare ? "number" : typeText(slot.type, context);
}

/** The annotation of a declaration, which counts towards the share of typed ones. */
export function declaredType(slot: Slot, context: Context): string {
  context.countDeclaration(slot);
  return slotText(slot, context);
}

/** Code as a value; a procedure's call gives NIL. */
export function asValue(value: Code): Code {
  return value.isVoid ? prefix("void", value, value.type) : value;
}

/** Code whose TypeScript type is its inferred one. */
export function typed(value: Code, context: Context): Code {
  if (!value.loose || isAny(value.type)) return value;
  return code(
    `${within(value, Level.RELATION)} as ${typeText(value.type, context)}`,
    Level.RELATION,
    value.type,
  );
}

/** A number's code as a bare `number`. */
export function bare(value: Code, context: Context): Code {
  if (value.bare || !value.type.formatted) return typed(value, context);
  if (value.loose)
    return code(`Number(${within(value, Level.ASSIGN)})`, Level.CALL, value.type, { bare: true });
  return context.call("valueOf", [value], value.type, { bare: true });
}

/** Code that a slot can hold. */
export function into(value: Code, slot: Slot, context: Context): Code {
  if (isAny(slot.type)) return value;
  // Where no value ever arrives, the code has no type, and `tsc` must be told one.
  if (isAny(value.type))
    return code(
      `${within(value, Level.RELATION)} as ${context.names.runtimeType("Value")} as ${slotText(slot, context)}`,
      Level.RELATION,
      slot.type,
    );
  return slot.isBare ? bare(value, context) : typed(value, context);
}

/** What a slot gives when it is read. */
export function fromSlot(text: string, slot: Slot, type: Type, more?: Partial<Code>): Code {
  return code(text, Level.CALL, type, { bare: slot.isBare, ...more });
}

const LETTERS: Readonly<Record<number, string>> = {
  1: "U",
  2: "L",
  4: "N",
  8: "C",
  16: "D",
  32: "A",
  64: "H",
  128: "B",
  256: "O",
  512: "P",
};
const CHECKS: Readonly<Record<number, string>> = {
  2: "asBoolean",
  8: "asString",
  16: "asDate",
  32: "asArray",
  64: "asHash",
  128: "asBlock",
  256: "asObject",
};

function typeCheck(type: Type, context: Context, depth: number): string {
  const { names, layout } = context;
  const present = withoutNil(type);
  if (isAny(type) || type.kinds === 0) return names.runtime("asValue");
  if (kindsOf(present).length !== 1 || is(present, Kind.POINTER)) {
    return `${names.runtime("oneOf")}<${typeText(type, context, depth)}>(${quoted(
      kindsOf(type)
        .map((kind) => LETTERS[kind])
        .join(""),
    )})`;
  }
  if (present !== type) return `${names.runtime("optional")}(${typeCheck(present, context, depth)})`;
  if (is(type, Kind.NUMBER)) return names.runtime(type.formatted ? "asNumeric" : "asInteger");
  if (is(type, Kind.OBJECT) && type.info)
    return `${names.runtime("instanceOf")}(() => ${names.of(layout.homeOf(type.info))})`;
  if (is(type, Kind.OBJECT) && type.runtime)
    return `${names.runtime("instanceOf")}(() => ${names.runtime(type.runtime.name)})`;
  const element = is(type, Kind.ARRAY) && depth < MAX_ARRAY_DEPTH ? type.element?.root.type : undefined;
  if (element && !isAny(element))
    return `${names.runtime("arrayOf")}(${typeCheck(element, context, depth + 1)})`;
  return names.runtime(CHECKS[type.kinds]);
}

/** The runtime's check for values that enter a slot from code that `tsc` cannot see. */
export function checkOf(slot: Slot, context: Context): string {
  return slot.isBare ? context.names.runtime("asNumber") : typeCheck(slot.type, context, 0);
}

/** What ValType() gives for a kind. */
export function letterOf(kind: number): string {
  return LETTERS[kind];
}
