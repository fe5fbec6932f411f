import { byBytes, type Comparison } from "./comparison.js";
import type { Node } from "./node.js";

/** The key that a search is after. In plain byte order it is compared four bytes at a time. */
export class Target {
  #key: Uint8Array = new Uint8Array(0);
  #length = 0;
  readonly #words: Uint32Array;
  /** The whole words, and the bits of one more that count. */
  #whole = 0;
  #mask = 0;

  constructor(
    keyLength: number,
    private readonly order: Comparison,
  ) {
    this.#words = new Uint32Array((keyLength >> 2) + 1);
  }

  aim(key: Uint8Array, length: number): void {
    const words = this.#words;
    this.#key = key;
    this.#length = length;
    this.#whole = length >> 2;
    this.#mask = ~(-1 >>> ((length & 3) * 8));
    for (let at = 0, word = 0; at <= (length | 3); at++) {
      word = (word << 8) | (at < length ? key[at] : 0);
      words[at >> 2] = word;
    }
  }

  /** The sign of a node's key against this one. A read past the key's end stays within its entry. */
  compare(node: Node, index: number): number {
    const at = node.keyAt(index);
    if (this.order !== byBytes) return this.order(node.bytes, at, this.#key, 0, this.#length);
    const { view } = node;
    const words = this.#words;
    const whole = this.#whole;
    let word = 0;
    while (word < whole && view.getUint32(at + word * 4) === words[word]) word++;
    const own = (view.getUint32(at + word * 4) & (word < whole ? -1 : this.#mask)) >>> 0;
    return own === words[word] ? 0 : own > words[word] ? 1 : -1;
  }

  /** The first place in a page whose key is at or, with `after`, past this one. */
  placeIn(node: Node, after: boolean): number {
    const least = after ? 1 : 0;
    let low = 0;
    for (let high = node.count; low < high;) {
      const middle = (low + high) >> 1;
      if (this.compare(node, middle) >= least) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** The same for the key of one record, where equal keys are in record order. */
  placeOfRecordIn(node: Node, recNo: number): number {
    let low = 0;
    for (let high = node.count; low < high;) {
      const middle = (low + high) >> 1;
      if ((this.compare(node, middle) || node.recordAt(middle) - recNo) >= 0) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
