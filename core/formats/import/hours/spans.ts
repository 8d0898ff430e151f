// Which fields of a table are the two ends of a window or a shift.
import type { TableName } from '../../../scenario/types.ts';
import { MS_PER_DAY } from '../../../scenario/units.ts';
import { formatTime, showTime } from '../../../scenario/values/times.ts';
import type { Clock, Span } from './types.ts';

export type SpanFields = [start: string, end: string];

const WINDOWS: SpanFields[] = [
  ['TimeWindowStart1', 'TimeWindowEnd1'],
  ['TimeWindowStart2', 'TimeWindowEnd2'],
];

/** Those that one cell can fill, in order. */
export const SPAN_FIELDS: Partial<Record<TableName, SpanFields[]>> = {
  orders: WINDOWS,
  depots: WINDOWS,
  routes: [['EarliestStartTime', 'LatestEndTime']],
  breaks: [['TimeWindowStart', 'TimeWindowEnd']],
};

export function later(clock: Clock, ms: number): Clock {
  return { day: clock.day, ms: clock.ms + ms };
}

export const nextDay = (clock: Clock | undefined): Clock | undefined => clock && later(clock, MS_PER_DAY);

export function showSpan(span: Span): string {
  return span.map((clock) => (clock ? showTime(formatTime(clock)) : '…')).join(' – ');
}
