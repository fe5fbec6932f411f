import test from "ava";
import fc from "fast-check";
import { declarePublic, macro, recover, trapErrors, typeOf, XError } from "../../../dist/rt/index.js";
import { fuzzing } from "../../support/fuzz.js";

/** The value of a macro, or the xBase error that it raises. */
function attempt(text) {
  const trap = trapErrors();
  try {
    return macro(text);
  } catch (thrown) {
    return recover(thrown);
  } finally {
    trap[Symbol.dispose]();
  }
}

test("a macro reaches xBase symbols only", (t) => {
  for (const text of [
    "process",
    "constructor",
    "{}:constructor",
    "'a':length",
    "ErrorNew():__proto__",
    "require( 'fs' )",
    "@@quit()",
    "defineFunctions()",
  ]) {
    t.true(attempt(text) instanceof XError, text);
  }
});

test("a macro past the limits is a syntax error", (t) => {
  t.is(attempt(`${"(".repeat(1000)}1${")".repeat(1000)}`).subCode, 1449);
  t.is(attempt(`"${"a".repeat(1_000_000)}"`).subCode, 1449);
  t.is(attempt(`1${"+1".repeat(50_000)}`).subCode, 1449);
});

test("macros that differ only in their literals keep their own values", (t) => {
  t.deepEqual(
    ["1 + 2", "30 + 4", "'a' + 'b'", "10 / 5", "Str( 10 / 4 )", "Str( 1.50 + 2 )", "Str( 1.5 + 2 )"].map(
      attempt,
    ),
    [3, 34, "ab", 2, "         2.50", "         3.50", "         3.5"],
  );
});

test("a macro gives the same result whether or not others of its shape came first", (t) => {
  const shapes = [
    (a, b) => `Str( ${a} / ${b} )`,
    (a, b) => `Str( -(${a}) * ${b} / Len( "ab" ) )`,
    (a, b) => `Str( Val( "12" ) + ${a} ) + "${b}"`,
    (a, b) => `Len( Chr( ${a} ) ) + Max( ${b},   1 )`,
    (a, b) => `[${a}] + '${b}'`,
    (a, b) => `Str( { 7, ${a} }[ 2 ] ) + Str( Eval( {| x | x + ${b} }, 1 ) )`,
    (a, b) => `IIf( ${a}>2.AND..T., 'x${b}', "]" )`,
  ];
  const literal = fc.constantFrom(
    "0",
    "1",
    "2",
    "10",
    "256",
    "1.50",
    "0.0",
    ".5",
    "0x10",
    "007",
    "1234567890",
  );
  const shown = (result) => (result instanceof XError ? result.subCode : result);
  fc.assert(
    fc.property(fc.constantFrom(...shapes), literal, literal, (shape, a, b) => {
      // A text with a tab has no shape.
      t.deepEqual(shown(attempt(shape(a, b))), shown(attempt(`\t${shape(a, b)}`)), shape(a, b));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("blocks of one shape keep their own literals", (t) => {
  const blocks = [1, 2, 3, 4].map((n) => macro(`{|| { ${n}, "s${n}" } }`));
  t.deepEqual(
    blocks.map((block) => block()),
    [1, 2, 3, 4].map((n) => [n, `s${n}`]),
  );
});

const TOKENS =
  `n c a 1 2.5 "x" "n" .T. NIL + - * / % ** == < $ .AND. ! := += ++ @ &c &( -> : , ( ) [ ] { } {|x| x => ... Len( Upper( IIf( Eval( M FIELD`.split(
    " ",
  );
const OPERANDS = `n c a 0 1 2.5 "x" "n" "" .T. NIL &c &c.x {} {=>} 0d19980102 M->n ErrorNew()`.split(" ");
const OPERATORS = "+ - * / % ** = == != < >= $ .AND. .OR. := += -= ,".split(" ");
const SHAPES = `X ? Y;(X ? Y);-X;!X;X++;--X;X[Y];{X,Y};{X=>Y};&(X);(X)->(Y);X:cargo;X:cargo ? Y;IIf(X,Y,n);
  Eval({|n|X},Y);Eval({|...|X},@n);Len(X);Str(X,Y);Transform(X,Y)`.split(/;\s*/);

test("fuzz macros: any text gives a value or an xBase error", (t) => {
  const token = fc.constantFrom(...TOKENS);
  // Few rows of tokens are expressions, so half of the texts have an expression's shape.
  const { shaped } = fc.letrec((tie) => ({
    shaped: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...OPERANDS),
      fc
        .tuple(fc.constantFrom(...SHAPES), tie("shaped"), tie("shaped"), fc.constantFrom(...OPERATORS))
        .map(([shape, x, y, operator]) =>
          shape.replace(/[XY?]/g, (slot) => ({ X: x, Y: y })[slot] ?? operator),
        ),
    ),
  }));
  const row = fc.oneof(fc.array(token, { maxLength: 9 }), fc.tuple(shaped));
  const property = fc.property(row, (tokens) => {
    for (const [name, value] of [
      ["n", 1],
      ["c", "n"],
      ["a", [1, 2]],
    ])
      declarePublic(name, value);
    attempt(tokens.join(" "));
    return /^[A-Z]{1,2}$/.test(typeOf(tokens.join(" ")));
  });
  t.notThrows(() => fc.assert(property, fuzzing(11, 5000)));
});

test("a number too wide for a string is an xBase error", (t) => {
  t.like(attempt("Str( 1, 2000000000 )"), { subCode: 1233, operation: "STR" });
});
