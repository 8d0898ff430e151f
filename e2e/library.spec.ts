// The built library, bundled into somebody else's page with no settings at all.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { hostFolder } from '../scripts/static-host.ts';
import { casePath, readCase, spiralRequest } from '../test/support/cases.ts';
import { expect, test } from './support/test.ts';

const root = mkdtempSync(join(tmpdir(), 'tournee-page-'));
let host = null;

// One worker, so that the page is bundled once.
test.describe.configure({ mode: 'default' });

test.beforeAll(async () => {
  for (const path of ['package.json', 'dist/browser'])
    cpSync(path, join(root, 'node_modules/tournee', path), { recursive: true });
  mkdirSync(join(root, 'public'));
  cpSync(casePath('roads/plain.osm'), join(root, 'public/town.osm'));
  const script = "import * as tournee from 'tournee'; window.tournee = tournee;";
  writeFileSync(join(root, 'index.html'), `<script type="module">${script}</script>`);
  await build({ root, configFile: false, logLevel: 'error' });
  host = await hostFolder(join(root, 'dist'));
});

test.afterAll(async () => {
  await host?.close();
  rmSync(root, { recursive: true });
});

test('a page builds a region and solves on it', async ({ page }) => {
  await page.goto(host.url);
  const result = await page.evaluate(async (request) => {
    const region = await tournee.buildRegion(await (await fetch('town.osm')).blob());
    return tournee.solve(request, { region, iterations: 100 });
  }, readCase('roads/plain').request);
  expect(result.out_routes.features[0].attributes.TotalDistance).toBeCloseTo(1200, -1);
});

test('a map that the worker cannot read is a RegionError in the page', async ({ page }) => {
  await page.goto(host.url);
  const refusal = await page.evaluate(() =>
    tournee
      .computeMatrix([[2, 48]], { region: new Blob(['Buy milk']) })
      .catch((error) => [error instanceof tournee.RegionError, error.code]),
  );
  expect(refusal).toEqual([true, 'not-region']);
});

test('a worker that dies is reported, and the next solve gets a new one', async ({ page }) => {
  await page.goto(host.url);
  const request = spiralRequest(60);
  const solve = (options) =>
    page.evaluate(
      ([request, options]) =>
        tournee.solve(request, { threads: 2, ...options }).then(
          (result) => result.solve_succeeded,
          (error) => error instanceof tournee.WorkerDiedError && error.name,
        ),
      [request, options],
    );
  const doomed = solve({ seconds: 600 });
  await expect.poll(() => page.workers().length).toBe(2);
  const [planner] = page.workers();
  await planner.evaluate(() => void setTimeout(() => self.close()));
  expect(await doomed).toBe('WorkerDiedError');
  expect(await solve({ iterations: 1000 })).toBe(true);
});
