// What MaySplit saves and costs: one made-up day, with none, a tenth and all of its orders free to be split.
// Usage: splits.ts [--orders 200] [--seconds 5]
import { parseArgs } from 'node:util';
import { createPlanner } from '../core/pipeline/planner.ts';
import { scenarioOf } from '../test/oracle/instance.ts';
import { seededRandom } from './search/random.ts';
import { table } from './search/request.ts';

const CAPACITY = 100;
/** The least and the greatest load of an order. */
const LOADS = [
  [1, 10],
  [10, 50],
  [55, 70],
];

const { values: options } = parseArgs({
  options: { orders: { type: 'string', default: '200' }, seconds: { type: 'string', default: '5' } },
});

function request(count: number, [least, greatest]: number[], splitOneIn: number): unknown {
  const random = seededRandom(1);
  const spots = [[50, 50], ...Array.from({ length: count }, () => [random.between(0, 100), random.between(0, 100)])];
  const legs = spots.map(([x, y]) => spots.map(([toX, toY]) => Math.hypot(toX - x, toY - y)));
  const orders = Array.from({ length: count }, (_, at) => ({
    attributes: {
      Name: `O${at}`,
      ServiceTime: 3,
      DeliveryQuantities: random.between(least, greatest),
      MaySplit: Number((at + 1) % splitOneIn === 0),
    },
  }));
  const routes = Array.from({ length: Math.min(count, Math.ceil((2 * count * greatest) / CAPACITY)) }, (_, at) => ({
    attributes: { Name: `R${at}`, StartDepotName: 'D', EndDepotName: 'D', Capacities: CAPACITY },
  }));
  return {
    orders: table(orders),
    routes: table(routes),
    depots: table([{ attributes: { Name: 'D' } }]),
    spatially_cluster_routes: false,
    travel_matrix: { times: legs, distances: legs },
  };
}

const planner = createPlanner();
for (const loads of LOADS) {
  for (const splitOneIn of [Infinity, 10, 1]) {
    const scenario = scenarioOf(request(Number(options.orders), loads, splitOneIn));
    const { solution, search } = await planner.solve(scenario, { seconds: Number(options.seconds), threads: 1 });
    if (!solution || !search) throw new Error('The day was not solved.');
    const { cost, routesUsed, orderCount } = solution.totals;
    const visits = solution.routes.reduce((sum, { totals }) => sum + totals.orderCount, 0);
    console.log(
      `loads ${loads.join('-')}, ${100 / splitOneIn}% may be split: cost ${cost.toFixed(0)}, ${routesUsed} routes, ` +
        `${orderCount} orders in ${visits} visits, ${search.iterations} iterations`,
    );
  }
}
