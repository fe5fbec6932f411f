// Turns esbuild's chunks, which are ES modules, into scripts that V8 can keep compiled code for.
import assert from "node:assert";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { withConstants } from "./constants.js";

const IMPORT = /import(?:\{([^}]*)\}from)?"\.\/([\w-]+)\.js";/g;
const EXPORT = /export\{([^}]*)\};\s*$/;

/** The pairs of an import or export list, as `a as b, c` gives `[a, b], [c, c]`. */
const pairsOf = (list) =>
  list ? list.split(",").map((item) => [item.split(" as ")[0], item.split(" as ").at(-1)]) : [];

/** For each export of a chunk, its local name and its exported one. */
export const exportsOf = (text) => pairsOf(EXPORT.exec(text)?.[1]);

// Only regular expressions still hold other than ASCII, which is the quickest to read.
const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A function that returns a chunk's exports: by name, or else in an array, which is quicker to fill. */
export function scriptOf(text, chunks, byName) {
  let count = 0;
  const take = (_, list, from) => {
    const source = `$chunk${count++}`;
    const names = exportsOf(chunks.get(from)).map(([, name]) => name);
    const members = pairsOf(list).map(([name, local]) => `${local}=${source}[${names.indexOf(name)}]`);
    return `const ${[`${source}=$load("${from}")`, ...members]};`;
  };
  const body = withConstants(text.replace(EXPORT, "").replace(IMPORT, take))
    .replaceAll("import.meta.url", "bundleUrl")
    .replace(/[\u0080-\uffff]/g, escape);
  assert.doesNotMatch(body, /\bimport\(/, "The runtime must load packages with loadPackage");
  const members = exportsOf(text).map(([local, name]) => (byName ? `${name}:${local}` : local));
  return `(function($load,bundleUrl){"use strict";${body};return${byName ? `{${members}}` : `[${members}]`}})`;
}

/** The ES module through which programs import an entry point. */
export function facadeOf(name, text) {
  const members = exportsOf(text).map(([, exported], index) => `${exported}=$all[${index}]`);
  return `import $load from"./load.js";const $all=$load("${name}");export const ${members};\n`;
}

/** Compiled code for all of a script, and not just for what runs when it is loaded. */
export function wholeCacheOf(script, filename) {
  setFlagsFromString("--no-lazy");
  const compiled = new Script(script, { filename });
  // A cache records the flags in force, and serves only under the same.
  setFlagsFromString("--lazy");
  return compiled.createCachedData();
}

/** Compiled code for what a script runs when it is loaded. */
export function startCacheOf(script, filename, bundleUrl) {
  const compiled = new Script(script, { filename });
  compiled.runInThisContext()(undefined, bundleUrl);
  return compiled.createCachedData();
}
