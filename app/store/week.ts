// Of a plan for several days, the one that the map, the routes and the timeline show.
import { create } from 'zustand';
import { dateAt } from '../../core/days/dates.ts';
import { zoneOfPlan } from '../../core/days/day-date.ts';
import type { Solution } from '../../core/plan/model/solution.ts';
import { datesOf, solutionOn } from '../../core/plan/solution/days.ts';
import { routeRowId } from '../../core/scenario/route-ids.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { useScenarioStore } from './scenario.ts';
import { clearSelection, useSelection } from './selection.ts';
import { placementsOf, useSolution } from './solution.ts';

export const useChosenDay = create<{ date: string | null }>(() => ({ date: null }));

/** Today's, until another is chosen. `null` in a plan for one day. */
function shownDate(solution: Solution | null, chosen: string | null): string | null {
  const dates = datesOf(solution);
  if (dates.length === 0) return null;
  return [chosen, dateAt(Date.now(), zoneOfPlan(solution))].find((date) => date && dates.includes(date)) ?? dates[0];
}

export function getShownDate(): string | null {
  return shownDate(useSolution.getState().solution, useChosenDay.getState().date);
}

export function useShownDate(): string | null {
  const chosen = useChosenDay(({ date }) => date);
  return useSolution(({ solution }) => shownDate(solution, chosen));
}

function onDate(solution: Solution | null, date: string | null): Solution | null {
  return solution && date ? solutionOn(solution, date) : solution;
}

export function getShownSolution(): Solution | null {
  return onDate(useSolution.getState().solution, getShownDate());
}

export function useShownSolution(): Solution | null {
  const chosen = useChosenDay(({ date }) => date);
  return useSolution(({ solution }) => onDate(solution, shownDate(solution, chosen)));
}

/** The route that a row of vehicles has on the day that is shown. A route's own id comes back as it is. */
export function routeIdOn(shown: Solution | null, id: RowId): RowId {
  return shown?.routes.find(({ routeId }) => routeRowId(routeId) === id)?.routeId ?? id;
}

function dateOfSelection(): string | undefined {
  const { table, ids } = useSelection.getState();
  const [id] = ids;
  return table === 'orders' && ids.size === 1
    ? placementsOf(useSolution.getState().solution).get(id)?.route.date
    : undefined;
}

/** An order that is selected on another day is let go. */
export function showDay(date: string): void {
  useChosenDay.setState({ date });
  if ((dateOfSelection() ?? date) !== date) clearSelection();
}

useSelection.subscribe(({ ids }) => {
  const [id] = ids;
  const date = dateOfSelection();
  if (date && !placementsOf(getShownSolution()).has(id)) useChosenDay.setState({ date });
});

useScenarioStore.subscribe(({ cause }) => cause === 'open' && useChosenDay.setState({ date: null }));
