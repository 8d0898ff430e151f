import { expect, it } from 'vitest';
import { proofsOfMark } from './of-mark.ts';

it('gives a mark its latest pictures, and none of another day, order or driver', () => {
  const photo = { day: 'mon', orderId: 'o1', route: 'Van', kind: 'photo', atMs: 1 };
  const others = [{ day: 'tue' }, { orderId: 'o1~2' }, { route: 'Bike' }].map((other) => ({ ...photo, ...other }));
  const mark = { orderId: 'o1', route: 'Van', state: 'done', hasPhoto: true, hasSignature: true };
  expect(proofsOfMark([photo, { ...photo, atMs: 2 }, ...others], 'mon', mark)).toEqual([
    ['signature', undefined],
    ['photo', { ...photo, atMs: 2 }],
  ]);
});
