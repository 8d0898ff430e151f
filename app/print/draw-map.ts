// A route's map for paper, as SVG paths from the region's own tiles. It needs no network and no WebGL.
import { VectorTile } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import { boundsOf } from '../../core/geo/bounds.ts';
import { RADIANS_PER_DEGREE } from '../../core/geo/distance.ts';
import type { LonLat } from '../../core/geo/types.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import { MAP_MAX_ZOOM, MAP_MIN_ZOOM, MapLayer } from '../../core/roads/region/map-layers.ts';
import type { Region } from '../../core/roads/region/types.ts';

export const [MAP_WIDTH, MAP_HEIGHT] = [720, 380];
const MARGIN = 26;
/** Smaller than on a screen, for paper shows finer streets. */
const TILE_SIDE = 200;
const CLOSEST_SCALE = 256 * 2 ** 16;
const MAIN_STREETS = ['motorway', 'trunk', 'primary', 'secondary'];
const MINOR_STREETS = ['tertiary', 'minor'];

type Spot = [x: number, y: number];
type Ink = 'green' | 'water' | 'minor' | 'main';

export interface PaperMap {
  /** In the order of drawing. */
  paths: { ink: Ink; data: string }[];
  route: string;
  /** Per stop. */
  spots: (Spot | null)[];
}

/** Web Mercator, with the world from 0 to 1. */
function onWorld([lon, lat]: LonLat): Spot {
  return [lon / 360 + 0.5, 0.5 - Math.asinh(Math.tan(lat * RADIANS_PER_DEGREE)) / (2 * Math.PI)];
}

function pathOf(spots: Spot[]): string {
  return `M${spots.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;
}

function isOffPaper(spots: Spot[]): boolean {
  const [left, top, right, bottom] = boundsOf(spots);
  return right < 0 || bottom < 0 || left > MAP_WIDTH || top > MAP_HEIGHT;
}

function drawTile(bytes: Uint8Array, place: (x: number, y: number) => Spot, drawn: Record<Ink, string[]>): void {
  const { layers } = new VectorTile(new PbfReader(bytes));
  for (const name of [MapLayer.green, MapLayer.water, MapLayer.streets]) {
    const layer = layers[name];
    for (let index = 0; index < (layer?.length ?? 0); index++) {
      const feature = layer.feature(index);
      const kind = String(feature.properties.class);
      const street = MAIN_STREETS.includes(kind) ? 'main' : MINOR_STREETS.includes(kind) ? 'minor' : null;
      const ink = name === MapLayer.streets ? street : name;
      if (!ink) continue;
      const lines = feature
        .loadGeometry()
        .map((line) => line.map(({ x, y }) => place(x / layer.extent, y / layer.extent)));
      drawn[ink].push(...lines.filter((line) => !isOffPaper(line)).map(pathOf));
    }
  }
}

/** `null` for a route without points. */
export async function drawMap({ stops }: Route, region: Region | null): Promise<PaperMap | null> {
  const line = stops.flatMap((stop) => stop.line ?? (stop.point ? [stop.point] : []));
  const all = [...line, ...stops.flatMap(({ point }) => (point ? [point] : []))];
  if (all.length === 0) return null;
  const [left, top, right, bottom] = boundsOf(all.map(onWorld));
  const scale = Math.min(
    CLOSEST_SCALE,
    (MAP_WIDTH - 2 * MARGIN) / (right - left),
    (MAP_HEIGHT - 2 * MARGIN) / (bottom - top),
  );
  const corner = [(left + right - MAP_WIDTH / scale) / 2, (top + bottom - MAP_HEIGHT / scale) / 2];
  const onPaper = ([x, y]: Spot): Spot => [(x - corner[0]) * scale, (y - corner[1]) * scale];

  const drawn: Record<Ink, string[]> = { green: [], water: [], minor: [], main: [] };
  const zoom = Math.max(MAP_MIN_ZOOM, Math.min(MAP_MAX_ZOOM, Math.round(Math.log2(scale / TILE_SIDE))));
  const tiles = 2 ** zoom;
  for (let column = Math.floor(corner[0] * tiles); column < (corner[0] + MAP_WIDTH / scale) * tiles; column++) {
    for (let row = Math.floor(corner[1] * tiles); row < (corner[1] + MAP_HEIGHT / scale) * tiles; row++) {
      const bytes = await region?.readMapTile(zoom, column, row);
      if (bytes) drawTile(bytes, (x, y) => onPaper([(column + x) / tiles, (row + y) / tiles]), drawn);
    }
  }
  return {
    paths: Object.entries(drawn).map(([ink, parts]) => ({ ink: ink as Ink, data: parts.join('') })),
    route: pathOf(line.map(onWorld).map(onPaper)),
    spots: stops.map(({ point }) => point && onPaper(onWorld(point))),
  };
}
