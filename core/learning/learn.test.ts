import { describe, expect, it } from 'vitest';
import { drive, fleet, GRID, MONDAY, QUICK, SLOW, SLOW_ROW } from '../../test/support/fleet.ts';
import { regionOf } from '../../test/support/regions.ts';
import { at } from '../../test/support/town.ts';
import { Pacer } from '../roads/pacer.ts';
import { correctionsOf, learnedWeek } from '../scenario/speeds/corrections.ts';
import { hourOfWeek, TYPICAL_WEEK } from '../scenario/typical-week.ts';
import { clockShift } from './clock-shift.ts';
import { areaAround, Ground } from './ground.ts';
import { learn } from './learn.ts';
import { Matcher } from './match.ts';
import { runsOf, stopSecondsOf } from './runs.ts';
import { speedMap } from './speed-map.ts';

const HOUR = 3_600_000;
const region = await regionOf(GRID);
const ground = new Ground(await areaAround(region, [at(0, 0)], new Pacer()), new Pacer());
const learned = await learn(region, [{ name: 'fleet', traces: fleet(168), fingerprint: 'a' }]);

/** Along one block. */
async function secondsOn(speeds, row, isEastwards = true) {
  const ends = [at(420, 200 * row), at(580, 200 * row)];
  const [from, to] = isEastwards ? ends : ends.reverse();
  return (await ground.plan([{ from, to, departMs: MONDAY + 12 * HOUR, seconds: 0 }], speeds))[0].seconds;
}

const expectWithin = (value, wanted, share) => expect(Math.abs(value / wanted - 1)).toBeLessThan(share);
const later = (fixes, ms) => fixes.map((fix) => ({ ...fix, ms: fix.ms + ms }));
const tripOf = (fixes) => ({
  from: fixes[0].point,
  to: fixes.at(-1).point,
  departMs: fixes[0].ms,
  seconds: (fixes.at(-1).ms - fixes[0].ms) / 1000,
});

function withStop(interval, seconds) {
  const fixes = drive(0, interval);
  const cut = fixes.length >> 1;
  const standing = Array.from({ length: seconds / interval }, (_, step) => ({
    ...fixes[cut],
    ms: fixes[cut].ms + 1000 * step * interval,
  }));
  return [...fixes.slice(0, cut), ...standing, ...later(fixes.slice(cut), 1000 * seconds)];
}

describe('runs', () => {
  it.each([1, 10, 30])('end at a stop and go on through a red light, with a fix every %i s', (interval) => {
    const runs = runsOf(withStop(interval, 300), {});
    expect(runs).toHaveLength(2);
    expect(runs[1][0].ms - runs[0].at(-1).ms).toBeGreaterThanOrEqual(300_000);
    expect(runsOf(withStop(interval, 60), {})).toHaveLength(1);
  });

  it('end at a halt of two minutes only in a fleet that makes many', () => {
    const halting = withStop(10, 120);
    const runsAmong = (others) => runsOf(halting, {}, stopSecondsOf([halting, ...others])).length;
    expect([runsAmong(fleet(1)), runsAmong(fleet(20))]).toEqual([2, 1]);
  });

  it('lose a lone jump, and are cut at a lasting one and at a gap', () => {
    const [fixes, leftOut] = [drive(0), {}];
    expect(runsOf(fixes.with(5, { ...fixes[5], point: at(300, 400) }), leftOut)).toEqual([fixes.toSpliced(5, 1)]);
    expect(leftOut).toEqual({ jump: 1 });
    expect(runsOf([...fixes.slice(0, 9), ...drive(6, 10, fixes[0].ms).slice(9)], {})).toHaveLength(2);
    expect(runsOf([...fixes.slice(0, 9), ...later(fixes.slice(9), 200_000)], {})).toHaveLength(2);
  });
});

describe('matching', () => {
  it.each([1, 15, 60, 120])('keeps to the street through noise, with a fix every %i s', async (interval) => {
    const graph = await ground.typicalGraph();
    const legs = new Matcher(graph).match(drive(2, interval), {});
    const names = legs.flatMap(({ drives }) =>
      drives.flatMap(({ halves }) => halves.map((half) => graph.streets.tags[half >> 1].name)),
    );
    expect([legs.length, ...new Set(names)]).toEqual([1, 'Rue 2']);
    expectWithin(legs[0].metres / legs[0].seconds, QUICK, 0.02);
  });

  it('goes round a corner that no fix saw', async () => {
    const fixes = [at(50, 0), at(200, 150)].map((point, step) => ({ point, ms: MONDAY + 60_000 * step }));
    expectWithin(new Matcher(await ground.typicalGraph()).match(fixes, {})[0].metres, 300, 0.01);
  });
});

