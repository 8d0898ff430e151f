// A place's windows, from its numbered fields, its TimeWindows and its AllowedDays.
import type { Ticks, TimeWindow } from '../problem.ts';
import { MS_PER_DAY } from '../units.ts';
import { listsDay } from '../values/day-list.ts';
import { dayAfterDay, shutWindow } from '../windows.ts';
import { listedSpans } from './listed-windows.ts';
import type { Period } from './periods.ts';
import type { CheckedRow } from './rows.ts';
import type { PlaceRow, Survey } from './survey.ts';
import type { Timing } from './timing.ts';

type WindowRow = CheckedRow<'orders' | 'depots'>;
type Lateness = [first: Ticks, second: Ticks];

export interface WindowContext {
  survey: Survey;
  timing: Timing;
  periods: Period[];
}

const NUMBERED = ['TimeWindowStart1', 'TimeWindowEnd1', 'TimeWindowStart2', 'TimeWindowEnd2'] as const;

function numberedWindows(row: WindowRow, timing: Timing, zone: string, lateness: Lateness): TimeWindow[] {
  const first = timing.window(row, 'TimeWindowStart1', 'TimeWindowEnd1', zone, lateness[0]);
  const second = timing.window(row, 'TimeWindowStart2', 'TimeWindowEnd2', zone, lateness[1]);
  if (!second) return first ? [first] : [];
  if (row.isFaulty('TimeWindowStart1', 'TimeWindowEnd1', 'TimeWindowStart2')) return [];
  if (!first) row.fail(row.values.TimeWindowStart2 ? 'TimeWindowStart2' : 'TimeWindowEnd2', 'second-window-alone');
  else if (second.start < first.end)
    row.fail('TimeWindowStart2', 'windows-overlap', { other: row.text('TimeWindowEnd1') });
  return first ? [first, second] : [];
}

/** The last moment stays as it was, so a margin never keeps an order out. */
export function withMargin(window: TimeWindow, wanted: Ticks): TimeWindow {
  const { start, end, maxLate, isShut } = window;
  const margin = isShut ? 0 : Math.min(wanted, end - start);
  return margin > 0 && end < Infinity ? { ...window, end: end - margin, maxLate: maxLate + margin, margin } : window;
}

/** Whether a vehicle that works in the period could use the window. */
function meets({ start, end, maxLate }: TimeWindow, period: Period, zone: string, timing: Timing): boolean {
  const [from, midnight] = [period.first, period.last + 1].map((day) => timing.at({ day, ms: 0 }, zone, 0));
  return end + maxLate > from && start < Math.max(midnight, timing.ticksOf(period.reachMs));
}

/** Clock times hold on every working day, and dated ones on the days that they reach. */
function numberedIn(
  row: PlaceRow,
  period: Period,
  lateness: Lateness,
  { survey, timing }: WindowContext,
): TimeWindow[] {
  const zone = survey.whereabouts(row).timeZone;
  const isDated = NUMBERED.some((field) => row.values[field]?.day != null);
  const windows = numberedWindows(row as WindowRow, isDated ? timing : timing.on(period.day), zone, lateness);
  if (period.day === undefined || !isDated || windows.length === 0) return windows;
  const met = windows
    .map((window, at) => ({ ...window, field: `TimeWindowEnd${at + 1}` }))
    .filter((window) => meets(window, period, zone, timing));
  return met.length > 0 ? met : [shutWindow('TimeWindowStart1')];
}

function listedIn(row: CheckedRow<'orders'>, period: Period, { survey, timing }: WindowContext): TimeWindow[] {
  const zone = survey.whereabouts(row).timeZone;
  const list = survey.lists.windows.get(row);
  const keepsAll =
    period.day === undefined && list && 'ranges' in list && list.ranges.every(([{ day }]) => day !== null);
  const reachDays = Math.ceil((period.reachMs - period.first * MS_PER_DAY) / MS_PER_DAY);
  const windows = listedSpans(row, [period.first, Math.max(period.last, period.first + reachDays)], survey)
    .map(([from, to]) => ({ start: timing.ticksOf(from), end: timing.ticksOf(to), maxLate: 0, field: 'TimeWindows' }))
    .filter((window) => keepsAll || meets(window, period, zone, timing));
  return windows.length > 0 ? windows : [shutWindow('TimeWindows')];
}

function inEach(periods: Period[], windowsIn: (period: Period) => TimeWindow[]): TimeWindow[] {
  return dayAfterDay(
    periods.map(({ day }) => day),
    periods.map(windowsIn),
  );
}

export function depotWindows(row: CheckedRow<'depots'>, context: WindowContext): TimeWindow[] {
  return inEach(context.periods, (period) => numberedIn(row, period, [0, 0], context));
}

function checkListedAlone(row: CheckedRow<'orders'>): void {
  const otherField = NUMBERED.find((field) => row.text(field) !== '' && (row.values[field] || row.isFaulty(field)));
  if (otherField) row.fail('TimeWindows', 'windows-twice', { otherField, other: row.text(otherField) });
  else if (row.values.MaxViolationTime1) row.warn('MaxViolationTime1', 'lateness-beside-list');
}

export function orderWindows(row: CheckedRow<'orders'>, context: WindowContext): TimeWindow[] {
  const { survey, timing, periods } = context;
  const { MaxViolationTime1, MaxViolationTime2 } = row.values;
  const lateness: Lateness = [timing.limit(MaxViolationTime1), timing.limit(MaxViolationTime2)];
  const allowed = survey.lists.allowedDays.get(row);
  const isListed = survey.lists.windows.has(row);
  if (isListed) checkListedAlone(row);
  return inEach(periods, (period) => {
    // Read on a barred day too, so that its faults are reported.
    const windows = isListed ? listedIn(row, period, context) : numberedIn(row, period, lateness, context);
    return allowed && !listsDay(allowed, period.first) ? [shutWindow('AllowedDays')] : windows;
  });
}
