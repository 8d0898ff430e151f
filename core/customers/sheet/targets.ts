// What each column of a list of customers is read as.
import { contentsOf } from '../../formats/import/columns/contents.ts';
import { matchColumns } from '../../formats/import/match.ts';
import type { Sheet } from '../../formats/import/types.ts';
import { looseKey } from '../../scenario/names.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import { COLUMN_LABELS, COLUMNS, type Column } from '../columns.ts';
import { isNoteColumn, isPhoneColumn } from '../details.ts';
import { identityColumn, isCode } from '../match/identity.ts';

/** Those that are read as in a sheet of orders, and that the book's own table has no use for. */
export const ORDER_TARGETS = [
  'houseNumber',
  'postcode',
  'city',
  'coordinates',
  'TimeWindowStart1',
  'TimeWindowEnd1',
  'TimeWindowStart2',
  'TimeWindowEnd2',
  'PlaceCheck',
] as const;

export type BookTarget = Column | (typeof ORDER_TARGETS)[number] | 'ignore';

const OF_ORDERS: Record<string, BookTarget | undefined> = {
  ...Object.fromEntries(ORDER_TARGETS.map((target) => [target, target])),
  address: 'address',
  latitude: 'latitude',
  longitude: 'longitude',
  ServiceTime: 'serviceMinutes',
  TimeWindows: 'hours',
  window: 'hours',
  SpecialtyNames: 'needs',
  Description: 'notes',
  UsualRoute: 'route',
  DeliveryQuantities: 'deliver',
  PickupQuantities: 'collect',
};

const BY_LABEL = new Map(
  COLUMNS.flatMap((column) => Object.values(COLUMN_LABELS[column]).map((label) => [looseKey(label), column])),
);
/** In a list of customers, a bare ID is the customer's. A bare "No" may count the rows. */
const BY_WORD: [RegExp, BookTarget][] = [
  [/^(id|code|codigo)$/, 'number'],
  [/^(driver|route|van|chauffeur|tournee|conductor|ruta|fahrer|tour)$/, 'route'],
  [/^(days|weekdays|jours|dias|tage|wochentage)$/, 'weekdays'],
];
const OF_STANDING: BookTarget[] = ['everyWeeks', 'start', 'end', 'pauseStart', 'pauseEnd', 'deliver', 'collect'];

function guessed(sheet: Sheet, column: number, ofOrders: string): BookTarget | undefined {
  const header = sheet.headers[column];
  const kind = identityColumn(header);
  const [, byWord] = BY_WORD.find(([pattern]) => pattern.test(looseKey(header))) ?? [];
  if (byWord || kind === 'number') return byWord ?? 'number';
  if (kind) {
    const areCodes =
      contentsOf(sheet, column) !== 'empty' &&
      sheet.rows.every(({ cells }) => isEmpty(cells[column]) || isCode(String(cells[column])));
    return kind === 'customer' && areCodes ? 'number' : 'name';
  }
  if (isPhoneColumn(header)) return 'phone';
  return OF_ORDERS[ofOrders.replace(/[:.].*/, '')] ?? (isNoteColumn(header) ? 'notes' : undefined);
}

export function matchBookColumns(sheet: Sheet): BookTarget[] {
  const ofOrders = matchColumns('orders', sheet);
  const labelled = sheet.headers.map((header) => BY_LABEL.get(looseKey(header)));
  const targets: BookTarget[] = [];
  for (const [column, own] of labelled.entries()) {
    const target = own && own !== 'name' ? own : guessed(sheet, column, ofOrders[column]);
    const isTaken =
      !target ||
      targets.includes(target) ||
      (target !== own && labelled.includes(target as Column) && target !== 'name');
    targets.push(isTaken ? 'ignore' : target);
  }
  // Amounts without days are those of one day's orders.
  return targets.includes('weekdays')
    ? targets
    : targets.map((target) => (OF_STANDING.includes(target) ? 'ignore' : target));
}
