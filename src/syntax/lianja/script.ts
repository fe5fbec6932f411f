// The shape of a LianjaScript file: routines and classes have ends, and main code may stand between them.
import { type ClassDeclaration, type Member, methodFor, type Routine } from "../module.js";
import type { BlockParser } from "../parse/blocks.js";
import type { Statement } from "../statement.js";

function takes(blocks: BlockParser, word: string): boolean {
  const line = blocks.reader.peek();
  if (line.kind !== "blockEnd" || !("word" in line) || line.word !== word) return false;
  blocks.reader.skip();
  return true;
}

/** A routine ends at ENDPROC, or else at its first RETURN that nothing encloses. What follows is `rest`. */
function routineBody(blocks: BlockParser): { body: Statement[]; rest: Statement[] } {
  const body = blocks.routineBody();
  const end = takes(blocks, "ENDPROC") ? -1 : body.findIndex(({ kind }) => kind === "return");
  return { body, rest: end < 0 ? [] : body.splice(end + 1) };
}

function properties(statement: Statement, blocks: BlockParser): Member[] {
  const { at, trivia } = statement;
  const common = {
    kind: "variable",
    at,
    trivia,
    visibility: "exported",
    storage: "instance",
    readonly: false,
  } as const;
  if (statement.kind === "empty") return [];
  if (statement.kind === "declare") {
    return statement.declarators.flatMap(({ target, value = { kind: "boolean", at, value: false } }) =>
      "source" in target ? [] : { ...common, names: [target], value },
    );
  }
  const node = statement.kind === "expression" ? statement.expression : undefined;
  if (node?.kind === "assign" && node.target.kind === "name" && !node.operator)
    return [{ ...common, names: [{ name: node.target.name, at }], value: node.value }];
  blocks.reader.report("misplaced-statement", at, "code between the methods of a class");
  return [];
}

function members(blocks: BlockParser, heading: Pick<ClassDeclaration, "at">): Member[] {
  const { reader } = blocks;
  const found: Member[] = [];
  for (;;) {
    found.push(...blocks.routineBody().flatMap((statement) => properties(statement, blocks)));
    const line = reader.peek();
    if (line.kind !== "routine") break;
    reader.skip();
    const { body, rest } = routineBody(blocks);
    found.push({ ...methodFor(line), body }, ...rest.flatMap((statement) => properties(statement, blocks)));
  }
  if (!takes(blocks, "ENDDEFINE")) reader.report("unclosed-statement", heading.at, "DEFINE CLASS");
  return found;
}

/** Reads a whole file. */
export function parseScript(blocks: BlockParser): {
  declarations: (Routine | ClassDeclaration)[];
  main: Statement[];
} {
  const { reader } = blocks;
  const declarations: (Routine | ClassDeclaration)[] = [];
  const main: Statement[] = [];
  for (;;) {
    for (const statement of blocks.routineBody()) main.push(statement);
    const line = reader.peek();
    if (line.kind === "endOfFile") return { declarations, main };
    reader.skip();
    if (line.kind === "routine") {
      const { body, rest } = routineBody(blocks);
      declarations.push({ ...line, body });
      main.push(...rest);
    } else if (line.kind === "class") {
      declarations.push({ ...line, members: members(blocks, line) });
    } else {
      reader.report("misplaced-statement", line.at, "word" in line ? String(line.word) : "}");
    }
  }
}
