import { expect, it } from 'vitest';
import { fetchedWith } from './fetch-call.ts';

it('joins the open fetches in a row at one place, and no others', () => {
  const fetch = (name, point = [1, 1]) => ({ name, point, isFetch: true });
  const stops = [
    fetch('a'),
    fetch('b'),
    fetch('c'),
    fetch('d', [2, 2]),
    { name: 'e', point: [2, 2] },
    fetch('f', [2, 2]),
  ];
  const joined = stops.map((stop) => fetchedWith(stops, stop, ({ name }) => name !== 'b').map(({ name }) => name));
  expect(joined).toEqual([['c'], [], [], [], [], []]);
});
