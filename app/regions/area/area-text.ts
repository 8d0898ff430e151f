// An area as a user can give it without a map of it.
import { boxAround, MAX_LATITUDE } from '../../../core/areas/box.ts';
import type { Bounds, LonLat } from '../../../core/geo/types.ts';

const SIDE_KM = 6;
/** The middle of the view in a link to OpenStreetMap, Google Maps or Apple Maps, or in a geo: address. */
const LINKED_POINT = /(?:#map=[\d.]+\/|@|[?&](?:ll|q|center)=|^geo:)(-?[\d.]+)(?:[/,]|%2C)(-?[\d.]+)/i;

export function squareAround(point: LonLat): Bounds {
  return boxAround(point, SIDE_KM);
}

function numbersIn(text: string): number[] {
  const linked = LINKED_POINT.exec(text)?.slice(1);
  if (linked) return linked.map(Number);
  // With no point anywhere, the commas of "48,85 2,35" are decimal ones.
  const hasDecimalCommas = /^(-?\d+,\d+(,? +| *; *|$)){2,}$/.test(text);
  const plain = hasDecimalCommas ? text.replace(/(?<=\d),(?=\d)/g, '.') : text;
  return plain.split(/[\s,;]+/).map(Number);
}

/** From "west, south, east, north", or from a centre: "latitude, longitude" or a link to a map. */
export function readArea(text: string): Bounds | null {
  const numbers = numbersIn(text.trim().replaceAll('−', '-'));
  if (numbers.length !== 2 && numbers.length !== 4) return null;
  if (numbers.length === 2 && !(Math.abs(numbers[0]) <= MAX_LATITUDE && Math.abs(numbers[1]) <= 180)) return null;
  const box = numbers.length === 2 ? squareAround([numbers[1], numbers[0]]) : (numbers as Bounds);
  const [west, south, east, north] = box;
  const isBox =
    -180 <= west && west < east && east <= 180 && -MAX_LATITUDE <= south && south < north && north <= MAX_LATITUDE;
  return isBox ? box : null;
}

export function areaText(box: Bounds): string {
  return box.map((degrees) => degrees.toFixed(5)).join(', ');
}
