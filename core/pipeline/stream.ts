// Better plans come far faster than anyone can look at them, and each costs a timing, an audit, paths and a drawing.
// This is the only place that holds them back.
const LEAST_PAUSE_MS = 250;
/** The pause after preparing a plan, over the time that took. It leaves the search about nine tenths of its thread. */
const PAUSE_PER_PREPARING = 6;
/** The pause after drawing a plan, over the time that took. Drawing in software uses the cores that search. */
const PAUSE_PER_DRAWING = 2;
/** A hidden page never draws. */
const LONGEST_DRAWING_MS = 2500;

export interface Stream<Item> {
  /** The first item is shown at once. Of those that come during a pause, only the last is. */
  offer(item: Item): void;
  /** Drops what is waiting, and rejects if preparing or showing an item failed. */
  close(): Promise<void>;
}

/** `prepare` gives `null` to pass an item over. `show` may return a promise that settles once it is drawn. */
export function throttled<Item, Prepared>(
  prepare: (item: Item) => Promise<Prepared | null>,
  show: (prepared: Prepared) => unknown,
): Stream<Item> {
  let waiting: { item: Item } | null = null;
  let showing: Promise<void> | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isClosed = false;

  async function pauseAfter(drawn: unknown, preparingMs: number): Promise<void> {
    const started = performance.now();
    await new Promise((resolve) => {
      timer = setTimeout(resolve, LONGEST_DRAWING_MS);
      Promise.resolve(drawn).then(resolve, resolve);
    });
    clearTimeout(timer);
    if (isClosed) return;
    const drawingMs = performance.now() - started;
    const resume = (): void => {
      showing = null;
      next();
    };
    const pauseMs = Math.max(LEAST_PAUSE_MS, PAUSE_PER_PREPARING * preparingMs, PAUSE_PER_DRAWING * drawingMs);
    timer = setTimeout(resume, pauseMs);
  }

  async function prepareAndShow(item: Item): Promise<void> {
    const started = performance.now();
    const prepared = await prepare(item);
    const drawn = prepared === null ? null : show(prepared);
    if (!isClosed) void pauseAfter(drawn, performance.now() - started);
  }

  function next(): void {
    if (showing || !waiting || isClosed) return;
    showing = prepareAndShow(waiting.item);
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
      clearTimeout(timer);
      await showing;
    },
  };
}
