// The modules of an emitted project that no `.prg` file gives.
import { StructureKind } from "ts-morph";
import { type Callable, ClassInfo } from "../transpile/resolve/model.js";
import type { Context } from "./context.js";
import { inCallable } from "./declarations/routines.js";
import { asBlock, parametersOf } from "./declarations/signatures.js";
import type { TopLevel } from "./module.js";
import { entryOf } from "./names.js";
import { propertyCase } from "./spelling.js";
import { propertyKey, quoted } from "./text.js";
import { checkOf } from "./types.js";

const objectOf = (entries: readonly string[]): string =>
  entries.length > 0 ? `{\n${entries.join(",\n")}\n}` : "{}";

export function memvarsModule(context: Context, wanted: ReadonlySet<string>): TopLevel[] {
  const { names, program, typing, module } = context;
  const variables = [...program.memvars].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, variable]) => variable);
  const checks = variables.map(
    (variable) => `${propertyKey(propertyCase(variable.name))}: ${checkOf(typing.slotOf(variable), context)}`,
  );
  const own = (name: string): string => names.of({ module, name });
  return [
    `\n/** The program's PRIVATE and PUBLIC variables, and its undeclared fields, with the check that each read passes. */`,
    `const ${own("checks")} = ${objectOf(checks)};`,
    `\n/** A name without an alias: a field of the current work area if there is one, or else the variable. */`,
    `export const ${own("m")} = ${context.call("undeclaredNames", [own("checks")]).text};`,
    ...(wanted.has("memvar")
      ? [
          `\n/** \`M->name\`: the variable, whatever fields there are. */`,
          `export const ${own("memvar")} = ${context.call("memoryVariables", [own("checks")]).text};`,
        ]
      : []),
  ];
}

export function tablesModule(context: Context): TopLevel[] {
  const { names, layout, typing, analysis } = context;
  return [...analysis.tables.aliases]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([alias, fields]) => {
      const checks = objectOf(
        [...fields.values()].map(
          (field) => `${propertyKey(propertyCase(field.name))}: ${checkOf(typing.slotOf(field), context)}`,
        ),
      );
      const accessor =
        alias === ""
          ? context.call("currentFields", [checks])
          : context.call("table", [quoted(alias.toLowerCase()), checks]);
      return `\n${alias === "" ? "/** `FIELD->name`: the fields of the current work area. */\n" : ""}export const ${names.of(layout.tableHome(alias || undefined))} = ${accessor.text};`;
    });
}

export function missingModule(context: Context): TopLevel[] {
  const { names, layout } = context;
  const declare = (callable: Callable): TopLevel =>
    inCallable(callable, context, () => {
      const parameters = parametersOf(callable, context);
      const args = parameters.map(({ name, isRestParameter }) => (isRestParameter ? `...${name}` : name));
      const calls = callable.callers.length;
      return {
        kind: StructureKind.Function,
        docs: [`${calls} call${calls === 1 ? "" : "s"} in the program.`],
        isExported: true,
        name: names.of(layout.homeOf(callable)),
        parameters,
        returnType: names.runtimeType("Value"),
        statements: `return ${context.call("callMissing", [quoted(callable.name), ...args]).text};`,
      };
    });
  const header =
    "\n// Functions that the program calls and nobody defines. Write their bodies here; later builds keep this file.\n";
  return [
    header,
    ...layout.undefinedFunctions
      .sort((a, b) => (a.name.toUpperCase() < b.name.toUpperCase() ? -1 : 1))
      .map(declare),
  ];
}

/** The user's functions that PRG code calls, and any others in the module of missing ones: macros can call both. */
function writtenByUser(context: Context): string[] {
  const { layout, program, names } = context;
  const text = layout.overrides.get(`src/${layout.shared.missing}`) ?? "";
  const known = new Set([...program.missing.values()].map((callable) => layout.homeOf(callable).name));
  const others = [
    ...new Set(Array.from(text.matchAll(/^export function (\w+)/gm), ([, name]) => name)),
  ].filter((name) => !known.has(name) && !program.publics.has(name.toUpperCase()));
  const checked = (name: string): string =>
    context.call("checked", [names.of({ module: layout.shared.missing, name })]).text;
  return [
    ...[...layout.handwritten.keys()].map(
      (callable) => `${propertyKey(callable.name)}: ${asBlock(callable, context)}`,
    ),
    ...others.map((name) => `${propertyKey(name)}: ${checked(name)}`),
  ];
}

export function programModule(context: Context, initializers: readonly Callable[]): TopLevel[] {
  const { program, layout, names, module } = context;
  const functions = [...program.publics].map(([key, what]) => {
    const [name, block] = [layout.homeOf(what).name, asBlock(what, context)];
    const spelled = name.toUpperCase() === key ? name : what instanceof ClassInfo ? key : what.name;
    return entryOf(spelled, block);
  });
  const linked = (linkage: string): Callable[] =>
    program.callables.filter(({ declaration }) => declaration?.linkage === linkage);
  // Harbour runs the INIT procedures of a file from its last to its first.
  const inits = linked("init");
  if (program.dialect === "harbour")
    inits.reverse().sort((a, b) => program.units.indexOf(a.unit) - program.units.indexOf(b.unit));
  const list = (key: string, callables: readonly Callable[]): string[] =>
    callables.length > 0 ? [`${key}: [${callables.map((each) => asBlock(each, context)).join(", ")}]`] : [];
  const parts = [
    ...(program.entry ? [entryOf("main", asBlock(program.entry, context))] : []),
    ...list("init", [...initializers, ...inits]),
    ...list("exit", linked("exit")),
  ];
  return [
    "\n// What macros, index keys and DO can call by name. Import this module before calling transpiled code.",
    `${context.call("defineFunctions", [objectOf([...functions, ...writtenByUser(context)])]).text};`,
    `\nexport const ${names.of({ module, name: "program" })}: ${names.runtimeType("Program")} = ${objectOf(parts)};`,
  ];
}

export function startModule(context: Context): TopLevel[] {
  return [
    `\n${context.call("runProgram", [context.names.of({ module: context.layout.shared.program, name: "program" })]).text};`,
  ];
}

/** Nothing for an xHarbour program in the default code page. */
export function setupModule(context: Context, encoding: string): TopLevel[] {
  const { dialect } = context.program;
  const settings = [
    ...(dialect === "xharbour" ? [] : [`dialect: ${quoted(dialect)}`]),
    ...(encoding === "cp437" ? [] : [`encoding: ${quoted(encoding)}`]),
  ];
  return settings.length > 0 ? [`\n${context.call("configure", [`{ ${settings.join(", ")} }`]).text};`] : [];
}
