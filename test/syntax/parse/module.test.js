import fs from "node:fs";
import test from "ava";
import fc from "fast-check";
import { fuzzing } from "../../support/fuzz.js";
import { translateIn } from "../../support/prg.js";
import { folderWith } from "../../support/scratch.js";

async function errorsOf(source, options) {
  const { diagnostics } = await translateIn(folderWith({ "main.prg": source }), ["main.prg"], options);
  return diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ code, line, column }) => `${line}:${column} ${code}`);
}

test("every mistake in a file is reported, and none causes another", async (t) => {
  const source = `PROCEDURE Main
   IF x +* 2
      ? 1
   ENDIF
   5 := x
   ENDDO
   EXIT
   DO WHILE .T.
FUNCTION Next1( a
   ? Len( "a"
RETURN 1`;
  t.deepEqual(await errorsOf(source), [
    "2:10 syntax-error",
    "5:4 syntax-error",
    "6:4 misplaced-statement",
    "7:4 misplaced-statement",
    "8:4 unclosed-statement",
    "9:17 syntax-error",
    "10:4 syntax-error",
  ]);
});

test("Clipper has none of Harbour's new keywords", async (t) => {
  const source = "PROCEDURE Main\nSWITCH 1\nCASE 1\nEND";
  t.deepEqual(await errorsOf(source, { dialect: "harbour" }), []);
  t.true((await errorsOf(source, { dialect: "clipper" })).includes("2:8 syntax-error"));
});

test("nesting past the limits is refused", async (t) => {
  t.is((await errorsOf(`x := ${"(".repeat(5000)}1${")".repeat(5000)}`)).length, 1);
  t.is((await errorsOf(`${"IF .T.\n".repeat(5000)}${"ENDIF\n".repeat(5000)}`)).length, 1);
  t.is((await errorsOf(`x := 1${" + x".repeat(50_000)}`)).length, 1);
  t.deepEqual(await errorsOf(`x := ${"(".repeat(150)}1${")".repeat(150)}${" + x".repeat(400)}`), []);
});

const WORDS =
  `PROCEDURE FUNCTION STATIC LOCAL PRIVATE PUBLIC PARAMETERS FIELD MEMVAR GLOBAL IF ELSE ELSEIF END NEXT FOR EACH IN TO
  STEP DO WHILE WITH OBJECT CASE SWITCH OTHERWISE EXIT LOOP RETURN TRY CATCH BEGIN SEQUENCE RECOVER USING CLASS ENDCLASS
  METHOD VAR INIT INLINE ACCESS ASSIGN FROM Self Super PCount Len Eval Array a b A() 1 2.5 "s" .T. NIL := = + - * ++ += ==
  .AND. ! @ & &a -> : :: , ( ) [ ] { } {|| {|a| => ... ?`.split(/\s+/);

const LINES = `PROCEDURE p( a, b ); FUNCTION A( ... ); CLASS A; CLASS B FROM A, C; ENDCLASS; VAR a INIT b;
  METHOD m( a ); METHOD m CLASS A; ACCESS a; ASSIGN a( b ); LOCAL a; STATIC b := A(); PARAMETERS a, b;
  PRIVATE a[ 2 ], &b; GLOBAL a; IF a; ELSE; END; FOR a := 1 TO b; FOR EACH a, b IN b; WITH OBJECT a;
  SWITCH a; CASE 1; TRY; CATCH a; EXIT; RETURN a; b := {|a|; }; ::a += :b; p( @a, @b[ 1 ], ... );
  a->b := &a; Self := Super:m( PCount() )`.split(/;\s*/);

test("fuzz PRG: no source makes the transpiler throw", async (t) => {
  const line = fc.oneof(
    fc.constantFrom(...LINES),
    fc.constantFrom(...LINES),
    fc.array(fc.constantFrom(...WORDS), { maxLength: 7 }).map((words) => words.join(" ")),
  );
  const dir = folderWith();
  const property = fc.asyncProperty(
    fc.array(line, { minLength: 4, maxLength: 16 }),
    fc.boolean(),
    async (lines, infer) => {
      fs.writeFileSync(`${dir}/main.prg`, lines.join("\n"));
      await translateIn(dir, ["main.prg"], { infer, format: true });
    },
  );
  await t.notThrowsAsync(fc.assert(property, fuzzing(7, 150)));
});
