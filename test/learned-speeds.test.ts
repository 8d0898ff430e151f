// Learned speeds on their way: through the command, the library, a solve, links and backups.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { run } from '../cli/run.ts';
import { readBackup } from '../core/formats/backup/read.ts';
import { writeBackup } from '../core/formats/backup/write.ts';
import { readScenarioLink, writeScenarioLink } from '../core/formats/link/scenario-link.ts';
import { writeScenario } from '../core/formats/service/write.ts';
import { withSpeedsAgain } from '../core/scenario/speeds/mention.ts';
import { computeMatrix, evaluate, learnSpeeds, validate } from '../lib/index.ts';
import { drive, fleet, GRID, MONDAY, tracesCsv } from './support/fleet.ts';
import { at } from './support/town.ts';

const sample = (name) => `test/samples/${name}`;
const speeds = JSON.parse(readFileSync(sample('speeds-v1.json'), 'utf8'));
const folder = mkdtempSync(join(tmpdir(), 'tournee-learn-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

const grid = file('grid.osm', GRID);

function alongGrandeRue(traffic, region = sample('town-v1.region')) {
  const table = (attributes, [x, y] = []) => ({ features: [{ attributes, geometry: x && { x, y } }] });
  const start = MONDAY + 11 * 3_600_000;
  const request = {
    depots: table({ Name: 'D' }, at(50, 0)),
    orders: table({ Name: 'O' }, at(950, 0)),
    routes: table({ Name: 'R', StartDepotName: 'D', EarliestStartTime: start, LatestStartTime: start }),
    time_units: 'Seconds',
    traffic,
  };
  return evaluate(request, { region, threads: 1, plan: { R: ['O'] } });
}

describe('as the traffic setting', () => {
  it('times a street of the sample as its fleet drove it, 900 m in 225 s', async () => {
    const { TotalTravelTime } = (await alongGrandeRue(speeds)).out_routes.features[0].attributes;
    expect(Math.abs(TotalTravelTime / 225 - 1)).toBeLessThan(0.1);
  });

  it('is refused by name for another region', async () => {
    const { solve_succeeded, messages } = await alongGrandeRue(speeds, grid);
    expect(solve_succeeded).toBe(false);
    expect(JSON.stringify(messages)).toMatch(new RegExp(`${speeds.region.name}.*in use is ..grid`));
    await expect(computeMatrix([at(0, 0)], { region: grid, threads: 1, traffic: speeds })).rejects.toThrow('"Town"');
  });

  it.each([
    [{ version: 2 }, `"${speeds.region.name}" were learned by a newer version`],
    [{ terms: { 'pace.street': { keys: [1], values: [], weights: [1] } } }, 'damaged'],
    [{ terms: { 'pace.street': { keys: [1], values: [1e9], weights: [1] } } }, 'damaged'],
    [{ region: null }, 'damaged'],
  ])('is refused with %j', async (change, cause) => {
    const faults = await validate({ traffic: { ...speeds, ...change } });
    expect(faults.find(({ field }) => field === 'traffic')).toMatchObject({
      severity: 'error',
      message: expect.stringContaining(cause),
    });
  });
});

describe('stored', () => {
  const backup = readBackup(readFileSync(sample('backup-v2.zip')));
  const [day] = backup.days;

  it('is in a backup, once for all of its days', () => {
    expect([backup.speeds, day.scenario.settings.traffic]).toEqual([[speeds], speeds]);
    expect(readBackup(writeBackup({ days: [day, day], regions: [] })).days.map(({ scenario }) => scenario)).toEqual([
      day.scenario,
      day.scenario,
    ]);
    expect(readBackup(readFileSync(sample('backup-v1.zip'))).speeds).toEqual([]);
  });

  it('is only mentioned in a link, whose receiver is told unless the speeds are there too', async () => {
    const { scenario } = readScenarioLink(writeScenarioLink(day));
    expect(JSON.stringify(scenario.settings.traffic).length).toBeLessThan(50);
    expect(await validate(writeScenario(scenario))).toContainEqual(
      expect.objectContaining({ severity: 'warning', message: expect.stringContaining('timed in typical traffic') }),
    );
    expect(withSpeedsAgain(scenario, [{ ...speeds, terms: {} }])).toBe(scenario);
    expect(withSpeedsAgain(scenario, [speeds]).settings.traffic).toBe(speeds);
  });
});

describe('tournee learn', () => {
  const out = join(folder, 'speeds.json');
  const legsIn = (path) => JSON.parse(readFileSync(path, 'utf8')).legs;

  async function learn(...words) {
    const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write').mockReturnValue(true));
    const code = await run(['learn', ...words, '--roads', grid, '--out', out]);
    const said = spies.flatMap((spy) => spy.mock.calls.map(([text]) => text)).join('');
    vi.restoreAllMocks();
    return { code, said };
  }

  it('writes speeds, adds to them, and never loses them', async () => {
    expect(await learn(file('a.csv', tracesCsv(fleet(60))))).toMatchObject({
      code: 0,
      said: expect.stringMatching(/On 12 legs.*\nMedian error/),
    });
    expect(readFileSync(out, 'utf8')).not.toMatch(/2026|\d\.\d/);
    const more = file('b.csv', tracesCsv(fleet(15)));
    expect([(await learn(out, more)).code, legsIn(out), existsSync(`${out}.bak`)]).toEqual([0, 75, false]);
    expect(await learn(file('few.csv', tracesCsv([drive(0)])))).toMatchObject({
      code: 1,
      said: expect.stringContaining('Used: 20; left out: 0'),
    });
    expect(await learn(sample('speeds-v1.json'), more)).toMatchObject({
      code: 1,
      said: expect.stringContaining(speeds.region.name),
    });
    expect([(await learn(more, '--time-zone', 'Paris')).code, legsIn(out)]).toEqual([2, 75]);
    expect([(await learn(more)).code, legsIn(out), legsIn(`${out}.bak`)]).toEqual([0, 15, 75]);
  });
});

it('is learned by the library', async () => {
  const files = [{ name: 'a.csv', contents: `${tracesCsv(fleet(12))}1,,2,48` }];
  const first = await learnSpeeds(files, { region: grid });
  expect(first).toMatchObject({ speeds: { legs: 12 }, files: [{ name: 'a.csv', leftOut: { 'no-time': 1 } }] });
  const second = await learnSpeeds([file('c.csv', tracesCsv(fleet(10)))], { region: grid, speeds: first.speeds });
  expect(second.speeds.legs).toBe(22);
});
