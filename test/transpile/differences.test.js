// The rows of "The language" in docs/compatibility.md.
import test from "ava";
import { emitted } from "../support/emitted.js";
import { runPrg } from "../support/prg.js";

async function prints(t, source, expected) {
  for (const infer of [true, false]) {
    const { stdout, stderr } = await runPrg(`PROCEDURE Main\n${source}`, { infer });
    t.is(stdout.replace(/\s+/g, " ").trim(), expected, stderr);
  }
}

test(
  "a block keeps the reference that it captured",
  prints,
  "LOCAL n := 1, b := Keep( @n )\nEval( b )\n? n\nFUNCTION Keep( x )\nRETURN {|| x++ }",
  "2",
);

test(
  "an index is evaluated once for ++",
  prints,
  'LOCAL a := { 1 }\na[ One() ]++\n? a[ 1 ]\nFUNCTION One\n?? "call"\nRETURN 1',
  "call 2",
);

test("surplus arguments are kept", prints, "Few( 1, 2, 3 )\nPROCEDURE Few( a )\n? Len( HB_AParams() )", "3");

test(
  "a macro may hold several arguments",
  prints,
  'list := "2, 3"\n? Times( &list )\nFUNCTION Times( a, b )\nRETURN a * b',
  "6",
);

test("FOR EACH walks a hash's values", prints, 'LOCAL x\nFOR EACH x IN { "a" => 5 }\n? x\nNEXT', "5");

test(
  "a block keeps the element of its FOR EACH pass",
  prints,
  "LOCAL x, b\nFOR EACH x IN { 4 }\nb := {|| x }\nNEXT\n? Eval( b )",
  "4",
);

test(
  "a block's PRIVATE ends with its routine if the name is assigned elsewhere too",
  prints,
  'Eval( {|| late := 1 } )\n? Type( "late" )\nlate := 2',
  "N",
);

test(
  "HB_AParams() gives the arguments as they were passed",
  prints,
  "Change( 1 )\nPROCEDURE Change( a )\na := 2\n? HB_AParams()[ 1 ], a",
  "1 2",
);

test("a destructor is a warning, and runs when the program ends", async (t) => {
  const source =
    'PROCEDURE Main\nBox():New()\n? "end"\nCLASS Box\nDESTRUCTOR Gone\nENDCLASS\nPROCEDURE Gone CLASS Box\n? "gone"';
  t.deepEqual(
    (await emitted(source)).diagnostics.map(({ code }) => code),
    ["destructor"],
  );
  t.is((await runPrg(source)).stdout, "\nend\ngone");
});

test("destructors run after the EXIT procedures, the newest first, and one that fails is a warning", async (t) => {
  const { stdout, stderr, status } = await runPrg(
    'PROCEDURE Main\nBox():n := 1\nBox():n := {}\nBox():n := 3\nEXIT PROCEDURE Bye\n? "bye"\n' +
      "CLASS Box\nVAR n\nDESTRUCTOR Gone\nENDCLASS\nPROCEDURE Gone CLASS Box\n? Str( ::n, 1 )",
  );
  t.deepEqual([stdout, status], ["\nbye\n3\n1", 0]);
  t.regex(stderr, /destructor of BOX failed.*Argument error: STR/);
});

test("a function that nobody defines fails when it is called", async (t) => {
  const { stdout, stderr, status } = await runPrg('PROCEDURE Main\n? "before"\nElsewhere( 1 )');
  t.is(status, 1);
  t.regex(stdout, /^\nbeforeError BASE\/1001/);
  t.regex(stderr, /Undefined function: ELSEWHERE\n.*main.prg:3/);
});

test("runaway recursion ends with its cause and place", async (t) => {
  const { stderr, status } = await runPrg("PROCEDURE Main\nAgain()\nPROCEDURE Again\nAgain()\n? 1");
  t.is(status, 1);
  t.regex(stderr, /Stack overflow.*\nCalled from AGAIN/);
});

test(
  "a reference in an array stays at its position",
  prints,
  "LOCAL n := 1, a := { 0, @n, 2 }\nADel( a, 1 )\n? a[ 1 ], n",
  "1 2",
);
