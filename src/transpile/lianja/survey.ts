// What a body of LianjaScript does with names, before any is bound.
import type { Expression, Identifier } from "../../syntax/expression.js";
import { MARK } from "../../syntax/lianja/build.js";
import type { Statement } from "../../syntax/statement.js";
import { childrenOf, partsOf } from "../../syntax/walk.js";

/** Functions that evaluate text, or find a variable by its name. */
const EVALUATORS =
  /^(?:type|eval(?:uate)?|isset|textMerge|sql(?:Values|Eval)?|macroCommand|browseTable|calculate|setFilterText)$/i;

/** The variable that `Type( "name" )` or `IsSet( "name" )` asks about. */
export function askedName(node: Expression): string | undefined {
  const [first] = node.kind === "call" && /^(?:type|isset)$/i.test(node.name) ? node.args : [];
  return first?.kind === "string" && /^[a-z_]\w*$/i.test(first.value) ? first.value : undefined;
}

const ARRAY_MAKERS = ["dimension", "sql", "linesOfText", "structureArray"];

interface FirstUse {
  readonly id: Identifier;
  readonly assigns: boolean;
  /** Whether it runs whenever the routine does. */
  readonly certain: boolean;
  /** Whether SET LOCAL is ON there. */
  readonly local: boolean;
}

export const upper = (name: string): string => name.toUpperCase();

export function wordsIn(text: string): string[] {
  return upper(text).match(/[A-Z_]\w*/g) ?? [];
}

/** All names are in upper case. */
export class Survey {
  readonly locals = new Map<string, Identifier>();
  /** Declared PRIVATE or PUBLIC, by PARAMETERS or by DIMENSION. */
  readonly memvars = new Set<string>();
  readonly arrays = new Set<string>();
  /** The arrays of INTO ARRAY. */
  readonly results = new Set<string>();
  readonly firstUses = new Map<string, FirstUse>();
  /** The words in its strings, any of which a macro may take for a variable. */
  readonly quoted = new Set<string>();
  evaluates = false;
  #depth = 0;

  constructor(
    body: readonly Statement[],
    /** SET LOCAL holds from its line to the end of the file. */
    readonly setting: { local: boolean },
  ) {
    for (const statement of body) this.#statement(statement);
  }

  #use({ name, at }: Identifier, assigns: boolean): void {
    if (this.firstUses.has(upper(name))) return;
    this.firstUses.set(upper(name), {
      id: { name, at },
      assigns,
      certain: this.#depth === 0,
      local: this.setting.local,
    });
  }

  #assigned(target: Expression): void {
    if (target.kind === "name") this.#use(target, true);
    else this.#expression(target);
  }

  #noteArray(name: string, value: Expression | undefined): void {
    const isArray = value?.kind === "runtimeCall" && ARRAY_MAKERS.includes(value.name);
    if (isArray) this.arrays.add(upper(name));
    if (isArray && value.name === "sql") this.results.add(upper(name));
  }

  #statement(node: Statement): void {
    const { expressions, bodies } = partsOf(node);
    const targets =
      node.kind === "for"
        ? [node.counter]
        : node.kind === "forEach"
          ? node.variables
          : node.kind === "sequence"
            ? [node.recover?.expression]
            : [];
    for (const each of expressions) if (!targets.includes(each)) this.#expression(each);
    for (const each of targets) if (each) this.#assigned(each);
    if (node.kind === "parameters") for (const id of node.names) this.#declare(id, node.local);
    if (node.kind === "announce") for (const id of node.names) this.#declare(id, false);
    if (node.kind === "declare") {
      for (const { target, value } of node.declarators) {
        if ("source" in target) continue;
        this.#declare(target, node.scope === "local" || node.scope === "static");
        this.#noteArray(target.name, value);
      }
    }
    this.#depth++;
    for (const body of bodies) for (const statement of body) this.#statement(statement);
    this.#depth--;
  }

  #declare(id: Identifier, local: boolean): void {
    if (local) this.locals.set(upper(id.name), id);
    else this.memvars.add(upper(id.name));
  }

  #expression(node: Expression): void {
    switch (node.kind) {
      case "name":
        return this.#use(node, false);
      case "string":
        for (const word of wordsIn(node.value)) this.quoted.add(word);
        return;
      case "macro":
        this.evaluates = true;
        break;
      case "aliased":
        if (node.target.kind !== "name") this.#expression(node.target);
        return;
      case "assign":
        if (node.operator) break;
        this.#expression(node.value);
        if (node.target.kind === "name") this.#noteArray(node.target.name, node.value);
        return this.#assigned(node.target);
      case "call":
      case "runtimeCall": {
        // The answer for a LOCAL is known when transpiling, so it stays hidden from other routines.
        if (askedName(node)) return;
        const [first] = node.args;
        if (node.name === MARK.setLocal && first?.kind === "boolean") this.setting.local = first.value;
        if (node.name === MARK.current && first?.kind === "name" && !this.locals.has(upper(first.name)))
          this.memvars.add(upper(first.name));
        // SQL that is all there is handed its variables, and IsSet( name ) is settled when transpiling.
        const settled =
          (node.name === "sql" && first?.kind === "string") ||
          (/^isset$/i.test(node.name) && first?.kind !== "string");
        if (EVALUATORS.test(node.name) && !settled) this.evaluates = true;
      }
    }
    for (const child of childrenOf(node)) this.#expression(child);
  }
}
