import test from "ava";
import { runPrg } from "../../support/prg.js";

test("READ runs the procedure of SET FORMAT, until CLOSE FORMAT", async (t) => {
  const { stdout } = await runPrg(`PRIVATE cText := " "
SET FORMAT TO Form
KEYBOARD "x"
READ
CLOSE FORMAT
KEYBOARD "y"
READ
?? cText
PROCEDURE Form
@ 0, 0 GET cText`);
  t.is(stdout, "x");
});
