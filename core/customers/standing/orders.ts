// Standing orders as orders of a day.
import { boundsContain } from '../../geo/bounds.ts';
import { newRow } from '../../scenario/edit.ts';
import { dimensionsOf } from '../../scenario/loads/dimensions.ts';
import { nameKey } from '../../scenario/names.ts';
import type { Row, Scenario } from '../../scenario/types.ts';
import type { Book } from '../book.ts';
import { COLUMN_LABELS } from '../columns.ts';
import { type Day, placeCells } from '../complete.ts';
import { type Customer, customerTitle, type StandingOrder } from '../customer.ts';
import { lackedDetails } from '../details.ts';
import { identityOf } from '../match/identity.ts';
import { amountsCell } from './amounts.ts';
import { isDue } from './calendar.ts';

export interface DueOrders {
  rows: Row[];
  /** Those of `rows` whose customer has another order in the day. */
  beside: Row[];
  /** Due, but on another map. */
  offMap: Customer[];
}

function orderRow(
  customer: Customer,
  order: StandingOrder,
  Name: string,
  date: string,
  scenario: Scenario,
  day: Day,
): Row {
  const [{ place }, dimensions] = [customer, dimensionsOf(scenario)];
  const cells: Row['attributes'] = {
    Name,
    [COLUMN_LABELS.number[day.language]]: customer.number,
    [COLUMN_LABELS.name[day.language]]: customer.name,
    [COLUMN_LABELS.address[day.language]]: customer.address,
    DeliveryQuantities: order.deliver && amountsCell(order.deliver, dimensions),
    PickupQuantities: order.collect && amountsCell(order.collect, dimensions),
    StandingOrder: date,
    ...(place && placeCells(place)),
    ...lackedDetails({}, customer, day).cells,
  };
  const filled = Object.entries(cells).filter(([, cell]) => cell !== null && cell !== '');
  return newRow('orders', Object.fromEntries(filled), place && { x: place.point[0], y: place.point[1] });
}

/** Those that are due on `date` and that the day does not hold yet. */
export function dueOrders(book: Book, scenario: Scenario, date: string, day: Day): DueOrders {
  const result: DueOrders = { rows: [], beside: [], offMap: [] };
  const due = book.all().filter(({ standingOrders }) => standingOrders.some((order) => isDue(order, date)));
  if (due.length === 0) return result;
  const { orders } = scenario.tables;
  const present = new Map<Customer, Row[]>();
  for (const row of orders) {
    const found = book.find(identityOf(row), day.bounds);
    for (const customer of found.customer ? [found.customer] : found.others)
      present.set(customer, [...(present.get(customer) ?? []), row]);
  }
  const names = new Set(orders.map(({ attributes }) => nameKey(attributes.Name)));
  for (const customer of due) {
    if (customer.place && day.bounds && !boundsContain(day.bounds, customer.place.point)) {
      result.offMap.push(customer);
      continue;
    }
    const own = present.get(customer) ?? [];
    const made = own.filter(({ attributes }) => attributes.StandingOrder === date).length;
    for (const order of customer.standingOrders.filter((each) => isDue(each, date)).slice(made)) {
      const name = freeName(customerTitle(customer), names);
      const row = orderRow(customer, order, name, date, scenario, day);
      result.rows.push(row);
      if (own.length > made) result.beside.push(row);
    }
  }
  return result;
}

/** Numbered as the import numbers a repeated name. It is added to those that are `taken`. */
export function freeName(name: string, taken: Set<string>): string {
  let free = name;
  for (let copy = 2; taken.has(nameKey(free)); copy++) free = `${name} (${copy})`;
  taken.add(nameKey(free));
  return free;
}
