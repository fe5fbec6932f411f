import fs from "node:fs";
import test from "ava";
import fc from "fast-check";
import * as rt from "../../../dist/rt/index.js";
import { damage, damaged, fuzzing } from "../../support/fuzz.js";
import { appendRow, errorFrom, fresh, index, makeTable, rows, snapshot, walk } from "./support.js";

const VICTIMS = [
  ["DBF", "DBFNTX", "people.dbf"],
  ["DBF", "DBFCDX", "people.dbf"],
  ["NTX", "DBFNTX", "names.ntx"],
  ["CDX", "DBFCDX", "names.cdx"],
  ["memo", "DBFNTX", "people.dbt"],
  ["memo", "DBFCDX", "people.fpt"],
];

function makePeople(driver) {
  fresh(driver);
  // An FPT memo holds any value, in a format of its own.
  const note = (i) => (driver === "DBFCDX" && i % 2 ? [i, "text", [true, rt.sToD("19980102")]] : `note ${i}`);
  const people = Array.from({ length: 60 }, (_, i) => [`${(i * 7919) % 1000} `.repeat(10), i, note(i)]);
  makeTable("people", "NAME C 40, AGE N 6 2, NOTE M 10, BORN D 8, PAID L 1", people);
  if (driver === "DBFCDX") index("AGE", { tag: "age", to: "names", forText: "AGE > 5", descending: true });
  index("NAME", { tag: "name", to: "names" });
  rt.dbCloseAll();
}

const ACTIONS = {
  read() {
    rows();
    rt.dbSeek(rt.ordKeyVal(), true);
    rt.dbGoBottom();
    rt.dbSkip(-20);
    rt.ordKeyCount();
  },
  write() {
    for (let i = 1; i <= 12; i++) {
      rt.dbGoto(i * 5);
      rt.rLock();
      rt.fieldPut(1, `moved ${i}`);
      rt.fieldPut(3, "longer ".repeat(i * 10));
      appendRow([`new ${i}`, i, "text"]);
    }
    walk();
  },
  turn: () => rt.ordSetFocus(2),
  pack: () => (rt.dbDelete(), rt.dbPack()),
  copy: () => rt.copyTo("copy"),
};

// Headers and the starts of pages are where a wrong byte does most.
const place = fc.oneof(
  fc.nat(),
  fc.nat(200),
  fc.tuple(fc.nat(16), fc.nat(30)).map(([page, at]) => page * 512 + at),
  fc.tuple(fc.nat(16), fc.nat(30)).map(([page, at]) => page * 512 + 511 - at),
);
const actions = fc.shuffledSubarray(Object.keys(ACTIONS), { minLength: 2 });

for (const [format, driver, victim] of VICTIMS) {
  test.serial(
    `fuzz ${format}: damage to ${victim} under ${driver} gives xBase errors and nothing worse`,
    (t) => {
      makePeople(driver);
      const originals = Object.entries(snapshot()).map(([name, text]) => [name, Buffer.from(text, "latin1")]);
      let errors = 0;
      const property = fc.property(damage(place), actions, fc.boolean(), (harm, steps, shared) => {
        for (const [name, bytes] of originals)
          fs.writeFileSync(name, name === victim ? damaged(bytes, harm) : bytes);
        const open = () => rt.use("people", { index: ["names"], shared });
        const all = [open, ...steps.map((name) => ACTIONS[name]), rt.dbCloseAll];
        errors += all.filter((action) => errorFrom(action)).length;
        return originals.every(([name]) => fs.statSync(name).size < 1 << 24);
      });
      fc.assert(property, fuzzing(11, 30));
      t.true(errors > 0);
    },
  );
}
