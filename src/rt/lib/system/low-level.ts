import fs from "node:fs";
import { fromUnicode } from "../../core/codepage.js";
import { textOr, wholeOr } from "../../core/coerce.js";
import { dialect } from "../../core/dialect.js";
import { isNumeric } from "../../core/numeric.js";
import { deref, giveBack, type Out, Ref } from "../../core/ref.js";
import type { Arg, Value } from "../../core/value.js";
import { GenCode } from "../../errors/codes.js";
import { fail } from "../../errors/raise.js";
import { lastRaised } from "../../io/attempt.js";
import { Attribute } from "../../io/listing.js";
import { fileOf, lastError, openFile, OpenMode, recorded, succeeds } from "./open-files.js";
import { createTemporary } from "./temporary.js";

const NO_HANDLE = -1;

/** Bad arguments are no error in these functions: they clear FError() and give this result. */
function ignored<T>(result: T): T {
  lastError.file = 0;
  return result;
}

/** Opens a file in one of fileio.ch's modes, by default for reading; -1 on failure. @xbase FOpen */
export function fOpen(name?: Arg<string>, mode?: Arg<number>): number {
  if (typeof name !== "string") {
    return fail({ genCode: GenCode.ARG, subCode: 2021, operation: "FOPEN", args: arguments });
  }
  return recorded(() => openFile(name, wholeOr(mode, 0)).handle, NO_HANDLE);
}

/** Creates a file, or empties it, and opens it; -1 on failure. @xbase FCreate hb_FCreate */
export function fCreate(name?: Arg<string>, attributes?: Arg<number>, mode?: Arg<number>): number {
  if (typeof name !== "string") return ignored(NO_HANDLE);
  const flags =
    (wholeOr(mode, 0) & ~OpenMode.ACCESS) | OpenMode.READ_WRITE | OpenMode.CREATE | OpenMode.TRUNCATE;
  const permissions = wholeOr(attributes, 0) & Attribute.READ_ONLY ? 0o444 : 0o666;
  return recorded(() => openFile(name, flags, permissions).handle, NO_HANDLE);
}

/** Creates and opens a file with a fresh name, which `name` receives. @xbase hb_FTempCreate */
export function hbFTempCreate(
  folder?: Arg<string>,
  prefix?: Arg<string>,
  _attributes?: Arg<number>,
  name?: Out<string>,
): number {
  return hbFTempCreateEx(name, folder, prefix);
}

/** hb_FTempCreate, with an extension. @xbase hb_FTempCreateEx */
export function hbFTempCreateEx(
  name?: Out<string>,
  folder?: Arg<string>,
  prefix?: Arg<string>,
  extension?: Arg<string>,
  _attributes?: Arg<number>,
): number {
  const made = recorded(
    () => createTemporary(textOr(folder, ""), textOr(prefix, ""), textOr(extension, "")),
    undefined,
  );
  giveBack(name, fromUnicode(made?.hostPath ?? ""));
  return made?.file.handle ?? NO_HANDLE;
}

/** Closes a file. @xbase FClose */
export function fClose(handle?: Arg<number>): boolean {
  return isNumeric(handle) ? succeeds(() => fileOf(handle).close()) : ignored(false);
}

/** Reads over the start of a string passed by reference, and returns how many bytes came. @xbase FRead hb_PRead */
export function fRead(handle?: Arg<number>, buffer?: Out<string>, count?: Arg<number>): number {
  const old = deref(buffer);
  const wanted = wholeOr(count, -1);
  if (!isNumeric(handle) || !(buffer instanceof Ref) || typeof old !== "string") return ignored(0);
  // Clipper lets a read run over the string's closing zero.
  if (wanted < 0 || wanted > old.length + 1) return ignored(0);
  const text = recorded(() => fileOf(handle).read(wanted), "");
  buffer.value = text.length === old.length ? text : (text + old.slice(text.length)).slice(0, old.length);
  return text.length;
}

/** Reads up to `count` bytes. @xbase hb_FReadLen */
export function hbFReadLen(handle?: Arg<number>, count?: Arg<number>): string {
  return isNumeric(handle) ? recorded(() => fileOf(handle).read(wholeOr(count, 0)), "") : ignored("");
}

