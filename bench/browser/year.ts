// A library as it is after a year's work, made from one day that the app itself has solved and saved.
import type { Page } from '@playwright/test';
import { writeScenario } from '../../core/formats/service/write.ts';
import type { Scenario } from '../../core/scenario/types.ts';

export async function openAndSolve(page: Page, scenario: Scenario): Promise<void> {
  const press = (name: string): Promise<void> => page.getByRole('button', { name, exact: true }).click();
  page.setDefaultTimeout(300_000);
  await press('Import');
  const buffer = Buffer.from(JSON.stringify(writeScenario(scenario)));
  await page.locator('.ui-dialog input[type=file]').setInputFiles({ name: 'day.json', mimeType: 'text/json', buffer });
  await page.locator('.ui-dialog-foot [data-variant=primary]').click();
  await press('Solve');
  await page.locator('.desk-solve[data-running]').waitFor();
  await page.locator('.desk-solve:not([data-running])').waitFor();
  // The solution is written a moment after it is shown.
  await page.waitForTimeout(6000);
}

/** A changed demo is saved, and is what the next start opens. */
export async function keepDemoOpen(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Menu', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Open the demo' }).click();
  await page.locator('.desk-welcome').waitFor();
  await page.locator('[aria-label="Totals"][aria-busy="false"]').waitFor();
  await page.locator('.desk-name input').fill('Saved demo');
  await page.keyboard.press('Enter');
  await page.getByRole('img', { name: 'Saved on this device' }).waitFor();
}

/** Copies the one stored day to each of the days before it, with a mark on every order. Gives the bytes in use. */
export function fillLibrary(page: Page, count: number): Promise<number> {
  return page.evaluate(async (days) => {
    const result = <Value>(request: IDBRequest<Value>): Promise<Value> =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('tournee-library'));
    const stores = ['summaries', 'scenarios', 'solutions', 'reports'];
    const firsts = stores.map(async (name) => (await result(database.transaction(name).objectStore(name).getAll()))[0]);
    const [summary, scenario, solution] = await Promise.all(firsts);
    if (!solution?.totals.orderCount) throw new Error('The day was saved without its plan.');
    for (let back = 1; back <= days; back++) {
      const [id, savedAt] = [`day-${back}`, summary.savedAt - back * 86_400_000];
      const date = new Date(savedAt).toISOString().slice(0, 10);
      const marks = scenario.tables.orders.map(({ id: orderId }: { id: string }) => ({
        orderId,
        state: 'done',
        atMs: savedAt,
      }));
      const records = [
        { ...summary, id, revision: id, savedAt, date, lastDate: date, reported: marks.length },
        { ...scenario, settings: { ...scenario.settings, default_date: date } },
        solution,
        { marks },
      ];
      const transaction = database.transaction(stores, 'readwrite');
      for (const [at, name] of stores.entries()) transaction.objectStore(name).put(records[at], id);
      await new Promise((resolve, reject) => Object.assign(transaction, { oncomplete: resolve, onabort: reject }));
    }
    database.close();
    return (await navigator.storage.estimate()).usage ?? 0;
  }, count);
}
