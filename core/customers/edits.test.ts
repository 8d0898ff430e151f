import { expect, it } from 'vitest';
import { importWith, TOWN } from '../../test/support/customers.ts';
import { demoOrderId } from '../demo/orders.ts';
import { emptyScenario, newRow } from '../scenario/edit.ts';
import { movedByHand } from '../scenario/place-check.ts';
import { Book } from './book.ts';
import { learnFromChange, unlearn } from './edits.ts';
import { fixesOfDays } from './fixes.ts';
import { mergeByHand } from './merge.ts';
import { learnedRoute } from './usual-route.ts';

const [GUESS, DOOR] = [
  { x: -56.2, y: -34.8 },
  { x: -56.18, y: -34.9 },
];

/** A day of one order, with a book that follows its edits. */
function desk(attributes, settings = {}, book = new Book()) {
  const empty = emptyScenario();
  let scenario = { ...empty, settings, tables: { ...empty.tables, orders: [newRow('orders', attributes, GUESS)] } };
  const edit = (cells, geometry) => {
    const [before, [row]] = [scenario, scenario.tables.orders];
    const orders = [{ ...row, geometry: geometry ?? row.geometry, attributes: { ...row.attributes, ...cells } }];
    scenario = { ...scenario, tables: { ...scenario.tables, orders } };
    return learnFromChange(book, before, scenario, TOWN);
  };
  const drag = (point) => edit(movedByHand(scenario.tables.orders[0]), point);
  /** The three changes that the app makes of it. */
  const retype = (Address, point, PlaceCheck = null) => {
    const CorrectedFrom = scenario.tables.orders[0].attributes.Address;
    return [
      edit({ Address }),
      edit({ PlaceCheck: 'address-changed', CorrectedFrom }),
      edit({ PlaceCheck }, point),
    ].flat();
  };
  return { book, edit, drag, retype, scenario: () => scenario };
}

it.each([
  [{ Name: 'Deli', Address: 'Colonia 1234' }, 'Name,Address\nDeli,Colonia 1234'],
  [{ Name: 'SO-1', Address: 'Mill Farm' }, 'Order no,Address\nSO-2,Mill Farm'],
  [{ Name: 'Deli' }, 'Name,Lat,Lon\nDeli,-34.8,-56.2'],
  [{ Name: 'SO-1' }, 'Order no,Lat,Lon\nSO-2,-34.8,-56.2'],
])('a stop %j that was dragged, twice, is there the next day', (attributes, text) => {
  const { book, drag } = desk(attributes);
  drag({ x: -56.15, y: -34.85 });
  drag(DOOR);
  const { orders, asked } = importWith(book, text);
  expect([book.size, orders[0].geometry, orders[0].attributes.PlaceCheck, asked]).toEqual([1, DOOR, 'confirmed', []]);
});

it('corrects an address again that was typed over, for that customer alone', () => {
  const { book, retype } = desk({ Name: 'Deli', Address: 'Colonia 12', PlaceCheck: 'number-missing' });
  retype('Colonia 1234', DOOR);
  const { orders, remarks, asked } = importWith(book, 'Name,Address\nDeli,Colonia 12\nKiosk,Colonia 12');
  expect(orders[0]).toMatchObject({
    geometry: DOOR,
    attributes: { Address: 'Colonia 1234', CorrectedFrom: 'Colonia 12' },
  });
  expect([orders[0].attributes.PlaceCheck, remarks[0].kind, asked]).toEqual([undefined, 'corrected', ['Colonia 12']]);
});

it('does not move a confirmed customer with an order that is sent elsewhere, until it is told to', () => {
  const { book, drag, retype } = desk({ Name: 'Deli', Address: 'Colonia 1234' });
  drag(DOOR);
  const [{ after, left }] = retype('Rivera 50', GUESS);
  const tomorrow = () => importWith(book, 'Name,Address\nDeli,Colonia 1234').orders[0].geometry;
  expect(tomorrow()).toEqual(DOOR);
  book.remove(left.id);
  book.put(mergeByHand(after, left));
  expect(tomorrow()).toEqual(GUESS);
});

it('remembers no doubtful place', () => {
  const { book, edit, retype } = desk({ Name: 'Deli', Address: 'Colonia 12', PlaceCheck: 'street-only' });
  edit({ ServiceTime: 9 });
  retype('Colonia 13', DOOR, 'street-spelling');
  expect(book.all().map(({ place }) => place)).toEqual([null]);
});

it('forgets a confirmation that is taken back, and a drag that is undone', () => {
  const { book, edit, drag } = desk({ Name: 'Deli', Address: 'Colonia 12', PlaceCheck: 'street-only' });
  const [first] = drag(DOOR);
  expect(unlearn(first.after, first)).toBeNull();
  const [second] = drag(GUESS);
  expect(unlearn({ ...second.after, phone: '1' }, second)).toEqual({ ...first.after, phone: '1' });
  edit({ PlaceCheck: 'street-only' });
  expect(book.all()[0].place).toBeNull();
});

it('learns an order’s lasting details in minutes, and neither its window nor its note', () => {
  const { book, edit } = desk({ Name: 'Deli', Address: 'Colonia 1234' }, { time_units: 'Seconds' });
  edit({ TimeWindowStart1: '14:00', Notes: 'Urgent', Description: 'Cake', TimeWindows: '2026-03-02 08:00-09:00' });
  edit({ ServiceTime: 'soon' });
  expect(book.size).toBe(0);
  edit({ ServiceTime: 600, Tel: '099 1', SpecialtyNames: 'cold', TimeWindows: 'Mo-Fr 08:00-12:00' });
  expect(book.all()).toMatchObject([
    {
      serviceMinutes: 10,
      phone: '099 1',
      needs: 'cold',
      hours: 'Mo-Fr 08:00-12:00',
      notes: '',
      place: { isConfirmed: false },
    },
  ]);
});

it('takes the latest fix from the days of the library, and nothing else', async () => {
  const days = [GUESS, DOOR, null].map((point, at) => {
    const { drag, scenario } = desk({ Name: at < 2 ? 'Deli' : 'Kiosk', Address: 'Colonia 1234' });
    if (point) drag(point);
    return scenario();
  });
  expect(await fixesOfDays(days)).toMatchObject([{ name: 'Deli', place: { point: [DOOR.x, DOOR.y] } }]);
});

it.each([
  ['', ''],
  ['AAB', 'A'],
  ['AABB', 'B'],
])('after %j the usual route is %j', (routes, usual) => {
  expect(learnedRoute({ handouts: [...routes].map((route) => ({ route })) })).toBe(usual);
});

it('learns nothing from the demo’s made-up orders', async () => {
  const dayWith = (id, cells) => {
    const day = emptyScenario();
    day.tables.orders = [{ id, geometry: DOOR, attributes: { Name: 'Deli', Address: 'Colonia 1234', ...cells } }];
    return day;
  };
  const learned = async (id) => {
    const edited = dayWith(id, { ServiceTime: 9, PlaceCheck: 'confirmed' });
    const book = new Book();
    learnFromChange(book, dayWith(id), edited, TOWN);
    return [book.size, (await fixesOfDays([edited])).length];
  };
  expect([await learned(demoOrderId(7)), await learned('orders-7')]).toEqual([
    [0, 0],
    [1, 1],
  ]);
});
