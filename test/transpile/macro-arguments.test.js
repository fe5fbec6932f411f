import test from "ava";
import { runPrg } from "../support/prg.js";

test("a list in a macro is an error where the callee has room for one value only", async (t) => {
  const { stderr, status } = await runPrg('c := "1, 2"\n? Abs( &c )\n', { dialect: "harbour" });
  t.regex(stderr, /BASE\/1449/);
  t.is(status, 1);
});
