// The book as a table that `readCustomerSheet` reads back. A customer has a row for each of its standing orders.
import type { Language } from '../../i18n/index.ts';
import type { Cell } from '../../scenario/types.ts';
import { formatDayList } from '../../scenario/values/day-list.ts';
import { COLUMN_LABELS, COLUMNS, type Column } from '../columns.ts';
import type { Customer } from '../customer.ts';
import { writeLearned } from './learned.ts';

function rowsOf(customer: Customer): Cell[][] {
  const { place, standingOrders } = customer;
  const own = {
    ...customer,
    latitude: place?.point[1],
    longitude: place?.point[0],
    isConfirmed: place && Number(place.isConfirmed),
    learned: writeLearned(customer),
  };
  const orders = standingOrders.map((order) => ({
    ...order,
    weekdays: formatDayList({ weekdays: order.weekdays, dates: [] }),
  }));
  return (orders.length > 0 ? orders : [{}]).map((order) => {
    const cells: Partial<Record<Column, Cell>> = { ...own, ...order };
    return COLUMNS.map((column) => (cells[column] === '' ? null : (cells[column] ?? null)));
  });
}

export function customerTable(
  customers: Customer[],
  title: string,
  language: Language,
): { title: string; header: string[]; rows: Cell[][] } {
  return { title, header: COLUMNS.map((column) => COLUMN_LABELS[column][language]), rows: customers.flatMap(rowsOf) };
}
