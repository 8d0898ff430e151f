import { readFile } from 'node:fs/promises';
import { DEMO_REGION_PATH, DEMO_SCENARIO_PATH } from '../core/demo/files.ts';
import { compareScores } from '../core/plan/model/objective.ts';
import { bytesSource, openRegion } from '../core/roads/region/open.ts';
import { DEGREES_PER_UNIT } from '../core/roads/region/types.ts';
import { APP_FOLDER } from '../scripts/static-host.ts';
import {
  button,
  carry,
  chooseWay,
  expectRoute,
  lookAt,
  overhearSolutions,
  PATIENT,
  settled,
  solveUntilStopped,
  stop,
  total,
  track,
} from './support/desk.ts';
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

test('the demo: move an order, solve, watch plans get cheaper, stop, and find all orders along streets', async ({
  page,
}) => {
  const solutions = await overhearSolutions(page);
  await page.goto('./');
  await expect(total(page, 'Unassigned')).toHaveText('0', PATIENT);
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
  await solveUntilStopped(page);
  const hasGotCheaper = async () => {
    const whole = (await solutions()).slice(before).filter(({ unassigned }) => unassigned.length === 0);
    return whole.length >= 3 && whole.at(-1).totals.cost < whole[0].totals.cost;
  };
  await expect.poll(hasGotCheaper, PATIENT).toBe(true);
  await button(page, 'Stop').click();
  await expect(page.getByRole('status')).toContainText(
    `Stopped, best plan kept. ${orders.features.length} orders served`,
  );

  await settled(page);
  const [stored, ...plans] = (await solutions()).slice(before - 1);
  const last = plans.at(-1);
  expect(compareScores(plans[1].score, plans[0].score)).toBeLessThan(0);
  expect(compareScores(plans[2].score, plans[1].score)).toBeLessThan(0);
  expect(compareScores(last.score, plans[2].score)).toBeLessThanOrEqual(0);
  // How far the search got before Stop decides which of the two is the better.
  const isStoredSound = stored.routes.every(({ breaches }) => breaches.length === 0);
  const best = isStoredSound && compareScores(stored.score, last.score) <= 0 ? stored : last;
  await expect(total(page, 'Distance')).toHaveText(`${Number((best.totals.metres / 1000).toFixed(1))} km`);

  // The answer to Stop comes without lines.
  const drawn = plans.findLast(({ routes }) => routes.some(({ stops }) => stops.some(({ line }) => line)));
  const stops = drawn.routes.flatMap((route) => route.stops);
  const served = stops.filter(({ kind }) => kind === 'order');
  expect(served.map(({ id }) => id).sort()).toEqual(orders.features.map(({ id }) => id).sort());
  const moved = served.find(({ name }) => name === attributes.Name);
  expect(moved.point).toEqual(target.map((degrees) => expect.closeTo(degrees, 3.5)));
  expect(served.every(({ line }) => line.length >= 2)).toBe(true);
  const corners = await streetCorners();
  const bends = stops.flatMap(({ line }) => line?.slice(1, -1) ?? []);
  expect(bends.length).toBeGreaterThan(served.length);
  expect(bends.filter(([lon, lat]) => !corners.has(cornerKey(lon, lat)))).toEqual([]);
});

test.describe('without WebGL', () => {
  test.use({ hasMap: false });

  test('a dead worker or a fault leaves the last good plan, and a re-plan keeps what is done', async ({ page }) => {
    const day = smallDay();
    const panel = await openDay(page, day);
    await expectRoute(page, 'Van 1', ['Bakery', 'Café Sol', 'Deli']);

    await chooseWay(page, 'Re-plan from a time of day');
    await page.getByLabel('Time of day', { exact: true }).fill('08:05');
    await expect(page.getByText('2 orders stay; 4 to plan again.')).toBeVisible();
    await expectAccessible(page, '[role="dialog"]');
    await button(page, 'Show the new plan').click();
    await expect(page.getByRole('row', { name: /Orders served/ })).toContainText('6');
    await expectAccessible(page, '[role="dialog"]');
    await button(page, 'Accept').click();
    // The stop that a van is heading for stays on its route, but is not done.
    await expect(page.getByRole('dialog', { name: 'Progress of the day' })).toContainText('3 of 3 to go');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(page.getByText('Re-planned 08:05')).toBeVisible();
    await expect(track(page, 'Van 1').getByRole('option').first()).toHaveAccessibleName(/^1\. Bakery, (?!.*done)/);
    await page.keyboard.press('Control+z');
    await expect(page.getByText('Undone: Re-plan from 08:05')).toBeVisible();
    await expect(page.getByText('Re-planned 08:05')).toBeHidden();

    await solveUntilStopped(page);
    const planner = page.workers().find((worker) => worker.url().includes('planner'));
    await planner.evaluate('setTimeout(() => close())');
    await expect(page.getByRole('alert')).toContainText('The planner broke off');
    await expect(total(page, 'Unassigned')).toHaveText('0');
    await button(page, 'Try again').click();
    await expect(page.getByRole('alert')).toBeHidden();

    await panel.getByRole('gridcell', { name: 'Deli', exact: true }).click();
    await panel.getByRole('textbox', { name: 'Time at stop' }).fill('-5');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert').filter({ hasText: '1 problem to mend' })).toBeVisible();
    await button(page, 'Solve').click();
    await expect(page.getByRole('status')).toContainText('Not solved');
    await expect(stop(page, 'Deli')).toBeVisible();
  });

  test('the plan can still be read on a phone, in French and in the dark', async ({ page }) => {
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
    await button(page.getByRole('dialog'), 'Fermer').click();
    await expect(page.getByRole('heading', { name: /Quatre étapes/ })).toBeVisible();
    await expectAccessible(page, '.desk-steps');
    await page.getByRole('tab', { name: 'Listes' }).click();
    await expect(page.getByRole('region', { name: 'Totaux' })).toHaveAttribute('aria-busy', 'false');
    await expect(page.locator('.panel')).toContainText('Commandes');
    await expect(page.locator('.fault-list')).toBeHidden();
    await button(page, 'Optimiser').click();
    await expect(page.locator('.fault-list')).toContainText('3 erreurs');
  });
});
