import { encodeAs } from '../test/support/code-pages.ts';
import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use(SMALL_DESK);

test('a file whose code page is not clear is asked about, with each reading of its words', async ({ page }) => {
  await openDay(page, smallDay());
  const dialog = page.getByRole('dialog', { name: /^Import/ });
  const buffer = Buffer.from(encodeAs('windows-1250', 'Name;Lon;Lat\nGdańsk;-56,18;-34,9'));
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await dialog.locator('input[type=file]').setInputFiles({ name: 'orders.csv', mimeType: 'text/csv', buffer });

  const confirm = dialog.getByRole('button', { name: 'Read it this way' });
  await expect(confirm).toBeDisabled();
  await dialog.getByRole('button', { name: 'Show other alphabets' }).click();
  await expectAccessible(page, '.ui-modal');
  await dialog.getByRole('radio', { name: /Gdańsk/ }).check();
  await confirm.click();
  await expect(dialog.getByRole('row', { name: 'Gdańsk' })).toBeVisible();
});
