import type { Expression, Identifier, Macro } from "./expression.js";
import type { Position, Trivia } from "./token.js";

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly at: Position;
  readonly trivia: Trivia;
}

export interface Declarator {
  /** Only PRIVATE and PUBLIC take a macro. */
  readonly target: Identifier | Macro;
  /** `a[3]` is declared with the value `Array( 3 )`. */
  readonly value?: Expression;
}

export interface Declaration extends Node<"declare"> {
  readonly scope: "local" | "static" | "global" | "private" | "public";
  /** THREAD STATIC. */
  readonly perThread?: boolean;
  readonly declarators: readonly Declarator[];
}

/** FIELD, MEMVAR and GLOBAL EXTERNAL say what names mean, and create nothing. */
export interface Announcement extends Node<"announce"> {
  readonly scope: "field" | "memvar" | "external";
  readonly names: readonly Identifier[];
  readonly alias?: string;
}

/** One arm of a statement, with the line that opens it. */
export interface Clause {
  readonly at: Position;
  readonly trivia: Trivia;
  /** Absent for ELSE, OTHERWISE, DEFAULT and ALWAYS; for RECOVER, the variable if it has one. */
  readonly expression?: Expression;
  readonly body: readonly Statement[];
}

export interface For extends Node<"for"> {
  readonly counter: Expression;
  readonly from: Expression;
  readonly to: Expression;
  readonly step?: Expression;
  readonly body: readonly Statement[];
}

export interface ForEach extends Node<"forEach"> {
  readonly variables: readonly Expression[];
  readonly sources: readonly Expression[];
  readonly descending: boolean;
  readonly body: readonly Statement[];
}

/** BEGIN SEQUENCE and TRY. */
export interface Sequence extends Node<"sequence"> {
  /** TRY, which turns errors into BREAKs. */
  readonly traps: boolean;
  /** The error block after WITH. */
  readonly handler?: Expression;
  readonly body: readonly Statement[];
  readonly recover?: Clause;
  readonly always?: Clause;
}

export interface Switch extends Node<"switch"> {
  readonly subject: Expression;
  readonly clauses: readonly Clause[];
}

export type Statement =
  | (Node<"expression"> & { readonly expression: Expression })
  | Declaration
  | Announcement
  | (Node<"parameters"> & { readonly local: boolean; readonly names: readonly Identifier[] })
  /** IF and DO CASE. */
  | (Node<"if"> & { readonly clauses: readonly Clause[] })
  | (Node<"while"> & { readonly test: Expression; readonly body: readonly Statement[] })
  | For
  | ForEach
  | Switch
  | Sequence
  | (Node<"with"> & { readonly subject: Expression; readonly body: readonly Statement[] })
  | (Node<"return"> & { readonly value?: Expression })
  | Node<"exit">
  | Node<"loop">
  /** SET PROCEDURE TO. */
  | (Node<"pull"> & { readonly name: string })
  /** Nothing to run: it keeps the comments of a closing line, or of a declaration for the linker. */
  | Node<"empty">;
