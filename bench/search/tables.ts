// The search benchmark's results as Markdown.
import { mean, verdict } from './measure.ts';
import { familyOf, type PeerRow } from './peers.ts';

export interface Result extends PeerRow {
  seconds: number;
  /** In per cent, one per seed. Infinity where there was no plan that served all. */
  ownGaps: number[];
  routesUsed: number;
  iterationsPerSecond: number;
}

const FAMILY_TARGETS: Record<string, number> = {
  X: 0.4,
  'Gehring-Homberger': 0.5,
  ORTEC: 0.55,
  'Mixed fleet': 0.6,
  'Several depots': 1.1,
  'Optional orders': 0.35,
  'Li and Lim': 1.3,
  'Site-dependent': 1.2,
  'Dial-a-ride': 1.5,
};
const INSTANCE_TARGETS: Record<string, number> = { Leuven1: 2, Ghent1: 4 };
/** On X, the gap is to be at most this share of theirs. */
const LEADERS = { names: ['AILS-II', 'FILO2'], share: 0.75 };
const SHARE_AS_GOOD_AS_PYVRP = 17 / 18;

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

function byFamily(results: Result[]): Map<string, Result[]> {
  const names = new Set(results.map(({ file }) => familyOf(file)));
  return new Map([...names].map((name) => [name, results.filter(({ file }) => familyOf(file) === name)]));
}

function meanGap(results: Result[], peer?: string): number {
  return mean(results.map(({ ownGaps, gaps }) => (peer ? (gaps[peer] ?? Number.NaN) : mean(ownGaps))));
}

export function familyTable(results: Result[]): string {
  const peers = Object.keys(results[0].gaps);
  return markdown(
    ['Family', 'Instances', 'Tournee', 'Target', ...peers],
    [...byFamily(results)].map(([family, members]) => [
      family,
      String(members.length),
      figure(meanGap(members)),
      figure(FAMILY_TARGETS[family]),
      ...peers.map((peer) => figure(meanGap(members, peer))),
    ]),
  );
}

export function targetTable(results: Result[]): string {
  const rows: string[][] = [];
  const atMost = (what: string, value: number, target: number): void => {
    if (!Number.isNaN(target)) rows.push([what, figure(value), figure(target), verdict(value <= target)]);
  };
  for (const [family, members] of byFamily(results)) {
    atMost(`${family}: gap`, meanGap(members), FAMILY_TARGETS[family] ?? Number.NaN);
    for (const name of family === 'X' ? LEADERS.names : [])
      atMost(`X: gap, against three quarters of ${name}'s`, meanGap(members), meanGap(members, name) * LEADERS.share);
  }
  for (const { file, ownGaps } of results) {
    atMost(`${nameOf(file)}: gap`, mean(ownGaps), INSTANCE_TARGETS[nameOf(file)] ?? Number.NaN);
  }
  const compared = results.filter(({ gaps }) => typeof gaps.pyvrp60 === 'number');
  const won = compared.filter(({ ownGaps, gaps }) => Number(figure(mean(ownGaps))) <= (gaps.pyvrp60 ?? 0)).length;
  const wanted = Math.ceil(compared.length * SHARE_AS_GOOD_AS_PYVRP);
  if (compared.length > 0)
    rows.push([
      'As good as PyVRP at 60 s, or better',
      `${won} of ${compared.length}`,
      `${wanted} or more`,
      verdict(won >= wanted),
    ]);
  return markdown(['What', 'Measured', 'Target', ''], rows);
}
