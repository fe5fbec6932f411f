import test from "ava";
import fc from "fast-check";
import { XDate } from "../../../../dist/rt/core/date.js";
import { selectDialect } from "../../../../dist/rt/core/dialect.js";
import { int64, num } from "../../../../dist/rt/core/numeric.js";
import { str } from "../../../../dist/rt/lib/numbers/str.js";
import { parsePicture } from "../../../../dist/rt/lib/strings/picture.js";
import { transform } from "../../../../dist/rt/lib/strings/transform.js";
import { valType } from "../../../../dist/rt/lib/strings/types.js";
import { getNew } from "../../../../dist/rt/ui/get/get.js";
import { fuzzing } from "../../../support/fuzz.js";

const made = (characters, maxLength) => fc.string({ unit: fc.constantFrom(...characters), maxLength });
const amount = fc.integer({ min: -99_999_999, max: 99_999_999 }).map((cents) => cents / 100);

const picture = fc
  .tuple(fc.constantFrom("", "@"), made("()!0ABCDEKLRSTXZ19", 4), made(" \t9#$*,.-AXNLY!/é", 24))
  .map((parts) => parts.join(""));
const value = fc.oneof(
  fc.double(),
  fc.tuple(fc.double(), fc.nat(30), fc.nat(30)).map((parts) => num(...parts)),
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((n) => int64(n)),
  fc.boolean(),
  made("ab Y1.,é\0", 12),
  fc
    .tuple(fc.integer({ min: -9, max: 6e6 }), fc.option(fc.nat(86_399_999), { nil: undefined }))
    .map((parts) => new XDate(...parts)),
);
const dialect = fc.constantFrom("xharbour", "harbour");

test("fuzz pictures: any picture turns any value into text of a bounded length", (t) => {
  const property = fc.property(dialect, value, picture, (name, each, mask) => {
    selectDialect(name);
    const text = transform(each, mask);
    return (
      text.length <= 100 && !(typeof each === "string" ? /undefined/ : /undefined|NaN|Infinity/).test(text)
    );
  });
  t.notThrows(() => fc.assert(property, fuzzing(999, 3000)));
});

test("fuzz pictures: a Get takes any edits under any picture", (t) => {
  const moves = "home end left right wordLeft wordRight toDecPos backspace delete delEnd delWordLeft undo";
  const edit = fc.oneof(
    fc.tuple(fc.constantFrom(...moves.split(" "))),
    fc.tuple(fc.constantFrom("insert", "overStrike"), fc.constantFrom(..."19-.,aY é")),
  );
  const property = fc.property(dialect, value, picture, fc.array(edit), (name, first, mask, edits) => {
    selectDialect(name);
    let held = first;
    const get = getNew(0, 0, (next) => (held = next ?? held), "held", mask).setFocus();
    for (const [message, char] of edits) get[message](char);
    const { buffer } = get;
    get.assign().killFocus();
    return !buffer.includes("undefined") && valType(held) === valType(first);
  });
  t.notThrows(() => fc.assert(property, fuzzing(999, 500)));
});

test("a picture of nines shows what Str shows, and commas only add commas", (t) => {
  fc.assert(
    fc.property(amount, (value) => {
      t.is(transform(value, "9999999.99"), str(value, 10, 2));
      const grouped = transform(value, "9,999,999.99");
      t.is(grouped.trim(), value.toLocaleString("en-US", { minimumFractionDigits: 2 }));
      t.is(
        transform(value, "@E 9,999,999.99").trim(),
        value.toLocaleString("de-DE", { minimumFractionDigits: 2 }),
      );
    }),
    { seed: 999, numRuns: 500 },
  );
});

test("a picture is taken apart into functions, template and scroll width", (t) => {
  t.like(parsePicture("@ks12e 9,999.99"), {
    functions: "KSE",
    template: "9,999.99",
    scrollWidth: 12,
    integerPlaces: 4,
    decimalPlaces: 2,
  });
});
