import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { readPoints } from '../cli/points.ts';
import { run } from '../cli/run.ts';
import { HELP } from '../cli/usage.ts';
import { casePath, readCase, rowsOf, spiralRequest, tableOf } from './support/cases.ts';

const folder = mkdtempSync(join(tmpdir(), 'tournee-command-'));
const [map, out] = [casePath('roads/plain.osm'), join(folder, 'out.json')];
const written = () => JSON.parse(readFileSync(out, 'utf8'));
const day = file('day.json', readCase('roads/plain').request);

afterAll(() => rmSync(folder, { recursive: true }));

function file(name, contents) {
  writeFileSync(join(folder, name), typeof contents === 'string' ? contents : JSON.stringify(contents));
  return join(folder, name);
}

async function tournee(...words) {
  rmSync(out, { force: true });
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write').mockReturnValue(true));
  const code = await run(words);
  const [stdout, stderr] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(''));
  vi.restoreAllMocks();
  expect(stdout + stderr).not.toMatch(/\n\s+at /);
  return { code, stdout, stderr };
}

const solve = (...words) => tournee('solve', '--iterations', '100', '--out', out, ...words);

describe('usage', () => {
  it('gives help and the version', async () => {
    expect(await tournee('--help')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Usage: tournee COMMAND'),
    });
    expect(await tournee('solve', '-h')).toMatchObject({ code: 0, stdout: expect.stringContaining('--iterations') });
    expect((await tournee('--version')).stdout).toBe(`${JSON.parse(readFileSync('package.json')).version}\n`);
  });

  it('is in the manual, flag for flag', () => {
    const manual = readFileSync('docs/command-line.md', 'utf8') + readFileSync('docs/rest.md', 'utf8');
    const flags = Object.values(HELP).flatMap((text) => text.match(/--[a-z-]+/g));
    expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
  });

  it.each([
    [[], 'Usage'],
    [['plan'], '"plan" is not a command'],
    [['solve'], 'expected a scenario'],
    [['solve', day, '--quick'], '--quick is not one of its options'],
    [['solve', day, '--time', '--seed', '1'], '--time needs a value'],
    [['solve', day, '--time', '-1'], '--time is "-1"'],
    [['solve', day, '--threads', '1.5'], 'whole number'],
    [['solve', day, '--dates', 'iso'], 'day-first or month-first'],
    [['solve', day, '--out', day], 'would overwrite'],
    [['solve', day, '--out', join(folder, 'plan.xls')], 'expected .json, .xlsx, .csv, .geojson or .gpx'],
    [['solve', day, '--encoding', 'klingon'], '--encoding is "klingon"'],
    [['matrix', day, '--out', join(folder, 'matrix.csv')], 'expected .json'],
    [['matrix', day], '--out is required'],
    [['region', map, '--out', out, '--bbox', '1,2,3'], '--bbox is'],
    [['region', map, '--out', out, '--bbox', '3,2,1,4'], 'west < east'],
    [['solve', day, '--traffic', 'tipical'], '--traffic is "tipical"; expected none, light'],
    [['serve', '--port', '70000'], '--port is'],
    [['serve', '--allow-origin', '*'], '--allow-origin is'],
  ])('exits 2 on %j', async (words, told) => {
    expect(await tournee(...words)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(told) });
  });
});

