import { describe, expect, it } from 'vitest';
import { coreMessages, LANGUAGES } from '../../i18n/index.ts';
import { createPlanner } from '../../pipeline/planner.ts';
import { describeWindows } from '../../plan/solution/describe.ts';
import { compileScenario } from '../../scenario/compile.ts';
import { showTime } from '../../scenario/values/times.ts';
import { readInputFiles } from '../import/index.ts';
import { readScenario } from '../service/read.ts';
import { EXPORTS } from './index.ts';

const FIELDS = ['TimeWindowStart1', 'TimeWindowEnd1', 'TimeWindowStart2', 'TimeWindowEnd2'];
const file = (name, content) => ({ name, bytes: Buffer.from(content) });
const table = (rows) => ({
  features: rows.map((attributes, at) => ({ attributes, geometry: { x: 2 + at / 100, y: 48 } })),
});

/** One van visits the orders in turn, 10 minutes apart. An order is its numbered windows' ends, or its list. */
async function planOf(start, windows, more = {}) {
  const orders = windows.map((given, at) => ({
    Name: `Shop ${'ABCDEFGHIJKL'[at]}`,
    ...(Array.isArray(given) ? Object.fromEntries(given.map((end, n) => [FIELDS[n], end])) : { TimeWindows: given }),
  }));
  const legs = [null, ...orders].map((_, from, all) => all.map((__, to) => (from === to ? 0 : 10)));
  const van = { Name: 'Van', StartDepotName: 'Yard', EarliestStartTime: start, LatestStartTime: start, ...more };
  const { scenario } = readScenario({
    depots: table([{ Name: 'Yard' }]),
    orders: table(orders),
    routes: table([van]),
    travel_matrix: { times: legs, distances: legs },
    default_date: '2026-03-02',
  });
  const visits = scenario.tables.orders.map(({ id }) => ({ kind: 'order', id }));
  scenario.plan = { routes: [{ routeId: scenario.tables.routes[0].id, visits }] };
  const { solution } = await createPlanner().evaluate(scenario);
  const fleet = [
    file('depots.csv', 'Name,Lon,Lat\nYard,2,48'),
    file('routes.csv', `${Object.keys(van)}\n${Object.values(van)}`),
    file('settings.csv', 'default_date,2026-03-02'),
  ];
  return { scenario, solution, fleet };
}

function instantsOf(scenario) {
  const { problem } = compileScenario(scenario);
  return problem.orders.map(({ windows }) => describeWindows(problem, windows));
}

const shownOf = ({ tables }) =>
  tables.orders.map(
    ({ attributes }) => attributes.TimeWindows ?? FIELDS.map((name) => showTime(attributes[name] ?? '')).join('|'),
  );

const PLANS = {
  'a night': await planOf('21:00', [
    ['20:00', '24:00'],
    [null, '24:00'],
    [null, '02:00 (+1)'],
    ['05:00'],
    ['22:00', '02:00 (+1)'],
    ['22:00', '23:00', '01:00 (+1)', '02:00 (+1)'],
    '22:00-02:00',
    ['01:00 (+1)', '03:00 (+1)'],
    ['08:00', '22:00 (+1)'],
    [null, '23:00', '01:00 (+1)'],
    '01:00-02:00, 03:00-04:00, 21:00-21:30, 22:00-22:30, 23:00-23:30',
    ['10:00 (+1)', '11:00 (+1)'],
  ]),
  'an afternoon': await planOf('13:00', [['10:00', '11:00'], [null, '11:00'], ['10:00', '02:00 (+1)'], []]),
  'an early start': await planOf('05:00', [['22:00', '10:00 (+1)']]),
  'a deadline after midnight': await planOf('21:00', [[null, '02:00 (+1)']]),
  'a window after midnight': await planOf('21:00', [['01:00 (+1)', '03:00 (+1)']]),
  'a window from the day before': await planOf('2026-03-02T08:00', [['2026-03-01T08:00', '2026-03-02T17:00']]),
  'several days': await planOf('2026-03-02T08:00', [
    ['2026-02-27T10:00'],
    [null, '2026-03-05T00:00'],
    ['2026-03-02T09:00', '2026-03-02T10:00'],
    ['2026-03-03T09:00', '2026-03-03T10:00', '2026-03-04T09:00', '2026-03-04T10:00'],
    '2026-03-02 08:00-09:00, 2026-03-03 11:00-12:00, 22:00-24:00, 2026-03-04 08:00-09:00, 2026-03-05 22:00-02:00',
  ]),
};

