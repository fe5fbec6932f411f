// Reads the messages of one of the runtime's classes from its declaration and those of its ancestors.
import { createRequire } from "node:module";

const ts = createRequire(import.meta.url)("typescript");

const HIDDEN = ts.ModifierFlags.Static | ts.ModifierFlags.NonPublicAccessibilityModifier;
const LITERAL_TYPES = {
  [ts.SyntaxKind.StringLiteral]: "string",
  [ts.SyntaxKind.NumericLiteral]: "number",
  [ts.SyntaxKind.TrueKeyword]: "boolean",
  [ts.SyntaxKind.FalseKeyword]: "boolean",
};

export const typeText = (node) => node?.getText().replace(/\s+/g, " ") ?? "Value";

export function parameterOf(node) {
  const type = typeText(node.type);
  return {
    type,
    optional: Boolean(node.questionToken ?? node.initializer ?? node.dotDotDotToken),
    rest: Boolean(node.dotDotDotToken),
    byRef: /\b(Ref|Argument|Out)\b/.test(type),
  };
}

function describe(node) {
  if (ts.isMethodDeclaration(node))
    return { parameters: node.parameters.map(parameterOf), gives: typeText(node.type) };
  if (ts.isGetAccessor(node)) return { gives: typeText(node.type) };
  if (ts.isSetAccessor(node)) return { takes: typeText(node.parameters[0].type) };
  // A program may put anything in a field by a message, so its own type says nothing of what it gives.
  const isReadonly = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
  const takes = node.type ? typeText(node.type) : LITERAL_TYPES[node.initializer?.kind];
  return { gives: "Value", takes: isReadonly ? undefined : takes };
}

/** `parentOf` gives the declaration of the class that another extends. */
export function membersOf(declaration, parentOf) {
  const own = new Map();
  for (const node of declaration.members) {
    if (!node.name || !ts.isIdentifier(node.name) || ts.getCombinedModifierFlags(node) & HIDDEN) continue;
    const name = node.name.text;
    own.set(name, { name, ...own.get(name), ...describe(node) });
  }
  const parent = parentOf(declaration);
  const inherited = parent ? membersOf(parent, parentOf) : [];
  return [...own.values(), ...inherited.filter(({ name }) => !own.has(name))];
}
