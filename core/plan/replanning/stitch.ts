// Joins a vehicle's finished stops to its newly planned route.
import type { Stop } from '../../scenario/plan.ts';
import { addTotals } from '../audit/totals.ts';
import type { Route, Totals } from '../model/solution.ts';
import { heldTo } from './hold.ts';
import type { Past } from './types.ts';

/** The end of the finished route and the start of a further trip become one renewal. */
function stitchTrip(past: Past, before: Totals, route: Route): Route {
  const [start, ...ahead] = route.stops;
  const { travelSeconds, metres, arriveMs, unloaded, line, arriveSide } = past.stops[past.stops.length - 1];
  const waitSeconds = (start.arriveMs - arriveMs) / 1000 + start.waitSeconds;
  const renewal: Stop = {
    ...start,
    kind: 'renewal',
    travelSeconds,
    metres,
    arriveMs,
    waitSeconds,
    unloaded,
    line,
    arriveSide,
  };
  // The trip's fixed cost was the cost of the wait, which `before` already counts.
  const { cost, fixedCost, renewalSeconds } = route.totals;
  const reload = (start.departMs - start.arriveMs) / 1000 - start.waitSeconds;
  const trip = { ...route.totals, cost: cost - fixedCost, fixedCost: 0, renewalSeconds: renewalSeconds + reload };
  return { ...route, stops: [...past.stops.slice(0, -1), renewal, ...ahead], totals: addTotals([before, trip]) };
}

export function stitch(past: Past, route: Route): Route {
  if (past.totalsIfReopened && route.stops.length > 0) return stitchTrip(past, past.totalsIfReopened, route);
  // The first stop of a vehicle under way only says where it stands.
  const [standing, ...ahead] = route.stops;
  const last = past.stops[past.stops.length - 1];
  const stops = [...past.stops.slice(0, -1), standing ? heldTo(last, standing.departMs) : last, ...ahead];
  return { ...route, stops, totals: addTotals([past.totals, route.totals]) };
}
