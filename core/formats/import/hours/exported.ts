// The windows in an export of Tournee's own, where a time without a date is on the day of its row's Departure.
import type { Cell } from '../../../scenario/types.ts';
import { MS_PER_DAY } from '../../../scenario/units.ts';
import { isEmpty } from '../../../scenario/values/cells.ts';
import type { DateOrder } from '../../../scenario/values/times.ts';
import { departureColumn } from '../../plan-headers.ts';
import { readSheetTime } from '../sheet-cells.ts';
import type { Sheet } from '../types.ts';
import { readHours } from './phrases.ts';
import type { Clock, Span } from './types.ts';

/** Local clock readings, as if they were UTC. */
type Readings = [startMs: number | undefined, endMs: number | undefined];

export interface ExportedWindows {
  /** When the plan's first route sets out, since that day's midnight. */
  setOutMs: number;
  /** By a row's cells. A cell that is not as it was exported has none. `isDaily`: only a list of windows can hold them. */
  byRow: Map<Cell[], { spans: Span[]; isDaily: boolean }>;
}

const STAMP = String.raw`(?:\d{4}-\d\d-\d\d )?\d\d:\d\d`;
const AS_EXPORTED = new RegExp(`^(?:${STAMP} ?[-–] ?|\\D+ )${STAMP}$`);

const dayOf = (readingMs: number): number => Math.floor(readingMs / MS_PER_DAY);

function readingsIn(cell: Cell, day: number): Readings[] | undefined {
  const windows: Readings[] = [];
  for (const part of String(cell).trim().split(', ')) {
    const span = AS_EXPORTED.test(part) ? readHours(part)?.spans[0] : undefined;
    if (!span) return undefined;
    const [start, end] = span.map((clock) => clock && (clock.day ?? day) * MS_PER_DAY + clock.ms);
    const lastEnd = windows.length > 0 ? (windows[windows.length - 1][1] ?? Infinity) : -Infinity;
    if ((end ?? Infinity) < (start ?? -Infinity) || (start ?? -Infinity) < lastEnd) return undefined;
    windows.push([start, end]);
  }
  return windows.length <= 2 || !windows.flat().includes(undefined) ? windows : undefined;
}

/** Nightly hours such as 22:00-02:00 are exported twice, since those of the night before reach into the day. */
function beginsWithNightBefore([[start, end], ...others]: Readings[], midnightMs: number): boolean {
  if (start === undefined || end === undefined || start >= midnightMs) return false;
  return others.some(([from, to]) => from === start + MS_PER_DAY && to === end + MS_PER_DAY);
}

/** Counted from `firstDay`, or dated without one. An end at midnight closes the day before. */
function spanOf(window: Readings, firstDay: number | null): Span {
  return window.map((ms, isEnd): Clock | undefined => {
    if (ms === undefined) return undefined;
    const day = firstDay ?? dayOf(ms - isEnd);
    return { day: firstDay === null ? day : null, ms: ms - day * MS_PER_DAY };
  }) as Span;
}

/** The column of departures, if it matters whether their day or their month comes first. */
export function decidingDepartures({ headers, rows }: Sheet, windowColumn: number): number[] {
  const column = departureColumn(headers);
  if (column < 0 || rows.every(({ cells }) => isEmpty(cells[windowColumn]))) return [];
  const days = new Set(rows.flatMap(({ cells }) => readSheetTime(cells[column], 'day-first')?.day ?? []));
  return days.size > 1 || rows.some(({ cells }) => /\d{4}-/.test(String(cells[windowColumn]))) ? [column] : [];
}

/**
 * `null` for any other sheet. A plan of one shift gives clock times, which follow the vehicles' hours to any date: a
 * date would move vehicles that have none to the day of the earliest window. A longer plan gives dates.
 */
export function exportedWindows(sheet: Sheet, column: number, order?: DateOrder): ExportedWindows | null {
  const departureAt = departureColumn(sheet.headers);
  if (departureAt < 0) return null;
  const stops = sheet.rows.flatMap(({ cells }) => {
    const time = readSheetTime(cells[departureAt], order ?? 'day-first');
    return time?.day == null ? [] : { cells, departMs: time.day * MS_PER_DAY + time.ms };
  });
  const firstMs = stops.reduce((first, { departMs }) => Math.min(first, departMs), Infinity);
  const midnightMs = dayOf(firstMs) * MS_PER_DAY;
  const read = stops.flatMap(({ cells, departMs }) => {
    const all = readingsIn(cells[column], dayOf(departMs));
    if (!all) return [];
    const isDaily = beginsWithNightBefore(all, midnightMs);
    return { cells, all, isDaily, own: all.slice(Number(isDaily)) };
  });
  const isNear = (ms: number | undefined, isEnd: number): boolean =>
    ms === undefined || (ms - isEnd >= midnightMs && ms - isEnd < midnightMs + 2 * MS_PER_DAY);
  const isOneShift =
    stops.every(({ departMs }) => departMs - firstMs < MS_PER_DAY) &&
    read.every(({ own }) => own.every((window) => window.every(isNear)));
  const rows = read.map(({ cells, all, own, isDaily }) => {
    const spans = isOneShift ? own.map((each) => spanOf(each, dayOf(firstMs))) : all.map((each) => spanOf(each, null));
    return [cells, { spans, isDaily }] as const;
  });
  return { setOutMs: firstMs - midnightMs, byRow: new Map(rows) };
}
