// Times a rich route: by the scheduler, or while a trial is only sketched, roughly.
import { timeExactly } from './exact';
import { routes } from './plan';
import { Route } from './route';
import { sketch, sketchedTime } from './sketch';

export let sketching = false;

export function setSketching(on: bool): void {
  sketching = on;
}

/** A sketch is off by about as much as it was for the vehicle's route before the trial. */
export function noteSketchError(route: Route): void {
  const sketched = sketch(route);
  route.sketchError = sketched < Infinity ? route.timedCost - sketched : 0;
}

/** Sets the route's `timedCost` and `totalTime`, unless it breaks a rule or costs `cutoff` or more. */
export function timeRoute(route: Route, cutoff: f64): bool {
  route.sketched = sketching;
  if (!sketching) return timeExactly(route, cutoff);
  route.sketchError = routes[route.carrier.index].sketchError;
  route.timedCost = sketch(route) + route.sketchError;
  route.totalTime = sketchedTime;
  return route.timedCost < cutoff;
}
