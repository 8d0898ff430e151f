import { expect, it } from 'vitest';
import { newCustomer } from './customer.ts';
import { withHandout, withHandoutMoved } from './learn.ts';

it('counts a day once that was handed out, moved to another date and handed out again', () => {
  const [earlier, from, to] = ['14', '22', '21'].map((day) => ({ date: `2026-12-${day}`, route: 'Van 1' }));
  const moved = withHandoutMoved(newCustomer({ handouts: [earlier, from] }), from, to);
  expect(withHandout(moved, to).handouts).toEqual([earlier, to]);
});
