import type { Locator, Page } from '@playwright/test';
import { GRID_ADDRESSES, gridTown } from '../test/support/grid-town.ts';
import { mockSlice, type SliceMock } from '../test/support/slice-mock.ts';
import { button, PATIENT } from './support/desk.ts';
import { driverLink } from './support/driver.ts';
import { openLibrary } from './support/library.ts';
import { expectAccessible } from './support/small-day.ts';
import { test as base, expect } from './support/test.ts';

const test = base.extend<{ slice: SliceMock }>({
  slice: async ({ context }, use) => {
    const slice = await mockSlice(gridTown());
    await context.addInitScript((url) => location.host && localStorage.setItem('tournee.slice', url), slice.url);
    await use(slice);
    slice.close();
  },
});

test.use({ hasMap: false, contextOptions: { reducedMotion: 'reduce' } });

const rows = GRID_ADDRESSES.slice(0, 60).map((address, at) => `Customer ${at + 1},${address},Lisieux,20`);
const csv = (name: string, lines: string[]) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });
const SHEET = csv('orders.csv', ['Customer,Address,City,Service (min)', ...rows]);
const regions = (page: Page): Locator => page.getByRole('dialog', { name: 'Use my own city' });

async function chooseFile(page: Page, opener: Locator, file: ReturnType<typeof csv>): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), opener.click()]);
  await chooser.setFiles(file);
}

test('from a clean profile to three drivers’ links in 9 clicks', async ({ page, slice }) => {
  // The page counts, and text goes only where the focus already is, so that no click hides in a helper.
  await page.addInitScript('window.clicks = 0; addEventListener("pointerdown", () => clicks++, true)');
  await page.goto('./');
  await button(page, 'Plan my own orders').click(PATIENT);
  await expect(page.getByRole('combobox', { name: 'Where do you work?' })).toBeFocused();
  await page.keyboard.type('lisie');
  await page.getByRole('option', { name: /^Lisieux .*Normandy, France/ }).click();
  await expect(regions(page)).toContainText(/15 × 15 km, roughly \d+ to \d+ MB/);
  await expect(regions(page)).toContainText(`Asks SliceOSM at ${new URL(slice.url).host}`);
  await expectAccessible(page, '[role=dialog]');
  expect(slice.boxes).toEqual([]);
  await button(page, 'Get the streets').click();
  await expect(page.getByText('Now using the streets of Lisieux.')).toBeVisible();
  expect(slice.boxes[0].map((degrees) => degrees.toFixed(1))).toEqual(['49.1', '0.1', '49.2', '0.3']);

  await chooseFile(page, button(page, 'Choose a file'), SHEET);
  await button(page, 'Import 60 rows').click();
  await button(page, 'Add a vehicle').first().click();
  await expect(page.getByLabel('Address of the depot')).toBeFocused();
  await page.keyboard.type(GRID_ADDRESSES[63]);
  await expect(page.getByLabel('How many vehicles')).toHaveValue('3');
  await button(page, 'Add the vehicles').click();
  await expect(page.getByText('All set')).toBeVisible();
  await button(page, 'Solve').click();
  await expect(page.getByRole('region', { name: 'Timeline' }).getByRole('option', { name: /Customer/ })).toHaveCount(
    60,
    PATIENT,
  );
  await expect(button(page, 'Solve')).toBeVisible(PATIENT);

  await button(page, 'Share').click();
  const links = await Promise.all(['Van 1', 'Van 2', 'Van 3'].map((van) => driverLink(page, van)));
  expect(await page.evaluate('clicks')).toBeLessThanOrEqual(9);

  const served = new Set<string>();
  for (const link of links) {
    await page.goto('about:blank');
    await page.goto(link);
    await expect(page.getByText(/Customer \d+/).first()).toBeVisible();
    for (const name of (await page.locator('body').innerText()).match(/Customer \d+/g) ?? []) served.add(name);
  }
  expect(served.size).toBe(60);
});

