import { hbAlert } from "../../ui/dialogs/alert.js";
import { keyboard } from "../../ui/keyboard/queue.js";
import { screen } from "../../ui/screen/screen.js";
import { faultOf } from "../errors.js";
import { textOf } from "../language/text.js";
import { showLine } from "../library/values.js";
import { onTop } from "./windows.js";

/** A button's code is its place here. */
const BUTTONS = ["", "OK", "Cancel", "Abort", "Retry", "Ignore", "Yes", "No"];
const STYLES = ["OK", "OK Cancel", "Abort Retry Ignore", "Yes No Cancel", "Yes No", "Retry Cancel"];
/** The higher bits of a style choose an icon. */
const STYLE_BITS = 15;

/** Esc stands for the last button. */
export function ask(message: string, style = 0, title = ""): number {
  const buttons = (STYLES[style & STYLE_BITS] ?? STYLES[0]).split(" ");
  const lines = [...(title ? [title, ""] : []), ...message.split(/\r\n?|\n/)];
  // A script without a terminal has nobody to wait for.
  if (buttons.length === 1 && !screen().terminal.show && keyboard.queue.length === 0) {
    showLine(message);
    return BUTTONS.indexOf(buttons[0]);
  }
  return BUTTONS.indexOf(buttons.at(onTop(() => hbAlert(lines, buttons)) - 1)!);
}

/** Makes a change for the user, and returns whether it could. If not, the user is shown why. */
export function isAccepted(change: () => void): boolean {
  const error = faultOf(change, "refused", "thrown", "locked", "readOnly");
  if (error) ask(textOf(error.description));
  return !error;
}
