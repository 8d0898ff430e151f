import { expect, it } from 'vitest';
import { METRES_PER_DEGREE } from '../geo/distance.ts';
import { describeRoutes } from './index.ts';

/** Each step is [metres east, metres north, tags, bearings of the other streets at its start]. */
function pathOf(moves) {
  const line = [[0, 0]];
  const steps = moves.map(([east, north, tags, others = []], firstPoint) => {
    line.push([line[firstPoint][0] + east / METRES_PER_DEGREE, line[firstPoint][1] + north / METRES_PER_DEGREE]);
    const branches = others.map((other) => (other.highway ? other : { bearing: other, highway: 'primary' }));
    return {
      firstPoint,
      seconds: 10,
      congestibleSeconds: 0,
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

it("takes the night's gain from the streets that have queues by day", async () => {
  const path = pathOf([
    [0, 400, A],
    [400, 0, B, [0]],
  ]);
  path.steps[1].congestibleSeconds = 6;
  const lines = await tell([stop('order', { travelSeconds: 14, metres: 800 })], [{ path, from: 0, to: 1 }]);
  expect(lines.map(({ seconds }) => seconds).filter(Boolean)).toEqual([10, 4]);
});

/** The words between setting off and arriving. */
async function wordsFor(moves, options) {
  const lines = await tell([stop('order', { metres: 500 })], [{ path: pathOf(moves), from: 0, to: 1 }], options);
  return lines.slice(2, -1).map(({ text }) => text);
}
const LINK = { highway: 'primary_link' };

it('merges a slight bend into the turn just after it', async () => {
  const bendOf = (east, north) =>
    wordsFor([
      [0, 99, A],
      [east, north, { name: 'C' }, [0]],
      [-99, 30, B, [40]],
    ]);
  expect(await bendOf(6, 7)).toEqual(['Turn left onto B']);
  expect(await bendOf(60, 70)).toEqual(['Make a slight right onto C', 'Turn left onto B']);
});

it('does not turn onto one street twice', async () => {
  const overLink = (metres) =>
    wordsFor([
      [0, 99, A],
      [-metres, 0, LINK, [0]],
      [0, -99, B, [270]],
    ]);
  expect(await overLink(200)).toEqual(['Turn left', 'Turn left onto B']);
  expect(await overLink(15)).toHaveLength(1);
});

it('looks for the central reservation on the right where traffic keeps left', async () => {
  const moves = [
    [0, 99, A],
    [20, 0, {}, [0]],
    [0, -99, A, [90]],
  ];
  expect(await wordsFor(moves, { drivesOnLeft: true })).toEqual(['Make a U-turn and continue on A']);
  expect(await wordsFor(moves)).toEqual(['Turn right', 'Turn right onto A']);
});

it.each([
  ['no street', [], [], '1st'],
  ['two streets', [90], [0], '3rd'],
  ['a street and a driveway', [90], [{ bearing: 0, highway: 'service' }], '2nd'],
])('numbers the exit of a roundabout after %s', async (_, first, second, ordinal) => {
  const moves = [
    [0, 99, A],
    [20, 20, RING],
    [-20, 20, RING, first],
    [-20, -20, RING, second],
    [-99, 0, B, [135]],
  ];
  expect(await wordsFor(moves)).toEqual([`Enter the roundabout and take the ${ordinal} exit onto B`]);
});

it.each([
  ['to the right', 40, false, 'right'],
  ['to the left', -40, false, 'left'],
  ['that parts unseen, on the kerb side', 0, false, 'right'],
  ['that parts unseen, where traffic keeps left', 0, true, 'left'],
])('follows the signs of a highway exit %s', async (_, east, drivesOnLeft, side) => {
  const ramp = { highway: 'motorway_link', destination: 'Airport;Docks' };
  const moves = [
    [0, 999, { highway: 'motorway', ref: 'M1' }],
    [east, 300, ramp, [0]],
    [99, 0, B, [270]],
  ];
  expect(await wordsFor(moves, { drivesOnLeft })).toEqual([
    `Take the ramp on the ${side} towards Airport, Docks`,
    'Turn right onto B',
  ]);
});

it('tells lateness, which takes no time, and a renewal, which does', async () => {
  const lines = await tell(
    [
      stop('order', { travelSeconds: 60, arriveMs: 60_000, departMs: 60_000, lateSeconds: 3900 }),
      stop('renewal', { name: 'Depot', travelSeconds: 60, arriveMs: 120_000, departMs: 1_020_000 }),
    ],
    [null, null],
  );
  const events = lines.filter(({ subItemType }) => subItemType > 1);
  expect(events.map(({ subItemType, stopIndex, seconds, text }) => [subItemType, stopIndex, seconds, text])).toEqual([
    [2, 1, 0, 'Late by 1 hr 5 min'],
    [3, 2, 900, 'Reload or unload: 15 min'],
  ]);
});
