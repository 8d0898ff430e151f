import { describe, it } from 'vitest';
import { answer } from '../core/pipeline/answer.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { openRequest } from '../core/pipeline/request.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { caseNames, casePath, readCase } from './support/cases.ts';
import { checkResult } from './support/expectations.ts';

const planners = new Map();

/** Cases on one map share a planner, so that what it keeps from one must not show in the next. */
function plannerFor(roads) {
  if (!planners.has(roads)) {
    planners.set(roads, createPlanner({ region: roads && (() => loadRegion(casePath(roads))) }));
  }
  return planners.get(roads);
}

describe.each(['fleet', 'roads', 'rules', 'streets'])('the worked cases of %s', (folder) => {
  it.each(caseNames(folder))('%s', async (name) => {
    const { roads, request, expect: wanted } = readCase(name);
    const planner = plannerFor(roads && `${folder}/${roads}`);
    const solve = (scenario) => planner.solve(scenario, { iterations: 3000 });
    const { result } = await answer(planner, await openRequest(request), solve);
    checkResult(wanted, result);
  });
});
