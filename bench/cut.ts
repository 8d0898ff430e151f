// Cutting an area from a state's extract in Chromium, as a user does. It needs the built app.
// Arguments: the extract's megabytes (500) and the area's side in kilometres (60).
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { boxAround } from '../core/areas/box.ts';
import { chromiumOptions } from '../scripts/chromium.ts';
import { hostFolder } from '../scripts/static-host.ts';
import { watchMemory } from './browser/memory.ts';
import { writeState } from './region/generated-state.ts';

const [megabytes = 500, sideKm = 60] = process.argv.slice(2).map(Number);
const TOWN_KM = 3;
const WATCH_TASKS = `globalThis.longest = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration))))
    .observe({ type: 'longtask' })`;

const folder = mkdtempSync(join(tmpdir(), 'tournee-'));
const path = join(folder, 'state.osm.pbf');
const townsAcross = Math.ceil(sideKm / TOWN_KM);
writeState(path, megabytes, townsAcross);
const [host, browser] = await Promise.all([hostFolder(), chromium.launch(chromiumOptions())]);
try {
  const page = await browser.newPage({ locale: 'en-GB', serviceWorkers: 'block' });
  const press = (name: string): Promise<void> => page.getByRole('button', { name, exact: true }).click();
  page.setDefaultTimeout(900_000);
  await page.goto(host.url);
  await press('Plan my own orders');
  await press('More');
  const middle = townsAcross * 0.018;
  await page.getByLabel('Exact area').fill(boxAround([-4 + middle, 40 + middle], sideKm).join(', '));
  await page.getByText('GeoNames').waitFor();
  await press('From a file');
  await page.waitForLoadState('networkidle');

  const session = await browser.newBrowserCDPSession();
  const cpuSeconds = async (): Promise<number> =>
    (await session.send('SystemInfo.getProcessInfo')).processInfo.reduce(
      (sum, { type, cpuTime }) => sum + (type === 'GPU' ? 0 : cpuTime),
      0,
    );
  const memory = await watchMemory(browser, page);
  await page.evaluate(WATCH_TASKS);
  const [start, startCpu] = [performance.now(), await cpuSeconds()];
  await page.locator('.ui-modal input[type=file]').setInputFiles(path);
  const end = page.getByText('Now using the streets').or(page.getByRole('dialog').getByRole('alert'));
  const said = await end.first().innerText();
  if (!said.includes('Now using')) throw new Error(said);
  memory.stop();
  console.table({
    [`${sideKm} km from ${Math.round(statSync(path).size / 1e6)} MB`]: {
      seconds: Math.round((performance.now() - start) / 1000),
      cpuSeconds: Math.round((await cpuSeconds()) - startCpu),
      peakMB: Math.round(memory.peak()),
      longestTaskMs: await page.evaluate('longest'),
      target: '180 s, 1,000 MB, the page responsive',
    },
  });
} finally {
  await Promise.all([browser.close(), host.close()]);
  rmSync(folder, { recursive: true });
}
