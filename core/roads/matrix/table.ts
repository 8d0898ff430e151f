// One table of legs between two lists of sites, shared out among the threads.
import type { MatrixHelper } from '../helper.ts';
import { withScratch, wordsAt } from '../hierarchy/kernel.ts';
import type { Pacer } from '../pacer.ts';
import { outsideSite, type Site } from '../stops/sites.ts';
import { NeedsMoreTiles } from '../streets/tiles.ts';
import type { Matrix } from '../travel.ts';
import type { Weighting } from '../weighting.ts';
import { LANES, type Rows, Sweeper, type TableSpec } from './sweeper.ts';

export interface Table {
  origins: Site[];
  targets: Site[];
  backwards: boolean;
}

export interface Crew {
  helpers: MatrixHelper[];
  /** A smaller table is done before a helper's thread has started. */
  helpersFromLegs: number;
  pacer: Pacer;
}

const LEGS_PER_MESSAGE = 200_000;
/** So that a helper has work while this thread is too busy to hear from it. */
const MESSAGES_IN_FLIGHT = 3;

function select({ hierarchy, metric }: Weighting, { origins, targets, backwards }: Table): number {
  const seeds = (sites: Site[], depart: boolean) => sites.map((site) => (depart ? site.departures : site.arrivals));
  return hierarchy.select(metric, seeds(origins, !backwards), seeds(targets, backwards), backwards);
}

function specOf({ origins, targets, backwards }: Table, withBorder: boolean): TableSpec {
  const weights = (sites: Site[], end: 'exit' | 'entry') => Int32Array.from(sites, ({ border }) => border?.[end] ?? 0);
  const border = {
    origins: weights(origins, backwards ? 'entry' : 'exit'),
    targets: weights(targets, backwards ? 'exit' : 'entry'),
  };
  const stands = (sites: Site[]) => sites.map((site) => site.stands);
  return { origins: stands(origins), targets: stands(targets), backwards, border: withBorder ? border : null };
}

/** Finds how far each site is from the streets that are not loaded, for the proof that its legs stay clear of them. */
export async function measureBorder(weighting: Weighting, sites: Site[], pacer: Pacer): Promise<void> {
  const targets = sites.filter(({ border }) => !border);
  if (weighting.graph.area.unloaded.length === 0 || targets.length === 0) return;
  const { kernel } = weighting.hierarchy;
  weighting.outside ??= outsideSite(weighting.graph, weighting.marks);
  const origins = [weighting.outside];
  const weights = (backwards: boolean): Promise<Int32Array> =>
    withScratch(kernel, async () => {
      await pacer.pause();
      const table = { origins, targets, backwards };
      return new Sweeper(kernel, select(weighting, table), specOf(table, false)).sweep(0, 1)[0].slice();
    });
  const [entries, exits] = [await weights(false), await weights(true)];
  for (const [index, site] of targets.entries()) site.border = { entry: entries[index], exit: exits[index] };
}

/** Hands out runs of origins, and knows when the helpers have answered for theirs. */
class Dealer {
  private next = 0;
  private readonly awaited: Promise<void>[] = [];
  private failure: { error: unknown } | null = null;

  constructor(
    private readonly total: number,
    private readonly accept: (first: number, count: number, rows: Rows) => void,
  ) {}

  /** `null` when nothing is left. Throws what went wrong with a helper. */
  deal(most: number): [first: number, count: number] | null {
    if (this.failure) throw this.failure.error;
    const [first, count] = [this.next, Math.min(most, this.total - this.next)];
    this.next += count;
    return count > 0 ? [first, count] : null;
  }

  employ(helper: MatrixHelper, loaded: Promise<void>, rowsPerMessage: number): void {
    const work = async (): Promise<void> => {
      await loaded;
      for (let run = this.deal(rowsPerMessage); run; run = this.deal(rowsPerMessage)) {
        const [first, count] = run;
        const answered = helper.rows(first, count).then((rows) => this.accept(first, count, rows));
        this.awaited.push(answered);
        await answered;
      }
    };
    for (let message = 0; message < MESSAGES_IN_FLIGHT; message++) {
      work().catch((error) => {
        this.failure ??= { error };
      });
    }
  }

  async collect(): Promise<void> {
    await Promise.all(this.awaited);
  }

  close(): void {
    this.next = this.total;
  }
}

/**
 * Calls `onRow` once per origin, in no set order, with arrays that it must not keep. Throws `NeedsMoreTiles` if a leg
 * cannot be proved. Origins that are near each other should come together.
 */
export async function computeTable(
  weighting: Weighting,
  table: Table,
  { helpers, helpersFromLegs, pacer }: Crew,
  onRow: (origin: number, row: Matrix) => void,
): Promise<void> {
  const { kernel } = weighting.hierarchy;
  const [height, width] = [table.origins.length, table.targets.length];
  if (height * width === 0) return;
  const spec = specOf(table, weighting.graph.area.unloaded.length > 0);
  let isOver = false;
  const accept = (first: number, count: number, { times, distances, proved }: Rows): void => {
    if (!proved) throw new NeedsMoreTiles();
    for (let row = 0; row < count && !isOver; row++) {
      const cells = [row * width, (row + 1) * width];
      onRow(first + row, { times: times.subarray(...cells), distances: distances.subarray(...cells) });
    }
  };
  const employed = height > LANES && height * width >= helpersFromLegs ? helpers : [];
  const dealer = new Dealer(height, accept);
  try {
    await withScratch(kernel, async () => {
      await pacer.pause();
      const selection = select(weighting, table);
      const copy =
        employed.length > 0 ? wordsAt(kernel, selection, wordsAt(kernel, selection, 1)[0] / 4).slice() : null;
      const rowsPerMessage = LANES * Math.max(1, Math.floor(Math.min(LEGS_PER_MESSAGE / width, height / 8) / LANES));
      for (const helper of employed) dealer.employ(helper, helper.load(copy as Int32Array, spec), rowsPerMessage);
      const sweeper = new Sweeper(kernel, selection, spec);
      const buffer = { times: new Int32Array(LANES * width), distances: new Int32Array(LANES * width) };
      await pacer.repeat(() => {
        const run = dealer.deal(LANES);
        if (run) accept(...run, sweeper.rows(...run, buffer));
        return !run;
      });
    });
    await dealer.collect();
  } finally {
    isOver = true;
    dealer.close();
    // A helper that died since has no memory to free.
    for (const helper of employed) helper.unload().catch(() => {});
  }
}
