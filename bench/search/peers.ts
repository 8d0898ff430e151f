import { readFileSync } from 'node:fs';

/** One row of a peers file. Gaps are in per cent, and `null` where they were not measured. */
export interface PeerRow {
  file: string;
  best: number;
  gaps: Record<string, number | null>;
}

/** A CSV with the columns `file` and `best`, and one for each peer's run, named for the peer and its seconds. */
export function readPeers(path: string): PeerRow[] {
  const [header, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map(([file, best, ...gaps]) => ({
    file,
    best: Number(best),
    gaps: Object.fromEntries(gaps.map((gap, column) => [header[column + 2], gap === '' ? null : Number(gap)])),
  }));
}

const FAMILIES: [pattern: RegExp, name: string][] = [
  [/^cvrp-xxl/, 'Very large'],
  [/^cvrp-x/, 'X'],
  [/^vrptw-gh/, 'Gehring-Homberger'],
  [/^vrptw-road/, 'ORTEC'],
  [/^pdptw/, 'Li and Lim'],
  [/^hfvrp/, 'Mixed fleet'],
  [/^mdvrptw/, 'Several depots'],
  [/^sdvrptw/, 'Site-dependent'],
  [/^pcvrptw/, 'Optional orders'],
  [/^darp/, 'Dial-a-ride'],
];

export function familyOf(file: string): string {
  return FAMILIES.find(([pattern]) => pattern.test(file))?.[1] ?? file.split('/')[0];
}
