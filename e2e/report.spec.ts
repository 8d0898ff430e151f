import { readFileSync } from 'node:fs';
import { readDriverLink } from '../core/formats/link/driver-link.ts';
import { writeProgressLink } from '../core/formats/link/progress-link.ts';
import { button, catchPrinting, settled, stop } from './support/desk.ts';
import { driverLink } from './support/driver.ts';
import { expectAccessible, openDay, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ hasMap: false });

const at = (clock) => Date.parse(`2026-03-03T${clock}-03:00`);

async function fromMenu(page, name) {
  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name }).click();
  return page.getByRole('dialog', { name });
}

test('a stop has one arrival, its customer is told, and the evening says what happened', async ({ page }) => {
  await page.clock.setFixedTime(at('07:30'));
  const day = smallDay();
  day.settings.default_date = '2026-03-03';
  const [bakery, cafe] = day.tables.orders;
  bakery.attributes.TimeWindowEnd1 = '08:10';
  Object.assign(cafe.attributes, { TimeWindowStart1: '09:00', Phone: '099 123 456' });
  for (const { attributes } of day.tables.routes) attributes.LatestStartTime = '08:00';
  const panel = await openDay(page, day);
  await settled(page);
  await catchPrinting(page);

  await test.step('the wait changes no arrival', async () => {
    await expect(stop(page, 'Café Sol')).toHaveAccessibleName(/09:00–09:06, waits/i);
    await expect(panel.getByRole('row', { name: /Café Sol/ })).toContainText('09:00');
    await panel.getByRole('tab', { name: 'Routes' }).click();
    await panel.getByRole('button', { name: /^Van 1/ }).click();
    await expect(panel.locator('.stop', { hasText: 'Café Sol' }).locator('.stop-time')).toHaveText('09:00');
  });

  await test.step('a message', async () => {
    const dialog = await fromMenu(page, 'Tell customers');
    await expect(dialog.getByRole('region', { name: 'Cannot be told (5)' })).toContainText('“099 000” is no mobile');
    await button(dialog, 'Edit the message').click();
    const text = dialog.getByLabel('Message', { exact: true });
    await text.fill('{nmae} & co: {from} to ');
    await expect(dialog).toContainText('Did you mean {name}?');
    await expect(dialog.getByRole('link')).toHaveCount(0);
    await text.fill('{name} & co: {from} to ');
    await button(dialog, '{to}').click();
    const body = 'Café Sol & co: 09:00 to 09:30';
    await expect(dialog.getByRole('figure')).toContainText(body);
    const link = dialog.getByRole('link', { name: 'SMS: Café Sol' });
    await expect(link).toHaveAttribute('href', `sms:+59899123456?body=${encodeURIComponent(body)}`);
    await expectAccessible(page, '.ui-dialog');
    await page.keyboard.press('Escape');
  });

  await button(page, 'Share').click();
  const { day: id, stops } = readDriverLink(new URL(await driverLink(page, 'Van 1')).hash.slice(1));
  const marks = [
    { orderId: stops[1].id, name: 'Bakery', state: 'done', atMs: at('08:12') },
    { orderId: stops[2].id, name: 'Café Sol', state: 'failed', atMs: at('09:04'), reason: 'closed' },
  ];
  const report = writeProgressLink({ day: id, date: '2026-03-03', route: 'Van 1', atMs: at('09:05'), marks });
  await page.keyboard.press('Escape');
  await page.evaluate((hash) => location.assign(`#${hash}`), report);
  await button(page.getByRole('dialog'), 'Close').first().click();

  await test.step('the report', async () => {
    const dialog = await fromMenu(page, 'Evening report');
    await expect(dialog.locator('.report-figure')).toContainText(['1 of 6', '1', '4', '100%']);
    await expect(dialog).toContainText('4 stops have no report');
    await expect(dialog.getByRole('table', { name: 'Failures' })).toContainText(/Café Sol.*09:04.*Closed/);
    await expectAccessible(page, '.ui-dialog');
    await dialog.getByRole('tab', { name: 'Week' }).click();
    await expect(dialog.locator('.report-figure').first()).toHaveText('1 of 6');
    await button(dialog, 'Print').click();
    await expect(page.locator('.report-paper')).toContainText(/Café SolFailed09:0009:0609:04/);
    await page.keyboard.press('Escape');
  });

  await button(page, 'Export').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'CSV of stops').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /Café Sol,2026-03-03 08:\d\d:\d\d,.*,Failed,.*,2026-03-03 09:00:00$/m,
  );
  await button(page, 'Print route sheets').click();
  await expect(page.locator('.sheet tr', { hasText: 'Café Sol' })).toContainText(/^209:00.*Closed.*Failed09:04$/);
});
