import { makeFault } from './faults/index.ts';
import type { Fault, TableName } from './types.ts';

export const LIMITS = {
  orders: 10_000,
  /** That split orders need beyond their first, in all. */
  furtherVisits: 2000,
  routes: 1000,
  barriers: 10_000,
  dimensions: 9,
  horizonDays: 14,
  /** Of a cost, a revenue or a factor. Doubles hold whole numbers exactly up to nine times this. */
  magnitude: 1e15,
} as const;

/** Needs only the number of rows in each table, so that a refusal comes before any other work. */
export function sizeFaults(rowCount: (table: TableName) => number): Fault[] {
  const faults = (['orders', 'routes'] as const)
    .filter((table) => rowCount(table) > LIMITS[table])
    .map((table) => makeFault('error', 'too-many-rows', { table }, { count: rowCount(table), limit: LIMITS[table] }));
  const count = rowCount('point_barriers') + rowCount('line_barriers') + rowCount('polygon_barriers');
  if (count > LIMITS.barriers)
    faults.push(makeFault('error', 'too-many-barriers', {}, { count, limit: LIMITS.barriers }));
  return faults;
}
