// One table of legs between two lists of sites, shared out among the threads.

import { copySelection, withScratch } from '../../kernel/roads.ts';
import type { MatrixHelper } from '../helper.ts';
import type { Pacer } from '../pacer.ts';
import { outsideSite, type Seed, type Site, targetStands } from '../stops/sites.ts';
import { NeedsMoreTiles } from '../streets/tiles.ts';
import type { Matrix } from '../travel.ts';
import type { Weighting } from '../weighting.ts';
import { type Accept, Dealer } from './dealer.ts';
import { LANES, type RowSource, Sweeper, sweepsOf, type TableSpec } from './sweeper.ts';

export interface Table {
  origins: Site[];
  targets: Site[];
  backwards: boolean;
}

/** The threads that compute a table: this one, which `pacer` keeps responsive, and its helpers. */
export interface Workers {
  helpers: MatrixHelper[];
  /** A smaller table is done before a helper's thread has started. */
  helpersFromLegs: number;
  pacer: Pacer;
}

const LEGS_PER_MESSAGE = 200_000;
const MOST_ONE_BY_ONE = 3;

function seedsOf({ origins, targets, backwards }: Table): [origins: Seed[][], targets: Seed[][]] {
  const [from, to] = backwards ? (['arrivals', 'departures'] as const) : (['departures', 'arrivals'] as const);
  return [origins.map((site) => site[from]), targets.map((site) => site[to])];
}

function oneByOne({ hierarchy, metric }: Weighting, table: Table): RowSource {
  const [origins, targets] = seedsOf(table);
  return (first, count) =>
    origins.slice(first, first + count).map((origin) => hierarchy.row(metric, origin, targets, table.backwards));
}

function specOf({ graph }: Weighting, { origins, targets, backwards }: Table, withBorder: boolean): TableSpec {
  const weights = (sites: Site[], end: 'exit' | 'entry') => Int32Array.from(sites, ({ border }) => border?.[end] ?? 0);
  const border = {
    origins: weights(origins, backwards ? 'entry' : 'exit'),
    targets: weights(targets, backwards ? 'exit' : 'entry'),
  };
  const stands = (sites: Site[], areEnds: boolean) => sites.map((site) => (areEnds ? targetStands(site) : site.stands));
  return {
    origins: stands(origins, backwards),
    targets: stands(targets, !backwards),
    backwards,
    inTraffic: graph.inTraffic,
    border: withBorder ? border : null,
  };
}

/** Finds how far each site is from the streets that are not loaded, for the proof that its legs stay clear of them. */
export function measureBorder(weighting: Weighting, sites: Site[]): void {
  const targets = sites.filter(({ border }) => !border);
  if (weighting.graph.area.unloaded.length === 0 || targets.length === 0) return;
  weighting.outside ??= outsideSite(weighting.graph, weighting.marks);
  const origins = [weighting.outside];
  const [entries, exits] = [false, true].map((backwards) => {
    const table = { origins, targets, backwards };
    return new Sweeper(oneByOne(weighting, table), specOf(weighting, table, false)).sweep(0, 1)[0];
  });
  for (const [index, site] of targets.entries()) site.border = { entry: entries[index], exit: exits[index] };
}

/** Sixteen origins at a time, here and on the helpers. */
async function sweepTable(
  { hierarchy, metric }: Weighting,
  table: Table,
  spec: TableSpec,
  { helpers, helpersFromLegs, pacer }: Workers,
  accept: Accept,
): Promise<void> {
  const { kernel } = hierarchy;
  const [height, width] = [table.origins.length, table.targets.length];
  const employed = height > LANES && height * width >= helpersFromLegs ? helpers : [];
  const dealer = new Dealer(height, accept);
  try {
    await withScratch(kernel, async () => {
      const selection = hierarchy.select(metric, ...seedsOf(table), table.backwards);
      const rowsPerMessage = LANES * Math.max(1, Math.floor(Math.min(LEGS_PER_MESSAGE / width, height / 8) / LANES));
      for (const helper of employed) {
        await pacer.pause();
        dealer.employ(helper, helper.load(copySelection(kernel, selection), spec), rowsPerMessage);
      }
      const sweeper = new Sweeper(sweepsOf(kernel, selection, spec), spec);
      const buffer = { times: new Int32Array(LANES * width), distances: new Int32Array(LANES * width) };
      await pacer.repeat(() => {
        const run = dealer.deal(LANES);
        if (run) accept(...run, sweeper.rows(...run, buffer));
        return !run;
      });
    });
    await dealer.collect();
  } finally {
    dealer.close();
    // A helper that died since has no memory to free.
    for (const helper of employed) helper.unload().catch(() => {});
  }
}

/**
 * Calls `onRow` once per origin, in no set order, with arrays that it must not keep. Throws `NeedsMoreTiles` if a leg
 * cannot be proved. Origins that are near each other should come together.
 */
export async function computeTable(
  weighting: Weighting,
  table: Table,
  workers: Workers,
  onRow: (origin: number, row: Matrix) => void,
): Promise<void> {
  const [height, width] = [table.origins.length, table.targets.length];
  const spec = specOf(weighting, table, weighting.graph.area.unloaded.length > 0);
  const accept: Accept = (first, count, { times, distances, proved }) => {
    if (!proved) throw new NeedsMoreTiles();
    for (let row = 0; row < count; row++) {
      const cells = [row * width, (row + 1) * width];
      onRow(first + row, { times: times.subarray(...cells), distances: distances.subarray(...cells) });
    }
  };
  await workers.pacer.pause();
  if (height > MOST_ONE_BY_ONE) return sweepTable(weighting, table, spec, workers, accept);
  const sweeper = new Sweeper(oneByOne(weighting, table), spec);
  await workers.pacer.each(table.origins.keys(), (origin) => accept(origin, 1, sweeper.rows(origin, 1)));
}
