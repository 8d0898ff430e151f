// What the roads, or a given matrix, tell the rest of the pipeline.
import type { LonLat } from '../geo/types.ts';
import type { Location } from '../scenario/plan.ts';
import type { Sign } from '../scenario/sign.ts';
import type { Fault } from '../scenario/types.ts';
import type { Span } from '../scenario/values/spans.ts';

/** A row and column of the matrix. Node `p` is place `p`; nodes for further headings follow the places. */
export type NodeIndex = number;

/** In both arrays where there is no way. Every true value is less, so that three of them add up within 32 bits. */
export const NO_WAY = 500_000_000;

/** Row by row: the leg from `a` to `b` is at `a * size + b`. A leg of no time and no distance joins a place to itself. */
export interface Matrix {
  /** Ticks. Under the `traffic` setting, those of the working day, each with its class; see traffic/leg-class.ts. */
  times: Int32Array;
  /** Steps of `Travel.metresPerStep`. */
  distances: Int32Array;
}

export interface Travel {
  size: number;
  /** 0.1 on roads; for a given matrix a decimal fraction of its unit, so that its distances add up exactly. */
  metresPerStep: number;
  /** One per travel mode, and then those of `SignReport.modeOfMatrix` and of routes with a TravelTimeFactor. */
  matrices: Matrix[];
  /**
   * Per place, the nodes that a visit along the route may use: `[place]`, or one per heading under CurbApproach 3.
   * An order's first heading is its own place. Start and end depots always use their own place, which allows both.
   */
  nodesOfPlace: NodeIndex[][];
  /** Per mode, then per place. */
  locations: Location[][];
  /** The point barriers, by index, that no street of any mode is near. */
  strayBarriers?: number[];
  /** Absent for a given matrix. */
  signs?: SignReport;
  /** About a given matrix. */
  warnings?: Fault[];
}

/** When a vehicle may be on the road, in epoch milliseconds. A street that closes in that time is not driven through. */
export interface WorkingDay {
  mode: number;
  span: Span;
  timeZone: string;
}

/** For a place that can be reached only at some times, in one matrix. */
export interface DeliveryHours {
  /** In epoch milliseconds: when all the signs on its ways in and out let a caller pass. */
  spans: Span[];
  /** The longest drives from a sign to the place, and back to one. */
  inwardMs: number;
  outwardMs: number;
  sign: Sign;
}

export interface SignReport {
  /** A mode has several matrices if its vehicles' days close different streets. */
  modeOfMatrix: number[];
  /** Per working day: its matrix, and the first instant after the day at which a street in that matrix closes. */
  vehicles: { matrix: number; holdsUntilMs: number }[];
  /** Per matrix, by place. */
  hours: Map<number, DeliveryHours>[];
  /** The tags of the signs near the stops that could not be read. */
  unread: string[];
  /** How many there depend on public holidays, in a country whose holidays are not known. */
  holidaysUnknown: number;
}

/** A stretch of a leg between two junctions. */
export interface PathStep {
  /** Index into `LegPath.line` of its first point. */
  firstPoint: number;
  /** As in the matrix; the turn into it included. */
  seconds: number;
  /** Those of them that grow and shrink with the hour. */
  congestibleSeconds: number;
  metres: number;
  /** Its OpenStreetMap tags: name, ref, highway, junction, route, destination. */
  tags: Readonly<Record<string, string>>;
  /** The other streets that may be taken at the junction where it begins. */
  branches: { bearing: number; highway: string }[];
}

export type LegEnds = [from: NodeIndex, to: NodeIndex];

export interface LegLine {
  line: LonLat[];
  /** The side of the vehicle that the stop is on: 1 right, 2 left. */
  departSide: 1 | 2;
  arriveSide: 1 | 2;
}

/** With what directions need, which takes several times the memory. */
export interface LegPath extends LegLine {
  steps: PathStep[];
}

export interface NearestStreet {
  point: LonLat;
  name: string;
  metres: number;
  line: LonLat[];
}
