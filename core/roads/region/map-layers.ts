// What the base map's vector tiles hold. Stored regions carry these names, so they only ever grow.

export const MAP_MIN_ZOOM = 4;
/** Closer views scale up the tiles of this zoom. */
export const MAP_MAX_ZOOM = 14;
export const MAP_ATTRIBUTION = '© OpenStreetMap contributors';

export const MapLayer = {
  /** Polygons of class `GreenClass`. */
  green: 'green',
  /** Polygons of class `sea` or `inland`. Draw them opaque and over `green`: they may overlap. */
  water: 'water',
  /** Lines of class `river` or `stream`, with `name`. */
  waterways: 'waterways',
  /** Lines of class `StreetClass`, with `name`, `ref`, `link`, `oneway` and `level`. */
  streets: 'streets',
  /** Points of class `PlaceClass`, with `name`. */
  places: 'places',
} as const;

export type MapLayerName = (typeof MapLayer)[keyof typeof MapLayer];

export type GreenClass = 'park' | 'wood' | 'sand';

export type StreetClass =
  | 'motorway'
  | 'trunk'
  | 'primary'
  | 'secondary'
  | 'tertiary'
  | 'minor'
  | 'service'
  | 'path'
  | 'ferry'
  | 'rail'
  | 'runway';

export type PlaceClass = 'city' | 'town' | 'village' | 'suburb' | 'neighbourhood';

export interface MapProperties {
  class: GreenClass | StreetClass | PlaceClass | 'sea' | 'inland' | 'river' | 'stream';
  name?: string;
  /** A road's number. */
  ref?: string;
  /** On slip roads. */
  link?: true;
  /** Traffic follows the line's direction. Only at the closest zoom. */
  oneway?: true;
  level?: 'bridge' | 'tunnel';
}
