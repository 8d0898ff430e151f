// The area that a region is made for: a box, measured in kilometres.
import { boundsContain, boundsOf, centreOf, intersectBounds } from '../geo/bounds.ts';
import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from '../geo/distance.ts';
import type { Bounds, LonLat } from '../geo/types.ts';

export const MAX_LATITUDE = 85;
/** Of a side. Past it a town's streets no longer fit a browser's memory. */
export const MAX_AREA_KM = 150;
export const MIN_AREA_KM = 2;

const KM_PER_DEGREE = METRES_PER_DEGREE / 1000;

export function boxAround([lon, lat]: LonLat, widthKm: number, heightKm = widthKm): Bounds {
  const north = heightKm / 2 / KM_PER_DEGREE;
  const east = widthKm / 2 / KM_PER_DEGREE / Math.cos(lat * RADIANS_PER_DEGREE);
  return [
    Math.max(-180, lon - east),
    Math.max(-MAX_LATITUDE, lat - north),
    Math.min(180, lon + east),
    Math.min(MAX_LATITUDE, lat + north),
  ];
}

export function kilometresAcross(box: Bounds): [width: number, height: number] {
  const [west, south, east, north] = box;
  const narrowing = Math.cos(centreOf(box)[1] * RADIANS_PER_DEGREE);
  return [(east - west) * KM_PER_DEGREE * narrowing, (north - south) * KM_PER_DEGREE];
}

const cornersOf = ([west, south, east, north]: Bounds): LonLat[] => [
  [west, south],
  [east, north],
];

export function joinBoxes(boxes: Bounds[]): Bounds {
  return boundsOf(boxes.flatMap(cornersOf));
}

export function holdsBox(outer: Bounds, inner: Bounds): boolean {
  return cornersOf(inner).every((corner) => boundsContain(outer, corner));
}

/** From 0 to 1. */
export function shareCovered(box: Bounds, cover: Bounds): number {
  const sizeOf = ([west, south, east, north]: Bounds): number => (east - west) * (north - south);
  const common = intersectBounds(box, cover);
  return common ? sizeOf(common) / sizeOf(box) : 0;
}
