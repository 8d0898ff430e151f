// Well-known text. The library reads the structure, but takes "1.2.3" for 1.2 and drops what follows a shape, so the
// numbers are checked before and counted after.
import { wktToGeoJSON } from 'betterknown';
import type { Geometry } from '../../geo/types.ts';
import { commonProjection, WGS84 } from '../../scenario/values/spatial-reference.ts';
import { readGeometry } from '../service/geometry.ts';

/** PostGIS's SRID, the type without its Z or M, and the brackets. */
const PARTS = /^(?:SRID ?= ?(\d+) ?; ?)?([A-Z]+?) ?(?:ZM|Z|M)? ?(\(.*)$/i;
const POSITION = /[^(), ][^(),]*/g;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(E[+-]?\d+)?$/i;

/** A missing comma shows as one position longer than the others. Heights and measures are not used, and may be NaN. */
function areSound(positions: string[][]): boolean {
  const size = positions[0]?.length;
  return (
    size <= 4 && positions.every((parts) => parts.length === size && NUMBER.test(parts[0]) && NUMBER.test(parts[1]))
  );
}

function parse(wkt: string): ReturnType<typeof wktToGeoJSON> {
  try {
    return wktToGeoJSON(wkt);
  } catch {
    return null;
  }
}

/** `undefined` unless all of the text is one point, lines or areas, in a known spatial reference. */
export function readWkt(text: string): Geometry | undefined {
  const [, srid, type, brackets] = PARTS.exec(text.trim().replace(/\s+/g, ' ')) ?? [];
  // SRID 0 means that none is stated.
  const projection = commonProjection(Number(srid) || WGS84);
  if (!brackets || !projection) return undefined;
  const positions: string[][] = [];
  // The library refuses a height that no Z announces, which PostGIS and GDAL write.
  const flat = brackets.replace(POSITION, (position) => {
    const parts = position.trim().split(' ');
    positions.push(parts);
    return parts.slice(0, 2).join(' ');
  });
  const shape = areSound(positions) ? parse(type + flat) : null;
  const numbers = shape && 'coordinates' in shape ? shape.coordinates.flat(3) : [];
  return numbers.length === positions.length * 2 ? (readGeometry(shape, projection) ?? undefined) : undefined;
}
