import type { IsoDate } from '../../core/days/dates.ts';
import { settingValue } from '../../core/scenario/settings.ts';
import type { RowId, Scenario } from '../../core/scenario/types.ts';
import { isWeek } from '../../core/scenario/week.ts';
import { firstWorkDate } from './leftovers.ts';
import { setWorkDays } from './work-days.ts';

export interface WeekChoices {
  first: IsoDate;
  /** `null` leaves each vehicle its own days. */
  weekdays: Iterable<number> | null;
  keepsSpread: boolean;
  leftovers: ReadonlySet<RowId>;
  areLeftoversFirst: boolean;
}

/** What shares one day among the fleet would send every vehicle out on every day of a week. */
export function spreadsWork(scenario: Scenario): boolean {
  return settingValue(scenario, 'use_all_routes') === true || settingValue(scenario, 'balance_routes') !== 'none';
}

/** Changes the scenario in place. */
export function makeWeek(draft: Scenario, choices: WeekChoices): void {
  const { first, weekdays, keepsSpread, leftovers, areLeftoversFirst } = choices;
  // One day's routes are not those of a week.
  if (!isWeek(draft)) Object.assign(draft, { plan: null, locks: { orders: [], routes: [] } });
  draft.settings.default_date = first;
  if (weekdays) setWorkDays(draft, weekdays);
  if (!keepsSpread) Object.assign(draft.settings, { use_all_routes: false, balance_routes: 'none' });
  const date = firstWorkDate(draft, first);
  for (const { attributes } of draft.tables.orders.filter(({ id }) => leftovers.has(id))) {
    if (areLeftoversFirst) attributes.AllowedDays = date;
    else delete attributes.AllowedDays;
  }
}
