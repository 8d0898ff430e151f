// A sheet may bring an order for a customer whose standing order is in the day already.
import type { ConvertedSheet } from '../../formats/import/converted.ts';
import type { Bounds } from '../../geo/types.ts';
import { removeRows, setCell } from '../../scenario/edit.ts';
import { AMOUNT_FIELDS } from '../../scenario/loads/dimensions.ts';
import { nameKey } from '../../scenario/names.ts';
import type { Row, RowId, Scenario } from '../../scenario/types.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import type { Book, Match, Miss } from '../book.ts';
import { type Identity, identityOf } from '../match/identity.ts';
import { headedLike } from './headers.ts';
import { freeName, isStandingRow } from './rows.ts';

/** A row of the sheet for a customer whose standing order is in the day. */
export interface Double {
  sheet: number;
  line: number;
  standing: Row;
  /** Otherwise it only may be that customer's: it has the number and another address, say. Then both stay. */
  isSure: boolean;
}

/** Gives the day's standing orders that a row could double. */
export function standingRows(
  { tables }: Scenario,
  book: Book,
  bounds?: Bounds,
): (identity: Identity, found: Match | Miss) => Pick<Double, 'standing' | 'isSure'>[] {
  const byKey = new Map<string, Row[]>();
  for (const row of tables.orders.filter(isStandingRow)) {
    const identity = identityOf(row);
    for (const key of [book.find(identity, bounds).customer?.id, identity.name && `name ${nameKey(identity.name)}`])
      if (key) byKey.set(key, [...(byKey.get(key) ?? []), row]);
  }
  return ({ name }, found) => {
    if (found.customer) return (byKey.get(found.customer.id) ?? []).map((standing) => ({ standing, isSure: true }));
    const keys = [...found.others.map(({ id }) => id), `name ${nameKey(name)}`];
    return [...new Set(keys.flatMap((key) => byKey.get(key) ?? []))].map((standing) => ({ standing, isSure: false }));
  };
}

/** A row that replaces a standing order, and says no amount, takes the standing one. */
export function withStandingAmounts(sheets: ConvertedSheet[], replaced: Double[]): ConvertedSheet[] {
  if (replaced.length === 0) return sheets;
  const firsts = new Map(replaced.toReversed().map((double) => [double.standing, double]));
  const byLine = new Map([...firsts.values()].map(({ sheet, line, standing }) => [`${sheet}:${line}`, standing]));
  return sheets.map((converted, sheet) => ({
    ...converted,
    rows: converted.rows.map((row) => {
      const standing = byLine.get(`${sheet}:${row.line}`);
      if (!standing || !AMOUNT_FIELDS.orders.every((field) => isEmpty(row.attributes[field]))) return row;
      const amounts = AMOUNT_FIELDS.orders.map((field) => [field, standing.attributes[field] ?? null]);
      return { ...row, attributes: { ...row.attributes, ...Object.fromEntries(amounts) } };
    }),
  }));
}

/** Changes a draft: the replaced standing orders go, and the others give their names up to the sheets' rows and take their headers. */
export function makeWay(draft: Scenario, sheets: ConvertedSheet[], replaced: RowId[]): void {
  if (replaced.length > 0) removeRows(draft, 'orders', replaced);
  const incoming = sheets.flatMap(({ sheet, rows }) => (sheet.role === 'orders' ? rows : []));
  const wanted = new Set(incoming.map(({ attributes }) => nameKey(attributes.Name)));
  const taken = new Set([...wanted, ...draft.tables.orders.map(({ attributes }) => nameKey(attributes.Name))]);
  const headed = headedLike(incoming);
  for (const row of draft.tables.orders.filter(isStandingRow)) {
    row.attributes = headed(row.attributes);
    if (wanted.has(nameKey(row.attributes.Name)))
      setCell(draft, 'orders', row, 'Name', freeName(String(row.attributes.Name), taken));
  }
}

/** A sheet that replaces the day's orders does not speak for the standing ones. */
export function withStandingKept(before: Scenario, after: Scenario): Scenario {
  const ids = new Set(after.tables.orders.map(({ id }) => id));
  const lost = before.tables.orders.filter((row) => isStandingRow(row) && !ids.has(row.id));
  return lost.length === 0
    ? after
    : { ...after, tables: { ...after.tables, orders: [...after.tables.orders, ...lost] } };
}
