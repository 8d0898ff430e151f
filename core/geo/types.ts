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
