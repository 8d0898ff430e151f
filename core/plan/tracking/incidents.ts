// Rows that only today's mishaps have brought into a scenario.
import { removeRows } from '../../scenario/edit.ts';
import type { Scenario } from '../../scenario/types.ts';
import { fetchIds } from '../replanning/fetches.ts';

/** The scenario with its fleet and orders as they were meant: no calls at broken vehicles, no stand-ins, no progress. */
export function withoutIncidents(scenario: Scenario): Scenario {
  const { progress, travelMatrix, marks: _, ...rest } = scenario;
  const fetches = fetchIds(progress);
  const extraRoutes = progress?.extraRoutes ?? [];
  if (fetches.size + extraRoutes.length === 0) return { ...rest, travelMatrix, progress: null };
  const { depots, orders } = scenario.tables;
  const places = [...depots, ...orders].flatMap(({ id }, at) => (fetches.has(id) ? [] : at));
  const cut = (rows: ArrayLike<number | null>[]): (number | null)[][] =>
    places.map((from) => places.map((to) => rows[from]?.[to] ?? null));
  const plain: Scenario = {
    ...rest,
    ...structuredClone({ tables: rest.tables, plan: rest.plan, locks: rest.locks }),
    progress: null,
    travelMatrix: travelMatrix && { times: cut(travelMatrix.times), distances: cut(travelMatrix.distances) },
  };
  removeRows(plain, 'orders', fetches);
  removeRows(plain, 'routes', extraRoutes);
  return plain;
}
