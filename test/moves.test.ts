// Each move of the search kernel by itself, through the debug kernel's probes.
import { describe, expect, test } from 'vitest';
import debugKernel from '#kernels/search-debug';
import { table } from '../bench/search/request.ts';
import { post } from '../core/kernel/lists.ts';
import { flatten, unflatten } from '../core/kernel/routing.ts';
import { startKernel } from '../core/search/kernel.ts';
import { wholeOf } from '../core/search/part.ts';
import { instanceOf } from './oracle/instance.ts';

// Two streets meet at the depot, `o`. A, B and C lie 2, 4 and 6 km along one, and X, Y and Z 3, 5 and 7 km along the
// other. A kilometre takes a minute and costs 1, every order weighs 1, and both vans leave at 08:00.
const SPOTS = { o: 0, A: 2, B: 4, C: 6, X: -3, Y: -5, Z: -7 };
const NAMES = Object.keys(SPOTS);
const km = (from, to) => Math.abs(SPOTS[from] - SPOTS[to]);
const lengthOf = (route) => [...`o${route}`].reduce((sum, from, at) => sum + km(from, route[at] ?? 'o'), 0);
const dueBy = (time) => ({ TimeWindowEnd1: time, MaxViolationTime1: 0 });
const rows = (list) => table(list.map((attributes) => ({ attributes })));

function day({ orders = {}, vans = [], ...tables }) {
  const legs = NAMES.map((from) => NAMES.map((to) => km(from, to)));
  const van = { StartDepotName: 'o', EndDepotName: 'o', Capacities: 9, CostPerUnitTime: 0, CostPerUnitDistance: 1 };
  const shift = { EarliestStartTime: '08:00', LatestStartTime: '08:00' };
  return instanceOf({
    depots: rows([{ Name: 'o' }]),
    orders: rows(NAMES.slice(1).map((Name) => ({ Name, DeliveryQuantities: 1, ...orders[Name] }))),
    routes: rows([0, 1].map((index) => ({ Name: `Van${index}`, ...van, ...shift, ...vans[index] }))),
    travel_matrix: { times: legs, distances: legs },
    distance_units: 'Kilometers',
    default_date: '2026-03-02',
    spatially_cluster_routes: false,
    ...tables,
  });
}

/** Takes the three steps of one move on a plan that is written as one string of stops per van. */
async function probe(plan, move, { overloadPenalty = Infinity, surplus = 1000, ...rules } = {}) {
  const { calls } = await startKernel(wholeOf(day(rules)), { seed: 1, overlookExcess: false, build: debugKernel });
  const routes = plan.map((stops, vehicle) => ({ vehicle, nodes: [...stops].map((name) => NAMES.indexOf(name)) }));
  const written = () => {
    const address = calls.writeProbedPlan();
    const [length] = new Int32Array(calls.memory.buffer, address, 1);
    const routing = unflatten(new Int32Array(calls.memory.buffer, address + 4, length));
    return routing.routes.map(({ nodes }) => nodes.map((node) => NAMES[node]).join(''));
  };
  calls.openProbe({ plan: post(calls, flatten({ routes, leftOut: [] })), overloadPenalty, surplusGain: surplus });
  expect(written(), 'the plan to start from').toEqual(plan);
  return { ...move(calls), plan: written() };
}

const about = (value) => (Number.isFinite(value) ? expect.closeTo(value, 6) : value);
const made = (gain, plan, fall = gain) => ({
  gain: about(gain),
  valid: true,
  changedEarly: 0,
  fall: about(fall),
  plan,
});
const refused = (gain, plan) => ({ gain: about(gain), valid: false, changedEarly: 0, fall: 0, plan });

describe('relocate', () => {
  const plan = ['AXB', 'Y'];
  const move = (calls) => calls.probeRelocate({ vehicle: 0, stop: 2, other: 1, gap: 0 });
  // AX + XB - AB is saved, and oX + XY - oY is added.
  const gain = 5 + 7 - 2 - (3 + 2 - 5);
  const vans = [{}, { Capacities: 1 }];

  test('moves an order to another route', async () => {
    expect(await probe(plan, move)).toEqual(made(gain, ['AB', 'XY']));
  });

  test('keeps to capacities, windows and specialties', async () => {
    expect(await probe(plan, move, { vans })).toEqual(refused(gain, plan));
    expect(await probe(plan, move, { orders: { X: { ServiceTime: 1 }, Y: dueBy('08:05') } })).toEqual(
      refused(gain, plan),
    );
    const cold = { SpecialtyNames: 'Cold' };
    expect(await probe(plan, move, { orders: { X: cold }, vans: [cold] })).toEqual(refused(gain, plan));
  });

  test('overloads a van only if the surplus pays the penalty', async () => {
    expect(await probe(plan, move, { vans, overloadPenalty: 4, surplus: 5 })).toEqual(
      made(gain, ['AB', 'XY'], gain - 4),
    );
    expect(await probe(plan, move, { vans, overloadPenalty: 4, surplus: 3 })).toEqual(refused(gain, plan));
  });
});

