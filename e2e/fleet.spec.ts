import { button, total } from './support/desk.ts';
import { expectAccessible, openDay, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ hasMap: false });

test('the fleet form settles the depot, and imported orders meet no unseen limit', async ({ page }) => {
  const panel = await openDay(page, smallDay());
  await panel.getByRole('tab', { name: 'Routes' }).click();
  await button(panel, 'Edit Van 1').click();
  await expect(panel.getByLabel('Most orders')).toHaveValue('30');
  await expect(panel.getByLabel('Latest start')).toHaveValue('10:00');

  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name: 'New empty day' }).click();
  await button(page, 'Import').click();
  const dialog = page.getByRole('dialog');
  const rows = Array.from(
    { length: 32 },
    (_, at) => `Shop ${at},${-56.18 + (at % 8) * 0.002},${-34.9 + (at >> 3) * 0.002},20`,
  );
  const buffer = Buffer.from(['Name,Longitude,Latitude,Weight (kg)', ...rows].join('\n'));
  await dialog.locator('input[type=file]').setInputFiles({ name: 'day.csv', mimeType: 'text/csv', buffer });
  await button(dialog, 'Import 32 rows').click();

  await panel.getByRole('tab', { name: 'Routes' }).click();
  await button(panel, 'Add a route').click();
  await expect(dialog.getByLabel(/^Each carries/)).toHaveValue('1,200');
  await dialog.getByLabel('How many vehicles').fill('1');
  await dialog.getByLabel('Address of the depot').fill('Qwxz 1');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('This address is not on the map');
  await expectAccessible(page, '[role="dialog"]');
  await dialog.getByLabel('Address of the depot').fill('Cerro Largo 1670');
  await button(dialog, 'Add the vehicles').click();

  await button(panel, 'Edit Van 1').click();
  await expect(panel.getByLabel('Most orders')).toHaveValue('');
  await button(page, 'Solve').click();
  await expect(page.getByRole('status')).toContainText('32 orders served on 1 route');
  await expect(total(page, 'Time')).toHaveText(/^[34]\sh/);

  await button(page, 'Share').click();
  await expect(dialog).toContainText('A phone cannot open this link');
});
