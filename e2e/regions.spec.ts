import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Locator, Page } from '@playwright/test';
import { emptyScenario, newRow } from '../core/scenario/edit.ts';
import type { Scenario } from '../core/scenario/types.ts';
import { at, osm, TOWN } from '../test/support/town.ts';
import { button, carry, centreOf, lookAt, pickTool, settled, total } from './support/desk.ts';
import { expectAccessible, fillIn, openDay } from './support/small-day.ts';
import { test as base, expect } from './support/test.ts';

const TOWN_XML = osm(TOWN);
const TOWN_REGION = readFileSync(new URL('../test/samples/town-v1.region', import.meta.url));
const CORS = { 'Access-Control-Allow-Origin': '*' };

interface Mock {
  url: string;
  /** Each serves one request. */
  answers: ((response: ServerResponse) => unknown)[];
  requests: { headers: IncomingHttpHeaders; body: string }[];
}

const test = base.extend<{ mock: Mock }>({
  mock: async ({ page: _ }, use) => {
    const mock: Mock = { url: '', answers: [], requests: [] };
    const server = createServer(async (request, response) => {
      mock.requests.push({ headers: request.headers, body: Buffer.concat(await request.toArray()).toString() });
      mock.answers.shift()?.(response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    mock.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await use(mock);
    server.close().closeAllConnections();
  },
});

test.use({ viewport: { width: 1100, height: 760 }, contextOptions: { reducedMotion: 'reduce' } });

/** A depot at one end of the town and a shop at the other. */
function townDay(region: string | null): Scenario {
  const spot = (east: number) => ({ x: at(east, -5)[0], y: at(east, -5)[1] });
  const empty = emptyScenario();
  const orders = [newRow('orders', { Name: 'Shop' }, spot(1100))];
  const depots = [newRow('depots', { Name: 'Yard' }, spot(-100))];
  const routes = [newRow('routes', { Name: 'Van', StartDepotName: 'Yard', EndDepotName: 'Yard' })];
  return {
    ...empty,
    region,
    tables: { ...empty.tables, orders, depots, routes },
    settings: { distance_units: 'Kilometers' },
  };
}

async function openRegions(page: Page): Promise<Locator> {
  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name: 'Use my own city' }).click();
  const dialog = page.getByRole('dialog', { name: 'Use my own city' });
  await expect(dialog.getByRole('region', { name: 'Maps on this device' })).toHaveAttribute('aria-busy', 'false');
  return dialog;
}

async function choose(dialog: Locator, name: string, content: string | Buffer): Promise<void> {
  const fold = button(dialog, 'From a file');
  if ((await fold.getAttribute('aria-expanded')) === 'false') await fold.click();
  await dialog.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });
}

function names(dialog: Locator): Locator {
  return dialog.getByRole('region', { name: 'Maps on this device' }).locator('strong');
}

test('load an extract, solve, close a street and go round it; the map is kept, saved and removed', async ({ page }) => {
  await openDay(page, townDay('a map that is not here'));
  await choose(await openRegions(page), 'sainte-eloise.osm', TOWN_XML);
  await expect(page.getByText('Now using the streets of Sainte Eloise.')).toBeVisible();
  await button(page, 'Solve').click();
  await expect(total(page, 'Distance')).toHaveText(/^2\.4\skm$/);
  await expect(button(page, 'Solve')).toBeVisible();

  const pixelOf = await lookAt(page, 'Shop', at(1100, -5));
  await pickTool(page, 'Close a street');
  const { x, y } = pixelOf(at(700, 0));
  await page.mouse.click(x, y);
  // Round the top is 600 m longer, there and back.
  await expect(total(page, 'Distance')).toHaveText(/^3\.6\skm$/);

  await page.getByRole('combobox', { name: 'Search the map' }).fill('12 quai es');
  await expect(page.getByRole('option', { name: '12 Quai Est' }).first()).toBeVisible();

  await page.reload();
  const dialog = await openRegions(page);
  const newer = Buffer.from(TOWN_REGION).fill(9, 8, 9);
  for (const [name, content, message] of [
    ['empty.osm', '', 'empty.osm is empty.'],
    ['half.osm', TOWN_XML.slice(0, 700), 'half.osm is cut off'],
    ['orders.csv', 'Name,Lon,Lat', 'orders.csv is not a map.'],
    ['next.region', newer, 'next.region was made by a newer version'],
  ] as const) {
    await choose(dialog, name, content);
    await expect(dialog.getByRole('alert')).toContainText(message);
  }
  await expect(names(dialog)).toHaveText(['Sainte Eloise', 'Montevideo']);
  await expect(dialog.locator('.regions-row').first()).toContainText(/\d\skB · .*\d{4}/);
  await expectAccessible(page, '[role=dialog]');

  const saving = page.waitForEvent('download');
  await button(dialog, 'Save Sainte Eloise as a file').click();
  const saved = readFileSync(await (await saving).path());
  await button(dialog, 'Remove Sainte Eloise').click();
  await button(dialog, 'Remove').click();
  await expect(names(dialog)).toHaveText(['Montevideo']);
  await choose(dialog, 'copy.region', saved);
  await expect(page.getByText('Now using the streets of Sainte Eloise.')).toBeVisible();
});

