import fs from "node:fs";
import path from "node:path";
import test from "ava";
import fc from "fast-check";
import { translate } from "../../dist/emit/translate.js";
import { resolveProject } from "../../dist/project/resolve.js";
import { NodeTable } from "../../dist/transpile/trees/node-table.js";
import { pack, unpack } from "../../dist/transpile/trees/packing.js";
import { folderWith, writeFiles } from "../support/scratch.js";

test("unpacking gives back what was packed", (t) => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constant(undefined),
      fc.boolean(),
      fc.double(),
      fc.integer(),
      fc.bigInt(),
      fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)) }),
      fc.array(tie("value")),
      fc.dictionary(fc.constantFrom("kind", "left", "items"), tie("value"), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(value, (data) => t.deepEqual(unpack(Buffer.from(pack(data)).toString()), data)),
    { seed: 1, numRuns: 300 },
  );
});

test("parts that were one object stay one, and equal ones stay apart", (t) => {
  const at = { file: "a.prg", line: 300, column: 2, text: "dropped" };
  const [first, second, third] = unpack(pack([{ at }, { at }, { at: { ...at } }]));
  t.deepEqual(first.at, { file: "a.prg", line: 300, column: 2 });
  t.is(first.at, second.at);
  t.not(first.at, third.at);
});

test("a table tells a node from its copy, and holds nodes without a serial", (t) => {
  const node = unpack(pack({ at: 0 }));
  const nodes = [node, { ...node }, { at: 0 }];
  for (const order of [nodes, nodes.toReversed()]) {
    const table = new NodeTable();
    for (const each of order) {
      t.false(table.has(each));
      table.set(each, nodes.indexOf(each));
    }
    t.deepEqual(
      nodes.map((each) => table.get(each)),
      [0, 1, 2],
    );
    t.deepEqual(table.values().sort(), [0, 1, 2]);
  }
});

/** A cache that lists what it is given: `tree` or `text` for each entry. */
function countingCache() {
  const entries = new Map();
  const written = [];
  const set = (key, text) => {
    entries.set(key, text);
    written.push(key.startsWith('["tree"') ? "tree" : "text");
  };
  return { get: (key) => entries.get(key), set, written };
}

test("after each edit, a translation with the cache equals one without, and parses only what changed", async (t) => {
  const root = folderWith({
    "main.prg": '#include "rate.ch"\nPROCEDURE Main\n   ? Str( Gross( RATE ), 8, 2 )\nRETURN\n',
    "gross.prg": "FUNCTION Gross( x )\n   x := (\n#ifdef LOUD\n   ? x\n#endif\nRETURN x + x\n",
    "inc/rate.ch": "#define RATE 2\n",
  });
  const cache = countingCache();
  const steps = [
    ["nothing cached", () => {}, 2],
    ["no change", () => {}, 0],
    ["a header's text", () => writeFiles(root, { "inc/rate.ch": '#define RATE "2"\n' }), 1],
    ["a nearer header", () => writeFiles(root, { "rate.ch": "#define RATE 2.5\n" }), 1],
    ["no header", () => ["rate.ch", "inc/rate.ch"].forEach((name) => fs.rmSync(path.join(root, name))), 1],
    ["the header back", () => writeFiles(root, { "rate.ch": "#define RATE 3\n" }), 1],
    ["a blank line", () => writeFiles(root, { "main.prg": `\n${fs.readFileSync(`${root}/main.prg`)}` }), 1],
    ["a -D", () => {}, 2, { define: { LOUD: "" } }],
    ["the dialect", () => {}, 2, { dialect: "harbour" }],
  ];
  for (const [name, edit, parsed, options = {}] of steps) {
    edit();
    const { project } = resolveProject([`${root}/main.prg`, `${root}/gross.prg`], options);
    const fresh = await translate(project, { format: false });
    t.deepEqual(await translate(project, { format: false, cache }), fresh, name);
    t.true(fresh.diagnostics.some(({ code }) => code === "syntax-error"));
    const written = cache.written.splice(0);
    t.is(written.filter((each) => each === "tree").length, parsed, name);
    t.is(written.includes("text"), name !== "no change", name);
  }
});

test("a source that shows the time of its translation is not cached", async (t) => {
  const cache = countingCache();
  const { project } = resolveProject([`${folderWith({ "a.prg": "? __TIME__\n" })}/a.prg`], {});
  await translate(project, { format: false, cache });
  t.false(cache.written.includes("tree"));
});
