// The matrix over a list of sites, keeping every leg that an earlier matrix already has.
import type { Site } from '../stops/sites.ts';
import type { Matrix } from '../travel.ts';
import type { Weighting } from '../weighting.ts';
import { computeTable, measureBorder, type Workers } from './table.ts';

interface SiteMatrix {
  sites: Site[];
  matrix: Matrix;
}

/** Below this share of old sites, their rows and columns cost more than starting afresh. */
const WORTH_KEEPING = 0.5;

/** Per site, its node in the earlier matrix or -1; `null` if that matrix is of no use. */
export function keptNodes(earlier: Site[], sites: Site[]): Int32Array | null {
  const nodeOf = new Map(earlier.map((site, node) => [site, node]));
  const kept = Int32Array.from(sites, (site, node) => (earlier[node] === site ? node : (nodeOf.get(site) ?? -1)));
  return kept.filter((node) => node >= 0).length >= WORTH_KEEPING * sites.length ? kept : null;
}

function runsOf(kept: Int32Array): { node: number; old: number; length: number }[] {
  const runs: { node: number; old: number; length: number }[] = [];
  kept.forEach((old, node) => {
    if (old < 0) return;
    if (old > 0 && kept[node - 1] === old - 1) runs[runs.length - 1].length++;
    else runs.push({ node, old, length: 1 });
  });
  return runs;
}

function copyKept(
  from: Int32Array,
  oldRow: number,
  into: Int32Array,
  row: number,
  runs: ReturnType<typeof runsOf>,
): void {
  for (const { node, old, length } of runs) {
    if (length > 16) into.set(from.subarray(oldRow + old, oldRow + old + length), row + node);
    else for (let step = 0; step < length; step++) into[row + node + step] = from[oldRow + old + step];
  }
}

export async function updateMatrix(
  weighting: Weighting,
  sites: Site[],
  earlier: SiteMatrix | null,
  workers: Workers,
  onProgress: (done: number) => void,
): Promise<Matrix> {
  const size = sites.length;
  const kept = earlier && keptNodes(earlier.sites, sites);
  if (earlier?.sites.length === size && kept?.every((old, node) => old === node)) return earlier.matrix;
  measureBorder(weighting, sites);
  const nodes = [...sites.keys()];
  const old = nodes.filter((node) => kept && kept[node] >= 0);
  const fresh = nodes.filter((node) => !kept || kept[node] < 0).sort((a, b) => sites[a].locality - sites[b].locality);
  const origins = fresh.map((node) => sites[node]);
  const times = new Int32Array(size * size);
  const distances = new Int32Array(size * size);

  let rowsDone = 0;
  const countRow = (): void => onProgress(++rowsDone / (fresh.length * (kept ? 2 : 1)));
  await computeTable(weighting, { origins, targets: sites, backwards: false }, workers, (origin, row) => {
    times.set(row.times, fresh[origin] * size);
    distances.set(row.distances, fresh[origin] * size);
    times[fresh[origin] * (size + 1)] = distances[fresh[origin] * (size + 1)] = 0;
    countRow();
  });
  if (!earlier || !kept) return { times, distances };

  const runs = runsOf(kept);
  await workers.pacer.each(old, (node) => {
    const oldRow = kept[node] * earlier.sites.length;
    copyKept(earlier.matrix.times, oldRow, times, node * size, runs);
    copyKept(earlier.matrix.distances, oldRow, distances, node * size, runs);
  });
  const targets = old.map((node) => sites[node]);
  await computeTable(weighting, { origins, targets, backwards: true }, workers, (origin, column) => {
    for (let target = 0; target < old.length; target++) {
      times[old[target] * size + fresh[origin]] = column.times[target];
      distances[old[target] * size + fresh[origin]] = column.distances[target];
    }
    countRow();
  });
  return { times, distances };
}
