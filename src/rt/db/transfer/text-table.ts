import type { Value } from "../../core/value.js";
import type { DataFile } from "../data-file.js";
import type { Field, Table, TableCodePage } from "../driver.js";
import { lockScheme } from "../locks/schemes.js";
import { checkSeparator, encodingCheck } from "./text-doubts.js";
import { type TextFormat, valueIn } from "./text-formats.js";
import { encodingOf, linesOf } from "./text-lines.js";

/** A text file as a table that is read from start to end, so that APPEND FROM's conditions can see its fields. */
export class TextTable implements Table {
  readonly shared = false;
  readonly readOnly = true;
  readonly lockScheme = lockScheme(0);
  hasStructuralIndex = false;
  readonly #lines: Iterator<string>;
  readonly #checkEncoding: ReturnType<typeof encodingCheck> | undefined;
  #lineNumber = 0;
  #texts: string[] = [];

  constructor(
    private readonly file: DataFile,
    readonly structure: readonly Field[],
    private readonly format: TextFormat,
    private readonly page?: TableCodePage,
  ) {
    this.#lines = linesOf(file);
    this.#checkEncoding = page || encodingOf(file) ? undefined : encodingCheck(file.name);
  }

  get path(): string {
    return this.file.path;
  }

  /** The lines read so far. */
  recordCount(): number {
    return this.#lineNumber;
  }

  goTo(recNo: number): boolean {
    while (this.#lineNumber < recNo) {
      const line = this.#lines.next();
      if (line.done) return false;
      this.#texts = this.format.split(this.page?.fromTable(line.value) ?? line.value, this.structure);
      this.#lineNumber++;
      this.#checkEncoding?.(line.value, this.#lineNumber);
      const { separator } = this.format;
      if (separator && this.#lineNumber === 1)
        checkSeparator(this.file.name, line.value, separator, this.structure.length);
    }
    return recNo > 0 && recNo === this.#lineNumber;
  }

  getField(position: number): Value {
    const field = this.structure[position - 1];
    const value = valueIn(this.#texts[position - 1] ?? "", field);
    return typeof value === "string" && field.type === "C"
      ? value.padEnd(field.length).slice(0, field.length)
      : value;
  }

  getNumber(position: number): number {
    return Number(this.getField(position));
  }

  isDeleted = (): boolean => false;
  info = (): Value => undefined;
  flush = (): void => undefined;
  close = (): void => this.file.close();

  #unwritable = (): never => this.file.fail("readOnly");
  putField = this.#unwritable;
  setDeleted = this.#unwritable;
  append = this.#unwritable;
  writeRecord = this.#unwritable;
  compact = this.#unwritable;
  lockRecord = this.#unwritable;
  unlockRecord = this.#unwritable;
  lockTable = this.#unwritable;
  unlockTable = this.#unwritable;
}
