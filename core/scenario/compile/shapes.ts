import type { LonLat } from '../../geo/types.ts';
import type { TableName } from '../types.ts';
import type { CheckedRow } from './rows.ts';

export function isOnEarth([lon, lat]: LonLat): boolean {
  return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
}

function allOnEarth<T extends TableName>(row: CheckedRow<T>, points: LonLat[]): boolean {
  const stray = points.find((point) => !isOnEarth(point));
  if (stray) row.fail('geometry', 'off-the-earth', { value: stray.join(', ') });
  return !stray;
}

/** Whether a row may go without a point is for the caller to say. */
export function pointOf<T extends TableName>(row: CheckedRow<T>): LonLat | null {
  const { geometry } = row;
  if (geometry === null) return null;
  if (!('x' in geometry)) {
    row.fail('geometry', 'no-point');
    return null;
  }
  const point: LonLat = [geometry.x, geometry.y];
  return allOnEarth(row, [point]) ? point : null;
}

export function pathsOf<T extends TableName>(row: CheckedRow<T>): LonLat[][] {
  const paths = row.geometry && 'paths' in row.geometry ? row.geometry.paths : [];
  if (paths.length === 0 || paths.some((path) => path.length < 2)) row.fail('geometry', 'no-line');
  return allOnEarth(row, paths.flat()) ? paths : [];
}

/** Each ring ends where it begins. */
export function ringsOf<T extends TableName>(row: CheckedRow<T>): LonLat[][] {
  const given = row.geometry && 'rings' in row.geometry ? row.geometry.rings : [];
  const rings = given.map((ring) => (String(ring[0]) === String(ring.at(-1)) ? ring : [...ring, ring[0]]));
  if (rings.length > 0 && rings.every((ring) => ring.length > 3)) return allOnEarth(row, rings.flat()) ? rings : [];
  row.fail('geometry', 'no-polygon');
  return [];
}
