import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../bench/search/random.ts';
import { metresBetween } from '../../core/geo/distance.ts';
import { createMatrixHelper } from '../../core/roads/helper.ts';
import { Pacer } from '../../core/roads/pacer.ts';
import { createRouter } from '../../core/roads/router.ts';
import { loadArea, streetTiles } from '../../core/roads/streets/tiles.ts';
import { typicalPaces } from '../../core/roads/traffic/paces.ts';
import { NO_WAY } from '../../core/roads/travel.ts';
import { withClass } from '../../core/scenario/leg-class.ts';
import { readTraffic } from '../../core/scenario/traffic.ts';
import { matrixByDijkstra } from './dijkstra.ts';
import { block, DEPOT, lonLat, mapOf, parameter, pointBarrier, problemOf, SHOP } from './maps.ts';
import { randomDay, randomStop, randomTown } from './random-maps.ts';

const seeds = (count) => Array.from({ length: Number(process.env.ROAD_SEEDS ?? count) }, (_, seed) => seed);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Quicker than a deep comparison, and it names the first leg that differs. */
function expectSameMatrix(found, wanted) {
  for (const table of ['times', 'distances']) {
    const cell = wanted[table].findIndex((value, index) => found[table][index] !== value);
    expect([found[table].length, cell, found[table][cell]]).toEqual([wanted[table].length, -1, wanted[table][cell]]);
  }
}

function expectSameTravel(found, wanted) {
  expect(found.locations).toEqual(wanted.locations);
  for (const [mode, matrix] of wanted.matrices.entries()) expectSameMatrix(found.matrices[mode], matrix);
}

const inTraffic = (problem, traffic) => ({ ...problem, roads: { ...problem.roads, traffic: readTraffic(traffic) } });

async function randomCase(seed, stopCount = 18, traffic = 'none') {
  const random = seededRandom(seed);
  const side = random.between(3, 11);
  const town = randomTown(random, side, 100);
  return {
    random,
    town,
    extent: side * 100,
    region: await mapOf(town),
    problem: inTraffic(randomDay(random, stopCount, side * 100), traffic),
  };
}

describe('the hierarchy', () => {
  const cases = [...seeds(24).map((seed) => [seed, 'none']), ...seeds(12).map((seed) => [seed, 'typical'])];

  it.each(cases)(
    'equals plain Dijkstra, and its paths equal its matrix (seed %i, traffic %s)',
    async (seed, traffic) => {
      const { region, problem } = await randomCase(seed, 18, traffic);
      const router = createRouter(region);
      const { matrices, size } = await router.travel(problem);
      for (const [mode, { times, distances }] of matrices.entries()) {
        const { weighting, sites } = router.layers[mode];
        expectSameMatrix(matrices[mode], await matrixByDijkstra(weighting, sites));
        const legs = [...times.keys()].map((cell) => [Math.floor(cell / size), cell % size]);
        const paths = await router.paths(mode, legs);
        const total = (key, scale) =>
          paths.map((path, cell) => {
            if (!path) return cell % (size + 1) === 0 ? 0 : NO_WAY;
            return Math.round(sum(path.steps.map((step) => Math.round(step[key] * 100))) / scale);
          });
        const congestible = total('congestibleSeconds', 1);
        const classed = (ticks, cell) =>
          weighting.graph.inTraffic && ticks < NO_WAY ? withClass(ticks, congestible[cell]) : ticks;
        expectSameMatrix(
          { times: total('seconds', 1).map(classed), distances: total('metres', 10) },
          { times, distances },
        );
      }
    },
  );

  it.each(seeds(8))('draws lines as long as its legs, and makes no banned manoeuvre (seed %i)', async (seed) => {
    const { random, town, extent, region } = await randomCase(100 + seed);
    const router = createRouter(region);
    const stops = Array.from({ length: 16 }, () => randomStop(random, extent).slice(0, 2));
    await router.travel(problemOf(stops, { modes: [{ uturn_policy: 'NO_UTURNS' }] }));
    const isPlain = ([from, via, to]) => new Set([from, ...via, to]).size === via.length + 2;
    const endsOf = (name) => [town.ways[name][0][0], town.ways[name][0].at(-1)];
    // Names alone tell a manoeuvre only where its streets meet at one junction each.
    const meetOnce = (names) =>
      names.slice(1).every((name, before) => new Set([name, names[before]].flatMap(endsOf)).size === 3);
    const bans = town.rules
      .filter((rule) => rule[3].restriction === 'no_left_turn' && isPlain(rule))
      .map(([from, via, to]) => [from, ...via.filter((name) => name in town.ways), to])
      .filter((names) => meetOnce(names) && new Set(names.flatMap(endsOf)).size === names.length + 1);
    const paths = (
      await router.paths(
        0,
        stops.flatMap((_, from) => stops.map((_, to) => [from, to])),
      )
    ).filter(Boolean);
    expect(paths.length).toBeGreaterThan(stops.length);
    for (const { line, steps } of paths) {
      const drawn = sum(line.slice(1).map((point, before) => metresBetween(line[before], point)));
      expect(Math.abs(drawn - sum(steps.map(({ metres }) => metres)))).toBeLessThan(0.2);
      const driven = `|${steps.map(({ tags }) => tags.name).join('|')}|`;
      expect(bans.filter((names) => driven.includes(`|${names.join('|')}|`))).toEqual([]);
    }
  });
});

