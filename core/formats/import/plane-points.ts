// X and Y may be positions on a drawing, which would be taken for degrees.
import { mentions, wordsOf } from './columns/words.ts';
import type { Converted, ConvertedSheet } from './converted.ts';
import { warningsOf } from './guesses.ts';

/** No day's stops lie so far apart both ways. */
const WIDEST_DEGREES = 30;
const FEWEST_POINTS = 3;

function planeWarnings({ sheet, targets, rows }: ConvertedSheet): Converted['faults'] {
  const columns = [targets.indexOf('longitude'), targets.indexOf('latitude')];
  if (columns.some((at) => at < 0 || !mentions(wordsOf(sheet.headers[at]), 'y', 'x'))) return [];
  const placed = rows.flatMap(({ geometry, line }) => (geometry && 'x' in geometry ? { ...geometry, line } : []));
  if (placed.length < FEWEST_POINTS) return [];
  const isWide = (axis: 'x' | 'y'): boolean => {
    const sorted = placed.map((point) => point[axis]).sort((a, b) => a - b);
    // The middle half, so that one stray point does not count.
    return sorted[Math.floor(sorted.length * 0.75)] - sorted[Math.ceil(sorted.length * 0.25)] > WIDEST_DEGREES / 2;
  };
  const areWhole = placed.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y));
  if (!areWhole && !(isWide('x') && isWide('y'))) return [];
  const { x, y, line } = placed.find((point) => point.x !== 0) ?? placed[0];
  return warningsOf(sheet, [{ code: 'not-degrees', line, columns, values: { value: `${x}, ${y}` } }]);
}

export function withPlaneWarnings(converted: Converted): Converted {
  return { ...converted, faults: [...converted.faults, ...converted.sheets.flatMap(planeWarnings)] };
}
