import { ExactTimer } from './exact';
import { Route } from './route';
import { Sketcher } from './sketch';

/** Times a rich route: exactly by the scheduler, or roughly by a sketch. */
@unmanaged
export class RouteTimer {
  /** On for the length of a trial that only sketches. */
  sketching: bool = false;

  constructor(
    readonly exact: ExactTimer,
    private readonly sketcher: Sketcher,
  ) {}

  /** Sets the route's `timedCost` and `totalTime`, unless it breaks a rule or costs `cutoff` or more. */
  time(route: Route, replaced: Route, cutoff: f64): bool {
    route.sketched = this.sketching;
    if (!this.sketching) return this.exact.time(route, cutoff);
    const sketch = this.sketcher.sketch(route);
    // The sketch is taken to be off by as much as it was for the route that this one would replace.
    route.sketchError = replaced.sketchError;
    route.timedCost = sketch.cost + route.sketchError;
    route.totalTime = sketch.totalTime;
    return route.timedCost < cutoff;
  }

  /** For a route that the scheduler has timed. */
  noteSketchError(route: Route): void {
    const sketched = this.sketcher.sketch(route).cost;
    route.sketchError = sketched < Infinity ? route.timedCost - sketched : 0;
  }
}
