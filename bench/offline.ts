// The built app: the script of the driver's page, and a start with the server gone.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium } from '@playwright/test';
import { chromiumOptions } from '../scripts/chromium.ts';
import { hostFolder } from '../scripts/static-host.ts';
import { report } from './browser/probe.ts';

const STARTS = 5;

async function driverKilobytes(browser: Browser, site: string): Promise<number> {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto(`${site}driver/#${readFileSync('test/samples/driver-link-v1.txt', 'utf8').trim()}`);
  await page.getByText('Bakery').waitFor();
  const bodies = await Promise.all(scripts);
  await page.close();
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
}

const host = await hostFolder();
const browser = await chromium.launch(chromiumOptions());
try {
  report('Compressed script of the driver’s page', await driverKilobytes(browser, host.url), 'kB', 100);
  const context = await browser.newContext({ viewport: { width: 1024, height: 768 }, hasTouch: true, locale: 'en-GB' });
  const first = await context.newPage();
  await first.goto(host.url);
  await first.locator('[aria-label="Totals"][aria-busy="false"]').waitFor();
  await first.locator('.desk-name input').fill('Saved day');
  await first.keyboard.press('Enter');
  await first.getByRole('img', { name: 'Saved on this device' }).waitFor();
  await first.evaluate('navigator.serviceWorker.ready.then(() => true)');
  await first.close();
  await host.close();

  const [toMap, toDesk]: number[][] = [[], []];
  for (let start = 0; start < STARTS; start++) {
    const page = await context.newPage();
    await page.goto(host.url, { waitUntil: 'commit' });
    await page.getByRole('button', { name: 'Solve', exact: true }).waitFor();
    toDesk.push(await page.evaluate(() => performance.now()));
    // The app sets this mark when streets and stops are on screen and the map can be moved. Routes follow it.
    toMap.push(await page.evaluate(() => performance.getEntriesByName('map drawn')[0].startTime));
    await page.close();
  }
  report('Offline start to a drawn map', toMap, 'ms', 3000);
  report('Offline start to the whole desk', toDesk, 'ms');
} finally {
  await browser.close();
  await host.close();
}
