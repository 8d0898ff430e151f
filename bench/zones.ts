// What detailed zones add to a solve of 2,000 orders on Porto, from the request's text to the plan, on one thread.
import { readScenario } from '../core/formats/service/read.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { PORTO_EXTRACT, portoRequest } from './service/porto.ts';

const [ORDERS, ZONES, CORNERS] = [2000, 20, 10_000];
const ITERATIONS = 100;
const ROUNDS = 3;

/** A ragged disc of about 3 km, like a district's border. The discs cover the city in five columns. */
function zone(index: number, isHard: boolean): object {
  const [x, y] = [-8.69 + 0.04 * (index % 5), 41.1 + 0.04 * Math.floor(index / 5)];
  const ring = Array.from({ length: CORNERS + 1 }, (_, corner) => {
    const angle = (2 * Math.PI * (corner % CORNERS)) / CORNERS;
    const radius = 0.03 * (1 + 0.1 * Math.sin(7 * angle + index) + 0.02 * Math.sin(331 * angle));
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return { geometry: { rings: [ring] }, attributes: { RouteName: `Van ${index + 1}`, IsHardZone: isHard } };
}

const region = await loadRegion(PORTO_EXTRACT);

/** By the processor's clock, which other programs do not disturb. */
async function secondsFor(request: string): Promise<number> {
  const before = process.cpuUsage();
  const { scenario } = readScenario(JSON.parse(request));
  const { solution, faults } = await createPlanner({ region }).solve(scenario, { iterations: ITERATIONS });
  if (!solution) throw new Error(faults[0].message);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

const day = portoRequest({ orders: ORDERS });
const zoned = (isHard: boolean): object => ({
  ...day,
  route_zones: { features: Array.from({ length: ZONES }, (_, index) => zone(index, isHard)) },
});
const trials = Object.entries({ 'No zones': day, 'Soft zones': zoned(false), 'Hard zones': zoned(true) }).map(
  ([title, request]) => ({ title, request: JSON.stringify(request), seconds: Infinity }),
);
for (let round = 0; round < ROUNDS; round++)
  for (const trial of trials) trial.seconds = Math.min(trial.seconds, await secondsFor(trial.request));

console.log(`${ORDERS} orders, ${ZONES} zones of ${CORNERS} corners; target 1.5 times the time without`);
for (const { title, seconds } of trials)
  console.log(`  ${title.padEnd(12)} ${seconds.toFixed(2)} s  ${(seconds / trials[0].seconds).toFixed(2)} times`);
