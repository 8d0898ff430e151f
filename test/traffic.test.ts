// The `traffic` setting from a request to its times, on a made-up city with a country road and a motorway beside it.
import { describe, expect, it } from 'vitest';
import { answer } from '../core/pipeline/answer.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { openRequest } from '../core/pipeline/request.ts';
import { congestibleShare, withClass } from '../core/scenario/leg-class.ts';
import { lonLat, mapOf } from './roads/maps.ts';
import { rowsOf, spiralRequest, tableOf } from './support/cases.ts';

const SIDE = 30;
const BLOCK = 110;

/** A grid of one-way streets, every third a main one. The other two roads lie 20 km away. */
function cityAndCountry({ withDriveways = false } = {}) {
  const nodes = { A: [20_000, 0], B: [30_000, 0], M: [20_000, 9000], N: [30_000, 9000] };
  const ways = { lane: ['AB', { highway: 'secondary' }], motorway: ['MN', { highway: 'motorway', oneway: 'no' }] };
  ways.join = [['0 0', 'A', 'M'], { highway: 'secondary' }];
  const along = Array.from({ length: SIDE }, (_, index) => index);
  for (const a of along) {
    const order = a % 2 ? along.toReversed() : along;
    const isEdge = a === 0 || a === SIDE - 1;
    const tags = { highway: a % 3 ? 'residential' : 'secondary', oneway: isEdge ? 'no' : 'yes' };
    ways[`street ${a}`] = [order.map((b) => `${b} ${a}`), tags];
    ways[`avenue ${a}`] = [order.map((b) => `${a} ${b}`), tags];
    for (const b of along) {
      nodes[`${a} ${b}`] = [-a * BLOCK, b * BLOCK];
      if (!withDriveways) continue;
      nodes[`yard ${a} ${b}`] = [-a * BLOCK + 30, b * BLOCK + 30];
      nodes[`door ${a} ${b}`] = [-a * BLOCK + 70, b * BLOCK + 30];
      ways[`drive ${a} ${b}`] = [[`yard ${a} ${b}`, `door ${a} ${b}`], { highway: 'service' }];
    }
  }
  return mapOf({ nodes, ways });
}

const planner = createPlanner({ region: await cityAndCountry() });
const trip = (from, to) => [lonLat(from), lonLat(to)];
const TOWN = trip([-2200, 1320], [-1000, 1980]);
const COUNTRY = trip([22_000, 0], [29_000, 0]);
const MOTORWAY = trip([22_000, 9000], [29_000, 9000]);
const [NOON, NIGHT, SUNDAY] = ['2026-03-10T12:00', '2026-03-10T03:00', '2026-03-15T13:00'];

async function evaluate(points, start, settings) {
  const [from, to] = points.map(([x, y]) => ({ x, y }));
  const input = await openRequest({
    depots: { features: [{ geometry: from, attributes: { Name: 'D' } }] },
    orders: { features: [{ geometry: to, attributes: { Name: 'O' } }] },
    routes: tableOf([{ Name: 'R', StartDepotName: 'D', EarliestStartTime: start, LatestStartTime: start }]),
    time_units: 'Seconds',
    ...settings,
  });
  return (await answer(planner, input, (scenario) => planner.solve(scenario, { iterations: 1 }))).result;
}

const seconds = async (points, start, traffic, settings) =>
  rowsOf((await evaluate(points, start, { traffic, ...settings })).out_routes)[0].TotalTravelTime;
const told = ({ messages }) => messages.map(({ type, description }) => `${type} ${description}`).join('\n');

describe('typical traffic', () => {
  it('slows a city by day, less on a Sunday and least at night', async () => {
    const [noon, sunday, night] = [
      await seconds(TOWN, NOON, 'typical'),
      await seconds(TOWN, SUNDAY, 'typical'),
      await seconds(TOWN, NIGHT, 'typical'),
    ];
    expect(noon).toBeGreaterThan(1.6 * (await seconds(TOWN, NOON)));
    expect(noon).toBeGreaterThan(1.1 * sunday);
    expect(sunday).toBeGreaterThan(1.2 * night);
  });

  it('neither slows the countryside by day nor speeds it up at night', async () => {
    for (const points of [COUNTRY, MOTORWAY]) {
      const noon = await seconds(points, NOON, 'typical');
      expect(noon).toBeLessThanOrEqual(await seconds(points, NOON));
      expect(await seconds(points, NIGHT, 'typical')).toBe(noon);
    }
  });

  it('is lighter or heavier by day alone', async () => {
    const [light, typical, heavy] = [
      await seconds(TOWN, NOON, 'light'),
      await seconds(TOWN, NOON, 'typical'),
      await seconds(TOWN, NOON, ' Heavy'),
    ];
    expect(light).toBeLessThan(0.9 * typical);
    expect(heavy).toBeGreaterThan(1.1 * typical);
    expect(await seconds(TOWN, NIGHT, 'heavy')).toBe(await seconds(TOWN, NIGHT, 'light'));
  });

  it('is multiplied by traffic_profile', async () => {
    const halved = await seconds(TOWN, NIGHT, 'typical', { traffic_profile: [{ from: '00:00', factor: 0.5 }] });
    expect(halved).toBeCloseTo(2 * (await seconds(TOWN, NIGHT, 'typical')), 1);
  });

  it('keeps to the local clock when times are given in UTC', async () => {
    const inUtc = await seconds(TOWN, '2026-03-10T07:10', 'typical', { time_zone_usage_for_time_fields: 'UTC' });
    expect(inUtc).toBe(await seconds(TOWN, '2026-03-10T08:10', 'typical'));
    expect(inUtc).not.toBe(await seconds(TOWN, '2026-03-10T07:10', 'typical'));
  });

  it('holds a truck to its own speed, times a shortest path, and leaves walkers alone', async () => {
    expect(await seconds(MOTORWAY, NIGHT, 'typical', { travel_mode: 'Trucking Time' })).toBeCloseTo(
      7000 / (80 / 3.6),
      -1,
    );
    const byDistance = { travel_mode: 'Driving Distance' };
    expect(await seconds(TOWN, NOON, 'typical', byDistance)).toBeGreaterThan(
      1.4 * (await seconds(TOWN, NOON, 'none', byDistance)),
    );
    const onFoot = { travel_mode: 'Walking Time' };
    expect(await seconds(TOWN, NOON, 'heavy', onFoot)).toBe(await seconds(TOWN, NIGHT, 'none', onFoot));
  });

  it('does not depend on whether driveways are mapped', async () => {
    const thorough = createPlanner({ region: await cityAndCountry({ withDriveways: true }) });
    const traffic = 'typical';
    expect((await thorough.matrix(TOWN, { traffic })).times[1]).toBeCloseTo(
      (await planner.matrix(TOWN, { traffic })).times[1],
      0,
    );
  });
});