describe('solve', () => {
  it('takes --traffic over the setting, and says when times are free-flow', async () => {
    const told = async (...words) => (await solve(...words, '--roads', map)).stdout;
    expect(await told(day)).toContain('free-flow');
    const freeFlow = rowsOf(written().out_routes)[0].TotalTravelTime;
    const without = file('free.json', { ...readCase('roads/plain').request, traffic: 'none' });
    expect(await told(without, '--traffic', 'typical')).not.toContain('free-flow');
    expect(rowsOf(written().out_routes)[0].TotalTravelTime).not.toBe(freeFlow);
    const { code, stderr } = await solve(day, '--traffic', file('notes.txt', 'Slow'));
    expect([code, stderr]).toEqual([1, expect.stringContaining('notes.txt is not a file of learned speeds')]);
  });

  it('prints a summary with reasons, and no progress or control characters', async () => {
    const orders = tableOf([{ Name: 'Shop' }, { Name: 'Mill\u001b[2J', SpecialtyNames: 'crane' }]);
    const { code, stdout, stderr } = await solve(
      file('mill.json', { ...spiralRequest(2), orders, save_output_layer: true }),
    );
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toContain('Served 1 of 2 orders on 1 of 1 route.');
    expect(stdout).toMatch(/R1 +1 +08:00 +08:02 +0 h 02 +2.0 km +0 +2.00/);
    expect(stdout).toMatch(/Mill.* is unassigned.*crane/);
    expect(stdout).not.toContain('\u001b');
    expect(existsSync(join(folder, 'out.scenario.json'))).toBe(true);
  });

  it('reads CSV files, on a region that it has built', async () => {
    const region = join(folder, 'town.region');
    expect((await tournee('region', map, '--out', region, '--bbox', '-1,47,3,49')).stdout).toContain('Built "plain"');
    const inputs = [
      file('orders.csv', 'Name;Lon;Lat\nShop;2,0147842;47,999955\n'),
      file('depots.csv', 'Name,Lon,Lat\nDepot,1.998656,47.999955\n'),
      file('routes.csv', 'Name,StartDepotName\nVan,Depot\n'),
    ];
    expect((await solve(...inputs, '--roads', region)).code).toBe(0);
    expect(rowsOf(written().out_routes)[0].TotalDistance).toBeCloseTo(1200 / 1609.344, 1);
  });

  it.each([
    ['a missing file', [join(folder, 'none.json')], /none\.json: there is no such file/],
    ['broken JSON', [file('cut.json', '{"orders": {')], /cut\.json/],
    [
      'an unknown depot',
      [file('typo.json', readCase('fleet/error-unknown-depot').request)],
      /typo\.json.*R1.*StartDepotName/,
    ],
    ['a foreign map', [day, '--roads', file('notes.txt', 'Buy milk')], /notes\.txt is not a map/],
    ['a missing map', [day, '--roads', join(folder, 'none.pbf')], /none\.pbf: there is no such file/],
  ])('exits 1 on %s, and writes why', async (_, words, told) => {
    expect(await solve(...words)).toMatchObject({ code: 1, stderr: expect.stringMatching(told) });
    expect(written()).toMatchObject({
      solve_succeeded: false,
      messages: [{ description: expect.stringMatching(told) }],
    });
  });

  it('says before it solves that the result cannot be written', async () => {
    const { code, stdout, stderr } = await tournee('solve', day, '--out', join(folder, 'nowhere', 'x.json'));
    expect([code, stdout, stderr]).toEqual([1, '', expect.stringContaining('Cannot write')]);
  });
});

describe('matrix', () => {
  it('writes seconds and metres, with null for a point off the map', async () => {
    const points = file('points.csv', '1.998656,47.999955\n2.0147842,47.999955\n\n9,9\n');
    const { code, stdout, stderr } = await tournee('matrix', points, '--roads', map, '--out', out, '--threads', '1');
    const { times, distances } = written();
    expect([code, times[0][0], times[0][2], distances[2][1]]).toEqual([0, 0, null, null]);
    expect(distances[0][1]).toBeCloseTo(1200, -1);
    expect(times[0][1]).toBeGreaterThan(1200 / 30);
    expect(stdout).toMatch(/total +\d/);
    expect(stderr).toContain('line 4');
  });

  it('takes traffic and a departure', async () => {
    const points = file('two.csv', '1.998656,47.999955\n2.0147842,47.999955\n');
    const matrix = (...words) => tournee('matrix', points, '--roads', map, '--out', out, '--threads', '1', ...words);
    expect((await matrix()).stdout).toContain('free-flow');
    const freeFlow = written().times[0][1];
    expect((await matrix('--traffic', 'typical', '--departure', '2026-03-10T08:30')).code).toBe(0);
    expect(written().times[0][1]).not.toBe(freeFlow);
    expect(await matrix('--traffic', 'typical', '--departure', 'soon')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--departure is "soon"'),
    });
  });

  const pointsIn = (text) => readPoints('p.csv', new TextEncoder().encode(text)).points;

  it.each(['2.5,48.25', 'lon,lat\r\n2.5, 48.25\r\n', '\ufeffStops\nName;LAT;Longitude\nA;48,25;2,5', '2.5\t48.25\n\n'])(
    'reads %j',
    (text) => expect(pointsIn(text)).toEqual([[2.5, 48.25]]),
  );

  it.each([
    ['', 'no points'],
    ['2,48\n2,north', 'line 2'],
    ['2,95', 'line 1'],
    ['2,5,48,25', 'line 1'],
  ])('refuses %j', (text, told) => expect(() => pointsIn(text)).toThrow(told));
});
