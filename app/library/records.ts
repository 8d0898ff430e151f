// How a day is cut into the records of the library's stores.
import type { DBSchema } from 'idb';
import type { IsoDate } from '../../core/days/dates.ts';
import { lastDateOf } from '../../core/days/day-date.ts';
import type { StoredDay } from '../../core/formats/backup/types.ts';
import type { Solution } from '../../core/plan/model/solution.ts';
import { standingMarks } from '../../core/plan/replanning/standing.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { dateOfDay } from './calendar.ts';

type Head = Pick<StoredDay, 'id' | 'revision' | 'planRevision' | 'savedAt'>;

/** What the list shows. It is small whatever the day's size, so that a year of them is read at once. */
export interface Summary extends Head {
  name: string;
  region: string | null;
  /** Where its first depot is, to about 100 m. */
  yard: string | null;
  date: IsoDate;
  /** Later than `date` in a plan for several days. */
  lastDate: IsoDate;
  orders: number;
  routes: number;
  /** How many orders drivers have reported on. */
  reported: number;
}

/** The drivers' marks, and whatever else a day holds beside its scenario and its solution. */
export type Reports = Omit<StoredDay, keyof Head | 'scenario' | 'solution'>;

export interface Schema extends DBSchema {
  summaries: { key: string; value: Summary };
  scenarios: { key: string; value: Scenario };
  solutions: { key: string; value: Solution & Pick<StoredDay, 'planRevision'> };
  reports: { key: string; value: Reports };
}

export const STORES = ['summaries', 'scenarios', 'solutions', 'reports'] as const;

export function summaryOf(day: StoredDay): Summary {
  const { id, revision, planRevision, savedAt, marks, scenario } = day;
  const { name, region, tables } = scenario;
  const date = dateOfDay(day);
  const depot = tables.depots[0]?.geometry;
  return {
    ...{ id, revision, planRevision, savedAt, name, region, date },
    yard: depot && 'x' in depot ? `${depot.x.toFixed(3)} ${depot.y.toFixed(3)}` : null,
    lastDate: lastDateOf(scenario, date),
    orders: tables.orders.length,
    routes: tables.routes.length,
    reported: standingMarks(marks).length,
  };
}

export function reportsOf({ id, revision, planRevision, savedAt, scenario, solution, ...reports }: StoredDay): Reports {
  return reports;
}
