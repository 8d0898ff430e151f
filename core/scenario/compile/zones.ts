import { union, xor } from 'polyclip-ts';
import type { LonLat } from '../../geo/types.ts';
import type { Vehicle } from '../problem.ts';
import type { CheckedRow } from './rows.ts';
import { ringsOf } from './shapes.ts';

/** Rings are read by the even-odd rule, under which an overlap of two parts would be a hole. */
function merged(parts: LonLat[][][]): LonLat[][] {
  if (parts.length < 2) return parts.flat();
  const [first, ...others] = parts.map(([outer, ...rings]) => xor([outer], ...rings.map((ring) => [ring])));
  return union(first, ...others).flat();
}

/** A route's rows are the parts of one zone. */
export function compileZone(rows: CheckedRow<'route_zones'>[]): Vehicle['zone'] {
  if (rows.length === 0) return null;
  const hard = rows[0].values.IsHardZone;
  for (const row of rows) {
    if (row.values.IsHardZone !== hard) row.fail('IsHardZone', 'zones-differ', { row: rows[0].source.row + 1 });
  }
  return { rings: merged(rows.map(ringsOf).filter((rings) => rings.length > 0)), hard };
}
