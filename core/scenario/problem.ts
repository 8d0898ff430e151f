// A valid scenario with every name resolved, default filled in and unit converted. Excluded rows are left out.
import type { LonLat } from '../geo/types.ts';
import type { RoadSettings, StopApproach } from './road-settings.ts';
import type { RouteLimits } from './route-limits.ts';
import type { Sign } from './sign.ts';
import type { GivenMatrix, RowId } from './types.ts';

/** Whole hundredths of a second: a duration, or an instant counted from `Problem.originMs`. No bound is ±Infinity. */
export type Ticks = number;
export const TICKS_PER_SECOND = 100;
export const MS_PER_TICK = 10;

/** Whole numbers, one per dimension: the decimal amount times `Problem.quantityScale`. Unlimited is Infinity. */
export type Amounts = number[];

/** Depots come first, then orders: order `i` is place `depots.length + i`. */
export type PlaceIndex = number;

export interface TimeWindow {
  start: Ticks;
  end: Ticks;
  /** 0 is hard. */
  maxLate: Ticks;
  /** So much of `maxLate` is a safety margin, by which `end` was brought forward: it is priced, but not late. */
  margin?: Ticks;
  /** Set where delivery hours have narrowed it: what sets its last moment. It may then start after its end. */
  endField?: string;
  /** The field that sets its end, where its place in the list does not tell. */
  field?: string;
  /** Only vehicles of this working day keep to it. A place's windows all have a day, or none has. */
  day?: number;
  /** It stands for no window at all on its day. */
  isShut?: true;
}

export interface Source {
  id: RowId;
  /** The row of its input table, from 0, counting excluded rows too. */
  row: number;
  name: string;
}

export interface Place extends Source {
  point: LonLat | null;
  /** The IANA zone of its clock, also when the scenario's times are given in UTC. */
  timeZone: string;
  /** Any number, in order, day after day. `windowsFor` gives a vehicle's. */
  windows: TimeWindow[];
  approach: StopApproach;
  /** The sign whose delivery hours hold there, for some vehicles at least. */
  sign?: Sign;
}

export type Depot = Place;

/** On each visit that a split order may get. Sizes are amounts of the first dimension; see shares.ts. */
export interface Share {
  /**
   * The `lead` stands for what is `open` of the order, and is made whenever that is served. A `spare` visit is made
   * only if needed. A `fixed` one is locked or aboard and one that is `over` has been made, so their sizes stay.
   */
  role: 'lead' | 'spare' | 'fixed' | 'over';
  /** The order's own delivery and revenue. */
  whole: Amounts;
  revenue: number;
  /** What the lead and the spare visits must bring together. */
  open: number;
  /** It must share a route with other orders. */
  keepsToOneRoute: boolean;
}

export interface Order extends Place {
  serviceTime: Ticks;
  /** More service, unless the vehicle has just served another order at the same place. */
  setupTime: Ticks;
  inbound: Ticks;
  outbound: Ticks;
  /** On a pair, the first's pickup equals the second's delivery, and those goods never pass through a depot. */
  delivery: Amounts;
  pickup: Amounts;
  revenue: number;
  /** In lower case. */
  specialties: string[];
  /** `sequence` and `route` are AssignmentRule 1 and 2; `first` and `last` are 4 and 5. */
  rule: 'free' | 'sequence' | 'route' | 'first' | 'last';
  /** The vehicle of its pin or starting plan. `null` on a pinned order whose route is excluded: it cannot be served. */
  vehicle: number | null;
  sequence: number | null;
  /** The vehicle that it should stay with, and the driving that this is worth. */
  usual?: { vehicle: number; worth: Ticks };
  /** Index into `Problem.pairs`. */
  pair: number | null;
  /** The other half of its pair is excluded. It is then in no pair, and pinned to no vehicle. */
  lacksPartner?: true;
  /** Its delivery is already on its vehicle, which is under way, and stays there through renewals. */
  aboard: boolean;
  /** `delivery` is then this visit's. The further visits follow all the orders, and have their order's `row`. */
  share?: Share;
}

export interface Pair extends Source {
  first: number;
  second: number;
  maxTransit: Ticks;
}

export interface Relation extends Source {
  rule: 'SameRoute' | 'InSequence' | 'SeparateRoutes' | 'OneOf';
  /** In the order given. */
  orders: number[];
  /** Its other orders, which are out of the search's hands: visited before a re-plan, or on a locked route. */
  fixed: { order: number; vehicle: number }[];
  /** Whether `orders` are served all or none. Once one of them is fixed, the others only keep to its route. */
  isAllOrNone: boolean;
}

