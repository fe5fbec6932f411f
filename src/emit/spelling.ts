// How xBase names are written in TypeScript.

const RESERVED = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for
  function if implements import in instanceof interface let new null package private protected public return static
  super switch this throw true try typeof var void while with yield arguments eval undefined async of using globalThis
  require exports NaN Infinity Array Boolean Error Function Number Object Promise String Symbol SuppressedError TypeError`.split(
    /\s+/,
  ),
);

/** `TOTAL` gives `total`, `OpenTotal` gives `openTotal`, and `XMLRead` gives `xmlRead`. */
function lowerStart(word: string): string {
  if (!/[a-z]/.test(word)) return word.toLowerCase();
  return word.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]/, (start) => start.toLowerCase());
}

const upperStart = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A program spells the same few thousand names again and again. */
function remembered(spell: (name: string) => string): (name: string) => string {
  const known = new Map<string, string>();
  return (name) => known.get(name) ?? known.set(name, spell(name)).get(name)!;
}

export const camelCase = remembered((name) => {
  const [first = "", ...others] = name
    .split(/[^A-Za-z0-9]+/)
    .filter(Boolean)
    .map(lowerStart);
  const joined = others.reduce(
    (text, word) => text + (/\d$/.test(text) && /^\d/.test(word) ? "_" : "") + upperStart(word),
    first,
  );
  return /^[a-z]/.test(joined) ? joined : `_${joined}`;
});

export function pascalCase(name: string): string {
  return /^[A-Z][A-Za-z0-9]*[a-z][A-Za-z0-9]*$/.test(name) ? name : upperStart(camelCase(name));
}

/** A member, field or PRIVATE is found by its name as the program runs, so only its case may change. */
export const propertyCase = remembered((name) => name.split("_").map(lowerStart).join("_"));

/** Hands out names that differ from one another, from those in `outer`, and from JavaScript's own. */
export class Namespace {
  readonly #taken = new Set<string>();
  readonly #counts = new Map<string, number>();

  constructor(readonly outer: ReadonlySet<string> = new Set()) {}

  reserve(name: string): void {
    this.#taken.add(name);
  }

  claim(wanted: string): string {
    let name = RESERVED.has(wanted) ? `${wanted}_` : wanted;
    while (this.#taken.has(name) || this.outer.has(name)) {
      const count = (this.#counts.get(wanted) ?? 1) + 1;
      this.#counts.set(wanted, count);
      name = `${wanted}${/\d$/.test(wanted) ? "_" : ""}${count}`;
    }
    this.#taken.add(name);
    return name;
  }
}
