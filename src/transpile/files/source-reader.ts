import { isUtf8 } from "node:buffer";
import path from "node:path";
import { type SourceText, splitLines } from "../../syntax/lexer/source-text.js";
import type { PreprocessorHost, Report } from "../../syntax/preprocessor/host.js";
import { Preprocessor } from "../../syntax/preprocessor/preprocessor.js";
import type { Line, Position, Token, Trivia } from "../../syntax/token.js";
import { ProgramEncoding } from "../decode/program-encoding.js";
import {
  MAX_MEGABYTES,
  readBytes,
  type SourceBytes,
  sourceBytes,
  type Unreadable,
} from "../decode/source-bytes.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { Project } from "../project.js";
import { baseName, FileFinder } from "./file-finder.js";
import { isLibraryHeader } from "./library-headers.js";
import { INCLUDE_FOLDER, standardRules } from "../../syntax/preprocessor/standard-rules.js";

/** A source that is ready for the preprocessor. */
export interface OpenSource {
  readonly source: SourceText;
  /** Those of `--header`. */
  readonly headers: readonly SourceText[];
  /** Whether its strings hold their UTF-8 bytes at run time, so that other than ASCII needs `utf8()`. */
  readonly utf8: boolean;
  readonly host: PreprocessorHost;
}

export interface PreprocessedSource {
  readonly lines: Line[];
  /** The comments after the last statement. */
  readonly trailing: Trivia;
  /** Whether it may hold the date or time of this translation. */
  readonly showsClock: boolean;
}

