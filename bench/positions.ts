// How long the desk waits for all positions of one order in a plan of 2,000 orders with every kind of rule, how long
// the reasons take when half of the orders are left out, and what one call to the scheduler costs.
import { weigh } from '../core/plan/model/objective.ts';
import { createScheduler } from '../core/plan/model/scheduler.ts';
import type { Assignment, Instance } from '../core/plan/model/types.ts';
import { positionsFor } from '../core/plan/positions/index.ts';
import { explainUnassigned } from '../core/plan/reasons/index.ts';
import { travelFromMatrix } from '../core/roads/given.ts';
import { compileScenario } from '../core/scenario/compile.ts';
import { NEW_DAY_SETTINGS } from '../core/scenario/new-day.ts';
import { runSearch } from '../core/search/run.ts';
import { richScenario } from './search/rich.ts';

const ORDERS = 2000;
const TARGET_MS = 50;
const SAMPLES = 30;
const PRICE_ROUNDS = 50;

/** The time waited, and the processor's: that one ignores other programs, but counts compiling and collecting too. */
interface Milliseconds {
  waited: number;
  processor: number;
}

async function measure(work: () => unknown): Promise<Milliseconds> {
  const [began, before] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(before);
  return { waited: performance.now() - began, processor: (user + system) / 1000 };
}

function shown({ waited, processor }: Milliseconds, unit = 'ms', scale = 1): string {
  return `${(waited * scale).toFixed(1)} ${unit} (processor ${(processor * scale).toFixed(1)})`;
}

function atRank(times: Milliseconds[], rank: number): Milliseconds {
  const ranked = (clock: keyof Milliseconds): number => times.map((time) => time[clock]).sort((a, b) => a - b)[rank];
  return { waited: ranked('waited'), processor: ranked('processor') };
}

async function timePositions(instance: Instance, assignment: Assignment): Promise<void> {
  const scheduler = await createScheduler(instance);
  const { orders } = instance.problem;
  for (const isPair of [false, true]) {
    const candidates = [...orders.keys()].filter((order) => (orders[order].pair !== null) === isPair);
    const times: Milliseconds[] = [];
    for (let sample = 0; sample < SAMPLES; sample++) {
      const order = candidates[Math.floor((sample * candidates.length) / SAMPLES)];
      times.push(await measure(() => positionsFor(instance, scheduler, assignment, order)));
    }
    const [median, worst] = [SAMPLES / 2, SAMPLES - 1].map((rank) => shown(atRank(times, rank)));
    console.log(
      `  All positions for ${isPair ? 'a pair' : 'one order'}: median ${median}, worst ${worst}; target ${TARGET_MS} ms`,
    );
  }
}

async function timeScheduler(instance: Instance, assignment: Assignment): Promise<void> {
  console.log(`  Creating the scheduler: ${shown(await measure(() => createScheduler(instance)))}`);
  const scheduler = await createScheduler(instance);
  const used = [...assignment.keys()].filter((vehicle) => assignment[vehicle].length > 0);
  const priceAll = (): void => {
    for (let round = 0; round < PRICE_ROUNDS; round++) {
      for (const vehicle of used) scheduler.price(vehicle, assignment[vehicle]);
    }
  };
  priceAll();
  const perCall = shown(await measure(priceAll), 'µs', 1000 / PRICE_ROUNDS / used.length);
  const visits = assignment.flat().length / used.length;
  console.log(`  Timing a route of ${visits.toFixed(0)} visits: ${perCall}`);
}

/** Only the first half of the fleet is left, with the work that it had. */
async function timeReasons(whole: Instance, assignment: Assignment): Promise<void> {
  const vehicles = whole.problem.vehicles.slice(0, assignment.length >> 1);
  const instance = { ...whole, problem: { ...whole.problem, vehicles } };
  const kept = assignment.slice(0, vehicles.length);
  const served = new Set(kept.flat().flatMap(({ kind, index }) => (kind === 'order' ? index : [])));
  const left = [...whole.problem.orders.keys()].filter((order) => !served.has(order));
  const scheduler = await createScheduler(instance);
  const milliseconds = await measure(() => explainUnassigned(instance, scheduler, kept, left));
  console.log(`  Reasons for ${left.length} orders: ${shown(milliseconds)}`);
}

const scenario = richScenario(ORDERS);
const margin = { window_margin_minutes: NEW_DAY_SETTINGS.window_margin_minutes };
const { problem: inTraffic } = compileScenario(scenario);
const { problem: withMargin } = compileScenario({ ...scenario, settings: { ...scenario.settings, ...margin } });
if (!inTraffic || !withMargin) throw new Error('The generated scenario has faults.');
const travel = travelFromMatrix(inTraffic);
const days = {
  'without traffic': { ...inTraffic, traffic: [] },
  'in traffic': inTraffic,
  'in traffic and with the safety margin of a new day': withMargin,
};
for (const [kind, problem] of Object.entries(days)) {
  console.log(`${ORDERS} orders with every kind of rule, ${kind}`);
  const instance = { problem, travel, weights: weigh(problem, travel) };
  const start = problem.vehicles.map(() => []);
  const { assignment } = await runSearch({ instance, start, iterations: 2000, seed: 1 }, {});
  await timePositions(instance, assignment);
  await timeScheduler(instance, assignment);
  await timeReasons(instance, assignment);
}
