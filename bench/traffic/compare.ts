// Planned against driven times, by time of week.
import { ticksLeavingAt } from '../../core/roads/traffic/departure.ts';
import { streetKind, TYPICAL, typicalPace } from '../../core/roads/traffic/typical.ts';
import { withClass } from '../../core/scenario/leg-class.ts';
import { TICKS_PER_SECOND } from '../../core/scenario/problem.ts';
import { hourOfWeek, TYPICAL_HOURS, weekOf } from '../../core/scenario/typical-week.ts';
import { quantile } from '../roads/measure.ts';
import type { City, Trip } from './trips.ts';

export const SHIPPED = { ...TYPICAL, ...TYPICAL_HOURS };
export type Fit = typeof SHIPPED;

export interface Timed {
  trip: Trip;
  planned: number;
}

const BANDS = ['morning', 'midday', 'evening', 'night', 'weekend day'];
const FEWEST_IN_BAND = 50;

function bandOf({ hours }: Trip): string {
  const [isWeekend, hour] = [hourOfWeek(hours) >= 5 * 24, hourOfWeek(hours) % 24];
  if (hour >= 23 || hour < 5) return 'night';
  if (isWeekend) return hour >= 9 && hour < 19 ? 'weekend day' : '';
  return hour < 7 || hour >= 19 ? '' : hour < 10 ? 'morning' : hour < 16 ? 'midday' : 'evening';
}

/** Times a city's paths under any parameters. Its kinds of street are worked out anew only when theirs have changed. */
export function timerOf({ streets, trips, limits }: City): (fit: Fit) => Timed[] {
  let known = { key: '', kinds: streets.map(({ tags, direction }) => streetKind(tags, direction, limits)) };
  return (fit) => {
    const key = `${fit.motorwayKph} ${fit.rampKph}`;
    const { kinds } = known;
    for (let at = 0; key !== known.key && at < kinds.length; at++)
      if (kinds[at].isMotorway) kinds[at] = streetKind(streets[at].tags, streets[at].direction, limits, fit);
    known = { key, kinds };
    const paces = streets.map(({ around }, at) => typicalPace(kinds[at], around, fit));
    const week = weekOf(fit);
    return trips.map((trip) => {
      let [night, queues] = [trip.turnSeconds, 0];
      for (let at = 0; at < trip.streets.length; at++) {
        night += trip.kilometres[at] * paces[trip.streets[at]].night;
        queues += trip.kilometres[at] * paces[trip.streets[at]].queues;
      }
      const ticks = withClass(Math.round((night + queues) * TICKS_PER_SECOND), queues * TICKS_PER_SECOND);
      return { trip, planned: ticksLeavingAt(ticks, trip.hours, week) / TICKS_PER_SECOND };
    });
  };
}

export function drivenOverPlanned(timed: Timed[]): number {
  return timed.reduce((sum, { trip }) => sum + trip.seconds, 0) / timed.reduce((sum, { planned }) => sum + planned, 0);
}

export function inBands(timed: Timed[], fewest = FEWEST_IN_BAND): [band: string, timed: Timed[]][] {
  const bands = timed.map(({ trip }) => bandOf(trip));
  return BANDS.map((band): [string, Timed[]] => [band, timed.filter((_, at) => bands[at] === band)]).filter(
    ([, some]) => some.length >= fewest,
  );
}

/** A row for `console.table`. */
export function figuresOf(timed: Timed[]): Record<string, number> {
  const errors = timed.map(({ trip, planned }) => Math.abs(planned / trip.seconds - 1));
  const ratios = [...inBands(timed), ['all', timed] as const].map(([band, some]) => [
    band,
    Number(drivenOverPlanned(some).toFixed(2)),
  ]);
  return {
    trips: timed.length,
    'median error %': Math.round(100 * quantile(errors, 0.5)),
    ...Object.fromEntries(ratios),
  };
}