/** Reads up to `count` bytes, and returns those before the first zero. @xbase FReadStr */
export function fReadStr(handle?: Arg<number>, count?: Arg<number>): string {
  return hbFReadLen(handle, count).split("\0", 1)[0];
}

/** Writes a string, or its first `count` bytes. Writing nothing cuts the file off there. @xbase FWrite hb_PWrite */
export function fWrite(handle?: Arg<number>, text?: Arg<string>, count?: Arg<number>): number {
  if (!isNumeric(handle) || typeof text !== "string") return ignored(0);
  const length = wholeOr(count, -1);
  return recorded(() => {
    const file = fileOf(handle);
    if ((text === "" || length === 0) && file.position !== null) fs.ftruncateSync(file.fd, file.position);
    return file.write(length < 0 ? text : text.slice(0, length));
  }, 0);
}

/** Moves from the start (0), the position (1) or the end (2), and returns the new position. @xbase FSeek */
export function fSeek(handle?: Arg<number>, offset?: Arg<number>, origin?: Arg<number>): number {
  if (!isNumeric(handle) || !isNumeric(offset)) return ignored(0);
  const file = recorded(() => fileOf(handle), undefined);
  if (!file) return dialect.xharbour ? NO_HANDLE : 0;
  return recorded(() => file.seek(wholeOr(offset, 0), wholeOr(origin, 0)), file.position ?? 0);
}

/** Whether a file's position is at its end. @xbase hb_FEof hb_F_Eof */
export function hbFEof(handle?: Arg<number>): boolean {
  return recorded(() => fileOf(handle).atEnd, true);
}

/** Has the system write a file to the disk. @xbase hb_FCommit */
export function hbFCommit(handle?: Arg<number>): void {
  succeeds(() => {
    const { spool, fd } = fileOf(handle);
    if (spool) spool.flush();
    else fs.fsyncSync(fd);
  });
}

/** Whether a handle is a terminal or another device. @xbase hb_FIsDevice */
export function hbFIsDevice(handle?: Arg<number>): boolean {
  return recorded(() => fs.fstatSync(fileOf(handle).fd).isCharacterDevice(), false);
}

const LINE_CHUNK = 512;

/** Reads a line, which by default only CR LF ends, into `line`; returns 0, or -1 at the end of the file. @xbase hb_FReadLine */
export function hbFReadLine(handle?: Arg<number>, line?: Out<string>, ends?: Arg<string | string[]>): number {
  const marks = [ends].flat().filter((mark) => typeof mark === "string" && mark !== "") as string[];
  if (marks.length === 0) marks.push("\r\n");
  return recorded(() => {
    const file = fileOf(handle);
    for (let text = ""; ;) {
      // What is read from a pipe cannot be put back.
      const chunk = file.read(file.position === null ? 1 : Math.max(LINE_CHUNK, text.length));
      text += chunk;
      const found = marks.map((mark) => ({ mark, at: text.indexOf(mark) })).filter(({ at }) => at >= 0);
      const [first] = found.sort((a, b) => a.at - b.at);
      if (!first && chunk !== "") continue;
      giveBack(line, text.slice(0, first?.at));
      if (first && file.position !== null) file.position -= text.length - first.at - first.mark.length;
      return first ? 0 : -1;
    }
  }, -1);
}

/** The DOS error code of the last file operation; 0 if it worked. @xbase FError hb_osError */
export function fError(): number {
  return lastError.file;
}

/** The DOS code of the last file error that was raised; sets it if given. @xbase DosError */
export function dosError(code?: Arg<number>): number {
  const old = lastRaised.osCode;
  lastRaised.osCode = wholeOr(code, old);
  return old;
}

/** The handle of standard input. @xbase hb_GetStdIn */
export function hbGetStdIn(): number {
  return 0;
}

/** The handle of standard output. @xbase hb_GetStdOut */
export function hbGetStdOut(): number {
  return 1;
}

/** The handle of standard error. @xbase hb_GetStdErr */
export function hbGetStdErr(): number {
  return 2;
}

const BINARY_MODE = 1;

/** The text or binary mode of a handle: always binary, as on Unix. @xbase FSetDevMod hb_FSetDevMode */
export function fSetDevMod(_handle?: Value, _mode?: Value): number | undefined {
  return dialect.xharbour ? undefined : BINARY_MODE;
}
