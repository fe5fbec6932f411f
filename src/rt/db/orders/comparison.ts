import { type Collation, decode } from "../../core/codepage.js";

/** Compares `length` bytes of two keys. */
export type Comparison = (a: Uint8Array, aAt: number, b: Uint8Array, bAt: number, length: number) => number;

export const byBytes: Comparison = (a, aAt, b, bAt, length) => {
  for (let i = 0; i < length; i++) {
    const difference = a[aAt + i] - b[bAt + i];
    if (difference !== 0) return difference;
  }
  return 0;
};

/** The rank of each byte in stored sequence. */
export function ranksOf(collation: Collation | undefined, descending: boolean): Uint8Array {
  const ranks = collation ? Uint8Array.from(collation.weights) : new Uint8Array(256).map((_, byte) => byte);
  return descending ? ranks.map((rank) => 255 - rank) : ranks;
}

export function comparisonOf(collation: Collation | undefined, descending: boolean): Comparison {
  if (!collation && !descending) return byBytes;
  const compare = collation?.compare;
  if (compare)
    return (a, aAt, b, bAt, length) =>
      compare(decode(a, aAt, aAt + length), decode(b, bAt, bAt + length)) * (descending ? -1 : 1);
  const ranks = ranksOf(collation, descending);
  return (a, aAt, b, bAt, length) => {
    for (let i = 0; i < length; i++) {
      const difference = ranks[a[aAt + i]] - ranks[b[bAt + i]];
      if (difference !== 0) return difference;
    }
    return 0;
  };
}
