import { dialect } from "../core/dialect.js";
import { XObject } from "../core/object.js";
import { type Argument, deref } from "../core/ref.js";
import type { Value } from "../core/value.js";
import type { Check } from "../symbols/checks.js";
import { drive, type Steps } from "../threads/scheduler.js";
import { amendments } from "./amendments.js";
import { classChanges, type ObjectClass, traitsOf } from "./describe.js";
import { sampleOf } from "./destructors.js";
import { lineageOf } from "./lineage.js";
import { cloneValue, type Members, slotsOf } from "./slots.js";

type Method = (this: XObject, ...args: Argument[]) => Value;

/** How a class answers one message. A variable answers two: `NAME`, and `_NAME` to assign. */
export interface Message {
  readonly kind: "variable" | "classVariable" | "method";
  readonly owner: ObjectClass;
  readonly answer: (self: XObject, args: Argument[]) => Value;
  /** For a method that may wait: starts it, where `answer` runs it to its end. */
  readonly steps?: (self: XObject, args: Argument[]) => Steps<Value>;
  restriction?: "hidden" | "protected" | "readonly";
  /** The ValType letter that an assigned value must have. */
  type?: string;
}

function methodMessage(owner: ObjectClass, method: Method, key: string): Message {
  const checks: readonly Check<Argument>[] = traitsOf(owner).parameters?.[key] ?? [];
  const answer = (self: XObject, args: Argument[]): Value => {
    for (let i = 0; i < args.length || i < checks.length; i++) {
      const argument = i < checks.length ? checks[i](args[i], key) : deref(args[i]);
      if (argument !== undefined || i < args.length) args[i] = argument;
    }
    return method.apply(self, args);
  };
  if (!traitsOf(owner).waiting?.includes(key)) return { kind: "method", owner, answer };
  const steps = answer as unknown as NonNullable<Message["steps"]>;
  return { kind: "method", owner, steps, answer: (self, args) => drive(steps(self, args)) };
}

/** Where a class keeps a class variable that it does not share with its parent. */
function ownCopy(type: ObjectClass, owner: ObjectClass, key: string, initial: Value): Members {
  if (type !== owner && !Object.hasOwn(type, key)) {
    Object.defineProperty(type, key, { value: cloneValue(initial), writable: true, configurable: true });
  }
  return type as unknown as Members;
}

/** The messages of one class, found by reflection on it and on one of its objects. */
export class MessageTable {
  readonly messages = new Map<string, Message>();
  readonly operators = new Map<string, Message>();
  readonly lineage: readonly ObjectClass[];
  readonly version = classChanges.count;
  errorHandler: Message | undefined;
  /** Messages by every spelling sent, and the assigning ones by the member's name. */
  readonly #bySpelling = new Map<string, Message>();
  readonly #assigners = new Map<string, Message>();

  constructor(
    readonly type: ObjectClass,
    sample: XObject,
  ) {
    this.lineage = lineageOf(type);
    for (const key of slotsOf(sample))
      this.#addVariable(type, key, "variable", (self) => self as unknown as Members);
    for (const owner of new Set([XObject, ...this.lineage])) this.#addClass(owner);
  }

  find(name: string): Message | undefined {
    return this.#bySpelling.get(name) ?? this.#remember(this.#bySpelling, name, name);
  }

  /** The messages that a program can send; the runtime's own keys have a `$`. */
  names(): string[] {
    const names = [...this.messages.keys()].filter((name) => !name.includes("$"));
    return dialect.xharbour ? names.sort() : names;
  }

  findAssigner(name: string): Message | undefined {
    return this.#assigners.get(name) ?? this.#remember(this.#assigners, name, `_${name}`);
  }

