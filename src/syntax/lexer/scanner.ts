import type { Dialect } from "../dialect.js";
import type { TokenKind } from "../token.js";
import { unescaped } from "./escapes.js";
import { endsOperand, keyOf, Lexeme } from "./lexeme.js";

const TAB_WIDTH = 4;
const OPERATOR = /\*\*=|:=|==|!=|<>|<=|>=|->|::|=>|\+\+|--|[-+*/%^]=|\*\*|\^\^|<<|>>|@@|[^]/uy;
const DOTTED = /\.(?:and|or|not|[tfyn])\.|\.\.\./iy;
const NUMBER = /0x[0-9a-f]+|0d\d+|\d*\.\d+|\d+(?:\.(?![\w.&]))?/iy;
/** `&name`, with a dot and more of a name after it, any number of times. */
const MACRO = /(?:&[a-z_]\w*(?:\.(?!(?:and|or)\.)\w*)?)+/iy;
const ESCAPED_STRING = /"(?:[^"\\]|\\[^])*"/y;
const DATE = /^\s*(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,2})\s*$/;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const startsName = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;
const inName = (code: number): boolean => startsName(code) || isDigit(code);

/** Cuts one line into tokens. Comments and continuation are its caller's business. */
export class Scanner {
  text = "";
  at = 0;
  /** Whether the last token was a string that the line did not close. */
  unclosed = false;
  /** In a rule, `[` opens an optional clause and never a string. */
  bracketStrings = true;
  #file = "";
  #line = 0;
  #begin = 0;
  #blanks = 0;
  /** Up to here every `[` after an operand is known to open an index. Keeps nested indexes linear. */
  #indexesUntil = 0;
  #lastCloser: number | undefined;

  constructor(
    private readonly dialect: Dialect,
    private readonly charOf: (byte: number) => string,
  ) {}

  start(text: string, file: string, line: number): void {
    this.text = text;
    this.at = this.#indexesUntil = 0;
    this.#lastCloser = undefined;
    this.#file = file;
    this.#line = line;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** Control characters count as blanks: old sources hold form feeds and stray Ctrl-Zs. */
  skipBlanks(): number {
    const { text } = this;
    let blanks = 0;
    for (; this.at < text.length && text.charCodeAt(this.at) <= 32; this.at++) {
      blanks += text.charCodeAt(this.at) === 9 ? TAB_WIDTH : 1;
    }
    return blanks;
  }

  next(previous: Lexeme | undefined, blanks: number): Lexeme {
    const { text, at } = this;
    const code = text.charCodeAt(at);
    this.#begin = at;
    this.#blanks = blanks;
    this.unclosed = false;
    if (startsName(code)) return this.#name();
    if (isDigit(code)) return this.#number();
    switch (text[at]) {
      case "(":
      case ")":
      case ",":
        return this.#token("symbol", at + 1);
      case '"':
        return this.#string('"');
      case "'":
      case "`":
        return this.#string("'");
      case "[":
        return this.#opensString(previous) ? this.#string("]") : this.#token("symbol", at + 1);
      case "&":
        return this.#matches(MACRO, at)
          ? this.#token("macro", MACRO.lastIndex)
          : this.#token("symbol", at + 1);
      case ".":
        return isDigit(text.charCodeAt(at + 1)) ? this.#number() : this.#dotted();
    }
    this.#matches(OPERATOR, at);
    return this.#token("symbol", OPERATOR.lastIndex);
  }

  #matches(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.text);
  }

  #token(kind: TokenKind, end: number, content?: string): Lexeme {
    const raw = this.text.slice(this.#begin, end);
    const text = content ?? raw;
    const column = this.#begin + 1;
    this.at = end;
    return new Lexeme(
      kind,
      text,
      keyOf(kind, text),
      raw,
      this.#blanks,
      this.#file,
      this.#line,
      column,
      undefined,
    );
  }

