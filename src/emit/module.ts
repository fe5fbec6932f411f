import { type StatementStructures, StructureKind } from "ts-morph";
import type { Declaration, Statement } from "../syntax/statement.js";
import { eachStatement } from "../syntax/walk.js";
import type { Callable, Unit } from "../transpile/resolve/model.js";
import { Level, within } from "./code.js";
import type { Context } from "./context.js";
import { classDeclaration } from "./declarations/classes.js";
import { inCallable, routine } from "./declarations/routines.js";
import { declaration, isDeferred } from "./declarations/variables.js";
import { store } from "./expressions/assignments.js";
import { expression } from "./expressions/expression.js";
import { isNamedConstant } from "./expressions/literals.js";
import { variablePlace } from "./expressions/places.js";
import { asStatement } from "./statements/statement.js";
import { commentAfter, lineComment, linesBefore } from "./text.js";
import { declaredType, into } from "./types.js";

export type TopLevel = StatementStructures | string;

/** The `#define`s that a module declares. */
export function constantsOf(context: Context, exported: boolean): string[] {
  return context.layout.constantsIn(context.module).flatMap(([key, node]) => {
    if (!isNamedConstant(node, context)) return [];
    const home = context.layout.constantHome(key);
    const value = into(expression(node.value, context), context.typing.slotOf(key), context);
    const comment = node.use.comment ? ` ${lineComment(node.use.comment)}` : "";
    return `${exported ? "export " : ""}const ${context.names.of(home)} = ${within(value, Level.ASSIGN)};${comment}`;
  });
}

/** Writes the module of one `.prg` file. */
export class ModuleWriter {
  /** Assignments of first values that call the program's own code. */
  readonly deferred: string[] = [];

  constructor(
    readonly unit: Unit,
    readonly context: Context,
  ) {}

  write(): TopLevel[] {
    const { context, unit } = this;
    const initializer = context.program.initializers.get(unit)!;
    context.mark(initializer.at, initializer.name);
    return inCallable(initializer, context, () => {
      const constants = constantsOf(context, false);
      const items = unit.module.items.flatMap((item) => this.#item(item));
      return [
        ...(constants.length > 0 ? [`\n${constants.join("\n")}\n`] : []),
        ...items,
        ...this.#initializer(initializer),
      ];
    });
  }

  #item(item: Unit["module"]["items"][number]): TopLevel[] {
    const { context } = this;
    if (item.kind === "routine") {
      const callable = context.program.routines.get(item);
      return callable ? [...this.#staticsOf(callable), routine(callable, context)] : [];
    }
    if (item.kind !== "class") return this.#statement(item);
    const info = context.program.classes.find(({ declaration }) => declaration === item)!;
    return [
      ...[...info.members.values()].flatMap(({ method }) => (method ? this.#staticsOf(method) : [])),
      classDeclaration(info, context),
    ];
  }

  /** A routine's STATICs stand just above it. */
  #staticsOf(callable: Callable): string[] {
    const lines: string[] = [];
    const bodies = [callable, ...callable.blocks].map(({ body }) => body);
    eachStatement(
      bodies.flat(),
      (node) =>
        void (node.kind === "declare" && node.scope === "static" && lines.push(...this.#statement(node))),
    );
    return lines;
  }

  #statement(node: Statement): string[] {
    const declared = node.kind === "declare" ? this.#statics(node) : [];
    const lines = [
      ...linesBefore(node.trivia),
      (declared.join("\n") + commentAfter(node.trivia)).trimStart(),
    ];
    return lines.some((line) => line !== "") ? [lines.join("\n")] : [];
  }

  #statics({ declarators, at }: Declaration): string[] {
    const { context } = this;
    return declarators.map(({ target, value }) => {
      const variable = context.program.variableOf(target)!;
      const start = context.mark(at, "(_INITSTATICS)") + (variable.kind === "global" ? "export " : "");
      if (variable.perThread || !isDeferred(value, context))
        return `${start}${declaration(variable, value && expression(value, context), context)};`;
      this.deferred.push(
        context.mark(at) +
          asStatement(store(variablePlace(variable, context), expression(value!, context), context)),
      );
      const [name, type] = [
        context.variableName(variable),
        declaredType(context.typing.slotOf(variable), context),
      ];
      return (
        start +
        (variable.cell
          ? `const ${name} = ${context.call("ref", []).text} as ${context.names.runtimeType("Ref")}<${type}>;`
          : `let ${name}: ${type};`)
      );
    });
  }

  #initializer(callable: Callable): TopLevel[] {
    if (this.deferred.length === 0) return [];
    const name = this.context.names.of(this.context.layout.homeOf(callable));
    const docs = [
      "Gives their first values to the STATICs that need other modules. It runs before the INIT procedures.",
    ];
    return [
      {
        kind: StructureKind.Function,
        docs,
        isExported: true,
        name,
        returnType: "void",
        statements: this.deferred.join("\n"),
      },
    ];
  }
}
