// Whole days on small maps, through the planner.
import { createPlanner } from '../../core/pipeline/planner.ts';
import { openRequest } from '../../core/pipeline/request.ts';
import { wordUnassigned } from '../../core/plan/reasons/text.ts';
import { beginMs } from '../../core/plan/solution/stop-times.ts';
import { readingAt } from '../../core/scenario/time-zone.ts';
import { tableOf } from '../support/cases.ts';
import { block, DEPOT, lonLat, mapOf, SHOP } from './maps.ts';

export const MIDDLE = [500, -5];

export const clockOf = (stop) => new Date(readingAt(beginMs(stop), stop.timeZone)).toISOString().slice(11, 16);

/** A route that starts at one time, and lasts so many minutes at most. */
export const from = (start, MaxTotalTime = undefined) => ({
  EarliestStartTime: start,
  LatestStartTime: start,
  MaxTotalTime,
});

export function truck(kilograms, metresHigh = 0) {
  const size = (AttributeName, ParameterName, ParameterValue) => ({ AttributeName, ParameterName, ParameterValue });
  return {
    restrictions: ['Driving a Truck', 'Weight Restriction', 'Height Restriction'],
    attribute_parameter_values: [
      size('Weight Restriction', 'Vehicle Weight (kilograms)', kilograms),
      size('Height Restriction', 'Vehicle Height (meters)', metresHigh),
    ],
  };
}

/** On Monday 2 March 2026, by the shortest ways. `changes` are those of `block`, and an order's `at` is in metres. */
export async function planDay(changes, { orders = [{}], routes = [{}], depot = DEPOT, origin, ...settings } = {}) {
  const placed = (at) => Object.fromEntries(lonLat(at, origin).map((degrees, axis) => ['xy'[axis], degrees]));
  const request = {
    orders: tableOf(
      orders.map(({ at = SHOP, ...order }, index) => ({ Name: `O${index + 1}`, ...placed(at), ...order })),
    ),
    depots: tableOf([{ Name: 'Depot', ...placed(depot) }]),
    routes: tableOf(
      routes.map((route, index) => ({ Name: `R${index + 1}`, StartDepotName: 'Depot', ...from('08:00'), ...route })),
    ),
    default_date: '2026-03-02',
    impedance: 'Kilometers',
    ...settings,
  };
  const { scenario } = await openRequest(JSON.parse(JSON.stringify(request)));
  const planner = createPlanner({ region: await mapOf(changes.map ?? block(changes), origin) });
  const { solution, faults } = await planner.solve(scenario, { iterations: 200 });
  const stopOf = (name) => solution.routes.flatMap(({ stops }) => stops).find((stop) => stop.name === name);
  return {
    planner,
    scenario,
    solution,
    codes: faults.map(({ code }) => code),
    told: faults.map(({ message }) => message).join('\n'),
    metres: solution?.routes.map(({ totals }) => 5 * Math.round(totals.metres / 5)),
    stopOf,
    reasons: solution?.unassigned.map((order) =>
      wordUnassigned(order, { language: 'en', scenario, timeZone: 'Europe/Paris' }),
    ),
  };
}
