import { expect, it } from 'vitest';
import { importWith } from '../../test/support/customers.ts';
import { emptyScenario } from '../scenario/edit.ts';
import { Book } from './book.ts';
import { newCustomer, newPlace } from './customer.ts';

const DOOR = { x: -56.18, y: -34.9 };
const deli = (more = {}) =>
  newCustomer({
    ...{
      number: '0042',
      name: 'Deli',
      address: 'Colonia 1234',
      place: newPlace([DOOR.x, DOOR.y], { street: 'Colonia' }),
    },
    ...{
      serviceMinutes: 12,
      hours: 'Mo-Fr 08:00-12:00',
      needs: 'cold',
      phone: '099 1',
      notes: 'Back door',
      route: 'Van 2',
    },
    ...more,
  });
const kinds = ({ remarks }) => remarks.map(({ kind }) => kind);

it.each([
  'Name,Address\nDELI,colonia 1234',
  'Order no,Customer,Address\nSO-1,Deli,Colonia 1234',
  'Customer no,Qty\n42,3',
  'Name,Customer no,Address\nDeli Express,42,Colonia 1234',
])('gives all that it lacks to %j', (text) => {
  const { orders, taken, asked, known } = importWith(new Book([deli()]), text);
  expect(orders[0]).toMatchObject({
    geometry: DOOR,
    attributes: {
      ...{ PlaceCheck: 'confirmed', AccessStreet: 'Colonia', ServiceTime: 12, TimeWindows: 'Mo-Fr 08:00-12:00' },
      ...{ SpecialtyNames: 'cold', Phone: '099 1', 'Customer note': 'Back door', UsualRoute: 'Van 2' },
      Address: expect.stringMatching(/colonia 1234/i),
    },
  });
  expect([known, asked, taken]).toEqual([
    1,
    [],
    { place: 1, service: 1, hours: 1, needs: 1, phone: 1, notes: 1, route: 1 },
  ]);
});

it('leaves a row what it has, and puts the standing note beside its own', () => {
  const text =
    'Name,Address,Lat,Lon,Service,From,To,Tel,Notes\nDeli,Colonia 1234,-34.91,-56.18,0,14:00,15:00,099 2,Urgent';
  const result = importWith(new Book([deli()]), text);
  const [{ geometry, attributes }] = result.orders;
  expect([geometry.y, attributes.TimeWindows, attributes.Phone, kinds(result)]).toEqual([
    -34.91,
    undefined,
    undefined,
    ['other-point'],
  ]);
  expect(attributes).toMatchObject({ ServiceTime: 0, Tel: '099 2', Notes: 'Urgent', 'Customer note': 'Back door' });
});

it.each([
  ['Mo-Fr 08:00-12:00,14:00-18:00', { TimeWindows: '2026-03-02 08:00-12:00, 2026-03-02 14:00-18:00' }],
  ['08:00-12:00', { TimeWindows: '2026-03-02 08:00-12:00' }],
  ['Tu-Fr 08:00-12:00', { TimeWindows: 'Tu-Fr 08:00-12:00', AllowedDays: '2026-03-02' }],
  ['Mo 08:00-12:00; PH off', { TimeWindows: 'Mo 08:00-12:00; PH off', AllowedDays: '2026-03-02' }],
])('a row that has only a date takes the hours %s on it', (hours, cells) => {
  const text = 'Name,Address,Delivery date\nDeli,Colonia 1234,2026-03-02';
  const { TimeWindows, AllowedDays, TimeWindowStart1 } = importWith(new Book([deli({ hours })]), text).orders[0]
    .attributes;
  expect({ TimeWindows, AllowedDays, TimeWindowStart1 }).toEqual(cells);
});

it('gives the time at stop in the day’s units', () => {
  const base = { ...emptyScenario(), settings: { time_units: 'Hours' } };
  expect(
    importWith(new Book([deli()]), 'Name,Address\nDeli,Colonia 1234', { base }).orders[0].attributes.ServiceTime,
  ).toBe(0.2);
});

const annex = deli({ address: 'Rivera 50', place: newPlace([-56.1, -34.8]) });

it.each([
  ['an order number', [deli()], 'Order no,Address\n42,Rivera 50', []],
  ['a customer who has moved', [deli()], 'Name,Customer no,Address\nDeli,42,Rivera 50', ['other-address']],
  ['a namesake', [deli()], 'Name,Address\nDeli,Rivera 50', []],
  ['a number with two addresses', [deli(), annex], 'Customer no,Qty\n42,1', ['several']],
  ['a name with two addresses', [deli(), annex], 'Name,Qty\nDeli,1', ['several']],
  ['a number of another list', [deli()], 'Name,Customer no\nFlorist,42', ['other-name']],
  ['another region', [deli({ place: newPlace([2, 48]) })], 'Name,Address\nDeli,Colonia 1234', ['off-map']],
])('takes nothing for %s', (_, customers, text, remarks) => {
  const result = importWith(new Book(customers), text);
  expect([result.taken, result.orders[0].geometry, kinds(result)]).toEqual([{}, null, remarks]);
});

it('finds each of a customer’s two addresses', () => {
  const { orders } = importWith(
    new Book([deli(), annex]),
    'Name,Customer no,Address\nDeli,42,Rivera 50\nDeli,42,Colonia 1234',
  );
  expect(orders.map(({ geometry }) => geometry.x)).toEqual([-56.1, DOOR.x]);
});

it('gives a neighbour in the house the place alone, unless the house has several', () => {
  const text = 'Name,Address\nFlorist,Colonia 1234';
  expect(importWith(new Book([deli()]), text).taken).toEqual({ place: 1 });
  const gate = deli({ number: '', name: 'Kiosk', place: newPlace([-56.17, -34.9]) });
  expect(importWith(new Book([deli(), gate]), text).taken).toEqual({});
});

it('says where it went by a respelling or a name alone', () => {
  expect(kinds(importWith(new Book([deli()]), 'Name,Address\nDeli,Colonnia 1234\nDeli,'))).toEqual([
    'respelling',
    'name-alone',
  ]);
});

it('keeps what an updated order has been given during the day', () => {
  const book = new Book([deli()]);
  const base = importWith(book, 'Name,Address,Service\nDeli,Colonia 1234,3').scenario;
  const { orders, taken } = importWith(book, 'Name,Qty\nDeli,5', { base, mode: 'update' });
  expect([orders.length, orders[0].geometry, taken]).toEqual([1, DOOR, {}]);
  expect(orders[0].attributes).toMatchObject({ ServiceTime: 3, PlaceCheck: 'confirmed' });
});
