// Tells what was driven from what is to be planned, by the start of a file. Orders may have points and times too.
import { secondsIn } from '../../scenario/values/numbers.ts';
import { Clock } from './clock.ts';
import { Collector } from './collector.ts';
import { unitIn } from './columns.ts';
import { readTable } from './csv.ts';
import { isGpx, isSpeeds, textOf } from './read.ts';
import { findTable, type Table } from './table.ts';

export const RECOGNISED_BYTES = 32_000;
const FEWEST_FIXES = 10;
const LONGEST_INTERVAL_MS = 120_000;

/** A booking has a duration in minutes at most. Only a measurement has one in seconds. */
function hasMeasuredTrips({ headers, columns }: Table): boolean {
  const header = headers[columns.duration ?? -1] ?? '';
  return unitIn(header, secondsIn) === 1 || /^trip.?duration$/i.test(header);
}

function hasCloseFixes(table: Table): boolean {
  const { traces = [] } = readTable(table, new Collector(new Clock({ regionZone: 'UTC', dateOrder: 'day-first' })));
  const intervals = traces.flatMap((trace) => trace.slice(1).map(({ ms }, at) => Math.abs(ms - trace[at].ms)));
  const close = intervals.filter((ms) => ms > 0 && ms <= LONGEST_INTERVAL_MS);
  return close.length >= FEWEST_FIXES && 2 * close.length > intervals.length;
}

/** `head` is the file's first bytes. */
export function looksDriven(name: string, head: Uint8Array): boolean {
  try {
    const text = textOf({ name, bytes: head });
    if (isSpeeds(text)) return true;
    if (isGpx(text)) return /<(\w+:)?trkpt[^>]*[^/]>(?:(?!trkpt>)[\s\S])*<(\w+:)?time>/.test(text);
    const table = findTable({ name, text: text.slice(0, text.lastIndexOf('\n')) });
    return table !== null && (table.kind === 'trips' ? hasMeasuredTrips(table) : hasCloseFixes(table));
  } catch {
    return false;
  }
}
