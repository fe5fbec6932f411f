import test from "ava";
import iconv from "iconv-lite";
import { runPrg } from "../../support/prg.js";

const PROGRAM = `dbCreate( "t", { { "NAME", "C", 30, 0 } } )
   USE t EXCLUSIVE
   APPEND FROM names.csv DELIMITED
   ?? LastRec()`;

const appended = (text, page, encoding) =>
  runPrg({ "main.prg": PROGRAM, "names.csv": iconv.encode(text, page) }, { encoding });

for (const encoding of ["cp437", "cp850"]) {
  test(`a Windows file gets a notice in a ${encoding} program, and its own text gets none`, async (t) => {
    const text = "Smith\nJosé Müller\n5 m² ┌──┐ ÑANDÉ n°\n";
    const foreign = await appended(text, "windows-1252", encoding);
    t.regex(foreign.stderr, /names\.csv:2: the file seems to be in another code page/);
    t.is(foreign.stdout.trim(), "3");
    t.is((await appended(text, encoding, encoding)).stderr, "");
  });
}
