// What the grammar makes of one line, before lines are put together.
import type { Expression, Identifier } from "../expression.js";
import type { ClassDeclaration, MethodMember, Routine, VariableMember, Visibility } from "../module.js";
import type { For, ForEach, Statement } from "../statement.js";

type Bare<Node> = Node extends unknown ? Omit<Node, "at" | "trivia" | "body" | "members"> : never;

export type Signature = Pick<Routine, "parameters" | "variadic" | "returnType">;

export type SimpleKind =
  "expression" | "declare" | "announce" | "parameters" | "return" | "exit" | "loop" | "pull" | "empty";

export type ParsedLine =
  | Bare<Extract<Statement, { kind: SimpleKind }> | For | ForEach | Routine | ClassDeclaration>
  | { kind: "if"; test: Expression }
  | { kind: "while"; test: Expression }
  | { kind: "elseIf"; test: Expression }
  | { kind: "case"; test: Expression }
  | { kind: "else" }
  | { kind: "otherwise" }
  | { kind: "doCase" }
  | { kind: "switch"; subject: Expression }
  | { kind: "with"; subject: Expression }
  | { kind: "sequence"; traps: boolean; handler?: Expression }
  | { kind: "recover"; variable?: Expression }
  | { kind: "always" }
  | { kind: "end"; word: string };

/** `IS name` renames a message, and `TO member` or `IN parent` passes it on. */
interface Forwarding {
  visibility?: Visibility;
  persistent?: boolean;
  is?: string;
  to?: string;
}

export interface MethodLine
  extends Forwarding, Signature, Pick<MethodMember, "name" | "role" | "operator" | "implementation"> {
  kind: "method";
  sync?: boolean;
  inline?: Expression[];
  block?: Expression;
  external?: string;
}

export interface VariableLine extends Forwarding, Pick<VariableMember, "storage" | "type" | "value"> {
  kind: "variable";
  names: Identifier[];
  readonly?: boolean;
}

export type MemberLine =
  | MethodLine
  | VariableLine
  | ({ kind: "inlineMethod"; name: string } & Signature)
  | { kind: "section"; visibility: Visibility }
  | { kind: "ignored" }
  | { kind: "end" };
