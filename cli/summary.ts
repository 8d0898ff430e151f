// A solve as a person reads it on the terminal.

import type { Message, RouteAttributes } from '../core/formats/result/types.ts';
import type { Answer } from '../core/pipeline/answer.ts';
import type { Solution } from '../core/plan/model/solution.ts';
import { shown } from '../core/scenario/faults/wording.ts';
import { unitsOf } from '../core/scenario/settings.ts';
import { type DistanceUnit, METRES_PER_UNIT, MS_PER_DAY, MS_PER_MINUTE, UNIT_SYMBOLS } from '../core/scenario/units.ts';
import { withoutFloods } from './floods.ts';
import { printMapAdvice } from './map-advice.ts';
import { counted, formatTable, printError, printLine } from './terminal.ts';

const decimal = (value: number, digits: number): string =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });

function duration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, '0')}`;
}

/** As on a timetable, "+1" marks the day after the plan's first. */
function clock(readingMs: number | null, firstDay: number): string {
  if (readingMs === null) return '';
  const rounded = Math.round(readingMs / MS_PER_MINUTE) * MS_PER_MINUTE;
  const days = Math.floor(rounded / MS_PER_DAY) - firstDay;
  return new Date(rounded).toISOString().slice(11, 16) + (days > 0 ? `+${days}` : '');
}

function routeTable({ routes, totals }: Solution, rows: RouteAttributes[], unit: DistanceUnit): string {
  const firstDay = Math.floor(Math.min(...rows.flatMap(({ StartTime }) => StartTime ?? [])) / MS_PER_DAY);
  const line = (name: string, sums: Solution['routes'][number]['totals'], row?: RouteAttributes): string[] => [
    shown(name),
    String(sums.orderCount),
    clock(row?.StartTime ?? null, firstDay),
    clock(row?.EndTime ?? null, firstDay),
    duration(sums.totalSeconds),
    `${decimal(sums.metres / METRES_PER_UNIT[unit], 1)} ${UNIT_SYMBOLS[unit]}`,
    String(sums.lateCount),
    decimal(sums.cost, 2),
  ];
  return formatTable([
    ['Route', 'Orders', 'Start', 'End', 'Time', 'Distance', 'Late', 'Cost'],
    ...routes.flatMap((route, at) => (route.stops.length > 0 ? [line(route.name, route.totals, rows[at])] : [])),
    line('Total', totals),
  ]);
}

function printMessage({ type, description }: Message): void {
  if (type === 'esriJobMessageTypeError') printError(`Error: ${description}`);
  else printLine(`${type === 'esriJobMessageTypeWarning' ? 'Warning' : 'Note'}: ${description}`);
}

export function printSummary({ scenario, outcome: { solution, search, faults }, result }: Answer): void {
  if (solution && result.solve_succeeded) {
    const { totals, unassigned, routes } = solution;
    const orders = counted(totals.orderCount + unassigned.length, 'order');
    const rows = result.out_routes.features.map(({ attributes }) => attributes);
    const served = totals.orderCount.toLocaleString('en');
    printLine(`Served ${served} of ${orders} on ${totals.routesUsed} of ${counted(routes.length, 'route')}.`);
    printLine(`\n${routeTable(solution, rows, unitsOf(scenario).distance)}\n`);
  }
  for (const message of withoutFloods(result.messages, faults)) printMessage(message);
  printMapAdvice(faults);
  if (!result.solve_succeeded) printLine('Not solved.');
  else if (search) {
    const effort = `${counted(search.iterations, 'iteration')} on ${counted(search.threads, 'thread')}`;
    printLine(`Searched for ${decimal(search.seconds, 1)} s: ${effort}.`);
  }
}