test('downloads: each failure has its message, and Overpass is asked with care', async ({ page, mock }) => {
  await openDay(page, townDay('a map that is not here'));
  await settled(page);
  const dialog = await openRegions(page);
  let action = 'Download';
  const expectFailure = async (answer: Mock['answers'][number], message: string): Promise<void> => {
    mock.answers.push(answer);
    await button(dialog, action).click();
    await expect(dialog.getByRole('alert')).toContainText(message);
  };

  await button(dialog, 'More').click();
  await dialog.getByLabel('Link to an extract').fill(`${mock.url}/town.osm.gz`);
  await expectFailure((response) => response.writeHead(404, CORS).end(), 'answered with error 404');
  await expectFailure((response) => response.end(TOWN_XML), 'may not let web pages read');
  const endless = (response: ServerResponse) =>
    response.writeHead(200, { ...CORS, 'Content-Length': 3e8 }).write(Buffer.alloc(4096, '1f8b', 'hex'));
  await expectFailure(endless, 'too large to take whole');
  mock.answers.push((response) => response.writeHead(200, CORS).write(TOWN_XML.slice(0, 2000)));
  await button(dialog, 'Download').click();
  await expect.poll(() => mock.answers).toEqual([]);
  await button(dialog, 'Cancel').click();

  action = 'Ask this server';
  await expect(dialog.getByLabel('Overpass server')).toHaveValue('');
  await dialog.getByLabel('Overpass server').fill(`${mock.url}/interpreter`);
  await fillIn(dialog, 'Exact area', '1, 47, 3, 49');
  await button(dialog, action).click();
  await expect(dialog.getByText('an area of at most 100 km²')).toBeVisible();
  await button(dialog, 'Draw on the map').click();
  await expect(dialog).toBeHidden();
  await expect(page.locator('.maplibregl-canvas')).toHaveCSS('cursor', 'crosshair');
  const centre = await centreOf(page.locator('.map-canvas'));
  await carry(page, { x: centre.x - 150, y: centre.y - 60 }, centre, { x: centre.x + 150, y: centre.y + 60 });
  await page.mouse.up();
  await expect(dialog.getByLabel('Exact area', { exact: true })).toHaveValue(/^[12]\.\d+, 47\.\d+, 2\.\d+, 48\.\d+$/);

  await dialog.getByLabel('Exact area', { exact: true }).fill('1.99, 47.99, 2.02, 48.01');
  await dialog.getByLabel('Name').fill('<b>Town</b>');
  mock.requests.length = 0;
  const remark = osm([...TOWN, '<remark>runtime error: Query timed out</remark>']);
  await expectFailure((response) => response.writeHead(200, CORS).end(remark), 'Query timed out');
  await expectFailure((response) => response.writeHead(200, CORS).end(TOWN_XML.slice(0, -9)), 'is cut off');
  let refusedMs = Date.now();
  for (const status of [504, 200]) {
    await page.clock.setFixedTime(refusedMs);
    await expectFailure((response) => response.writeHead(status, CORS).end('<html>No room</html>'), 'is busy');
    refusedMs += 30_000;
  }
  await expect(names(dialog)).toHaveText(['Montevideo']);

  mock.answers.push(
    (response) => response.writeHead(429, CORS).end('<html>Slow down</html>'),
    (response) => response.writeHead(200, CORS).end(TOWN_XML),
  );
  await page.clock.setFixedTime(refusedMs);
  await button(dialog, action).click();
  await expect(dialog.getByText('Asking again in 30 s')).toBeVisible();
  expect(mock.requests).toHaveLength(5);
  await page.clock.setFixedTime(refusedMs + 30_000);
  await expect(page.getByText('Now using the streets of <b>Town</b>.')).toBeVisible();
  const { headers, body } = mock.requests[5];
  expect(headers.referer).toBe(new URL('/', page.url()).href);
  expect(new URLSearchParams(body).get('data')).toContain('way[highway](47.99,1.99,48.01,2.02)');
});

test.describe(() => {
  test.use({ hasMap: false });

  test('a tab closed during a build keeps nothing, and full storage is said', async ({ page, context }) => {
    await openDay(page, townDay('a map that is not here'));
    // The build waits for ever on its table of countries, which it loads once it has read the extract.
    const midway = new Promise((resolve) => context.route('**/country-coder*', resolve, { times: 1 }));
    await choose(await openRegions(page), 'town.osm', TOWN_XML);
    await midway;
    await page.close();

    const next = await context.newPage();
    await next.addInitScript(() => {
      const put = IDBObjectStore.prototype.put;
      IDBObjectStore.prototype.put = function (...values) {
        if (this.name === 'regions') throw new DOMException('No room', 'QuotaExceededError');
        return put.apply(this, values);
      };
    });
    await openDay(next, townDay('a map that is not here'));
    const dialog = await openRegions(next);
    await expect(names(dialog)).toHaveText(['Montevideo']);
    await choose(dialog, 'town.region', TOWN_REGION);
    await expect(next.getByText('storage is full, so Town lasts only until this tab closes')).toBeVisible();
    await expect((await openRegions(next)).getByRole('listitem').first()).toContainText(
      /Town.*This visit only.*In use/,
    );
  });
});
