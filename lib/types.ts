// The library's public types. What is here keeps working in later releases.
import type { Result } from '../core/formats/result/types.ts';
import type { TypedRequest } from './typed-request.ts';

export type {
  DirectionAttributes,
  FeatureSet,
  Message,
  Result,
  RouteAttributes,
  StopAttributes,
  UnassignedAttributes,
} from '../core/formats/result/types.ts';
export type { TypedRequest };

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
  best: { cost: number; ordersServed: number; routesUsed: number } | null;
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

export interface MatrixOptions extends MapOptions {
  /** As the request's setting: a level, or the content of a file of learned speeds. Left out, free-flow times. */
  traffic?: 'none' | 'light' | 'typical' | 'heavy' | object;
  /**
   * When every leg begins: a date and time such as "2026-03-10T08:30", by the clock at the first point unless it has an
   * offset, or an instant. It needs `traffic`. Left out, a weekday at 10:00.
   */
  departure?: string | number | Date;
}

/** Seconds and metres from each point to each other; `null` is no way. */
export interface Matrix {
  times: (number | null)[][];
  distances: (number | null)[][];
}

/** One line, or its parts. A town or postcode given apart is never taken for a street. */
export type Address = string | { street: string; houseNumber?: string; postcode?: string; city?: string };

export interface FoundPlace {
  label: string;
  point: [lon: number, lat: number];
}

export interface Geocoded {
  match: 'sure' | 'doubtful' | 'none';
  /** `null` where there is no match. */
  point: FoundPlace['point'] | null;
  /** The address as the map has it. */
  label: string | null;
  /** Why a doubtful match is so, as a value of the field PlaceCheck. */
  doubt: string | null;
  /** Other places that the address may mean, likeliest first. */
  alternatives: FoundPlace[];
}

/** A GPX or CSV file, or earlier speeds to add to. One with a name is called by it in messages. */
export type TraceFile = MapFile | { name: string; contents: string | Uint8Array };

/** The content of a file of learned speeds, which is a value of the setting `traffic`. */
export interface Speeds {
  format: string;
  version: number;
  region: { id: string; name: string };
  /** The drives from one stop to the next that it was learned from. */
  legs: number;
}

export interface LearnOptions extends Omit<MapOptions, 'threads'> {
  /** Speeds to add to. */
  speeds?: Speeds;
  /** The IANA zone of times that name none. Left out, the region's. */
  timeZone?: string;
  dateOrder?: 'day-first' | 'month-first';
  /** From 0 to 1. */
  onProgress?: (done: number) => void;
}

export interface Learned {
  /** `null` if nothing was learned, and then one of `faults` is an error. */
  speeds: Speeds | null;
  /** On legs that were left out of the learning; `null` where they are too few. An error of 0.2 is 20%. */
  check: ({ legs: number } & Record<'before' | 'after', { medianError: number; drivenOverPlanned: number }>) | null;
  /** Per file, the fixes or trips that were used, and by cause those that were not. */
  files: { name: string; used: number; leftOut: Partial<Record<string, number>> }[];
  faults: Fault[];
}

/** The functions of the first release. Programs implement this type, so it never gains a member. */
export interface Library<Given = Request> {
  /** Every fault that can be found without a map. The request can be solved if none is an error. */
  validate(request: Given): Promise<Fault[]>;
  /** Bad input resolves too, with `solve_succeeded` false. Aborting resolves with the best plan so far. */
  solve(request: Given, options?: SolveOptions): Promise<Result>;
  /** Times and costs a plan as it stands. What it breaks is in each route's ViolatedConstraints and in the messages. */
  evaluate(request: Given, options?: EvaluateOptions): Promise<Result>;
  /** From an OpenStreetMap extract (PBF, XML or gzipped XML) to the bytes of a region file. */
  buildRegion(extract: MapFile, options?: RegionOptions): Promise<Uint8Array>;
  /** By car, between points given as longitude and latitude. */
  computeMatrix(points: [lon: number, lat: number][], options?: MatrixOptions): Promise<Matrix>;
}

/** Every function. It grows with the library. Any request is taken, and an editor completes one as a `TypedRequest`. */
export interface WholeLibrary extends Library<TypedRequest | Request> {
  /** Looks addresses up among the map's own, and gives a result for each, in order. */
  geocode(addresses: Address[], options?: Omit<MapOptions, 'threads'>): Promise<Geocoded[]>;
  /** From GPS traces and trips. Bad input resolves too, with its faults. */
  learnSpeeds(files: TraceFile[], options?: LearnOptions): Promise<Learned>;
}
