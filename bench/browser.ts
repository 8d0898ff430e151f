// The built app in Chromium: start-up, solving, feedback and memory. Usage: browser.ts [demo] [2000] [10000]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium, type Page } from '@playwright/test';
import { DEMO_SCENARIO_PATH } from '../core/demo/files.ts';
import { writeScenario } from '../core/formats/service/write.ts';
import { chromiumOptions } from '../scripts/chromium.ts';
import { APP_FOLDER, hostFolder } from '../scripts/static-host.ts';
import { measureFeedback, settle } from './browser/feedback.ts';
import { largeDay } from './browser/large-day.ts';
import { watchMemory } from './browser/memory.ts';
import { busiestTask, report, type Sign, TSX_HELPER, timeSigns, watchLongTasks } from './browser/probe.ts';

const SEARCH_MS = 3000;
const DEMO_SOLVES = 3;
const PATIENCE_MS = 300_000;
const FIRST_PLAN_ON_MAP: Sign[] = [
  { selector: 'svg.desk-curve' },
  { selector: '.map-canvas[aria-busy="true"]' },
  { selector: '.map-canvas[aria-busy="false"]' },
];
const STOPPED: Sign[] = [
  { selector: '[role="status"]', text: 'best plan kept' },
  { selector: '.desk-totals[aria-busy="false"]' },
];

interface SolveTimes {
  firstPlan: number;
  longestTask: number;
  stop: number;
  redrawn: number;
}

async function solveAndStop(page: Page): Promise<SolveTimes> {
  // Not by role: working out every accessible name would add the driver's memory and time to the page's.
  const press = (name: string) => (): Promise<void> => page.locator('.desk-solve > button', { hasText: name }).click();
  const longest = await watchLongTasks(page);
  const [, , firstPlan] = await timeSigns(page, 'pointerup', FIRST_PLAN_ON_MAP, press('Solve'));
  await page.waitForTimeout(SEARCH_MS);
  const [stop, redrawn] = await timeSigns(page, 'pointerup', STOPPED, press('Stop'));
  await settle(page);
  return { firstPlan, longestTask: await longest(), stop, redrawn };
}

async function measureDemo(browser: Browser, page: Page, url: string): Promise<void> {
  const scripts: { path: string; atMs: number }[] = [];
  page.context().on('request', (request) => {
    const path = new URL(request.url()).pathname;
    if (/\.m?js$/.test(path)) scripts.push({ path, atMs: Date.now() });
  });
  await page.goto(url);
  await page.locator('.timeline').waitFor();
  await settle(page);
  const { originMs, mapMs, planMs } = await page.evaluate(() => ({
    originMs: performance.timeOrigin,
    mapMs: performance.getEntriesByName('map drawn')[0].startTime,
    planMs: performance.now(),
  }));
  const early = new Set(scripts.filter(({ atMs }) => atMs < originMs + mapMs).map(({ path }) => path));
  const bytes = [...early].reduce((sum, path) => sum + gzipSync(readFileSync(join(APP_FOLDER, path))).length, 0);
  report('Script asked for before the first map, gzipped', bytes / 1000, 'kB', 600);
  report('From opening to the first map', mapMs, 'ms');
  report('From opening to the stored plan on the map', planMs, 'ms');

  const { peak, kept, stop: stopWatching } = await watchMemory(browser, page);
  const solves: SolveTimes[] = [];
  const peaks: number[] = [];
  for (let count = 0; count < DEMO_SOLVES; count++) {
    solves.push(await solveAndStop(page));
    peaks.push(peak());
  }
  report(
    'From Solve to the first plan on the map',
    solves.map((times) => times.firstPlan),
    'ms',
    2000,
  );
  report(
    'Longest block of the main thread (0: under 50)',
    solves.map((times) => times.longestTask),
    'ms',
    100,
  );
  report(
    'From Stop to stopped',
    solves.map((times) => times.stop),
    'ms',
    200,
  );
  report(
    'From Stop to that plan in the timeline',
    solves.map((times) => times.redrawn),
    'ms',
  );
  report('Peak memory, page and workers, in the first solve', peaks[0], 'MB', 250);
  report(`The same after ${DEMO_SOLVES} solves`, peak(), 'MB', 250);
  report('Of that, still held after the page has collected its garbage', await kept(), 'MB');
  stopWatching();
  const busiest = await busiestTask(browser, page, () => solveAndStop(page));
  report('Most processor time in one task of the main thread, without waits for graphics', busiest, 'ms');
}

async function measureLarge(browser: Browser, page: Page, url: string, orders: number): Promise<void> {
  const hasTargets = orders <= 2000;
  const json = writeScenario(await largeDay(orders, Math.ceil(orders / (hasTargets ? 20 : 10))));
  await page.route(`**/${DEMO_SCENARIO_PATH}*`, (route) => route.fulfill({ json }));
  await page.goto(url);
  await page.locator('.map-canvas[aria-busy="false"]').waitFor();
  const { peak, stop: stopWatching } = await watchMemory(browser, page);
  const { firstPlan, longestTask, stop, redrawn } = await solveAndStop(page);
  report('From Solve to the first plan on the map, travel times included', firstPlan, 'ms');
  report('Longest block of the main thread (0: under 50)', longestTask, 'ms');
  report('From Stop to stopped', stop, 'ms', hasTargets ? 200 : undefined);
  report('From Stop to that plan in the timeline, with its lines and reasons', redrawn, 'ms');
  report('Peak memory, page and workers', peak(), 'MB', hasTargets ? 500 : 2500);
  stopWatching();
  await measureFeedback(page, hasTargets ? 100 : undefined);
}

const host = await hostFolder();
for (const part of process.argv.length > 2 ? process.argv.slice(2) : ['demo', '2000', '10000']) {
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    serviceWorkers: 'block',
  });
  page.setDefaultTimeout(PATIENCE_MS);
  await page.addInitScript(TSX_HELPER);
  // Five minutes allowed, so that it is always Stop that ends a solve.
  await page.addInitScript("localStorage.setItem('tournee.solveSeconds', '300')");
  console.log(part === 'demo' ? 'The demo' : `${part} orders`);
  await (part === 'demo' ? measureDemo(browser, page, host.url) : measureLarge(browser, page, host.url, Number(part)));
  await browser.close();
}
await host.close();
