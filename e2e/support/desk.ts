import type { Locator, Page } from '@playwright/test';
import type { LonLat } from '../../core/geo/types.ts';
import type { Solution } from '../../core/plan/model/solution.ts';
import { withSolutionChanges } from '../../workers/planner/solution-changes.ts';
import { expect } from './test.ts';

export interface Pixel {
  x: number;
  y: number;
}

/** For what takes real work: starting the demo, storing the whole app, a first plan. Only a failure waits this long. */
export const PATIENT = { timeout: 120_000 };

/** The map goes to zoom 15.5 for a search result, and `lookAt` takes it one step out. */
const PIXELS_PER_DEGREE = (512 * 2 ** 14.5) / 360;

/** Listens in on the workers. Call it before the page opens; the function gives every solution sent so far. */
export async function overhearSolutions(page: Page): Promise<() => Promise<Solution[]>> {
  await page.addInitScript(() => {
    const solutions: unknown[] = [];
    const NativeWorker = Worker;
    class OverheardWorker extends NativeWorker {
      constructor(url: string | URL, options?: WorkerOptions) {
        super(url, options);
        this.addEventListener('message', ({ data }) => {
          if (data?.changes) solutions.push({ ...data.changes, lines: [...data.changes.lines] });
        });
      }
    }
    Object.assign(globalThis, { Worker: OverheardWorker, solutions });
  });
  return async () => {
    const solutions: Solution[] = [];
    for (const changes of JSON.parse(await page.evaluate('JSON.stringify(solutions)')))
      solutions.push(withSolutionChanges(solutions.at(-1)?.routes ?? [], changes));
    return solutions;
  };
}

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole('button', { name, exact: true });
}

function mapPane(page: Page): Locator {
  return page.getByRole('region', { name: 'Map', exact: true });
}

/** Waits until the plan has been evaluated and the map has drawn it. */
export async function settled(page: Page): Promise<void> {
  await expect(page.getByRole('region', { name: 'Totals' })).toHaveAttribute('aria-busy', 'false', PATIENT);
  await expect(page.locator('.map-canvas')).toHaveAttribute('aria-busy', 'false', PATIENT);
}

/** Takes up a tool of the map, and waits until it listens. */
export async function pickTool(page: Page, name: string): Promise<void> {
  await button(page, name).click();
  await toolReady(page);
}

export async function toolReady(page: Page): Promise<void> {
  await expect(mapPane(page).getByRole('alert')).toHaveAttribute('aria-busy', 'false');
  await expect(page.locator('.maplibregl-canvas')).toBeFocused();
}

export async function chooseWay(page: Page, name: string): Promise<void> {
  await button(page, 'More ways to plan').click();
  await page.getByRole('menu').getByText(name, { exact: true }).click();
}

/** Starts a solve that outlasts the test, and waits for its first plan. */
export async function solveUntilStopped(page: Page): Promise<void> {
  await chooseWay(page, '5 min');
  await button(page, 'Solve').click();
  await expect(button(page, 'Stop')).toBeVisible();
  await expect(page.getByRole('img', { name: /^Cost over/ })).toBeVisible(PATIENT);
}

/** Puts a mark in the place of the browser's print dialog: the number of sheets, as `data-printed` on the body. */
export async function catchPrinting(page: Page): Promise<void> {
  await page.evaluate(() => {
    window.print = () => document.body.setAttribute('data-printed', String(document.querySelectorAll('.sheet').length));
  });
}

/** Drags a file from outside the browser onto the page. */
export async function dropFile(page: Page, path: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
  }
}

export function total(page: Page, label: string): Locator {
  return page.getByRole('region', { name: 'Totals' }).locator('dl > div', { hasText: label }).locator('dd');
}

export function track(page: Page, route: string): Locator {
  return page.getByRole('region', { name: 'Timeline' }).getByRole('listbox', { name: route });
}

export function stop(page: Page, name: string): Locator {
  return page.getByRole('region', { name: 'Timeline' }).getByRole('option', { name: `. ${name},` });
}

export async function expectRoute(page: Page, route: string, names: string[]): Promise<void> {
  const shown = (): Promise<string[]> =>
    track(page, route)
      .getByRole('option')
      .evaluateAll((options) => options.map((option) => /^\d+\. (.*?), \d/.exec(option.ariaLabel ?? '')?.[1] ?? ''));
  await expect.poll(shown).toEqual(names);
}

export async function centreOf(locator: Locator): Promise<Pixel> {
  await expect(locator).toBeVisible();
  return locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  });
}

/** Presses and drags, and leaves the button down. */
export async function carry(page: Page, from: Pixel, ...through: Pixel[]): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  for (const { x, y } of through) await page.mouse.move(x, y, { steps: 2 });
}

/** The same with a finger. The function that it returns lifts the finger. */
export async function carryByFinger(page: Page, from: Pixel, ...through: Pixel[]): Promise<() => Promise<unknown>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
  let last = from;
  for (const next of through) {
    const halfway = { x: (last.x + next.x) / 2, y: (last.y + next.y) / 2 };
    for (const point of [halfway, next]) {
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] });
    }
    last = next;
  }
  return () => session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

/** Selects an order through the search box, which centres it. Returns where any nearby point then is on screen. */
export async function lookAt(page: Page, name: string, [lon, lat]: LonLat): Promise<(point: LonLat) => Pixel> {
  await page.getByRole('combobox', { name: 'Search the map' }).fill(name);
  await page.keyboard.press('Enter');
  await settled(page);
  await button(page, 'Zoom out').click();
  await settled(page);
  const centre = await centreOf(page.locator('.map-canvas'));
  const stretch = 1 / Math.cos((lat * Math.PI) / 180);
  return ([x, y]) => ({
    x: centre.x + (x - lon) * PIXELS_PER_DEGREE,
    y: centre.y - (y - lat) * PIXELS_PER_DEGREE * stretch,
  });
}