export interface Break extends Source {
  serviceTime: Ticks;
  paid: boolean;
  skipIfFinished: boolean;
  /** For the `window` kind; unbounded otherwise. */
  window: TimeWindow;
  /** For the `travel` and `work` kinds; Infinity otherwise. */
  limit: Ticks;
  sequence: number | null;
}

export interface Renewal extends Source {
  depot: number;
  serviceTime: Ticks;
}

/** A vehicle that has left its depot. Until its next renewal it delivers only pairs and what is aboard. */
export interface Underway {
  /** Collected so far, and unloaded at the next depot. */
  pickedUp: Amounts;
}

export interface Vehicle extends Source, RouteLimits {
  /** A depot, or for a vehicle under way any place, whose windows then do not apply. `null` is an open start. */
  start: PlaceIndex | null;
  end: PlaceIndex | null;
  startServiceTime: Ticks;
  endServiceTime: Ticks;
  earliestStart: Ticks;
  latestStart: Ticks;
  /** By then the route is over, its service at the end depot included. */
  latestEnd: Ticks;
  /** `latestEnd` is only its own start on the next day. */
  isEndImplied?: true;
  /** Its working day, from 1970. Every vehicle has one once a route has WorkDays or an order AllowedDays. */
  day?: number;
  timeZone: string;
  arriveDepartDelay: Ticks;
  /** On its service at orders, setup included. */
  serviceFactor: number;
  /** On its driving. The pipeline puts it into the matrix of `mode`, so nothing that reads a leg applies it. */
  travelFactor: number;
  capacity: Amounts;
  fixedCost: number;
  costPerTick: number;
  costPerMetre: number;
  overtimeStart: Ticks;
  overtimeCostPerTick: number;
  specialties: string[];
  /** Index into `RoadSettings.modes` and `Travel.matrices`. */
  mode: number;
  /** Where `travelFactor` has given it a matrix of its own: the one that it was made from, which the router knows. */
  routerMode?: number;
  /** In order of precedence. */
  breaks: Break[];
  /** Under the `travel` kind, the last break's limit; Infinity otherwise. */
  maxTravelAfterLastBreak: Ticks;
  renewals: Renewal[];
  zone: { rings: LonLat[][]; hard: boolean } | null;
  /** Keeps its starting route exactly, even one that breaks a rule, and takes no other order. */
  locked: boolean;
  /** A vehicle under way counts as used, and drives to its end even with no orders left. */
  underway: Underway | null;
}

export interface Goals {
  /** 1000, 1 or 0.001. */
  latenessFactor: number;
  excessTransitFactor: number;
  cluster: boolean;
  balance: 'none' | 'time' | 'orders';
  useAllRoutes: boolean;
  skipUnprofitable: boolean;
}

/** Holds from an instant until the next step. `speedIn` gives a leg's speed in it, as a factor on that of the matrix. */
export interface TrafficStep {
  from: Ticks;
  /** From `traffic_profile`: on every leg alike. */
  speedFactor: number;
  /** From `traffic`: on the congestible part of a leg's time. 0 at dead of night, 1 where the matrix holds as it is. */
  congestion: number;
}

export interface Problem {
  /** The true instant of tick 0, in epoch milliseconds. No vehicle starts before it. */
  originMs: number;
  /** The scenario's `time_units` and `distance_units`. */
  units: { time: string; ticksPerUnit: number; distance: string; metresPerUnit: number };
  /** One power of ten per dimension. */
  quantityScale: number[];
  depots: Depot[];
  orders: Order[];
  vehicles: Vehicle[];
  pairs: Pair[];
  relations: Relation[];
  breakKind: 'window' | 'travel' | 'work';
  goals: Goals;
  /**
   * The profile and the week laid out from tick 0 over the whole horizon; empty when flat. It applies to modes that follow traffic.
   * A leg takes ArriveDepartDelay first, unscaled, then the drive, rounded to the nearest tick.
   */
  traffic: TrafficStep[];
  roads: RoadSettings;
  /** As given: index it by `row`, with the orders after `depotRows` depots. */
  givenMatrix: (GivenMatrix & { depotRows: number }) | null;
  ignoreInvalidLocations: boolean;
}
