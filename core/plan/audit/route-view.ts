// One timed route with the look-ups that every check needs.
import { NO_WAY } from '../../roads/travel.ts';
import {
  MS_PER_TICK,
  type Order,
  type Problem,
  TICKS_PER_SECOND,
  type Ticks,
  type TimeWindow,
  type Vehicle,
} from '../../scenario/problem.ts';
import { serviceTimeOf } from '../../scenario/service-time.ts';
import type { Sign } from '../../scenario/sign.ts';
import type { RowId } from '../../scenario/types.ts';
import { windowsFor } from '../../scenario/windows.ts';
import type { Breach } from '../model/solution.ts';
import type { Instance, RuleCode, TimedRoute, TimedStop } from '../model/types.ts';

export interface RouteView extends Instance {
  vehicleIndex: number;
  vehicle: Vehicle;
  stops: TimedRoute;
  orderStops: { stop: TimedStop; order: Order }[];
}

export function viewRoute(instance: Instance, vehicleIndex: number, stops: TimedRoute): RouteView {
  const { problem, travel, weights } = instance;
  const { vehicles, orders } = problem;
  const orderStops = stops.filter(({ kind }) => kind === 'order').map((stop) => ({ stop, order: orders[stop.index] }));
  return { problem, travel, weights, vehicleIndex, vehicle: vehicles[vehicleIndex], stops, orderStops };
}

/** What the input says about a stop. */
export interface StopFacts {
  id: RowId;
  name: string;
  /** `null` for a break. */
  place: number | null;
  serviceTime: Ticks;
  windows: TimeWindow[];
}

function factsAt({ depots, orders }: Problem, vehicle: Vehicle, place: number, serviceTime: Ticks): StopFacts {
  const site = place < depots.length ? depots[place] : orders[place - depots.length];
  return { id: site.id, name: site.name, place, serviceTime, windows: windowsFor(site, vehicle) };
}

export function factsOf(problem: Problem, vehicle: Vehicle, { kind, index }: TimedStop, setsUp = true): StopFacts {
  switch (kind) {
    case 'start': {
      const facts = factsAt(problem, vehicle, index, vehicle.startServiceTime);
      return vehicle.underway ? { ...facts, windows: [] } : facts;
    }
    case 'end':
      return factsAt(problem, vehicle, index, vehicle.endServiceTime);
    case 'order': {
      const serviceTime = serviceTimeOf(vehicle, problem.orders[index], setsUp);
      return factsAt(problem, vehicle, problem.depots.length + index, serviceTime);
    }
    case 'renewal':
      return factsAt(problem, vehicle, vehicle.renewals[index].depot, vehicle.renewals[index].serviceTime);
    case 'break': {
      const { id, name, serviceTime, window } = vehicle.breaks[index];
      return { id, name, place: null, serviceTime, windows: problem.breakKind === 'window' ? [window] : [] };
    }
  }
}

export function signAt({ depots, orders }: Problem, place: number): Sign | undefined {
  return (depots[place] ?? orders[place - depots.length]).sign;
}

export function serviceStart(stop: TimedStop): Ticks {
  return stop.arrive + stop.wait;
}

export interface Leg {
  /** As in the matrix. */
  drive: Ticks;
  delay: Ticks;
  distance: number;
}

/** `null` where there is no way. */
export function legBetween(
  { travel }: Pick<Instance, 'travel'>,
  vehicle: Vehicle,
  from: number,
  to: number,
): Leg | null {
  const { times, distances } = travel.matrices[vehicle.mode];
  const drive = times[from * travel.size + to];
  const distance = distances[from * travel.size + to];
  if (drive >= NO_WAY) return null;
  return { drive, distance, delay: drive > 0 || distance > 0 ? vehicle.arriveDepartDelay : 0 };
}

export function epochMs(problem: Problem, instant: Ticks): number {
  return problem.originMs + instant * MS_PER_TICK;
}

type Figures = Pick<Breach, 'unit' | 'needed' | 'allowed' | 'dimension' | 'names'>;

export function breach(
  view: RouteView,
  code: RuleCode,
  field: string,
  stopId: RowId | null,
  figures?: Figures,
): Breach {
  return { code, routeId: view.vehicle.id, stopId, field, unit: null, needed: null, allowed: null, ...figures };
}

export function durations(needed: Ticks, allowed: Ticks): Figures {
  return { unit: 'seconds', needed: needed / TICKS_PER_SECOND, allowed: allowed / TICKS_PER_SECOND };
}

export function instants({ problem }: RouteView, needed: Ticks, allowed: Ticks): Figures {
  return { unit: 'instant', needed: epochMs(problem, needed), allowed: epochMs(problem, allowed) };
}
