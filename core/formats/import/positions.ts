// Coordinates and shapes as they stand in cells.
import type { Geometry, LonLat } from '../../geo/types.ts';
import type { Cell } from '../../scenario/types.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import { property } from '../../scenario/values/json.ts';
import { parseLenientJson } from '../../scenario/values/lenient-json.ts';
import { parseNumber } from '../../scenario/values/numbers.ts';
import { AS_DEGREES } from '../../scenario/values/spatial-reference.ts';
import { readGeometry } from '../service/geometry.ts';
import type { Sheet, SheetRow, Target } from './types.ts';
import { readWkt } from './wkt.ts';

const SEXAGESIMAL =
  /^([NSEWO])? ?(-)?([\d.,]+) ?[°º]? ?(?:([\d.,]+) ?['′’] ?)?(?:([\d.,]+) ?(?:["″”]|'') ?)?([NSEWO])?$/i;
const LONGEST_COORDINATE = 40;

/** Reads "-56.2", "-56,2", "56.2° W" and 56°12'30"W. */
export function parseDegrees(cell: Cell): number | undefined {
  if (typeof cell === 'number') return cell;
  const text = String(cell ?? '').trim();
  const plain = parseNumber(text);
  const match = plain === undefined && text.length <= LONGEST_COORDINATE ? SEXAGESIMAL.exec(text) : null;
  if (!match) return plain;
  const [degrees, minutes, seconds] = match.slice(3, 6).map((part) => parseNumber(part ?? '0') ?? Number.NaN);
  const side = (match[1] ?? match[6] ?? '').toUpperCase();
  // O is west in French and Spanish, and east in German.
  if (side === 'O') return undefined;
  const value = (degrees + minutes / 60 + seconds / 3600) * (match[2] || side === 'S' || side === 'W' ? -1 : 1);
  return Number.isFinite(value) ? value : undefined;
}

/** "48.85, 2.35", "48,85 2,35" or "(48.85;2.35)". */
function splitPair(cell: Cell): string[] {
  const text = String(cell)
    .replace(/[()[\]]/g, '')
    .trim();
  return (
    [/;/, /, /, /,/, /(?<=[NS]) /i, /\s+/].map((mark) => text.split(mark)).find((parts) => parts.length === 2) ?? []
  );
}

function parseShape(text: string): Geometry | undefined {
  if (!text.startsWith('{')) return readWkt(text);
  return readGeometry(property(parseLenientJson(text), 'value'), AS_DEGREES) ?? undefined;
}

export type RowPosition = { geometry: Geometry | null } | { code: 'not-coordinate' | 'not-shape'; column: number };

/** Reads each row's point or shape as written, from whichever columns hold it. */
export function positionReader(sheet: Sheet, targets: Target[]): (row: SheetRow) => RowPosition {
  const [lonAt, latAt, pairAt, shapeAt] = ['longitude', 'latitude', 'coordinates', 'shape'].map((target) =>
    targets.indexOf(target),
  );
  // In one column, latitude comes first, as maps on the web copy it.
  const lonFirst = /^\W*(lon|lng|x)/i.test(sheet.headers[pairAt] ?? '');
  return ({ cells, geometry }) => {
    if (geometry) return { geometry };
    if (!isEmpty(cells[lonAt]) || !isEmpty(cells[latAt])) {
      const [x, y] = [parseDegrees(cells[lonAt]), parseDegrees(cells[latAt])];
      if (x !== undefined && y !== undefined) return { geometry: { x, y } };
      return { code: 'not-coordinate', column: (x === undefined && lonAt >= 0) || latAt < 0 ? lonAt : latAt };
    }
    if (!isEmpty(cells[pairAt])) {
      const pair = splitPair(cells[pairAt]).map(parseDegrees);
      const [x, y] = lonFirst ? pair : pair.toReversed();
      return x === undefined || y === undefined ? { code: 'not-coordinate', column: pairAt } : { geometry: { x, y } };
    }
    if (isEmpty(cells[shapeAt])) return { geometry: null };
    const shape = parseShape(String(cells[shapeAt]));
    return shape ? { geometry: shape } : { code: 'not-shape', column: shapeAt };
  };
}

export function firstPoint(geometry: Geometry): LonLat | undefined {
  return 'x' in geometry ? [geometry.x, geometry.y] : ('paths' in geometry ? geometry.paths : geometry.rings)[0]?.[0];
}

export function swapped(geometry: Geometry): Geometry {
  if ('x' in geometry) return { x: geometry.y, y: geometry.x };
  const swap = (lines: LonLat[][]): LonLat[][] => lines.map((line) => line.map(([x, y]): LonLat => [y, x]));
  return 'paths' in geometry
    ? { paths: swap(geometry.paths) }
    : { rings: swap(geometry.rings).map((ring) => ring.toReversed()) };
}
