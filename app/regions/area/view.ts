// The sketch map's projection, and how a box changes under the hand.
import { boxAround, kilometresAcross, MAX_AREA_KM, MAX_LATITUDE, MIN_AREA_KM } from '../../../core/areas/box.ts';
import type { Town } from '../../../core/areas/gazetteer.ts';
import { centreOf } from '../../../core/geo/bounds.ts';
import type { Bounds, LonLat } from '../../../core/geo/types.ts';

export type Pixel = [x: number, y: number];

export interface View {
  bounds: Bounds;
  width: number;
  pixelOf(point: LonLat): Pixel;
  degreesOf(shift: Pixel): LonLat;
}

/** Which of west, south, east and north a grip moves. */
export type Grip = [boolean, boolean, boolean, boolean];

const ROOM_AROUND = 1.5;
const MOST_LABELS = 16;
const LETTER_PIXELS = 7;
const LINE_PIXELS = 20;

export function viewOf(box: Bounds, [width, height]: Pixel): View {
  const [across, up] = kilometresAcross(box);
  const kmPerPixel = ROOM_AROUND * Math.max(across / width, up / height);
  const bounds = boxAround(centreOf(box), width * kmPerPixel, height * kmPerPixel);
  const [west, south, east, north] = bounds;
  const [perX, perY] = [(east - west) / width, (south - north) / height];
  return {
    bounds,
    width,
    pixelOf: ([lon, lat]) => [(lon - west) / perX, (lat - north) / perY],
    degreesOf: ([x, y]) => [x * perX, y * perY],
  };
}

/** `null` if the box would leave the world, or become too small or too large. */
export function pulled(box: Bounds, grip: Grip, shift: LonLat): Bounds | null {
  const next = box.map((edge, at) => (grip[at] ? edge + shift[at % 2] : edge)) as Bounds;
  const before = kilometresAcross(box);
  const isSized = kilometresAcross(next).every(
    (km, at) => km >= Math.min(MIN_AREA_KM, before[at]) && km <= Math.max(MAX_AREA_KM, before[at]),
  );
  const isInWorld = next.every((edge, at) => Math.abs(edge) <= (at % 2 ? MAX_LATITUDE : 180));
  return isInWorld && (isSized || grip.every(Boolean)) ? next : null;
}

export function scaled(box: Bounds, factor: number): Bounds {
  const [width, height] = kilometresAcross(box).map((km) => Math.max(MIN_AREA_KM, Math.min(MAX_AREA_KM, km * factor)));
  return boxAround(centreOf(box), width, height);
}

/** The first towns whose names do not run into each other, or off the map. */
export function labelled(towns: Town[], view: View): Town[] {
  const kept: Town[] = [];
  for (const town of towns) {
    const [x, y] = view.pixelOf(town.point);
    const half = (town.name.length * LETTER_PIXELS) / 2;
    if (x < half || x > view.width - half || y < LINE_PIXELS) continue;
    const isClear = kept.every(({ name, point }) => {
      const [otherX, otherY] = view.pixelOf(point);
      const room = ((name.length + town.name.length + 2) * LETTER_PIXELS) / 2;
      return Math.abs(x - otherX) > room || Math.abs(y - otherY) > LINE_PIXELS;
    });
    if (isClear && kept.push(town) === MOST_LABELS) break;
  }
  return kept;
}
