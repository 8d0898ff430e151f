// A plan as plain tables for people, in the scenario's units and each stop's own clock.

import { coreMessages, type Language } from '../../i18n/index.ts';
import type { Route, Solution } from '../../plan/model/solution.ts';
import { wordUnassigned } from '../../plan/reasons/text.ts';
import { customerStops } from '../../plan/replanning/fetches.ts';
import { beginMs, endMs } from '../../plan/solution/stop-times.ts';
import type { DrivenDay } from '../../report/calls.ts';
import { partText, windowsCell } from '../../report/wording.ts';
import { dimensionsOf } from '../../scenario/loads/dimensions.ts';
import { hasNames, type LoadWording, loadText } from '../../scenario/loads/text.ts';
import type { Stop, StopKind } from '../../scenario/plan.ts';
import { unitsOf } from '../../scenario/settings.ts';
import { readingAt } from '../../scenario/time-zone.ts';
import type { Cell, Scenario } from '../../scenario/types.ts';
import { METRES_PER_UNIT } from '../../scenario/units.ts';
import { ByRowId } from '../../scenario/visit-id.ts';
import { PLAN_SHEETS, type PlanSheet } from '../plan-headers.ts';
import { orderDetails, withOwn } from './order-details.ts';
import { outcomesOf } from './outcome.ts';

export interface Handout extends DrivenDay {
  language: Language;
}

/** A `Date` holds a local clock reading as if it were UTC, which is how a spreadsheet keeps one. */
export type TableCell = Cell | Date;

export interface PlainTable {
  title: string;
  header: string[];
  rows: TableCell[][];
  /** Those whose readings are dates with no time. */
  dateColumns?: number[];
}

export function kindName(kind: StopKind, language: Language): string {
  return coreMessages.in(language).export.kinds[kind];
}

export function usedRoutes({ routes }: Solution): Route[] {
  return routes.filter(({ stops }) => stops.length > 0);
}

/** Per stop, its number on the map: orders count from 1, and the rest have none. */
export function stopNumbers({ stops }: Route): (number | null)[] {
  let count = 0;
  return stops.map(({ kind }) => (kind === 'order' ? ++count : null));
}

export const rounded = (value: number): number => Math.round(value * 100) / 100;
const minutes = (seconds: number): number => rounded(seconds / 60);

export function reading(instantMs: number, { timeZone }: Stop): Date {
  return new Date(Math.round(readingAt(instantMs, timeZone) / 1000) * 1000);
}

function amounts(values: number[], wording: LoadWording): Cell {
  if (values.every((value) => value === 0)) return null;
  if (hasNames(wording.dimensions)) return loadText(values, wording);
  return values.length === 1 ? values[0] : values.join(' ');
}

function distanceIn(scenario: Scenario): (metres: number) => number {
  const { distance } = unitsOf(scenario);
  return (metres) => rounded(metres / METRES_PER_UNIT[distance]);
}

function reasons({ scenario, solution, language }: Handout): string[] {
  const timeZone = usedRoutes(solution)[0]?.stops[0].timeZone;
  return solution.unassigned.map((order) => wordUnassigned(order, { scenario, language, timeZone }).text);
}

function headOf(
  { title, columns, later = [] }: PlanSheet,
  { scenario, language }: Handout,
  own: string[],
): Omit<PlainTable, 'rows'> {
  const distance = coreMessages.in(language).export.distance({ unit: unitsOf(scenario).distance });
  const header = columns.map((label) => label?.[language] ?? distance);
  return {
    title: title[language],
    header: withOwn(
      header,
      own,
      language,
      later.map((label) => label[language]),
    ),
  };
}

