// The cells of a sheet's time, window and day columns into its rows.
import type { Cell, TableName } from '../../../scenario/types.ts';
import { isEmpty } from '../../../scenario/values/cells.ts';
import { parseNumber } from '../../../scenario/values/numbers.ts';
import { type DateOrder, formatTime, parseTime, showTime } from '../../../scenario/values/times.ts';
import { formatRanges, type TimeRange } from '../../../scenario/values/window-list.ts';
import type { ImportedRow } from '../convert.ts';
import type { Guess } from '../guesses.ts';
import { targetField } from '../headers.ts';
import { readSheetTime } from '../sheet-cells.ts';
import type { Sheet, Target } from '../types.ts';
import { readClock } from './clock.ts';
import { type Count, countedClock, countsOf, wholeNumberIn } from './counts.ts';
import { keptDays, readDay } from './day-cells.ts';
import { exportedWindows } from './exported.ts';
import { listedWindows } from './listed.ts';
import { fromEve } from './midnight.ts';
import { readHours } from './phrases.ts';
import { SPAN_FIELDS, showSpan } from './spans.ts';
import type { Clock, TypedHours } from './types.ts';

type Writer = (cell: Cell, row: ImportedRow, hours: TypedHours, cells: Cell[]) => void;

/** A column holds the same few values many times over, so each is read once. */
function cached<Value>(read: (cell: Cell) => Value): (cell: Cell) => Value {
  const known = new Map<Cell, Value>();
  return (cell) => (known.has(cell) ? known : known.set(cell, read(cell))).get(cell) as Value;
}

function clockOf(cell: Cell, count: Count | undefined, order?: DateOrder): Clock | undefined {
  const [text, whole] = [String(cell), wholeNumberIn(cell)];
  if (count && whole !== undefined) return countedClock(whole, count);
  const isFraction = /^0[.,]/.test(text) && parseNumber(text) !== undefined;
  return (isFraction || text.length > 80 ? undefined : readClock(text, order)) ?? readSheetTime(cell, order);
}

