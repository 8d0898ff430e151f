import { plainCost } from './costs';
import { ExactTimer } from './exact';
import { Route } from './route';
import { Sketcher } from './sketch';

function hasExactLunch(route: Route): bool {
  return route.carrier.lunchIsStrict && !route.carrier.inTraffic && !route.rich;
}

/** Times a route that is rich or rough: exactly by the scheduler, or roughly by a sketch. */
@unmanaged
export class RouteTimer {
  /** On for the length of a trial that only sketches. */
  sketching: bool = false;
  private lastStretch: f64 = 0;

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

  /** The same for a route that the filters have passed. */
  timeSummarised(route: Route, replaced: Route): bool {
    if (route.rich) return this.time(route, replaced, Infinity);
    route.sketched = false;
    return this.exact.timeAlone(route);
  }

  /** Before a route in traffic is summarised. Until the scheduler has timed it, it is taken to be like the last. */
  guessStretch(route: Route, replaced: Route): void {
    route.stretch = this.sketching && replaced.used ? replaced.stretch : this.lastStretch;
  }

  /** For a summarised route that the scheduler has timed. */
  noteErrors(route: Route): void {
    const sketched = route.rich ? this.sketcher.sketch(route).cost : plainCost(route, route.leastDuration);
    route.sketchError = sketched < Infinity ? route.timedCost - sketched : 0;
    if (route.carrier.inTraffic) this.noteStretch(route);
  }

  /** Replaces the sketch of a summarised route by the truth. False if it breaks a rule. */
  confirm(route: Route, before: Route): bool {
    const sketchedCost = route.timedCost - route.sketchError;
    if (route.hasSameStops(before)) {
      route.timedCost = before.timedCost;
      route.totalTime = before.totalTime;
    } else if (!(route.rich ? this.exact.time(route, Infinity) : this.exact.timeAlone(route))) {
      assert(!hasExactLunch(route), 'the filters passed a lunch that does not fit');
      return false;
    }
    assert(!hasExactLunch(route) || abs(route.timedCost - sketchedCost) < 1e-6, 'the filters mispriced a lunch');
    route.sketched = false;
    route.sketchError = route.timedCost - sketchedCost;
    if (route.carrier.inTraffic) this.noteStretch(route);
    return true;
  }

  private noteStretch(route: Route): void {
    const stretch = f64(route.totalTime - route.leastDuration) / f64(max(1, route.driving));
    // What makes a rich route longer is not traffic alone, and the filters must stay lenient to it.
    route.stretch = route.rich ? min(0, stretch) : stretch;
    if (!route.rich) this.lastStretch = stretch;
  }
}
