// Building a short text from character codes makes one flat string, where joining pieces makes several.

const MAX_KEPT = 64;
const buffers: (number[] | undefined)[] = new Array<undefined>(MAX_KEPT).fill(undefined);

/** An array to write codes into. It is reused by the next caller who asks for the same length. */
export function scratchCodes(length: number): number[] {
  return length < MAX_KEPT
    ? (buffers[length] ??= Array.from({ length }, () => 0))
    : new Array<number>(length).fill(0);
}

/** `apply` costs as much as the rest of formatting a number, so the usual widths are spelled out. */
// prettier-ignore
export function textOfCodes(c: number[]): string {
  switch (c.length) {
    case 1: return String.fromCharCode(c[0]);
    case 2: return String.fromCharCode(c[0], c[1]);
    case 3: return String.fromCharCode(c[0], c[1], c[2]);
    case 4: return String.fromCharCode(c[0], c[1], c[2], c[3]);
    case 5: return String.fromCharCode(c[0], c[1], c[2], c[3], c[4]);
    case 6: return String.fromCharCode(c[0], c[1], c[2], c[3], c[4], c[5]);
    case 7: return String.fromCharCode(c[0], c[1], c[2], c[3], c[4], c[5], c[6]);
    case 8: return String.fromCharCode(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
    case 9: return String.fromCharCode(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8]);
    case 10: return String.fromCharCode(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9]);
    case 11: return String.fromCharCode(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10]);
    case 12: return String.fromCharCode(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11]);
    case 13: return String.fromCharCode(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11], c[12]);
    default: return longText(c);
  }
}

function longText(codes: number[]): string {
  if (codes.length < MAX_KEPT) return String.fromCharCode.apply(null, codes);
  return codes.map((code) => String.fromCharCode(code)).join("");
}
