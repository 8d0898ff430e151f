import { button, carry, centreOf, expectRoute, PATIENT, settled, stop } from './support/desk.ts';
import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

test('plans a week, moves an order between days, and hands one day out', async ({ page }) => {
  const day = smallDay();
  day.settings.default_date = '2036-03-03';
  day.tables.routes.pop();
  day.tables.orders.splice(3);
  const [bakery, cafe, deli] = day.tables.orders;
  bakery.attributes.AllowedDays = 'Mon';
  cafe.attributes.AllowedDays = 'Mon, Thu, Fri';
  deli.attributes.TimeWindows = 'Tu 09:00-10:00';
  await openDay(page, { ...day, plan: null });
  await settled(page);
  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name: 'Plan a week' }).click();
  await page.getByRole('checkbox', { name: 'Wed 5 Mar' }).uncheck();
  await button(page, 'Plan these days').click();

  const days = page.getByRole('navigation', { name: 'Days of the plan' });
  const tab = (name: string) => days.getByRole('button', { name: new RegExp(`^${name}`) });
  const spread = (...counts: number[]) =>
    expect(days.getByRole('button', { name: /order/ })).toHaveText(
      counts.map((count) => new RegExp(` ${count} order`)),
      PATIENT,
    );
  await spread(2, 1, 0, 0);
  await expect(button(page, 'Solve')).toBeVisible(PATIENT);
  await settled(page);
  await expectAccessible(page, '.week-bar');

  await carry(page, await centreOf(stop(page, 'Café Sol')), await centreOf(tab('Tue')));
  await expect(page.locator('.move-card')).toContainText('Only on: Mon, Thu, Fri');
  const thursday = await centreOf(tab('Thu'));
  await page.mouse.move(thursday.x, thursday.y);
  await page.mouse.up();
  await spread(1, 1, 1, 0);
  await tab('Thu').click();
  await expectRoute(page, 'Van 1', ['Café Sol']);

  await stop(page, 'Café Sol').click();
  for (const key of ['Space', 'PageDown', 'Enter']) await page.keyboard.press(key);
  await spread(1, 1, 0, 1);
  await expect(tab('Fri')).toHaveAttribute('aria-pressed', 'true');

  await tab('Tue').click();
  await button(page, 'Export').click();
  const download = page.waitForEvent('download');
  await page.getByRole('dialog').getByRole('button', { name: /CSV/ }).click();
  const rows = (await (await (await download).createReadStream()).toArray()).join('');
  expect([rows.includes('Deli'), rows.includes('Bakery')]).toEqual([true, false]);
});
