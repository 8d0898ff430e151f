import { readFileSync } from 'node:fs';
import { DEMO_REGION_PATH } from '../core/demo/files.ts';
import { buildRegion } from '../core/roads/region/build.ts';
import { bytesSource } from '../core/roads/region/sources.ts';
import { newRow } from '../core/scenario/edit.ts';
import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

test('a stop in a pedestrian street shows its delivery hours, and its form names the sign', async ({ page }) => {
  const extract = readFileSync(new URL('../test/cases/streets/delivery-hours.osm', import.meta.url));
  const body = Buffer.from(await buildRegion(bytesSource(extract), { name: 'Old town' }));
  await page.context().route(`**/${DEMO_REGION_PATH}*`, (route) => route.fulfill({ body }));
  const day = smallDay();
  const order = newRow('orders', { Name: 'Bakery', ServiceTime: 6 }, { x: 2.00672, y: 47.99995 });
  day.tables.orders = [order];
  day.tables.depots = [newRow('depots', { Name: 'Yard' }, { x: 1.99866, y: 47.99995 })];
  day.settings.default_date = '2026-03-02';
  day.plan = { routes: [{ routeId: day.tables.routes[0].id, visits: [{ kind: 'order', id: order.id }] }] };
  const panel = await openDay(page, day);
  await panel.getByRole('tab', { name: 'Routes' }).click();
  await panel.getByRole('button', { name: /^Van 1/ }).click();
  const row = panel.getByRole('button', { name: /Bakery.*06:03 – 10:50.*Delivery hours/ });
  await row.click();
  await row.click();
  await expect(panel.getByText(/only in delivery hours.*main street.*Mo-Sa 06:00-11:00/)).toBeVisible();
  await expectAccessible(page, '.panel');
});
