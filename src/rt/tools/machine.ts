// Questions about a DOS PC, its network and Windows, with the answers that hold off them.
import type { Value } from "../core/value.js";

/** Returns true: the machine is at least an IBM AT. @xbase IsAt */
export function isAt(): boolean {
  return true;
}

/** Returns false: no drive or port is redirected by a DOS network. @xbase Network NNetwork NetDisk NetPrinter */
export function onDosNetwork(_device?: Value): boolean {
  return false;
}

/** Returns the most that DOS's `FILES=` allowed, as programs refuse to start with too few. @xbase FilesMax */
export function filesMax(): number {
  return 255;
}

/** Whether the system is Windows, all of whose versions that run Node descend from NT. @xbase hb_osIsWinNT hb_osIsWin2K hb_osIsWinVista hb_osIsWin7 os_IsWinNT os_IsWin2000_Or_Later os_IsWinXP_Or_Later os_IsWinVista_Or_Later */
export function isWindows(): boolean {
  return process.platform === "win32";
}

/** Returns false: Node does not run on these versions of Windows. @xbase hb_osIsWin9x hb_osIsWinCE os_IsWin9x os_IsWin95 os_IsWin98 os_IsWinME os_IsWinNT4 os_IsWin2000 os_IsWinXP os_IsWin2003 os_IsWinVista */
export function isOldWindows(): boolean {
  return false;
}
