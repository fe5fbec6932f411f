import { extension } from "../core/extension.js";
import { loadPart } from "../core/parts.js";
import { settings } from "../core/settings.js";
import { defaultDriver, registerDriver } from "../db/drivers.js";
import { declarePublic } from "../memvars/declare.js";
import { inDatabase, session } from "./data/session.js";
import { element, sendToValue, setElement } from "./language/members.js";

/** Makes the runtime behave as LianjaScript expects. */
export function start(): void {
  if (extension.current) return;
  extension.current = {
    send: sendToValue,
    element,
    setElement,
    inDatabase,
    storedFunction: (name) =>
      loadPart<typeof import("./data/programs.js")>("lianja/data/programs").findProgram(
        session.database?.folder,
        name,
      ),
  };
  registerDriver(
    "LIANJA",
    () => new (loadPart<typeof import("./data/driver.js")>("lianja/data/driver").LianjaDriver)(),
  );
  defaultDriver.name = "LIANJA";
  Object.assign(settings, { century: true, dateFormat: "mm/dd/yyyy", timeFormat: "hh:mm:ss" });
  declarePublic("_TALLY", 0);
  declarePublic("_RESULT", 0);
}
