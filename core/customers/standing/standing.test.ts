import { describe, expect, it } from 'vitest';
import { DAY, importWith } from '../../../test/support/customers.ts';
import { emptyScenario, newRow } from '../../scenario/edit.ts';
import { dimensionsOf } from '../../scenario/loads/dimensions.ts';
import { Book } from '../book.ts';
import { newCustomer, newPlace } from '../customer.ts';
import { amountsCell, keptAmounts } from './amounts.ts';
import { newStandingOrder, nextDates } from './calendar.ts';
import { makeWay, withStandingAmounts, withStandingKept } from './doubles.ts';
import { holidaysAmong } from './holidays.ts';
import { dueOrders } from './orders.ts';

// 2026-12-21 is a Monday.
it.each([
  ['2026-12-21', { weekdays: [0, 3] }, '12-21 12-24 12-28 12-31'],
  ['2026-12-21', { everyWeeks: 2 }, '12-21 01-04 01-18 02-01'],
  ['2026-12-23', { weekdays: [0], everyWeeks: 2 }, '12-28 01-11 01-25 02-08'],
  ['2026-12-23', { weekdays: [0, 3], everyWeeks: 2 }, '12-24 01-04 01-07 01-18'],
  ['2026-12-21', { end: '2026-12-28' }, '12-21 12-28'],
  ['2026-12-21', { everyWeeks: 2, pauseStart: '2026-12-22', pauseEnd: '2027-01-04' }, '12-21 01-18 02-01 02-15'],
  ['2026-12-21', { pauseStart: '2026-12-28' }, '12-21'],
])('from %s, %j is due on %s', (start, given, dates) => {
  const next = nextDates(newStandingOrder(start, given), '2026-01-01', 4);
  expect(next.map((date) => date.slice(5)).join(' ')).toBe(dates);
});

it('keeps amounts by their loads, whatever order and unit a later day has', () => {
  const loads = (load_dimensions) => dimensionsOf({ settings: { load_dimensions } });
  const kept = keptAmounts('1,5 3', loads(['t', 'pallets']), ',');
  expect([kept, amountsCell(kept, loads(['pallets', 'kg'])), amountsCell(kept, loads(['kg']))]).toEqual([
    '1.5 t, 3 pallets',
    '3 1500',
    kept,
  ]);
  expect(['4', '-4', 'some'].map((text) => keptAmounts(text, []))).toEqual(['4', undefined, undefined]);
});

describe('on a Monday', () => {
  const MONDAY = '2026-12-21';
  const standingOrders = [newStandingOrder(MONDAY, { deliver: '4' })];
  const deli = newCustomer({
    number: '7',
    name: 'Deli',
    address: 'Colonia 1234',
    place: newPlace([-56.1, -34.9]),
    standingOrders,
  });
  const book = new Book([deli, newCustomer({ name: 'Far', place: newPlace([2, 48]), standingOrders })]);
  const day = () => {
    const scenario = emptyScenario();
    scenario.tables.orders = dueOrders(book, scenario, MONDAY, DAY).rows;
    return scenario;
  };

  it('the order comes once, and one off the map is named', () => {
    expect(day().tables.orders).toMatchObject([
      { geometry: { x: -56.1 }, attributes: { Name: 'Deli', DeliveryQuantities: '4', PlaceCheck: 'confirmed' } },
    ]);
    expect(dueOrders(book, day(), MONDAY, DAY)).toMatchObject({ rows: [], offMap: [{ name: 'Far' }] });
    expect(dueOrders(book, emptyScenario(), '2026-12-22', DAY).rows).toEqual([]);
  });

  it('a week has each order on its day, and only a row for that day doubles it', () => {
    const base = emptyScenario();
    base.tables.routes = [newRow('routes', { Name: 'Van', WorkDays: 'Mon-Fri' })];
    const twice = new Book([{ ...deli, standingOrders: [newStandingOrder(MONDAY, { weekdays: [0, 3] })] }]);
    base.tables.orders = dueOrders(twice, base, MONDAY, DAY).rows;
    expect(base.tables.orders.map(({ attributes }) => attributes.AllowedDays)).toEqual([MONDAY, '2026-12-24']);
    const { doubles } = importWith(twice, 'Name,Address,AllowedDays\nDeli,Colonia 1234,Thu', { base });
    expect(doubles.map(({ isSure }) => isSure)).toEqual([false, true]);
  });

  it('says which of them fall on a public holiday', () => {
    const rows = ['2026-12-25', MONDAY, '2027-01-06'].map((StandingOrder) => newRow('orders', { StandingOrder }));
    expect(holidaysAmong(rows, 'DE')).toEqual({ national: ['2026-12-25'], local: ['2027-01-06'] });
    expect(holidaysAmong(day().tables.orders, 'DE')).toEqual({ national: [], local: [] });
  });

  it('another order of the customer is pointed out', () => {
    const { scenario } = importWith(book, 'Name,Address\nDeli,Colonia 1234');
    expect(dueOrders(book, scenario, MONDAY, DAY).beside).toMatchObject([{ attributes: { Name: 'Deli (2)' } }]);
  });

  it('a sheet’s row takes its place and the amounts that it lacks, or goes beside it', () => {
    const [replacing, keeping] = [day(), day()];
    const { doubles, sheets } = importWith(book, 'Name,Address\nDeli,Colonia 1234', { base: replacing });
    expect(doubles).toMatchObject([{ line: 2, isSure: true }]);
    expect(withStandingAmounts(sheets, doubles)[0].rows[0].attributes.DeliveryQuantities).toBe('4');
    makeWay(replacing, sheets, [doubles[0].standing.id]);
    makeWay(keeping, sheets, []);
    expect([replacing, keeping].map(({ tables }) => tables.orders.map(({ attributes }) => attributes.Name))).toEqual([
      [],
      ['Deli (2)'],
    ]);
  });

  it('a row for a customer who has moved is pointed out, and replacing the orders keeps the standing one', () => {
    const base = day();
    const { doubles, scenario } = importWith(book, 'Name,Customer no,Address\nD.,7,Rivera 50', {
      base,
      mode: 'replace',
    });
    expect(doubles).toMatchObject([{ isSure: false }]);
    expect(withStandingKept(base, scenario).tables.orders).toHaveLength(2);
  });
});

it('a standing order takes the headers of the sheet that comes after it', () => {
  const day = emptyScenario();
  const cells = { Name: 'Deli', StandingOrder: '2026-12-21' };
  day.tables.orders.push(newRow('orders', { ...cells, 'Customer number': '7', Address: 'Rivera 5', Phone: '099' }));
  const attributes = { Name: 'Bar', 'Customer no': '8', Dirección: 'Colonia 9', Tel: '098' };
  makeWay(day, [{ sheet: { role: 'orders' }, rows: [{ attributes }] }], []);
  expect(day.tables.orders[0].attributes).toEqual({ ...cells, 'Customer no': '7', Dirección: 'Rivera 5', Tel: '099' });
});
