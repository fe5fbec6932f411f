import fs from "node:fs";

const MOST = 20;
const notices = new Set<string>();

function show(): void {
  // A notice quotes a file's name, whose control bytes must not reach the terminal.
  const lines = [...notices].map((text) => `prg2ts: ${text.replace(/\p{Cc}/gu, "?")}\n`);
  fs.writeSync(2, `\n${lines.join("")}`);
}

/** Points out data that was read as the compilers read it, but looks misread. It waits for the end, so as to spoil no screen. */
export function notice(text: string): void {
  if (process.env.PRG2TS_QUIET) return;
  if (notices.size === 0) process.once("exit", show);
  if (notices.size < MOST) notices.add(text);
}
