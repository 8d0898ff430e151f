import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { readBackup } from '../core/formats/backup.ts';
import { button, expectRoute, settled, solveUntilStopped, total } from './support/desk.ts';
import { expectListed, expectSaved, nameField, notifications, openLibrary, rename } from './support/library.ts';
import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

async function act(page: Page, name: string, action: string): Promise<void> {
  await button(page, `Actions for ${name}`).click();
  await page.getByRole('menuitem', { name: action }).click();
}

async function backUp(page: Page, within = page.getByRole('dialog')): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), button(within, 'Back up everything').click()]);
  return download.path();
}

async function setStorageFull(page: Page, isFull: boolean): Promise<void> {
  await page.evaluate((full) => {
    const stores = IDBObjectStore.prototype as IDBObjectStore & { realPut?: IDBObjectStore['put'] };
    stores.realPut ??= stores.put;
    const refuse = (): never => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    stores.put = full ? refuse : stores.realPut;
  }, isFull);
}

test('a library of the first version opens: duplicate, compare, delete, restore, next day', async ({ page }) => {
  await page.goto('./driver/');
  await page.evaluate(
    async (stores: Record<string, Record<string, unknown>>) => {
      const request = indexedDB.open('tournee-library', 1);
      request.onupgradeneeded = () => {
        for (const [name, records] of Object.entries(stores)) {
          const store = request.result.createObjectStore(name);
          for (const [key, value] of Object.entries(records)) store.put(value, key);
        }
      };
      await new Promise((resolve) => request.addEventListener('success', resolve));
    },
    JSON.parse(readFileSync('test/samples/library-v1.json', 'utf8')),
  );
  await page.goto('./');
  await expect(page.getByRole('dialog', { name: /^A new day/ })).toContainText('6 orders that no driver reported on');
  await button(page, 'Not now').click();
  await expect(page.getByRole('navigation', { name: 'Date' })).toContainText(/Jun.* over/);
  await expectRoute(page, 'Van 1', ['Bakery', 'Café Sol', 'Deli']);
  const library = await openLibrary(page);
  await expect(library).toContainText(/The browser has (not promised|agreed) to keep your data/);
  await act(page, 'Small day', 'Duplicate');
  await expectListed(library, ['Small day', 'Small day (copy)']);
  await expectAccessible(page, '.ui-dialog');
  await act(page, 'Small day (copy)', 'Compare');
  await expect(page.getByRole('row', { name: 'Orders served' }).getByRole('cell')).toHaveText(['6', '6', '=']);
  await expectAccessible(page, '.ui-dialog');
  await button(page, 'Back to the list').click();

  const file = await backUp(page);
  await act(page, 'Small day (copy)', 'Delete');
  await expectListed(library, ['Small day']);
  await button(notifications(page), 'Undo').click();
  await expectListed(library, ['Small day', 'Small day (copy)']);
  await act(page, 'Small day (copy)', 'Delete');
  await expectListed(library, ['Small day']);
  await library.locator('input[type=file]').setInputFiles(file);
  await expect(notifications(page)).toContainText('Restored 1 scenario and 0 regions. Already here: 1.');
  await expectListed(library, ['Small day', 'Small day (copy)']);

  await act(page, 'Small day', 'Start the next day');
  await button(page, 'Start the day').click();
  await expect(page.getByRole('navigation', { name: 'Date' })).toContainText('Today');
  await expect(await openLibrary(page)).toContainText('0 orders · 2 routes');
});

test('two tabs, full storage and a tab closed mid-edit or mid-solve lose nothing', async ({ page, context }) => {
  await openDay(page, smallDay());
  await rename(page, 'Monday');
  await expectSaved(page);
  const other = await context.newPage();
  await other.goto('./');
  await rename(other, 'Monday, early');
  await expect(nameField(page)).toHaveValue('Monday, early');
  await expect(notifications(page)).toContainText('changed in another tab');

  await setStorageFull(page, true);
  await rename(page, 'Mine');
  await expect(notifications(page)).toContainText('storage is full');
  await expect(button(page, 'Not saved')).toBeVisible();
  await rename(other, 'Theirs');
  await expectSaved(other);
  await setStorageFull(page, false);
  await rename(page, 'Still mine');
  await expect(notifications(page)).toContainText('Both are kept');
  await expect(nameField(page)).toHaveValue('Still mine (other version)');

  await nameField(other).fill('Half typed');
  await Promise.all([other.waitForEvent('close'), other.close({ runBeforeUnload: true })]);
  await settled(page);
  const before = await total(page, 'Distance').innerText();
  await solveUntilStopped(page);
  await expect(total(page, 'Distance')).not.toHaveText(before);
  await expectSaved(page);
  await page.close();

  const next = await context.newPage();
  await next.goto('./');
  const library = await openLibrary(next);
  await expectListed(library, ['Half typed', 'Still mine (other version)']);
  await library.getByRole('button', { name: /^Still mine/ }).click();
  await expect(nameField(next)).toHaveValue('Still mine (other version)');
  await settled(next);
  await expect(total(next, 'Distance')).toContainText('km');
  await expect(total(next, 'Distance')).not.toHaveText(before);
});

test('without storage the user is told, and can still back up to a file', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await openDay(page, smallDay());
  await rename(page, 'Private');
  await expect(notifications(page)).toContainText('does not let Tournee store anything');
  const { days } = readBackup(readFileSync(await backUp(page, notifications(page))));
  expect(days.map(({ scenario }) => [scenario.name, scenario.tables.orders.length])).toEqual([['Private', 6]]);
});
