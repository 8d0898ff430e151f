import { readFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { withTarget } from '../../core/formats/import/match.ts';
import { openText } from '../../core/formats/import/open.ts';
import { emptyScenario } from '../../core/scenario/edit.ts';
import { firstChoices } from './choices.ts';

const SAMPLE = readFileSync(new URL('../../test/samples/import-matches-v1.json', import.meta.url), 'utf8');

async function choiceFor(text, { stored = null, table } = {}) {
  vi.stubGlobal('localStorage', { getItem: (key) => (key === 'tournee.import-matches.v1' ? stored : null) });
  return firstChoices((await openText('Pasted rows', text)).sheets(), table, emptyScenario())[0];
}

afterEach(vi.unstubAllGlobals);

it('follows the matches that version 1 remembered', async () => {
  const { targets } = await choiceFor('Name\tTemps quai\tQuantity\tKilos\nA\t4\t1\t2', { stored: SAMPLE });
  expect(targets).toEqual(['Name', 'MaxViolationTime1', 'own', 'DeliveryQuantities.2']);
});

it.each(['{"orders:name": "NoSuchField"}', '{"orders:name": 7}', '{'])(
  'matches afresh when %s is stored',
  async (stored) => {
    expect((await choiceFor('Name\tLon\nA\t2', { stored })).targets).toEqual(['Name', 'longitude']);
  },
);

it('takes a bare list for the addresses of orders, commas and all', async () => {
  const { sheet, targets } = await choiceFor('12 Mill Lane, Ur\n3 High Street, Ur');
  expect([sheet.role, targets, sheet.rows[0].cells]).toEqual(['orders', ['address'], ['12 Mill Lane, Ur']]);
});

it('gives a sheet to the table that the user came from, unless it suits another better', async () => {
  expect((await choiceFor('Name,Lon,Lat\nYard,2,48', { table: 'depots' })).sheet.role).toBe('depots');
  expect((await choiceFor('Name,Capacity,Start depot\nVan,2,Yard', { table: 'depots' })).sheet.role).toBe('routes');
});

it('gives each meaning to one column', async () => {
  expect(withTarget(await choiceFor('Name,Code\nA,1'), 1, 'Name').targets).toEqual(['own', 'Name']);
});
