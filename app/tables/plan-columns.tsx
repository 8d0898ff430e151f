// The columns that say where the plan puts each order.

import { Lock, TriangleAlert } from 'lucide-react';
import type { Solution } from '../../core/plan/model/solution.ts';
import { datesOf } from '../../core/plan/solution/days.ts';
import { beginMs } from '../../core/plan/solution/stop-times.ts';
import { routeRowId } from '../../core/scenario/route-ids.ts';
import type { Row, RowId } from '../../core/scenario/types.ts';
import { rowIdOf } from '../../core/scenario/visit-id.ts';
import type { Formats } from '../i18n/formats.ts';
import type { AppMessages } from '../i18n/messages.ts';
import { moveOrders, type Placement, placementsOf, unassignOrders, visitsOf } from '../store/index.ts';
import { chanceText, outlookOf, rangeOf } from '../store/punctuality.ts';
import { routeLabel } from '../store/route-label.ts';
import { RouteChip } from '../ui/RouteChip.tsx';
import type { Column } from './column.ts';

interface PlanContext {
  solution: Solution;
  routes: Row[];
  locked: ReadonlySet<RowId>;
  formats: Formats;
  t: AppMessages['tables'];
  /** `null` where no punctuality is shown. */
  outlookWords: AppMessages['punctuality'] | null;
}

/** Room for any stop's number within a route's place in the sort. */
const STOPS_PER_ROUTE = 100_000;

export function planColumns({ solution, routes, locked, formats, t, outlookWords }: PlanContext): Column[] {
  const placements = placementsOf(solution);
  const unassigned = new Set(solution.unassigned.map(({ orderId }) => rowIdOf(orderId)));
  const indexes = new Map(routes.map(({ id }, index) => [id, index]));
  const indexOf = ({ route }: Placement): number => indexes.get(routeRowId(route.routeId)) ?? 0;
  const dates = datesOf(solution);
  const rankOf = (placement: Placement): number =>
    Math.max(0, dates.indexOf(placement.route.date ?? '')) * routes.length + indexOf(placement);
  const placed =
    <Value, Absent>(read: (placement: Placement) => Value, absent: Absent) =>
    (row: Row): Value | Absent => {
      const placement = placements.get(row.id);
      return placement ? read(placement) : absent;
    };
  const chip = placed((placement) => <RouteChip index={indexOf(placement)}>{placement.number}</RouteChip>, null);

  const routeNames = ({ id }: Row): string =>
    placements.has(id)
      ? [...new Set(visitsOf(solution, id).map((visit) => routeLabel(visit.route, formats)))].join(' + ')
      : '';

  const route: Column = {
    key: 'plan:route',
    label: t.plannedRoute,
    width: dates.length > 0 ? 168 : 124,
    isUsual: true,
    text: (row) => routeNames(row) || (unassigned.has(row.id) ? t.unassigned : ''),
    sortValue: placed((placement) => rankOf(placement) * STOPS_PER_ROUTE + placement.number, null),
    adornment: (row) => (
      <>
        {chip(row)}
        {unassigned.has(row.id) && <TriangleAlert aria-hidden className="tone-warning" />}
        {locked.has(row.id) && <Lock role="img" aria-label={t.locked} />}
      </>
    ),
    editor: {
      text: placed((placement) => placement.route.routeId, ''),
      options: () => [
        { value: '', label: t.unassigned },
        ...solution.routes.map((each) => ({ value: each.routeId, label: routeLabel(each, formats) })),
      ],
      commit(rows: Row[], routeId: string): void {
        const ids = rows.map(({ id }) => id);
        if (routeId) void moveOrders(ids, routeId);
        else unassignOrders(ids);
      },
    },
  };
  const arrival: Column = {
    key: 'plan:arrival',
    label: t.arrival,
    width: 88,
    isUsual: true,
    text: placed(({ stop }) => formats.clock(beginMs(stop), stop.timeZone), ''),
    sortValue: placed(({ stop }) => beginMs(stop), null),
  };
  const late: Column = {
    key: 'plan:late',
    label: t.lateBy,
    width: 76,
    isNumeric: true,
    isUsual: false,
    text: placed(({ stop }) => (stop.lateSeconds > 0 ? formats.duration(stop.lateSeconds) : ''), ''),
    sortValue: placed(({ stop }) => stop.lateSeconds || null, null),
  };
  if (!outlookWords) return [route, arrival, late];
  const outlook = placed(({ route, stop }) => outlookOf(route, stop), null);
  const range: Column = {
    key: 'plan:range',
    label: outlookWords.rangeColumn,
    width: 150,
    isUsual: false,
    text: placed(({ route, stop }) => {
      const likely = outlookOf(route, stop);
      return likely ? Object.values(rangeOf(likely, stop, formats)).join(' – ') : '';
    }, ''),
    sortValue: (row) => outlook(row)?.fromMs ?? null,
  };
  const chanceOf = (row: Row): number | null => outlook(row)?.onTime ?? null;
  const onTime: Column = {
    key: 'plan:onTime',
    label: outlookWords.onTimeColumn,
    width: 96,
    isNumeric: true,
    isUsual: false,
    text(row: Row): string {
      const chance = chanceOf(row);
      return chance === null ? '' : chanceText(chance, formats);
    },
    sortValue: chanceOf,
  };
  return [route, arrival, late, range, onTime];
}
