import fc from 'fast-check';
import { expect, it } from 'vitest';
import { METRES_PER_DEGREE } from './distance.ts';
import { Outline } from './outline.ts';
import { ringsContain } from './polygon.ts';

const degrees = fc.integer({ min: -40, max: 40 }).map((step) => step / 400);
const point = fc.tuple(degrees, degrees).map(([lon, lat]) => [lon, 50 + lat]);
const ring = fc.array(point, { minLength: 3, maxLength: 70, size: 'max' });

it('measures from a square and from its hole', () => {
  const square = (side) => [-1, 1, 1, -1].map((x, at) => [x * side, at < 2 ? -side : side]);
  const outline = new Outline([square(2), square(1)]);
  const outside = (lon) => outline.metresOutside([lon, 0]) / METRES_PER_DEGREE;
  expect([0.5, 1.5, 2, 5].map(outside)).toEqual([0.5, 0, 0, 3].map((value) => expect.closeTo(value)));
  expect([0.5, 1, 1.5, 2, 2.001].map((lon) => outline.covers([lon, 0]))).toEqual([false, true, true, true, false]);
});

it('agrees with looking at every edge', () => {
  const property = fc.property(fc.array(ring, { minLength: 1, maxLength: 3 }), point, (rings, from) => {
    const edges = rings.flatMap((corners) => corners.map((corner, at) => [corners.at(at - 1), corner]));
    const nearest = Math.min(...edges.map((edge) => new Outline([edge]).metresOutside(from)));
    const expected = ringsContain(rings, from) ? 0 : nearest;
    expect(new Outline(rings).metresOutside(from)).toBeCloseTo(expected, 4);
    expect(new Outline(rings).covers(from)).toBe(expected === 0);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