describe('relocate within a route', () => {
  const move = (stop, gap) => (calls) => calls.probeRelocateWithin({ vehicle: 0, stop, gap });

  test('moves an order backwards or forwards', async () => {
    const gain = 4 + 2 + 4 + 6 - (2 + 2 + 2 + 6);
    expect(await probe(['BAC'], move(2, 0))).toEqual(made(gain, ['ABC']));
    expect(await probe(['BAC'], move(1, 2))).toEqual(made(gain, ['ABC']));
  });

  test('is no move in the gaps beside the order', async () => {
    for (const gap of [1, 2]) expect(await probe(['BAC'], move(2, gap))).toEqual(refused(-Infinity, ['BAC']));
  });

  test('keeps to windows', async () => {
    // B is reached after 4 minutes either way, but A takes one more.
    const orders = { A: { ServiceTime: 1 }, B: dueBy('08:04') };
    expect(await probe(['BAC'], move(2, 0), { orders })).toEqual(refused(4, ['BAC']));
  });
});

describe('swap', () => {
  const plan = ['AYC', 'XBZ'];
  const move = (otherStop) => (calls) => calls.probeSwap({ vehicle: 0, stop: 2, other: 1, otherStop });
  // AY + YC and XB + BZ give way to four legs of 2.
  const gain = 7 + 11 + (7 + 11) - 4 * 2;

  test('exchanges two orders', async () => {
    expect(await probe(plan, move(2))).toEqual(made(gain, ['ABC', 'XYZ']));
  });

  test('keeps to capacities', async () => {
    const rules = { orders: { B: { DeliveryQuantities: 2 } }, vans: [{ Capacities: 3 }] };
    expect(await probe(plan, move(2), rules)).toEqual(refused(gain, plan));
  });

  test('is no move with a depot', async () => {
    for (const stop of [0, 4]) expect(await probe(plan, move(stop))).toEqual(refused(-Infinity, plan));
  });
});

describe('2-opt', () => {
  const plan = ['AXCBY'];
  const move = (laterGap) => (calls) => calls.probeTwoOpt({ vehicle: 0, gap: 1, laterGap });
  // AX + BY give way to AB + XY.
  const gain = 5 + 9 - (2 + 2);

  test('reverses the stops between two gaps', async () => {
    expect(await probe(plan, move(4))).toEqual(made(gain, ['ABCXY']));
  });

  test('keeps to windows', async () => {
    expect(await probe(plan, move(4), { orders: { X: dueBy('08:07') } })).toEqual(refused(gain, plan));
  });

  test('is no move for a single stop', async () => {
    expect(await probe(plan, move(2))).toEqual(refused(-Infinity, plan));
  });
});

describe('swap tails', () => {
  const plan = ['AYZ', 'XBC'];
  const move = (gap, otherGap) => (calls) => calls.probeSwapTails({ vehicle: 0, gap, other: 1, otherGap });
  // AY + XB give way to AB + XY.
  const gain = 7 + 7 - (2 + 2);

  test('lets each route go on as the other did', async () => {
    expect(await probe(plan, move(1, 1))).toEqual(made(gain, ['ABC', 'XYZ']));
  });

  test('does not part a pair, even when forced', async () => {
    const orders = { A: { DeliveryQuantities: 0, PickupQuantities: 1 } };
    const rules = { orders, order_pairs: rows([{ FirstOrderName: 'A', SecondOrderName: 'Z' }]), surplus: Infinity };
    expect(await probe(plan, move(1, 1), rules)).toEqual(refused(gain, plan));
  });

  test('splits a route with an idle van, whose fixed cost is not in the gain', async () => {
    // The way from B to X passes the depot anyway.
    const result = await probe(['ABXY', ''], move(2, 0), { vans: [{}, { FixedCost: 50 }] });
    expect(result).toEqual(made(0, ['AB', 'XY'], -50));
  });
});

