import { RADIANS_PER_DEGREE } from '../../geo/distance.ts';
import type { LonLat } from '../../geo/types.ts';
import { isEmpty } from './cells.ts';
import { asText, isObject, property } from './json.ts';

/** A well-known id, or well-known text. */
export type SpatialReference = number | string;

export interface Projection {
  toLonLat(point: [x: number, y: number]): LonLat;
  fromLonLat(point: LonLat): [x: number, y: number];
}

export const WGS84 = 4326;

/** WGS84, and the datums that are within a metre or two of it: NAD83, ETRS89, SIRGAS 2000, GDA94, GDA2020, RGF93. */
const DEGREES = new Set([WGS84, 4269, 4258, 4674, 4283, 7844, 4171]);
const WEB_MERCATOR = new Set([3857, 102_100, 102_113, 900_913, 3785]);
const EQUATOR_RADIUS = 6_378_137;

const unchanged = ([x, y]: LonLat): LonLat => [x, y];

export const AS_DEGREES: Projection = { toLonLat: unchanged, fromLonLat: unchanged };

const webMercator: Projection = {
  toLonLat: ([x, y]) => [
    x / EQUATOR_RADIUS / RADIANS_PER_DEGREE,
    Math.atan(Math.sinh(y / EQUATOR_RADIUS)) / RADIANS_PER_DEGREE,
  ],
  fromLonLat: ([lon, lat]) => [
    lon * RADIANS_PER_DEGREE * EQUATOR_RADIUS,
    Math.asinh(Math.tan(lat * RADIANS_PER_DEGREE)) * EQUATOR_RADIUS,
  ],
};

/** From 3857, "3857", "EPSG:3857", {wkid}, {wkt} or a GeoJSON `crs`; `undefined` if none is given. */
export function readSpatialReference(given: unknown): SpatialReference | undefined {
  if (isEmpty(given)) return undefined;
  if (typeof given === 'number') return given;
  if (isObject(given)) {
    const named = ['wkid', 'latestWkid', 'wkt'].map((key) => property(given, key));
    const references = [...named, property(given.properties, 'name')].flatMap((inner) =>
      isObject(inner) ? [] : (readSpatialReference(inner) ?? []),
    );
    return references.find((reference) => typeof reference === 'string' || isKnownWkid(reference)) ?? references[0];
  }
  const text = asText(given).trim();
  if (/crs:?84$/i.test(text)) return WGS84;
  const code = /^(?:[\w:.]*:)?(\d+)$/.exec(text);
  return code ? Number(code[1]) : text;
}

/** The projections that need no library. */
export function commonProjection(reference: SpatialReference): Projection | null {
  if (DEGREES.has(Number(reference))) return AS_DEGREES;
  return WEB_MERCATOR.has(Number(reference)) ? webMercator : null;
}

/** WGS84 north and south, NAD83 and ETRS89: the id of zone 0, and the zones that exist. */
const UTM_SERIES = [
  { base: 32_600, first: 1, last: 60, options: '' },
  { base: 32_700, first: 1, last: 60, options: '+south' },
  { base: 26_900, first: 1, last: 23, options: '' },
  { base: 25_800, first: 28, last: 38, options: '' },
];

const NATIONAL_GRIDS = new Map([
  [2154, '+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80'],
  [27_700, '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +datum=OSGB36'],
]);

function definitionOf(wkid: number): string | undefined {
  const series = UTM_SERIES.find(
    ({ base, first, last }) => Number.isInteger(wkid) && wkid >= base + first && wkid <= base + last,
  );
  return series ? `+proj=utm +zone=${wkid - series.base} +datum=WGS84 ${series.options}` : NATIONAL_GRIDS.get(wkid);
}

export function isKnownWkid(wkid: number): boolean {
  return commonProjection(wkid) !== null || definitionOf(wkid) !== undefined;
}

/** `null` if the reference is not known. Loads proj4 only for those that need it. */
export async function projectionFor(reference: SpatialReference): Promise<Projection | null> {
  const definition = typeof reference === 'number' ? definitionOf(reference) : reference;
  if (definition === undefined) return commonProjection(reference);
  const { default: proj4 } = await import('proj4');
  try {
    const converter = proj4('WGS84', definition);
    return { toLonLat: (point) => converter.inverse(point), fromLonLat: (point) => converter.forward(point) };
  } catch {
    return null;
  }
}
