// The terms of learned speeds, between their columns in the file and a form to look up.
import { HOURS_PER_WEEK, TYPICAL_WEEK } from '../typical-week.ts';
import {
  type Columns,
  HOUR_LEVELS,
  type HourLevel,
  type LearnedSpeeds,
  MOST_THOUSANDTHS,
  type Term,
} from './format.ts';

export interface Correction {
  value: number;
  /** The evidence for it: for a pace, the seconds driven. */
  weight: number;
}

/** By key. What has none is not corrected. */
export type Corrections = Map<number, Correction>;

const PER_WHOLE = 1000;
const MOST_CONGESTION = 3;
const FIRST_WEEKEND_HOUR = 5 * 24;

export function correctionsOf(speeds: LearnedSpeeds | null, term: Term): Corrections {
  const { keys = [], values = [], weights = [] } = speeds?.terms[term] ?? {};
  const corrections: Corrections = new Map();
  for (let at = 0, key = 0; at < keys.length; at++) {
    key += keys[at];
    corrections.set(key, { value: values[at] / PER_WHOLE, weight: weights[at] });
  }
  return corrections;
}

export function columnsOf(corrections: Corrections): Columns {
  const rows = [...corrections].sort(([a], [b]) => a - b);
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  const thousandths = (value: number): number =>
    Math.max(-MOST_THOUSANDTHS, Math.min(MOST_THOUSANDTHS, Math.round(value * PER_WHOLE))) + 0;
  return {
    keys: rows.map(([key], at) => key - (rows[at - 1]?.[0] ?? 0)),
    values: rows.map(([, { value }]) => thousandths(value)),
    weights: rows.map(([, { weight }]) => Math.round(weight)),
  };
}

/** The five weekdays share their hours of the day, and so do Saturday and Sunday. */
export function hourKey(level: HourLevel, hourOfWeek: number): number {
  return level === 'hourOfWeek' ? hourOfWeek : (hourOfWeek % 24) + (hourOfWeek < FIRST_WEEKEND_HOUR ? 0 : 24);
}

export const withinCongestion = (congestion: number): number => Math.max(0, Math.min(MOST_CONGESTION, congestion));

export function learnedWeek(speeds: LearnedSpeeds): number[] {
  const week = [...TYPICAL_WEEK];
  for (const level of HOUR_LEVELS) {
    const corrections = correctionsOf(speeds, `congestion.${level}`);
    for (let hour = 0; hour < HOURS_PER_WEEK; hour++) week[hour] += corrections.get(hourKey(level, hour))?.value ?? 0;
  }
  return week.map(withinCongestion);
}
