// How far single trips stray from their planned time, and how much of that the trips of one day share.
import { quantile } from '../roads/measure.ts';
import type { Timed } from './compare.ts';

const LENGTHS_MINUTES = [0, 4, 7, 10, 15, Infinity];

const errorOf = ({ trip, planned }: Timed): number => Math.log(trip.seconds / planned);
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const rounded = (value: number): number => Number(value.toFixed(2));

/** Of driven over planned time, by the planned time. */
export function spreadByLength(timed: Timed[]): Record<string, number | string>[] {
  return LENGTHS_MINUTES.slice(1).flatMap((most, at) => {
    const some = timed.filter(({ planned }) => planned >= 60 * LENGTHS_MINUTES[at] && planned < 60 * most);
    if (some.length < 30) return [];
    const errors = some.map(errorOf);
    const middle = mean(errors);
    const quantiles = [5, 10, 50, 90, 95].map((part) => [`${part}%`, rounded(Math.exp(quantile(errors, part / 100)))]);
    const deviation = rounded(Math.sqrt(mean(errors.map((error) => (error - middle) ** 2))));
    const minutes = `${LENGTHS_MINUTES[at]}-${most}`;
    return { minutes, trips: some.length, 'sd of log': deviation, ...Object.fromEntries(quantiles) };
  });
}

/** Between the errors of two trips of one day that begin within `hours` of each other. */
export function correlationWithin(timed: Timed[], hours: number): number {
  const middle = mean(timed.map(errorOf));
  const errors = timed.map((each) => ({ at: each.trip.hours, error: errorOf(each) - middle }));
  const products = errors.flatMap((first, index) =>
    errors
      .slice(index + 1)
      .filter(({ at }) => Math.floor(at / 24) === Math.floor(first.at / 24) && Math.abs(at - first.at) <= hours)
      .map(({ error }) => error * first.error),
  );
  return rounded(mean(products) / mean(errors.map(({ error }) => error ** 2)));
}
