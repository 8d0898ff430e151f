import type { Bounds, LonLat } from '../../geo/types.ts';

export type Tags = Readonly<Record<string, string>>;

/** Coordinates in tiles are whole numbers of this many degrees. */
export const DEGREES_PER_UNIT = 1e-7;

export interface TileInfo {
  id: number;
  /** Covers every street of the tile, so it may reach past the tile's own square. */
  bounds: Bounds;
  /** 0 where a tile has only addresses. */
  segmentCount: number;
}

export interface RegionInfo {
  version: number;
  /** From the contents, so that two builds of one extract agree. */
  id: string;
  name: string;
  bounds: Bounds;
  /** Where most of the streets are, for a first view: an extract often trails a long road far outside its city. */
  focus: Bounds;
  drivesOnLeft: boolean;
  /** ISO 3166-1 alpha-2. */
  country: string | null;
  builtAt: string;
  tiles: TileInfo[];
  addressSets: AddressSet[];
}

/** Addresses that were added to a region from one source. */
export interface AddressSet {
  /** Of the file or the service. A set replaces an earlier one of its name. */
  name: string;
  credit: string;
  holds: 'houses' | 'ranges' | 'postcodes';
  count: number;
  addedAt: string;
}

/** A banned or compulsory manoeuvre, as the segments driven in order: two via a node, more via ways. */
export interface TurnRule {
  segments: number[];
  /** The junctions between those segments. */
  junctions: number[];
  /** `restriction`, `restriction:hgv`, `except` and their like. */
  tags: Tags;
}

/**
 * Streets cut into segments, as parallel arrays. Ways are cut where they meet, where they end and at barrier nodes.
 * A segment lies whole in one tile, that of its `from` junction. Ids run from 0 over the whole region.
 */
export interface StreetTile {
  segmentId: Int32Array;
  fromJunction: Int32Array;
  toJunction: Int32Array;
  /** Index into `tagSets`: those tags of the way that bear on routing or directions. */
  tagSet: Int32Array;
  /** Segment `i` has the points from `firstPoint[i]` up to `firstPoint[i + 1]`, both junctions included. */
  firstPoint: Int32Array;
  lon: Int32Array;
  lat: Int32Array;
  tagSets: Tags[];
  /** Barriers, limits and signals on the junctions that this tile's segments touch. */
  junctionTags: Map<number, Tags>;
  /** The junctions of this tile's segments that a segment of another tile touches too, with those tiles' ids. */
  borderJunctions: Map<number, number[]>;
  /** The rules whose first segment is in this tile. */
  turnRules: TurnRule[];
}

/** Stored by position in this list, so it only grows at its end. */
export const ADDRESS_KINDS = ['house', 'interpolated', 'shop', 'street', 'place', 'range', 'postcode'] as const;

/**
 * A house number, a named shop or other site, a point on a named street, or a town or district. Only added sets have a
 * `range`, which is a short piece of one side of a street with a number such as "101-119", and the centre of a `postcode`.
 */
export interface Address {
  kind: (typeof ADDRESS_KINDS)[number];
  point: LonLat;
  street: string;
  houseNumber: string;
  postcode: string;
  city: string;
  name: string;
}

/** Reads part of a region file: from a Blob, a file on disk or an HTTP range. */
export interface ByteSource {
  /** Gives fewer bytes where the file ends sooner. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

export interface SizedSource extends ByteSource {
  size: number;
}

export interface Region {
  info: RegionInfo;
  readStreets(tileId: number): Promise<StreetTile>;
  readAddresses(tileId: number): Promise<Address[]>;
  /** Those of all of `info.addressSets`, a block at a time. */
  readAddedAddresses(): AsyncIterable<Address[]>;
  /** A vector tile of the base map, or `null` where there is nothing to draw. */
  readMapTile(zoom: number, x: number, y: number): Promise<Uint8Array | null>;
}
