import { button, catchPrinting, settled } from './support/desk.ts';
import { driverLink } from './support/driver.ts';
import { expectAccessible, fillIn, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

test('an edited address moves its order, and a doubt shows everywhere until it is confirmed', async ({
  page,
  context,
}) => {
  const day = smallDay();
  day.tables.orders[0].attributes.Address = 'Colonia 1234';
  const panel = await openDay(page, day);
  await settled(page);
  const problems = page.getByRole('region', { name: 'Problems' });
  const latitude = panel.getByLabel('Latitude');
  await panel.getByText('Bakery').first().click();
  const before = await latitude.inputValue();

  await test.step('the edit and the move are one step', async () => {
    await fillIn(panel, 'Address', 'Av. Gral. Flores 3342');
    await expect(page.getByText('Moved to Avenida General Flores 3342')).toBeVisible();
    await expect(latitude).not.toHaveValue(before);
    await page.getByRole('button', { name: /^Undo/ }).first().click();
    await expect(latitude).toHaveValue(before);
    await expect(panel.getByLabel('Address', { exact: true })).toHaveValue('Colonia 1234');
  });

  await test.step('an address that is not found, or is doubtful, leaves a mark', async () => {
    await fillIn(panel, 'Address', 'Zzyzx Qwerty 9');
    await expect(panel.getByText('still that of the earlier address')).toBeVisible();
    await fillIn(panel, 'Address', 'Pintado');
    await expect(panel.getByText('Only the street was found')).toBeVisible();
    await problems.getByRole('button').first().click();
    await expect(problems).toContainText(/Bakery.*not confirmed/);
    await expectAccessible(page, '.panel');
  });

  await test.step('the sheet and the driver’s page have it', async () => {
    await settled(page);
    await catchPrinting(page);
    await button(page, 'Export').click();
    await button(page.getByRole('dialog'), 'Print route sheets').click();
    await expect(page.locator('.sheet-doubt')).toHaveText(['Position not confirmed. Only the street was found.']);
    await button(page.getByRole('dialog'), 'Close').click();
    await button(page, 'Share').click();
    const link = await driverLink(page, 'Van 1');
    const phone = await context.newPage();
    await phone.goto(link);
    await expect(phone.getByRole('listitem').filter({ hasText: 'not confirmed' })).toHaveText([/Bakery/]);
    await expectAccessible(phone, 'body');
    await phone.close();
    await button(page.getByRole('dialog'), 'Close').click();
  });

  await button(panel, 'Confirm this position').click();
  await expect(page.getByText(/not confirmed/).filter({ visible: true })).toHaveCount(0);

  await test.step('a sheet of another town leads to the maps', async () => {
    await button(page, 'Import').click();
    const buffer = Buffer.from('Name,Address\nA,"210 Elm St, Havre, MT 59501"');
    await page.locator('.ui-modal input[type=file]').setInputFiles({ name: 'far.csv', mimeType: 'text/csv', buffer });
    await expect(page.getByRole('dialog')).toContainText('1 of 1 address is not on this map');
    await button(page, 'Keep these rows and get their streets').click();
    await expect(page.getByRole('dialog')).toContainText('Montevideo');
  });
});
