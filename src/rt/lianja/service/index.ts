// What `prg2ts serve` asks of the runtime. It is no entry point of the package.
import { selectCodePage } from "../../core/codepage.js";
import { selectDialect } from "../../core/dialect.js";
import { installScreen } from "../../ui/screen/screen.js";
import { END_OF_INPUT, type Terminal } from "../../ui/terminal/terminal.js";
import { start } from "../start.js";

export { databasesIn, tablesIn } from "./catalogue.js";
export { deleteRecord, type Query, readRecords, type Records, writeRecord } from "./records.js";
export { Refusal, type Target } from "./request.js";
export {
  formView,
  gridView,
  type GridView,
  type ItemView,
  type Look,
  type RecordView,
  saveForm,
} from "./views.js";

/** A procedure that waits for a key gets an error, and does not hold up the server. */
const UNATTENDED: Terminal = {
  interactive: false,
  size: () => ({ rows: 25, cols: 80 }),
  accepts: () => true,
  bell: () => undefined,
  setTitle: () => undefined,
  nextEvent: () => END_OF_INPUT,
  discardInput: () => undefined,
  lend: (action) => action(),
};

export function startService(encoding: string): void {
  selectDialect("lianja");
  selectCodePage(encoding);
  start();
  installScreen(UNATTENDED);
}
