// Messages to objects of the runtime's own classes, such as TBrowse.
import { type RuntimeExport, runtimeExport, type RuntimeMember } from "../library.js";
import type { Program } from "../resolve/model.js";
import { BOOLEAN, ANY, INTEGER, is, Kind, NIL, runtimeObjectOf, STRING, type Type } from "./types.js";

const PLAIN_RESULTS: Readonly<Record<string, Type>> = {
  boolean: BOOLEAN,
  string: STRING,
  number: INTEGER,
  void: NIL,
};

/** The member that answers a message, unless the program changes classes as it runs. */
export function runtimeMember(receiver: Type, message: unknown, program: Program): RuntimeMember | undefined {
  if (!is(receiver, Kind.OBJECT) || typeof message !== "string" || program.traits.has("amends"))
    return undefined;
  const name = message.toUpperCase();
  return receiver.runtime?.members!.find((member) => member.name.toUpperCase() === name);
}

/** What a member gives. An object that it hands back may be of a class that the program derives. */
export function runtimeResult({ gives }: RuntimeMember, owner: RuntimeExport, program: Program): Type {
  if (gives === "this") return runtimeObjectOf(owner);
  const entry = gives === undefined ? undefined : runtimeExport(gives);
  if (!entry?.members) return PLAIN_RESULTS[gives ?? ""] ?? ANY;
  const derives = program.classes.some(({ parents }) => parents.some(({ kind }) => kind === "foreign"));
  return derives ? ANY : runtimeObjectOf(entry);
}
