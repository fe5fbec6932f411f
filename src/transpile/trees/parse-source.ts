import { createHash } from "node:crypto";
import type { SourceText } from "../../syntax/lexer/source-text.js";
import type { Module } from "../../syntax/module.js";
import { parseModule } from "../../syntax/parse/module.js";
import type { PreprocessorHost } from "../../syntax/preprocessor/host.js";
import type { Position } from "../../syntax/token.js";
import type { OpenSource, SourceReader } from "../files/source-reader.js";
import type { Project } from "../project.js";
import { pack, unpack } from "./packing.js";

/** Remembers results by what they came from. */
export interface ResultCache {
  get(key: string): string | undefined;
  set(key: string, text: string): void;
}

/** A file that the preprocessor asked for, and a hash of what it got; nothing if there was none. */
type Question = [kind: "header" | "embedded", name: string, fromFile: string, answer: string | undefined];
type Problem = [code: string, at: Position, ...args: unknown[]];

interface Parsed {
  readonly module: Module;
  readonly problems: readonly Problem[];
}

const hashOf = (text: string): string => createHash("sha256").update(text, "utf16le").digest("base64");
const hashes = new WeakMap<SourceText, string>();

function fingerprintOf(source: SourceText | string | undefined): string | undefined {
  if (typeof source !== "object") return source && hashOf(source);
  if (!hashes.has(source)) hashes.set(source, hashOf(`${source.file}\n${source.lines.join("\n")}`));
  return hashes.get(source);
}

/** A host that notes what it is asked, and holds back what it is told. */
function recording(host: PreprocessorHost, questions: Question[], problems: Problem[]): PreprocessorHost {
  const noting =
    <Answer extends SourceText | string | undefined>(
      kind: Question[0],
      ask: (name: string, fromFile: string) => Answer,
    ) =>
    (name: string, fromFile: string): Answer => {
      const answer = ask(name, fromFile);
      questions.push([kind, name, fromFile, fingerprintOf(answer)]);
      return answer;
    };
  return {
    report: (code, at, ...args) => void problems.push([code, at, ...args]),
    header: noting("header", host.header),
    embedded: noting("embedded", host.embedded),
  };
}

/** The packed tree, if every file that it took in is still found, and still the same. */
function recalled(stored: string | undefined, { host }: OpenSource): string | undefined {
  if (stored === undefined) return undefined;
  const end = stored.indexOf("\n");
  const holds = ([kind, name, fromFile, answer]: Question): boolean =>
    fingerprintOf(host[kind](name, fromFile)) === (answer ?? undefined);
  return (JSON.parse(stored.slice(0, end)) as Question[]).every(holds) ? stored.slice(end + 1) : undefined;
}

/**
 * The tree of a source, with its mistakes reported. A fresh tree is packed and unpacked too, so that it is
 * the same as one from the cache, and the tokens behind it can go.
 */
export function parseSource(
  open: OpenSource,
  { dialect, defines }: Project,
  reader: SourceReader,
  cache?: ResultCache,
): Module {
  const { source, headers, utf8, host } = open;
  const texts = cache && [source, ...headers].map(fingerprintOf);
  const key = JSON.stringify(["tree", process.platform, dialect, defines, reader.encoding, utf8, texts]);
  let packed = recalled(cache?.get(key), open);
  if (packed === undefined) {
    const [questions, problems]: [Question[], Problem[]] = [[], []];
    const recorder = recording(host, questions, problems);
    const { lines, trailing, showsClock } = reader.preprocess({ ...open, host: recorder });
    const module = parseModule(source.file, lines, trailing, dialect, (...each) => void problems.push(each));
    packed = pack({ module, problems } satisfies Parsed);
    if (!showsClock) cache?.set(key, `${JSON.stringify(questions)}\n${packed}`);
  }
  const { module, problems } = unpack<Parsed>(packed);
  const report = host.report as (...problem: Problem) => void;
  for (const problem of problems) report(...problem);
  return module;
}
