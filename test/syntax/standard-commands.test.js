import test from "ava";
import { preprocess } from "../support/preprocess.js";

/** Each odd form that Harbour accepts, with the plain form that means the same. */
const FORMS = {
  "@ 1, 2 SAY a COLOUR b PICT c": "@ 1, 2 SAY a PICTURE c COLOR b",
  "@ 1, 2 SAY a COLOR b COLOR c": "@ 1, 2 SAY a COLOR b",
  "@ 1, 2 GET a COLOR b COLOR c": "@ 1, 2 GET a COLOR c",
  "@ 1, 2 GET a PUSHBUTTON SIZE X 20 Y 2 BITMAP b CAPTION c": "@ 1, 2 GET a PUSHBUTTON CAPTION c",
  "@ 1, 2 GET a SEND b := 1 PICT p SEND c() SEND d()":
    "@ 1, 2 GET a PICT p SEND b := 1, oNewGet:c(), oNewGet:d()",
  "USE a NEW INDEX b, c INDEX d.ntx SHARED": "USE a NEW SHARED INDEX b, c, d.ntx",
  "COPY TO a DELIMITED WITH BLANK FIELDS b, c FOR d": "COPY TO a FIELDS b, c FOR d DELIMITED WITH BLANK",
  "USE a CONNECTION n": "USE a",
  "! echo a, b": 'RUN "echo a, b"',
  "SET COLO TO W": "SET COLOR TO W",
  "STOR 0 TO a, b": "a := b := 0",
  '#include "STD.CH"\nCANCEL': "QUIT",
};

for (const [odd, plain] of Object.entries(FORMS)) {
  test(odd, (t) => {
    const [actual, expected] = [odd, plain].map((source) =>
      preprocess(source).code.join(";").replaceAll(" ", ""),
    );
    t.is(actual, expected);
    t.regex(actual, /^@@|:=/);
  });
}
