// Days whose true driving and stop times are known, with the marks that ordinary drivers would make of them.
import type { LonLat } from '../../core/geo/types.ts';
import type { Ground } from '../../core/learning/ground.ts';
import type { Trip } from '../../core/learning/types.ts';
import type { Route, Solution } from '../../core/plan/model/solution.ts';
import type { DriverMark } from '../../core/plan/replanning/mark.ts';
import type { DatedDay } from '../../core/report/routes.ts';
import { emptyScenario, newRow } from '../../core/scenario/edit.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import type { LearnedSpeeds } from '../../core/scenario/speeds/format.ts';
import { MS_PER_DAY, MS_PER_HOUR } from '../../core/scenario/units.ts';
import { MONDAY } from './fleet.ts';

export interface World {
  ground: Ground;
  customers: LonLat[];
  /** True over typical driving time. */
  pace(from: LonLat, to: LonLat): number;
  /** The plan allows `PLANNED_STOP_MINUTES` everywhere. */
  stopMinutes(customer: number): number;
  random(): number;
}

export const PLANNED_STOP_MINUTES = 5;
const STOPS = 16;
const SPREAD = { drive: 0.25, stop: 0.35 };
const CHANCE = { lunch: 0.04, lateTap: 0.05, forgotten: 0.05, allAtNight: 0.1 };

export function seeded(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Log-normal, with a mean of 1. */
export function noise(random: () => number, spread: number): number {
  const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return Math.exp(spread * normal - spread ** 2 / 2);
}

function legsOf({ customers, random }: World, count: number, departMs: number): (Trip & { customer: number })[] {
  const picks = customers.map((_, customer) => ({ customer, rank: random() })).sort((a, b) => a.rank - b.rank);
  return picks.slice(1, count + 1).map(({ customer }, at) => ({
    ...{ customer, departMs, seconds: 0 },
    ...{ from: customers[picks[at].customer], to: customers[customer] },
  }));
}

/** One route a day, with only what the report reads of it. */
export async function markedDay(world: World, index: number): Promise<DatedDay> {
  const { ground, random } = world;
  const startMs = MONDAY + (index + 2 * Math.floor(index / 5)) * MS_PER_DAY + 10 * MS_PER_HOUR;
  const legs = legsOf(world, STOPS, startMs + 2 * MS_PER_HOUR);
  const plans = await ground.plan(legs, null);
  const scenario = emptyScenario();
  const [stops, marks]: [Stop[], DriverMark[]] = [[], []];
  let [departMs, trueMs] = [startMs, startMs];
  legs.forEach(({ customer, from, to }, at) => {
    const travelSeconds = plans[at]?.seconds ?? 0;
    const row = newRow('orders', { Name: String(customer), ServiceTime: PLANNED_STOP_MINUTES });
    const arriveMs = departMs + 1000 * travelSeconds;
    departMs = arriveMs + 60_000 * PLANNED_STOP_MINUTES;
    const times = { travelSeconds, arriveMs, departMs, waitSeconds: 0, timeZone: 'UTC', windows: [] };
    stops.push({ kind: 'order', id: row.id, name: String(customer), point: to, ...times } as unknown as Stop);
    scenario.tables.orders.push(row);
    trueMs += 1000 * travelSeconds * world.pace(from, to) * noise(random, SPREAD.drive);
    trueMs += 60_000 * (world.stopMinutes(customer) * noise(random, SPREAD.stop) + (random() < CHANCE.lunch ? 30 : 0));
    // A stop that the driver forgot is tapped with the next.
    if (at > 0 && random() < CHANCE.forgotten) marks[at - 1].atMs = trueMs - 5000;
    marks.push({ orderId: row.id, state: 'done', atMs: trueMs + (random() < CHANCE.lateTap ? 180_000 * random() : 0) });
  });
  if (random() < CHANCE.allAtNight) for (const [at, mark] of marks.entries()) mark.atMs = trueMs + 4000 * at;
  const routes = [{ routeId: 'van', name: 'Van', stops, totals: { metres: 0, cost: 0 } } as Route];
  const solution = { routes, unassigned: [] } as unknown as Solution;
  return { id: String(index), date: new Date(startMs).toISOString().slice(0, 10), scenario, solution, marks };
}

/** For each of `speeds`, the mean error against the truth on legs drawn afresh. `null` is typical traffic. */
export async function errorsOf(world: World, speeds: (LearnedSpeeds | null)[]): Promise<number[]> {
  const legs = legsOf(world, world.customers.length, MONDAY + 12 * MS_PER_HOUR);
  const typical = await world.ground.plan(legs, null);
  const truths = legs.map(({ from, to }, at) => (typical[at]?.seconds ?? 0) * world.pace(from, to));
  const errors: number[] = [];
  for (const each of speeds) {
    const plans = await world.ground.plan(legs, each);
    const missed = truths.reduce((sum, truth, at) => sum + Math.abs((plans[at]?.seconds ?? 0) - truth), 0);
    errors.push(missed / truths.reduce((sum, truth) => sum + truth));
  }
  return errors;
}
