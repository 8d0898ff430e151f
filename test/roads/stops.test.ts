import { describe, expect, it } from 'vitest';
import { metresBetween } from '../../core/geo/distance.ts';
import {
  BY_DISTANCE,
  block,
  DEPOT,
  ENGLAND,
  lineBarrier,
  lonLat,
  metresThrough,
  pointBarrier,
  polygonBarrier,
  rectangle,
  SHOP,
  travelOn,
} from './maps.ts';

const WALKING = [{ travel_mode: 'Walking Time' }];

async function offsetOfSnap(map, stop, wanted, options = {}) {
  const { travel } = await travelOn(map, [DEPOT, stop], options);
  return metresBetween(travel.locations[0][1].snapped, lonLat(wanted));
}

describe('snapping', () => {
  it('passes over a street that the mode may not use, a ferry and a one-way trap', async () => {
    const nodes = { P: [400, -30], Q: [600, -30] };
    for (const tags of [{ highway: 'footway' }, { access: 'no' }, { route: 'ferry' }, { oneway: 'yes' }]) {
      expect(await offsetOfSnap(block({ nodes, ways: { lane: ['APQ', tags] } }), [550, -35], [550, 0])).toBeLessThan(1);
    }
    expect(await offsetOfSnap(block({ nodes, ways: { lane: ['APQ'] } }), [550, -35], [550, -30])).toBeLessThan(1);
  });

  it('passes over a street that can be left only by a forbidden U-turn', async () => {
    const [nodes, ways] = [{ P: [0, -100], Q: [0, -200] }, {}];
    for (let corner = 0; corner < 25 * 25; corner++) {
      nodes[`at ${corner}`] = [100 * (corner % 25), 100 * Math.floor(corner / 25)];
      if (corner % 25 > 0) ways[`west of ${corner}`] = [[`at ${corner - 1}`, `at ${corner}`]];
      if (corner >= 25) ways[`south of ${corner}`] = [[`at ${corner - 25}`, `at ${corner}`]];
    }
    // The way in must go on into the dead end, and only a turn there leads to the way out.
    Object.assign(ways, {
      in: [['at 0', 'P'], { oneway: 'yes' }],
      end: ['PQ'],
      out: [['P', 'at 1'], { oneway: 'yes' }],
    });
    const town = { nodes, ways, rules: [['in', ['P'], 'end', { restriction: 'only_straight_on' }]] };
    const under = (uturn_policy) => ({ modes: [{ uturn_policy }] });
    expect(await offsetOfSnap(town, [-5, -30], [0, -30], under('ALLOW_DEAD_ENDS_ONLY'))).toBeLessThan(1);
    expect(await offsetOfSnap(town, [-5, -30], [0, 0], under('NO_UTURNS'))).toBeLessThan(1);
    expect(await offsetOfSnap(town, [-5, -150], [0, -150], under('NO_UTURNS'))).toBeLessThan(1);
  });

  it('reports the distance, and gives Status 1 past the tolerance', async () => {
    const { travel, statuses, metres } = await travelOn(block(), [DEPOT, [500, -99], [500, -101]], { tolerance: 100 });
    expect(travel.locations[0][1].metresToStreet).toBeCloseTo(99, 1);
    expect(statuses).toEqual([0, 0, 1]);
    expect([metres(0, 2), metres(2, 0), metres(2, 2)]).toEqual([null, null, 0]);
  });

  it('copes with no stops, and with no street for the mode', async () => {
    expect((await travelOn(block(), [])).travel.size).toBe(0);
    const paths = { nodes: { P: [0, 0], Q: [99, 0] }, ways: { path: ['PQ', { highway: 'path' }] } };
    const { statuses, path } = await travelOn(paths, Array(5).fill(DEPOT));
    expect([statuses, await path()]).toEqual([[1, 1, 1, 1, 1], null]);
  });

  it('heeds a Bearing in either direction, within half the tolerance', async () => {
    const near = (approach) => [20, -5, approach];
    expect(await offsetOfSnap(block(), near({ bearing: 280 }), [20, 0])).toBeLessThan(1);
    expect(await offsetOfSnap(block(), near({ bearing: 190 }), [0, 0])).toBeLessThan(1);
    expect((await travelOn(block(), [DEPOT, near({ bearing: 110 })])).statuses).toEqual([0, 1]);
    expect((await travelOn(block(), [DEPOT, near({ bearing: 110, bearingTolerance: 42 })])).statuses).toEqual([0, 0]);
  });

  it('moves on for NavLatency, in kilometres or in minutes', async () => {
    expect(await offsetOfSnap(block(), [600, -5, { bearing: 270, navLatency: 0.2 }], [400, 0])).toBeLessThan(1);
    const walking = [100, -5, { bearing: 90, navLatency: 3 }];
    expect(await offsetOfSnap(block(), walking, [350, 0], { modes: WALKING })).toBeLessThan(1);
  });

  it('reaches and leaves a stop on a junction by any of its streets', async () => {
    const map = block({ ways: { north: ['AC', { oneway: 'yes' }], main: ['AMB', { oneway: '-1' }] } });
    const { metres } = await travelOn(
      map,
      [
        [0, 0],
        [5, 100],
        [100, 5],
      ],
      { modes: [{ travel_mode: 'Trucking Distance' }] },
    );
    expect([metres(0, 1), metres(2, 0)]).toEqual([100, 100]);
  });
});

