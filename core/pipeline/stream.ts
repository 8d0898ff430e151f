// Better plans come far faster than anyone can look at them, and each costs a timing, an audit and new paths.
const LEAST_PAUSE_MS = 250;
/**
 * The pause after a plan, over the time that it took to show. A large plan takes turns with the search meanwhile, so
 * this leaves the search about nine tenths of its thread.
 */
const PAUSE_PER_WORK = 6;

export interface Stream<Item> {
  /** The first item is shown at once. Of those that come during a pause, only the last is. */
  offer(item: Item): void;
  /** Drops what is waiting, and rejects if showing an item failed. */
  close(): Promise<void>;
}

export function throttled<Item>(show: (item: Item) => Promise<void>): Stream<Item> {
  let waiting: { item: Item } | null = null;
  let showing: Promise<void> | null = null;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let isClosed = false;

  async function showAndPause(item: Item): Promise<void> {
    const started = performance.now();
    await show(item);
    if (isClosed) return;
    const resume = (): void => {
      showing = null;
      next();
    };
    pause = setTimeout(resume, Math.max(LEAST_PAUSE_MS, PAUSE_PER_WORK * (performance.now() - started)));
  }

  function next(): void {
    if (showing || !waiting || isClosed) return;
    showing = showAndPause(waiting.item);
    waiting = null;
    showing.catch(() => {});
  }

  return {
    offer(item): void {
      waiting = { item };
      next();
    },
    async close(): Promise<void> {
      isClosed = true;
      clearTimeout(pause);
      await showing;
    },
  };
}
