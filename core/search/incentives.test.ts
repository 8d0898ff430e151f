import { expect, test } from 'vitest';
import { incentivesOf, NO_INCENTIVES } from './incentives.ts';

/** A plan of 200 orders that each cost 10 to drive to. */
function searchWith({ routesUsed = 20, fixedCosts = 0, skipUnprofitable = false, hasWindows = true }) {
  return {
    orderCount: 200,
    incumbent: { measures: { fixedCosts, drivingCostPerOrder: 10, ordersOut: 0, routesUsed } },
    scope: { part: { instance: { problem: { goals: { skipUnprofitable } } } } },
    kernel: { calls: { mayRebateDriving: () => hasWindows, routesUsed: () => routesUsed } },
  };
}

test('a day without fixed costs or optional orders keeps its true prices', () => {
  expect(incentivesOf(searchWith({ routesUsed: 4 }), false)(0)).toEqual(NO_INCENTIVES);
});

test('without windows, optional orders have only their revenue raised', () => {
  const first = incentivesOf(searchWith({ skipUnprofitable: true, hasWindows: false }), false)(0);
  expect(first).toEqual({ ...NO_INCENTIVES, revenueFactor: 1.9 });
});

test('rebated driving and raised revenue fade, and are gone while the plan can still mend', () => {
  const at = incentivesOf(searchWith({ routesUsed: 4, skipUnprofitable: true }), false);
  const [first, later] = [at(0), at(0.3)];
  expect(first.fullCostOrders).toBe(40);
  expect(later.rebatedDriving).toBeGreaterThan(0);
  expect(later.rebatedDriving).toBeCloseTo(first.rebatedDriving / 2);
  expect(later.revenueFactor).toBeGreaterThan(1);
  expect(later.revenueFactor - 1).toBeCloseTo((first.revenueFactor - 1) / 2);
  expect(at(0.6)).toEqual(NO_INCENTIVES);
});

test('a given plan has only its fixed costs rebated, and not if they outweigh all else', () => {
  const day = { routesUsed: 4, skipUnprofitable: true };
  expect(incentivesOf(searchWith({ ...day, fixedCosts: 400 }), true)(0)).toEqual({
    ...NO_INCENTIVES,
    fullCostOrders: 30,
  });
  expect(incentivesOf(searchWith({ ...day, fixedCosts: 40_000 }), true)(0)).toEqual(NO_INCENTIVES);
});
