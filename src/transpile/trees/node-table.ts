const PAGE_BITS = 10;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

let lastSerial = 0;

/** A number for something that tables are to find quickly. It stays a small integer, and so may come round again. */
export const nextSerial = (): number => (lastSerial = (lastSerial + 1) & 0x3fffffff);

const serialOf = (node: object | string): number | undefined => (node as { serial?: number }).serial;

/**
 * A map from nodes, for the facts that most of them have. Neighbours in a tree are neighbours here, where a
 * Map would scatter a million of them over memory. A node made after parsing has no serial of its own.
 */
export class NodeTable<Node extends object | string, Fact> {
  /** Each node, followed by its fact. */
  readonly #pages: (unknown[] | undefined)[] = [];
  readonly #others = new Map<Node, Fact>();

  get(node: Node): Fact | undefined {
    const serial = serialOf(node);
    const page = serial === undefined ? undefined : this.#pages[serial >> PAGE_BITS];
    const at = (serial! & PAGE_MASK) * 2;
    if (page?.[at] === node) return page[at + 1] as Fact;
    return page && page[at] === undefined ? undefined : this.#others.get(node);
  }

  has(node: Node): boolean {
    return this.get(node) !== undefined;
  }

  set(node: Node, fact: Fact): void {
    const serial = serialOf(node);
    if (serial === undefined) return void this.#others.set(node, fact);
    const page = (this.#pages[serial >> PAGE_BITS] ??= new Array<unknown>(2 << PAGE_BITS).fill(undefined));
    const at = (serial & PAGE_MASK) * 2;
    // A copy of a node has the serial of its original.
    if ((page[at] ??= node) === node) page[at + 1] = fact;
    else this.#others.set(node, fact);
  }

  values(): Fact[] {
    const facts: Fact[] = [];
    this.forEach((fact) => facts.push(fact));
    return facts;
  }

  /** In the order of the sources, and then the nodes that were made later. */
  forEach(visit: (fact: Fact, node: Node) => void): void {
    this.#pages.forEach((page = []) => {
      for (let at = 0; at < page.length; at += 2) if (page[at]) visit(page[at + 1] as Fact, page[at] as Node);
    });
    this.#others.forEach(visit);
  }
}
