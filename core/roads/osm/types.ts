import type { Bounds } from '../../geo/types.ts';
import type { Tags } from '../region/types.ts';

export const MEMBER_TYPES = ['node', 'way', 'relation'] as const;

export interface Member {
  type: (typeof MEMBER_TYPES)[number];
  id: number;
  role: string;
}

export interface WayLocations {
  lons: number[];
  lats: number[];
}

/** Receives OpenStreetMap elements in the file's order. Coordinates are in `DEGREES_PER_UNIT`. */
export interface OsmSink {
  /** The area that the file says it covers. */
  bounds(bounds: Bounds): void;
  node(id: number, lon: number, lat: number, tags: Tags | null): void;
  /** `locations` are those of its nodes, in a file that keeps them on its ways and leaves untagged nodes out. */
  way(id: number, nodeIds: number[], tags: Tags, locations?: WayLocations): void;
  relation(members: Member[], tags: Tags): void;
  /** A sink that keeps only a part may say so, and a reader may then pass over the rest without decoding it. */
  needsNode?(lon: number, lat: number): boolean;
  needsWay?(nodeIds: number[]): boolean;
}

/** Sends every element to the sink, awaiting `onRead` (0 to 1) now and then. It may be called more than once. */
export type OsmReader = (sink: OsmSink, onRead: (done: number) => Promise<void>) => Promise<void>;
