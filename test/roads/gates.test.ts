// Random towns with streets, junctions and turns that close by the clock.
import { expect, it } from 'vitest';
import { seededRandom } from '../../bench/search/random.ts';
import { createRouter } from '../../core/roads/router.ts';
import { NO_WAY } from '../../core/roads/travel.ts';
import { BY_DISTANCE, mapOf, problemOf } from './maps.ts';
import { randomStop, randomTown } from './random-maps.ts';

const seeds = (count) => Array.from({ length: Number(process.env.ROAD_SEEDS ?? count) }, (_, seed) => seed);
const HOURS = ['07:00-10:00', '09:00-12:00', '13:00-20:00'];
const DAYS = [{ mode: 0, timeZone: 'Europe/Paris', span: [7, 17].map((hour) => Date.UTC(2026, 2, 2, hour)) }];

/** The same town twice: with some of it closed for hours of the day, and with that closed for good. */
function twinTowns(random, side, pitch) {
  const town = randomTown(random, side, pitch);
  const [timed, closed] = [structuredClone(town), structuredClone(town)];
  const during = (key, value) => ({ [`${key}:conditional`]: `${value} @ (${random.pick(HOURS)})` });
  for (const [table, at, share] of [
    ['ways', 1, 0.15],
    ['nodes', 2, 0.04],
  ]) {
    for (const name of Object.keys(town[table]).filter(() => random.chance(share))) {
      timed[table][name][at] = { ...town[table][name][at], ...during('motor_vehicle', 'no') };
      closed[table][name][at] = { ...town[table][name][at], motor_vehicle: 'no' };
    }
  }
  for (const rule of timed.rules)
    if (rule[3].restriction === 'no_left_turn') rule[3] = during('restriction', 'no_left_turn');
  return Promise.all([mapOf(timed), mapOf(closed)]);
}

function randomProblem(random, count, extent) {
  const stops = Array.from({ length: count }, () => randomStop(random, extent));
  const uturn_policy = random.pick(['ALLOW_UTURNS', 'ALLOW_DEAD_ENDS_ONLY', 'NO_UTURNS']);
  return { ...problemOf(stops, { modes: [{ ...BY_DISTANCE, uturn_policy }] }), days: DAYS };
}

it('drives between open streets as if the others were closed for good, and draws the legs that it measured', async () => {
  const counts = { open: 0, gated: 0 };
  for (const seed of seeds(6)) {
    const random = seededRandom(900 + seed);
    const [timed, closed] = await twinTowns(random, 9, 400);
    const problem = randomProblem(random, 16, 3200);
    const router = createRouter(timed);
    const [found, wanted] = [await router.travel(problem), await createRouter(closed).travel(problem)];
    const [own, plain] = [found.locations[0], wanted.locations[0]];
    const isOpen = (place) =>
      !own[place].sign && `${own[place].snapped}` === `${plain[place].snapped}` && plain[place].status === 0;
    for (const from of own.keys()) {
      for (const to of [...own.keys()].filter((place) => place !== from)) {
        const [leg, label] = [from * found.size + to, `seed ${seed}, ${from} to ${to}`];
        const steps = found.matrices[0].distances[leg];
        if (isOpen(from) && isOpen(to)) {
          counts.open++;
          expect(steps, label).toBe(wanted.matrices[0].distances[leg]);
        } else {
          counts.gated += Number(steps < NO_WAY && own[to].sign?.kind === 'hours');
          const [path] = await router.paths(0, [[from, to]]);
          const metres = path?.steps.reduce((sum, step) => sum + step.metres, 0) ?? NO_WAY / 10;
          expect(Math.abs(metres - steps / 10), label).toBeLessThan(0.1);
        }
      }
    }
  }
  expect(Math.min(counts.open, counts.gated)).toBeGreaterThan(100);
});

it('finds on part of a region the ways and hours that the whole has', async () => {
  let withHours = 0;
  for (const seed of seeds(1)) {
    const random = seededRandom(950 + seed);
    const [region] = await twinTowns(random, 48, 500);
    const problem = randomProblem(random, 20, 2500);
    const part = await createRouter(region, [], { wholeBelowSegments: 0 }).travel(problem);
    const whole = await createRouter(region).travel(problem);
    withHours += whole.signs.hours[0].size;
    expect([part.locations, part.signs.hours, part.matrices]).toEqual([
      whole.locations,
      whole.signs.hours,
      whole.matrices,
    ]);
  }
  expect(withHours).toBeGreaterThan(0);
});
