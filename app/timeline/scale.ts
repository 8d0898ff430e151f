// From the clock to pixels along the timeline.

import type { Route, Solution } from '../../core/plan/model/solution.ts';
import { solutionOn } from '../../core/plan/solution/days.ts';
import { beginMs, endMs } from '../../core/plan/solution/stop-times.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { offsetMs } from '../../core/scenario/time-zone.ts';

const MINUTE_MS = 60_000;
const HALF_HOUR_MS = 30 * MINUTE_MS;
const TICK_MINUTES = [5, 10, 15, 30, 60, 120, 180, 360, 720, 1440, 2880];
const LEAST_TICK_PIXELS = 68;
/** Room for half a marker at either end. */
const MARGIN_PIXELS = 26;

export interface Span {
  startMs: number;
  endMs: number;
  timeZone: string;
}

export interface Scale extends Span {
  width: number;
  pixelsPerMs: number;
  x(ms: number): number;
}

/** From the first start to the last end, in whole half hours so that small changes leave the axis still. */
export function spanOf(solution: Solution | null): Span | null {
  const used = solution?.routes.filter((route) => route.stops.length > 0) ?? [];
  if (used.length === 0) return null;
  const first = Math.min(...used.map(({ stops }) => stops[0].arriveMs));
  const last = Math.max(...used.map(({ stops }) => stops[stops.length - 1].departMs));
  const startMs = Math.floor(first / HALF_HOUR_MS) * HALF_HOUR_MS;
  const endMs = Math.max(startMs + HALF_HOUR_MS, Math.ceil(last / HALF_HOUR_MS) * HALF_HOUR_MS);
  return { startMs, endMs, timeZone: used[0].stops[0].timeZone };
}

/** A day of a week that has no orders gets the hours of one that has, so that its routes can be given some. */
export function emptyDaySpan(week: Solution | null, date: string | undefined): Span | null {
  const other = week?.routes.find(({ stops }) => stops.length > 0)?.date;
  const span = week && other && spanOf(solutionOn(week, other));
  if (!span || !date) return null;
  const later = Date.parse(date) - Date.parse(other);
  return { ...span, startMs: span.startMs + later, endMs: span.endMs + later };
}

export function scaleOf(span: Span, width: number): Scale {
  const pixelsPerMs = Math.max(1, width - 2 * MARGIN_PIXELS) / (span.endMs - span.startMs);
  return { ...span, width, pixelsPerMs, x: (ms) => MARGIN_PIXELS + (ms - span.startMs) * pixelsPerMs };
}

/** Round times on the local clock, between two pixels. */
export function ticksOf(scale: Scale, left: number, right: number): number[] {
  const fits = (minutes: number): boolean => minutes * MINUTE_MS * scale.pixelsPerMs >= LEAST_TICK_PIXELS;
  const step = (TICK_MINUTES.find(fits) ?? TICK_MINUTES[TICK_MINUTES.length - 1]) * MINUTE_MS;
  const from = scale.startMs + Math.max(0, left - MARGIN_PIXELS) / scale.pixelsPerMs;
  const offset = offsetMs(from, scale.timeZone);
  const ticks: number[] = [];
  for (
    let ms = Math.ceil((from + offset) / step) * step - offset;
    ms <= scale.endMs && scale.x(ms) <= right;
    ms += step
  ) {
    ticks.push(ms);
  }
  return ticks;
}

export function centreOf(stop: Stop, scale: Scale): number {
  return scale.x((beginMs(stop) + endMs(stop)) / 2);
}

/** How full the vehicle is after each stop, by its tightest dimension. Without a capacity, against its own peak. */
export function loadShares({ stops, capacity }: Route): number[] {
  const isLimited = capacity.some((limit) => limit !== null);
  const limits = isLimited
    ? capacity
    : capacity.map((_, dimension) => stops.reduce((peak, stop) => Math.max(peak, stop.loadAfter[dimension]), 0));
  return stops.map(({ loadAfter }) => Math.max(0, ...limits.map((limit, at) => (limit ? loadAfter[at] / limit : 0))));
}
