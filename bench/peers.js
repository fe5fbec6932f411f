// The workloads, and the native compilers that they are compared with.
// BENCH_XHARBOUR and BENCH_HARBOUR hold the compile commands, such as "hbmk2 -o{out} {source}".
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { newFolder, run } from "./measure.js";

const WORKLOADS = fileURLToPath(new URL("workloads", import.meta.url));

export const sourceOf = (name) => path.join(WORKLOADS, `${name}.prg`);

/** The workloads that were named, or else all. */
export function chosenWorkloads(named) {
  const names = fs
    .readdirSync(WORKLOADS)
    .filter((file) => file.endsWith(".prg"))
    .map((file) => path.basename(file, ".prg"));
  const unknown = named.find((name) => !names.includes(name));
  if (unknown) throw new Error(`There is no workload ${unknown}; there are ${names.join(", ")}.`);
  return named.length > 0 ? named : names;
}

export const PEERS = Object.entries({
  xHarbour: process.env.BENCH_XHARBOUR,
  Harbour: process.env.BENCH_HARBOUR,
}).filter(([, template]) => template);

/** A peer may lack a library, as Harbour's core lacks XML; it then sits that workload out. */
export function native(template, source) {
  const cwd = newFolder();
  const out = path.join(cwd, "program");
  const words = template.trim().split(/\s+/);
  try {
    run(
      words.map((word) => word.replace("{out}", () => out).replace("{source}", () => source)),
      { cwd },
    );
    // The terminal driver that prints a plain stream.
    return [out, "//GT:CGI"];
  } catch (error) {
    console.error(`Left out: ${error.message.split("\n")[0]}`);
    return undefined;
  }
}
