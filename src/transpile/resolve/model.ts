// What the names in a program mean. Later passes read this and the syntax tree; none changes the tree.
import type { Dialect } from "../../syntax/dialect.js";
import type {
  Assign,
  Call,
  CodeBlock,
  Constant,
  Expression,
  Identifier,
  Macro,
  Name,
  Reference,
  Send,
} from "../../syntax/expression.js";
import type { ClassDeclaration, Member, Module, Routine } from "../../syntax/module.js";
import type { ForEach, Statement } from "../../syntax/statement.js";
import type { Position } from "../../syntax/token.js";
import type { RuntimeExport } from "../library.js";
import { nextSerial, NodeTable } from "../trees/node-table.js";

/** One source file. */
export interface Unit {
  readonly module: Module;
  readonly lineCount: number;
  /** Whether its string literals stand for UTF-8 bytes. */
  readonly utf8: boolean;
  /** Its routines and classes by upper-case name. */
  readonly own: Map<string, Callable | ClassInfo>;
}

export class Variable {
  readonly serial = nextSerial();
  reads = 0;
  /** Assignments after the declaration. */
  writes = 0;
  /** Whether a code block other than its owner uses it. */
  captured = false;
  /** Whether it is a `Ref`, because it is passed by reference or is such a parameter. */
  cell = false;
  /** Whether the program compares it with NIL. */
  testedForNil = false;
  /** Whether it is a PRIVATE that nothing else can see. */
  wasPrivate = false;
  /** Whether it is a THREAD STATIC of a program that starts threads. */
  perThread = false;
  /** Whether a FOR EACH leaves it NIL. */
  resetByLoop = false;
  /** Whether another variable of its name must stay in sight beside it. */
  clashes = false;
  /** For a parameter: whether a caller passes it by reference. */
  receivesRef = false;
  /** Whether `name[ i ] := …` may change a string that it holds, as xHarbour allows. */
  indexAssigned = false;
  /** For a parameter named by PARAMETERS: the PRIVATEs that it becomes. */
  readonly memvars: Variable[] = [];

  constructor(
    readonly kind: "local" | "parameter" | "element" | "static" | "global" | "memvar",
    readonly id: Identifier,
    readonly unit: Unit,
    readonly owner?: Callable,
  ) {}

  get name(): string {
    return this.id.name;
  }
}

/** A routine, method or code block; or the initial values of a file's statics and classes. */
export class Callable {
  readonly serial = nextSerial();
  parameters: Variable[] = [];
  variadic = false;
  /** The calls that may reach it. */
  readonly callers: Invocation[] = [];
  /** The fewest arguments that any of them passes. */
  shortestCall = Infinity;
  /** The calls that it makes, those of its code blocks included. */
  readonly calls: Invocation[] = [];
  /** The code blocks inside it, at any depth. */
  readonly blocks: Callable[] = [];
  /** Whether it asks for PCount() or the like. */
  countsArguments = false;
  asksIfByRef = false;
  /** Whether a caller passes a reference beyond the parameters. */
  restReceivesRef = false;
  createsPrivates = false;
  /** Whether it compiles macros or reaches variables by name. */
  usesMacros = false;
  returnsValue = false;
  /** Whether `@name()` is taken. */
  pointedTo = false;
  /** For a method. */
  member: MemberInfo | undefined;
  /** For a method that assigns to `Self`. */
  self: Variable | undefined;

  constructor(
    readonly kind: "routine" | "method" | "block" | "initializer" | "missing",
    readonly name: string,
    readonly at: Position,
    readonly unit: Unit,
    readonly body: readonly Statement[],
    readonly declaration?: Routine,
    readonly outer?: Callable,
  ) {}

  /** The routine or method around a code block. */
  get root(): Callable {
    return this.outer?.root ?? this;
  }
}

export type Parent = { kind: "class"; info: ClassInfo } | { kind: "foreign"; target: Target; id: Identifier };

export class ClassInfo {
  parents: Parent[] = [];
  readonly children: ClassInfo[] = [];
  /** By upper-case message; an ASSIGN's starts with `_`. */
  readonly members = new Map<string, MemberInfo>();
  /** The classes related to it by any chain of inheritance, itself included. */
  family: ClassInfo[] = [this];
  /** Whether ASSOCIATE CLASS makes it answer for strings, numbers or the like. */
  standsForType = false;

  constructor(
    readonly declaration: ClassDeclaration,
    readonly unit: Unit,
  ) {}

  get name(): string {
    return this.declaration.name;
  }
}

export class MemberInfo {
  /** The members that override one another and so share a spelling and a type, itself included. */
  overrides: MemberInfo[] = [this];
  /** Whether the family gives this message to members of different kinds, which only `send` tells apart. */
  ambiguous = false;
  /** Whether an ACCESS or ASSIGN can be an ECMAScript getter or setter. */
  accessor = false;
  method: Callable | undefined;

  constructor(
    readonly id: Identifier,
    readonly message: string,
    readonly declaration: Member,
    readonly owner: ClassInfo,
  ) {}
}

export type Binding =
  /** `explicit` for `M->name` and names declared MEMVAR, which no field can hide. */
  | { readonly kind: "variable"; readonly variable: Variable; readonly explicit: boolean }
  | { readonly kind: "field"; readonly name: string; readonly alias?: string }
  | { readonly kind: "self" }
  | { readonly kind: "super" };

/** Functions that depend on where they are called, and so are translated and not called. */
export type Intrinsic =
  | "PCOUNT"
  | "HB_APARAMS"
  | "PVALUE"
  | "HB_PISBYREF"
  | "HB_ARRAYTOPARAMS"
  | "QSELF"
  | "SUPER"
  | "HB_ENUMINDEX"
  | "HB_QWITH";

