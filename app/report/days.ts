// The days that a report covers.
import { useEffect, useMemo, useState } from 'react';
import type { IsoDate } from '../../core/days/dates.ts';
import type { DatedDay } from '../../core/report/routes.ts';
import { listDaysBetween, loadDay } from '../library/by-date.ts';
import { dateOfDay } from '../library/calendar.ts';
import { currentDay } from '../library/open-day.ts';
import { useScenario, useSettledSolution } from '../store/index.ts';
import { useMarks } from '../store/marks.ts';

export interface LoadedDays {
  days: DatedDay[];
  /** Those that have no plan, cannot be read, are copies, or count in other money. */
  leftOut: { name: string; date: IsoDate }[];
}

export function useOpenDay(): DatedDay | null {
  const [scenario, solution, { marks, handedOut }] = [useScenario((whole) => whole), useSettledSolution(), useMarks()];
  return useMemo(() => {
    const day = { ...currentDay(), scenario, solution };
    return solution && { id: day.id, date: dateOfDay(day), scenario, solution, marks, handedOut };
  }, [scenario, solution, marks, handedOut]);
}

/** On the open day's streets. Of the scenarios for one date, a further one counts only if other marks came back to it. */
async function loadDays(from: IsoDate, to: IsoDate): Promise<LoadedDays> {
  const { region, settings } = currentDay().scenario;
  const loaded: LoadedDays = { days: [], leftOut: [] };
  const counted = new Set<string>();
  for (const { id, name, date, region: streets } of await listDaysBetween(from, to)) {
    const day = streets === region ? await loadDay(id).catch(() => null) : null;
    const marks = day?.marks.flatMap(({ route, changedMs }) => `${date} ${route} ${changedMs}`) ?? [];
    const isCopy = marks.length > 0 ? marks.some((mark) => counted.has(mark)) : counted.has(date);
    if (day?.solution && !isCopy && day.scenario.settings.currency === settings.currency) {
      loaded.days.push({ ...day, date, solution: day.solution });
      for (const key of [date, ...marks]) counted.add(key);
    } else if (!day || day.scenario.tables.orders.length > 0) loaded.leftOut.push({ name, date });
  }
  return loaded;
}

/** `null` while they load. The open day is among them even if it has not been saved. */
export function useDaysBetween(from: IsoDate, to: IsoDate, open: DatedDay | null): LoadedDays | 'failed' | null {
  const [state, setState] = useState<{ from: IsoDate; loaded: LoadedDays | 'failed' } | null>(null);
  useEffect(() => {
    let isWanted = true;
    const withOpen = ({ days, leftOut }: LoadedDays): LoadedDays => {
      const isMissing = open && open.date >= from && open.date <= to && !days.some(({ date }) => date === open.date);
      return { leftOut, days: isMissing ? [...days, open] : days.map((day) => (day.id === open?.id ? open : day)) };
    };
    const show = (loaded: LoadedDays | 'failed'): unknown => isWanted && setState({ from, loaded });
    loadDays(from, to)
      .then(withOpen)
      .then(show, () => show('failed'));
    return () => {
      isWanted = false;
    };
  }, [from, to, open]);
  return state?.from === from ? state.loaded : null;
}
