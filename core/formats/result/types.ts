// The result of a solve, as the service's clients expect it.
import type { Geometry } from '../../geo/types.ts';
import type { Cell } from '../../scenario/types.ts';

export type FieldType = 'OID' | 'String' | 'SmallInteger' | 'Integer' | 'Double' | 'Date';

export interface Feature<Attributes> {
  /** Stops also carry the columns that were added to their order or depot. */
  attributes: Attributes & Record<string, Cell>;
  geometry?: Geometry;
}

export interface FeatureSet<Attributes = unknown> {
  displayFieldName: string;
  geometryType: 'esriGeometryPoint' | 'esriGeometryPolyline';
  spatialReference: { wkid: number; latestWkid: number };
  fields: { name: string; type: `esriFieldType${FieldType}`; alias: string; length?: number }[];
  features: Feature<Attributes>[];
  exceededTransferLimit: false;
}

export type Violations = {
  /** The sum of 2 to the power of each code. */
  ViolatedConstraints: number | null;
  ViolatedConstraint_1: number | null;
  ViolatedConstraint_2: number | null;
  ViolatedConstraint_3: number | null;
  ViolatedConstraint_4: number | null;
};

export type Snap = {
  SnapX: number | null;
  SnapY: number | null;
  SnapZ: number | null;
  DistanceToNetworkInMeters: number | null;
};

/** Dates are epoch milliseconds. Those without UTC in their name hold the local clock's reading as if it were UTC. */
export type StopAttributes = Snap & {
  ObjectID: number;
  Name: string;
  PickupQuantities: string;
  DeliveryQuantities: string;
  /** 0 order, 1 depot, 2 break. */
  StopType: number;
  RouteName: string;
  Sequence: number;
  FromPrevTravelTime: number;
  FromPrevDistance: number;
  ArriveCurbApproach: number | null;
  DepartCurbApproach: number | null;
  ArriveTime: number;
  DepartTime: number;
  ArriveTimeUTC: number;
  DepartTimeUTC: number;
  WaitTime: number;
  ViolationTime: number;
  ORIG_FID: number | null;
};

export type UnassignedAttributes = Violations &
  Snap & { ObjectID: number; StopType: number; Name: string; Status: number; ORIG_FID: number | null };

export type RouteAttributes = Violations & {
  ObjectID: number;
  Name: string;
  OrderCount: number;
  TotalCost: number;
  RegularTimeCost: number;
  OvertimeCost: number;
  DistanceCost: number;
  TotalTime: number;
  TotalOrderServiceTime: number;
  TotalBreakServiceTime: number;
  TotalTravelTime: number;
  TotalDistance: number;
  StartTime: number | null;
  EndTime: number | null;
  StartTimeUTC: number | null;
  EndTimeUTC: number | null;
  TotalWaitTime: number;
  TotalViolationTime: number;
  RenewalCount: number;
  TotalRenewalServiceTime: number;
  Shape_Length: number;
};

export type DirectionAttributes = {
  ObjectID: number;
  RouteName: string;
  ArriveTime: number;
  Type: number;
  SubItemType: number;
  Text: string;
  ElapsedTime: number;
  DriveDistance: number;
};

export interface Message {
  type: `esriJobMessageType${'Informative' | 'Warning' | 'Error'}`;
  description: string;
}

export interface ResultTables {
  out_unassigned_stops: FeatureSet<UnassignedAttributes>;
  out_stops: FeatureSet<StopAttributes>;
  out_routes: FeatureSet<RouteAttributes>;
  out_directions: FeatureSet<DirectionAttributes>;
}

export interface Result extends ResultTables {
  /** The input is valid and at least one order is served. */
  solve_succeeded: boolean;
  messages: Message[];
}

export const RESULT_TABLES = ['out_unassigned_stops', 'out_stops', 'out_routes', 'out_directions'] as const;

/** A file that the scenario's settings ask for beside the tables. */
export interface ResultFile {
  output: 'out_network_analysis_layer' | 'out_route_data' | 'out_result_file';
  name: string;
  bytes: Uint8Array;
}
