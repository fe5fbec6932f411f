// Joins the compiled runtime into a few files under dist/bundle, which the package's exports name.
// Node takes longer to find, parse and link some hundred modules than a small program takes to run.
import assert from "node:assert";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { BUNDLE, entryPoints, flatName, RUNTIME } from "./entry-points.js";
import { builtIns, PART_CALL, parts } from "./plugins.js";
import { facadeOf, scriptOf, startCacheOf, wholeCacheOf } from "./scripts.js";

/** Whatever `loadPart` names. */
function lazyParts() {
  const sources = fs.readdirSync("src/rt", { recursive: true }).filter((name) => /(?<!\.d)\.ts$/.test(name));
  return sources.flatMap((source) => {
    const text = fs.readFileSync(path.join(RUNTIME, source.replace(/ts$/, "js")), "utf8");
    // A computed name would load a second copy of the runtime, with state of its own.
    assert.doesNotMatch(
      text,
      /(?<!function )\bloadPart\(\s*[^"\s]/,
      `${source}: loadPart needs a literal path`,
    );
    return Array.from(text.matchAll(PART_CALL), ([, part]) => part);
  });
}

const names = [...new Set([...entryPoints(), ...lazyParts()])].sort();
const { outputFiles, metafile } = await build({
  entryPoints: names.map((part) => ({ in: `part:${part}`, out: flatName(part) })),
  outdir: BUNDLE,
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  minifyWhitespace: true,
  plugins: [parts, builtIns],
  write: false,
  metafile: true,
  logLevel: "error",
});

for (const { imports, inputs } of Object.values(metafile.outputs)) {
  assert(!imports.some(({ external }) => external), "The runtime must load packages with loadPackage");
  for (const input of Object.keys(inputs).filter((name) => name.startsWith("dist/"))) {
    // Other chunks would get a copy of such a variable.
    assert.doesNotMatch(fs.readFileSync(input, "utf8"), /^export (let|var) /m, `${input} exports a variable`);
  }
}

const chunks = new Map(outputFiles.map((file) => [path.basename(file.path, ".js"), file.text]));
const [corePath] = Object.entries(metafile.outputs).find(
  ([, { inputs }]) => "dist/rt/core/parts.js" in inputs,
);
const entries = entryPoints().map(flatName);

fs.rmSync(BUNDLE, { recursive: true, force: true });
fs.mkdirSync(BUNDLE);
const write = (name, content) => fs.writeFileSync(path.join(BUNDLE, name), content);
write("load.js", fs.readFileSync(new URL("loader.js", import.meta.url)));
for (const [name, text] of chunks) {
  const isEntry = entries.includes(name);
  const script = scriptOf(text, chunks, !isEntry && !name.startsWith("chunk-"));
  const filename = `${name}.script.js`;
  if (isEntry) write(`${name}.js`, facadeOf(name, text));
  write(filename, script);
  // Every program loads the core and uses little of it; a part is loaded because it is needed.
  const isCore = name === path.basename(corePath, ".js");
  const bundleUrl = pathToFileURL(path.join(BUNDLE, "load.js")).href;
  write(`${name}.cache`, isCore ? startCacheOf(script, filename, bundleUrl) : wholeCacheOf(script, filename));
}