describe('messages', () => {
  it('say that times are free-flow only where nobody has chosen', async () => {
    expect(told(await evaluate(TOWN, NOON, {}))).toMatch(/Informative .*free-flow.*"typical"/);
    for (const settings of [{ traffic: 'none' }, { traffic: 'typical' }, { travel_mode: 'Walking Time' }])
      expect(told(await evaluate(TOWN, NOON, settings))).not.toMatch(/traffic/);
  });

  it('say where the setting has no effect, and refuse one that cannot be read', async () => {
    expect(told(await evaluate(TOWN, NOON, { traffic: 'typical', impedance: 'Minutes' }))).toMatch(
      /Warning traffic: 1 route is set/,
    );
    expect(told(await evaluate(TOWN, NOON, { traffic: 'jammed' }))).toMatch(/Error traffic: "jammed".*typical/);
    const solve = async (traffic) =>
      (
        await answer(planner, await openRequest({ ...spiralRequest(3), traffic }), (day) =>
          planner.solve(day, { iterations: 9 }),
        )
      ).result;
    const [given, heavy] = [await solve(), await solve('heavy')];
    expect(heavy.out_routes).toEqual(given.out_routes);
    expect([told(given), told(heavy)]).toEqual([
      expect.not.stringContaining('traffic'),
      expect.stringMatching(/Warning traffic: it has no effect/),
    ]);
  });
});

describe('a matrix with a departure', () => {
  const leg = async (departure) => (await planner.matrix(TOWN, { traffic: 'typical', departure })).times[1];

  it.each([NIGHT, '2026-03-10T07:55', SUNDAY])('has the time that a plan has from %s', async (start) => {
    expect(await leg(start)).toBeCloseTo(await seconds(TOWN, start, 'typical'), 1);
  });

  it('reads an instant by the clock at the first point', async () => {
    const local = await leg('2026-03-10T08:10');
    expect([await leg('2026-03-10T07:10Z'), await leg(Date.UTC(2026, 2, 10, 7, 10))]).toEqual([local, local]);
  });

  it('never arrives earlier for leaving later', async () => {
    let before = 0;
    for (let minute = 0; minute < 24 * 60; minute += 2) {
      const arrival = 60 * minute + (await leg(Date.UTC(2026, 2, 13, 0, minute)));
      expect(arrival).toBeGreaterThan(before);
      before = arrival;
    }
  });

  it.each([
    [{ departure: NOON }, 'needs traffic'],
    [{ traffic: 'typical', departure: '08:30' }, 'a date and a time'],
    [{ traffic: 'typical', departure: '2026-03-10' }, 'a date and a time'],
    [{ traffic: 'busy' }, '"busy" cannot be read'],
  ])('refuses %j', (options, cause) =>
    expect(
      createPlanner({ region: () => mapOf({ nodes: { A: [0, 0], B: [9, 9] }, ways: { way: ['AB'] } }) }).matrix(
        TOWN,
        options,
      ),
    ).rejects.toThrow(cause),
  );
});

it("keeps a leg's time to 0.08 s and its congestible share to a fortieth", () => {
  for (let ticks = 32; ticks < 1e8; ticks = Math.ceil(ticks * 1.37)) {
    for (const share of [0, 0.13, 0.5, 0.74]) {
      const classed = withClass(ticks, share * ticks);
      expect(Math.abs(classed - ticks)).toBeLessThanOrEqual(8);
      expect(Math.abs(congestibleShare(classed) - share)).toBeLessThanOrEqual(0.025);
    }
  }
  expect([withClass(0, 0), withClass(1, 0)]).toEqual([0, 1]);
});
