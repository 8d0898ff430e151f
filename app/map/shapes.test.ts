import { expect, test } from 'vitest';
import { clockwise, partsOf, polygonsOf } from './shapes.ts';

const square = (low, high) => [
  [low, low],
  [high, low],
  [high, high],
  [low, high],
  [low, low],
];

test('rings are sorted into polygons by what contains what, in any order', () => {
  const [land, lake, island, apart] = [square(0, 10), square(2, 8), square(4, 6), square(20, 30)];
  expect(polygonsOf([lake, apart, land, island])).toEqual([[apart], [land, lake], [island]]);
});

test('a ring drawn anticlockwise is turned round, once', () => {
  const turned = clockwise(square(0, 1));
  expect(turned.slice(0, 3)).toEqual([
    [0, 0],
    [0, 1],
    [1, 1],
  ]);
  expect(clockwise(turned)).toEqual(turned);
});

test('geometry that is not on the globe is not drawn', () => {
  expect(partsOf({ x: -6_250_000, y: -4_150_000 })).toEqual([]);
  expect(
    partsOf({
      paths: [
        [
          [0, 0],
          [Number.NaN, 1],
        ],
      ],
    }),
  ).toEqual([]);
  expect(partsOf({ x: -56, y: -35 })).toEqual([[[-56, -35]]]);
});
