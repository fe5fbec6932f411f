import type { Expression, Identifier } from "./expression.js";
import type { Statement } from "./statement.js";
import type { Position, Trivia } from "./token.js";

export interface Routine {
  readonly kind: "routine";
  readonly name: string;
  readonly at: Position;
  readonly trivia: Trivia;
  readonly linkage: "public" | "static" | "init" | "exit";
  readonly critical: boolean;
  readonly parameters: readonly Identifier[];
  readonly variadic: boolean;
  /** The word after `AS`. */
  readonly returnType?: string;
  /** For a method's implementation: its class, or "" for the one declared last. */
  readonly owner?: string;
  /** The code before a file's first declaration. */
  readonly implicit?: boolean;
  readonly body: readonly Statement[];
}

export type Visibility = "exported" | "protected" | "hidden";

interface MemberNode<Kind extends string> {
  readonly kind: Kind;
  readonly at: Position;
  readonly trivia: Trivia;
  readonly visibility: Visibility;
  /** Whether HBPersistent saves it. */
  readonly persistent?: boolean;
}

export interface VariableMember extends MemberNode<"variable"> {
  readonly names: readonly Identifier[];
  /** A `class` variable has a copy in each subclass; a `shared` one has not. */
  readonly storage: "instance" | "class" | "shared";
  readonly readonly: boolean;
  readonly type?: string;
  readonly value?: Expression;
}

export interface MethodMember extends MemberNode<"method"> {
  readonly name: string;
  readonly role: "method" | "constructor" | "access" | "assign" | "errorHandler" | "destructor";
  readonly parameters: readonly Identifier[];
  readonly variadic: boolean;
  readonly sync: boolean;
  readonly operator?: string;
  /** The body, unless it follows ENDCLASS. DELEGATE, BLOCK and VIRTUAL are given one too. */
  readonly body?: readonly Statement[];
  /** Whether it is INLINE: a block in xBase, whose first argument is the object. */
  readonly inlined?: boolean;
  /** The method that follows ENDCLASS under another name: `MESSAGE name METHOD other`. */
  readonly implementation?: string;
}

/** The ordinary method that has a routine's heading. */
export function methodFor({
  name,
  at,
  trivia,
  parameters,
  variadic,
}: Pick<Routine, "name" | "at" | "trivia" | "parameters" | "variadic">): MethodMember {
  return {
    kind: "method",
    role: "method",
    visibility: "exported",
    sync: false,
    name,
    at,
    trivia,
    parameters,
    variadic,
  };
}

export type Member = VariableMember | MethodMember;

export interface ClassDeclaration {
  readonly kind: "class";
  readonly name: string;
  readonly at: Position;
  readonly trivia: Trivia;
  readonly linkage: "public" | "static";
  /** The class function's name, where it is not the class's. */
  readonly functionName?: string;
  readonly parents: readonly Identifier[];
  readonly members: readonly Member[];
}

/** One `.prg` file. Its statements are declarations that hold for the whole file. */
export interface Module {
  readonly file: string;
  readonly items: readonly (Routine | ClassDeclaration | Statement)[];
}
