// Brings a driver's report, from a link or a file of proofs, to the day that it belongs to.

import { type Merged, mergeReport, type Report } from '../../core/plan/tracking/merge.ts';
import { currentDay, openDay, openLastDay } from '../library/open-day.ts';
import { findDay } from '../library/shelf.ts';
import { takeMarks } from '../store/hand-out.ts';
import { getScenario, showDay, useScenarioStore, useSolution } from '../store/index.ts';
import { useMarks } from '../store/marks.ts';
import { tellOfReport } from './tell-of-report.ts';

export interface Taken {
  dayId: string;
  /** Per reported mark, the order that it went to. */
  orderIds: Merged['orderIds'];
}

/** Where the device lacks it, the day on screen may be a copy of it. */
export async function openDayOf({ day }: Report): Promise<void> {
  const own = day === currentDay().id ? null : await findDay(day);
  if (own) openDay(own);
  else if (useScenarioStore.getState().opened === 0) await openLastDay();
}

/** A day that was stored without its times has no date to check until it has been timed again. */
function whenTimed(): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      const { solution, pending } = useSolution.getState();
      if (!solution && pending) return;
      stop();
      resolve();
    };
    const stop = useSolution.subscribe(check);
    check();
  });
}

/**
 * Opens the report's day, merges its marks and says what came of them. It gives `null` if none were taken.
 * `onTaken` is called whenever they are, which may be later: the dispatcher can insist on a report of another date.
 */
export async function takeReport(report: Report, onTaken?: (taken: Taken) => unknown): Promise<Taken | null> {
  await openDayOf(report);
  const { id } = currentDay();
  if (getScenario().plan) await whenTimed();
  const take = (anyDate: boolean): Taken | null => {
    if (currentDay().id !== id) return null;
    const day = { id, scenario: getScenario(), solution: useSolution.getState().solution, ...useMarks.getState() };
    const merged = mergeReport(day, report, { anyDate });
    takeMarks(merged.marks);
    tellOfReport(report, merged, () => take(true));
    if (merged.verdict === 'otherDate' || merged.verdict === 'otherDay') return null;
    const date = day.solution?.routes.find(({ name }) => name === report.route)?.date;
    if (date) showDay(date);
    const taken = { dayId: id, orderIds: merged.orderIds };
    onTaken?.(taken);
    return taken;
  };
  return take(false);
}
