import { expect, it } from 'vitest';
import { travelFromMatrix } from './given.ts';
import { NO_WAY } from './travel.ts';

function travelOf(times, distances, orderRows = [0, 1], metresPerUnit = 1000) {
  return travelFromMatrix({
    givenMatrix: { times, distances, depotRows: 1 },
    depots: [{ row: 0, name: 'Depot' }],
    orders: orderRows.map((row) => ({ row, name: `Order ${row}` })),
    units: { ticksPerUnit: 6000, metresPerUnit },
    roads: { modes: [{}, {}] },
  });
}

const square = (first, second = 1) => [
  [0, first, second],
  [1, 0, 1],
  [1, 1, 0],
];

it('skips excluded rows, and keeps each direction and each gap', () => {
  const times = [
    [9, 1, 2.5],
    [3, 0, 4],
    [null, 6, 0],
  ];
  const distances = times.map((row) => Float64Array.from(row, (value) => value ?? 7));
  const { size, matrices, metresPerStep, warnings } = travelOf(times, distances, [1]);
  expect([size, matrices.length, warnings]).toEqual([2, 2, []]);
  expect([...matrices[0].times]).toEqual([0, 15_000, NO_WAY, 0]);
  expect([...matrices[0].distances]).toEqual([0, 2500 / metresPerStep, NO_WAY, 0]);
});

it('adds decimal miles exactly', () => {
  const { matrices, metresPerStep } = travelOf(square(1), square(0.1, 0.2), [0, 1], 1609.344);
  expect(matrices[0].distances[1] + matrices[0].distances[2]).toBe(Math.round((0.3 * 1609.344) / metresPerStep));
});

it('takes coarser steps for long legs, to a metre at most', () => {
  const { matrices, metresPerStep } = travelOf(square(1), square(400_000.001));
  expect([metresPerStep, matrices[0].distances[1]]).toEqual([1, 400_000_001]);
});

it('counts a filler as no way and says so, without coarsening the rest', () => {
  for (const [times, distances] of [
    [square(999_999), square(1)],
    [square(1), square(1e12)],
  ]) {
    const { matrices, metresPerStep, warnings } = travelOf(times, distances);
    expect([matrices[0].times[1], matrices[0].distances[1], metresPerStep]).toEqual([NO_WAY, NO_WAY, 0.001]);
    expect(warnings).toMatchObject([{ severity: 'warning', message: expect.stringMatching(/"Depot" to "Order 0"/) }]);
  }
});

it('does not round two places into one', () => {
  expect([...travelOf(square(1e-9, 0), square(0, 0)).matrices[0].distances.subarray(1, 3)]).toEqual([1, 0]);
});