test('a sheet proposes its area, each way fails into the next, and the map is widened', async ({ page, slice }) => {
  await page.goto('./');
  await button(page, 'Plan my own orders').click(PATIENT);
  const dialog = regions(page);
  await dialog.getByRole('combobox').fill('Qqzzx');
  await expect(dialog).toContainText('No town “Qqzzx” is known');
  // As if pasted.
  await dialog.getByRole('combobox').fill('Caen');
  await expect(page.getByRole('option').first()).toContainText('Caen');
  await page.keyboard.press('Escape');
  await button(dialog, 'Close').click();
  await chooseFile(page, button(page, 'Choose a file'), SHEET);
  await expect(button(page, 'Keep these rows and get their streets')).toBeVisible();

  const gone = { id: 'a', name: 'Calvados', file: 'gone.region', bounds: [-1, 48, 1, 50], builtAt: '2026-01-01' };
  const json = { format: 'tournee-catalogue', version: 1, regions: [gone] };
  await page.route('**/regions/catalogue.json', (route) => route.fulfill({ json }), { times: 1 });
  await button(page, 'Keep these rows and get their streets').click();
  await expect(dialog).toContainText(/Lisieux, .*Proposed from your orders/);
  await expect(dialog).toContainText(/Takes the ready map Calvados from .* If that fails, asks SliceOSM/);
  await button(dialog, 'North-east corner').press('ArrowUp');
  await expect(dialog).toContainText('15 × 16 km');
  slice.trouble = 'no-cors';
  await button(dialog, 'Get the streets').click();
  await expect(dialog.getByRole('alert')).toContainText(/Calvados could not be downloaded.* may not let web pages/);
  await expect(dialog.getByRole('link', { name: /cut for your area/ })).toHaveAttribute('href', /files\/.*\.osm\.pbf$/);
  await expect(dialog.getByRole('link', { name: /geofabrik/ })).toHaveAttribute(
    'href',
    /france\/basse-normandie\.html$/,
  );
  await expectAccessible(page, '[role=dialog]');
  const state = { name: 'basse-normandie-latest.osm.pbf', mimeType: '', buffer: Buffer.from(gridTown(true)) };
  await chooseFile(page, button(dialog, 'Choose a file'), state);
  await expect(page.getByText('Addresses placed on the new map: 60. Still to check: 0.')).toBeVisible();

  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name: 'New empty day' }).click();
  await chooseFile(
    page,
    button(page, 'Choose a file'),
    csv('farm.csv', ['Name,Longitude,Latitude', 'A,0.22,49.14', 'B,0.23,49.14', 'Farm,0.38,49.13']),
  );
  await button(page, 'Import 3 rows').click();
  await expect(page.getByText('1 stop lies outside the map of Lisieux')).toBeVisible();
  Object.assign(slice, { trouble: 'none', extract: gridTown(true) });
  await button(page, 'Widen the map').click();
  await button(dialog, 'Get the streets').click();
  await expect(dialog).toBeHidden();
  await expect(page.getByText('outside the map of')).toBeHidden();
  expect(slice.boxes[1][1]).toBe(slice.boxes[0][1]);
  expect(slice.boxes[1][3]).toBeGreaterThan(0.38);

  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name: 'Use my own city' }).click();
  await expect(dialog.getByRole('listitem').locator('strong')).toHaveText(['Lisieux', 'Montevideo']);
  await button(dialog, 'Refresh or widen Lisieux').click();
  await expect(dialog).toContainText('it takes its place in all your days');
  await button(dialog, 'Close').click();
  // The first day was made on the map that has been replaced.
  await (await openLibrary(page))
    .getByRole('listitem')
    .filter({ hasText: '60 orders' })
    .getByRole('button')
    .first()
    .click();
  await expect(page.getByRole('region', { name: 'Steps to a plan' })).toContainText(/Lisieux.*60 orders/);
});
