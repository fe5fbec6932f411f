// The compilers' ciphers are documented nowhere but in their source, so these undo themselves and no more.
import { decode, encode } from "../../core/codepage.js";
import { loadPackage } from "../../core/parts.js";
import type { Out } from "../../core/ref.js";
import type { Arg } from "../../core/value.js";
import { textOf } from "./arguments.js";
import { charXor } from "./bytes.js";

function scramble(text: Out<string>, password: string): string {
  const { createHash } = loadPackage<typeof import("node:crypto")>("node:crypto");
  const stream = createHash("shake256", { outputLength: textOf(text).length }).update(encode(password));
  return charXor(text, decode(stream.digest()));
}

/** Scrambles a string with a password, or unscrambles it. It cannot read what the original scrambled. @xbase Crypt @trait cipher */
export function crypt(text?: Out<string>, password?: Arg<string>): string {
  return textOf(password).length < 2 ? "" : scramble(text, textOf(password));
}

/** As `crypt`, for a key of any length. It cannot read what the original scrambled. @xbase hb_Crypt hb_Decrypt hb_MD5Encrypt hb_MD5Decrypt @trait cipher */
export function hbCrypt(text?: Arg<string>, key?: Arg<string>): string {
  return scramble(textOf(text), textOf(key));
}
