import { dialect } from "../core/dialect.js";
import type { XObject } from "../core/object.js";
import { XError } from "../errors/error.js";
import { UnhandledError } from "../errors/handler.js";
import { recover, trapErrors } from "../errors/sequence.js";
import { nameOfClass, type ObjectClass, traitsOf } from "../objects/describe.js";
import { undestroyed } from "../objects/destructors.js";
import { lineageOf } from "../objects/lineage.js";
import { tableOf } from "../objects/table.js";

function destroy(object: XObject, warnings: string[]): void {
  const owners = lineageOf(object.constructor as ObjectClass).filter((type) => traitsOf(type).destructor);
  // Harbour runs the parents' destructors after the child's, and xHarbour only if the child has none.
  for (const type of dialect.xharbour ? owners.slice(-1) : owners.reverse()) {
    try {
      using _ = trapErrors();
      tableOf(object, type).find(traitsOf(type).destructor!)!.answer(object, []);
    } catch (thrown) {
      const error = recover(thrown);
      if (error instanceof XError)
        warnings.push(
          `Warning: the destructor of ${nameOfClass(type)} failed as the program ended: ${new UnhandledError(error).message}`,
        );
    }
  }
}

/**
 * Runs the outstanding destructors, the newest object's first. They run late, when what they would tidy may
 * be gone, so an error in one is only added to `warnings`.
 */
export function runDestructors(warnings: string[]): void {
  for (const object of [...undestroyed].reverse()) destroy(object, warnings);
  undestroyed.clear();
}
