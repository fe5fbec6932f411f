// npm run bench:build -- <folder> [options of prg2ts build]
// Builds a copy of an application: with and without inference, beside Prettier alone, and after one edit.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { CLI, emptyCache, figure, measure, newFolder, printMachine, printTable } from "./measure.js";

const [folder, ...flags] = process.argv.slice(2);
if (!folder) throw new Error("Name the folder of an application.");

const cwd = newFolder();
fs.cpSync(folder, cwd, { recursive: true, filter: (file) => path.basename(file) !== ".git" });

// A real application may hold a file with errors, which is exit status 1.
const build = (out, ...more) =>
  measure([process.execPath, CLI, "build", ".", "-o", out, ...flags, ...more], { cwd, allowed: [0, 1] });

printMachine(1);
const general = build(newFolder(), "--no-infer");
emptyCache();
const out = newFolder();
const full = build(out);

const { files } = JSON.parse(fs.readFileSync(path.join(out, "prg2ts.manifest.json"), "utf8"));
const sources = Object.values(files).flatMap(({ source }) => (source ? path.resolve(out, source) : []));
const edited = sources.sort((a, b) => fs.statSync(a).size - fs.statSync(b).size)[sources.length >> 1];
const text = fs.readFileSync(edited, "latin1").split("\x1a")[0];
fs.writeFileSync(edited, `${text}\nFUNCTION AddedByTheEdit( cText )\nRETURN Upper( cText )\n`, "latin1");
const again = build(out);

const PRETTIER = fileURLToPath(import.meta.resolve("prettier/bin/prettier.cjs"));
const prettier = measure([process.execPath, PRETTIER, "--check", "src/**/*.ts"], {
  cwd: out,
  allowed: [0, 1],
});

const row = (name, result, base = result, baseName = "") => [
  name,
  ...[result.seconds, result.cpu].map((each) => figure(each)),
  figure(result.megabytes, 0),
  baseName &&
    `${figure(result.seconds / base.seconds)} (processor ${figure(result.cpu / base.cpu)}) × ${baseName}`,
];
printTable(`${sources.length} sources`, [
  ["Step", "Seconds", "Processor seconds", "Peak megabytes", "Ratio"],
  row("build", full, general, "--no-infer"),
  row("build --no-infer", general),
  row("Prettier on the output", prettier, full, "build"),
  row("build after one edit", again, full, "build"),
]);