describe('edits', () => {
  it.each(seeds(5))('give what a fresh router gives (seed %i)', async (seed) => {
    const { random, region, extent, problem } = await randomCase(200 + seed, 30, seed % 2 ? 'typical' : 'none');
    const router = createRouter(region);
    const newOrders = (count) => problemOf(Array.from({ length: count + 1 }, () => randomStop(random, extent))).orders;
    const edits = [
      () => {},
      () => problem.orders.push(...newOrders(1)),
      () => problem.orders.splice(3, 1, ...newOrders(1)),
      () => problem.orders.splice(5, 2),
      () => problem.orders.splice(2, 0, ...newOrders(6)),
      () => problem.orders.reverse(),
      () => problem.roads.pointBarriers.push(pointBarrier([extent / 2, extent / 2])),
      () => problem.roads.modes.reverse(),
      () => problem.roads.modes.splice(0, 1, randomDay(random, 1, extent).roads.modes[0]),
      () => problem.roads.pointBarriers.pop(),
      () => Object.assign(problem, inTraffic(problem, seed % 2 ? 'none' : 'typical')),
    ];
    for (const edit of edits) {
      edit();
      expectSameTravel(await router.travel(structuredClone(problem)), await createRouter(region).travel(problem));
    }
  });

  it('redo only the stages that they touch', async () => {
    const router = createRouter(await mapOf(block()));
    const truck = (height) => ({
      modes: [
        {
          restrictions: ['Driving a Truck', 'Height Restriction'],
          ...parameter('Height Restriction', 'Vehicle Height', height),
        },
      ],
    });
    const stagesOf = async (problem) => {
      await router.travel(problem);
      return Object.keys(router.statistics().stageSeconds);
    };
    const first = await router.travel(problemOf([DEPOT, SHOP], truck(3)));
    const [line] = await router.lines(0, [[0, 1]]);
    expect(await router.travel(problemOf([DEPOT, SHOP], truck(3)))).toBe(first);
    expect(await stagesOf(problemOf([DEPOT, [5, 100], SHOP], truck(3)))).toEqual(['snapping', 'table']);
    expect((await router.lines(0, [[0, 2]]))[0]).toBe(line);
    expect(await stagesOf(problemOf([DEPOT, SHOP], truck(4)))).toEqual(['weights', 'snapping', 'table']);
    const closed = problemOf([DEPOT, SHOP], { ...truck(4), pointBarriers: [pointBarrier([500, 0])] });
    expect(await stagesOf(closed)).toEqual(['weights', 'snapping', 'table']);
  });

  it.each(['loading', 'locating', 'matrix'])('can be stopped while %s, and the last answer stands', async (stage) => {
    const { region, problem } = await randomCase(300, 40);
    const router = createRouter(region);
    await router.travel(problemOf([DEPOT, SHOP]));
    const before = await router.paths(0, [[0, 1]]);
    const stop = new AbortController();
    const onProgress = (progress) => progress.stage === stage && stop.abort(new Error('Stopped'));
    await expect(router.travel(problem, { signal: stop.signal, onProgress })).rejects.toThrow('Stopped');
    expect(await router.paths(0, [[0, 1]])).toEqual(before);
    expectSameTravel(await router.travel(problem), await createRouter(region).travel(problem));
  });
});

