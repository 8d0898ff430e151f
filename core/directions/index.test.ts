import { expect, it } from 'vitest';
import { METRES_PER_DEGREE } from '../geo/distance.ts';
import { describeRoutes } from './index.ts';

/** Each step is [metres east, metres north, tags, bearings of the other streets at its start]. */
function pathOf(moves) {
  const line = [[0, 0]];
  const steps = moves.map(([east, north, tags, others = []], firstPoint) => {
    line.push([line[firstPoint][0] + east / METRES_PER_DEGREE, line[firstPoint][1] + north / METRES_PER_DEGREE]);
    const branches = others.map((bearing) => ({ bearing, highway: 'primary' }));
    return {
      firstPoint,
      seconds: 10,
      metres: Math.hypot(east, north),
      tags: { highway: 'primary', ...tags },
      branches,
    };
  });
  return { line, steps };
}
const stop = (kind, more) => ({
  kind,
  name: kind,
  travelSeconds: 0,
  metres: 0,
  arriveMs: 0,
  departMs: 0,
  waitSeconds: 0,
  ...more,
});
const tell = (stops, stretches, options) =>
  describeRoutes([{ route: { stops: [stop('start'), ...stops] }, stretches: [null, ...stretches] }], {
    language: 'en',
    style: 'NA Desktop',
    units: { distance: 'Kilometers' },
    drivesOnLeft: false,
    ...options,
  });
const [A, B, RING] = [{ name: 'A' }, { name: 'B' }, { junction: 'roundabout' }];

it.each([
  ['a street that goes on', [[0, 99, A, [90]]], []],
  ['a turn', [[-99, 0, B, [0]]], [5]],
  ['a fork', [[20, 99, B, [350]]], [17]],
  [
    'a ferry',
    [
      [0, 99, { route: 'ferry' }],
      [0, 99, B],
    ],
    [10, 20],
  ],
  [
    'a roundabout',
    [
      [20, 20, RING],
      [-20, 20, RING, [90]],
      [0, 99, B],
    ],
    [11],
  ],
  [
    'a ramp',
    [
      [50, 200, { highway: 'motorway_link' }, [0]],
      [0, 99, { highway: 'motorway' }],
    ],
    [21, 12],
  ],
  [
    'a U-turn across a reservation',
    [
      [-20, 0, {}, [0]],
      [0, -99, A, [270]],
    ],
    [9],
  ],
])('tells %s', async (_, moves, types) => {
  const lines = await tell(
    [stop('order', { metres: 500 })],
    [{ path: pathOf([[0, 99, A], ...moves]), from: 0, to: 1 }],
  );
  expect(lines.map(({ type }) => type)).toEqual([18, 2, ...types, 1]);
});

it('cuts a leg at a break, and adds up', async () => {
  const path = pathOf([
    [0, 400, A],
    [400, 0, B, [0]],
  ]);
  const stops = [
    stop('break', { metres: 200, travelSeconds: 30, arriveMs: 30_000, departMs: 630_000 }),
    stop('order', {
      metres: 600,
      travelSeconds: 90,
      arriveMs: 720_000,
      waitSeconds: 60,
      departMs: 900_000,
      arriveSide: 2,
    }),
  ];
  const lines = await tell(
    stops,
    [
      { path, from: 0, to: 0.25 },
      { path, from: 0.25, to: 1 },
    ],
    { style: 'NA Navigation' },
  );
  expect(lines.map(({ text }) => text)).toEqual([
    'Depart from start',
    'Head north on A',
    'Take a break: 10 min',
    'Continue onto A',
    'In 200 m, turn right onto B',
    'In 400 m, arrive at order, on the left',
    'Wait 1 min',
    'Service time: 2 min',
  ]);
  expect(lines.reduce((sum, { seconds }) => sum + seconds, 0)).toBeCloseTo(900);
  expect(lines.reduce((sum, { metres }) => sum + metres, 0)).toBeCloseTo(800);
});
