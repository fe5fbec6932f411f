import type { Constant, Expression, NumberLiteral, StringLiteral } from "../../syntax/expression.js";
import { isWide, STRING } from "../../transpile/infer/types.js";
import { isSpread } from "../../transpile/resolve/arguments.js";
import { constantKey } from "../../transpile/resolve/model.js";
import { type Code, code, Level, listed } from "../code.js";
import type { Context } from "../context.js";
import { quoted } from "../text.js";
import { fromSlot, into } from "../types.js";
import { dynamicArguments, spread } from "./calls.js";
import { expression } from "./expression.js";

export function numberLiteral(node: NumberLiteral, context: Context): Code {
  const { value, decimals, width, integer, hex } = node;
  const type = context.typing.of(node);
  if (integer !== undefined && !Number.isSafeInteger(value))
    return context.call("int64", [`${integer}n`, ...(width ? [`${width}`] : [])], type);
  const text =
    hex && value >= 0 ? `0x${value.toString(16)}` : Number.isFinite(value) ? String(value) : "Infinity";
  const natural =
    width === 0 &&
    (hex || !text.includes("e")) &&
    (text.split(".")[1]?.length ?? 0) === decimals &&
    decimals <= 14;
  if (natural || (!context.typing.keepsFormat(node) && !isWide(type))) {
    return code(text, value < 0 ? Level.UNARY : Level.POSTFIX, type, { bare: true, literal: true });
  }
  return context.call("num", [text, `${decimals}`, ...(width ? [`${width}`] : [])], type);
}

/** Whether a literal has an `&name` that some PRIVATE or PUBLIC may replace. */
function mayExpand(text: string, { program }: Context): boolean {
  const names = text.includes("&") ? (text.toUpperCase().match(/(?<=&)[A-Z_]\w*/g) ?? []) : [];
  return names.some((name) => program.memvars.has(name) || program.traits.has("assigns"));
}

export function stringLiteral({ value }: StringLiteral, context: Context, utf8 = context.unit?.utf8): Code {
  const text = code(quoted(value), Level.CALL, STRING, { literal: true });
  const bytes = utf8 && /[^\0-\x7f]/.test(value) ? context.call("utf8", [text], STRING) : text;
  return mayExpand(value, context) ? context.call("expandText", [bytes], STRING) : bytes;
}

/** A constant whose text depends on variables, or on the file that uses it, is written out in place. */
export function isNamedConstant({ value }: Constant, context: Context): boolean {
  return (
    value.kind !== "string" ||
    !(
      mayExpand(value.value, context) ||
      (/[^\0-\x7f]/.test(value.value) && context.program.units.some(({ utf8 }) => utf8))
    )
  );
}

export function constant(node: Constant, context: Context): Code {
  if (!isNamedConstant(node, context)) return expression(node.value, context);
  const key = constantKey(node);
  return fromSlot(
    context.names.of(context.layout.constantHome(key)),
    context.typing.slotOf(key),
    context.typing.of(node),
    { literal: true },
  );
}

export function arrayLiteral(node: Expression & { kind: "array" }, context: Context): Code {
  const type = context.typing.of(node);
  if (node.items.some((item) => context.program.liveReferences.has(item)))
    return context.call("referringArray", dynamicArguments(node.items, context), type);
  const items = node.items.map((item) => {
    if (isSpread(item, context.program)) return spread(item, context, false);
    const value = expression(item, context);
    return type.element ? into(value, type.element.root, context) : value;
  });
  return code(`[${listed(items)}]`, Level.CALL, type);
}

export function hashLiteral(node: Expression & { kind: "hash" }, context: Context): Code {
  const hash = context.names.runtime("Hash");
  const pairs = node.pairs.map((pair) => `[${listed(pair.map((part) => expression(part, context)))}]`);
  return code(
    pairs.length === 0 ? `new ${hash}()` : `${hash}.of(${listed(pairs)})`,
    Level.CALL,
    context.typing.of(node),
  );
}
