import { expect, test } from 'vitest';
import { seededRandom } from '../../bench/search/random.ts';
import { cross } from './crossing.ts';

const PLACES = 61;
const VEHICLES = 14;
const kinds = Array.from({ length: VEHICLES }, (_, vehicle) => vehicle % 3);
// Each order has a second heading, numbered after the places.
const placeOf = Int32Array.from({ length: 2 * PLACES }, (_, node) => node % PLACES);

/** Runs of neighbouring orders on random vehicles, with a few left out. */
function randomPlan(random) {
  const routes = kinds.map((_, vehicle) => ({ vehicle, nodes: [] }));
  const leftOut = [];
  let route = random.pick(routes);
  for (let place = 1; place < PLACES; place++) {
    if (random.chance(0.2)) route = random.pick(routes);
    if (random.chance(0.05)) leftOut.push(place);
    else route.nodes.push(place + (random.chance(0.2) ? PLACES : 0));
  }
  return { routes, leftOut };
}

const breederOf = (random) => ({ placeOf, kinds, drawBelow: (limit) => random.between(0, limit - 1) });
const sorted = (numbers) => numbers.sort((a, b) => a - b);

test('a child has each order and each vehicle once, and a route of the donor on a vehicle of its kind', () => {
  let withDonorRoute = 0;
  for (let seed = 1; seed <= 200; seed++) {
    const random = seededRandom(seed);
    const [host, donor] = [randomPlan(random), randomPlan(random)];
    const { patch, unchanged } = cross(host, donor, breederOf(random)) ?? { patch: host, unchanged: [] };
    const routes = [...patch.routes, ...unchanged];
    const places = [...routes.flatMap(({ nodes }) => nodes.map((node) => placeOf[node])), ...patch.leftOut];
    expect(sorted(places)).toEqual(Array.from({ length: PLACES - 1 }, (_, order) => order + 1));
    expect(sorted(routes.map(({ vehicle }) => vehicle))).toEqual([...kinds.keys()]);
    for (const route of unchanged) expect(route).toEqual(host.routes[route.vehicle]);
    const given = patch.routes.flatMap((route) => {
      const source = donor.routes.find(({ nodes }) => nodes === route.nodes);
      return source ? [[kinds[route.vehicle], kinds[source.vehicle]]] : [];
    });
    for (const [kind, donorKind] of given) expect(kind).toBe(donorKind);
    if (given.length > 0) withDonorRoute++;
  }
  expect(withDonorRoute).toBeGreaterThan(150);
});

test('a plan has no child with itself', () => {
  const random = seededRandom(1);
  const plan = randomPlan(random);
  expect(cross(plan, structuredClone(plan), breederOf(random))).toBeNull();
});
