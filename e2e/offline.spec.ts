import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { APP_FOLDER, hostFolder } from '../scripts/static-host.ts';
import { button, catchPrinting, dropFile, PATIENT, settled, solveUntilStopped, total } from './support/desk.ts';
import { expectSaved, nameField, notifications, rename } from './support/library.ts';
import { expect, test } from './support/test.ts';

test.use({
  serviceWorkers: 'allow',
  viewport: { width: 1024, height: 768 },
  hasTouch: true,
  contextOptions: { reducedMotion: 'reduce' },
});

test('a tablet works with no server after one visit, and an update waits for the solve', async ({
  page,
  context,
}, info) => {
  test.slow();
  const folder = info.outputPath('site');
  cpSync(APP_FOLDER, folder, { recursive: true });
  let host = await hostFolder(folder, { base: '/tools/tournee/' });
  const strays: string[] = [];
  context.on(
    'request',
    (request) =>
      /^(data|blob):/.test(request.url()) || request.url().startsWith(host.url) || strays.push(request.url()),
  );
  page.on('console', (message) => message.text().includes('Content Security Policy') && strays.push(message.text()));
  try {
    await page.goto(host.url);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), PATIENT).toBe('activated');
    await host.close();

    await page.reload();
    await settled(page);
    await rename(page, 'Tuesday');
    writeFileSync(info.outputPath('rush.csv'), 'Name,Address\nRush,gaboto 897');
    await dropFile(page, info.outputPath('rush.csv'));
    await expect(page.getByRole('dialog').getByRole('status')).toHaveText('1 address found');
    await button(page, 'Import 1 row').tap();
    await expect(total(page, 'Unassigned')).toHaveText('1');
    await solveUntilStopped(page);
    await expect(total(page, 'Unassigned')).toHaveText('0');
    await button(page, 'Stop').tap();
    await expect(button(page, 'Solve')).toBeVisible();
    await settled(page);
    await expectSaved(page);
    const distance = await total(page, 'Distance').innerText();

    await page.reload();
    await settled(page);
    await expect(nameField(page)).toHaveValue('Tuesday');
    await expect(total(page, 'Distance')).toHaveText(distance);
    await page.getByRole('combobox', { name: 'Search the map' }).fill('Camino Maldonado 5406');
    await expect(page.getByRole('option', { name: /Maldonado/ }).first()).toBeVisible();
    await page.keyboard.press('Escape');

    await catchPrinting(page);
    await button(page, 'Export').tap();
    await page.getByLabel('Routes to print').selectOption({ index: 1 });
    await page.getByLabel('With turn-by-turn directions').check();
    await button(page, 'Print route sheets').tap();
    await expect(page.locator('body')).toHaveAttribute('data-printed', '1');
    await expect(page.locator('.sheet-directions')).toContainText(/Turn (left|right)/);
    await page.keyboard.press('Escape');

    appendFileSync(join(folder, 'sw.js'), '\n// The next release.');
    host = await hostFolder(folder, { base: '/tools/tournee/', port: host.port });
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(notifications(page)).toContainText('A new version of Tournee is ready', PATIENT);
    // The time allowed is still five minutes.
    await button(page, 'Solve').tap();
    await button(page, 'Update').tap();
    await expect(notifications(page)).toContainText('as soon as the solve is over');
    await Promise.all([page.waitForEvent('load', PATIENT), button(page, 'Stop').tap()]);
    await expect(nameField(page)).toBeVisible(PATIENT);
    await expect(nameField(page)).toHaveValue('Tuesday');
    expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
    expect(strays).toEqual([]);

    const inlineScriptRan = await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
      return 'ran' in window;
    });
    expect(inlineScriptRan).toBe(false);
  } finally {
    await host.close();
  }
});

test('the driver’s page opens without a signal, and never fetches the planner', async ({ page, context }) => {
  const host = await hostFolder();
  const fetched: string[] = [];
  context.on('request', (request) => fetched.push(request.url()));
  await page.goto(`${host.url}driver/#${readFileSync('test/samples/driver-link-v1.txt', 'utf8').trim()}`);
  await button(page, 'Done').first().tap();
  await expect(page.getByText('opens without a signal')).toBeVisible();
  await host.close();
  const again = await context.newPage();
  await again.goto(page.url());
  await expect(again.getByText('1 of 3 stops')).toBeVisible();
  expect(fetched.filter((address) => /\.region|worker|maplibre|workbox|\.woff|\d\/sw\.js/.test(address))).toEqual([]);
});
