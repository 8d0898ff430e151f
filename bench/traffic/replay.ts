// Drives planned days again, each leg taking as much longer or shorter as one measured trip did.
import { readScenario } from '../../core/formats/service/read.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import { punctualityOf } from '../../core/plan/solution/punctuality.ts';
import { beginMs, endMs } from '../../core/plan/solution/stop-times.ts';
import { NEW_DAY_SETTINGS } from '../../core/scenario/new-day.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { createNodePlanner } from '../../workers/node/planner.ts';
import { regionFromExtract } from '../roads/measure.ts';
import { mean, run } from '../search/measure.ts';
import { seededRandom } from '../search/random.ts';
import { portoRequest } from '../service/porto.ts';

const REPLAYS = 300;
const ITERATIONS = 60_000;

/** 200 orders with windows of two hours, under the settings of a new day in the app. */
function portoDay(seed: number, settings: Scenario['settings']): Scenario {
  const { scenario } = readScenario(portoRequest({ orders: 200, seed }));
  const orders = scenario.tables.orders.map(({ attributes: { MaxViolationTime1: _, ...attributes }, ...row }) => {
    const opens = Number.parseInt(String(attributes.TimeWindowStart1), 10);
    return { ...row, attributes: { ...attributes, TimeWindowEnd1: `${opens + 2}:00` } };
  });
  const all = { ...scenario.settings, ...NEW_DAY_SETTINGS, ...settings };
  return { ...scenario, tables: { ...scenario.tables, orders }, settings: all };
}

/** Per order, whether it was reached in time and within the range that the app gives. */
function replay(route: Route, ratio: () => number): { onTime: boolean; inRange: boolean }[] {
  const outlooks = punctualityOf(route).stops;
  let clock = route.stops[0].arriveMs;
  return route.stops.flatMap((stop, at) => {
    const [[openMs, dueMs] = [null, null]] = stop.windows;
    const begin = Math.max(clock + 1000 * stop.travelSeconds * ratio(), openMs ?? -Infinity);
    clock = begin + endMs(stop) - beginMs(stop);
    const { fromMs = 0, toMs = 0 } = outlooks[at] ?? {};
    return stop.kind === 'order'
      ? { onTime: begin <= (dueMs ?? Infinity), inRange: begin >= fromMs && begin <= toMs }
      : [];
  });
}

/** `ratios` are of driven over planned time. A margin of `undefined` is the app's own. */
export async function windowsKept(
  ratios: number[],
  seeds: number[],
  margins: (number | undefined)[],
): Promise<Record<string, number>[]> {
  const planner = createNodePlanner({ region: await regionFromExtract('porto-region'), threads: 1 });
  const random = seededRandom(1);
  const percent = (shares: (number | boolean)[]): number => Number((100 * mean(shares.map(Number))).toFixed(1));
  const rows: Record<string, number>[] = [];
  for (const seed of seeds) {
    for (const margin of margins) {
      const day = portoDay(seed, margin === undefined ? {} : { window_margin_minutes: margin });
      const { solution } = await run(planner, day, { iterations: ITERATIONS });
      const used = solution.routes.filter(({ stops }) => stops.length > 0);
      const doors = used.flatMap((route) =>
        Array.from({ length: REPLAYS }, () => replay(route, () => random.pick(ratios))).flat(),
      );
      rows.push({
        day: seed,
        margin: Number(day.settings.window_margin_minutes),
        served: solution.totals.orderCount,
        routes: used.length,
        cost: Math.round(solution.totals.cost),
        'kept %': percent(doors.map(({ onTime }) => onTime)),
        'foretold %': percent(
          used.flatMap((route) => punctualityOf(route).stops.flatMap((stop) => stop?.onTime ?? [])),
        ),
        'in range %': percent(doors.map(({ inRange }) => inRange)),
      });
    }
  }
  planner.dispose();
  return rows;
}
