// The whole pipeline against the oracle. TOURNEE_RUNS multiplies the number of scenarios, TOURNEE_SEED moves them on.
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { createPlanner } from '../../core/pipeline/planner.ts';
import type { SolveOptions } from '../../core/pipeline/types.ts';
import { compareScores } from '../../core/plan/model/objective.ts';
import type { Solution } from '../../core/plan/model/solution.ts';
import type { Score } from '../../core/plan/model/types.ts';
import { progressAt } from '../../core/plan/replanning/progress.ts';
import { toPlan } from '../../core/plan/solution/assignment.ts';
import { prepare } from '../../core/plan/start/prepare.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { randomRequest, seeds } from './generate.ts';
import { compiled, scenarioOf } from './instance.ts';
import { bestPlan } from './plan.ts';
import { msAt } from './street.ts';

// The oracle can only solve tiny days, which get settings of their own. The search is therefore also told that they are larger.
const pretended = vi.hoisted(() => ({ leastOrders: 0, asked: new Set<string>() }));
vi.mock('../../core/search/sizes.ts', async (original) => {
  const sizes = await original<typeof import('../../core/search/sizes.ts')>();
  const pretend = (name: keyof typeof sizes) => (orderCount: number) => {
    const answer = sizes[name](Math.max(orderCount, pretended.leastOrders));
    pretended.asked.add(`${name} ${answer}`);
    return answer;
  };
  return { isTiny: pretend('isTiny'), isSmall: pretend('isSmall') };
});

// `mayMiss` is the share of days on which the search may fall short of the best plan. Some plans are reached only by the
// blind changes of a tiny day, such as that of seed 5, where a pair needs a renewal of its own.
const SETTINGS = [
  { name: 'up to 16 orders', leastOrders: 0, mayMiss: 0, answers: ['isSmall true', 'isTiny true'] },
  { name: '17 to 29 orders', leastOrders: 17, mayMiss: 0.02, answers: ['isSmall true', 'isTiny false'] },
  { name: '30 orders or more', leastOrders: 30, mayMiss: 0.02, answers: ['isSmall false', 'isTiny false'] },
];

const planner = createPlanner({ region: null });
const TOLERANCE = 1e-4;

async function solve(scenario: Scenario, options: SolveOptions): Promise<Solution> {
  const { solution, faults } = await planner.solve(scenario, { threads: 1, ...options });
  if (!solution) throw new Error(`Seed ${options.seed}: ${faults.map(({ message }) => message).join('\n')}`);
  expect(
    solution.routes.flatMap(({ breaches }) => breaches),
    `seed ${options.seed}`,
  ).toEqual([]);
  return solution;
}

function isWorse(score: Score, than: Score): boolean {
  return compareScores(score, { ...than, objective: than.objective + TOLERANCE }) > 0;
}

/** The solution as a user of the service would send it back: in the RouteName and Sequence of orders and breaks. */
function withSequences(scenario: Scenario, { routes }: Solution): Scenario {
  const places = new Map(
    routes.flatMap(({ name, stops }) => stops.map(({ id }, at) => [id, { RouteName: name, Sequence: at + 1 }])),
  );
  const placed = (rows: Scenario['tables']['orders']) =>
    rows.map((row) => ({ ...row, attributes: { ...row.attributes, ...places.get(row.id) } }));
  const { orders, breaks } = scenario.tables;
  return { ...scenario, tables: { ...scenario.tables, orders: placed(orders), breaks: placed(breaks) } };
}

describe.each(SETTINGS)('with the settings for $name', ({ leastOrders, mayMiss, answers }) => {
  beforeEach(() => {
    pretended.leastOrders = leastOrders;
    pretended.asked.clear();
    return () => expect([...pretended.asked].sort()).toEqual(answers);
  });

  test('the search matches the oracle, and so leaves out no order that can be placed', async () => {
    const days = seeds(50);
    const misses = [];
    for (const seed of days) {
      const scenario = scenarioOf(randomRequest(seed));
      const best = bestPlan(compiled(scenario)).score;
      const { score } = await solve(scenario, { seed, iterations: 4000 });
      if (mayMiss > 0 && isWorse(score, best)) misses.push({ seed, score, best });
      else expect.soft(score, `seed ${seed}`).toEqual({ ...best, objective: expect.closeTo(best.objective, 3) });
    }
    expect(misses.length, JSON.stringify(misses)).toBeLessThanOrEqual(mayMiss * days.length);
  });

  test('a solve from the best plan, with breaks, renewals and pairs, keeps its score', async () => {
    for (const seed of seeds(12)) {
      const scenario = scenarioOf(randomRequest(seed, { orders: 4, dense: true }));
      const instance = compiled(scenario);
      const best = bestPlan(instance);
      const plan = toPlan(instance, best.assignment);
      const { score } = await solve({ ...scenario, plan }, { start: 'improve', seed, iterations: 1 + (seed % 5) });
      expect.soft(isWorse(score, best.score), `seed ${seed}`).toBe(false);
    }
  });

  test('a solve from a valid plan is never worse or invalid', async () => {
    const kinds = new Set<string>();
    for (const seed of seeds(12)) {
      const scenario = scenarioOf(randomRequest(seed, { orders: 14, dense: true, routePins: true }));
      const first = await solve(scenario, { seed, iterations: 300 });
      const options = { seed: seed + 1, iterations: [1, 10, 100][seed % 3] };
      const improved = await solve({ ...scenario, plan: first.plan }, { ...options, start: 'improve' });
      expect.soft(isWorse(improved.score, first.score), `seed ${seed}, from the plan`).toBe(false);
      const resent = await solve(withSequences(scenario, first), options);
      expect.soft(isWorse(resent.score, first.score), `seed ${seed}, from RouteName and Sequence`).toBe(false);
      for (const { kind } of first.routes.flatMap(({ stops }) => stops)) kinds.add(kind);
    }
    expect([...kinds]).toEqual(expect.arrayContaining(['break', 'renewal']));
  });

  test('a re-plan keeps what is finished and matches the oracle on the rest, and evaluates to the same day', async () => {
    for (const seed of seeds(12)) {
      const scenario = scenarioOf(randomRequest(seed, { orders: 4, dense: seed % 2 === 0 }));
      const morning = await solve(scenario, { seed, iterations: 10 });
      const progress = progressAt(morning, msAt('08:20') + (seed % 6) * 600_000);
      const underway = { ...scenario, plan: morning.plan, progress };
      const { problem, travel } = compiled(scenario);
      const best = bestPlan((await prepare(underway, problem, travel, 'improve')).instance).score;
      const rest = await solve(underway, { start: seed % 3 === 0 ? 'afresh' : 'improve', seed, iterations: 4000 });
      expect.soft(rest.score, `seed ${seed}`).toEqual({ ...best, objective: expect.closeTo(best.objective, 3) });
      const finished = (stops: Stop[]) => stops.filter((stop) => stop.finished && stop.kind !== 'end');
      expect(finished(rest.routes.flatMap(({ stops }) => stops))).toEqual(
        finished(progress.routes.flatMap(({ stops }) => stops)),
      );
      const { solution } = await planner.evaluate({ ...underway, plan: rest.plan });
      expect(solution?.routes, `seed ${seed}`).toEqual(rest.routes);
    }
  });
});
