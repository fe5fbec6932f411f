import fs from "node:fs";
import path from "node:path";
import { readStructure } from "../../rt/db/dbf/structure.js";
import type { Expression } from "../../syntax/expression.js";
import { literalOf } from "../../syntax/walk.js";
import type { Project } from "../project.js";
import type { Invocation, Program } from "../resolve/model.js";

/** A column of a table whose structure is known. */
export interface Column {
  readonly name: string;
  /** The dBase type letter. */
  readonly type: string;
  readonly length: number;
  readonly decimals: number;
}

/** A field as the program names it, under one alias or in whichever area is current. */
export class Field {
  /** Its columns in the tables that it may belong to; none if those are unknown. */
  columns: Column[] = [];

  constructor(
    readonly name: string,
    readonly alias: string | undefined,
  ) {}
}

export class Tables {
  /** The fields named under each upper-case alias; "" for `FIELD->`. */
  readonly aliases = new Map<string, Map<string, Field>>();
  /** Every known column, by upper-case name. */
  readonly columns = new Map<string, Column[]>();
  /** The table files that were read. */
  readonly files: string[] = [];
  /** Whether the program opens any table. */
  used = false;

  field(name: string, alias: string | undefined): Field {
    const key = alias?.toUpperCase() ?? "";
    let fields = this.aliases.get(key);
    if (!fields) this.aliases.set(key, (fields = new Map()));
    let field = fields.get(name.toUpperCase());
    if (!field) fields.set(name.toUpperCase(), (field = new Field(name, alias)));
    return field;
  }
}

const tableName = (file: string): string =>
  file
    .trim()
    .replace(/^.*[/\\:]|\.[^.]*$/g, "")
    .toUpperCase();

function textOf(node: Expression | undefined): string | undefined {
  const literal = node && literalOf(node);
  return literal?.kind === "string" ? literal.value : undefined;
}

/** `{ "NAME", "C", 30, 0 }`, wherever it stands. */
function columnOf(node: Expression): Column | undefined {
  if (node.kind !== "array" || node.items.length !== 4) return undefined;
  const [name, type] = node.items.slice(0, 2).map(textOf);
  const [length, decimals] = node.items.slice(2).map(literalOf);
  if (!name || !type || length?.kind !== "number" || decimals?.kind !== "number") return undefined;
  return {
    name: name.trim().toUpperCase(),
    type: type[0].toUpperCase(),
    length: length.value,
    decimals: decimals.value,
  };
}

function pushTo<T>(map: Map<string, T[]>, key: string, ...items: T[]): void {
  map.set(key, [...(map.get(key) ?? []), ...items]);
}

function readFolders(folders: Iterable<string>, tables: Tables, structures: Map<string, Column[]>): void {
  for (const folder of folders) {
    const names = fs.existsSync(folder) ? fs.readdirSync(folder).sort() : [];
    for (const name of names.filter((each) => /\.dbf$/i.test(each))) {
      const columns = readStructure(path.join(folder, name));
      if (!columns) continue;
      tables.files.push(path.join(folder, name));
      pushTo(structures, tableName(name), ...columns);
    }
  }
}

/** The file and the alias of a USE or dbUseArea(). */
function opening({
  node,
  args,
  library,
}: Invocation): [Expression | undefined, Expression | undefined] | undefined {
  if (library?.xbase.some((name) => name.toUpperCase() === "DBUSEAREA")) return [args[2], args[3]];
  if (node.kind !== "runtimeCall" || node.name !== "use") return undefined;
  return [args[0], node.options.find(({ key }) => key === "alias")?.value];
}

/** Finds the structures of tables in `.dbf` files and in literal arrays, and the aliases that they get. */
export function findTables(program: Program, project: Project): Tables {
  const tables = new Tables();
  const structures = new Map<string, Column[]>();
  const folders = [...program.units.map(({ module }) => path.dirname(module.file)), ...project.dataFolders];
  if (project.infer) readFolders(new Set(folders.map((folder) => path.resolve(folder))), tables, structures);

  /** The tables opened under each alias; "" for one whose name is computed. */
  const opened = new Map<string, string[]>();
  for (const invocation of program.invocations) {
    const { library, args } = invocation;
    const [file, alias] = (opening(invocation) ?? []).map(textOf);
    tables.used ||= opening(invocation) !== undefined || library?.name === "dbCreate";
    if (alias) pushTo(opened, alias.trim().toUpperCase(), tableName(file ?? ""));
    else if (file) pushTo(opened, tableName(file), tableName(file));
    const structure = library?.name === "dbCreate" && args.length > 1 ? literalOf(args[1]) : undefined;
    if (structure?.kind === "array")
      pushTo(
        structures,
        tableName(textOf(args[0]) ?? ""),
        ...structure.items.flatMap((item) => columnOf(item) ?? []),
      );
  }
  for (const column of [
    ...structures.values(),
    program.quadruples.flatMap((node) => columnOf(node) ?? []),
  ].flat())
    pushTo(tables.columns, column.name, column);

  program.bindings.forEach((binding) => {
    if (binding.kind === "field") tables.field(binding.name, binding.alias);
  });
  for (const [alias, fields] of tables.aliases) {
    const own = (opened.get(alias) ?? [alias]).map((name) =>
      name === "" ? undefined : structures.get(name),
    );
    const columns = own.every(Boolean) ? own.flatMap((each) => each!) : [];
    // An accessor has all its table's fields, for the TypeScript that users will write.
    if (alias !== "") for (const { name } of columns) tables.field(name, [...fields.values()][0].alias);
    for (const [name, field] of fields) {
      field.columns = columns.filter((column) => column.name === name);
      if (field.columns.length === 0) field.columns = tables.columns.get(name) ?? [];
    }
  }
  return tables;
}