describe('CurbApproach', () => {
  it.each([undefined, ENGLAND])('means the same side wherever one drives (%s)', async (origin) => {
    const { metres, path } = await travelOn(block(), [DEPOT, [...SHOP, { curb: 1 }], [...SHOP, { curb: 2 }]], {
      origin,
    });
    expect([metres(0, 1), metres(1, 0), metres(0, 2), metres(2, 0)]).toEqual([1200, 1400, 1400, 1200]);
    expect([(await path(0, 1)).arriveSide, (await path(0, 2)).arriveSide, (await path(2, 0)).departSide]).toEqual([
      1, 2, 2,
    ]);
  });

  it('gives a node per heading under 3, and a depot its own as well', async () => {
    const { travel, metres } = await travelOn(block(), [
      [...DEPOT, { curb: 3 }],
      [...SHOP, { curb: 3 }],
    ]);
    expect(travel.nodesOfPlace).toEqual([
      [2, 3],
      [1, 4],
    ]);
    expect([metres(0, 1), metres(1, 0), metres(0, 4), metres(4, 0)]).toEqual([1200, 1400, 1400, 1200]);
    expect([metres(2, 1), metres(3, 1)]).toEqual([1200, 1400]);
  });

  it('cannot serve the far kerb of a one-way street', async () => {
    const stops = [DEPOT, [500, 5, { curb: 1 }], [500, -5, { curb: 1 }], [500, 0, { curb: 2 }]];
    expect((await travelOn(block({ main: { oneway: 'yes' } }), stops)).statuses).toEqual([0, 5, 0, 0]);
  });
});

describe('stops on one segment', () => {
  it.each([0, 1, 2, 3])('at the same place are no time and no distance apart (CurbApproach %i)', async (curb) => {
    const stop = [300, -5, { curb }];
    const { travel, path } = await travelOn(block(), [[300, -5], stop, stop]);
    for (const [from, to] of [
      [0, 1],
      [1, 0],
      [1, 2],
      [2, 1],
    ]) {
      const { times, distances } = travel.matrices[0];
      expect([times[from * travel.size + to], distances[from * travel.size + to]]).toEqual([0, 0]);
      expect((await path(from, to)).steps).toEqual([]);
    }
  });

  it('go round the block against a one-way', async () => {
    const { metres } = await travelOn(block({ main: { oneway: 'yes' } }), [
      [300, -5],
      [400, -5],
    ]);
    expect([metres(0, 1), metres(1, 0)]).toEqual([100, 2500]);
  });

  it('are parted only by a barrier between them', async () => {
    const stops = [
      [100, -5],
      [300, -5],
      [700, -5],
    ];
    for (const barriers of [
      { pointBarriers: [pointBarrier([400, 5])] },
      { lineBarriers: [lineBarrier([400, -9], [400, 9])] },
    ]) {
      const { metres } = await travelOn(block(), stops, barriers);
      expect([metres(0, 1), metres(1, 0), metres(1, 2), metres(2, 1)]).toEqual([200, 200, 2200, 2200]);
    }
  });
});

