// A morning on a straight road, for tests of what is handed out and reported.
import { readScenario } from '../../core/formats/service/read.ts';
import { createPlanner } from '../../core/pipeline/planner.ts';
import type { DriverMark } from '../../core/plan/replanning/mark.ts';
import type { DatedDay } from '../../core/report/routes.ts';
import type { Cell } from '../../core/scenario/types.ts';

/** A clock in Paris on that day. */
export const at = (clock: string): number => Date.parse(`2026-03-02T${clock}+01:00`);

export type Tap = [name: string, state: 'done' | 'failed', clock?: string, more?: Partial<DriverMark>];

/** The van leaves at 08:00, and drives 10 minutes to each order in turn, where it stays for 5. */
export async function drivenDay(orders: Record<string, Cell>[]): Promise<DatedDay> {
  const legs = [null, ...orders].map((_, from, places) => places.map((__, to) => 10 * Math.abs(from - to)));
  const table = (...rows: object[]): object => ({
    features: rows.map((attributes, place) => ({ attributes, geometry: { x: 2 + place / 10, y: 48 } })),
  });
  const van = { Name: 'Van', StartDepotName: 'Yard', EndDepotName: 'Yard', Capacities: 99, CostPerUnitTime: 1 };
  const { scenario } = readScenario({
    depots: table({ Name: 'Yard' }),
    orders: table(...orders.map((order) => ({ ServiceTime: 5, DeliveryQuantities: 2, ...order }))),
    routes: table({ ...van, EarliestStartTime: '08:00', LatestStartTime: '08:00' }),
    travel_matrix: { times: legs, distances: legs },
    distance_units: 'Kilometers',
    default_date: '2026-03-02',
  });
  if (!scenario) throw new Error('The day cannot be read.');
  const visits = scenario.tables.orders.map(({ id }) => ({ kind: 'order' as const, id }));
  scenario.plan = { routes: [{ routeId: scenario.tables.routes[0].id, visits }] };
  const { solution, faults } = await createPlanner().evaluate(scenario);
  if (!solution) throw new Error(faults[0].message);
  return { id: 'day', date: '2026-03-02', scenario, solution, marks: [] };
}

export function withTaps(day: DatedDay, ...taps: Tap[]): DatedDay {
  const marks = taps.map(([name, state, clock, more]) => ({
    orderId: day.scenario.tables.orders.find(({ attributes }) => attributes.Name === name)?.id ?? '',
    ...{ state, route: 'Van', ...(clock && { atMs: at(clock) }), ...more },
  }));
  return { ...day, marks };
}
