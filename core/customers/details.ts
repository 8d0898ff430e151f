// What an order takes from its customer: only what it lacks, in the day's units.
import { remembering } from '../addresses/remembering.ts';
import { mentions, wordsOf } from '../formats/import/columns/words.ts';
import type { Language } from '../i18n/index.ts';
import { contactColumns } from '../scenario/contact.ts';
import type { Row } from '../scenario/types.ts';
import { SECONDS_PER_UNIT, type Units } from '../scenario/units.ts';
import { isEmpty } from '../scenario/values/cells.ts';
import { tidy } from '../scenario/values/numbers.ts';
import { COLUMN_LABELS } from './columns.ts';
import type { Customer } from './customer.ts';
import { hoursOnDay, wholeDayOf } from './hours.ts';
import { usualRoute } from './usual-route.ts';

type Attributes = Row['attributes'];

export const DETAILS = ['place', 'service', 'hours', 'needs', 'phone', 'notes', 'route'] as const;

export type Detail = (typeof DETAILS)[number];

export interface DayWording {
  units: Units;
  /** For the headers of the columns that are added. */
  language: Language;
}

const FIRST_WINDOW = ['TimeWindowStart1', 'TimeWindowEnd1'];
const OTHER_WINDOWS = ['TimeWindowStart2', 'TimeWindowEnd2', 'TimeWindows'];

const isContact = (header: string, kind: 'phone' | 'note'): boolean =>
  contactColumns({ attributes: { [header]: 1 } }, kind).length > 0;

export const isPhoneColumn = remembering((header) => isContact(header, 'phone'));
export const isNoteColumn = remembering((header) => isContact(header, 'note'));

/** Any other note is the order's own, for one day. */
export const isCustomerNoteColumn = remembering(
  (header) => isNoteColumn(header) && mentions(wordsOf(header), 'customer'),
);

export function firstCell(attributes: Attributes, isColumn: (header: string) => boolean): string {
  const column = Object.keys(attributes).find((header) => isColumn(header) && !isEmpty(attributes[header]));
  return column === undefined ? '' : String(attributes[column]).trim();
}

/** A window of the order's own outranks the opening hours. A standing note goes beside the order's, in its own column. */
export function lackedDetails(
  attributes: Attributes,
  customer: Customer,
  { units, language }: DayWording,
): { cells: Attributes; taken: Detail[] } {
  const [cells, taken] = [{} as Attributes, [] as Detail[]];
  const take = (detail: Detail, column: string, value: string | number | null, rivals = [column]): void => {
    if (value === null || value === '' || !rivals.every((rival) => isEmpty(attributes[rival]))) return;
    cells[column] = value;
    taken.push(detail);
  };
  const { serviceMinutes } = customer;
  take('service', 'ServiceTime', serviceMinutes && tidy((serviceMinutes * 60) / SECONDS_PER_UNIT[units.time]));
  const day = wholeDayOf(attributes);
  take('hours', 'TimeWindows', customer.hours, day === null ? [...FIRST_WINDOW, ...OTHER_WINDOWS] : OTHER_WINDOWS);
  if (day !== null && taken.includes('hours')) Object.assign(cells, hoursOnDay(customer.hours, day));
  take('needs', 'SpecialtyNames', customer.needs);
  take('route', 'UsualRoute', usualRoute(customer));
  const headers = Object.keys(attributes);
  const phones = headers.filter(isPhoneColumn);
  take('phone', phones[0] ?? COLUMN_LABELS.phone[language], customer.phone, phones);
  const notes = headers.filter(isCustomerNoteColumn);
  const isSaid = headers.some((header) => isNoteColumn(header) && attributes[header] === customer.notes);
  if (!isSaid) take('notes', notes[0] ?? COLUMN_LABELS.notes[language], customer.notes, notes);
  return { cells, taken };
}
