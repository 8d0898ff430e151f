// Learning from drivers' marks, on simulated days in the demo's streets. See docs/learning.md.
import { readFileSync } from 'node:fs';
import { DEMO_REGION_PATH } from '../../core/demo/files.ts';
import type { LonLat } from '../../core/geo/types.ts';
import { areaAround, Ground } from '../../core/learning/ground.ts';
import { learn } from '../../core/learning/learn.ts';
import { partedGaps, sourcesOf } from '../../core/report/lessons.ts';
import { type DatedDay, reportOf } from '../../core/report/routes.ts';
import { stopTimesOf } from '../../core/report/stop-times.ts';
import { Pacer } from '../../core/roads/pacer.ts';
import { openRegion } from '../../core/roads/region/open.ts';
import { blobSource } from '../../core/roads/region/sources.ts';
import { errorsOf, markedDay, PLANNED_STOP_MINUTES, seeded, type World } from '../../test/support/marked-days.ts';

const [CENTRE, SIDE_DEGREES, CUSTOMERS, DAYS] = [[-56.17, -34.89], 0.03, 60, 60] as const;

const asPlanned = (): number => PLANNED_STOP_MINUTES;
const someLong = (customer: number): number => (customer % 5 === 0 ? 14 : PLANNED_STOP_MINUTES);

const TRUTHS: Record<string, Pick<World, 'pace' | 'stopMinutes'>> = {
  'All as planned': { pace: () => 1, stopMinutes: asPlanned },
  'Every stop 8 min, not 5': { pace: () => 1, stopMinutes: () => 8 },
  'Driving 30% slower, a fifth of stops 14 min': { pace: () => 1.3, stopMinutes: someLong },
  'Driving 20% quicker, every stop 8 min': { pace: () => 0.8, stopMinutes: () => 8 },
  'Driving 50% slower in the east': {
    pace: (from, to) => 1 + 0.25 * [from, to].filter(([lon]) => lon > CENTRE[0]).length,
    stopMinutes: asPlanned,
  },
};

export async function tryMarks(): Promise<void> {
  const region = await openRegion(blobSource(new Blob([readFileSync(`build/public/${DEMO_REGION_PATH}`)])));
  const rows = [];
  for (const [seed, [truth, known]] of Object.entries(TRUTHS).entries()) {
    const random = seeded(Number(process.env.SEED ?? 200) + seed);
    const customers = Array.from(
      { length: CUSTOMERS },
      () => CENTRE.map((at) => at + SIDE_DEGREES * (random() - 0.5)) as LonLat,
    );
    const ground = new Ground(await areaAround(region, customers, new Pacer()), new Pacer());
    const world = { ...known, ground, customers, random };
    const days: DatedDay[] = [];
    for (let day = 0; day < DAYS; day++) days.push(await markedDay(world, day));
    const gaps = partedGaps(reportOf(days).routes);
    const unparted = gaps.map((gap) => ({ ...gap, driveSeconds: gap.seconds - gap.plannedStopSeconds }));
    const speeds = [];
    for (const each of [gaps, unparted]) speeds.push((await learn(region, sourcesOf(each, '9999'))).speeds);
    const [before, after, plain] = (await errorsOf(world, [null, ...speeds])).map(
      (error) => `${(100 * error).toFixed(1)}%`,
    );
    const suggested = new Map(
      stopTimesOf(gaps, ({ attributes }) => String(attributes.Name)).map((time) => [
        Number(time.customer),
        time.minutes,
      ]),
    );
    const missed = (minutes: (customer: number) => number): string =>
      (customers.reduce((sum, _, at) => sum + Math.abs(minutes(at) - known.stopMinutes(at)), 0) / CUSTOMERS).toFixed(1);
    rows.push({
      ...{ truth, gaps: gaps.length, before, after: speeds[0] ? after : 'not learned', 'gap less planned stop': plain },
      suggested: suggested.size,
      'stop error, min': `${missed(asPlanned)} to ${missed((at) => suggested.get(at) ?? PLANNED_STOP_MINUTES)}`,
    });
  }
  console.table(rows);
}
