import { type Order, TICKS_PER_SECOND, type Vehicle } from '../problem.ts';
import { settingValue } from '../settings.ts';
import type { CheckedRow } from './rows.ts';
import type { Survey } from './survey.ts';

/** The driving that it is worth to keep one order on its usual route, by `keep_usual_routes`. */
const WORTH_MINUTES: Record<string, number | undefined> = { light: 5, firm: 30 };

/** An order whose usual route is not out today may go to any. A repeated vehicle's first day stands for all. */
export function usualRoutes(
  { scenario, routes }: Survey,
  vehicles: Vehicle[],
): (row: CheckedRow<'orders'>) => Pick<Order, 'usual'> | null {
  const minutes = WORTH_MINUTES[String(settingValue(scenario, 'keep_usual_routes'))];
  const firstOfRow = new Map([...vehicles.entries()].reverse().map(([index, { row }]) => [row, index]));
  return (row) => {
    if (!minutes) return null;
    const vehicle = firstOfRow.get(routes.find(row, 'UsualRoute', 'warning')?.source.row ?? -1) ?? null;
    return vehicle === null ? null : { usual: { vehicle, worth: minutes * 60 * TICKS_PER_SECOND } };
  };
}
