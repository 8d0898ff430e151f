import { metresBetween } from '../core/geo/distance.ts';
import {
  button,
  carry,
  centreOf,
  expectRoute,
  lookAt,
  overhearSolutions,
  pickTool,
  settled,
  stop,
  toolReady,
  total,
} from './support/desk.ts';
import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use(SMALL_DESK);

const DELI = [-56.172, -34.9];
const FLORIST = [-56.168, -34.896];

async function clickAt(page, ...pixels) {
  for (const { x, y } of pixels) await page.mouse.click(x, y);
}

function middleOfLongestStretch(line) {
  const stretches = line.slice(1).map((to, at) => [line[at], to]);
  const [[from, to]] = stretches.sort((a, b) => metresBetween(...b) - metresBetween(...a));
  return [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
}

test('by mouse: change a route, close a street, draw and reshape a zone, add and delete', async ({ page }) => {
  const solutions = await overhearSolutions(page);
  await openDay(page, smallDay());
  await expectRoute(page, 'Van 1', ['Bakery', 'Café Sol', 'Deli']);
  const selection = page.getByRole('region', { name: 'Selection' });
  const pixelOf = await lookAt(page, 'Deli', DELI);
  await expectAccessible(page, '.map');

  await clickAt(page, pixelOf(FLORIST));
  await expect(stop(page, 'Florist')).toHaveAttribute('aria-selected', 'true');
  await carry(page, await centreOf(button(page, 'Drag onto another route')), pixelOf(DELI));
  await expect(page.locator('.move-card')).toContainText(/Van 1.*Fits Cost/);
  await page.mouse.up();
  await expect(selection).toContainText('Van 1 #');
  await button(page, 'Undo').click();
  await expectRoute(page, 'Van 1', ['Bakery', 'Café Sol', 'Deli']);
  await settled(page);

  const legToDeli = async () => (await solutions()).at(-1).routes[0].stops.find(({ name }) => name === 'Deli');
  const open = await legToDeli();
  await pickTool(page, 'Close a street');
  await clickAt(page, pixelOf(middleOfLongestStretch(open.line.slice(1, -1))));
  await expect.poll(async () => (await legToDeli()).line).not.toEqual(open.line);
  await button(page, 'Done').click();

  // The zone holds Deli alone, and then also Café Sol to its north-west.
  const corners = [
    [-0.002, 0.002],
    [0.002, 0.002],
    [0.002, -0.002],
    [-0.002, -0.002],
  ].map(([east, north]) => pixelOf([DELI[0] + east, DELI[1] + north]));
  await pickTool(page, 'Draw a zone');
  await clickAt(page, ...corners);
  await button(page, 'Finish').click();
  await button(page, 'Add the zone').click();
  await expect(stop(page, 'Café Sol')).toHaveAccessibleName(/Breaks a rule/);
  await expect(stop(page, 'Deli')).not.toHaveAccessibleName(/Breaks a rule/);
  await settled(page);
  await carry(page, corners[0], pixelOf([DELI[0] - 0.005, DELI[1] + 0.005]));
  await page.mouse.up();
  await expect(stop(page, 'Café Sol')).not.toHaveAccessibleName(/Breaks a rule/);

  await pickTool(page, 'Add an order');
  await clickAt(page, pixelOf([DELI[0] + 0.003, DELI[1] - 0.001]));
  await page.keyboard.press('Escape');
  await expect(total(page, 'Unassigned')).toHaveText('1');
  await page.keyboard.press('Delete');
  await expect(total(page, 'Unassigned')).toHaveText('0');
});

test('by keyboard: find an address, draw a barrier, select; and an online base map only when asked', async ({
  page,
  baseURL,
}) => {
  const elsewhere = [];
  page.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(baseURL) && elsewhere.push(request.url()),
  );
  const panel = await openDay(page, smallDay());
  await page.getByRole('combobox', { name: 'Search the map' }).fill('18 de julio 1500');
  await page.keyboard.press('Enter');
  await expect(page.locator('.map-found')).toContainText('18 de Julio');
  await button(page, 'Add an order here').press('Enter');
  await expect(total(page, 'Unassigned')).toHaveText('1');
  await page.keyboard.press('Escape');
  await settled(page);
  await page.locator('.maplibregl-canvas').press('Enter');
  await expect(page.getByRole('region', { name: 'Selection' })).toContainText('Unassigned');

  await button(page, 'Draw a barrier').press('Enter');
  await page.getByRole('menuitem', { name: 'Barrier along a line' }).press('Enter');
  await toolReady(page);
  for (const key of ['Enter', 'ArrowRight', 'Enter', 'Enter']) {
    await page.keyboard.press(key);
    await settled(page);
  }
  await expect(panel.getByRole('heading', { name: 'Barrier 1' })).toBeVisible();

  const style = {
    version: 8,
    sources: {
      paper: { type: 'geojson', data: { type: 'FeatureCollection', features: [] }, attribution: '<b>Paper</b> Maps' },
    },
    layers: [{ id: 'paper', type: 'fill', source: 'paper' }],
  };
  await page.route('**/style.json', (route) => route.fulfill({ json: style }));
  await button(page, 'Map key and base map').click();
  const address = page.getByLabel('Online base map');
  await address.fill(`${baseURL}style.json`);
  await address.press('Enter');
  await expect(page.locator('.map-credit')).toHaveText('Paper Maps · © OpenStreetMap contributors');
  await address.fill(baseURL);
  await address.press('Enter');
  await expect(page.getByText('That address holds no map style')).toBeVisible();
  await expect(page.locator('.map-credit')).toHaveText('© OpenStreetMap contributors');
  expect(elsewhere).toEqual([]);
});
