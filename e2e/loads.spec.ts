import { readCase } from '../test/support/cases.ts';
import { expectAccessible, fillIn, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

const fileOf = ([name, lines]) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });

async function openImport(page, files) {
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: /^Import/ });
  await dialog.locator('input[type=file]').setInputFiles(Object.entries(files).map(fileOf));
  return dialog;
}

test('columns that are not understood are asked about, and loads keep their names', async ({ page }) => {
  const day = smallDay();
  const panel = await openDay(page, { ...day, plan: null, tables: { ...day.tables, routes: [], orders: [] } });
  const { 'routes.csv': routes } = readCase('files/tonnes-against-kilograms').files;
  const orders = [
    'Name,Lon,Lat,Weight (t),Kegs,Qx,Qy,Phone',
    'A,-56.18,-34.9,2,4,14:00,17:00,099111222',
    'B,-56.17,-34.9,1,3,,,',
  ];

  await test.step('the vehicles come first', async () => {
    await (await openImport(page, { 'routes.csv': routes })).getByRole('button', { name: 'Import 1 row' }).click();
  });

  await test.step('the orders wait for an answer on each unused column', async () => {
    const dialog = await openImport(page, { 'orders.csv': orders });
    const finish = dialog.getByRole('button', { name: 'Import 2 rows' });
    await expect(dialog.locator('.import-question')).toHaveText([/“Kegs” holds amounts/, /“Qx” holds times/, /“Qy”/]);
    await expect(dialog.getByRole('row', { name: /^2 A/ })).toContainText('2,000 kg');
    await expectAccessible(page, '.ui-modal');
    await dialog.getByLabel('Deliver: kegs').check();
    await dialog.getByRole('group', { name: '“Qx” holds' }).getByRole('radio').first().check();
    await expect(finish).toBeDisabled();
    await dialog.getByRole('group', { name: 'the other half of “Qx”' }).getByRole('radio').first().check();
    await finish.click();
  });

  await test.step('the table, the form and the reason say what is counted', async () => {
    await page.getByRole('tab', { name: /^Orders/ }).click();
    await expect(panel.getByRole('row', { name: /2,?000 kg, 4 kegs/ })).toBeVisible();
    await panel.locator('tbody [data-column="0"]').first().click();
    await fillIn(panel, 'Deliver: Weight', '1.5 t');
    await expect(panel.getByLabel('Deliver: Weight')).toHaveValue('1500');
    await expectAccessible(page, '.panel');
    await page.getByRole('button', { name: 'Solve', exact: true }).click();
    await expect(page.getByRole('region', { name: 'Unassigned orders' })).toContainText(
      /Needs 1,500 kg.*holds 1,200 kg/,
      { timeout: 60_000 },
    );
    await panel.getByRole('tab', { name: 'Routes' }).click();
    await expect(panel).toContainText('1,000/1,200 kg');
  });

  await test.step('another unit converts the amounts', async () => {
    await panel.getByRole('tab', { name: 'Settings' }).click();
    await panel.getByText('Kinds of load', { exact: true }).click();
    await panel.getByLabel('Unit', { exact: true }).first().selectOption('t');
    await expectAccessible(page, '.panel');
    await panel.getByRole('tab', { name: 'Routes' }).click();
    await expect(panel).toContainText('1/1.2 t');
  });
});
