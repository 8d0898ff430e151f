import { describe, expect, it } from 'vitest';
import { coreMessages, LANGUAGES } from '../i18n/index.ts';
import { createPlanner } from '../pipeline/planner.ts';
import { SETTINGS } from '../scenario/fields/index.ts';
import { EXPORTS } from './export/index.ts';
import { matchColumns } from './import/match.ts';
import { openFile, openText } from './import/open.ts';
import { guessRole } from './import/roles.ts';
import { settingsOfSheets } from './import/side-tables.ts';
import { PLAN_SHEETS } from './plan-headers.ts';
import { readScenario } from './service/read.ts';

const table = (...rows) => ({
  features: rows.map(({ x, ...attributes }) => ({ attributes, geometry: x && { x, y: 48 } })),
});

async function handoutIn(language) {
  await coreMessages.load(language);
  const legs = [0, 10, 20].map((from) => [0, 10, 20].map((to) => Math.abs(from - to)));
  const { scenario } = readScenario({
    depots: table({ Name: 'Yard', x: 2 }),
    orders: table(
      { Name: 'Bakery', x: 2.1, PickupQuantities: 2, Description: 'Back door', Phone: '01' },
      { Name: 'Piano', x: 2.2, DeliveryQuantities: 9 },
    ),
    routes: table({ Name: 'Van', StartDepotName: 'Yard', EndDepotName: 'Yard', Capacities: 5 }),
    travel_matrix: { times: legs, distances: legs },
  });
  const { solution } = await createPlanner().solve(scenario, { iterations: 20 });
  return { scenario, solution, language };
}

/** Each sheet's table, and what its columns are taken for beside the user's own. */
async function readBack(format, language) {
  const written = await EXPORTS[format].write(await handoutIn(language));
  const bytes = typeof written === 'string' ? new TextEncoder().encode(written) : written;
  const sheets = (await openFile({ name: `plan.${format}`, bytes })).sheets();
  return sheets.map((sheet) => [sheet.role, ...matchColumns(sheet.role, sheet).filter((target) => target !== 'own')]);
}

describe.each(LANGUAGES)('what is written in %s', (language) => {
  const stops = ['orders', 'RouteName', 'kind', 'Name', 'longitude', 'latitude', 'Description', 'window'];

  it('is read again from a CSV export', async () => {
    expect(await readBack('csv', language)).toEqual([stops]);
  });

  it('is read again from an exported workbook', async () => {
    expect(await readBack('xlsx', language)).toEqual([
      stops,
      ['routes', 'Name', 'EarliestStartTime'],
      ['orders', 'Name', 'Description'],
    ]);
  });

  it('is read again from GeoJSON as in English', async () => {
    expect(await readBack('geojson', language)).toEqual(await readBack('geojson', 'en'));
  });

  it('keeps apart a user’s column that has the name of one of the export’s', async () => {
    const handout = await handoutIn(language);
    const name = PLAN_SHEETS.stops.columns[0][language];
    const orders = handout.scenario.tables.orders.map((row) => ({
      ...row,
      attributes: { ...row.attributes, [name]: 'x' },
    }));
    const scenario = { ...handout.scenario, tables: { ...handout.scenario.tables, orders } };
    const marked = (await openText('plan.csv', await EXPORTS.csv.write({ ...handout, scenario })))
      .sheets()[0]
      .headers.at(-1 - PLAN_SHEETS.stops.later.length);
    expect(marked).toMatch(new RegExp(`^${name} \\(`));
    const [sheet] = (await openText('orders.csv', `Name,${marked}\nBakery,7`)).sheets();
    expect(matchColumns('orders', sheet)).toEqual(['Name', 'own']);
  });

  it('names a setting by its label', () => {
    for (const { name, label } of SETTINGS.filter(({ type }) => type === 'flag')) {
      const sheet = { role: 'settings', label: 'settings', headers: [label[language], 'true'], rows: [] };
      expect(Object.keys(settingsOfSheets([sheet], {}, []))).toEqual([name]);
    }
  });
});

it('does not take one language’s label for another’s word', async () => {
  const [sheet] = (await openText('commandes.csv', 'Nombre;Client\n3;Boulangerie\n4;Épicerie')).sheets();
  expect(matchColumns('orders', sheet)).toEqual(['own', 'Name']);
  expect(guessRole('retours', ['Nom', 'Adresse'])).toBe('orders');
  expect(guessRole('paris', ['From', 'To'])).toBe('orders');
});
