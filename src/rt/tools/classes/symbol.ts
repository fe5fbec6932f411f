import { XObject } from "../../core/object.js";
import type { Value } from "../../core/value.js";
import { describeClass } from "../../objects/describe.js";
import { callFunction } from "../../symbols/functions.js";

/** A function that is known by its name, as in Class(y). @xbase Symbol @trait calls */
export class FunctionSymbol extends XObject {
  static {
    describeClass(this, { name: "SYMBOL" });
  }

  #name = "";

  new(name?: Value): this {
    this.#name = typeof name === "string" ? name.trim().toUpperCase() : "";
    return this;
  }

  get name(): string {
    return this.#name;
  }

  exec(...args: Value[]): Value {
    return callFunction(this.#name, ...args);
  }

  isEqual(other?: Value): boolean {
    return other instanceof FunctionSymbol && other.#name === this.#name;
  }
}
