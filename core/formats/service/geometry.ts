// The service's geometry, and GeoJSON's, into longitudes and latitudes.
import type { Geometry, LonLat } from '../../geo/types.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import { isObject, type JsonObject, property } from '../../scenario/values/json.ts';
import { toNumber } from '../../scenario/values/numbers.ts';
import type { Projection } from '../../scenario/values/spatial-reference.ts';

function readPosition(given: unknown, projection: Projection): LonLat | undefined {
  if (!Array.isArray(given)) return undefined;
  const [x, y] = [toNumber(given[0]), toNumber(given[1])];
  const position = x === undefined || y === undefined ? undefined : projection.toLonLat([x, y]);
  return position?.every(Number.isFinite) ? position : undefined;
}

function readAll<Item>(given: unknown, readOne: (item: unknown) => Item | undefined): Item[] | undefined {
  const items = Array.isArray(given) ? given.map(readOne) : [undefined];
  return items.includes(undefined) ? undefined : (items as Item[]);
}

function readLines(given: unknown, projection: Projection): LonLat[][] | undefined {
  return readAll(given, (line) => readAll(line, (position) => readPosition(position, projection)));
}

function isClockwise(ring: LonLat[]): boolean {
  return (
    ring.reduce(
      (area, [x, y], index) => area + (x - (ring.at(index - 1) ?? [x])[0]) * (y + (ring.at(index - 1) ?? [x, y])[1]),
      0,
    ) > 0
  );
}

/** GeoJSON puts the outer ring first and may wind it either way; the service tells rings apart by their winding. */
function wound(rings: LonLat[][]): LonLat[][] {
  return rings.map((ring, index) => (isClockwise(ring) === (index === 0) ? ring : ring.toReversed()));
}

function fromGeoJson({ type, coordinates }: JsonObject, projection: Projection): Geometry | undefined {
  if (type === 'Point' || type === 'MultiPoint') {
    const points = readLines([type === 'Point' ? [coordinates] : coordinates], projection)?.[0];
    return points?.length === 1 ? { x: points[0][0], y: points[0][1] } : undefined;
  }
  if (type === 'LineString' || type === 'MultiLineString') {
    const paths = readLines(type === 'LineString' ? [coordinates] : coordinates, projection);
    return paths && { paths };
  }
  if (type !== 'Polygon' && type !== 'MultiPolygon') return undefined;
  const parts = readAll(type === 'Polygon' ? [coordinates] : coordinates, (part) => readLines(part, projection));
  return parts && { rings: parts.flatMap(wound) };
}

/** `null` if it is empty, `undefined` if it cannot be read. */
export function readGeometry(given: unknown, projection: Projection): Geometry | null | undefined {
  if (isEmpty(given)) return null;
  if (!isObject(given)) return undefined;
  if ('coordinates' in given) return fromGeoJson(given, projection);
  const x = property(given, 'x', 'longitude', 'lon', 'lng');
  // The service writes an empty point as x: "NaN".
  if (!isEmpty(x) && x !== 'NaN') {
    const point = readPosition([x, property(given, 'y', 'latitude', 'lat')], projection);
    return point && { x: point[0], y: point[1] };
  }
  for (const key of ['paths', 'rings'] as const) {
    const listed = property(given, key);
    if (isEmpty(listed)) continue;
    const lines = readLines(listed, projection);
    if (lines?.length === 0) return null;
    return lines && (key === 'paths' ? { paths: lines } : { rings: lines });
  }
  return x !== undefined || Object.keys(given).every((key) => key === 'spatialReference') ? null : undefined;
}