describe('join heads', () => {
  const plan = ['AYX', 'BCZ'];
  const move = (calls) => calls.probeJoinHeads({ vehicle: 0, gap: 1, other: 1, otherGap: 2 });
  // AY + CZ give way to AC + YZ.
  const gain = 7 + 13 - (4 + 2);

  test('gives one route both heads and the other both tails', async () => {
    expect(await probe(plan, move)).toEqual(made(gain, ['ACB', 'XYZ']));
  });

  test('keeps to a limit on distance', async () => {
    const crossed = (calls) => calls.probeJoinHeads({ vehicle: 0, gap: 1, other: 1, otherGap: 3 });
    // AY + Zo give way to AZ + Yo, and the first van would drive oAZCBo: 2 + 9 + 13 + 2 + 4 = 30 km.
    expect(await probe(plan, crossed, { vans: [{ MaxTotalDistance: 29 }] })).toEqual(refused(7 + 7 - (9 + 5), plan));
    expect(await probe(plan, crossed, { vans: [{ MaxTotalDistance: 30 }] })).toEqual(made(0, ['AZCB', 'XY']));
  });
});

describe('swap vehicles', () => {
  const move = (calls) => calls.probeSwapVehicles({ vehicle: 0, other: 1 });
  const dear = { CostPerUnitDistance: 2 };

  test('gives the longer route to the cheaper van', async () => {
    expect(await probe(['ABC', 'X'], move, { vans: [dear] })).toEqual(made(2 * 12 + 6 - (12 + 2 * 6), ['X', 'ABC']));
  });

  test('hands a route to an idle van, and counts its fixed cost', async () => {
    const vans = [dear, { FixedCost: 5 }];
    expect(await probe(['ABC', ''], move, { vans })).toEqual(made(2 * 12 - (12 + 5), ['', 'ABC']));
  });

  test('is no move to a van that is too small, or idle and dearer', async () => {
    const vans = [dear, { Capacities: 2 }];
    expect(await probe(['ABC', 'X'], move, { vans })).toEqual(refused(-Infinity, ['ABC', 'X']));
    expect(await probe(['ABC', ''], move, { vans: [{}, dear] })).toEqual(refused(-Infinity, ['ABC', '']));
  });
});

describe('rewrite', () => {
  const move = (calls) => calls.probeRewrite({ vehicle: 0, stop: 2 });
  const route_renewals = rows([{ RouteName: 'Van0', DepotName: 'o' }]);

  test('drops a renewal', async () => {
    // Ao + oB give way to AB.
    expect(await probe(['AoB'], move, { route_renewals })).toEqual(made(2 + 4 - 2, ['AB']));
  });

  test('is no move if the load needs the renewal', async () => {
    const rules = { route_renewals, vans: [{ Capacities: 1 }] };
    expect(await probe(['AoB'], move, rules)).toEqual(refused(-Infinity, ['AoB']));
  });
});

describe('SWAP*', () => {
  // Each route is 22 km long. With one street each they are 12 and 14.
  const plan = ['AXC', 'BYZ'];
  const move = (limit) => (calls) =>
    calls.probeSwapStar({ place: NAMES.indexOf('X'), otherPlace: NAMES.indexOf('B'), limit });

  test('gives each order its best place in the other route', async () => {
    const result = await probe(plan, move(27));
    expect(result).toMatchObject({ gain: about(44 - 26), valid: true, fall: about(44 - 26) });
    expect(result.plan.map((route) => [...route].sort().join(''))).toEqual(['ABC', 'XYZ']);
    expect(result.plan.map(lengthOf)).toEqual([12, 14]);
  });

  test('gives up at its limit, or where an order does not fit', async () => {
    expect(await probe(plan, move(25))).toMatchObject({ valid: false, plan });
    const rules = { orders: { B: { DeliveryQuantities: 2 } }, vans: [{ Capacities: 3 }] };
    expect(await probe(plan, move(Infinity), rules)).toMatchObject({ valid: false, plan });
  });
});

test('ruin and recreate gains what the routes are shorter, and can find the best plan in one trial', async () => {
  const gains = [];
  for (let randomSeed = 1; randomSeed <= 20; randomSeed++) {
    const move = (calls) => calls.probeRuinAndRecreate({ place: NAMES.indexOf('X'), randomSeed });
    const { plan, gain, valid } = await probe(['AXC', 'BYZ'], move);
    expect([...plan.join('')].sort().join('')).toBe('ABCXYZ');
    expect({ gain, valid }).toEqual({ gain: about(44 - lengthOf(plan[0]) - lengthOf(plan[1])), valid: true });
    gains.push(gain);
  }
  expect(Math.max(...gains)).toBeCloseTo(44 - 26);
});
