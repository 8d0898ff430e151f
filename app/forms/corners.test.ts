import { expect, it } from 'vitest';
import { outlineOf, replaceCorner, splitAfter } from './corners.ts';

const points = (text) => text.split(' ').map((point) => point.split(',').map(Number));
const outer = points('0,0 0,8 8,8 0,0');

it('keeps a ring closed when its first corner moves', () => {
  expect(replaceCorner(outlineOf({ rings: [outer] }), 0, [[1, 1]])).toEqual({ rings: [points('1,1 0,8 8,8 1,1')] });
});

it('counts corners on into a hole, and splits its closing side', () => {
  const outline = outlineOf({ rings: [outer, points('1,3 3,7 1,7 1,3')] });
  expect(splitAfter(outline, 5)).toEqual({ rings: [outer, points('1,3 3,7 1,7 1,5 1,3')] });
});

it('splits the last stretch of a line at its end', () => {
  expect(splitAfter(outlineOf({ paths: [points('0,0 4,2')] }), 1)).toEqual({ paths: [points('0,0 2,1 4,2')] });
});
