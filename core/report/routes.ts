// A day as the report takes it: its routes with their calls, and the orders that are on none.
import type { IsoDate } from '../days/dates.ts';
import type { Route } from '../plan/model/solution.ts';
import type { StopStatus } from '../plan/tracking/status.ts';
import { rowName } from '../scenario/edit.ts';
import type { Row } from '../scenario/types.ts';
import { rowIdOf } from '../scenario/visit-id.ts';
import { type Call, callsOf, type DrivenDay, statusOf } from './calls.ts';
import { routeRow } from './row-times.ts';

export interface DatedDay extends DrivenDay {
  id: string;
  date: IsoDate;
}

export interface DrivenRoute {
  day: DatedDay;
  date: IsoDate;
  /** As last planned. It has no stops if a re-plan has taken them all. */
  route: Route;
  row: Row | undefined;
  /** As first handed out. A vehicle that came later has nothing. */
  first: { metres: number; cost: number };
  calls: Call[];
}

export interface OffRoute extends StopStatus {
  day: DatedDay;
  name: string;
}

export interface Report {
  routes: DrivenRoute[];
  /** Orders that were not planned, or whose route is gone. */
  offRoute: OffRoute[];
}

function reportOfDay(day: DatedDay): Report {
  const { tables } = day.scenario;
  const status = statusOf(day);
  const calls = callsOf(day, status);
  const routes = day.solution.routes.flatMap((route): DrivenRoute[] => {
    const first = status.firstPlan.routes.find(({ routeId }) => routeId === route.routeId);
    if (route.stops.length === 0 && !first) return [];
    const date = route.date ?? day.date;
    const row = routeRow(day.scenario, route);
    const own = route.stops.flatMap((stop) => calls.get(stop) ?? []).filter(({ isFetch }) => !isFetch);
    return [{ day, date, route, row, first: first ?? { metres: 0, cost: 0 }, calls: own }];
  });
  const names = new Map(tables.orders.map((row, at) => [row.id, rowName('orders', row, at)]));
  const onRoute = new Set([...calls.keys()].map(({ id }) => id));
  const offRoute = [...status.stops].flatMap(([id, own]) => {
    const name = names.get(rowIdOf(id));
    return name === undefined || own.isFetch || onRoute.has(id) ? [] : { ...own, day, name };
  });
  return { routes, offRoute };
}

/** Of a plan for several days, only the routes within `dates` count. */
export function reportOf(days: DatedDay[], dates?: [first: IsoDate, last: IsoDate]): Report {
  const isWithin = (date: IsoDate): boolean => !dates || (date >= dates[0] && date <= dates[1]);
  const reports = days.map(reportOfDay);
  const routes = reports.flatMap((report) => report.routes).filter(({ date }) => isWithin(date));
  // What a week leaves unplanned is missing on each of its days.
  const counted = new Set([...routes.map(({ day }) => day), ...days.filter(({ date }) => isWithin(date))]);
  return {
    routes: routes.sort((a, b) => a.date.localeCompare(b.date)),
    offRoute: reports.flatMap((report) => report.offRoute).filter(({ day }) => counted.has(day)),
  };
}