describe('barriers', () => {
  it('bind one direction by CurbApproach', async () => {
    const { metres } = await travelOn(block(), [DEPOT, SHOP], {
      pointBarriers: [pointBarrier([400, -5], { approach: { curb: 1 } })],
    });
    expect([metres(0, 1), metres(1, 0)]).toEqual([1800, 1200]);
  });

  it('on a junction bind every way through it, once', async () => {
    const stops = [DEPOT, [100, -5], [5, 100]];
    const toll = await travelOn(block(), stops, {
      pointBarriers: [pointBarrier([0, 0], { blocks: false, addedMetres: 50 })],
    });
    expect([toll.metres(0, 1), toll.metres(1, 2), toll.metres(2, 0)]).toEqual([250, 250, 250]);
    const closed = await travelOn(block(), stops, { pointBarriers: [pointBarrier([0, 0])] });
    expect([closed.metres(0, 1), closed.metres(1, 2)]).toEqual([null, 2400]);
  });

  it('add time and distance whatever is minimised, and cost to the choice alone', async () => {
    const adding = (added) => ({ pointBarriers: [pointBarrier([400, 0], { blocks: false, ...added })] });
    const both = await travelOn(block(), [DEPOT, SHOP], {
      ...adding({ addedSeconds: 60, addedMetres: 900 }),
      modes: WALKING,
    });
    expect([both.seconds(), both.metres()]).toEqual([864 + 60, 2100]);
    expect(await metresThrough({}, {}, adding({ addedCost: 0.5 }))).toBe(1200);
    expect(await metresThrough({}, {}, adding({ addedCost: 0.7 }))).toBe(1800);
    expect(await metresThrough({}, {}, adding({ addedMetres: 1e300 }))).toBe(1800);
  });

  it('stay on a street that the mode may not use, and do not hop to the next', async () => {
    const barriers = { pointBarriers: [pointBarrier([500, 5])] };
    expect(await metresThrough({ main: { hgv: 'no' } }, { travel_mode: 'Trucking Distance' }, barriers)).toBe(1800);
  });

  it('scale only the part inside, multiply where they overlap, and spare a hole', async () => {
    const polygonBarriers = [
      polygonBarrier([rectangle(100, -50, 500, 50), rectangle(150, -20, 200, 20)], { distanceFactor: 2 }),
      polygonBarrier([rectangle(400, -50, 600, 50)], { distanceFactor: 0.5, timeFactor: 3 }),
    ];
    const { metres, seconds } = await travelOn(block(), [DEPOT, SHOP, [300, -5]], { polygonBarriers, modes: WALKING });
    expect([metres(0, 1), metres(0, 2), metres(2, 0)]).toEqual([1200 + 250 - 50, 400 + 150, 400 + 150]);
    expect(seconds(0, 1)).toBe(864 + 2 * 144);
    const dear = [polygonBarrier([rectangle(100, -50, 500, 50)], { costFactor: 3 })];
    expect(await metresThrough({}, {}, { polygonBarriers: dear })).toBe(1800);
  });

  it('push a stop off what they cover, or leave it Status 3', async () => {
    const polygonBarriers = [polygonBarrier([rectangle(200, -50, 400, 50)])];
    expect(await offsetOfSnap(block(), [260, -5], [200, 0], { polygonBarriers })).toBeLessThan(1);
    expect((await travelOn(block(), [DEPOT, [260, -5]], { polygonBarriers })).metres()).toBe(300);
    expect((await travelOn(block(), [DEPOT, [260, -5]], { polygonBarriers, tolerance: 30 })).statuses).toEqual([0, 3]);
    const pointBarriers = [pointBarrier([900, 0], { fullEdge: true })];
    expect(await offsetOfSnap(block(), [100, 40], [0, 40], { pointBarriers })).toBeLessThan(1);
  });

  it('name the order or the depot that they wall in', async () => {
    const wall = (east) => ({ lineBarriers: [lineBarrier([east, -20], [east, 20])] });
    expect((await travelOn(block(), [DEPOT, SHOP], wall(1050))).statuses).toEqual([0, 5]);
    expect((await travelOn(block(), [DEPOT, SHOP], wall(-50))).statuses).toEqual([5, 5]);
  });

  it('leave an order with no way back to a route that may end there', async () => {
    const pointBarriers = [pointBarrier([1050, 5], { approach: { curb: 1 } })];
    const statuses = async (end) =>
      (await travelOn(block(), [DEPOT, SHOP], { pointBarriers, modes: [BY_DISTANCE], vehicles: [{ start: 0, end }] }))
        .statuses;
    expect([await statuses(0), await statuses(null)]).toEqual([
      [0, 5],
      [0, 0],
    ]);
  });
});

describe('paths', () => {
  it('name their streets and the branches passed', async () => {
    const { steps, line } = await (await travelOn(block(), [DEPOT, SHOP])).path();
    expect(steps.map(({ tags, metres }) => [tags.name, Math.round(metres)])).toEqual([
      ['west', 100],
      ['main', 1000],
      ['east', 100],
    ]);
    expect(steps.map(({ firstPoint }) => firstPoint)).toEqual([0, 1, line.length - 2]);
    expect(steps[1].branches).toEqual([{ bearing: 0, highway: 'residential' }]);
    expect(metresBetween(line.at(-1), lonLat([1100, 0]))).toBeLessThan(0.1);
  });

  it('find the street that a click would close', async () => {
    const { router } = await travelOn(
      block({ nodes: { P: [400, -20] }, ways: { walk: ['AP', { highway: 'path' }] } }),
      [DEPOT],
    );
    const { name, metres, line } = await router.nearestStreet(lonLat([400, -25]));
    expect([name, Math.round(metres), line.at(-1)[0]]).toEqual(['main', 25, expect.closeTo(lonLat([1000, 0])[0], 6)]);
    expect(await router.nearestStreet([10, 10])).toBe(null);
  });
});
