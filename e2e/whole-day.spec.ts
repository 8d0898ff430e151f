import { readFile } from 'node:fs/promises';
import {
  button,
  carry,
  catchPrinting,
  centreOf,
  chooseWay,
  expectRoute,
  lookAt,
  pickTool,
  settled,
  stop,
  total,
  track,
} from './support/desk.ts';
import { expectAccessible, fillIn, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use(SMALL_DESK);

// Eight loads of 10 for two vans of 50. With only three shops in its zone, Van 1 must take just those.
const MONDAY = [
  'Deliveries for Monday;;;;;',
  '',
  'Customer;Address;Time window;Duration (min);Weight (kg);Phone',
  'Bakery;colonia 2050;8h30 - 10h;10;10;099 000 001',
  'Café Sol;ARENAL GRANDE 1416;14h-17h;7,5;10;099 000 002',
  'Deli;Av. Gral. Rivera 2142;14:00-17:00;10;10,0;099 000 003',
  ';;;;;',
  'Florist;Paysandu 992;8h30 - 10h;10;10;099 000 004',
  'Grocer;  Carlos Gardel 1250 ;9h-11h;10;10;099 000 005',
  'Kiosk;Gaboto 895;14h-15h;10;10;',
  'Library;21 de setiembre 2496;15h-16h;10;10;099 000 007',
  'Market;Guayaqui;16h-17h;10;10;099 000 008',
].join('\r\n');
const IN_ZONE = ['Bakery', 'Café Sol', 'Deli'];
const OUTSIDE = ['Florist', 'Grocer', 'Kiosk', 'Library', 'Market'];
const CAFE = [-56.173445, -34.901952];

const unfold = (form, title) => form.getByRole('button', { name: new RegExp(`^${title}`), expanded: false }).click();

async function ordersOn(page, route) {
  const labels = await track(page, route)
    .getByRole('option')
    .evaluateAll((options) => options.map((option) => option.ariaLabel));
  return labels.map((label) => /^\d+\. (.*?), \d/.exec(label)[1]);
}

async function addAtAddress(page, address, action) {
  await page.getByRole('combobox', { name: 'Search the map' }).fill(address);
  await page.getByRole('option', { name: address }).first().click();
  await button(page, action).click();
}

async function importOrders(page) {
  await button(page, 'Import').click();
  const dialog = page.getByRole('dialog', { name: /^Import/ });
  const file = { name: 'monday.csv', mimeType: 'text/csv', buffer: Buffer.from(MONDAY, 'latin1') };
  await dialog.locator('input[type=file]').setInputFiles(file);
  await expect(dialog.getByRole('row', { name: 'Café Sol' })).toContainText(/14:00 – 17:00\s*7\.5\s*10/);
  await expect(dialog.getByRole('status')).toHaveText('7 addresses found1 address to check');
  await button(dialog, 'Check the rows').click();
  const doubtful = dialog.getByRole('region', { name: 'Addresses to check' }).getByRole('listitem');
  await expect(doubtful).toContainText('Only the street was found');
  await doubtful
    .getByRole('button', { name: /^Use Guayaqu/ })
    .first()
    .click();
  await expect(dialog.getByRole('status')).toHaveText('8 addresses found');
  await button(dialog, 'Import 8 rows').click();
  await expect(page.locator('.panel tbody [data-column="0"]')).toHaveText([...IN_ZONE, ...OUTSIDE]);
}

async function setUpVans(page, form) {
  await addAtAddress(page, 'Cerro Largo 1670', 'Add a depot here');
  await button(page, 'Add a vehicle').click();
  const fleet = page.getByRole('dialog');
  await fleet.getByLabel('How many vehicles').fill('1');
  await fleet.getByLabel(/^Each carries/).fill('50');
  await button(fleet, 'Add the vehicles').click();
  await page.getByRole('tab', { name: 'Routes' }).click();
  await button(page, 'Edit Van 1').click();
  await unfold(form, 'Breaks');
  await button(form, 'Add a break').click();
  await button(form, 'More actions').click();
  await page.getByRole('menuitem', { name: 'More like this one…' }).click();
  await fillIn(page.getByRole('dialog'), 'How many', '1');
  await expect(page.locator('.panel').getByRole('button', { name: /^(Fleet|Breaks) 2$/ })).toHaveCount(2);
  await expectAccessible(page, '.desk-steps');
}

async function drawZone(page) {
  const pixelOf = await lookAt(page, 'Café Sol', CAFE);
  await pickTool(page, 'Draw a zone');
  for (const [east, north] of [
    [-0.002, 0.0035],
    [0.0055, 0.0035],
    [0.0055, -0.0015],
    [-0.002, -0.0015],
  ]) {
    const { x, y } = pixelOf([CAFE[0] + east, CAFE[1] + north]);
    await page.mouse.click(x, y);
  }
  await button(page, 'Finish').click();
  await page.getByRole('dialog').getByLabel('Route', { exact: true }).selectOption('Van 1');
  await button(page, 'Add the zone').click();
  await expect(page.getByRole('region', { name: 'Selection' })).toContainText('Van 1');
}

async function solve(page) {
  await button(page, 'Solve').click();
  await expect(page.getByRole('status')).toContainText('Solved. 8 orders served on 2 routes');
  await settled(page);
  expect((await ordersOn(page, 'Van 1')).sort()).toEqual(IN_ZONE);
  expect((await ordersOn(page, 'Van 2')).sort()).toEqual(OUTSIDE);
  await expect(total(page, 'Late')).toHaveText('0');
}

/** Swaps Van 1's afternoon stops, and returns its new sequence. */
async function dragAndLock(page) {
  const [first, second, third] = await ordersOn(page, 'Van 1');
  const { x, y } = await centreOf(stop(page, third));
  await carry(page, await centreOf(stop(page, second)), { x: x + 30, y });
  await expect(page.locator('.move-card')).toContainText(new RegExp(`Van 1, after ${third}.*Fits`));
  await page.mouse.up();
  await expectRoute(page, 'Van 1', [first, third, second]);
  const lock = button(page.getByRole('region', { name: 'Timeline' }), 'Lock Van 1');
  await lock.click();
  await expect(lock).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(page, '.timeline');
  return [first, third, second];
}

async function addRushOrder(page, form) {
  await addAtAddress(page, 'Canelones 2298', 'Add an order here');
  await fillIn(form, 'Name', 'Rush');
  await fillIn(form, 'Deliver: Weight', '5');
  await expect(page.getByRole('region', { name: 'Unassigned orders' })).toContainText('Rush');
  await page.getByRole('tab', { name: 'Routes' }).click();
  await button(page.locator('.panel'), 'Edit Van 2').click();
  await unfold(form, 'Reloads');
  await button(form, 'Add a reload depot').click();
  await button(form, 'Close the form').click();
}

async function replanFromNoon(page) {
  await chooseWay(page, 'Re-plan from a time of day');
  await page.getByLabel('Time of day', { exact: true }).fill('12:00');
  await button(page, 'Show the new plan').click();
  await expect(
    page
      .getByRole('row', { name: /Orders served/ })
      .getByRole('cell')
      .nth(1),
  ).toHaveText('9');
  await button(page, 'Accept').click();
  await button(page.getByRole('dialog', { name: 'Progress of the day' }), 'Close')
    .last()
    .click();
  await expect(stop(page, 'Florist')).toHaveAccessibleName(/done/);
  // Kiosk is next, but does not open until 14:00.
  for (const name of ['Kiosk', 'Rush']) await expect(stop(page, name)).not.toHaveAccessibleName(/done/);
  expect((await ordersOn(page, 'Van 2')).sort()).toEqual([...OUTSIDE, 'Rush']);
  await unfold(page.locator('.panel'), 'Van 2');
  await expect(page.locator('.panel .stop')).toContainText(['Florist', 'Reload at', 'Rush']);
}

async function download(page, name) {
  const started = page.waitForEvent('download');
  await page.getByRole('dialog').getByRole('button', { name }).click();
  return readFile(await (await started).path(), 'utf8');
}

async function print(page) {
  await catchPrinting(page);
  await button(page, 'Export').click();
  await button(page, 'Print route sheets').click();
  await expect(page.locator('body')).toHaveAttribute('data-printed', '2');
  await expectAccessible(page, '.ui-dialog');
  await page.emulateMedia({ media: 'print' });
  const sheet = page.locator('.sheet').last();
  await expect(sheet).toBeVisible();
  await expect(sheet).toContainText(/Van 2.*099 000 004.*Reload.*Rush/s);
  await expect(page.locator('.sheet [data-kind="break"]')).toHaveText([/^1[23]:\d\d/, /^1[23]:\d\d/]);
  await page.emulateMedia({ media: null });
}

async function exportFiles(page) {
  const lines = (await download(page, 'CSV of stops')).split('\n');
  const served = lines.flatMap((line) => /(Van \d),\d+,Order,([^,]+)/.exec(line)?.slice(1).join(' ') ?? []);
  expect(served.sort()).toEqual([
    ...IN_ZONE.map((name) => `Van 1 ${name}`),
    ...[...OUTSIDE, 'Rush'].map((name) => `Van 2 ${name}`),
  ]);
  const { orders, breaks, route_zones } = JSON.parse(await download(page, 'Scenario file'));
  expect([orders, breaks, route_zones].map(({ features }) => features.length)).toEqual([9, 2, 1]);
}

test('a new user works a whole day, from a messy spreadsheet to printed sheets', async ({ page }) => {
  const form = page.locator('.panel-detail');
  await openDay(page, smallDay());
  await settled(page);
  await button(page, 'Plan my own orders').click();
  await button(page, 'Close').click();

  await test.step('import addresses and settle a doubtful one', () => importOrders(page));
  await test.step('set up two vans with a lunch break', () => setUpVans(page, form));
  await test.step('draw a zone', () => drawZone(page));
  await test.step('solve', () => solve(page));
  const byHand = await test.step('drag an order and lock its route', () => dragAndLock(page));
  await test.step('add a rush order, and a reload to fetch it', () => addRushOrder(page, form));
  await test.step('re-plan from noon', () => replanFromNoon(page));
  await expectRoute(page, 'Van 1', byHand);
  await test.step('print a sheet for each van', () => print(page));
  await test.step('export', () => exportFiles(page));
});
