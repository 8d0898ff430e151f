import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { auditPlan } from '../../core/plan/audit/index.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import { describePlan } from '../../core/plan/solution/describe.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { randomRequest, seeds } from './generate.ts';
import { instanceOf } from './instance.ts';
import { bestPlan } from './plan.ts';
import { clockAt } from './street.ts';

const folder = new URL('../cases/fleet/', import.meta.url);
const cases = readdirSync(folder)
  .map((name) => ({ name, ...JSON.parse(readFileSync(new URL(name, folder), 'utf8')) }))
  .filter((worked) => !worked.expect.error);

const stopFields = (stop: Stop) => ({
  ArriveTime: clockAt(stop.arriveMs),
  DepartTime: clockAt(stop.departMs),
  WaitTime: stop.waitSeconds / 60,
  ViolationTime: stop.lateSeconds / 60,
});

const routeFields = ({ stops, totals }: Route) => ({
  StartTime: stops[0] && clockAt(stops[0].arriveMs),
  EndTime: stops[0] && clockAt(stops[stops.length - 1].departMs),
  TotalTime: totals.totalSeconds / 60,
  TotalTravelTime: totals.travelSeconds / 60,
  TotalWaitTime: totals.waitSeconds / 60,
  TotalDistance: Math.round(totals.metres) / 1000,
  RenewalCount: totals.renewalCount,
  OrderCount: totals.orderCount,
});

test.each(cases)('the oracle solves the worked case $name', ({ request, expect: { unassigned = {}, ...expected } }) => {
  const instance = instanceOf(request);
  const solution = describePlan(instance, bestPlan(instance).routes);
  const stops = solution.routes.flatMap((route) => route.stops);
  const byRoute = <T>(value: (route: Route) => T) =>
    Object.fromEntries(solution.routes.map((route) => [route.name, value(route)]));
  expect(solution.routes.flatMap(({ breaches }) => breaches)).toEqual([]);
  expect(solution.unassigned.map(({ name }) => name)).toEqual(Object.keys(unassigned));
  expect({
    cost: Number(solution.totals.cost.toFixed(6)),
    breaks: stops.filter(({ kind }) => kind === 'break').length,
    orders: byRoute((route) => route.stops.filter(({ kind }) => kind === 'order').map(({ name }) => name)),
    routes: byRoute(routeFields),
    stops: Object.fromEntries(stops.map((stop) => [stop.name, stopFields(stop)])),
  }).toMatchObject(expected);
});

test("the audit passes the oracle's plans and gives them the same score", () => {
  const kinds = new Set<string>();
  for (const seed of seeds(30)) {
    const instance = instanceOf(randomRequest(seed));
    const best = bestPlan(instance);
    const { routes, inconsistencies, score } = auditPlan(instance, best.routes);
    expect([...inconsistencies, ...routes.flatMap(({ breaches }) => breaches)], `seed ${seed}`).toEqual([]);
    expect(score, `seed ${seed}`).toEqual({ ...best.score, objective: expect.closeTo(best.score.objective, 4) });
    for (const { kind } of best.routes.flat()) kinds.add(kind);
  }
  expect([...kinds].sort()).toEqual(['break', 'end', 'order', 'renewal', 'start']);
});