  #name(): Lexeme {
    const { text, at } = this;
    let end = at + 1;
    while (end < text.length && inName(text.charCodeAt(end))) end++;
    if (end === text.length) return this.#token("word", end);
    if (text[end] === "&" && this.#matches(MACRO, end)) return this.#token("macro", MACRO.lastIndex);
    const prefixed = end === at + 1 && this.dialect !== "clipper" ? this.#prefixedString(end) : undefined;
    return prefixed ?? this.#token("word", end);
  }

  /** `e"…"`, `d"…"` and `t"…"`. */
  #prefixedString(open: number): Lexeme | undefined {
    const { text } = this;
    const quote = text[open];
    if (quote !== '"' && quote !== "'") return undefined;
    const prefix = text[open - 1].toLowerCase();
    if (prefix === "e" && this.#matches(ESCAPED_STRING, open)) {
      const end = ESCAPED_STRING.lastIndex;
      return this.#token("string", end, unescaped(text.slice(open + 1, end - 1), this.charOf));
    }
    const close = text.indexOf(quote, open + 1);
    if (close < 0) return undefined;
    const content = text.slice(open + 1, close);
    if (prefix === "t") return this.#token("timestamp", close + 1, content);
    if (prefix !== "d") return undefined;
    if (/^[-\s/.0]*$/.test(content)) return this.#token("date", close + 1, "");
    const [, year, month, day] = DATE.exec(content) ?? [];
    if (!year) return undefined;
    return this.#token(
      "date",
      close + 1,
      year.padStart(4, "0") + month.padStart(2, "0") + day.padStart(2, "0"),
    );
  }

  #number(): Lexeme {
    this.#matches(NUMBER, this.at);
    const end = NUMBER.lastIndex;
    if (end - this.at < 3 || this.text[this.at + 1].toLowerCase() !== "d") return this.#token("number", end);
    const digits = this.text.slice(this.at + 2, end);
    if (/^0+$/.test(digits)) return this.#token("date", end, "");
    return digits.length === 8 ? this.#token("date", end, digits) : this.#token("number", this.at + 1);
  }

  #dotted(): Lexeme {
    if (!this.#matches(DOTTED, this.at)) return this.#token("symbol", this.at + 1);
    const end = DOTTED.lastIndex;
    const text = this.text.slice(this.at, end).toUpperCase();
    if (text.length > 3 || text === "...") return this.#token("symbol", end, text);
    return this.#token("logical", end, text === ".T." || text === ".Y." ? ".T." : ".F.");
  }

  #string(closer: string): Lexeme {
    const { text, at } = this;
    const close = text.indexOf(closer, at + 1);
    if (close >= 0) return this.#token("string", close + 1, text.slice(at + 1, close));
    this.unclosed = true;
    return this.#token("string", text.length, text.slice(at + 1));
  }

  /**
   * After a word, `[` may open an index or, as in `SAY [Name]`, a string; that is settled once commands are
   * expanded. Here it is a string only if what follows cannot be read as code, as in `SAY [it's]`.
   */
  #opensString(previous: Lexeme | undefined): boolean {
    const { text, at } = this;
    this.#lastCloser ??= text.lastIndexOf("]");
    if (!this.bracketStrings || this.#lastCloser < at) return false;
    if (!previous || !endsOperand(previous)) return true;
    if (at < this.#indexesUntil) return false;
    for (let i = at + 1; i < text.length; i++) {
      const char = text[i];
      let closer: string | undefined;
      if (char === "]") {
        this.#indexesUntil = i;
        return false;
      } else if (char === '"' || char === "'" || char === "`") {
        if (inName(text.charCodeAt(i - 1)) && !/^\W[edt]"$/i.test(text.slice(i - 2, i + 1))) return true;
        closer = char === '"' ? char : "'";
      } else if (text.startsWith("/*", i)) {
        closer = "*/";
      } else if (text.startsWith("//", i) || text.startsWith("&&", i)) {
        return !text.slice(at, i).trimEnd().endsWith(";");
      }
      if (closer) i = text.indexOf(closer, i + 1);
      if (i < 0) return true;
    }
    return true;
  }
}