export type Target =
  /** A routine of the program, or one that nobody defines. */
  | { readonly kind: "routine"; readonly callable: Callable }
  | { readonly kind: "class"; readonly info: ClassInfo }
  | { readonly kind: "library"; readonly entry: RuntimeExport }
  | { readonly kind: "intrinsic"; readonly name: Intrinsic };

/** A call, a message or a command, with everything that it may reach. */
export interface Invocation {
  readonly node: Expression;
  readonly caller: Callable;
  readonly args: readonly Expression[];
  readonly callees: readonly Callable[];
  readonly library?: RuntimeExport;
  /** Whether it may reach something that is known only as the program runs. */
  readonly dynamic: boolean;
}

/** One variable of a FOR EACH. */
export interface LoopVariable {
  /** What the name means outside the loop. */
  readonly outer: Variable | undefined;
  /** What it means inside; a PRIVATE or PUBLIC keeps its meaning, and is bound to this. */
  readonly element: Variable;
  /** Whether the body asks for its index or key. */
  positioned: boolean;
}

/** How a name is used. `update` reads and then writes; `pass` is by reference; `initialize` declares with a value. */
export type Use = "value" | "discard" | "write" | "update" | "pass" | "declare" | "initialize";

export interface MemvarUse {
  readonly use: Use;
  readonly node: Expression | Identifier;
  readonly callable: Callable;
}

export class Program {
  readonly units: Unit[] = [];
  readonly callables: Callable[] = [];
  readonly classes: ClassInfo[] = [];
  /** Public routines and classes, functions that nobody defines, variables: all by upper-case name. */
  readonly publics = new Map<string, Callable | ClassInfo>();
  readonly missing = new Map<string, Callable>();
  readonly globals = new Map<string, Variable>();
  readonly memvars = new Map<string, Variable>();
  readonly membersByMessage = new Map<string, MemberInfo[]>();
  entry: Callable | undefined;

  readonly routines = new Map<Routine, Callable>();
  readonly initializers = new Map<Unit, Callable>();
  readonly blocks = new Map<CodeBlock, Callable>();
  readonly bindings = new NodeTable<Expression | Identifier, Binding>();
  readonly targets = new NodeTable<Expression, Target>();
  readonly invocations: Invocation[] = [];
  /** For a class function that is given arguments: the methods that may take them. */
  readonly constructors = new Map<Expression, readonly Callable[]>();
  readonly loops = new Map<ForEach, LoopVariable[]>();
  /** For `x:__enumIndex` and HB_EnumIndex(): the loop variable meant. */
  readonly positions = new Map<Send | Call, LoopVariable>();
  /** Each code block's macros that are expanded when the block is made. */
  readonly earlyMacros = new Map<CodeBlock, Name[]>();
  readonly memvarUses = new Map<Variable, MemvarUse[]>();
  /** The first use of each constant, by its name and place. */
  readonly constants = new Map<string, Constant>();
  /** The files that use each constant. */
  readonly constantUnits = new Map<string, Unit[]>();
  /** The `@` arguments that must really be references. */
  readonly liveReferences = new Set<Expression>();

  /** The `@` items of array literals, which xHarbour keeps as references. */
  readonly itemReferences: Reference[] = [];

  /** The macros among arguments that give one value each. */
  readonly singleMacros = new Set<Expression>();
  /** The macros that are items of parentheses or of a code block, and so may hold a list. */
  readonly seriesMacros = new Set<Expression>();
  /** Array literals of four items, among which are the columns of tables. */
  readonly quadruples: Expression[] = [];
  /** The options of commands that name an undeclared variable which the runtime finds by itself. */
  readonly impliedOptions = new Set<Expression>();
  /** EXITs and LOOPs outside any loop. */
  readonly strays = new Set<Statement>();

  readonly literals = new Set<string>();
  /** Every word in a string literal, in upper case: the names that macros are likely to use. */
  readonly words = new Set<string>();
  /** Those in literals that assign or pass by reference. */
  readonly assignedWords = new Set<string>();
  /** The literals that are one name, perhaps with a subscript. */
  readonly nameWords = new Set<string>();
  /** The words in literals that stand before a parenthesis, and those that stand after a colon. */
  readonly calledWords = new Set<string>();
  readonly sentWords = new Set<string>();
  /** The macros that are assigned to, declared or passed by reference. */
  readonly macroTargets: Macro[] = [];
  /** The messages whose assignment is used as a value. */
  readonly assignmentValues = new Set<string>();
  /** The traits of the library functions in use, and those that macros give: `macros`, `assigns`, `sends`, `calls`. */
  readonly traits = new Set<string>();

  constructor(readonly dialect: Dialect) {}

  /** Whether an assignment goes to a variable that may hold an object whose class overloads `:=`. */
  mayOverload({ target, operator }: Assign): boolean {
    return this.traits.has("overloadsAssignment") && !operator && this.variableOf(target) !== undefined;
  }

  variableOf(node: Expression | Identifier): Variable | undefined {
    const binding = this.bindings.get(node);
    return binding?.kind === "variable" ? binding.variable : undefined;
  }
}

const constantKeys = new WeakMap<Constant, string>();

export function constantKey(node: Constant): string {
  const { use, text } = node;
  let key = constantKeys.get(node);
  if (!key) constantKeys.set(node, (key = `${use.definedAt.file}:${use.definedAt.line}:${use.name}:${text}`));
  return key;
}