describe('learning', () => {
  it('finds the slow street, in its slow direction alone', async () => {
    expectWithin(await secondsOn(learned.speeds, SLOW_ROW), 160 / SLOW, 0.2);
    expectWithin(await secondsOn(learned.speeds, SLOW_ROW, false), 160 / QUICK, 0.25);
    expectWithin(await secondsOn(learned.speeds, 0), 160 / QUICK, 0.1);
    expect(learned.check.after.medianError).toBeLessThan(learned.check.before.medianError / 2);
  });

  it('learns from trips alone', async () => {
    const { speeds } = await learn(region, [{ name: 'trips', trips: fleet(168).map(tripOf) }]);
    expectWithin(await secondsOn(speeds, 0), 160 / QUICK, 0.1);
    expect(await secondsOn(speeds, SLOW_ROW)).toBeGreaterThan(1.3 * (await secondsOn(speeds, 0)));
  });

  it('stays nearer to typical traffic the less it has seen, and keeps no way that one vehicle took', async () => {
    const thin = await learn(region, [{ name: 'few', traces: fleet(10) }]);
    const times = [
      await secondsOn(null, SLOW_ROW),
      await secondsOn(thin.speeds, SLOW_ROW),
      await secondsOn(learned.speeds, SLOW_ROW),
    ];
    expect(times).toEqual(times.toSorted((a, b) => a - b));
    expect(times[1]).toBeLessThan(times[2] / 2);
    expect(correctionsOf(thin.speeds, 'pace.street').size).toBe(0);
    expect([thin.check, thin.faults.map(({ code }) => code)]).toEqual([null, ['learn-unchecked']]);
    expect(learnedWeek(learned.speeds).slice(5 * 24)).toEqual(TYPICAL_WEEK.slice(5 * 24));
  });

  it('adds to earlier speeds without changing them, and not the same file twice', async () => {
    const [earlier, copy] = [learned.speeds, structuredClone(learned.speeds)];
    const more = {
      name: 'more',
      traces: Array.from({ length: 12 }, (_, index) => drive(28 * index)),
      fingerprint: 'b',
    };
    const { speeds, faults } = await learn(region, [more, { ...more, name: 'old', fingerprint: 'a' }], { earlier });
    expect(speeds).toMatchObject({ legs: 180, sources: ['a', 'b'] });
    expect(faults[0].message).toMatch(/^old: .*already/);
    expectWithin(await secondsOn(speeds, SLOW_ROW), await secondsOn(earlier, SLOW_ROW), 0.05);
    expect(earlier).toEqual(copy);
  });

  it('draws the slow street in the slowest band', async () => {
    const { day } = await speedMap(region, learned.speeds, [3.5, 8]);
    expect(day.map((path) => path.split('M').length - 1).map(Math.sign)).toEqual([1, 1, 0]);
    expect(new Set(day[0].match(/ \d+(?=M|$)/g)).size).toBe(1);
  });

  it('can be cancelled', async () => {
    const job = new AbortController();
    const options = { signal: job.signal, onProgress: ({ stage }) => stage === 'matching' && job.abort() };
    await expect(learn(region, [{ name: 'fleet', traces: fleet(20) }], options)).rejects.toThrow(/abort/);
  });
});

describe('bad data', () => {
  it('is counted, fix for fix', async () => {
    const elsewhere = drive(1).map(({ point, ms }) => ({ point: [point[0] + 1, point[1]], ms }));
    const traces = [...fleet(12), drive(0).reverse(), elsewhere, withStop(10, 300), [drive(2)[0], drive(2)[0]]];
    const { tallies, faults } = await learn(region, [{ name: 'a.csv', traces }]);
    const { used, leftOut } = tallies[0];
    expect(leftOut).toEqual({ 'off-map': 20, stop: 29, repeated: 1, sparse: 1 });
    expect(used).toBe(traces.flat().length - 51);
    expect(faults.map(({ message }) => message)).toEqual(
      expect.arrayContaining([
        `a.csv: left out 20 positions off the streets of the map "Test". Used: ${used}.`,
        `a.csv: sorted 19 positions that came out of order. Used: ${used}; left out: 51.`,
      ]),
    );
  });

  it('teaches nothing when too little is left, and tells swapped coordinates', async () => {
    const traces = fleet(20).map((trace) => trace.map(({ point, ms }) => ({ point: point.toReversed(), ms })));
    const { speeds, faults } = await learn(region, [{ name: 'a.csv', traces }]);
    expect([speeds, ...faults.map(({ code }) => code)]).toEqual([
      null,
      'learn-off-map',
      'learn-swapped',
      'learn-too-few',
    ]);
  });

  it('leaves out trips that cannot be one drive', async () => {
    const trip = tripOf(drive(0));
    const odd = [{ seconds: 5 }, { seconds: 5000 }, { metres: 9000 }, { to: at(60, 0) }, { to: at(9000, 0) }];
    const trips = [trip, trip, ...odd.map((change, index) => ({ ...trip, departMs: MONDAY + index, ...change }))];
    const { tallies } = await learn(region, [{ name: 'trips', trips }]);
    expect(tallies[0]).toMatchObject({
      used: 1,
      leftOut: { repeated: 1, implausible: 3, 'too-short': 1, 'off-map': 1 },
    });
  });

  it.each([0, 1, -6, 9])('shows a clock that is %i hours off, unless that is near enough', (hours) => {
    const legs = Array.from({ length: 200 }, (_, index) => {
      const ms = MONDAY + (index * HOUR) / 4;
      const seconds = 300 * (0.6 + 0.4 * TYPICAL_WEEK[hourOfWeek(ms / HOUR)]) * Math.exp(0.3 * Math.sin(index * index));
      return [
        { departMs: ms + hours * HOUR, seconds },
        { daySeconds: 300, share: 0.4 },
      ];
    });
    expect(clockShift(new Map(legs))).toBe(Math.abs(hours) < 3 ? 0 : -hours);
  });
});
