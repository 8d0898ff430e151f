// Whether a timed route agrees with itself and with the matrix. What fails here is a fault of the program, not of the plan.
import { speedIn } from '../../scenario/leg-class.ts';
import type { Ticks, TrafficStep } from '../../scenario/problem.ts';
import type { TimedStop } from '../model/types.ts';
import { factsOf, type Leg, legBetween, type RouteView, serviceStart } from './route-view.ts';
import { fitWindows } from './windows.ts';

/** Ticks of the matrix that are covered on a leg by driving from one instant to another. */
function covered(traffic: TrafficStep[], leg: Leg, from: Ticks, to: Ticks): number {
  let [step, after] = [-1, traffic.length];
  while (after - step > 1) {
    const middle = (step + after) >> 1;
    if (traffic[middle].from <= from) step = middle;
    else after = middle;
  }
  let sum = 0;
  for (let now = from; now < to; step++) {
    const until = Math.min(to, traffic[step + 1]?.from ?? Infinity);
    sum += (until - now) * (traffic[step] ? speedIn(traffic[step], leg.drive) : 1);
    now = until;
  }
  return sum;
}

/** Each piece is rounded to a tick, so the leg must lie between the pieces driven a tick shorter and a tick longer. */
function matchesTraffic(traffic: TrafficStep[], leg: Leg, pieces: TimedStop[]): boolean {
  let [delayLeft, least, most] = [leg.delay, 0, 0];
  for (const { arrive, travelTime } of pieces) {
    const delay = Math.min(delayLeft, travelTime);
    delayLeft -= delay;
    const from = arrive - travelTime + delay;
    least += covered(traffic, leg, from, arrive - 1);
    most += covered(traffic, leg, from, arrive + 1) + (pieces.length > 1 ? 1 : 0);
  }
  return delayLeft === 0 && least <= leg.drive && leg.drive <= most;
}

/** `pieces` are the breaks along the leg and the stop that it leads to. */
function legFault(view: RouteView, leg: Leg, pieces: TimedStop[]): string | null {
  const { problem, vehicle } = view;
  const time = pieces.reduce((sum, piece) => sum + piece.travelTime, 0);
  const distance = pieces.reduce((sum, piece) => sum + piece.distance, 0);
  if (distance !== leg.distance) return `the leg measures ${distance} steps, and ${leg.distance} in the matrix`;
  const inTraffic = problem.traffic.length > 0 && problem.roads.modes[vehicle.mode].followsTraffic && leg.drive > 0;
  if (inTraffic ? matchesTraffic(problem.traffic, leg, pieces) : time === leg.drive + leg.delay) return null;
  return `the leg takes ${time} ticks, which ${leg.drive} in the matrix and a delay of ${leg.delay} do not give`;
}

/** `origin` is the last stop before it that is not a break. A vehicle under way may start at an order. */
function staysAtDoor(view: RouteView, origin: TimedStop | null, stop: TimedStop): boolean {
  if (!origin || stop.kind !== 'order') return false;
  const isOrder = origin.kind === 'order' || (origin.kind === 'start' && origin.index >= view.problem.depots.length);
  const leg = legBetween(view, view.vehicle, origin.node, stop.node);
  return isOrder && leg?.drive === 0 && leg.distance === 0;
}

function stopFault(view: RouteView, stop: TimedStop, before: TimedStop | undefined, setsUp: boolean): string | null {
  const { place, serviceTime, windows } = factsOf(view.problem, view.vehicle, stop, setsUp);
  if (!(stop.wait >= 0 && stop.travelTime >= 0 && stop.distance >= 0)) return 'a wait or a leg is negative';
  if (before && stop.arrive !== before.depart + stop.travelTime) return 'the arrival does not follow from the leg';
  if (stop.depart !== serviceStart(stop) + serviceTime) return 'the departure does not follow from wait and service';
  const { fits, late } = fitWindows(windows, serviceStart(stop));
  if (fits && stop.late !== late) return `it is ${late} ticks late, not ${stop.late}`;
  if (place !== null && stop.node !== place && !view.travel.nodesOfPlace[place].includes(stop.node)) {
    return `node ${stop.node} belongs to another place`;
  }
  return null;
}

function shapeFaults({ vehicle, stops, orderStops }: RouteView): string[] {
  const faults: string[] = [];
  const ends = [
    { kind: 'start', place: vehicle.start, stop: stops[0] },
    { kind: 'end', place: vehicle.end, stop: stops[stops.length - 1] },
  ];
  for (const { kind, place, stop } of ends) {
    const count = stops.filter((other) => other.kind === kind).length;
    const isRight = place === null ? count === 0 : count === 1 && stop.kind === kind && stop.index === place;
    if (!isRight) faults.push(`its ${kind} is not the vehicle's`);
  }
  if (orderStops.length === 0 && !vehicle.underway) faults.push('it has stops but no order');
  const breaks = stops.filter(({ kind }) => kind === 'break');
  if (breaks.some((stop, at) => at > 0 && stop.index <= breaks[at - 1].index)) {
    faults.push('its breaks are repeated or out of precedence');
  }
  return faults;
}

const STANDING_STILL: Leg = { drive: 0, delay: 0, distance: 0 };

export function inconsistencies(view: RouteView): string[] {
  const { stops, vehicle } = view;
  const faults = shapeFaults(view).map((fault) => `Route ${vehicle.name}: ${fault}.`);
  let origin: TimedStop | null = null;
  let pieces: TimedStop[] = [];
  const note = (at: number, fault: string | null): void => {
    if (fault) faults.push(`Route ${vehicle.name}, stop ${at + 1}: ${fault}.`);
  };
  stops.forEach((stop, at) => {
    note(at, stopFault(view, stop, stops[at - 1], !staysAtDoor(view, origin, stop)));
    pieces.push(stop);
    const isBreak = stop.kind === 'break';
    if (isBreak && at < stops.length - 1) return;
    const leg = origin && !isBreak ? legBetween(view, vehicle, origin.node, stop.node) : STANDING_STILL;
    if (leg) note(at, legFault(view, leg, pieces));
    origin = stop;
    pieces = [];
  });
  return faults;
}
