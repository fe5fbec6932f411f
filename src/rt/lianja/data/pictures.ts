// What a column's PICTURE does to text that is stored in it.
import { upperCase } from "../../core/codepage.js";

const ALLOWED: Readonly<Record<string, RegExp | undefined>> = {
  "9": /[\d ]/,
  "#": /[\d +.-]/,
  A: /[\p{L}\P{ASCII} ]/u,
  N: /[\p{L}\P{ASCII}\d ]/u,
  L: /[TFYN ]/i,
  Y: /[YN ]/i,
  X: /./s,
  "!": /./s,
};

/** The template's character for each one that is stored. Under `@R` its literals are only shown. */
function partsOf(picture: string): { functions: string; template: string[] } {
  const [, functions = "", template] = /^(?:@(\S*) ?)?(.*)$/s.exec(picture.toUpperCase())!;
  return { functions, template: [...template].filter((mark) => ALLOWED[mark] || !functions.includes("R")) };
}

/** The text with the capitals that a picture asks for. */
export function capitalised(text: string, picture: string): string {
  const { functions, template } = partsOf(picture);
  if (functions.includes("!")) return upperCase(text);
  return text.replace(/[^]/g, (char, i: number) => (template[i] === "!" ? upperCase(char) : char));
}

/** Whether a GET under the picture would have let the text be typed. */
export function fitsPicture(text: string, picture: string): boolean {
  return partsOf(picture).template.every(
    (mark, i) => i >= text.length || (ALLOWED[mark]?.test(text[i]) ?? text[i].toUpperCase() === mark),
  );
}
