// Calls that translate, but may not do here what they did on DOS.
import { DOS_COMMAND_NAMES } from "../../rt/lib/system/dos-command-names.js";
import type { Expression } from "../../syntax/expression.js";
import type { Invocation, Program } from "../resolve/model.js";
import type { Reporter } from "./reporter.js";

const DOS_PROGRAMS =
  /^(.*\.(exe|com|bat|cmd)|arj|attrib|backup|call|chkdsk|cmd|command|deltree|diskcopy|edit|format|keyb|label|lha|mem|mode|net|notepad|pause|pkunzip|pkzip|restore|scandisk|start|subst)$/i;

/** The text that an expression is known to start with. */
function leadingText(node: Expression | undefined): string {
  if (node?.kind === "string") return node.value;
  if (node?.kind === "list") return leadingText(node.items.at(-1));
  return node?.kind === "binary" && node.operator === "+" ? leadingText(node.left) : "";
}

function reportCommand({ node, args }: Invocation, reporter: Reporter): void {
  const program = /^\s*@?([a-z]:\\\S+|[\w.:-]+)(?=[\s/\\>]|$)/i.exec(leadingText(args[0]))?.[1];
  const isBuiltIn = (name: string): boolean =>
    /^[a-z]:$/i.test(name) ||
    DOS_COMMAND_NAMES.some((each) => each === name.replace(/\.+$/, "").toUpperCase());
  if (program === undefined || isBuiltIn(program)) return;
  reporter.report(DOS_PROGRAMS.test(program) ? "dos-program" : "shell-command", node.at, program);
}

export function reportPortability(program: Program, reporter: Reporter): void {
  for (const invocation of program.invocations) {
    const { node, library } = invocation;
    if (library?.traits.includes("shell")) reportCommand(invocation, reporter);
    if (library?.traits.includes("cipher") && node.kind === "call")
      reporter.report("other-cipher", node.at, node.name);
  }
}
