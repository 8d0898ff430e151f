// The start, the visits and the end of a route, each with its windows merged into one span.
import type { NodeIndex } from '../../roads/travel.ts';
import type { Order, Problem, Ticks, TimeWindow, Vehicle } from '../../scenario/problem.ts';
import { serviceTimeOf } from '../../scenario/service-time.ts';
import { windowsFor } from '../../scenario/windows.ts';
import type { Visit } from '../model/types.ts';
import { NOWHERE } from './legs.ts';

export interface Waypoint {
  node: NodeIndex;
  service: Ticks;
  /** The earliest and the latest begin of service that any window allows. */
  open: Ticks;
  deadline: Ticks;
}

function waypointAt(node: NodeIndex, service: Ticks, windows: TimeWindow[]): Waypoint {
  let deadline = windows.length > 0 ? -Infinity : Infinity;
  for (const { end, maxLate } of windows) deadline = Math.max(deadline, end + maxLate);
  return { node, service, open: windows[0]?.start ?? -Infinity, deadline };
}

/** An order that has yet to be placed has no node. Its setup is left out, since a neighbour may spare it that. */
export function orderWaypoint(vehicle: Vehicle, order: Order, node = NOWHERE): Waypoint {
  return waypointAt(node, serviceTimeOf(vehicle, order, false), windowsFor(order, vehicle));
}

export function waypointsOf({ depots, orders }: Problem, vehicle: Vehicle, visits: Visit[]): Waypoint[] {
  const atDepot = (place: number | null, service: Ticks, hasWindows: boolean): Waypoint =>
    place === null
      ? waypointAt(NOWHERE, 0, [])
      : waypointAt(place, service, hasWindows ? windowsFor(depots[place], vehicle) : []);
  const visited = visits.map(({ kind, index, node }) => {
    if (kind === 'order') return orderWaypoint(vehicle, orders[index], node);
    const { depot, serviceTime } = vehicle.renewals[index];
    return waypointAt(node, serviceTime, windowsFor(depots[depot], vehicle));
  });
  const start = atDepot(vehicle.start, vehicle.startServiceTime, !vehicle.underway);
  return [start, ...visited, atDepot(vehicle.end, vehicle.endServiceTime, true)];
}
