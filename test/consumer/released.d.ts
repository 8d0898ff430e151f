// The library's types as release 0.1.0 declared them. Never change this file.
/** Longitude and latitude in WGS84 degrees. */
export type LonLat = [lon: number, lat: number];
export type Bounds = [west: number, south: number, east: number, north: number];
export interface PointGeometry {
  x: number;
  y: number;
}
export interface LineGeometry {
  paths: LonLat[][];
}
/** Outer rings run clockwise and holes the other way, as the service writes them. */
export interface PolygonGeometry {
  rings: LonLat[][];
}
export type Geometry = PointGeometry | LineGeometry | PolygonGeometry;
export type Cell = string | number | boolean | null;
export type FieldType = 'OID' | 'String' | 'SmallInteger' | 'Integer' | 'Double' | 'Date';
export interface Feature<Attributes> {
  /** Stops also carry the columns that were added to their order or depot. */
  attributes: Attributes & Record<string, Cell>;
  geometry?: Geometry;
}
export interface FeatureSet<Attributes = unknown> {
  displayFieldName: string;
  geometryType: 'esriGeometryPoint' | 'esriGeometryPolyline';
  spatialReference: {
    wkid: number;
    latestWkid: number;
  };
  fields: {
    name: string;
    type: `esriFieldType${FieldType}`;
    alias: string;
    length?: number;
  }[];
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
  Snap & {
    ObjectID: number;
    StopType: number;
    Name: string;
    Status: number;
    ORIG_FID: number | null;
  };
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
export declare const RESULT_TABLES: readonly ['out_unassigned_stops', 'out_stops', 'out_routes', 'out_directions'];
/** A file that the scenario's settings ask for beside the tables. */
export interface ResultFile {
  output: 'out_network_analysis_layer' | 'out_route_data' | 'out_result_file';
  name: string;
  bytes: Uint8Array;
}
/** The service's request, or a saved scenario: an object or its JSON text. */
export type Request = object | string;
/** The bytes of a file or, in Node only, its path. */
export type MapFile = Uint8Array | ArrayBuffer | Blob | string;
export interface Fault {
  severity: 'error' | 'warning';
  /** A whole sentence that names the table, row, field, value and what is expected. */
  message: string;
  table?: string;
  /** From 1. */
  rowNumber?: number;
  rowName?: string;
  field?: string;
}
export interface Progress {
  stage: 'validating' | 'loading' | 'locating' | 'matrix' | 'searching' | 'finishing';
  /** Of the stage, from 0 to 1. */
  done: number;
  /** The best plan so far; `null` before the first. */
  best: {
    cost: number;
    ordersServed: number;
    routesUsed: number;
  } | null;
}
export interface MapOptions {
  /** A region file. In Node an OSM extract will do too, and without either the demo region serves. */
  region?: MapFile;
  /** Left out, it follows from the cores and the size of the problem. */
  threads?: number;
  signal?: AbortSignal;
}
export interface SolveOptions extends MapOptions {
  /** Bounds the search. With neither this nor `iterations`, 1 to 60 by the number of orders. */
  seconds?: number;
  /** The same request, seed, threads and iterations give the same plan. */
  iterations?: number;
  seed?: number;
  onProgress?: (progress: Progress) => void;
}
/** Per route name, the names of its orders in sequence. A depot's name among them is a renewal. */
export type NamedPlan = Record<string, string[]>;
export interface EvaluateOptions extends MapOptions {
  /** Left out, a saved scenario's own plan, or else the one that the orders' RouteName and Sequence give. */
  plan?: NamedPlan;
}
export interface RegionOptions {
  name?: string;
  bbox?: [west: number, south: number, east: number, north: number];
  /** From 0 to 1. */
  onProgress?: (done: number) => void;
  signal?: AbortSignal;
}
/** Seconds and metres from each point to each other; `null` is no way. */
export interface Matrix {
  times: (number | null)[][];
  distances: (number | null)[][];
}
export interface Library {
  /** Every fault that can be found without a map. The request can be solved if none is an error. */
  validate(request: Request): Promise<Fault[]>;
  /** Bad input resolves too, with `solve_succeeded` false. Aborting resolves with the best plan so far. */
  solve(request: Request, options?: SolveOptions): Promise<Result>;
  /** Times and costs a plan as it stands. What it breaks is in each route's ViolatedConstraints and in the messages. */
  evaluate(request: Request, options?: EvaluateOptions): Promise<Result>;
  /** From an OpenStreetMap extract (PBF, XML or gzipped XML) to the bytes of a region file. */
  buildRegion(extract: MapFile, options?: RegionOptions): Promise<Uint8Array>;
  /** By car, between points given as longitude and latitude. */
  computeMatrix(points: [lon: number, lat: number][], options?: MapOptions): Promise<Matrix>;
}
