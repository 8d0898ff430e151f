import { expect, it } from 'vitest';
import { encodeAs } from '../../../../test/support/code-pages.ts';
import { readInputFiles } from '../index.ts';
import { detectCodePage } from './detect.ts';

async function read(encoding, names, options) {
  const bytes = encodeAs(encoding, ['Name;Lon;Lat', ...names.map((name) => `${name};2,5;48,5`)].join('\r\n'));
  const { scenario, faults } = await readInputFiles([{ name: 'orders.csv', bytes }], options);
  const told = faults.filter(({ code }) => code.includes('encoding'));
  return { names: scenario.tables.orders.map(({ attributes }) => attributes.Name), told };
}

it.each([
  ['windows-1250', ['Łódź', 'Żabka Śródmieście', 'Gdańsk Główny']],
  ['windows-1250', ['Plzeň', 'České Budějovice', 'Řeznictví Dvořák']],
  ['windows-1254', ['Şişli', 'Kadıköy', 'Beyoğlu', 'İzmir Çarşısı']],
  ['windows-1251', ['Аптека', 'Магазин у дома']],
  ['koi8-r', ['Аптека', 'Магазин у дома']],
  ['gb18030', ['北京烤鸭店', '上海市人民医院']],
  ['big5', ['台北車站', '中山國民小學']],
  ['shift_jis', ['東京駅', 'さくら商店']],
])('detects %s, and says so', async (encoding, names) => {
  expect(await read(encoding, names)).toMatchObject({
    names,
    told: [{ code: 'encoding-detected', values: { encoding } }],
  });
});

it.each([
  [['Café']],
  [['Muñoz']],
  [['Müller', 'Straße']],
  [['Crème brûlée', 'L’Œuf à 2 €']],
  [['São João', 'Conceição', '1º andar']],
  [['Søren', 'Ærø']],
  [['Caffè Nicolò']],
  [['Peñarol', 'José', 'Müller', 'Crèmerie']],
])('reads Western names without a word: %s', async (names) => {
  expect(await read('windows-1252', names)).toEqual({ names, told: [] });
});

it('never takes Portuguese for Romanian', async () => {
  const { told } = await read('windows-1252', ['Azerbaijão', 'holandês', 'Vietnã', 'Irã', 'São Tomé']);
  expect(told.map(({ code }) => code)).not.toContain('encoding-detected');
});

it('asks about a text too short to tell, with each reading, and takes the answer', async () => {
  const { told } = await read('windows-1250', ['Gdańsk']);
  expect(told).toMatchObject([
    { severity: 'error', message: expect.stringContaining('--encoding windows-1250 ("Gdańsk")') },
  ]);
  expect(await read('windows-1250', ['Gdańsk'], { encoding: 'windows-1250' })).toEqual({ names: ['Gdańsk'], told: [] });
});

it('refuses an encoding that the text cannot be in, and keeps to Unicode where a file is', async () => {
  expect((await read('windows-1250', ['Łódź'], { encoding: 'utf-8' })).told).toMatchObject([
    { code: 'wrong-encoding', rowNumber: 2 },
  ]);
  const files = [{ name: 'orders.csv', bytes: Buffer.from('Name,X,Y\nŁódź,2,48') }];
  const { scenario } = await readInputFiles(files, { encoding: 'windows-1251' });
  expect(scenario.tables.orders[0].attributes.Name).toBe('Łódź');
});

it('takes no Chinese name for Arabic with fractions in it', async () => {
  const { readings, isSure } = await detectCodePage(Buffer.from('bdcfbda1c1f2b9df'.repeat(2), 'hex'));
  expect(isSure ? readings[0].encoding : 'asked').toMatch(/^(gb18030|asked)$/);
});
