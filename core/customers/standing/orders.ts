// Standing orders as orders of a day.
import { addDays, daysBetween } from '../../days/dates.ts';
import { lastDateOf } from '../../days/day-date.ts';
import { boundsContain } from '../../geo/bounds.ts';
import { newRow } from '../../scenario/edit.ts';
import { dimensionsOf } from '../../scenario/loads/dimensions.ts';
import { nameKey } from '../../scenario/names.ts';
import type { Row, Scenario } from '../../scenario/types.ts';
import { isWeek } from '../../scenario/week.ts';
import type { Book } from '../book.ts';
import { COLUMN_LABELS } from '../columns.ts';
import { type Day, placeCells } from '../complete.ts';
import { type Customer, customerTitle, type StandingOrder } from '../customer.ts';
import { lackedDetails } from '../details.ts';
import { identityOf } from '../match/identity.ts';
import { amountsCell } from './amounts.ts';
import { isDue } from './calendar.ts';
import { headedLike } from './headers.ts';
import { freeName, isStandingRow } from './rows.ts';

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
    AllowedDays: isWeek(scenario) ? date : null,
    ...(place && placeCells(place)),
    ...lackedDetails({}, customer, day).cells,
  };
  const filled = Object.entries(cells).filter(([, cell]) => cell !== null && cell !== '');
  return newRow('orders', Object.fromEntries(filled), place && { x: place.point[0], y: place.point[1] });
}

/** A plan for a week has the dates on which some vehicle may work. */
function datesOf(scenario: Scenario, first: string): string[] {
  const count = isWeek(scenario) ? daysBetween(first, lastDateOf(scenario, first)) + 1 : 1;
  return Array.from({ length: count }, (_, step) => addDays(first, step));
}

/** Those that are due in the plan that begins on `first`, and that it does not hold yet. */
export function dueOrders(book: Book, scenario: Scenario, first: string, day: Day): DueOrders {
  const dates = datesOf(scenario, first);
  const dueOn = ({ standingOrders }: Customer, date: string): StandingOrder[] =>
    standingOrders.filter((order) => isDue(order, date));
  const result: DueOrders = { rows: [], beside: [], offMap: [] };
  const due = book.all().filter((customer) => dates.some((date) => dueOn(customer, date).length > 0));
  if (due.length === 0) return result;
  const { orders } = scenario.tables;
  const present = new Map<Customer, Row[]>();
  for (const row of orders) {
    const found = book.find(identityOf(row), day.bounds);
    for (const customer of found.customer ? [found.customer] : found.others)
      present.set(customer, [...(present.get(customer) ?? []), row]);
  }
  const names = new Set(orders.map(({ attributes }) => nameKey(attributes.Name)));
  const headed = headedLike(orders);
  for (const customer of due) {
    if (customer.place && day.bounds && !boundsContain(day.bounds, customer.place.point)) {
      result.offMap.push(customer);
      continue;
    }
    const own = present.get(customer) ?? [];
    const made = own.filter(isStandingRow).map(({ attributes }) => attributes.StandingOrder);
    for (const date of dates) {
      for (const order of dueOn(customer, date).slice(made.filter((each) => each === date).length)) {
        const row = orderRow(customer, order, freeName(customerTitle(customer), names), date, scenario, day);
        row.attributes = headed(row.attributes);
        result.rows.push(row);
        if (own.length > made.length) result.beside.push(row);
      }
    }
  }
  return result;
}