const REFERENCE =
  /^[ \t]*(?:#[ \t]*include[ \t]*["<]([^">\n]+)|(?:do|set[ \t]+proc\w*[ \t]+to)[ \t]+(\w+))/gim;

/** A project's copy of one of these would expand to its compiler's internals, so ours always stands in. */
const COMPILER_HEADERS =
  /^(?:std|hbclass|xhbcls|xhb|hbcompat|hbextern|hbextcdp|hbextlng|hbsetup|reserved)\.ch$/i;

const QUOTED_WORD = /^[^*/"\r\n]*("[^"\r\n]*[a-z][^\0-\x7f])/im;

const startOf = (file: string): Position => ({ file, line: 1, column: 1 });

/** Finds, decodes and preprocesses the sources of a project. */
export class SourceReader {
  readonly #finder: FileFinder;
  readonly #encoding: ProgramEncoding;
  readonly #contents = new Map<string, SourceBytes | Unreadable>();
  readonly #headers = new Map<string, SourceText>();
  readonly #inputs = new Set<string>();
  readonly #report: Report;
  #legacyReported = false;
  #hasQuotedWord: boolean | undefined;

  constructor(
    private readonly project: Project,
    private readonly reporter: Reporter,
  ) {
    this.#report = reporter.report.bind(reporter) as Report;
    this.#finder = new FileFinder(project.root);
    const { encoding, files } = project;
    const given = encoding === undefined ? undefined : ProgramEncoding.named(encoding);
    if (encoding !== undefined && !given)
      reporter.report("unknown-encoding", startOf(files[0] ?? ""), encoding);
    this.#encoding =
      given ??
      ProgramEncoding.detected(this.#reachableFiles(), project.dialect === "lianja" ? "utf8" : undefined);
  }

  /** The program's code page, or `utf8`. */
  get encoding(): string {
    return this.#encoding.name;
  }

  /** The sources and headers read so far. */
  get inputs(): string[] {
    return [...this.#inputs];
  }

  /** Undefined, after a diagnostic, for a file that cannot be read as text. */
  open(file: string): OpenSource | undefined {
    const content = this.#content(file);
    const utf8 = "form" in content && this.#encoding.holdsUtf8(content);
    const source = this.#text(file, utf8);
    if (!source) return undefined;
    const headers = this.project.headers.flatMap((name) => {
      const header = this.#finder.inFolders(name, ["."]) ?? this.#findHeader(name, file);
      if (!header) this.reporter.report("missing-header", startOf(this.project.files[0] ?? file), name);
      return header ? this.#header(header, utf8) : [];
    });
    return { source, headers, utf8, host: this.#host(utf8) };
  }

  preprocess({ source, headers, host }: OpenSource): PreprocessedSource {
    const { dialect, defines } = this.project;
    const standard = standardRules(dialect, this.#report);
    const preprocessor = new Preprocessor(dialect, standard.extend(), host);
    for (const [name, value] of Object.entries(defines)) preprocessor.predefine(name, value);
    for (const header of headers) preprocessor.readHeader(header);
    const { lines, trailing } = preprocessor.read(source);
    const clock = ["__DATE__", "__TIME__"].map((name) => standard.defines.get(name)!.body![0].text);
    const isClock = ({ text }: Token): boolean =>
      text.length >= 8 && clock.some((part) => text.includes(part));
    return { lines, trailing, showsClock: lines.some(({ tokens }) => tokens.some(isClock)) };
  }

  /** The file that `DO name` or `SET PROCEDURE TO name` pulls in. */
  findProgram(name: string, fromFile: string): string | undefined {
    const file = baseName(name).includes(".") ? name : `${name.trim()}.prg`;
    const folders = [path.dirname(fromFile), this.project.root, ...this.project.includeFolders];
    return this.#finder.inFolders(file, folders) ?? this.#finder.inFolders(baseName(file), folders);
  }

  #findHeader(name: string, fromFile: string, source = fromFile): string | undefined {
    const base = baseName(name);
    const folders = [path.dirname(fromFile), path.dirname(source), ...this.project.includeFolders];
    const own = (): string | undefined => this.#finder.inFolders(base, [INCLUDE_FOLDER]);
    if (fromFile.startsWith(INCLUDE_FOLDER + path.sep) || COMPILER_HEADERS.test(base)) return own();
    return (
      this.#finder.inFolders(name, [...folders, this.project.root]) ??
      this.#finder.inFolders(base, folders) ??
      this.#finder.belowRoot(name, fromFile) ??
      own() ??
      this.#finder.inFolders(`include/${base}`, [path.join(this.project.root, "..")]) ??
      (base.includes(".") ? undefined : this.#findHeader(`${name}.ch`, fromFile, source))
    );
  }

  #host(utf8: boolean): PreprocessorHost {
    let source: string | undefined;
    return {
      report: (code, at, ...args) => {
        const name = String(args[0]);
        const excused = code === "missing-header" && isLibraryHeader(baseName(name));
        if (excused) this.reporter.report("library-header", at, name);
        else this.#report(code, at, ...args);
      },
      header: (name, fromFile) => {
        const file = this.#findHeader(name, fromFile, (source ??= fromFile));
        return file === undefined ? undefined : this.#header(file, utf8);
      },
      embedded: (name, fromFile) => {
        const file = this.#findHeader(name, fromFile);
        if (file === undefined) return undefined;
        this.#inputs.add(file);
        const bytes = readBytes(file);
        if (Buffer.isBuffer(bytes)) {
          return this.#encoding.decode({ bytes, form: utf8 && isUtf8(bytes) ? "utf8" : "legacy" }, utf8);
        }
        this.#refuse(file, bytes);
        return "";
      },
    };
  }

  #header(file: string, utf8: boolean): SourceText {
    const key = `${utf8} ${file}`;
    const header = this.#headers.get(key) ?? this.#text(file, utf8) ?? { file, lines: [], charOf: String };
    this.#headers.set(key, header);
    return header;
  }

  #content(file: string): SourceBytes | Unreadable {
    let content = this.#contents.get(file);
    if (!content) {
      const bytes = readBytes(file);
      this.#contents.set(file, (content = Buffer.isBuffer(bytes) ? sourceBytes(bytes) : bytes));
    }
    return content;
  }

  /** The project's files and those that they seem to pull in: the encoding is settled before any is parsed. */
  #reachableFiles(): SourceBytes[] {
    const files = new Set([...this.project.files, ...this.project.headers]);
    const seen = new Set<string>();
    const contents: SourceBytes[] = [];
    for (const file of files) {
      const content = this.#content(file);
      if ("fault" in content) continue;
      contents.push(content);
      for (const [, header, program] of content.bytes.toString("latin1").matchAll(REFERENCE)) {
        if (seen.has(header ?? program)) continue;
        seen.add(header ?? program);
        const found = header ? this.#findHeader(header, file) : this.findProgram(program, file);
        if (found && !found.startsWith(INCLUDE_FOLDER + path.sep)) files.add(found);
      }
    }
    return contents;
  }

  #refuse(file: string, unreadable: Unreadable): void {
    if (unreadable.fault === "system")
      this.reporter.report("unreadable-file", startOf(file), unreadable.cause);
    else if (unreadable.fault === "large")
      this.reporter.report("file-too-large", startOf(file), MAX_MEGABYTES);
    else this.reporter.report("binary-file", startOf(file));
  }

  /** What the one warning about the encoding shows: best a word in a string, as comments are often in another page. */
  #sampleOf(text: string): string | undefined {
    if (this.#legacyReported) return undefined;
    this.#hasQuotedWord ??= this.project.files
      .map((file) => this.#content(file))
      .some(
        (each) => "form" in each && each.form === "legacy" && QUOTED_WORD.test(each.bytes.toString("latin1")),
      );
    return QUOTED_WORD.exec(text)?.[1] ?? (this.#hasQuotedWord ? undefined : /[^\0-\x7f]/.exec(text)?.[0]);
  }

  #text(file: string, utf8: boolean): SourceText | undefined {
    this.#inputs.add(file);
    const content = this.#content(file);
    if ("fault" in content) return void this.#refuse(file, content);
    const encoding = this.#encoding;
    const text = encoding.decode(content, utf8);
    const lines = splitLines(text);
    this.reporter.addSource(file, lines);
    const placeOf = (part: string): Position => {
      const row = lines.findIndex((line) => line.includes(part));
      return { file, line: row + 1, column: lines[row].indexOf(part) + 1 };
    };
    if (content.cut)
      this.reporter.report("text-after-end", { file, line: Math.max(lines.length, 1), column: 1 });
    const foreign = content.form === "marked" && !utf8 ? encoding.foreignCharacter(text) : undefined;
    if (foreign) this.reporter.report("character-outside-page", placeOf(foreign), foreign, encoding.name);
    const high = content.form === "legacy" ? this.#sampleOf(text) : undefined;
    if (high) {
      this.#legacyReported = true;
      if (encoding.name === "utf8") this.reporter.report("invalid-utf8", placeOf(high));
      else if (!encoding.given) this.reporter.report("encoding-guessed", placeOf(high), encoding.name);
    }
    return { file, lines, charOf: (byte) => encoding.charOf(byte, utf8) };
  }
}
