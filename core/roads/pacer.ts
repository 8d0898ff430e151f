const SLICE_MS = 30;

/** Lets long work hear its signal: it asks for a pause between steps, and gets one now and then. */
export class Pacer {
  private lastPause = performance.now();

  constructor(private readonly signal?: AbortSignal) {}

  get isDue(): boolean {
    return performance.now() - this.lastPause >= SLICE_MS;
  }

  /** Throws the signal's reason once it is aborted. */
  async pause(): Promise<void> {
    if (this.isDue) {
      await new Promise((resolve) => setTimeout(resolve));
      this.lastPause = performance.now();
    }
    this.signal?.throwIfAborted();
  }

  /** Calls `step` until it returns true. */
  async repeat(step: () => boolean | number): Promise<void> {
    do await this.pause();
    while (!step());
  }

  async each<Item>(items: Iterable<Item>, visit: (item: Item) => void): Promise<void> {
    for (const item of items) {
      visit(item);
      if (this.isDue) await this.pause();
    }
  }

  /** Calls `visit` with consecutive ranges that cover 0 to `count`, for loops too tight to ask at every turn. */
  async inRanges(count: number, visit: (from: number, to: number) => void, length = 8192): Promise<void> {
    for (let from = 0; from < count; from += length) {
      visit(from, Math.min(count, from + length));
      await this.pause();
    }
  }
}
