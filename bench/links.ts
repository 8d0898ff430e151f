// The length of scenario and driver links, on the demo's real names, addresses and positions.
import { readFileSync } from 'node:fs';
import { DEMO_REGION_PATH, DEMO_SCENARIO_PATH } from '../core/demo/files.ts';
import { writeDriverLink } from '../core/formats/link/driver-link.ts';
import { driverRouteOf } from '../core/formats/link/driver-route.ts';
import { writeScenarioLink } from '../core/formats/link/scenario-link.ts';
import { readScenario } from '../core/formats/service/read.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import type { Solution } from '../core/plan/model/solution.ts';
import type { Row, Scenario } from '../core/scenario/types.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { report } from './browser/probe.ts';

const SITE = 'https://planning.example.org/tournee/';
const DRIVER_STOPS = 25;
const NOTES = [
  'Ring twice',
  'Back door, ask for the manager',
  'Closed 12 to 1',
  'Gate code 4471',
  'Leave at reception',
];

const demo = readScenario(readFileSync(`build/public/${DEMO_SCENARIO_PATH}`, 'utf8')).scenario;
const planner = createPlanner({ region: await loadRegion(`build/public/${DEMO_REGION_PATH}`) });

function withCells(cells: (given: Row['attributes'], at: number) => Row['attributes']): Scenario {
  const orders = demo.tables.orders.map((row, at) => ({ ...row, attributes: cells(row.attributes, at) }));
  return { ...demo, tables: { ...demo.tables, orders } };
}

function windowed({ Name, DeliveryQuantities }: Row['attributes'], at: number): Row['attributes'] {
  const hour = 8 + (Math.imul(at, 2654435761) >>> 29);
  const clock = (value: number): string => `${String(value).padStart(2, '0')}:00`;
  return { Name, DeliveryQuantities, TimeWindowStart1: clock(hour), TimeWindowEnd1: clock(hour + 2 + (at % 3)) };
}

async function timed(scenario: Scenario): Promise<Solution> {
  const { solution, faults } = await planner.evaluate(scenario);
  if (!solution) throw new Error(faults[0].message);
  return solution;
}

async function perOrder(scenario: Scenario, hasLines = false): Promise<number> {
  const link = `${SITE}#${writeScenarioLink({ scenario, solution: await timed(scenario) }, { hasLines })}`;
  return link.length / scenario.tables.orders.length;
}

async function driverLinkLength(): Promise<number> {
  const scenario = withCells((given, at) => ({
    ...windowed(given, at),
    Address: given.Address,
    Phone: `09${String(Math.imul(at + 1, 2654435761) >>> 0).slice(-7)}`,
    Description: at % 2 === 0 ? NOTES[at % NOTES.length] : '',
  }));
  const visits = scenario.tables.orders.slice(0, DRIVER_STOPS).map(({ id }) => ({ kind: 'order' as const, id }));
  scenario.plan = { routes: [{ routeId: scenario.tables.routes[0].id, visits }] };
  const [route] = (await timed(scenario)).routes;
  return `${SITE}driver/#${writeDriverLink(driverRouteOf({ id: 'k3x9q0w7ab', marks: [] }, scenario, route, 'en', 'UY'))}`
    .length;
}

report('Scenario link per order: name, window, load', await perOrder(withCells(windowed)), 'characters', 50);
report('The same with street lines', await perOrder(withCells(windowed), true), 'characters');
report('Scenario link per order: the demo, with addresses', await perOrder(demo), 'characters');
report('Driver link: 25 stops, addresses, phones, notes', await driverLinkLength(), 'characters', 2000);