/** Every stop of every route, and then the unassigned orders, so that no order is missing from a file of one table. */
export function stopsTable(handout: Handout): PlainTable {
  const { scenario, solution, language } = handout;
  const [words, details, distance] = [
    coreMessages.in(language).export,
    orderDetails(scenario, language),
    distanceIn(scenario),
  ];
  const loads = { dimensions: dimensionsOf(scenario), language };
  const outcomes = outcomesOf(handout, language);
  const served = usedRoutes(solution).flatMap((route) => {
    const numbers = stopNumbers(route);
    return route.stops.map((stop, index): TableCell[] => {
      const call = outcomes.calls.get(stop);
      const moved = (values: number[]): Cell => (call?.status === 'failed' ? null : amounts(values, loads));
      // A re-plan books lost time and delays as waiting at a marked stop. Nobody saw the vehicle wait there.
      const isFitted = stop.finished && Boolean(call?.mark);
      const [arriveMs, departMs] = isFitted ? [beginMs(stop), endMs(stop)] : [stop.arriveMs, stop.departMs];
      // The import dates a window's clock times by the Departure beside them, so both go by the one that is written.
      const windows = call && windowsCell({ ...stop, departMs: Math.round(departMs / 1000) * 1000 }, language);
      return [
        ...[route.name, numbers[index], words.kinds[stop.kind], stop.name],
        ...[reading(arriveMs, stop), reading(departMs, stop), isFitted ? null : minutes(stop.waitSeconds)],
        ...[stop.lateSeconds, stop.travelSeconds].map(minutes),
        ...[
          distance(stop.metres),
          moved(stop.unloaded),
          moved(stop.loaded),
          ...(stop.point ?? [null, null]),
          partText(stop, language) || null,
        ],
        ...details.of(stop.kind === 'order' ? stop.id : null),
        call ? outcomes.statusText(call) : null,
        call?.markedMs ? reading(call.markedMs, stop) : null,
        windows || null,
        (call && outcomes.remarks(call)) || null,
        call ? reading(call.plannedMs, stop) : null,
        reading(beginMs(stop), stop),
      ];
    });
  });
  const places = new ByRowId(scenario.tables.orders.map(({ id, geometry }) => [id, geometry]));
  const why = reasons(handout);
  const unserved = solution.unassigned.map(({ orderId, name }, index): TableCell[] => {
    const { status, remarks } = outcomes.offRoute(orderId);
    const place = places.get(orderId);
    const point = place && 'x' in place ? [place.x, place.y] : [null, null];
    return [
      null,
      null,
      words.unassigned,
      name,
      ...new Array<null>(8).fill(null),
      ...point,
      why[index],
      ...details.of(orderId),
      ...[status, null, null, remarks || null, null, null],
    ];
  });
  return { ...headOf(PLAN_SHEETS.stops, handout, details.columns), rows: [...served, ...unserved] };
}

/** Where `stopsTable` has the longitude, with the latitude after it. */
export const LONGITUDE_COLUMN = 12;

export function routesTable(handout: Handout): PlainTable {
  const distance = distanceIn(handout.scenario);
  const { calls } = outcomesOf(handout, handout.language);
  const rows = usedRoutes(handout.solution).map(({ name, stops, totals }): TableCell[] => {
    const [first, last] = [stops[0], stops[stops.length - 1]];
    const count = (state: string): number =>
      customerStops({ stops }, handout.scenario.progress).filter((stop) => calls.get(stop)?.status === state).length;
    return [
      ...[name, totals.orderCount, reading(first.arriveMs, first), reading(last.departMs, last)],
      ...[minutes(totals.totalSeconds), minutes(totals.travelSeconds), totals.lateCount, rounded(totals.cost)],
      ...[distance(totals.metres), count('done'), count('failed')],
    ];
  });
  return { ...headOf(PLAN_SHEETS.routes, handout, []), rows };
}

export function unassignedTable(handout: Handout): PlainTable {
  const [details, why] = [orderDetails(handout.scenario, handout.language), reasons(handout)];
  const { offRoute } = outcomesOf(handout, handout.language);
  return {
    ...headOf(PLAN_SHEETS.unassigned, handout, details.columns),
    rows: handout.solution.unassigned.map(({ orderId, name }, index) => [
      name,
      why[index],
      ...details.of(orderId),
      offRoute(orderId).status,
    ]),
  };
}

/** "2026-03-02 08:15:00" for a clock reading. */
export function asText(cell: TableCell): Cell {
  return cell instanceof Date ? cell.toISOString().slice(0, 19).replace('T', ' ') : cell;
}
