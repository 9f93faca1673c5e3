import { pause } from "../../cells/pace";

// Short enough for the progress bar to move, and for a click on Cancel to be felt at once.
const SLICE_MS = 40;
const ITEMS_BETWEEN_CLOCK_CHECKS = 256;

/** Lets long work give way to the page. Its methods reject once the signal is aborted. */
export class Pacer {
  private sliceEndMs = Date.now() + SLICE_MS;

  constructor(private readonly signal?: AbortSignal) {}

  async breathe(): Promise<void> {
    if (Date.now() > this.sliceEndMs) {
      await pause();
      this.sliceEndMs = Date.now() + SLICE_MS;
    }
    if (this.signal?.aborted) throw this.signal.reason;
  }

  async forEach<Item>(items: readonly Item[], work: (item: Item) => unknown): Promise<void> {
    for (let index = 0; index < items.length; index++) {
      if (index % ITEMS_BETWEEN_CLOCK_CHECKS === 0) await this.breathe();
      work(items[index]);
    }
  }
}
