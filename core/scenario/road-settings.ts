// What a scenario says about streets, in seconds, metres and degrees.
import type { LonLat } from '../geo/types.ts';
import type { Traffic } from './traffic.ts';
import type { RowId } from './types.ts';

export type TimeImpedance = 'TravelTime' | 'Minutes' | 'TruckTravelTime' | 'TruckMinutes' | 'WalkTime' | 'TimeAt1KPH';

export type UTurnPolicy =
  'ALLOW_UTURNS' | 'NO_UTURNS' | 'ALLOW_DEAD_ENDS_ONLY' | 'ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY';

export interface Restriction {
  /** The service's name for it, such as "Avoid Toll Roads". */
  name: string;
  /** On the impedance of the streets concerned. Infinity prohibits. */
  factor: number;
  /** The vehicle's size in the restriction's own unit; 0 where there is none. */
  size: number;
}

export interface TravelMode {
  name: string;
  minimises: 'time' | 'distance';
  /** Where reported times come from, whatever is minimised. */
  time: TimeImpedance;
  followsTraffic: boolean;
  /** 0 is no limit. */
  maxSpeedKph: number;
  walkingSpeedKph: number;
  restrictions: Restriction[];
  uTurns: UTurnPolicy;
  preferMainRoads: boolean;
  simplificationMetres: number;
  /** Seconds or metres in one unit of the impedance, for AdditionalCost and NavLatency. */
  impedanceUnit: number;
}

export interface StopApproach {
  curb: 0 | 1 | 2 | 3;
  bearing: number | null;
  bearingTolerance: number;
  /** In the impedance's units. */
  navLatency: number;
  /** The street that its address names. */
  street?: string;
}

interface Barrier {
  id: RowId;
  name: string;
}

export interface PointBarrier extends Barrier {
  point: LonLat;
  approach: StopApproach;
  blocks: boolean;
  fullEdge: boolean;
  addedSeconds: number;
  addedMetres: number;
  /** In the impedance's units. */
  addedCost: number;
}

export interface LineBarrier extends Barrier {
  paths: LonLat[][];
}

export interface PolygonBarrier extends Barrier {
  rings: LonLat[][];
  blocks: boolean;
  timeFactor: number;
  distanceFactor: number;
  costFactor: number;
}

export interface RoadSettings {
  /** The scenario's own mode first, then those that routes ask for. */
  modes: TravelMode[];
  /** For the modes that follow traffic. `null` is free flow. */
  traffic: Traffic | null;
  pointBarriers: PointBarrier[];
  lineBarriers: LineBarrier[];
  polygonBarriers: PolygonBarrier[];
  toleranceMetres: { orders: number; depots: number; pointBarriers: number };
}
