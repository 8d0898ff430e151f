// The time at stop that a customer's visits have shown, where it is clearly not what the plan allows.
import type { Row } from '../scenario/types.ts';
import type { PartedGap } from './lessons.ts';
import { DRIVE_SPREAD, MAD_TO_DEVIATION, median } from './part-gaps.ts';
import type { DatedDay } from './routes.ts';
import { factorOf, secondsOf } from './row-times.ts';

export interface StopTime {
  customer: string;
  /** The order of the latest visit, and its day. */
  row: Row;
  day: DatedDay;
  visits: number;
  plannedMinutes: number;
  minutes: number;
}

export const FEWEST_VISITS = 3;
const LEAST_CHANGE = { minutes: 2, share: 0.2, standardErrors: 2.5 };
/** A median errs this much more than a mean. */
const MEDIAN_ERROR = 1.25;

/** As the order's own cell would have it: without the time to park, and for a driver of ordinary pace. */
function ownMinutes(seconds: number, { driven, to }: PartedGap): number {
  const setup = secondsOf(driven.day.scenario, to.row, 'SetupTime');
  return (seconds / factorOf(driven.row, 'ServiceTimeFactor') - setup) / 60;
}

/** In minutes, from how much each visit differs from the customer's visit before. */
function spreadBetweenVisits(customers: PartedGap[][]): number {
  const steps = customers.flatMap((visits) =>
    visits.slice(1).map((gap, at) => Math.abs(gap.stopSeconds - visits[at].stopSeconds)),
  );
  return (MAD_TO_DEVIATION * median(steps)) / Math.SQRT2 / 60;
}

function stopTimeOf(customer: string, visits: PartedGap[], usualSpread: number): StopTime[] {
  const latest = visits[visits.length - 1];
  const [{ row }, { day }] = [latest.to, latest.driven];
  if (visits.length < FEWEST_VISITS || !row) return [];
  const measured = visits.map((gap) => ownMinutes(gap.stopSeconds, gap));
  const [minutes, plannedMinutes] = [Math.max(1, median(measured)), ownMinutes(latest.plannedStopSeconds, latest)];
  // A few visits may agree by chance, so they are taken to vary no less than others do, or than the drive before them.
  const spread = Math.max(
    usualSpread,
    MAD_TO_DEVIATION * median(measured.map((each) => Math.abs(each - minutes))),
    (DRIVE_SPREAD * median(visits.map((gap) => gap.plannedDriveSeconds))) / 60,
  );
  const error = (MEDIAN_ERROR * spread) / Math.sqrt(visits.length);
  const least = Math.max(
    LEAST_CHANGE.minutes,
    LEAST_CHANGE.share * plannedMinutes,
    LEAST_CHANGE.standardErrors * error,
  );
  if (Math.abs(minutes - plannedMinutes) < least) return [];
  return [{ customer, row, day, visits: visits.length, plannedMinutes, minutes: Math.round(minutes) }];
}

/** The median of each customer's visits. The largest change comes first. */
export function stopTimesOf(gaps: PartedGap[], customerOf: (row: Row, place: string) => string): StopTime[] {
  const byCustomer = new Map<string, PartedGap[]>();
  for (const gap of gaps.toSorted((a, b) => a.from.markedMs - b.from.markedMs)) {
    // A part of a split order takes only a part of its time.
    if (!gap.to.row || gap.to.stop.share) continue;
    const customer = customerOf(gap.to.row, gap.place);
    byCustomer.set(customer, [...(byCustomer.get(customer) ?? []), gap]);
  }
  const usualSpread = spreadBetweenVisits([...byCustomer.values()]);
  const change = ({ minutes, plannedMinutes }: StopTime): number => Math.abs(minutes - plannedMinutes);
  return [...byCustomer]
    .flatMap(([customer, visits]) => stopTimeOf(customer, visits, usualSpread))
    .sort((a, b) => change(b) - change(a));
}
