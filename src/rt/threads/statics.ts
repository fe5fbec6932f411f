import { type Ref, ref, refTo } from "../core/ref.js";
import type { Value } from "../core/value.js";
import { scheduler, type Thread } from "./scheduler.js";

/** THREAD STATIC: a variable of which each thread has its own, made when the thread first uses it. */
export function threadStatic<T extends Value>(initial: () => T): Ref<T> {
  const copies = new WeakMap<Thread, Ref<T>>();
  const own = (): Ref<T> => {
    const { current } = scheduler();
    if (!copies.has(current)) copies.set(current, ref(initial()));
    return copies.get(current)!;
  };
  return refTo(
    () => own().value,
    (value) => (own().value = value),
  );
}
