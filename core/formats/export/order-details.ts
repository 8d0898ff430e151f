// The user's own columns, as they go along with an order in files and on paper.
import type { Language } from '../../i18n/index.ts';
import { doubtText } from '../../scenario/doubt-text.ts';
import { ownColumns } from '../../scenario/edit.ts';
import { fieldOf } from '../../scenario/fields/index.ts';
import { doubtOf } from '../../scenario/place-check.ts';
import type { Stop } from '../../scenario/plan.ts';
import type { Cell, RowId, Scenario } from '../../scenario/types.ts';
import { ByRowId } from '../../scenario/visit-id.ts';
import { OWN_MARK } from '../plan-headers.ts';

/**
 * One of the user's columns that has the name of one before it is marked, so that neither hides the other. Where one of
 * ours that comes `later` has such a name, ours is marked: the user's programs know theirs by it.
 */
export function withOwn(header: string[], own: string[], language: Language, later: string[] = []): string[] {
  return [
    ...header,
    ...own.map((column) => (header.includes(column) ? `${column} (${OWN_MARK[language]})` : column)),
    ...later.map((column) => (own.includes(column) ? `${column} (Tournee)` : column)),
  ];
}

/** An order's Description and the user's own columns, and last any doubt about its position. */
export interface OrderDetails {
  columns: string[];
  of(orderId: RowId | null): Cell[];
  /** "Phone: 099 000" for each that a stop's order has filled in, but for the columns `without`. */
  notesOf(stop: Stop, without?: string[]): string[];
}

export function orderDetails({ tables }: Scenario, language: Language): OrderDetails {
  const described = tables.orders.some(({ attributes }) => attributes.Description);
  const description = described ? fieldOf('orders', 'Description') : undefined;
  const own = ownColumns('orders', tables.orders);
  const keys = description ? [description.name, ...own] : own;
  const columns = description ? withOwn([description.label[language]], own, language) : own;
  const rows = new ByRowId(tables.orders.map(({ id, attributes }) => [id, attributes]));
  const of = (orderId: RowId | null): Cell[] => {
    const attributes = (orderId !== null && rows.get(orderId)) || {};
    return keys.map((key) => (Object.hasOwn(attributes, key) ? attributes[key] : null));
  };
  const notesOf = ({ kind, id }: Stop, without: string[] = []): string[] =>
    of(kind === 'order' ? id : null).flatMap((cell, at) =>
      (cell ?? '') === '' || without.includes(keys[at]) ? [] : `${columns[at]}: ${cell}`,
    );
  const check = tables.orders.some(({ attributes }) => doubtOf(attributes)) && fieldOf('orders', 'PlaceCheck');
  if (!check) return { columns, of, notesOf };
  const withDoubt = (orderId: RowId | null): Cell[] => {
    const doubt = doubtOf((orderId !== null && rows.get(orderId)) || {});
    return [...of(orderId), doubt && doubtText(doubt, language)];
  };
  return { columns: [...columns, check.label[language]], of: withDoubt, notesOf };
}
