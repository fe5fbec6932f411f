import path from "node:path";
import { IndentationText, Project } from "ts-morph";
import type { TopLevel } from "./module.js";
import { extractMarks, type Mark, sourceMapOf } from "./source-map.js";

/** A module that is ready to print. It holds on to nothing of the analysis. */
export interface Draft {
  readonly module: string;
  readonly statements: TopLevel[];
  /** Absent where no `.prg` file gives the module. */
  readonly marks?: readonly Mark[];
}

export interface Printed {
  readonly text: string;
  readonly map?: string;
}

export const PRINT_WIDTH = 100;

let project: Project | undefined;

/** One structure for the whole file: ts-morph parses the file again after each separate addition. */
function render(statements: TopLevel[]): string {
  project ??= new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: IndentationText.TwoSpaces },
  });
  const file = project.createSourceFile("module.ts", { statements }, { overwrite: true });
  const text = file.getFullText();
  project.removeSourceFile(file);
  return text;
}

async function formatted(text: string): Promise<string> {
  const { format } = await import("prettier");
  return format(text, {
    parser: "babel-ts",
    printWidth: PRINT_WIDTH,
    quoteProps: "preserve",
    embeddedLanguageFormatting: "off",
  });
}

export async function print({ module, statements, marks }: Draft, format: boolean): Promise<Printed> {
  const { text: plain, marksByWord } = extractMarks(render(statements));
  const text = format ? await formatted(plain) : plain;
  return { text, map: marks && sourceMapOf(path.posix.basename(module), text, marksByWord, marks) };
}
