import { readFile } from 'node:fs/promises';
import { expectAccessible, fillIn, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use(SMALL_DESK);

const MONDAY = [
  'Livraisons du lundi;;;;;',
  '',
  'Client;Adresse;Créneau;Durée (min);Poids (kg);Temps quai;Téléphone',
  'Épicerie Léa;mariano uriarte 6292;8h30 - 12h;7,5;1,5;4;099 111 222',
  '<img src=x onerror=alert(1)>;Av. Gral. Flores 3342;14h-16h;10;2;4;099 333 444',
  '=SUM(A1);Pintado;;bientôt;1;4;',
  'Ferme du bout;Zzyzx Qwerty 9;;5;1;4;',
].join('\r\n');

const csv = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text, 'latin1') });
const importDialog = (page) => page.getByRole('dialog', { name: /^Import/ });

async function choose(page, file) {
  await importDialog(page).locator('input[type=file]').setInputFiles(file);
}

async function importFile(page, file) {
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await choose(page, file);
}

async function paste(page, text) {
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

test('a messy spreadsheet of addresses is matched, reviewed, mended and imported', async ({ page }) => {
  const panel = await openDay(page, smallDay());
  const dialog = importDialog(page);

  await test.step('the match is shown with the values as read, and can be changed', async () => {
    await importFile(page, csv('lundi.csv', MONDAY));
    await expect(dialog.getByRole('row', { name: 'Épicerie Léa' })).toContainText(/08:30 – 12:00\s*7\.5\s*1\.5/);
    await expect(dialog.getByLabel('Read “Téléphone” as')).toHaveValue('own');
    await dialog.getByLabel('Read “Temps quai” as').selectOption({ label: 'Lateness allowed' });
    await dialog.getByLabel('Replace them').check();
    await expect(dialog.getByRole('status')).toHaveText('2 addresses found2 addresses to check1 value to mend');
    await expectAccessible(page, '.ui-modal');
  });

  await test.step('a doubtful address is confirmed, a lost one placed on the map, and a value mended', async () => {
    await dialog.getByRole('button', { name: 'Check the rows' }).click();
    const addresses = dialog.getByRole('region', { name: 'Addresses to check' }).getByRole('listitem');
    await expect(addresses).toContainText(['Only the street was found', 'Not found']);
    await expectAccessible(page, '.ui-modal');
    await addresses
      .first()
      .getByRole('button', { name: /^Use Pintado/ })
      .first()
      .click();
    await addresses.last().getByRole('button', { name: 'Place on the map' }).click();
    await expect(dialog.getByText('Click the map where Ferme du bout is')).toBeVisible();
    await dialog.locator('.maplibregl-canvas').click({ position: { x: 120, y: 160 } });
    await expect(addresses).toContainText(['Placed at Pintado', 'Placed']);

    const values = dialog.getByRole('region', { name: 'Values to mend' });
    await expect(values).toContainText(/Row 6.*"bientôt" cannot be read; expected a duration/);
    await fillIn(values, 'Durée (min)', '1h15');
    await expect(dialog.getByRole('status')).toHaveText('4 addresses found');
  });

  await test.step('every row arrives, with its text as text', async () => {
    await dialog.getByRole('button', { name: 'Import 4 rows' }).click();
    const names = panel.locator('tbody [data-column="0"]');
    await expect(names).toHaveText(['Épicerie Léa', '<img src=x onerror=alert(1)>', '=SUM(A1)', 'Ferme du bout']);
    await expect(panel.getByRole('row', { name: '=SUM(A1)' })).toContainText('75');
    await expect(page.locator('img[src="x"]')).toHaveCount(0);
  });

  await test.step('the same file again is an update, with the match and the places remembered', async () => {
    await importFile(page, csv('lundi.csv', MONDAY));
    await expect(dialog.getByLabel('Read “Temps quai” as')).toHaveValue('MaxViolationTime1');
    await expect(dialog.getByLabel('Update by name')).toBeChecked();
    await expect(dialog.getByRole('status')).toHaveText('1 value to mend');
  });
});

test.describe(() => {
  test.use({ hasMap: false });

  test('pasted rows raise their questions, and files that cannot be read change nothing', async ({ page }) => {
    const panel = await openDay(page, smallDay());
    const dialog = importDialog(page);
    const names = panel.locator('tbody [data-column="0"]');
    await expect(names).toHaveCount(6);

    await test.step('nothing goes in until the questions are answered; then it can be undone', async () => {
      await paste(page, 'Name\tLon\tLat\tFrom\nRush\t-34.9\t-56.17\t03/04/2027 09:00');
      await expect(dialog.getByRole('button', { name: 'Import 1 row' })).toBeDisabled();
      await dialog.getByLabel(/April/).check();
      await dialog.getByLabel('Swap them').check();
      await expect(dialog.getByRole('row', { name: 'Rush' })).toContainText('2027-04-03 09:00');
      await dialog.getByRole('button', { name: 'Import 1 row' }).click();
      await expect(names).toHaveCount(7);
      await page.keyboard.press('ControlOrMeta+z');
      await expect(names).toHaveCount(6);
    });

    await test.step('a file of the wrong kind, and the empty template, are refused by name', async () => {
      await importFile(page, csv('orders.csv', '%PDF-1.7'));
      await expect(dialog.getByRole('alert')).toContainText('orders.csv: this is a file of another kind (PDF)');
      const download = page.waitForEvent('download');
      await dialog.getByRole('button', { name: 'Download a template' }).click();
      await choose(page, { ...csv('blank.xlsx', ''), buffer: await readFile(await (await download).path()) });
      await expect(dialog.getByRole('alert')).toContainText('blank.xlsx has a header but no rows');
      await expectAccessible(page, '.ui-modal');
    });

    await test.step('a saved scenario opens whole', async () => {
      await choose(page, 'test/samples/scenario-v1.json');
      await page.getByRole('button', { name: 'Open it' }).click();
      await expect(names).toHaveText(['Bakery', 'Clinic', 'Laboratory']);
    });
  });
});
