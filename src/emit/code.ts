import { ANY, type Type } from "../transpile/infer/types.js";

/** How tightly a TypeScript expression binds. Parentheses come from comparing these. */
export const Level = {
  COMMA: 0,
  ASSIGN: 1,
  CONDITIONAL: 2,
  OR: 3,
  AND: 4,
  EQUALITY: 5,
  RELATION: 6,
  SUM: 7,
  PRODUCT: 8,
  POWER: 9,
  UNARY: 10,
  POSTFIX: 11,
  CALL: 12,
} as const;

/** A TypeScript expression, and what is known of it. */
export interface Code {
  readonly text: string;
  readonly level: number;
  readonly type: Type;
  /** Whether `tsc` knows only that it is a `Value`. */
  readonly loose?: boolean;
  /** Whether it is a bare `number`, though its type allows a format. */
  readonly bare?: boolean;
  /** Whether `tsc` may give it a literal type, and so refuse to compare it with another. */
  readonly literal?: boolean;
  /** For a call of `add` or `addAll`: its operands. */
  readonly terms?: readonly Code[];
  /** Whether it calls a function declared `void`. */
  readonly isVoid?: boolean;
}

const PLAIN: Partial<Code> = {};

export function code(text: string, level: number = Level.CALL, type: Type = ANY, more?: Partial<Code>): Code {
  // All fields are spelled out, so that every Code has one layout in memory.
  const { loose, bare, literal, terms, isVoid } = more ?? PLAIN;
  return { text, level, type, loose, bare, literal, terms, isVoid };
}

/** The text, in parentheses if it binds less tightly than `level`. */
export function within({ text, level: own }: Code, level: number): string {
  return own < level ? `(${text})` : text;
}

export function listed(items: readonly (Code | string)[]): string {
  return items.map((item) => (typeof item === "string" ? item : within(item, Level.ASSIGN))).join(", ");
}

export function infix(
  left: Code,
  operator: string,
  right: Code,
  level: number,
  type: Type,
  more?: Partial<Code>,
): Code {
  return code(`${within(left, level)} ${operator} ${within(right, level + 1)}`, level, type, more);
}

/** A blank after the operator keeps `- -x` from becoming `--x`. */
export function prefix(operator: string, operand: Code, type: Type, more?: Partial<Code>): Code {
  return code(`${operator} ${within(operand, Level.UNARY)}`, Level.UNARY, type, more);
}
