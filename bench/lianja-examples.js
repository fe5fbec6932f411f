// How many .prg files of a folder transpile under --dialect lianja, each by itself, and what stops the others.
// Usage: node bench/lianja-examples.js <folder>
import fs from "node:fs";
import path from "node:path";
import { isError, translateProject } from "../dist/build/translation.js";
import { resolveProject } from "../dist/project/resolve.js";

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("Name a folder of LianjaScript files.");
  process.exit(2);
}
const names = fs
  .readdirSync(folder, { recursive: true })
  .filter((name) => /\.prg$/i.test(name))
  .sort();
let [passed, incomplete] = [0, 0];
const missingIn = new Map();
for (const name of names) {
  const resolved = resolveProject([path.join(folder, name)], { dialect: "lianja" });
  const { diagnostics, missing } = await translateProject(resolved, { format: false });
  // A command that is ignored is only a hint to the user, but it has not been transpiled.
  const stops = diagnostics.filter((each) => isError(each) || each.code === "stdout-directive");
  if (stops.length > 0) {
    console.log(name);
    for (const { line, message } of stops.slice(0, 5)) console.log(`  ${line}: ${message}`);
    continue;
  }
  passed++;
  if (missing.length > 0) incomplete++;
  for (const each of missing)
    missingIn.set(each.name.toLowerCase(), (missingIn.get(each.name.toLowerCase()) ?? 0) + 1);
}
console.log(`${passed} of ${names.length} transpile (${((100 * passed) / names.length).toFixed(1)}%)`);
console.log(`${incomplete} of those name functions or classes that the file does not define:`);
console.log(
  [...missingIn]
    .map(([name, files]) => `${name} (${files})`)
    .sort()
    .join(", "),
);
