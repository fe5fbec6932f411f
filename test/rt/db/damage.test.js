import fs from "node:fs";
import test from "ava";
import { selectDialect } from "../../../dist/rt/core/dialect.js";
import * as rt from "../../../dist/rt/index.js";
import {
  appendRow,
  DRIVERS,
  errorFrom,
  fresh,
  index,
  makeTable,
  patch,
  rows,
  snapshot,
  walk,
} from "./support.js";

const COMPANIONS = { DBFNTX: ["people.dbt", "names.ntx"], DBFCDX: ["people.fpt", "names.cdx"] };

function makePeople(driver, count = 120) {
  fresh(driver);
  const people = Array.from({ length: count }, (_, i) => [
    `${(i * 7919) % 1000} `.repeat(10),
    i,
    `note ${i}`,
  ]);
  makeTable("people", "NAME C 40, AGE N 3, NOTE M 10", people);
  index("NAME", { to: "names" });
  rt.dbCloseAll();
}

function readAll() {
  rt.use("people", { index: ["names"] });
  rows();
  rt.dbSeek("5", true);
  rt.dbGoBottom();
}

/** Checks that damage is an error which names the file and the cause, and that no file changes. */
function refuses(t, file, cause, action = readAll) {
  const before = snapshot();
  const error = errorFrom(action);
  rt.dbCloseAll();
  t.is(error?.fileName, file);
  t.regex(error.description, cause);
  t.deepEqual(snapshot(), before);
}

const FOREIGN = Buffer.from("Not a table at all, only a letter to the bank.\r\n".repeat(60));

for (const driver of DRIVERS) {
  const [memo, bag] = COMPANIONS[driver];

  test.serial(`${driver}: foreign and truncated files are refused`, (t) => {
    const cases = [
      ["people.dbf", () => FOREIGN, /not a DBF table/],
      ["people.dbf", (bytes) => bytes.subarray(0, 70), /ends inside its header/],
      ["people.dbf", () => Buffer.alloc(0), /too short/],
      [bag, () => FOREIGN, /not an? (NTX|CDX)|impossible key length/],
      [bag, (bytes) => bytes.subarray(0, 100), /too short/],
      [bag, (bytes) => bytes.subarray(0, 2560), /past the end/],
      [memo, (bytes) => bytes.subarray(0, 1536), /past the end/],
    ];
    for (const [file, change, cause] of cases) {
      makePeople(driver);
      patch(file, change);
      refuses(t, file, cause);
    }
  });

  test.serial(`${driver}: a memo pointer past the end is an error, and a new text mends it`, (t) => {
    makePeople(driver, 2);
    patch("people.dbf", (bytes) => void bytes.write("4000000000", bytes.readUInt16LE(8) + 44));
    refuses(t, memo, /pointer 4000000000 is past the end/);
    rt.use("people");
    rt.setField("NOTE", "mended");
    t.deepEqual(
      rows().map((row) => row[2]),
      ["mended", "note 1"],
    );
  });

  test.serial(`${driver}: an index with a cycle is an error, and REINDEX mends it`, (t) => {
    makePeople(driver);
    patch(bag, (bytes) => {
      if (driver === "DBFNTX") {
        const root = bytes.readUInt32LE(4);
        bytes.writeUInt32LE(root, root + bytes.readUInt16LE(root + 2));
      } else {
        const root = bytes.readUInt32LE(1024);
        bytes.writeUInt32BE(root, root + 12 + 40 + 4);
      }
    });
    refuses(t, bag, /cycle/);
    t.truthy(errorFrom(() => rt.use("people", { index: ["names"] })));
    t.regex(errorFrom(() => (appendRow(["late"]), rt.dbCommit())).description, /takes no keys/);
    rt.ordListRebuild();
    t.is(walk().length, 121);
  });
}

test.serial("an FPT memo that claims two gigabytes allocates nothing", (t) => {
  makePeople("DBFCDX", 2);
  patch("people.fpt", (bytes) => void bytes.writeUInt32BE(2 ** 31, 1024 + 4));
  refuses(t, "people.fpt", /runs past the end/);
});

test.serial("the file's size counts the records, and the fields measure them", (t) => {
  const expected = [["ab"], ["cd"], ["ef"]];
  const changes = [
    (bytes) => bytes.subarray(0, -1),
    (bytes) => void bytes.writeUInt32LE(1, 4),
    (bytes) => void bytes.writeUInt32LE(4e9, 4),
    (bytes) => void bytes.writeUInt16LE(9, 10),
    (bytes) => Buffer.concat([bytes.subarray(0, -1), Buffer.from(" gh")]),
  ];
  for (const change of changes) {
    fresh();
    makeTable("dirty", "WORD C 4", expected);
    rt.dbCloseAll();
    patch("dirty.dbf", change);
    rt.use("dirty");
    t.deepEqual(rows(), expected);
    appendRow(["new"]);
    rt.use("dirty");
    t.deepEqual(rows(), [...expected, ["new"]]);
  }
});

test.serial("the rubbish that Clipper leaves in a field's descriptor is not taken for flags", (t) => {
  fresh();
  selectDialect("harbour");
  t.teardown(() => selectDialect("xharbour"));
  makeTable("clipper", "WORD C 4, N N 3");
  rt.dbCloseAll();
  patch("clipper.dbf", (bytes) => [32, 64].forEach((at) => bytes.fill(14, at + 18, at + 32)));
  rt.use("clipper");
  rt.dbAppend();
  t.deepEqual([rt.fieldType(1), rt.fieldType(2), ...rows()], ["C", "N", ["", 0]]);
});

test.serial("a damaged report form is refused", (t) => {
  fresh();
  makeTable("parts", "NAME C 4");
  fs.writeFileSync("broken.frm", FOREIGN);
  refuses(t, "broken.frm", /not a dBase III/, () => rt.reportForm("broken"));
});