  #remember(cache: Map<string, Message>, spelling: string, name: string): Message | undefined {
    const message = this.messages.get(name.toUpperCase());
    if (message) cache.set(spelling, message);
    return message;
  }

  #addVariable(
    owner: ObjectClass,
    key: string,
    kind: Message["kind"],
    holder: (self: XObject) => Members,
  ): void {
    const name = key.toUpperCase();
    this.messages.set(name, { kind, owner, answer: (self) => holder(self)[key] });
    this.messages.set(`_${name}`, {
      kind,
      owner,
      answer: (self, args) => (holder(self)[key] = deref(args[0])),
    });
  }

  #addAccessor(owner: ObjectClass, key: string, { get, set }: PropertyDescriptor): void {
    const assign = (self: XObject, args: Argument[]): Value => {
      set!.call(self, deref(args[0]));
      return deref(args[0]);
    };
    const read = (self: XObject, args: Argument[]): Value => {
      if (set && args.length > 0 && args[0] !== undefined) assign(self, args);
      return get!.call(self) as Value;
    };
    if (get) this.messages.set(key.toUpperCase(), { kind: "method", owner, answer: read });
    if (set) this.messages.set(`_${key.toUpperCase()}`, { kind: "method", owner, answer: assign });
  }

  #addClass(owner: ObjectClass): void {
    const traits = traitsOf(owner);
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(owner.prototype))) {
      if (key === "constructor") continue;
      if (typeof property.value !== "function") this.#addAccessor(owner, key, property);
      else this.messages.set(key.toUpperCase(), methodMessage(owner, property.value as Method, key));
    }
    for (const key of traits.sharedVariables ?? [])
      this.#addVariable(owner, key, "classVariable", () => owner as unknown as Members);
    for (const key of traits.classVariables ?? []) {
      // Of several ancestors that declare it, the one whose messages win gives the first value.
      const source = this.lineage.findLast((each) => traitsOf(each).classVariables?.includes(key)) ?? owner;
      const holder = ownCopy(this.type, source, key, (source as unknown as Members)[key]);
      this.#addVariable(owner, key, "classVariable", () => holder);
    }
    this.#restrict(owner);
    const byKey = (key: string): Message => this.messages.get(key.toUpperCase())!;
    for (const [name, key] of Object.entries(traits.messages ?? {})) {
      const assigner = this.messages.get(`_${key.toUpperCase()}`);
      this.messages.set(name.toUpperCase(), byKey(key));
      if (assigner) this.messages.set(`_${name.toUpperCase()}`, assigner);
    }
    for (const [operator, key] of Object.entries(traits.operators ?? {}))
      this.operators.set(operator, byKey(key));
    for (const [name, message] of amendments.get(owner) ?? []) {
      const table = /^\w/.test(name) ? this.messages : this.operators;
      if (message) table.set(name, message);
      else table.delete(name);
    }
    if (traits.errorHandler) this.errorHandler = byKey(traits.errorHandler);
  }

  #restrict(owner: ObjectClass): void {
    const traits = traitsOf(owner);
    const change = (name: string, changes: Partial<Message>): void => {
      const message = this.messages.get(name.toUpperCase());
      if (message) this.messages.set(name.toUpperCase(), { ...message, ...changes });
    };
    for (const key of traits.readonly ?? []) change(`_${key}`, { owner, restriction: "readonly" });
    for (const restriction of ["protected", "hidden"] as const) {
      for (const key of traits[restriction] ?? [])
        for (const name of [key, `_${key}`]) change(name, { owner, restriction });
    }
    for (const [key, type] of Object.entries(traits.types ?? {})) change(`_${key}`, { type });
  }
}

const tables = new Map<ObjectClass, MessageTable>();
let latest: MessageTable | undefined;

/** The table of an object's class, or of one of its ancestors. */
export function tableOf(object: XObject, type = object.constructor as ObjectClass): MessageTable {
  let table = latest?.type === type ? latest : tables.get(type);
  if (!table || table.version !== classChanges.count) {
    table = new MessageTable(type, type === object.constructor ? object : sampleOf(type));
    tables.set(type, table);
  }
  return (latest = table);
}
