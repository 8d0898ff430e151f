import { expect, it } from 'vitest';
import { GRID } from '../../test/support/fleet.ts';
import { errorsOf, markedDay, noise, seeded } from '../../test/support/marked-days.ts';
import { regionOf } from '../../test/support/regions.ts';
import { at } from '../../test/support/town.ts';
import { areaAround, Ground } from '../learning/ground.ts';
import { learn } from '../learning/learn.ts';
import { Pacer } from '../roads/pacer.ts';
import { partedGaps, sourcesOf } from './lessons.ts';
import { partGaps } from './part-gaps.ts';
import { reportOf } from './routes.ts';
import { stopTimesOf } from './stop-times.ts';

const region = await regionOf(GRID);
const ground = new Ground(await areaAround(region, [at(0, 0)], new Pacer()), new Pacer());
const customers = Array.from({ length: 42 }, (_, index) => at(100 + 200 * (index % 6), 200 * Math.floor(index / 6)));
const LATER = '2027-01-01';

async function simulate(pace, stopMinutes, count = 45) {
  const world = { ground, customers, pace: () => pace, stopMinutes, random: seeded(1) };
  const days = [];
  for (let day = 0; day < count; day++) days.push(await markedDay(world, day));
  return { world, days, gaps: partedGaps(reportOf(days).routes) };
}

const speedsOf = async (gaps) => (await learn(region, sourcesOf(gaps, LATER))).speeds;

it('moves the speeds towards a fleet’s true ones', async () => {
  const { world, gaps } = await simulate(1.5, () => 4);
  const [before, after] = await errorsOf(world, [null, await speedsOf(gaps)]);
  expect(after).toBeLessThan(before / 2);
});

it('does not take long stops for slow streets', async () => {
  const { world, gaps } = await simulate(1, () => 7);
  const unparted = gaps.map((gap) => ({ ...gap, driveSeconds: gap.seconds - gap.plannedStopSeconds }));
  expect((await errorsOf(world, [await speedsOf(unparted)]))[0]).toBeGreaterThan(0.3);
  expect(sourcesOf(gaps, LATER)).toEqual([]);
});

it('seldom finds a fault in a plan that has the true pace, and mostly finds one of 30%', () => {
  const random = seeded(2);
  const fleet = (pace) =>
    Array.from({ length: 300 }, (_, place) => {
      const plannedDriveSeconds = 60 + 600 * random();
      const seconds =
        pace * plannedDriveSeconds * noise(random, 0.25) + 480 * noise(random, 0.35) + (random() < 0.04 ? 1800 : 0);
      return { place: place % 60, seconds, plannedDriveSeconds, plannedStopSeconds: 300 };
    });
  const found = (pace) =>
    Array.from({ length: 50 }, () => partGaps(fleet(pace))).filter(({ isClear }) => isClear).length;
  expect(found(1)).toBeLessThanOrEqual(2);
  expect(found(1.3)).toBeGreaterThan(35);
});

it('suggests a time for the slow customers alone, in spite of lunches and late taps', async () => {
  const { gaps } = await simulate(1.3, (customer) => (customer < 3 ? 15 : 5));
  const times = stopTimesOf(gaps, ({ attributes }) => attributes.Name);
  expect(times.map(({ customer }) => customer).sort()).toEqual(['0', '1', '2']);
  for (const { customer, minutes, visits } of times) {
    expect(Math.abs(minutes - 15)).toBeLessThanOrEqual(3);
    expect(visits).toBe(gaps.filter(({ to }) => to.stop.name === customer).length);
  }
});

it('learns nothing from one day, or from legs that are all alike', async () => {
  const { gaps } = await simulate(1.5, () => 5, 1);
  expect([sourcesOf(gaps, LATER), stopTimesOf(gaps, (_, place) => place)]).toEqual([[], []]);
  const alike = customers.map((_, place) => ({
    place,
    seconds: 700 + place,
    plannedDriveSeconds: 300,
    plannedStopSeconds: 300,
  }));
  expect(partGaps(alike)).toMatchObject({ pace: 1, isClear: false });
});

it('learns from no day that is under way, nor from a walk', async () => {
  const { days } = await simulate(1.5, () => 4);
  const last = days.at(-1);
  const dates = (today) => sourcesOf(partedGaps(reportOf(days).routes), today).map(({ name }) => name);
  last.marks.pop();
  expect(dates(LATER)).toContain(last.date);
  expect(dates(last.date)).not.toContain(last.date);
  for (const { scenario } of days) scenario.settings.travel_mode = 'Walking Time';
  expect(dates(LATER)).toEqual([]);
});
