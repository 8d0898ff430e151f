import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { clock } from '../../bench/search/request.ts';
import { createScheduler } from '../../core/plan/model/scheduler.ts';
import { Rule } from '../../core/plan/model/types.ts';
import { instanceOf } from '../oracle/instance.ts';
import { inTableOrder } from './days.ts';
import { hardBreak, hardWindow, lineRequest } from './line.ts';

const MINUTE = 6000;
const page = readFileSync(new URL('../../docs/scheduling.md', import.meta.url), 'utf8');
const costs = { FixedCost: 40, CostPerUnitTime: 0.5, CostPerUnitDistance: 0.2 };
const instance = instanceOf(
  lineRequest({
    orders: [
      { at: 20, ServiceTime: 15, ...hardWindow('08:30', '09:00') },
      { at: 50, ServiceTime: 15, ...hardWindow('10:30', '12:00') },
    ],
    routes: [{ EarliestStartTime: '07:00', LatestStartTime: '10:00', ...costs }],
    breaks: [{ ServiceTime: 30, IsPaid: 0, ...hardBreak('09:30', '10:00') }],
  }),
);
const timeOfDay = (ticks) => clock(((instance.problem.originMs + 10 * ticks) / 60_000) % (24 * 60));
const nameOf = ({ kind, index }) =>
  kind === 'order' ? instance.problem.orders[index].name : kind === 'break' ? 'Break' : 'Depot';

describe('the worked route of docs/scheduling.md', () => {
  it('has the times and the cost that the page gives', async () => {
    const { stops, broken, cost } = (await createScheduler(instance)).time(0, inTableOrder(instance));
    let shift = stops[0].arrive;
    const rows = stops.map((stop) => {
      const { travelTime, arrive, wait, depart } = stop;
      shift += wait;
      const cells = [travelTime / MINUTE, timeOfDay(arrive), wait / MINUTE, timeOfDay(depart), timeOfDay(shift)];
      return `| ${nameOf(stop)} | ${cells.join(' | ')} |`;
    });
    expect(broken).toEqual([]);
    expect(page).toContain(`|---|\n${rows.join('\n')}\n\n`);
    expect(page).toContain(`takes ${(stops.at(-1).depart - stops[0].arrive) / MINUTE} minutes`);
    expect(page).toContain(`= ${cost.toFixed(2)}.`);
  });

  it('misses a hard window the other way round', async () => {
    const { stops, broken } = (await createScheduler(instance)).time(0, inTableOrder(instance).toReversed());
    expect(broken).toEqual([Rule.hardWindow]);
    expect(page).toContain(`reaches A at ${timeOfDay(stops.find((stop) => nameOf(stop) === 'A').arrive)}.`);
  });
});
