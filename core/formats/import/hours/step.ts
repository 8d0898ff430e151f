// Settles the clock times of all sheets: the routes' first, since theirs tell night from day in the others.

import { makeFault } from '../../../scenario/faults/index.ts';
import { nameKey } from '../../../scenario/names.ts';
import type { Fault, Row, RowId, Scenario, TableName } from '../../../scenario/types.ts';
import { formatTime, parseTime } from '../../../scenario/values/times.ts';
import type { ImportedRow } from '../convert.ts';
import type { Converted, ConvertedSheet } from '../converted.ts';
import { type Guess, warningsOf } from '../guesses.ts';
import { isTable } from '../roles.ts';
import { keptRows, rowsAfter } from '../rows-after.ts';
import { isInComingNight } from './midnight.ts';
import { settledClocks } from './settle.ts';
import { type FleetHours, fleetHours, type Shift, shiftsOf } from './shifts.ts';
import { nextDay, SPAN_FIELDS, showSpan } from './spans.ts';
import type { Span } from './types.ts';

function settleSheet(converted: ConvertedSheet, shifts: Shift[] | null, faults: Fault[]): ConvertedSheet {
  const { sheet, rows } = converted;
  const table = sheet.role;
  if (!isTable(table) || !rows.some((row) => row.hours)) return converted;
  const guesses: Guess[] = [];
  const countsTo24 = rows.some(({ hours }) => Object.values(hours?.clocks ?? {}).some((clock) => clock?.countsTo24));
  const isDated = new Set(rows.flatMap(({ hours }) => hours?.day?.day ?? [])).size > 1;
  const wholeFleet = shifts && fleetHours(shifts);
  const fleetOf = ({ attributes }: ImportedRow): FleetHours | null =>
    (table === 'breaks' && shifts?.find(({ route }) => route === nameKey(attributes.RouteName))) || wholeFleet;
  const settled = rows.map((row): ImportedRow => {
    const { hours, line } = row;
    if (!hours) return row;
    const fleet = fleetOf(row);
    // An export leaves nothing to guess, unless its routes set out only after the midnight of this fleet's shift.
    if (fleet && hours.setOutMs !== undefined && hours.setOutMs >= fleet.startMs) return row;
    const clocks = settledClocks(table, hours.clocks, { countsTo24, fleet }, isDated, (code, fields, meant) => {
      const columns = fields.flatMap((name) => hours.columns[name] ?? []);
      guesses.push({ code, line, columns, values: { reading: showSpan(meant) } });
    });
    const changed = Object.entries(clocks).flatMap(([name, clock]) =>
      clock && clock !== hours.clocks[name] ? [[name, formatTime(clock)]] : [],
    );
    if (changed.length === 0) return row;
    return { ...row, hours: { ...hours, clocks }, attributes: { ...row.attributes, ...Object.fromEntries(changed) } };
  });
  faults.push(...warningsOf(sheet, guesses));
  return { ...converted, rows: settled };
}

/** Night routes may be imported after their orders, whose small hours are then the next day's too. */
function intoComingNight(table: TableName, rows: Row[], fleet: FleetHours): [RowId, Row['attributes']][] {
  return rows.flatMap(({ id, attributes }) => {
    const windows = SPAN_FIELDS[table] ?? [];
    const spans = windows.map((fields) => fields.map((name) => parseTime(String(attributes[name] ?? ''))) as Span);
    if (!spans.every((span, at) => (at > 0 && !span[0] && !span[1]) || isInComingNight(span, fleet))) return [];
    const moved = spans.flat().map(nextDay);
    const cells = windows.flat().flatMap((name, at) => (moved[at] ? [[name, formatTime(moved[at])]] : []));
    return [[id, Object.fromEntries(cells)]];
  });
}

export function withSettledHours(converted: Converted, base: Scenario): Converted {
  const faults = [...converted.faults];
  const isRoutes = ({ sheet }: ConvertedSheet): boolean => sheet.role === 'routes';
  const withRoutes = converted.sheets.map((each) => (isRoutes(each) ? settleSheet(each, null, faults) : each));
  const shifts = shiftsOf(rowsAfter('routes', withRoutes, base));
  const sheets = withRoutes.map((each) => (isRoutes(each) ? each : settleSheet(each, shifts, faults)));
  const fleet = fleetHours(shifts);
  const amended = sheets.some(isRoutes) ? intoComingNight('orders', keptRows('orders', sheets, base), fleet) : [];
  if (amended.length > 0) faults.push(makeFault('warning', 'guess-night-orders', {}, { count: amended.length }));
  return { ...converted, sheets, faults, amended: new Map(amended) };
}
