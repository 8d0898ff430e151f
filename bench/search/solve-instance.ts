// Solves one instance once a seed, in a process of its own. Usage: solve-instance.ts PATH SECONDS THREADS SEED...
import { createNodePlanner } from '../../workers/node/planner.ts';
import { readInstance } from './instances.ts';
import { run } from './measure.ts';

export interface Solved {
  /** `null` if the plan failed the audit or left an order out. */
  cost: number | null;
  routesUsed: number;
  iterationsPerSecond: number;
}

const [path, ...numbers] = process.argv.slice(2);
const [seconds, threads, ...seeds] = numbers.map(Number);
const planner = createNodePlanner({ region: null, threads });
const scenario = readInstance(path);
const runs: Solved[] = [];
for (const seed of seeds) {
  runs.push(
    await run(planner, scenario, { seconds, seed, threads }).then(
      ({ cost, solution, iterationsPerSecond }) => ({
        cost,
        routesUsed: solution.totals.routesUsed,
        iterationsPerSecond,
      }),
      () => ({ cost: null, routesUsed: 0, iterationsPerSecond: 0 }),
    ),
  );
}
process.stdout.write(JSON.stringify(runs), () => process.exit(0));
