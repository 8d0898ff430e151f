import { button, expectRoute, stop, total } from './support/desk.ts';
import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

const minutes = async (page) => {
  const [, hours = 0, rest] = /(?:(\d+)\sh\s)?(\d+)/.exec(await total(page, 'Time').innerText());
  return 60 * hours + Number(rest);
};

test('a day without traffic says so; one click brings typical times, ranges and chances', async ({ page }) => {
  const day = smallDay();
  delete day.settings.traffic;
  day.settings.default_date = '2026-03-03';
  day.tables.orders[0].attributes.TimeWindowEnd1 = '12:00';
  day.tables.orders[2].attributes.TimeWindowEnd1 = '08:19';
  const panel = await openDay(page, day);
  await expectRoute(page, 'Van 1', ['Bakery', 'Café Sol', 'Deli']);
  await expect(stop(page, 'Deli')).not.toHaveAccessibleName(/on time/);
  const freeFlow = await minutes(page);

  await expect(page.getByText('These times are for empty streets')).toBeVisible();
  await button(page, 'Use typical traffic').click();
  await expect.poll(() => minutes(page)).toBeGreaterThan(freeFlow);
  const typical = await minutes(page);
  await expect(page.getByText('These times are for empty streets')).toBeHidden();
  await expect(stop(page, 'Bakery')).toHaveAccessibleName(/likely 08:\d\d – 08:\d\d, over 99% on time/);
  await panel.getByRole('tab', { name: 'Routes' }).click();
  await panel.getByRole('button', { name: /^Van 1/ }).click();
  await expect(panel.locator('.ui-badge', { hasText: /% that all are on time/ })).toBeVisible();
  await expect(panel.getByRole('button', { name: /Deli.*likely.*% on time/ })).toBeVisible();
  await expectAccessible(page, '.panel');

  await panel.getByRole('tab', { name: 'Settings' }).click();
  await panel.getByRole('button', { name: /^Traffic/ }).click();
  await panel.getByLabel('Traffic to plan for').selectOption({ label: 'Heavier than usual, as in bad weather' });
  await expect.poll(() => minutes(page)).toBeGreaterThan(typical);
});