describe('helpers', () => {
  /** Holds the router's own thread at its first rows, long enough for it to pause and hear from the helpers. */
  function dawdle({ stage }) {
    for (const start = performance.now(); stage === 'matrix' && performance.now() - start < 10; );
  }

  it.each(['none', 'typical'])('compute the same rows (traffic %s)', async (traffic) => {
    const { region, problem } = await randomCase(400, 200, traffic);
    let rowsHelped = 0;
    const helpers = [createMatrixHelper(), createMatrixHelper()].map((helper) => ({
      ...helper,
      load: (...table) => helper.load(...structuredClone(table)),
      rows: (first, count) => {
        rowsHelped += count;
        return helper.rows(first, count);
      },
    }));
    const shared = await createRouter(region, helpers, { helpersFromLegs: 0 }).travel(problem, { onProgress: dawdle });
    expectSameTravel(shared, await createRouter(region).travel(problem));
    expect(rowsHelped).toBeGreaterThan(0);
  });

  it('fail the matrix when one dies', async () => {
    const { region, problem } = await randomCase(400, 200);
    const dying = { ...createMatrixHelper(), rows: () => Promise.reject(new Error('The thread died.')) };
    const travel = createRouter(region, [dying], { helpersFromLegs: 0 }).travel(problem, { onProgress: dawdle });
    await expect(travel).rejects.toThrow('The thread died.');
  });
});

describe('part of a region', () => {
  const inPart = (region) => createRouter(region, [], { wholeBelowSegments: 0 });

  it('gives what the whole region gives', async () => {
    let partial = 0;
    for (const seed of seeds(2)) {
      const random = seededRandom(500 + seed);
      const region = await mapOf(randomTown(random, 48, 500));
      const router = inPart(region);
      for (const extent of [1500, 4000]) {
        const problem = inTraffic(randomDay(random, 10, extent, 20_000), seed % 2 ? 'typical' : 'none');
        expectSameTravel(await router.travel(problem), await createRouter(region).travel(problem));
        if (router.statistics().segments < sum(region.info.tiles.map((tile) => tile.segmentCount)) / 2) partial++;
      }
    }
    expect(partial).toBeGreaterThan(1);
  });

  it('has the traffic that the whole region has, up to the edge of what is loaded', async () => {
    const region = await mapOf(randomTown(seededRandom(7), 70, 130));
    const tiles = streetTiles(region);
    const pacesOn = async (some) => {
      const area = await loadArea(region, some, new Pacer());
      const { ticksPerMetre, congestible } = await typicalPaces(area, new Pacer());
      const { segmentId } = area.index.streets;
      return new Map([...segmentId].map((id, at) => [id, [ticksPerMetre[2 * at], congestible[2 * at]]]));
    };
    const whole = await pacesOn(tiles);
    const part = await pacesOn([tiles[tiles.length >> 1]]);
    expect(part.size).toBeLessThan(whole.size / 3);
    expect(Math.max(...[...part.values()].map(([, share]) => share))).toBeGreaterThan(0.1);
    expect([...part].filter(([id, pace]) => String(pace) !== String(whole.get(id)))).toEqual([]);
  });

  /** Two long banks 300 m apart, with a five-hour ferry at their south end and a bridge 20 km up. */
  function riverside() {
    const nodes = { P: [0, -15_000], Q: [300, -15_000] };
    const ferry = [['west 0', 'east 0'], { route: 'ferry', duration: '5:00' }];
    const ways = { far: ['PQ'], ferry, bridge: [['west 936', 'east 936']] };
    for (let step = 0; step <= 1800; step++) {
      for (const [bank, east] of Object.entries({ west: 0, east: 300 })) {
        nodes[`${bank} ${step}`] = [east, step < 600 ? step * 3 : (step - 536) * 50];
        if (step > 0) ways[`${bank} bank ${step}`] = [[`${bank} ${step - 1}`, `${bank} ${step}`]];
      }
    }
    return mapOf({ nodes, ways });
  }

  it('is widened for a quicker way outside it, and not for a barrier elsewhere', async () => {
    const region = await riverside();
    const router = inPart(region);
    const options = { modes: [{}], pointBarriers: [pointBarrier([0, -15_000], { fullEdge: true })] };
    const oneBank = await router.travel(
      problemOf(
        [
          [-5, 1],
          [-5, 500],
        ],
        options,
      ),
    );
    expect(oneBank.locations[0][0].metresToStreet).toBeCloseTo(5, 1);
    expect(router.statistics().tiles).toBeLessThan(4);
    expect((await router.nearestStreet(lonLat([9, -15_010]))).name).toBe('far');
    const { matrices } = await router.travel(
      problemOf(
        [
          [-5, 1],
          [305, 1],
        ],
        options,
      ),
    );
    expect(matrices[0].distances[1] / 10).toBeCloseTo(2 * 20_000 + 300, -2);
  });
});
