// A plan as plain tables for people, in the scenario's units and each stop's own clock.

import { coreMessages, type Language } from '../../i18n/index.ts';
import type { Route, Solution } from '../../plan/model/solution.ts';
import { wordUnassigned } from '../../plan/reasons/text.ts';
import { doubtText } from '../../scenario/doubt-text.ts';
import { ownColumns } from '../../scenario/edit.ts';
import { fieldOf } from '../../scenario/fields/index.ts';
import { dimensionsOf } from '../../scenario/loads/dimensions.ts';
import { hasNames, type LoadWording, loadText } from '../../scenario/loads/text.ts';
import { doubtOf } from '../../scenario/place-check.ts';
import type { Stop, StopKind } from '../../scenario/plan.ts';
import { unitsOf } from '../../scenario/settings.ts';
import { readingAt } from '../../scenario/time-zone.ts';
import type { Cell, RowId, Scenario } from '../../scenario/types.ts';
import { METRES_PER_UNIT } from '../../scenario/units.ts';
import { OWN_MARK, PLAN_SHEETS, type PlanSheet } from '../plan-headers.ts';

export interface Handout {
  scenario: Scenario;
  solution: Solution;
  language: Language;
}

/** A `Date` holds a local clock reading as if it were UTC, which is how a spreadsheet keeps one. */
export type TableCell = Cell | Date;

export interface PlainTable {
  title: string;
  header: string[];
  rows: TableCell[][];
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

/** An order's Description and the user's own columns, and last any doubt about its position. */
export interface OrderDetails {
  columns: string[];
  of(orderId: RowId | null): Cell[];
  /** "Phone: 099 000" for each that a stop's order has filled in. */
  notesOf(stop: Stop): string[];
}

export function orderDetails({ tables }: Scenario, language: Language): OrderDetails {
  const described = tables.orders.some(({ attributes }) => attributes.Description);
  const description = described ? fieldOf('orders', 'Description') : undefined;
  const own = ownColumns('orders', tables.orders);
  const keys = description ? [description.name, ...own] : own;
  const columns = description ? withOwn([description.label[language]], own, language) : own;
  const rows = new Map(tables.orders.map(({ id, attributes }) => [id, attributes]));
  const of = (orderId: RowId | null): Cell[] => {
    const attributes = (orderId !== null && rows.get(orderId)) || {};
    return keys.map((key) => (Object.hasOwn(attributes, key) ? attributes[key] : null));
  };
  const notesOf = ({ kind, id }: Stop): string[] =>
    of(kind === 'order' ? id : null).flatMap((cell, at) => ((cell ?? '') === '' ? [] : `${columns[at]}: ${cell}`));
  const check = tables.orders.some(({ attributes }) => doubtOf(attributes)) && fieldOf('orders', 'PlaceCheck');
  if (!check) return { columns, of, notesOf };
  const withDoubt = (orderId: RowId | null): Cell[] => {
    const doubt = doubtOf((orderId !== null && rows.get(orderId)) || {});
    return [...of(orderId), doubt && doubtText(doubt, language)];
  };
  return { columns: [...columns, check.label[language]], of: withDoubt, notesOf };
}

const rounded = (value: number): number => Math.round(value * 100) / 100;
const minutes = (seconds: number): number => rounded(seconds / 60);

function reading(instantMs: number, { timeZone }: Stop): Date {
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

/** One of the user's columns that has the name of one of ours is marked, so that neither hides the other. */
function withOwn(header: string[], own: string[], language: Language): string[] {
  return [...header, ...own.map((column) => (header.includes(column) ? `${column} (${OWN_MARK[language]})` : column))];
}

function headOf(
  { title, columns }: PlanSheet,
  { scenario, language }: Handout,
  own: string[],
): Omit<PlainTable, 'rows'> {
  const distance = coreMessages.in(language).export.distance({ unit: unitsOf(scenario).distance });
  const header = columns.map((label) => label?.[language] ?? distance);
  return { title: title[language], header: withOwn(header, own, language) };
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
  const served = usedRoutes(solution).flatMap((route) => {
    const numbers = stopNumbers(route);
    return route.stops.map((stop, index): TableCell[] => [
      ...[route.name, numbers[index], words.kinds[stop.kind], stop.name],
      ...[reading(stop.arriveMs, stop), reading(stop.departMs, stop)],
      ...[stop.waitSeconds, stop.lateSeconds, stop.travelSeconds].map(minutes),
      ...[
        distance(stop.metres),
        amounts(stop.unloaded, loads),
        amounts(stop.loaded, loads),
        ...(stop.point ?? [null, null]),
        null,
      ],
      ...details.of(stop.kind === 'order' ? stop.id : null),
    ]);
  });
  const places = new Map(scenario.tables.orders.map(({ id, geometry }) => [id, geometry]));
  const why = reasons(handout);
  const unserved = solution.unassigned.map(({ orderId, name }, index): TableCell[] => {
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
    ];
  });
  return { ...headOf(PLAN_SHEETS.stops, handout, details.columns), rows: [...served, ...unserved] };
}

/** Where `stopsTable` has the longitude, with the latitude after it. */
export const LONGITUDE_COLUMN = 12;

export function routesTable(handout: Handout): PlainTable {
  const distance = distanceIn(handout.scenario);
  const rows = usedRoutes(handout.solution).map(({ name, stops, totals }): TableCell[] => {
    const [first, last] = [stops[0], stops[stops.length - 1]];
    return [
      ...[name, totals.orderCount, reading(first.arriveMs, first), reading(last.departMs, last)],
      ...[minutes(totals.totalSeconds), minutes(totals.travelSeconds), totals.lateCount, rounded(totals.cost)],
      distance(totals.metres),
    ];
  });
  return { ...headOf(PLAN_SHEETS.routes, handout, []), rows };
}

export function unassignedTable(handout: Handout): PlainTable {
  const [details, why] = [orderDetails(handout.scenario, handout.language), reasons(handout)];
  return {
    ...headOf(PLAN_SHEETS.unassigned, handout, details.columns),
    rows: handout.solution.unassigned.map(({ orderId, name }, index) => [name, why[index], ...details.of(orderId)]),
  };
}

/** "2026-03-02 08:15:00" for a clock reading. */
export function asText(cell: TableCell): Cell {
  return cell instanceof Date ? cell.toISOString().slice(0, 19).replace('T', ' ') : cell;
}
