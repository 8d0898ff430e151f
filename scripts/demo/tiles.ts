// Reads the Montevideo tiles of @mapbox/mvt-fixtures back into OpenStreetMap's nodes and ways.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { VectorTile, type VectorTileFeature } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import { RADIANS_PER_DEGREE } from '../../core/geo/distance.ts';
import type { Bounds, LonLat } from '../../core/geo/types.ts';
import { joinChains } from '../../core/roads/region/basemap/rings.ts';
import type { Tags } from '../../core/roads/region/types.ts';

const FOLDER = join(
  dirname(createRequire(import.meta.url).resolve('@mapbox/mvt-fixtures')),
  'real-world/osm-qa-montevideo',
);
const EXTENT = 2 ** 20;
const WORLD = 2 ** 12 * EXTENT;
const [FIRST_COLUMN, FIRST_ROW, COLUMNS, ROWS] = [1407, 2471, 4, 2];
const STRIDE = COLUMNS * EXTENT + 1;

/** The tiles have no node ids. A spot's number on the grid of all eight serves, so ways that share one meet there. */
export type Spot = number;

export interface DemoWay {
  spots: Spot[];
  tags: Tags;
}

export interface DemoMap {
  points: { spot: Spot; tags: Tags }[];
  ways: DemoWay[];
}

export function pointAt(spot: Spot): LonLat {
  const x = (FIRST_COLUMN * EXTENT + (spot % STRIDE)) / WORLD;
  const y = (FIRST_ROW * EXTENT + Math.floor(spot / STRIDE)) / WORLD;
  return [x * 360 - 180, Math.atan(Math.sinh(Math.PI * (1 - 2 * y))) / RADIANS_PER_DEGREE];
}

export const DEMO_BOUNDS: Bounds = [...pointAt(ROWS * EXTENT * STRIDE), ...pointAt(STRIDE - 1)];

function tagsOf({ properties }: VectorTileFeature): Tags {
  const tags: Record<string, string> = {};
  for (const key in properties) if (key[0] !== '@') tags[key] = String(properties[key]);
  return tags;
}

export function readDemoTiles(): DemoMap {
  const map: DemoMap = { points: [], ways: [] };
  const lines = new Map<unknown, { pieces: Spot[][]; tags: Tags }>();
  for (const fileName of readdirSync(FOLDER).sort()) {
    const [, column, row] = fileName.split(/[-.]/).map(Number);
    const corner = (row - FIRST_ROW) * EXTENT * STRIDE + (column - FIRST_COLUMN) * EXTENT;
    const layer = new VectorTile(new PbfReader(readFileSync(join(FOLDER, fileName)))).layers.osm;
    for (let index = 0; index < layer.length; index++) {
      const feature = layer.feature(index);
      const tags = tagsOf(feature);
      const parts = feature.loadGeometry().map((part) => part.map(({ x, y }) => corner + y * STRIDE + x));
      if (feature.type === 1) map.points.push({ spot: parts[0][0], tags });
      else if (feature.type === 3) map.ways.push(...parts.map((spots) => ({ spots, tags })));
      else {
        const id = feature.properties['@id'];
        lines.set(id, { pieces: [...(lines.get(id)?.pieces ?? []), ...parts], tags });
      }
    }
  }
  // A way that crosses from one tile to the next was cut there.
  for (const { pieces, tags } of lines.values())
    map.ways.push(...joinChains(pieces, false).map((spots) => ({ spots, tags })));
  return map;
}
