import { expect, it } from 'vitest';
import { seededRandom } from '../../bench/search/random.ts';
import { auditRoute } from '../../core/plan/audit/index.ts';
import { createScheduler, type Scheduler } from '../../core/plan/model/scheduler.ts';
import { type Instance, Rule, type Visit } from '../../core/plan/model/types.ts';
import { congested } from '../oracle/congestion.ts';
import { randomRequest, seeds } from '../oracle/generate.ts';
import { instanceOf } from '../oracle/instance.ts';
import { bestTiming } from '../oracle/timing.ts';
import { inTableOrder, randomDay, visitsTo } from './days.ts';

/** The timed route, the search's price and the audit must tell one story. Returns the price. */
function expectAudited(instance: Instance, scheduler: Scheduler, vehicle: number, visits: Visit[], seed: number) {
  const { stops, broken, cost, penalty } = scheduler.time(vehicle, visits);
  const audit = auditRoute(instance, vehicle, stops);
  const price = scheduler.price(vehicle, visits);
  expect(audit.inconsistencies, `seed ${seed}`).toEqual([]);
  expect(new Set(audit.breaches.map(({ code }) => code)), `seed ${seed}`).toEqual(new Set(broken));
  expect(cost, `seed ${seed}`).toBeCloseTo(audit.totals.cost, 5);
  expect(price, `seed ${seed}`).toBeCloseTo(broken.length > 0 ? Infinity : cost + penalty, 5);
  expect(scheduler.price(vehicle, visits, price + 0.001), `seed ${seed}`).toBeCloseTo(price, 5);
  expect(scheduler.price(vehicle, visits, price - 0.001), `seed ${seed}`).toBe(Infinity);
  return price;
}

/** Returns whether the route fits. */
function expectBest(instance: Instance, scheduler: Scheduler, vehicle: number, visits: Visit[], seed: number) {
  const price = expectAudited(instance, scheduler, vehicle, visits, seed);
  const best = bestTiming(instance, vehicle, visits);
  const { breaks } = instance.problem.vehicles[vehicle];
  // The oracle skips only the last breaks, so it may miss what the audit has just passed.
  const skipsMore = breaks.some((rest, at) => rest.skipIfFinished && breaks[at + 1]?.skipIfFinished === false);
  if (skipsMore && price < (best?.objective ?? Infinity) + 1e-6) return price < Infinity;
  expect(price, `seed ${seed}`).toBeCloseTo(best?.objective ?? Infinity, 5);
  if (best) expect(scheduler.time(vehicle, visits).stops[0].arrive, `seed ${seed}`).toBe(best.start);
  return best !== null;
}

it('matches the oracle on days crowded with the rules of time', async () => {
  const fits: boolean[] = [];
  for (const seed of seeds(120)) {
    const instance = instanceOf(randomDay(seed, { orders: 3 + (seed % 2), endsShift: seed % 3 === 0 }));
    fits.push(expectBest(instance, await createScheduler(instance), 0, inTableOrder(instance), seed));
  }
  expect(fits.filter(Boolean).length).toBeGreaterThan(fits.length / 2);
});

it.each([false, true])('matches the oracle where stops have many windows (traffic: %s)', async (traffic) => {
  const fits: boolean[] = [];
  for (const seed of seeds(40)) {
    const instance = instanceOf(randomDay(seed, { orders: 3 + (seed % 2), listed: true, traffic }));
    const [scheduler, visits] = [await createScheduler(instance), inTableOrder(instance)];
    if (!traffic) fits.push(expectBest(instance, scheduler, 0, visits, seed));
    else fits.push(expectAudited(instance, scheduler, 0, visits, seed) < Infinity);
    // In traffic, only the verdict on windows is exact.
    if (scheduler.time(0, visits).broken.includes(Rule.hardWindow))
      expect(bestTiming(instance, 0, visits), `seed ${seed}`).toBeNull();
  }
  expect(fits.filter(Boolean).length).toBeGreaterThan(fits.length / 3);
});

it('matches the oracle on random sequences under every rule', async () => {
  const fits: boolean[] = [];
  for (const seed of seeds(120)) {
    const instance = instanceOf(randomRequest(seed, { dense: seed % 3 === 0 }));
    const scheduler = await createScheduler(instance);
    const random = seededRandom(seed);
    const { orders, vehicles } = instance.problem;
    for (let draw = 0; draw < 8; draw++) {
      const vehicle = random.between(0, vehicles.length - 1);
      const visits = visitsTo(
        instance,
        [...orders.keys()].filter(() => random.chance(0.6)),
      );
      if (visits.length === 0) continue;
      if (random.chance(0.3)) visits.reverse();
      vehicles[vehicle].renewals.forEach(({ depot }, index) => {
        if (random.chance(0.4))
          visits.splice(random.between(0, visits.length), 0, { kind: 'renewal', index, node: depot });
      });
      fits.push(expectBest(instance, scheduler, vehicle, visits, seed));
    }
  }
  expect(fits.filter(Boolean).length).toBeGreaterThan(fits.length / 8);
});

/** In traffic the oracle's grid misses some timings, so it gives only a cost to match or beat. */
async function excessOverOracle(seed: number, isCongested = false): Promise<number | null> {
  const day = instanceOf(randomDay(seed, { orders: 3 + (seed % 2), traffic: true }));
  const instance = isCongested ? congested(day, seed) : day;
  const price = expectAudited(instance, await createScheduler(instance), 0, inTableOrder(instance), seed);
  const best = bestTiming(instance, 0, inTableOrder(instance));
  return best && price - best.objective;
}

it.each([
  ['puts off a pickup to keep the limit on driving between breaks', 192],
  ['does so from the latest start', 412],
  ['puts off a pickup until the ride is quicker', 593],
  ['stops early for a break to keep MaxTotalTravelTime', 493],
  ['takes a break later to drive on in quicker traffic', 439],
  ['takes three breaks in one leg to keep MaxTotalTime', 2156],
])('in traffic, %s', async (_what, seed) => {
  expect(await excessOverOracle(seed)).toBeLessThan(0.01);
});

it.each([false, true])(
  'in traffic refuses no day that the oracle can time, and is seldom dearer (congested: %s)',
  async (isCongested) => {
    const excesses: number[] = [];
    for (const seed of seeds(80)) {
      const excess = await excessOverOracle(seed, isCongested);
      expect(excess, `seed ${seed}`).not.toBe(Infinity);
      if (excess !== null) excesses.push(excess);
    }
    expect(excesses.length).toBeGreaterThan(40);
    expect(excesses.filter((excess) => excess > 0.01).length).toBeLessThan(excesses.length / 50);
  },
);

it.each(['none', 'profile', 'congested'])('passes the audit on long days (traffic: %s)', async (kind) => {
  const prices: number[] = [];
  for (const seed of seeds(150)) {
    const day = instanceOf(
      randomDay(seed, {
        orders: 5 + (seed % 12),
        traffic: kind === 'profile',
        endsShift: seed % 5 === 0,
        listed: seed % 7 === 0,
      }),
    );
    const instance = kind === 'congested' ? congested(day, seed) : day;
    prices.push(expectAudited(instance, await createScheduler(instance), 0, inTableOrder(instance), seed));
  }
  expect(prices.filter(Number.isFinite).length).toBeGreaterThan(prices.length / 4);
});
