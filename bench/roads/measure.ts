import { readFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { fileURLToPath } from 'node:url';
import type { LonLat } from '../../core/geo/types.ts';
import type { Region } from '../../core/roads/region/types.ts';
import { loadRegion } from '../../workers/node/roads.ts';

export const DATA = fileURLToPath(new URL('../../../shared/data/', import.meta.url));

export interface Figure {
  what: string;
  measured: string;
  /** Of all threads, the collector's too. On a busy machine it says more than the clock. */
  cpu?: string;
  target?: string;
  osrm?: string;
}

export interface Timed<Result> {
  result: Result;
  seconds: number;
  cpuSeconds: number;
  /** The longest that a Stop would have waited to be heard. */
  deafSeconds: number;
}

export async function timed<Result>(work: () => Promise<Result>): Promise<Timed<Result>> {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  const turn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 5));
  delays.enable();
  await turn();
  const [start, startCpu] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const [ms, { user, system }] = [performance.now() - start, process.cpuUsage(startCpu)];
  await turn();
  delays.disable();
  return { result, seconds: ms / 1000, cpuSeconds: (user + system) / 1e6, deafSeconds: delays.max / 1e9 };
}

export function duration(seconds: number): string {
  return seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
}

export function timesOf(...runs: Timed<unknown>[]): Pick<Figure, 'measured' | 'cpu'> {
  const total = (key: 'seconds' | 'cpuSeconds'): string => duration(runs.reduce((sum, run) => sum + run[key], 0));
  return { measured: total('seconds'), cpu: total('cpuSeconds') };
}

export function peakMemory(): string {
  return `${Math.round(process.resourceUsage().maxRSS / 1024)} MB`;
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];
}

/** As `tournee matrix` and `tournee solve` do it. */
export function regionFromExtract(name: string): Promise<Region> {
  return loadRegion(`${DATA}osm/${name}.osm.pbf`);
}

export function portoPoints(): LonLat[] {
  const lines = readFileSync(`${DATA}osrm-tables/porto-region-2000-points.csv`, 'utf8').trim().split('\n');
  return lines.map((line) => line.split(',').map(Number) as LonLat);
}
