import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

const RIDES = [
  'Name,Date,Pickup address,Dropoff lon,Dropoff lat,Time window,Service (min)',
  'Ana,2026-03-02,Zzyzx Qwerty 9,-56.17,-34.9,morning,5',
  'Bo,2026-03-02,Mariano Uriarte 6292,-56.18,-34.9,2-4,quick',
  'Cy,2026-03-02,Mariano Uriarte 6292,-56.16,-34.9,ASAP,quick',
  'Di,2026-03-06,Mariano Uriarte 6292,-56.15,-34.9,22:00-02:00,5',
].join('\n');

test('rides on two dates are asked about once, and alike cells are mended together', async ({ page }) => {
  await openDay(page, smallDay());
  const dialog = page.getByRole('dialog', { name: /^Import/ });
  const choose = async () => {
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await dialog
      .locator('input[type=file]')
      .setInputFiles({ name: 'rides.csv', mimeType: 'text/csv', buffer: Buffer.from(RIDES) });
  };

  await choose();
  await expect(dialog).toContainText('"2-4" is read as 14:00 – 16:00');
  await expect(dialog.getByRole('row', { name: 'Di' }).last()).toContainText('22:00 – 02:00 (+1)');
  await expectAccessible(page, '.ui-modal');
  await dialog.getByLabel('Mon, ').check();
  await expect(dialog.getByRole('status')).toHaveText('Answer the question first.');
  await dialog.getByLabel('Morning', { exact: true }).fill('7 to 11');
  await dialog.getByRole('button', { name: 'Use these hours' }).click();
  await expect(dialog.getByRole('row', { name: 'Ana' })).toContainText('07:00 – 11:00');
  await dialog.getByRole('button', { name: 'Check the rows' }).click();

  const address = dialog.getByRole('region', { name: 'Addresses to check' }).getByRole('textbox');
  await address.fill('Mariano Uriarte 6292');
  await address.press('Enter');
  const values = dialog.getByRole('region', { name: 'Values to mend' }).getByRole('listitem');
  await expect(values).toHaveCount(1);
  await expect(values).toContainText('and 1 more row alike');
  await values.getByRole('textbox').fill('3');
  await values.getByRole('textbox').press('Enter');
  await expect(dialog.getByRole('status')).toHaveText('4 addresses found');
  await dialog.getByRole('button', { name: 'Import 4 rows' }).click();
  await expect(page.getByText('4 rows imported.')).toBeVisible();

  await choose();
  // The rides have put the day on a date that is past.
  await page.getByRole('button', { name: /^They belong to Mon,? 2 Mar/ }).click();
  await expect(dialog.getByLabel('Morning', { exact: true })).toHaveValue('7 to 11');
  await expect(dialog.getByRole('button', { name: 'Use these hours' })).toHaveCount(0);
  await expect(dialog.getByLabel('Update by name')).toBeChecked();
});

const STOPS = [
  'Name,Lon,Lat,Order status,Cold chain',
  'Bakery,-56.17,-34.9,cancelled,no',
  'Almacén,-56.18,-34.9,open,yes',
  'Kiosk,-56.16,-34.9,delivered,no',
  'Total,,,,',
].join('\n');

test('a stop called like a depot is asked about, and the notes leave room on a phone', async ({ page }) => {
  await openDay(page, smallDay());
  const dialog = page.getByRole('dialog', { name: /^Import/ });
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await dialog
    .locator('input[type=file]')
    .setInputFiles({ name: 'stops.csv', mimeType: 'text/csv', buffer: Buffer.from(STOPS) });
  const notes = dialog.getByRole('region', { name: '4 notes on how this is read' });
  await expect(notes).toContainText('row 5 looks like a row of totals');
  await expect(notes).toContainText('"cancelled" is kept, but left out of the plan');
  await expect(dialog.getByRole('status')).toHaveText('Answer the question first.');
  await page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(async () => (await notes.boundingBox())?.height).toBeLessThan(844 / 4);
  await expectAccessible(page, '.ui-modal');
  await dialog.getByLabel('An order').check();
  await dialog.getByRole('button', { name: 'Import 3 rows' }).click();
  await expect(page.getByText('3 rows imported.')).toBeVisible();
});
