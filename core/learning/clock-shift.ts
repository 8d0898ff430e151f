// Tells times that are in another zone without saying so: their slow hours are not those of a working day.
import { hourOfWeek, TYPICAL_WEEK } from '../scenario/typical-week.ts';
import { MS_PER_HOUR } from '../scenario/units.ts';
import type { PlannedTrip } from './ground.ts';
import type { Trip } from './types.ts';

/** A town's own habits may move its rush hours by less. */
const LEAST_HOURS = 3;
/** How much better the shifted clock must fit, in variances of one leg. */
const LEAST_GAIN = 25;
const FEWEST_LEGS = 30;

/** The hours to add to the times for them to fit the rhythm of a day, or 0 where they fit well enough as they are. */
export function clockShift(direct: Map<Trip, PlannedTrip>): number {
  if (direct.size < FEWEST_LEGS) return 0;
  const misfit = (hours: number): number => {
    let [sum, squares] = [0, 0];
    for (const [{ departMs, seconds }, { daySeconds, share }] of direct) {
      const congestion = TYPICAL_WEEK[hourOfWeek(departMs / MS_PER_HOUR + hours)];
      const error = Math.log(seconds / (daySeconds * (1 + share * (congestion - 1))));
      sum += error;
      squares += error * error;
    }
    return squares - (sum * sum) / direct.size;
  };
  const shifts = Array.from({ length: 24 }, (_, at) => ({ hours: at - 11, misfit: misfit(at - 11) }));
  const [best] = shifts.sort((a, b) => a.misfit - b.misfit);
  const near = shifts.find(({ hours }) => Math.abs(hours) < LEAST_HOURS) ?? best;
  // A clock that only evens the day out, by moving all legs into like hours, explains nothing.
  const errors = [...direct].map(([{ seconds }, { daySeconds }]) => Math.log(seconds / daySeconds));
  const mean = errors.reduce((sum, error) => sum + error, 0) / errors.length;
  const flat = errors.reduce((sum, error) => sum + (error - mean) ** 2, 0);
  return Math.min(near.misfit, flat) - best.misfit > (LEAST_GAIN * best.misfit) / direct.size ? best.hours : 0;
}
