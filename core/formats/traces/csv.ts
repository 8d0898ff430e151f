// Traces and trips from the rows of a table.
import type { Source, Trip } from '../../learning/types.ts';
import { MS_PER_DAY } from '../../scenario/units.ts';
import { metresIn, parseDuration, parseMetres, parseNumber, secondsIn } from '../../scenario/values/numbers.ts';
import { type DateOrder, dateOrderShownBy, isAmbiguousDate, SLASHED_DATE } from '../../scenario/values/times.ts';
import { refusal } from '../import/refusals.ts';
import type { Collector } from './collector.ts';
import { offsetIn, type Role, unitIn } from './columns.ts';
import { eachRow, type Row, type Table } from './table.ts';

const CLOCK_ALONE = /^\d{1,2}[:h.]\d\d(?![.\d]*\d{4})/;
const DEPARTURE: Role[] = ['depart', 'time'];
const DAYS: Role[] = ['departDate', 'date'];

/** No trip has under 20 seconds or metres, so in those units "2,635" and "2.635" part thousands. */
function amountOf(text: string, unit: number | undefined): number | undefined {
  return parseNumber(unit === 1 ? text.replace(/^(1?\d)[.,](\d{3})$/, '$1$2') : text);
}

const firstOf = (row: Row, roles: Role[]): string => roles.map(row).find(Boolean) ?? '';

/** A date and a time may share a column or have one each. */
function momentOf(row: Row, times: Role[], dates: Role[]): string {
  const [time, date] = [firstOf(row, times), firstOf(row, dates)];
  if (time === '') return date;
  return date !== '' && CLOCK_ALONE.test(time) ? `${date.replace(/[T ]00:00(:00)?$/, '')} ${time}` : time;
}

function offsetOf({ headers, columns }: Table, roles: Role[]): number | undefined {
  return roles.map((role) => offsetIn(headers[columns[role] ?? -1] ?? '')).find((offset) => offset !== undefined);
}

/** The order that the file's own dates show. It is refused if they could be read both ways. */
export function dateOrderOf(table: Table): DateOrder | undefined {
  if (!/\d[-/]\d{1,2}[-/]\d{2,4}(?![-\d])/.test(table.file.text.replace(/\d{4}[-/]\d\d[-/]\d\d/g, '')))
    return undefined;
  const dates = new Set<string>();
  eachRow(table, (row) => {
    const moment = momentOf(row, DEPARTURE, DAYS);
    if (SLASHED_DATE.test(moment)) dates.add(moment.split(/[ ,T]/)[0]);
  });
  const [order, value] = [dateOrderShownBy([...dates]), [...dates].find(isAmbiguousDate)];
  if (!order && value) throw refusal(table.file.name, 'ask-dateOrder', { value });
  return order;
}

function readTraces(table: Table, collector: Collector): Pick<Source, 'traces'> {
  const offsetMs = offsetOf(table, ['time', 'date']);
  const isNamed = 'journey' in table.columns || 'vehicle' in table.columns;
  eachRow(table, (row, line) => {
    const point = collector.point(line, row('lon'), row('lat'));
    const ms = point && collector.time(line, momentOf(row, DEPARTURE, DAYS), offsetMs);
    if (point && ms !== undefined)
      collector.addFix(isNamed ? `${row('vehicle')}\n${row('journey')}` : row('id'), point, ms);
  });
  const traces = [...collector.traces.values()];
  const numbersRows = !isNamed && traces.every((trace) => trace.length === 1);
  return { traces: numbersRows ? [traces.flat()] : traces };
}

function readTrips(table: Table, collector: Collector): Pick<Source, 'trips'> {
  const header = (role: Role): string => table.headers[table.columns[role] ?? -1] ?? '';
  const [secondsPerUnit, metresPerUnit] = [unitIn(header('duration'), secondsIn), unitIn(header('distance'), metresIn)];
  const offsetMs = offsetOf(table, [...DEPARTURE, ...DAYS]);
  const trips: Trip[] = [];

  function secondsOf(row: Row, departMs: number): number | undefined {
    const amount = amountOf(row('duration'), secondsPerUnit ?? 1);
    if (amount !== undefined && secondsPerUnit) return amount * secondsPerUnit;
    const arriveMs = collector.clock.peek(
      momentOf(row, ['arrive'], ['arriveDate', ...DAYS]),
      offsetOf(table, ['arrive']) ?? offsetMs,
    );
    if (arriveMs === undefined)
      return amount ?? parseDuration(row('duration'), { time: 'Seconds', distance: 'Meters' });
    const isPastMidnight = arriveMs < departMs && row('arriveDate') === '' && CLOCK_ALONE.test(row('arrive'));
    return (arriveMs - departMs + (isPastMidnight ? MS_PER_DAY : 0)) / 1000;
  }

  eachRow(table, (row, line) => {
    const from = collector.point(line, row('fromLon'), row('fromLat'));
    const to = from && collector.point(line, row('toLon'), row('toLat'));
    const departMs = to && collector.time(line, momentOf(row, DEPARTURE, DAYS), offsetMs);
    if (!from || !to || departMs === undefined) return;
    const seconds = secondsOf(row, departMs) ?? 0;
    // A distance only tells a detour, so one without a unit is passed over.
    const metres =
      (amountOf(row('distance'), metresPerUnit) ?? Number.NaN) * (metresPerUnit ?? Number.NaN) ||
      parseMetres(row('distance'));
    if (seconds > 0) trips.push({ from, to, departMs, seconds, metres });
    else collector.refuse('no-duration', line, row('duration') || row('arrive'));
  });
  return { trips };
}

export function readTable(table: Table, collector: Collector): Pick<Source, 'traces' | 'trips'> {
  return (table.kind === 'traces' ? readTraces : readTrips)(table, collector);
}
