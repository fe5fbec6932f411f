import fs from "node:fs";
import test from "ava";
import fc from "fast-check";
import { CASES } from "../conformance/cases.js";
import { fuzzing } from "../support/fuzz.js";
import { translateIn } from "../support/prg.js";
import { folderWith } from "../support/scratch.js";

const TOKEN = /\s*(\w+|"[^"\n]*"|\.\w+\.|:=|->|::|\S)/g;

/** The tokens of each short conformance case, which between them use the whole language. */
const PROGRAMS = CASES.map(({ readFiles, sources, dialect }) => ({
  dialect,
  tokens: readFiles()[sources[0]].toString("latin1").match(TOKEN),
})).filter(({ tokens }) => tokens.length < 700);

const EDITS = {
  drop: (tokens, at) => tokens.splice(at, 1),
  replace: (tokens, at, from) => tokens.splice(at, 1, ` ${tokens[from].trim()}`),
  insert: (tokens, at, from) => tokens.splice(at, 0, ...tokens.slice(from, from + 1 + (from % 6))),
  macro: (tokens, at) => tokens.splice(at, 1, tokens[at].replace(/\S/, "&$&")),
};

test("fuzz PRG: no slip in a working program makes the transpiler throw", async (t) => {
  const dir = folderWith();
  const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(9999), fc.nat(9999));
  const source = fc
    .tuple(fc.constantFrom(...PROGRAMS), fc.array(edit, { minLength: 1, maxLength: 5 }))
    .map(([{ dialect, tokens }, edits]) => {
      const edited = [...tokens];
      for (const [name, ...places] of edits) EDITS[name](edited, ...places.map((at) => at % edited.length));
      return { dialect, text: edited.join("") };
    });
  const property = fc.asyncProperty(source, fc.boolean(), async ({ dialect, text }, infer) => {
    fs.writeFileSync(`${dir}/main.prg`, text, "latin1");
    await translateIn(dir, ["main.prg"], { dialect, infer, format: true });
  });
  await t.notThrowsAsync(fc.assert(property, fuzzing(3, 20)));
});
