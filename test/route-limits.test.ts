// Every entry of the table of route limits is known to all that must know it, the kernel, audit and oracle included.
import { describe, expect, it } from 'vitest';
import { coreMessages, LANGUAGES } from '../core/i18n/index.ts';
import { weigh } from '../core/plan/model/objective.ts';
import { codesOf, createScheduler } from '../core/plan/model/scheduler.ts';
import { type Instance, RULE_CODES, Rule } from '../core/plan/model/types.ts';
import { RouteBounds } from '../core/plan/positions/route-bounds.ts';
import { scanSlots } from '../core/plan/positions/scan.ts';
import { wordBreach } from '../core/plan/reasons/text.ts';
import { progressAt } from '../core/plan/replanning/progress.ts';
import { remainderOf } from '../core/plan/replanning/remainder.ts';
import { finish } from '../core/plan/replanning/resume.ts';
import { describePlan } from '../core/plan/solution/describe.ts';
import { ROUTE_LIMITS } from '../core/scenario/route-limits.ts';
import { runSearch } from '../core/search/run.ts';
import { compiled, scenarioOf } from './oracle/instance.ts';
import { bestPlan } from './oracle/plan.ts';
import { visitsTo } from './scheduling/days.ts';
import { lineRequest } from './scheduling/line.ts';

const ORDERS = [
  { at: 10, ServiceTime: 5 },
  { at: 20, ServiceTime: 5 },
];

/** What the route over A and B needs, in minutes and kilometres, and what is left of that after A, in ticks and metres. */
const EXPECTED = {
  MaxOrderCount: { needed: 2, left: 1 },
  MaxTotalTime: { needed: 50, left: 35 * 6000 },
  MaxTotalTravelTime: { needed: 40, left: 30 * 6000 },
  MaxTotalDistance: { needed: 40, left: 30_000 },
};

async function drive(instance: Instance, orders: number[], settled?: Set<number>) {
  const { stops, broken } = (await createScheduler(instance)).time(0, visitsTo(instance, orders));
  return { broken, solution: describePlan(instance, [stops], settled) };
}

describe.each(ROUTE_LIMITS)('$field', ({ field, key, code }) => {
  const { needed, left } = EXPECTED[field];
  const limitedTo = (value: number) => scenarioOf(lineRequest({ orders: ORDERS, routes: [{ [field]: value }] }));

  it.each([
    ['is kept at exactly what the route needs', needed, [], 2],
    ['is broken just below that', needed - 1, [code], 1],
  ])('%s', async (_, value, codes, served) => {
    const instance = compiled(limitedTo(value));
    const { broken, solution } = await drive(instance, [0, 1]);
    expect(broken, 'scheduler').toEqual(codes);
    expect(solution.routes[0].breaches, 'audit').toMatchObject(codes.map(() => ({ code, field })));
    const barred = [];
    scanSlots(new RouteBounds(instance, 0, visitsTo(instance, [0])), [1], (slot) => barred.push(codesOf(slot.barred)));
    expect(barred, 'positions').toEqual([codes, codes]);
    const { assignment } = await runSearch({ instance, start: [[]], iterations: 20, seed: 1 }, {});
    expect(assignment[0], 'search').toHaveLength(served);
    expect(describePlan(instance, bestPlan(instance).routes).totals.orderCount, 'oracle').toBe(served);
  });

  it('is worded in every language, with a fix', async () => {
    const scenario = limitedTo(needed - 1);
    const [breach] = (await drive(compiled(scenario), [0, 1])).solution.routes[0].breaches;
    await Promise.all(LANGUAGES.map((language) => coreMessages.load(language)));
    const wordings = LANGUAGES.map((language) => wordBreach(breach, { language, scenario }));
    for (const { text, fixes } of wordings) {
      expect(text).toContain(String(needed));
      expect(fixes).toMatchObject([{ table: 'routes', field, value: needed }]);
    }
    expect(new Set(wordings.map(({ remedy }) => remedy)).size).toBe(LANGUAGES.length);
  });

  it('is partly used up on a day under way, and a breach still has the figures of the whole day', async () => {
    const afterA = async (value: number) => {
      const whole = compiled(limitedTo(value));
      const { solution } = await drive(whole, [0, 1]);
      const remainder = remainderOf(whole.problem, progressAt(solution, solution.routes[0].stops[1].arriveMs));
      return { remainder, travel: whole.travel, breaches: solution.routes[0].breaches };
    };
    expect((await afterA(needed)).remainder.problem.vehicles[0][key]).toBe(left);

    const { remainder, travel, breaches } = await afterA(needed - 1);
    const { problem, settled } = remainder;
    const { solution } = await drive({ problem, travel, weights: weigh(problem, travel) }, [1], settled);
    expect(finish({ remainder }, solution).routes[0].breaches).toEqual(breaches);
  });
});

it('numbers the rules from 0 without a gap, in the order that links rely on', () => {
  expect(Object.values(Rule)).toEqual([...RULE_CODES.keys()]);
});
