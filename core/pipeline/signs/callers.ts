// Who may call at a place that has delivery hours, and when.
import { overload } from '../../plan/positions/barred.ts';
import type { DeliveryHours, Travel, WorkingDay } from '../../roads/travel.ts';
import { MS_PER_TICK, type Order, type Problem, type Vehicle } from '../../scenario/problem.ts';
import { serviceTimeOf } from '../../scenario/service-time.ts';
import { joinSpans, type Span } from '../../scenario/values/spans.ts';
import { endOfDay } from './working-days.ts';

/** The vehicles of one matrix that may call at a place. All in ticks. */
export interface Callers {
  matrix: number;
  hours: DeliveryHours | undefined;
  /** When the hours let service begin. */
  begins: Span[];
  worked: Span[];
  /** The same, but without end for a route that has no latest end. */
  mayWork: Span[];
}

function mayCall({ depots, orders }: Problem, vehicle: Vehicle, index: number, place: number): boolean {
  if (place < depots.length)
    return [vehicle.start, vehicle.end, ...vehicle.renewals.map(({ depot }) => depot)].includes(place);
  const order: Order = orders[place - depots.length];
  const isPinnedElsewhere = (order.rule === 'route' || order.rule === 'sequence') && order.vehicle !== index;
  const isFit = order.specialties.every((name) => vehicle.specialties.includes(name)) && overload(vehicle, order) === 0;
  return isFit && !isPinnedElsewhere;
}

function serviceAt({ depots, orders }: Problem, vehicle: Vehicle, place: number): number {
  if (place >= depots.length) return serviceTimeOf(vehicle, orders[place - depots.length], true);
  const reloads = vehicle.renewals.flatMap(({ depot, serviceTime }) => (depot === place ? serviceTime : []));
  return Math.max(vehicle.start === place ? vehicle.startServiceTime : 0, ...reloads);
}

/** Those of one working day. */
export function callersAt(
  problem: Problem,
  travel: Travel,
  days: WorkingDay[],
  place: number,
  day: Vehicle['day'],
): Callers[] {
  const ticksOf = (ms: number): number => Math.round((ms - problem.originMs) / MS_PER_TICK);
  const { vehicles } = problem;
  const located = [...vehicles.keys()].filter(
    (index) => vehicles[index].day === day && travel.locations[vehicles[index].mode][place].status === 0,
  );
  const fit = located.filter((index) => mayCall(problem, vehicles[index], index, place));
  // An order that no vehicle suits may still be put on one by hand.
  const calling = fit.length > 0 || place < problem.depots.length ? fit : located;
  return [...new Set(calling.map((index) => vehicles[index].mode))].map((matrix) => {
    const own = calling.filter((index) => vehicles[index].mode === matrix);
    const hours = travel.signs?.hours[matrix].get(place);
    const service = Math.max(...own.map((index) => serviceAt(problem, vehicles[index], place)));
    const slowest = Math.max(...own.map((index) => vehicles[index].travelFactor));
    const begins = hours?.spans.map(
      ([from, to]): Span => [
        ticksOf(from + hours.inwardMs * slowest),
        ticksOf(to - hours.outwardMs * slowest) - service,
      ],
    );
    const worked = own.map((index): Span => [ticksOf(days[index].span[0]), ticksOf(days[index].span[1])]);
    const mayWork = own.map((index): Span => [vehicles[index].earliestStart, endOfDay(problem, vehicles[index]) + 1]);
    return {
      matrix,
      hours,
      begins: joinSpans(begins ?? [[-Infinity, Infinity]]),
      worked: joinSpans(worked),
      mayWork: joinSpans(mayWork),
    };
  });
}
