import { button, settled } from './support/desk.ts';
import { notifications } from './support/library.ts';
import { expectAccessible, fillIn, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

const csv = (text) => ({ name: 'orders.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

async function choose(page, entry) {
  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name: entry, exact: true }).click();
}

test('a fix, a time at stop and a standing order are there the next day', async ({ page }) => {
  const day = smallDay();
  Object.assign(day.tables.orders[0].attributes, { Address: 'Pintado', PlaceCheck: 'street-only' });
  const panel = await openDay(page, day);
  const dialog = page.getByRole('dialog');
  await settled(page);

  await test.step('edits in the form fill the book, and one that is undone leaves it', async () => {
    await panel.getByText('Bakery').first().click();
    await fillIn(panel, 'Address', 'Av. Gral. Flores 3342');
    await expect(notifications(page)).toContainText('Moved to');
    await fillIn(panel, 'Time at stop', '14');
    await fillIn(panel, 'Time at stop', '41');
    await page.getByRole('button', { name: /^Undo/ }).first().click();
    await choose(page, 'Customers');
    await dialog.getByRole('button', { name: /^Bakery/ }).click();
    await expect(dialog.getByLabel('Time at stop (min)')).toHaveValue('14');
    await expect(dialog).toContainText('Bakery, Pintado');
  });

  await test.step('a standing order for every day', async () => {
    await button(dialog, 'Add one').click();
    for (const name of ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']) await button(dialog, name).click();
    await fillIn(dialog, 'Deliver', '4');
    await expectAccessible(page, '.ui-dialog');
    await page.reload();
    await settled(page);
  });

  await test.step('the next day has it, and the sheet’s row takes its place with the fix', async () => {
    await button(page, 'The day after').click();
    await button(dialog, 'Start the day').click();
    await expect(notifications(page)).toContainText('1 standing order added.');
    await button(page, 'Import').first().click();
    await dialog.locator('input[type=file]').setInputFiles(csv('Order no,Customer,Address\nSO-7,BAKERY,Pintado'));
    await expect(dialog).toContainText('Taken from the book: place (1), time at stop (1) and phone (1).');
    await expect(dialog.getByLabel('The sheet’s row replaces the standing order')).toBeChecked();
    await expectAccessible(page, '.ui-dialog');
    await button(dialog, 'Import 1 row').click();
    await expect(panel.getByRole('row')).toHaveCount(2);
    await panel.getByText('SO-7').click();
    await expect(panel.getByLabel('Address', { exact: true })).toHaveValue('Av. Gral. Flores 3342');
    await expect(panel.getByLabel('Deliver', { exact: true })).toHaveValue('4');
  });
});

test('keeping the usual drivers shows what it costs', async ({ page }) => {
  const day = smallDay();
  for (const [at, { attributes }] of day.tables.orders.entries()) attributes.UsualRoute = `Van ${1 + (at % 2)}`;
  for (const { attributes } of day.tables.routes) attributes.Capacities = '30';
  day.settings.keep_usual_routes = 'firm';
  const panel = await openDay(page, day);
  const usual = panel.getByRole('region', { name: 'Usual drivers' });
  await panel.getByRole('tab', { name: 'Routes' }).click();
  await expect(usual).toContainText('4 of 6 orders');
  await button(page, 'Solve').click();
  await expect(usual).toContainText(/6 of 6 orders\.\s+This plan costs [\d.]+ more \(\+[\d.]+%.* which keeps 3\./);
});
