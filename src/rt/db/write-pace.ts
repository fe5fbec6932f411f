/** This many changes in a row are written at once; more are a batch. */
const BATCH = 16;
/** A batch's changes are held back for this long at most, and a pause this long ends it. */
const INTERVAL_MS = 1000;
/** How many changes of a quick batch pass between two looks at the clock. */
const STRIDE = 16;

/**
 * Decides when an exclusive table's changes go to the operating system. What a person types in is written
 * record by record, as xBase does it; only a batch is worth holding back.
 */
export class WritePace {
  #run = 0;
  #changedAt = 0;
  #writtenAt = 0;
  #unwatched = 0;

  /** Call it once for each record that has changed. */
  isDue(): boolean {
    if (this.#unwatched-- > 0) return false;
    // The first use of `performance` loads a module, which takes longer than a small job does.
    const now = process.uptime() * 1000;
    const pause = now - this.#changedAt;
    this.#changedAt = now;
    this.#run = pause > INTERVAL_MS ? 1 : this.#run + 1;
    if (this.#run > BATCH && now - this.#writtenAt < INTERVAL_MS) {
      if (pause < 1) this.#unwatched = STRIDE;
      return false;
    }
    this.#writtenAt = now;
    return true;
  }
}