async function importOf({ fleet, ...plan }, format, language = 'en', edit = (written) => written, options = {}) {
  await coreMessages.load(language);
  const written = edit(await EXPORTS[format].write({ ...plan, language }));
  // A workbook has the routes too.
  const others = fleet.filter(({ name }) => format !== 'xlsx' || name !== 'routes.csv');
  return readInputFiles([file(`plan.${format}`, written), ...others], options);
}

function stopsOnly(text) {
  const { type, features } = JSON.parse(text);
  return JSON.stringify({ type, features: features.filter(({ geometry }) => geometry?.type === 'Point') });
}

describe.each(Object.entries(PLANS))('the windows of %s', (_, plan) => {
  it.each([...LANGUAGES.map((language) => ['csv', language]), ['xlsx', 'fr'], ['geojson', 'de']])(
    'are the same after a %s export in %s',
    async (format, language) => {
      const edit = format === 'geojson' ? stopsOnly : undefined;
      const { scenario, faults } = await importOf(plan, format, language, edit);
      expect(faults.filter(({ severity, code }) => severity === 'error' || /^guess-(?!depot|base)/.test(code))).toEqual(
        [],
      );
      expect(instantsOf(scenario)).toEqual(instantsOf(plan.scenario));
    },
  );
});

it('brings one shift back in clock times, and a longer plan with dates', async () => {
  expect(shownOf((await importOf(PLANS['a night'], 'csv')).scenario).slice(4, 8)).toEqual([
    '22:00|02:00 (+1)||',
    '22:00|23:00|01:00 (+1)|02:00 (+1)',
    '22:00-02:00 (+1)',
    '01:00 (+1)|03:00 (+1)||',
  ]);
  expect(shownOf((await importOf(PLANS['several days'], 'csv')).scenario)[2]).toBe(
    '2026-03-02 09:00|2026-03-02 10:00||',
  );
});

it('reads a cell that was changed by hand like any other', async () => {
  const edit = (text) => text.replace('10:00–11:00', '2-4 pm').replace('until 11:00', '22:00–02:00');
  const { scenario } = await importOf(PLANS['an afternoon'], 'csv', 'en', edit);
  expect(shownOf(scenario).slice(0, 2)).toEqual(['14:00|16:00||', '22:00|02:00 (+1)||']);
});

it('knows an export whose headers were changed', async () => {
  const edit = (text) => text.replace(/^.*/, (header) => header.toUpperCase().replace('NOTE', 'Remark'));
  const { scenario } = await importOf(PLANS['a night'], 'csv', 'en', edit);
  expect(instantsOf(scenario)).toEqual(instantsOf(PLANS['a night'].scenario));
});

it('asks about departures that a spreadsheet has saved as 02/03/2026', async () => {
  const plan = PLANS['several days'];
  const edit = (text) => text.replace(/(\d{4})-(\d\d)-(\d\d)(?= \d\d:\d\d:)/g, '$3/$2/$1');
  expect((await importOf(plan, 'csv', 'en', edit)).faults).toMatchObject([{ code: 'ask-dateOrder' }]);
  const { scenario } = await importOf(plan, 'csv', 'en', edit, { dateOrder: 'day-first' });
  expect(instantsOf(scenario)).toEqual(instantsOf(plan.scenario));
});

it.each([
  ['Time window', '22:00–2026-03-03 02:00', '2026-03-03T01:00'],
  ['Time window', '2026-03-02 22:00–02:00', '2026-03-03T01:00'],
  ['Time window', '22:00–2026-03-03 00:00', '2026-03-02T23:00'],
  ['TimeWindows', '22:00–2026-03-03 02:00', '2026-03-03T01:00'],
])('reads %s %s when it is copied into another sheet', async (header, cell, endInUtc) => {
  const orders = file('orders.csv', `Name,Lon,Lat,${header}\nBar,2,48,${cell}`);
  const { scenario, faults } = await readInputFiles([orders, ...PLANS['a night'].fleet]);
  expect(faults.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(instantsOf(scenario)).toEqual([[[Date.parse('2026-03-02T21:00Z'), Date.parse(`${endInUtc}Z`)]]]);
});
