import { Doubles, Flat, Ints } from '../../common/arrays';
import { Carrier } from '../constants/fleet';
import { jobAt } from '../constants/job';
import { classOf } from '../model/pace';
import { NEVER, NONE, Ticks } from '../model/units';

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
  /** The part of its breaks that lies in waits, the part of `leastDuration` that a lunch adds, and what is not paid. */
  absorbed: Ticks;
  lengthened: Ticks;
  unpaid: Ticks;
  /** The waits that a detour could fill, and how much longer the day may get. */
  waiting: Ticks;
  timeToSpare: Ticks;
  /** From the earliest start, in all. Counted only for a carrier that shuns lateness. */
  late: f64;
  steps: f64;
  /** What the scheduler says, or would say. */
  timedCost: f64;
  /** The scheduler's cost less the sketch's. */
  sketchError: f64;
  /** In traffic: what the scheduler last added to `leastDuration`, per tick of `driving`. It may be negative. */
  stretch: f64;
  orderPenalty: f64;
  /** `timedCost` with the orders' and the clustering penalties. */
  cost: f64;
  /** What is loaded past the capacity, in typical orders. */
  overload: f64;
  /** By how much it misses its windows and limits of time, if each miss were made good at once. */
  warp: f64;
  sumX: f64;
  sumY: f64;
  sumSquares: f64;
  spread: f64;
  /** While its driving is rebated: the sum of what it would cost to drive to each order alone. */
  roundTrips: f64;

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
  /** The leg as the filters take it: with its delay, and at the pace of the earliest departure. */
  drives: Ints;
  /** In traffic, that pace. See `StepPace`. */
  shares: Flat<f32>;
  sharesPerClass: Flat<f32>;
  /** Driving and service before the gap, and the latest start that the stops before it allow or are content with. */
  busyBefore: Ints;
  startBy: Ints;
  /** Driving and service after the gap, and the earliest end that the stops after it allow. */
  busyAfter: Ints;
  endFrom: Ints;
  /** With soft windows: the latest arrival at its end that makes no stop later than it is, and how many a delay makes so. */
  punctual: Ints;
  lateStops: Ints;
  /** With a lunch: the earliest departure after it, and the latest arrival that adds no lateness, before it and after. */
  departRested: Ints;
  latestOwing: Ints;
  latestRested: Ints;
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

  /** About how much longer the day is than `leastDuration`. 0 without traffic. */
  @inline
  get surplus(): Ticks {
    return this.carrier.inTraffic ? i32(this.stretch * f64(this.driving)) : 0;
  }

  /** About how long another leg would take in this gap, its delay aside. Only while durations are needed. */
  @inline
  paced(gap: i32, time: Ticks): Ticks {
    if (!this.carrier.inTraffic || time >= NEVER) return time;
    return i32(min(f32(NEVER), f32(time) * (this.shares[gap] + this.sharesPerClass[gap] * f32(classOf(time)))));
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
