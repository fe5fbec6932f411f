// npm run bench:growth -- [--runs n] [workload…]
// Each workload at its own size and at ten times that. With BENCH_HARBOUR or BENCH_XHARBOUR set, a native
// compiler runs both too: it shows what the job needs, and its output is the check on ours.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { built, figure, measure, newFolder, printMachine, printTable, sideBySide } from "./measure.js";
import { chosenWorkloads, native, PEERS, sourceOf } from "./peers.js";

/** The texts that set a workload's size, and what they become. Fib( 39 ) takes 11 times the calls of Fib( 34 ). */
const TENFOLD = {
  arithmetic: { "( 1000000 )": "( 10000000 )", "TO 20000": "TO 200000", "Fib( 34 )": "Fib( 39 )" },
  collections: { "TO 300000": "TO 3000000", "* 4999": "* 49999" },
  dynamic: { "TO 900000": "TO 9000000" },
  objects: { "TO 4000": "TO 40000" },
  strings: { "TO 600000": "TO 6000000" },
  "table-cdx": { "RECORDS 300000": "RECORDS 3000000" },
  "table-ntx": { "RECORDS 300000": "RECORDS 3000000" },
  xml: { "TO 39999": "TO 399999" },
};

function enlarged(name) {
  let text = fs.readFileSync(sourceOf(name), "latin1");
  for (const [small, large] of Object.entries(TENFOLD[name])) {
    if (!text.includes(small)) throw new Error(`${name}.prg has no "${small}"`);
    text = text.replace(small, large);
  }
  const file = path.join(newFolder(), `${name}.prg`);
  fs.writeFileSync(file, text, "latin1");
  return file;
}

/** Ours and then, if there is one, the first peer that can build the source. */
function measured(source, runs) {
  const peer = PEERS.toReversed().reduce(
    (found, [, template]) => found ?? native(template, source),
    undefined,
  );
  const outputs = new Set();
  const once = (command) => () => {
    if (!command) return {};
    const cwd = newFolder();
    const result = measure(command, { cwd });
    fs.rmSync(cwd, { recursive: true });
    if (outputs.add(result.stdout).size > 1)
      throw new Error(`${source} printed ${JSON.stringify([...outputs])}`);
    return result;
  };
  return sideBySide([built(source), peer].map(once), runs);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "1" } },
});
printMachine(values.runs);
const rows = chosenWorkloads(positionals).map((name) => {
  console.error(`${name}…`);
  const [small, large] = [sourceOf(name), enlarged(name)].map((source) =>
    measured(source, Number(values.runs)),
  );
  const cells = (index) => [
    figure(large[index].seconds, 1),
    figure(large[index].seconds / small[index].seconds, 1),
    figure(large[index].megabytes, 0),
    figure(large[index].megabytes / small[index].megabytes, 1),
  ];
  return [name, ...cells(0), ...cells(1)];
});
const heads = (who) => [`${who}, s`, "× time", `${who}, MB`, "× memory"];
printTable("At ten times the size", [["Workload", ...heads("prg2ts"), ...heads("Native")], ...rows]);