/** Writes each row's times as they stand, and keeps beside them what the steps need to settle them. */
export function hoursWriter(
  table: TableName,
  sheet: Sheet,
  targets: Target[],
  order: DateOrder | undefined,
  guesses: Guess[],
): (cells: Cell[], row: ImportedRow) => void {
  const spanFields = SPAN_FIELDS[table] ?? [];
  const timeFields = targets
    .map((target) => targetField(table, target)?.field)
    .map((field) => field?.type === 'time' && field.name);
  const counts = countsOf(
    sheet,
    timeFields.flatMap((name, column) => (name ? column : [])),
  );
  const format = new Map<Clock, string>();
  const put = (row: ImportedRow, hours: TypedHours, name: string, clock: Clock | undefined, column: number): void => {
    if (clock && !format.has(clock)) format.set(clock, formatTime(clock));
    row.attributes[name] = (clock && format.get(clock)) ?? row.attributes[name] ?? null;
    if (clock) [hours.clocks[name], hours.columns[name]] = [clock, column];
  };
  const readListed = cached((cell) => listedWindows(String(cell), order));
  const phraseWriter = (column: number, fields: string[], own: string): Writer => {
    const read = cached((cell) => readHours(isEmpty(cell) ? '' : String(cell), order));
    return (cell, row, hours) => {
      const phrase = read(cell);
      // A column of days gives the start its date, and a date alone is a whole day.
      const mayBeEve = !targets.includes('day') && /:\d\d\s*$/.test(String(cell));
      const spans = phrase?.spans.map((span) => (mayBeEve ? fromEve(span) : span)) ?? [];
      const ends = spans.flat();
      const isTaken = fields.some(
        (name, at) => ends[at] && hours.clocks[name] && hours.clocks[name].ms !== ends[at].ms,
      );
      if (phrase && ends.length <= fields.length && !isTaken && (fields.length > 0 || !phrase.period)) {
        row.attributes[own] ??= null;
        for (const [at, name] of fields.entries())
          if (ends[at] || targets[column] === 'window') put(row, hours, name, ends[at], column);
        if (phrase.isCounted)
          guesses.push({
            code: 'guess-count',
            line: row.line,
            columns: [column],
            values: { count: 'seconds', reading: showSpan(phrase.spans[0]) },
          });
        for (const span of spans.filter((each) => !phrase.spans.includes(each)))
          guesses.push({
            code: 'guess-overnight',
            line: row.line,
            columns: [column],
            values: { reading: showSpan(span) },
          });
        if (phrase.period) hours.period = { name: phrase.period, column };
        return;
      }
      const listed = table === 'orders' && !isTaken && readListed(cell);
      if (listed) {
        row.attributes[own] ??= null;
        row.attributes.TimeWindows = listed;
        return;
      }
      // It stays unreadable, also where it would pass for one time.
      row.attributes[own] = parseTime(String(cell)) ? `${cell}-?` : String(cell);
      [hours.clocks[own], hours.columns[own]] = [undefined, column];
    };
  };
  const timeWriter = (column: number, name: string): Writer => {
    const count = counts.get(column);
    const read = cached((cell) => (isEmpty(cell) ? undefined : clockOf(cell, count, order)));
    const at = spanFields.findIndex((fields) => fields.includes(name));
    const writePhrase = phraseWriter(column, at < 0 ? [] : spanFields.slice(at).flat(), name);
    return (cell, row, hours, cells) => {
      const clock = read(cell);
      if (!clock) return writePhrase(cell, row, hours, cells);
      put(row, hours, name, clock, column);
      if (!count || !wholeNumberIn(cell)) return;
      const reading = showTime(String(row.attributes[name])).replace(/Z$/, ' UTC');
      guesses.push({ code: 'guess-count', line: row.line, columns: [column], values: { count, reading } });
    };
  };
  // Under that heading a file may also have "before 11" or "morning".
  const listWriter = (column: number): Writer => {
    const writePhrase = phraseWriter(column, spanFields.flat(), spanFields[0][0]);
    const isPhrase = cached((cell) => (readHours(String(cell), order)?.spans.length ?? Infinity) <= spanFields.length);
    return (cell, row, hours, cells) => {
      if (isEmpty(cell)) return;
      const listed = readListed(cell);
      row.attributes.TimeWindows = listed ?? (isPhrase(cell) ? null : cell);
      if (!listed && isPhrase(cell)) writePhrase(cell, row, hours, cells);
    };
  };
  const windowWriter = (column: number): Writer => {
    const fields = spanFields.flat();
    const writePhrase = phraseWriter(column, fields, fields[0]);
    const exported = table === 'orders' ? exportedWindows(sheet, column, order) : null;
    return (cell, row, hours, cells) => {
      const windows = exported?.byRow.get(cells);
      if (!windows) return writePhrase(cell, row, hours, cells);
      const isList = windows.isDaily || windows.spans.length > spanFields.length;
      const ends = isList ? [] : windows.spans.flat();
      for (const [at, name] of fields.entries()) put(row, hours, name, ends[at], column);
      if (isList) row.attributes.TimeWindows = formatRanges(windows.spans as TimeRange[]);
      hours.setOutMs = exported?.setOutMs;
    };
  };
  const daysWriter = (name: string): Writer => {
    const read = cached((cell) => keptDays(cell, order));
    return (cell, row) => {
      if (!isEmpty(cell)) row.attributes[name] = String(read(cell)).trim();
    };
  };
  const dayWriter = (column: number): Writer => {
    const read = cached((cell) => readDay(cell, order));
    return (cell, row, hours) => {
      if (isEmpty(cell)) return;
      const day = read(cell);
      if (day) hours.day = { label: day.label, day: day.day, column };
      else row.faults.push({ code: 'not-date', column });
      if (day?.ms) guesses.push({ code: 'guess-date-alone', line: row.line, columns: [column] });
    };
  };
  const writers = targets.flatMap((target, column): [number, Writer][] => {
    const name = timeFields[column];
    if (target === 'day') return [[column, dayWriter(column)]];
    if (target === 'AllowedDays' || target === 'WorkDays') return [[column, daysWriter(target)]];
    if (target === 'TimeWindows') return [[column, listWriter(column)]];
    if (target === 'window' && spanFields.length > 0) return [[column, windowWriter(column)]];
    return name ? [[column, timeWriter(column, name)]] : [];
  });
  // A column of its own outranks a window in one cell.
  writers.sort(([a], [b]) => Number(targets[b] === 'window') - Number(targets[a] === 'window'));
  return (cells, row) => {
    if (writers.length === 0) return;
    row.hours = { clocks: {}, columns: {} };
    for (const [column, write] of writers) write(cells[column], row, row.hours, cells);
  };
}
