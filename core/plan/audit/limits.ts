// The limits on a route as a whole, and that each of its legs can be driven.
import type { Breach } from '../model/solution.ts';
import { Rule } from '../model/types.ts';
import { breach, durations, factsOf, legBetween, type RouteView } from './route-view.ts';
import { sumOver, totalTime } from './totals.ts';

/** Far less than a step, and more than the error of converting units. */
const STEP_TOLERANCE = 1e-6;

export function limitBreaches(view: RouteView): Breach[] {
  const { vehicle, stops, travel } = view;
  const count = view.orderStops.length;
  const driving = sumOver(stops, (stop) => stop.travelTime);
  const steps = sumOver(stops, (stop) => stop.distance);
  const breaches: Breach[] = [];
  if (count > vehicle.maxOrders) {
    const figures = { unit: 'count', needed: count, allowed: vehicle.maxOrders } as const;
    breaches.push(breach(view, Rule.orderCount, 'MaxOrderCount', null, figures));
  }
  if (totalTime(stops) > vehicle.maxTotalTime) {
    breaches.push(
      breach(view, Rule.totalTime, 'MaxTotalTime', null, durations(totalTime(stops), vehicle.maxTotalTime)),
    );
  }
  if (driving > vehicle.maxTravelTime) {
    breaches.push(breach(view, Rule.travelTime, 'MaxTotalTravelTime', null, durations(driving, vehicle.maxTravelTime)));
  }
  if (steps > vehicle.maxMetres / travel.metresPerStep + STEP_TOLERANCE) {
    const figures = { unit: 'metres', needed: steps * travel.metresPerStep, allowed: vehicle.maxMetres } as const;
    breaches.push(breach(view, Rule.distance, 'MaxTotalDistance', null, figures));
  }
  return breaches;
}

export function unreachableBreaches(view: RouteView): Breach[] {
  const { problem, vehicle } = view;
  const places = view.stops.filter(({ kind }) => kind !== 'break');
  return places
    .filter((stop, at) => at > 0 && !legBetween(view, vehicle, places[at - 1].node, stop.node))
    .map((stop) => breach(view, Rule.unreachable, 'Shape', factsOf(problem, vehicle, stop).id));
}
