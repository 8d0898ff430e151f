import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll, expect, it, vi } from 'vitest';
import { run } from '../cli/run.ts';
import { geocode } from '../lib/index.ts';
import { at, node, osm, street, way } from './support/town.ts';

const folder = mkdtempSync(join(tmpdir(), 'tournee-geocode-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const house = node(3, 100, 10, { 'addr:street': 'Mill Lane', 'addr:housenumber': '5' });
const map = file('town.osm', osm([node(1, 0, 0), node(2, 900, 0), house, way(1, [1, 2], street('Mill Lane'))]));
const out = join(folder, 'out.csv');
const fleet = [file('depots.csv', 'Name,Address\nYard,5 Mill Lane'), file('routes.csv', 'Name,Depot\nVan,Yard')];
const near = at(100, 10).map((degrees) => expect.closeTo(degrees, 4));

async function tournee(...words) {
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write').mockReturnValue(true));
  const code = await run([...words, '--roads', map]);
  const said = spies.flatMap((spy) => spy.mock.calls.map(([text]) => text)).join('');
  vi.restoreAllMocks();
  return { code, said };
}

const solve = (orders) => tournee('solve', orders, ...fleet, '--iterations', '10', '--threads', '1');
const written = () => Papa.parse(readFileSync(out, 'utf8').trim(), { dynamicTyping: true }).data;

it('writes every row in order, and a doubt reaches the solve that reads them', async () => {
  const input = file('in.csv', 'Name;Address;Note\nA;5 Mill Ln;=1+1\nB;Nowhere 1;\nC;;\nD;41 Mill Lane;');
  const { code, said } = await tournee('geocode', input, '--out', out);
  expect([code, said]).toEqual([0, expect.stringMatching(/row 5.*41 Mill Lane.*does not have this number/)]);
  expect(written()).toEqual([
    ['Name', 'Address', 'Note', 'Lon', 'Lat', 'Match'],
    ['A', '5 Mill Ln', "'=1+1", ...near, 'sure'],
    ['B', 'Nowhere 1', null, null, null, 'none'],
    ['C', null, null, null, null, 'none'],
    ['D', '41 Mill Lane', null, ...near, 'doubtful'],
  ]);
  const solved = await solve(file('orders.csv', readFileSync(out, 'utf8').replace(/^.*none\r\n/gm, '')));
  expect([solved.code, solved.said.match(/"D".*not confirmed/g).length]).toEqual([0, 1]);
});

it('mends cells and exchanges coordinates when told to, and refuses a flag that would do nothing', async () => {
  const input = file('typed.csv', 'Name,Address,Lon,Lat\nA,the mill,,\nB,,48,2');
  await tournee('geocode', input, '--out', out, '--mend', 'The Mill=5 Mill Lane', '--coordinates', 'swapped');
  expect(written().slice(1)).toEqual([
    ['A', '5 Mill Lane', ...near, 'sure'],
    ['B', null, 2, 48, 'sure'],
  ]);
  expect((await tournee('geocode', input, '--out', out, '--depot', 'Yard')).code).toBe(2);
});

it('asks for the column of addresses where no header says so', async () => {
  const input = file('in.csv', 'Name,Xyz\nA,Mill Lane');
  expect(await tournee('geocode', input, '--out', out)).toEqual({ code: 1, said: expect.stringContaining('--column') });
  await tournee('geocode', input, '--out', out, '--column', 'Xyz=address');
  expect(written()[1].at(-1)).toBe('doubtful');
});

it.each(['Name,Address\nA,"48 Oak Ave, Berkeley"', 'Name,Lon,Lat\nA,-74,40.7'])(
  'names the way to another map for %j',
  async (text) => {
    expect(await solve(file('orders.csv', text))).toEqual({ code: 1, said: expect.stringContaining('--roads') });
  },
);

it('is a function of the library', async () => {
  expect(
    await geocode([{ street: 'Mill Ln', houseNumber: '5' }, 'Mill Lane', 'Nowhere 1'], { region: map }),
  ).toMatchObject([
    { match: 'sure', point: near, label: '5 Mill Lane', doubt: null },
    { match: 'doubtful', doubt: 'street-only' },
    { match: 'none', point: null },
  ]);
  await expect(geocode(['', 5], { region: map })).rejects.toThrow('addresses[1]');
  await expect(geocode([''], { region: map, signal: AbortSignal.abort(new Error('Enough')) })).rejects.toThrow(
    'Enough',
  );
});
