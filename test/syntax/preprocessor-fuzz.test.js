import test from "ava";
import fc from "fast-check";
import { tokenizeExpression } from "../../dist/syntax/lexer.js";
import { splitLines } from "../../dist/syntax/lexer/source-text.js";
import { Preprocessor } from "../../dist/syntax/preprocessor/preprocessor.js";
import { standardRules } from "../../dist/syntax/preprocessor/standard-rules.js";
import { fuzzing } from "../support/fuzz.js";

const settings = fuzzing(1, 1000);

const PIECES =
  String.raw`A B x 1 .5 0d1 0x "s" ' " ${"`"} e"\ d"1" [ ] ( ) { } | , ; : := => < > # @ @@ & &x. \ * / // /* */
  && .t. .and. ... % %s <x> <y> <x,...> <(x)> <(x),...> <*x*> <x:A,&> <!x!> #<x> <"x"> <{x}> <.x.> <-x-> <@> [<x>] \[
  TO ? USE SAY GET TEXT ENDTEXT NOTE HB_INLINE defined( __LINE__ é`.split(/\s+/);
const STARTS =
  `#define #undef #if #ifdef #elif #else #endif #include #command #xtranslate #uncommand #pragma #error #
  #pragma_BEGINDUMP #pragma___text| #pragma___cstream| #pragma___streaminclude #include_"s" #define_A #define_A(x)
  A B ? @ STORE TEXT`.split(/\s+/);

const phrase = fc
  .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(" ", " ", "", "\t")), { maxLength: 7 })
  .map((parts) => parts.flat().join(""));
const line = fc.oneof(
  fc
    .tuple(fc.constantFrom(...STARTS), phrase)
    .map(([start, rest]) => `${start.replace(/^(#\w+?)_/, "$1 ")} ${rest}`),
  fc
    .tuple(fc.constantFrom("#command", "#translate"), fc.constantFrom("A", "B", "<x>", "[A]"), phrase, phrase)
    .map(([directive, first, pattern, result]) => `${directive} ${first} ${pattern} => ${result}`),
  phrase,
  fc.string({ unit: "binary-ascii", maxLength: 12 }),
);

test("fuzz preprocessor: any source gives statements with tokens, and reports at real places", (t) => {
  const property = fc.property(fc.array(line, { maxLength: 10 }), (texts) => {
    const source = { file: "a.prg", lines: splitLines(texts.join("\n")), charOf: String.fromCharCode };
    const places = [];
    const report = (_, at) => places.push(at);
    const host = { report, header: () => ({ ...source, lines: ["#define B 1", "x"] }), embedded: () => "a" };
    const { lines } = new Preprocessor("harbour", standardRules("harbour", report).extend(), host).read(
      source,
    );
    const real = ({ line, column }) => line >= 1 && line <= Math.max(source.lines.length, 2) && column >= 1;
    return lines.every(({ tokens }) => tokens.length > 0 && tokens.every(real)) && places.every(real);
  });
  t.notThrows(() => fc.assert(property, settings));
});

test("fuzz preprocessor: the tokens of a macro stand in the order of its text", (t) => {
  const property = fc.property(fc.oneof(phrase, fc.string({ unit: "binary" })), (text) => {
    const tokens = tokenizeExpression(text, "xharbour") ?? [];
    return tokens.every(({ column }, i) => column <= text.length && column > (tokens[i - 1]?.column ?? 0));
  });
  t.notThrows(() => fc.assert(property, settings));
});
