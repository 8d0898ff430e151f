// What the roads, or a given matrix, tell the rest of the pipeline.
import type { LonLat } from '../geo/types.ts';
import type { Location } from '../scenario/plan.ts';
import type { Fault } from '../scenario/types.ts';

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
  /** One per travel mode. */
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
  /** About a given matrix. */
  warnings?: Fault[];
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
