// JavaScript counts no references, so the only moment at which an object is surely done with is the program's end.
import type { XObject } from "../core/object.js";

/** The objects whose destructors have yet to run, the oldest first. */
export const undestroyed = new Set<XObject>();

/** In the constructor of a class with a DESTRUCTOR: keeps the object, to run that when the program ends. */
export function destroyAtExit(object: XObject): void {
  undestroyed.add(object);
}

/** An object that the runtime makes only to look at, and that so has nothing to destroy. */
export function sampleOf<T extends XObject>(type: new () => T): T {
  const sample = new type();
  undestroyed.delete(sample);
  return sample;
}
