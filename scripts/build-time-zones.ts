// Writes core/scenario/zone-borders.json from the data of the geo-tz package, which is too large to be a dependency.
// Usage: npm install --prefix FOLDER geo-tz && tsx scripts/build-time-zones.ts FOLDER
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { deflateSync, strToU8 } from 'fflate';
import type { FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import simplify from 'simplify-js';
import { BORDER_STEP_DEGREES, type ZoneCell, type ZoneMap } from '../core/scenario/zone-borders.ts';

type SourceCell = undefined | number[] | { pos: number; len: number } | { [quarter: string]: SourceCell };
type Areas = FeatureCollection<Polygon | MultiPolygon, { tzid: string }>;

/** In steps: about 80 m. */
const TOLERANCE = 2.5;
/** Branches of 22 by 11 degrees. */
const PACKED_DEPTH = 4;

const folder = resolve(process.argv[2] ?? '.', 'node_modules/geo-tz');
const load = createRequire(`${folder}/`);
const { decode } = load('geobuf') as { decode(pbf: unknown): Areas };
const Pbf = load('pbf') as new (bytes: Uint8Array) => unknown;
const index = load('./data/timezones-now.geojson.index.json') as { timezones: string[]; lookup: SourceCell };
const shapes = readFileSync(`${folder}/data/timezones-now.geojson.geo.dat`);

function stepsOf(ring: number[][]): number[] {
  const points = ring.map(([lon, lat]) => ({ x: lon / BORDER_STEP_DEGREES, y: lat / BORDER_STEP_DEGREES }));
  const kept = simplify(points, TOLERANCE, true)
    .slice(1)
    .map(({ x, y }) => [Math.round(x), Math.round(y)]);
  return kept.length < 3
    ? []
    : kept.flatMap(([x, y], at) => [x - (kept[at - 1]?.[0] ?? 0), y - (kept[at - 1]?.[1] ?? 0)]);
}

function borderCell({ features }: Areas): ZoneCell {
  const ringsByZone = new Map<number, number[][]>();
  for (const { geometry, properties } of features) {
    const zone = index.timezones.indexOf(properties.tzid);
    const rings = geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat();
    ringsByZone.set(zone, [...(ringsByZone.get(zone) ?? []), ...rings.map(stepsOf).filter((ring) => ring.length > 0)]);
  }
  // The zone with the longest outline needs none: it is what the others leave.
  const areas = [...ringsByZone].sort(([, a], [, b]) => b.flat().length - a.flat().length);
  if (areas.length === 0) return null;
  return areas.length === 1 ? areas[0][0] : { rest: areas[0][0], areas: areas.slice(1) };
}

function convert(cell: SourceCell): ZoneCell {
  if (!cell) return null;
  // Where two zones are claimed at once, the coarse lookup is left to choose.
  if (Array.isArray(cell)) return cell.length === 1 ? cell[0] : null;
  if (typeof cell.pos === 'number' && typeof cell.len === 'number') {
    return borderCell(decode(new Pbf(shapes.subarray(cell.pos, cell.pos + cell.len))));
  }
  const quarters = ['c', 'd', 'b', 'a'].map((quarter) => convert((cell as Record<string, SourceCell>)[quarter]));
  return quarters.every((quarter) => quarter === quarters[0]) ? quarters[0] : quarters;
}

function packed(cell: ZoneCell, depth: number): ZoneCell {
  if (!Array.isArray(cell)) return cell;
  if (depth < PACKED_DEPTH) return cell.map((quarter) => packed(quarter, depth + 1));
  return Buffer.from(deflateSync(strToU8(JSON.stringify(cell)), { level: 9, mem: 12 })).toString('base64');
}

const { version } = load('./package.json') as { version: string };
const map: ZoneMap = {
  source: `timezone-boundary-builder, by way of geo-tz ${version}. © OpenStreetMap contributors, ODbL.`,
  zones: index.timezones,
  world: packed(convert(index.lookup), 0),
};
writeFileSync(new URL('../core/scenario/zone-borders.json', import.meta.url), `${JSON.stringify(map)}\n`);
