import { Doubles, Flat, Ints } from '../../common/arrays';
import { Carrier } from '../constants/fleet';
import { jobAt } from '../constants/job';
import { NONE, Ticks } from '../model/units';

export const LANES = 4;

/**
 * Stop 0 is the start, stops 1 to `count` are the visits and the next is the end. Gap `g` lies between stop `g` and
 * the next; all arrays but `nodes` are per gap.
 */
@unmanaged
export class Route {
  carrier: Carrier;
  count: i32;
  orderCount: i32;
  /** Holds something that only the scheduler can time. */
  rich: bool;
  /** Breaks a rule, and must not stay in a plan. */
  broken: bool;
  /** Its `timedCost` and `totalTime` are rough, and must not stay in a plan either. */
  sketched: bool;
  /** By the filters: driving, service, and the least that the whole day can take. */
  driving: Ticks;
  service: Ticks;
  leastDuration: Ticks;
  totalTime: Ticks;
  steps: f64;
  /** What the scheduler says, or would say. */
  timedCost: f64;
  /** The scheduler's cost less the sketch's. */
  sketchError: f64;
  zonePenalty: f64;
  /** `timedCost` with the zone and clustering penalties. */
  cost: f64;
  /** What is loaded past the capacity, in typical orders. */
  overload: f64;
  sumX: f64;
  sumY: f64;
  sumSquares: f64;
  spread: f64;

  /** How many elements each array can hold. `copyRoute` copies the fields above this one as a block. */
  room: i32;
  pool: RoutePool;
  /** The latest InboundArriveTime of its orders. */
  inbound: Ticks;
  /** Its vehicle's latest end, or the earliest OutboundDepartTime of its orders. */
  endBy: Ticks;
  nodes: Ints;
  /** As in the matrix. An unused vehicle's one leg is 0. */
  legTimes: Ints;
  legSteps: Ints;
  /** The earliest departure into the gap, and the latest arrival at its end. */
  depart: Ints;
  latest: Ints;
  /** Driving and service before the gap, and the latest start that the stops before it allow. */
  busyBefore: Ints;
  startBy: Ints;
  /** Driving and service after the gap, and the earliest end that the stops after it allow. */
  busyAfter: Ints;
  endFrom: Ints;
  /** The latest arrival at its end that makes no stop later than it is. */
  punctual: Ints;
  /** How much longer the gap may take before a pair aboard passes its MaxTransitTime. */
  rideSlack: Ints;
  /** Per dimension, while loads do not vary. */
  load: Doubles;
  /** Per gap and then dimension: room on the leg, and the least since the last depot and until the next. */
  spare: Doubles;
  spareBefore: Doubles;
  spareAfter: Doubles;

  @inline
  get used(): bool {
    return this.count > 0 || this.carrier.vehicle.underway;
  }

  /** Hands it back to its pool. */
  @inline
  release(): void {
    this.pool.add(this);
  }

  /** False for a renewal, and outside the visits. */
  hasOrderAt(stop: i32): bool {
    return stop >= 1 && stop <= this.count && jobAt(this.nodes[stop]).isOrder;
  }

  hasSameStops(other: Route): bool {
    const bytes = usize(this.count) << 2;
    return this.count === other.count && memory.compare(this.nodes.address(1), other.nodes.address(1), bytes) === 0;
  }

  /** The stop of an order, under either heading. It must be there. */
  stopOf(place: i32): i32 {
    if (jobAt(place).otherHeading === NONE) return this.find(place);
    let stop = 1;
    while (jobAt(this.nodes[stop]).place !== place) stop++;
    return stop;
  }

  private find(node: i32): i32 {
    const wanted = i32x4.splat(node);
    const nodes = this.nodes;
    let stop = 1;
    let matches = i32x4.bitmask(i32x4.eq(v128.load(nodes.address(stop)), wanted));
    while (matches === 0) {
      stop += LANES;
      matches = i32x4.bitmask(i32x4.eq(v128.load(nodes.address(stop)), wanted));
    }
    return stop + ctz(matches);
  }
}

/** The routes that are not in use. They are used again, so the search allocates nothing. */
@unmanaged
export class RoutePool {
  size: i32 = 0;
  private readonly spares: Flat<Route>;

  constructor(mostRoutes: i32) {
    this.spares = Flat.of<Route>(mostRoutes);
  }

  @inline
  add(route: Route): void {
    this.spares[this.size++] = route;
  }

  @inline
  take(): Route {
    return this.spares[--this.size];
  }
}
