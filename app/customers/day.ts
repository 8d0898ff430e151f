// What the book must know of a day.
import type { Day } from '../../core/customers/complete.ts';
import { dateAt } from '../../core/days/dates.ts';
import { writtenDate, zoneOfPlan } from '../../core/days/day-date.ts';
import { unitsOf } from '../../core/scenario/settings.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { language } from '../i18n/language.ts';
import { useRegion } from '../regions/store.ts';
import { useSolution } from '../store/index.ts';

/** For a scenario on the streets that are open. */
export function dayOf(scenario: Pick<Scenario, 'settings'>): Day {
  const bounds = useRegion.getState().current?.region.info.bounds;
  return { units: unitsOf(scenario), language: language.get(), bounds };
}

export const today = (): string => dateAt(Date.now(), zoneOfPlan(useSolution.getState().solution));

export const dateOfScenario = (scenario: Scenario): string => writtenDate(scenario) ?? today();
