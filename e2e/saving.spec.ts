import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { readBackup } from '../core/formats/backup/read.ts';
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

async function storeSample(page: Page, version: number): Promise<void> {
  await page.goto('./driver/');
  await page.evaluate(
    async ([stores, number]: [Record<string, Record<string, unknown>>, number]) => {
      const request = indexedDB.open('tournee-library', number);
      request.onupgradeneeded = () => {
        for (const [name, records] of Object.entries(stores)) {
          const store = request.result.createObjectStore(name);
          for (const [key, value] of Object.entries(records)) store.put(value, key);
        }
      };
      await new Promise((resolve) => request.addEventListener('success', resolve));
    },
    [JSON.parse(readFileSync(`test/samples/library-v${version}.json`, 'utf8')), version],
  );
}

test('a library of the first version opens: duplicate, compare, delete, restore, next day', async ({ page }) => {
  await storeSample(page, 1);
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

test('a backup adds its proofs, customers and templates to a library of the second version', async ({ page }) => {
  const path = 'test/samples/backup-v3.zip';
  const sample = readBackup(readFileSync(path));
  const backedUp = async () => readBackup(readFileSync(await backUp(page)));
  await page.clock.setFixedTime(new Date('2026-03-03T07:00-03:00'));
  await storeSample(page, 2);
  await page.goto('./');
  const library = await openLibrary(page);
  await expect(library.getByRole('heading', { level: 3 })).toHaveText([/^Today/, /^Yesterday/]);
  await library.locator('input[type=file]').setInputFiles(path);
  await expect(notifications(page)).toContainText('Already here: 2.');
  const { days, parts } = await backedUp();
  expect(parts).toMatchObject({ proofs: sample.parts.proofs, templates: sample.parts.templates });
  expect(parts.customers.data.customers).toEqual(expect.arrayContaining(sample.parts.customers.data.customers));
  expect(days.map(({ marks }) => marks)).toEqual(sample.days.map(({ marks }) => marks));

  await button(library, 'Actions for Small day').last().click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(notifications(page)).toContainText('deleted');
  expect((await backedUp()).parts.proofs.files).toEqual([]);
  await button(notifications(page), 'Undo').click();
  await expect(async () => expect((await backedUp()).parts.proofs).toEqual(sample.parts.proofs)).toPass();
});

test('a day without a date keeps its own in a tab that stays open overnight', async ({ page }) => {
  await page.clock.setFixedTime(new Date('2026-03-02T23:00-03:00'));
  await openDay(page, smallDay());
  await rename(page, 'Monday');
  await expectSaved(page);
  await page.clock.setFixedTime(new Date('2026-03-03T06:00-03:00'));
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await button(page, 'Not now').click();
  await rename(page, 'Changed on Tuesday');
  await expectSaved(page);
  await expect(page.getByRole('navigation', { name: 'Date' })).toContainText('Yesterday · Mon 2 Mar');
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
