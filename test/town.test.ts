import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, it, vi } from 'vitest';
import { run } from '../cli/run.ts';
import { offerRoutes } from '../cli/server/offer.ts';
import { readCatalogue } from '../core/areas/catalogue.ts';
import { cutSlice } from '../core/areas/slice.ts';
import { hostFolder } from '../scripts/static-host.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { gridTown } from './support/grid-town.ts';
import { mockSlice } from './support/slice-mock.ts';

const folder = mkdtempSync(join(tmpdir(), 'tournee-town-'));
const out = join(folder, 'out.region');
const slice = await mockSlice(gridTown(true));

afterEach(() => {
  Object.assign(slice, { trouble: 'none', boxes: [] });
  vi.restoreAllMocks();
});
afterAll(() => {
  slice.close();
  rmSync(folder, { recursive: true });
});

async function region(...words) {
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write').mockReturnValue(true));
  const code = await run(['region', '--out', out, '--slice-server', slice.url, ...words]);
  const text = spies.flatMap((spy) => spy.mock.calls.map(([line]) => line)).join('');
  vi.restoreAllMocks();
  return { code, text };
}

it('fetches a town, and says whom it asks', async () => {
  const { code, text } = await region('--town', 'lisieux');
  expect([code, text]).toEqual([
    0,
    expect.stringMatching(/15 by 15 km around Lisieux.*\nAsking SliceOSM at 127.*\nBuilt "Lisieux"/),
  ]);
  expect(slice.boxes[0].map((degrees) => degrees.toFixed(1))).toEqual(['49.1', '0.1', '49.2', '0.3']);
});

it('cuts a given extract to the town, and asks nobody', async () => {
  writeFileSync(join(folder, 'state.osm.pbf'), gridTown(true));
  expect((await region(join(folder, 'state.osm.pbf'), '--town', 'Lisieux', '--size', '6')).code).toBe(0);
  expect((await loadRegion(out)).info.bounds[2]).toBeLessThan(0.3);
  expect(slice.boxes).toEqual([]);
});

it.each([
  ['too-many-nodes', 'Choose a smaller one'],
  ['queue-full', 'is busy'],
  ['cut-off', 'is cut off'],
  ['huge', 'is past 1000 MB'],
  ['web-page', "not SliceOSM's"],
])('goes on to Geofabrik after %s, and keeps the earlier file', async (trouble, cause) => {
  slice.trouble = trouble;
  writeFileSync(out, 'earlier');
  const { code, text } = await region('--town', 'Lisieux');
  expect([code, readFileSync(out, 'utf8')]).toEqual([1, 'earlier']);
  expect(text).toMatch(new RegExp(`${cause}[^]*europe/france/basse-normandie.html`));
});

it('gives up on a queue that never ends', async () => {
  slice.trouble = 'never-done';
  let minutes = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => minutes * 60_000);
  const order = { signal: new AbortController().signal, onCutting: () => (minutes += 3) };
  await expect(cutSlice(`${slice.url}api/`, [0, 0, 1, 1], order)).rejects.toThrow('no progress for 5 minutes');
});

it.each([
  ['Springfield', /several towns.*Illinois/s],
  ['Lisieu', /No town "Lisieu".*Lisieux, /s],
])('refuses the town %s', async (town, message) => {
  expect(await region('--town', town)).toEqual({ code: 2, text: expect.stringMatching(message) });
  expect(slice.boxes).toEqual([]);
});

it('writes a catalogue, takes a ready region from it, and goes on to SliceOSM where it has none', async () => {
  const site = join(folder, 'site');
  mkdirSync(site);
  const [file, catalogue] = [join(site, 'my town.region'), join(site, 'catalogue.json')];
  for (const _ of [1, 2]) await region('--town', 'Lisieux', '--out', file, '--catalogue', catalogue);
  expect(readCatalogue(readFileSync(catalogue, 'utf8'), '')).toMatchObject([
    { name: 'Lisieux', file: 'my%20town.region' },
  ]);
  const host = await hostFolder(site);
  const from = ['--town', 'Lisieux', '--from', `${host.url}catalogue.json`];
  await region(...from, '--bbox', '0.215,49.135,0.24,49.155');
  expect([slice.boxes.length, readFileSync(out).equals(readFileSync(file))]).toEqual([2, true]);
  expect((await region(...from)).text).toContain('None of its regions covers the area');
  expect(slice.boxes).toHaveLength(3);
  await host.close();
});

it('offers the server’s region, but no address that may hold a key', async () => {
  const path = 'test/samples/town-v1.region';
  const [bytes, { info }] = [readFileSync(path), await loadRegion(path)];
  const listed = async (routes) => readCatalogue(await (await routes.request('/regions/catalogue.json')).text(), '');
  for (const routes of [offerRoutes(path, info), offerRoutes(bytes, info)]) {
    const [entry] = await listed(routes);
    expect(entry).toMatchObject({ id: info.id, bytes: bytes.length });
    expect(Buffer.from(await (await routes.request(`/regions/${entry.file}`)).arrayBuffer()).equals(bytes)).toBe(true);
  }
  expect(await listed(offerRoutes('https://maps.example/a.region?key=1', info))).toEqual([]);
});
