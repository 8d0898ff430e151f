// A sheet's column of days, read as a week: each order keeps to its day, and the vehicles work on all of them.
import type { Row, RowId, Scenario } from '../../../scenario/types.ts';
import { isEmpty } from '../../../scenario/values/cells.ts';
import { type DayList, formatDayList, parseDayList } from '../../../scenario/values/day-list.ts';
import type { ImportedRow } from '../convert.ts';
import type { Converted } from '../converted.ts';
import { keptRows, rowsAfter } from '../rows-after.ts';

export function hasRepeatedRoutes({ sheets }: Converted, base: Scenario): boolean {
  return rowsAfter('routes', sheets, base).some(({ attributes }) => !isEmpty(attributes.WorkDays));
}

/** `null` unless each label is a weekday or a whole date. */
export function weekOf(labels: string[]): DayList | null {
  const lists = labels.map((label) => parseDayList(label, labels));
  if (lists.length === 0 || !lists.every((list) => list !== null)) return null;
  const all = (part: keyof DayList): number[] =>
    [...new Set(lists.flatMap((list) => list[part]))].sort((a, b) => a - b);
  return { weekdays: all('weekdays'), dates: all('dates') };
}

/** Vehicles that have days of their own keep them. */
export function asWeek(converted: Converted, base: Scenario, labels: string[], week: DayList): Converted {
  const repeats = !hasRepeatedRoutes(converted, base);
  const WorkDays = formatDayList(week);
  const withDay = (row: ImportedRow, field: string, otherwise: string | false): ImportedRow => {
    const label = row.hours?.day?.label;
    const own = label && parseDayList(label, labels);
    const days = own ? formatDayList(own) : (label ?? otherwise);
    return days && isEmpty(row.attributes[field]) ? { ...row, attributes: { ...row.attributes, [field]: days } } : row;
  };
  const sheets = converted.sheets.map((each) => {
    const { role } = each.sheet;
    if (role !== 'orders' && role !== 'routes') return each;
    const rows = each.rows.map((row) =>
      role === 'orders' ? withDay(row, 'AllowedDays', false) : withDay(row, 'WorkDays', repeats && WorkDays),
    );
    return { ...each, rows };
  });
  const kept = repeats ? keptRows('routes', sheets, base) : [];
  const repeated = kept.map(({ id }): [RowId, Row['attributes']] => [id, { WorkDays }]);
  return { ...converted, sheets, amended: new Map([...(converted.amended ?? []), ...repeated]) };
}
