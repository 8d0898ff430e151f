// The search benchmark's results as Markdown.
import { mean, verdict } from './measure.ts';
import { familyOf, type PeerRow } from './peers.ts';

export interface Result extends PeerRow {
  seconds: number;
  /** In per cent, one per seed. */
  ownGaps: number[];
  /** Per shorter budget in seconds, the gap of one run. */
  earlier: Record<number, number>;
  routesUsed: number;
  iterationsPerSecond: number;
}

const FAMILY_TARGETS: Record<string, number> = {
  X: 0.5,
  'Gehring-Homberger': 1.2,
  ORTEC: 1,
  'Dial-a-ride': 1.5,
  'Site-dependent': 1.5,
};
const INSTANCE_TARGETS: Record<string, number> = { Leuven1: 2, Ghent1: 4 };
const LI_AND_LIM_VEHICLE_COST = 10_000;
/** The best-known number of vehicles, where the distance is more than one vehicle's cost. */
const LI_AND_LIM_VEHICLES: Record<string, number> = { lc1_10_9: 90 };

function nameOf(file: string): string {
  return file.replace(/^.*\/|\.\w+$/g, '').replace(/^ORTEC-.*-(n\d+)/, 'ORTEC-$1');
}

function figure(value: number | null | undefined): string {
  return value === null || value === undefined || Number.isNaN(value)
    ? ''
    : (Math.abs(value) < 0.005 ? 0 : value).toFixed(2);
}

function markdown(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function instanceTable(results: Result[]): string {
  const peers = Object.keys(results[0].gaps);
  return markdown(
    ['Instance', 'Seconds', 'Tournee', 'Worst seed', ...peers, 'Routes', 'Iterations a second'],
    results.map(({ file, seconds, ownGaps, gaps, routesUsed, iterationsPerSecond }) => [
      nameOf(file),
      String(seconds),
      `**${figure(mean(ownGaps))}**`,
      figure(Math.max(...ownGaps)),
      ...peers.map((peer) => figure(gaps[peer])),
      String(Math.round(routesUsed * 10) / 10),
      (Math.round(iterationsPerSecond / 1000) * 1000).toLocaleString('en'),
    ]),
  );
}

export function byFamily(results: Result[]): Map<string, Result[]> {
  const names = new Set(results.map(({ file }) => familyOf(file)));
  return new Map([...names].map((name) => [name, results.filter(({ file }) => familyOf(file) === name)]));
}

export function meanGap(results: Result[], peer?: string): number {
  return mean(results.map(({ ownGaps, gaps }) => (peer ? (gaps[peer] ?? Number.NaN) : mean(ownGaps))));
}

export function targetTable(results: Result[]): string {
  const rows: string[][] = [];
  const atMost = (what: string, value: number, target: number): void => {
    if (!Number.isNaN(target)) rows.push([what, figure(value), figure(target), verdict(value <= target)]);
  };
  for (const [family, members] of byFamily(results)) {
    atMost(`${family}: gap`, meanGap(members), FAMILY_TARGETS[family] ?? Number.NaN);
    atMost(`${family}: gap, against half of PyVRP's at 10 s`, meanGap(members), meanGap(members, 'pyvrp10') / 2);
  }
  for (const { file, ownGaps } of results) {
    atMost(`${nameOf(file)}: gap`, mean(ownGaps), INSTANCE_TARGETS[nameOf(file)] ?? Number.NaN);
  }
  const paired = byFamily(results).get('Li and Lim');
  if (paired) {
    const fewest = paired.map(
      ({ file, best }) => LI_AND_LIM_VEHICLES[nameOf(file)] ?? Math.floor(best / LI_AND_LIM_VEHICLE_COST),
    );
    const above = mean(paired.map(({ routesUsed }) => routesUsed)) / mean(fewest) - 1;
    atMost('Li and Lim: vehicles above best known, in all', above * 100, 5);
  }
  const compared = results.filter(({ gaps }) => typeof gaps.pyvrp60 === 'number');
  const won = compared.filter(({ ownGaps, gaps }) => Number(figure(mean(ownGaps))) <= (gaps.pyvrp60 ?? 0)).length;
  const wanted = Math.ceil((compared.length * 2) / 3);
  rows.push([
    'As good as PyVRP at 60 s, or better',
    `${won} of ${compared.length}`,
    `${wanted} or more`,
    verdict(won >= wanted),
  ]);
  return markdown(['What', 'Measured', 'Target', ''], rows);
}
