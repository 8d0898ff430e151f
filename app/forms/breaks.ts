// All breaks of a scenario are of one kind, so a new one follows those that are there.
import { newRow } from '../../core/scenario/edit.ts';
import type { Cell, Row, Scenario } from '../../core/scenario/types.ts';
import { MS_PER_DAY } from '../../core/scenario/units.ts';
import { isEmpty } from '../../core/scenario/values/cells.ts';
import { formatTime, parseTime } from '../../core/scenario/values/times.ts';
import { inTimeUnits, rowsOfRoute } from './edits.ts';

export const BREAK_KINDS = {
  window: ['TimeWindowStart', 'TimeWindowEnd', 'MaxViolationTime'],
  travel: ['MaxTravelTimeBetweenBreaks'],
  work: ['MaxCumulWorkTime'],
};

export type BreakKind = keyof typeof BREAK_KINDS;

const HOUR_MS = 3_600_000;

export function kindOfBreaks(breaks: Row[]): BreakKind {
  const isUsed = (kind: BreakKind): boolean => breaks.some((row) => !isEmpty(row.attributes[BREAK_KINDS[kind][0]]));
  return (['travel', 'work'] as const).find(isUsed) ?? 'window';
}

/** Lunch from noon, or a window two hours after the break before. */
function nextWindow(previous: Row | undefined): Record<string, Cell> {
  const end = parseTime(String(previous?.attributes.TimeWindowEnd ?? '')) ?? { day: null, ms: 10 * HOUR_MS };
  const later = (hours: number): string => {
    const ms = end.ms + hours * HOUR_MS;
    return formatTime({ ...end, ms: end.day === null ? Math.min(ms, MS_PER_DAY) : ms });
  };
  return { TimeWindowStart: later(2), TimeWindowEnd: later(3.5), MaxViolationTime: 0 };
}

/** When a break falls due, given the route's break before it. */
function dueFields(scenario: Scenario, kind: BreakKind, previous: Row | undefined): Record<string, Cell> {
  if (kind === 'window') return nextWindow(previous);
  if (kind === 'travel') return { MaxTravelTimeBetweenBreaks: inTimeUnits(scenario, 270) };
  return { MaxCumulWorkTime: (Number(previous?.attributes.MaxCumulWorkTime) || 0) + inTimeUnits(scenario, 240) };
}

export function newBreak(scenario: Scenario, route: Row): Row {
  const { breaks } = scenario.tables;
  const previous = rowsOfRoute(breaks, route).at(-1);
  const precedence = previous?.attributes.Precedence;
  return newRow('breaks', {
    RouteName: route.attributes.Name,
    ServiceTime: inTimeUnits(scenario, 30),
    SkipIfFinished: 1,
    ...(typeof precedence === 'number' && { Precedence: precedence + 1 }),
    ...dueFields(scenario, kindOfBreaks(breaks), previous),
  });
}

/** Changes a draft's breaks, on every route, to another kind. */
export function changeBreakKind(draft: Scenario, kind: BreakKind): void {
  const previous = new Map<string, Row>();
  for (const row of draft.tables.breaks) {
    const route = String(row.attributes.RouteName).toLowerCase();
    for (const field of Object.values(BREAK_KINDS).flat()) delete row.attributes[field];
    Object.assign(row.attributes, dueFields(draft, kind, previous.get(route)));
    previous.set(route, row);
  }
}
