import { readFile } from 'node:fs/promises';
import { DEMO_REGION_PATH, DEMO_SCENARIO_PATH } from '../core/demo/files.ts';
import { compareScores } from '../core/plan/objective.ts';
import { bytesSource, openRegion } from '../core/roads/region/open.ts';
import { DEGREES_PER_UNIT } from '../core/roads/region/types.ts';
import { APP_FOLDER } from '../scripts/static-host.ts';
import { button, carry, expectRoute, lookAt, overhearSolutions, settled, stop, total, track } from './support/desk.ts';
import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use(SMALL_DESK);

const cornerKey = (lon, lat) => `${Math.round(lon * 1e6)} ${Math.round(lat * 1e6)}`;

async function streetCorners() {
  const region = await openRegion(bytesSource(await readFile(`${APP_FOLDER}/${DEMO_REGION_PATH}`)));
  const corners = new Set();
  for (const { id } of region.info.tiles) {
    const { lon, lat } = await region.readStreets(id);
    for (const [at, x] of lon.entries()) corners.add(cornerKey(x * DEGREES_PER_UNIT, lat[at] * DEGREES_PER_UNIT));
  }
  return corners;
}

async function chooseWay(page, name) {
  await button(page, 'More ways to plan').click();
  await page.getByRole('menu').getByText(name, { exact: true }).click();
}

test('the demo: move an order, solve, watch plans get cheaper, stop, and find all orders along streets', async ({
  page,
}) => {
  const solutions = await overhearSolutions(page);
  await page.goto('./');
  await expect(total(page, 'Unassigned')).toHaveText('0');
  await expectAccessible(page, 'header');

  const { orders } = JSON.parse(await readFile(`${APP_FOLDER}/${DEMO_SCENARIO_PATH}`, 'utf8'));
  const [{ geometry, attributes }] = orders.features;
  const target = [geometry.x - 0.002, geometry.y + 0.002];
  const pixelOf = await lookAt(page, attributes.Name, [geometry.x, geometry.y]);
  await carry(page, pixelOf([geometry.x, geometry.y]), pixelOf(target));
  await page.mouse.up();
  await expect(page.getByText(`${attributes.Name} has a new location.`)).toBeVisible();
  await settled(page);

  const before = (await solutions()).length;
  await chooseWay(page, '5 min');
  await page.getByRole('button', { name: 'Solve' }).click();
  await expect(page.getByRole('img', { name: /^Cost over ([3-9]|\d\d+) plans/ })).toBeVisible({ timeout: 120_000 });
  await button(page, 'Stop').click();
  await expect(page.getByRole('status')).toContainText(
    `Stopped, best plan kept. ${orders.features.length} orders served`,
  );

  const plans = (await solutions()).slice(before);
  const last = plans.at(-1);
  expect(compareScores(plans[1].score, plans[0].score)).toBeLessThan(0);
  expect(compareScores(plans[2].score, plans[1].score)).toBeLessThan(0);
  expect(compareScores(last.score, plans.at(-2).score)).toBeLessThanOrEqual(0);
  expect(last.totals.cost).toBeLessThan(plans[0].totals.cost);
  await expect(total(page, 'Distance')).toHaveText(`${Number((last.totals.metres / 1000).toFixed(1))} km`);

  const stops = last.routes.flatMap((route) => route.stops);
  const served = stops.filter(({ kind }) => kind === 'order');
  expect(served.map(({ id }) => id).sort()).toEqual(orders.features.map(({ id }) => id).sort());
  const moved = served.find(({ name }) => name === attributes.Name);
  expect(moved.point).toEqual(target.map((degrees) => expect.closeTo(degrees, 3.5)));
  expect(served.every(({ line }) => line.length >= 2)).toBe(true);
  const corners = await streetCorners();
  const bends = stops.flatMap(({ line }) => line?.slice(1, -1) ?? []);
  expect(bends.length).toBeGreaterThan(served.length);
  expect(bends.filter(([lon, lat]) => !corners.has(cornerKey(lon, lat)))).toEqual([]);

  await button(page, 'What changed').click();
  await expect(page.getByRole('row', { name: /Orders served/ })).toContainText(String(served.length));
  await expectAccessible(page, '[role="dialog"]');
});

test('a dead worker or a fault leaves the last good plan, and a re-plan keeps what is done', async ({ page }) => {
  const day = smallDay();
  const panel = await openDay(page, day);
  await expectRoute(page, 'Van 1', ['Bakery', 'Café Sol', 'Deli']);

  await chooseWay(page, 'Re-plan from a time of day');
  await page.getByLabel('Time of day', { exact: true }).fill('08:05');
  await expect(page.getByText('2 orders stay; 4 to plan again.')).toBeVisible();
  await expectAccessible(page, '[role="dialog"]');
  await button(page, 'Re-plan').click();
  await expect(page.getByRole('status')).toContainText('Solved. 6 orders served');
  await expect(page.getByText('Now 08:05')).toBeVisible();
  await expect(track(page, 'Van 1').getByRole('option').first()).toHaveAccessibleName(/^1\. Bakery, .*done/);
  await page.keyboard.press('Control+z');
  await expect(page.getByText('Undone: Re-plan from 08:05')).toBeVisible();
  await expect(stop(page, 'Bakery')).not.toHaveAccessibleName(/done/);

  await chooseWay(page, '5 min');
  await button(page, 'Solve').click();
  await expect(page.getByRole('img', { name: /^Cost over/ })).toBeVisible();
  const planner = page.workers().find((worker) => worker.url().includes('planner'));
  await planner.evaluate('setTimeout(() => close())');
  await expect(page.getByRole('alert')).toContainText('The planner broke off');
  await expect(total(page, 'Unassigned')).toHaveText('0');
  await button(page, 'Try again').click();
  await expect(page.getByRole('alert')).toBeHidden();

  await page.getByRole('combobox', { name: 'Search the map' }).fill('Deli');
  await page.keyboard.press('Enter');
  await panel.getByRole('textbox', { name: 'Time at stop' }).fill('-5');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert').filter({ hasText: '1 problem to mend' })).toBeVisible();
  await button(page, 'Solve').click();
  await expect(page.getByRole('status')).toContainText('Not solved');
  await expect(stop(page, 'Deli')).toBeVisible();
});

test('without WebGL the plan can still be read on a phone, in French and in the dark', async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
    };
  });
  await page.setViewportSize({ width: 375, height: 740 });
  await page.emulateMedia({ colorScheme: 'dark' });
  const day = smallDay();
  day.tables.orders[0].attributes.Name = '<img src=x onerror=alert(1)>';
  await openDay(page, day);
  await expect(page.getByText('The map cannot be drawn here')).toBeVisible();
  await expect(page.locator('.panel')).toContainText('Van 2');
  await page.getByRole('tab', { name: 'Timeline' }).click();
  await expectRoute(page, 'Van 1', ['<img src=x onerror=alert(1)>', 'Café Sol', 'Deli']);
  await button(page, 'Menu').click();
  await page.getByRole('menuitemradio', { name: 'Français' }).click();
  await expect(button(page, 'Optimiser')).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('region', { name: 'Totaux' }).getByText('Non affectées')).toBeInViewport({ ratio: 1 });
  await expectAccessible(page, '.desk');

  await button(page, 'Planifier mes commandes').click();
  await expect(page.getByRole('heading', { name: /Quatre étapes/ })).toBeVisible();
  await expectAccessible(page, '.desk-steps');
});
