import type { LonLat } from '../../core/geo/types.ts';
import type { Row, RowId } from '../../core/scenario/types.ts';
import { ByRowId } from '../../core/scenario/visit-id.ts';

export function nameOf(row: Row | undefined): string {
  return String(row?.attributes.Name ?? '').trim();
}

/** `null` unless the row is a point that a map can show. */
export function pointOf(row: Row | undefined): LonLat | null {
  const geometry = row?.geometry;
  if (!geometry || !('x' in geometry)) return null;
  return Math.abs(geometry.x) <= 180 && Math.abs(geometry.y) <= 90 ? [geometry.x, geometry.y] : null;
}

const indexes = new WeakMap<Row[], Map<RowId, Row>>();

/** A table's rows by id, worked out once per version of the table. */
export function rowsById(rows: Row[]): ReadonlyMap<RowId, Row> {
  let index = indexes.get(rows);
  if (!index) {
    index = new ByRowId(rows.map((row) => [row.id, row]));
    indexes.set(rows, index);
  }
  return index;
}
