// Reads the runtime's exported signatures, for the transpiler and for macros. See docs/architecture.md.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { membersOf, parameterOf, typeText } from "./class-members.js";
import { writeGenerated } from "./write-generated.js";

const ts = createRequire(import.meta.url)("typescript");

/** The runtime's entry points, as `rt` and `rt/ui`. */
function entryPoints() {
  const { exports } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  return Object.keys(exports)
    .filter((key) => key.startsWith("./rt"))
    .map((key) => key.slice(2));
}

const parsed = new Map();

/** The function and class declarations that a module exports, by name, following re-exports. */
function exportsOf(file) {
  if (parsed.has(file)) return parsed.get(file);
  const found = new Map();
  parsed.set(file, found);
  const source = ts.createSourceFile(file, fs.readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
  for (const node of source.statements) {
    if (ts.isExportDeclaration(node) && node.moduleSpecifier && !node.isTypeOnly) {
      const inner = exportsOf(path.join(path.dirname(file), node.moduleSpecifier.text.replace(/js$/, "ts")));
      const pairs = node.exportClause
        ? node.exportClause.elements.map((each) => [each.name.text, (each.propertyName ?? each.name).text])
        : [...inner.keys()].map((name) => [name, name]);
      for (const [name, original] of pairs) if (inner.has(original)) found.set(name, inner.get(original));
    } else if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) {
      const exported = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export;
      if (exported) found.set(node.name.text, [...(found.get(node.name.text) ?? []), node]);
    }
  }
  return found;
}

/** The declaration of the class that a class extends, in its own file or in one that it imports. */
function parentOf(node) {
  const name = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
    .expression.text;
  const { statements, fileName } = node.getSourceFile();
  const imported = statements.find(
    (each) =>
      ts.isImportDeclaration(each) &&
      each.importClause?.namedBindings?.elements?.some((one) => one.name.text === name),
  );
  if (!imported) return statements.find((each) => ts.isClassDeclaration(each) && each.name.text === name);
  return exportsOf(path.join(path.dirname(fileName), imported.moduleSpecifier.text.replace(/js$/, "ts"))).get(
    name,
  )?.[0];
}

/** Dates, hashes and the like are classes too, but no objects to xBase. */
function isXbaseClass(node) {
  const parent = parentOf(node);
  return parent !== undefined && (parent.name.text === "XObject" || isXbaseClass(parent));
}

/** Of several overloads, the last is the general one, and the first holds the doc comment. */
function describe(name, entry, declarations) {
  const node = declarations.findLast((each) => !each.body) ?? declarations[0];
  const tags = declarations.flatMap((each) => ts.getJSDocTags(each));
  const words = (tag) => (ts.getTextOfJSDocComment(tag.comment) ?? "").split(/\s+/).filter(Boolean);
  const isClass = ts.isClassDeclaration(node);
  return {
    name,
    entry,
    xbase: tags.filter((tag) => tag.tagName.text === "xbase").flatMap(words),
    traits: tags.filter((tag) => tag.tagName.text === "trait").flatMap(words),
    summary: (ts.getTextOfJSDocComment(declarations[0].jsDoc?.at(-1)?.comment) ?? "").replace(/\s+/g, " "),
    parameters: isClass ? [] : node.parameters.map(parameterOf),
    returns: isClass ? name : typeText(node.type),
    ...(isClass && isXbaseClass(node) && { members: membersOf(node, parentOf) }),
  };
}

/** Every exported function and class of the runtime. */
export function readCatalogue() {
  const all = entryPoints().flatMap((entry) =>
    [...exportsOf(`src/${entry}/index.ts`)].map(([name, nodes]) => describe(name, entry, nodes)),
  );
  const owners = new Map();
  for (const { name, entry, xbase } of all) {
    for (const key of [name, ...xbase.map((word) => `${word.toUpperCase()}()`)]) {
      if (owners.has(key)) throw new Error(`${key} is both ${owners.get(key)} and ${entry}'s ${name}`);
      owners.set(key, `${entry}'s ${name}`);
    }
  }
  return all;
}

/** For each parameter, `@` if it takes a reference and `-` if not; a closing `*` repeats the last. */
function referenceMask({ parameters, members }) {
  if (members) return "class";
  if (!parameters.some(({ byRef }) => byRef)) return "";
  return parameters.map(({ byRef, rest }) => (byRef ? "@" : "-") + (rest ? "*" : "")).join("");
}

export function generateCatalogue() {
  const all = readCatalogue();
  const asJson = (data) => `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;
  writeGenerated(
    "src/transpile/generated/catalogue.ts",
    `import type { RuntimeExport } from "../library.js";\n\nexport const CATALOGUE: RuntimeExport[] = ${asJson(all)};\n`,
  );
  const callable = all.flatMap((each) =>
    each.xbase.map((word) => [
      word.toUpperCase(),
      [each.entry, each.name, (each.returns.startsWith("Steps") ? "~" : "") + referenceMask(each)],
    ]),
  );
  writeGenerated(
    "src/rt/symbols/generated/library.ts",
    `export const LIBRARY: [string, [entry: string, name: string, mask: string]][] = ${asJson(callable)};\n`,
  );
}
