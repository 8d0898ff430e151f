import { expect, it } from 'vitest';
import { compileScenario } from '../../../scenario/compile.ts';
import { readInputFiles } from '../index.ts';

const file = (name, text) => ({ name, bytes: Buffer.from(text) });

async function read(header, cells, routes = 'Name;Depot\nVan;Yard', options = {}) {
  const orders = [`Lon;Lat;${header}`, ...cells.map((cell) => `2;48;"${cell}"`)].join('\n');
  const files = [file('orders.csv', orders), file('depots.csv', 'Name,Lon,Lat\nYard,2,48'), file('routes.csv', routes)];
  const { scenario, faults } = await readInputFiles(files, options);
  const column = (field, table = 'orders') => scenario.tables[table].map(({ attributes }) => attributes[field] ?? null);
  const errors = [...faults, ...compileScenario(scenario).faults].filter(({ severity }) => severity === 'error');
  return { column, errors: errors.map(({ code }) => code) };
}

it.each(['Time window', 'Opening hours', 'Horaires'])(
  'keeps what two windows cannot hold, under %s',
  async (header) => {
    const cells = ['8-10, 11-12, 14-16', 'Mo-Fr 08:00-12:00; Sa off', '8h-9h et 10h-11h et 15h-16h', '09:00-10:00'];
    const { column, errors } = await read(header, cells);
    expect(column('TimeWindows')).toEqual([cells[0], cells[1], '08:00-09:00, 10:00-11:00, 15:00-16:00', null]);
    expect([column('TimeWindowEnd1'), errors]).toEqual([[null, null, null, '10:00'], []]);
  },
);

it('reads words and a 12-hour clock under the heading of the list, and refuses the rest', async () => {
  const { column, errors } = await read('TimeWindows', ['08:00-09:00', 'before 11', '9-5', '8-10, 11-12, 2-4']);
  expect(column('TimeWindowEnd1')).toEqual([null, '11:00', '17:00', null]);
  expect([column('TimeWindows')[0], new Set(errors)]).toEqual(['08:00-09:00', new Set(['not-windows'])]);
});

it.each([
  ['Days', ['Mon, Thu', 'Tue']],
  ['Delivery day', ['Mon', 'Tue', 'Wed/Fri']],
  ['Jours de livraison', ['lun-ven', 'mar']],
  ['Liefertage', ['Di', 'Mo, Mi']],
])('takes %s for the allowed days', async (header, cells) => {
  const { column, errors } = await read(header, cells, 'Name;Depot;Days\nVan;Yard;Mon-Fri');
  expect([column('AllowedDays'), column('WorkDays', 'routes'), errors]).toEqual([cells, ['Mon-Fri'], []]);
});

it('reads a sheet’s own ways with dates among the days', async () => {
  const { column, errors } = await read('Days', ['Mon', '46087', '04/03/2026, Fri'], undefined, {
    dateOrder: 'day-first',
  });
  expect([column('AllowedDays'), errors]).toEqual([['Mon', '2026-03-06', 'Fr, 2026-03-04'], []]);
});

it('leaves a count of days as the user’s own column', async () => {
  expect((await read('Days', ['3', '12'])).column('Days')).toEqual(['3', '12']);
});

it('plans a column of single days as a week, when asked to or when the vehicles are repeated', async () => {
  const asked = await read('Day', ['Mon', 'Wed'], undefined, { day: 'week' });
  expect([asked.column('AllowedDays'), asked.column('WorkDays', 'routes')]).toEqual([['Mo', 'We'], ['Mo, We']]);
  const unasked = await read('Day', ['Mon', 'Wed'], 'Name;Depot;Work days\nVan;Yard;Mon-Fri');
  expect([unasked.column('AllowedDays'), [...asked.errors, ...unasked.errors]]).toEqual([['Mo', 'We'], []]);
});
