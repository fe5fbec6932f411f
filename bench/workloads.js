// npm run bench -- [--runs n] [--json file] [workload…]
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import {
  built,
  figure,
  measure,
  newFolder,
  printMachine,
  printTable,
  run,
  sideBySide,
  TSC,
} from "./measure.js";
import { chosenWorkloads, native, PEERS, sourceOf } from "./peers.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "3" }, json: { type: "string" } },
});
const names = chosenWorkloads(positionals);

const plainFolder = newFolder();
fs.writeFileSync(path.join(plainFolder, "package.json"), '{ "type": "module" }');
run([process.execPath, TSC, "-p", fileURLToPath(new URL("plain", import.meta.url)), "--outDir", plainFolder]);

const OURS = ["prg2ts", "--no-infer", "plain TS"];
const columns = [...PEERS.map(([peer]) => peer), ...OURS];

function benchmark(name) {
  console.error(`${name}…`);
  const source = sourceOf(name);
  const expected = fs.readFileSync(source.replace(/prg$/, "out"), "latin1");
  const commands = [
    ...PEERS.map(([, template]) => native(template, source)),
    built(source),
    built(source, ["--no-infer"]),
    [process.execPath, path.join(plainFolder, `${name.split("-")[0]}.js`)],
  ];
  const once = (command, index) => () => {
    if (!command) return {};
    const cwd = newFolder();
    const result = measure(command, { cwd });
    fs.rmSync(cwd, { recursive: true });
    if (result.stdout === expected) return result;
    throw new Error(`${name} under ${columns[index]} printed ${JSON.stringify(result.stdout)}`);
  };
  const results = sideBySide(commands.map(once), Number(values.runs));
  return Object.fromEntries(columns.map((column, index) => [column, results[index]]));
}

printMachine(values.runs);
const results = names.map((name) => [name, benchmark(name)]);

for (const [title, key, decimals] of [
  ["Seconds", "seconds", 2],
  ["Processor seconds", "cpu", 2],
  ["Peak megabytes", "megabytes", 0],
]) {
  const rows = results.map(([name, row]) => [
    name,
    ...columns.map((column) => figure(row[column][key], decimals)),
  ]);
  printTable(title, [["Workload", ...columns], ...rows]);
}

function printRatios(title, key) {
  const ratios = results.map(([, row]) => {
    const fastest = Math.min(...PEERS.map(([peer]) => row[peer][key]).filter(Number.isFinite));
    return OURS.map((column) => fastest / row[column][key]);
  });
  const compared = ratios.filter((row) => row.every(Number.isFinite));
  const means = OURS.map((_, i) =>
    Math.exp(compared.reduce((sum, row) => sum + Math.log(row[i]), 0) / compared.length),
  );
  const row = (name, figures) => [name, ...figures.map((each) => figure(each))];
  printTable(title, [
    ["Workload", ...OURS],
    ...results.map(([name], index) => row(name, ratios[index])),
    row(`geometric mean of ${compared.length}`, means),
  ]);
}

if (PEERS.length > 0) {
  printRatios("Times as fast as the faster peer", "seconds");
  printRatios("The same, by processor time", "cpu");
} else console.log("\nSet BENCH_XHARBOUR or BENCH_HARBOUR to compare with a native compiler.");

if (values.json)
  fs.writeFileSync(values.json, JSON.stringify({ version: 1, workloads: Object.fromEntries(results) }));
