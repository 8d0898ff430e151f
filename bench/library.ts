// The built app's start with a year of 500-order days in its library. An empty library opens the demo, which is quicker
// to draw than 500 orders, so the year is timed with each of the two on screen.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BrowserContext, chromium } from '@playwright/test';
import { chromiumOptions } from '../scripts/chromium.ts';
import { hostFolder } from '../scripts/static-host.ts';
import { settle } from './browser/feedback.ts';
import { largeDay } from './browser/large-day.ts';
import { report, TSX_HELPER } from './browser/probe.ts';
import { fillLibrary, keepDemoOpen, openAndSolve } from './browser/year.ts';

const STARTS = Number(process.argv[2] ?? 7);
const LIBRARIES = [
  { name: 'empty, the demo open', days: 0, showsDemo: true },
  { name: 'a year, the demo open', days: 365, showsDemo: true },
  { name: 'one day, which is open', days: 1, showsDemo: false },
  { name: 'a year, its last day open', days: 365, showsDemo: false },
];

/** Milliseconds to the first map, to the whole desk, and to the plan on the map. */
async function start(context: BrowserContext, url: string): Promise<number[]> {
  const page = await context.newPage();
  await page.goto(url, { waitUntil: 'commit' });
  const desk = await page.waitForFunction(() => document.querySelector('.desk-solve') && performance.now());
  const toMap = await page.evaluate(() => performance.getEntriesByName('map drawn')[0].startTime);
  const toDesk = Number(await desk.jsonValue());
  await settle(page);
  const toPlan = await page.evaluate(() => performance.now());
  await page.close();
  return [toMap, toDesk, toPlan];
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

const host = await hostFolder();
// A profile on disk, since a private one keeps its databases in memory.
const folder = mkdtempSync(join(tmpdir(), 'tournee-library-'));
const contexts: BrowserContext[] = [];
try {
  const scenario = await largeDay(500, 20);
  for (const { days, showsDemo } of LIBRARIES) {
    const options = { ...chromiumOptions(), viewport: { width: 1024, height: 768 }, locale: 'en-GB' };
    const context = await chromium.launchPersistentContext(join(folder, String(contexts.length)), options);
    contexts.push(context);
    await context.addInitScript(TSX_HELPER);
    const page = await context.newPage();
    await page.goto(host.url);
    await page.evaluate('navigator.serviceWorker.ready.then(() => true)');
    if (days > 0) await openAndSolve(page, scenario);
    if (days > 1) report('A year’s library', (await fillLibrary(page, days - 1)) / 1e6, 'MB');
    if (days > 0 && showsDemo) await keepDemoOpen(page);
    await page.close();
    await start(context, host.url);
  }
  // In turn, so that a busy moment of the machine falls on all alike.
  const times: number[][][] = contexts.map(() => []);
  for (let round = 0; round < STARTS; round++)
    for (const [at, context] of contexts.entries()) times[at].push(await start(context, host.url));
  for (const [part, goal] of ['a drawn map', 'the whole desk', 'the timed plan on the map'].entries()) {
    const taken = times.map((starts) => starts.map((each) => each[part]));
    const [empty, yearBehind, one, year] = taken.map(median);
    for (const [at, { name }] of LIBRARIES.entries()) report(`Start to ${goal}, ${name}`, taken[at], 'ms');
    report('A year against none, the demo open in both', (100 * yearBehind) / empty, '%', 120);
    report('A year with 500 orders open against none with the demo', (100 * year) / empty, '%', 120);
    report('A year against one day, 500 orders open in both', (100 * year) / one, '%', 120);
  }
} finally {
  for (const context of contexts) await context.close();
  await host.close();
  rmSync(folder, { recursive: true });
}
