import { writeFileSync } from 'node:fs';
import { tracesCsv } from '../test/support/fleet.ts';
import { button, dropFile, PATIENT, stop } from './support/desk.ts';
import { expectSaved, notifications, openLibrary } from './support/library.ts';
import { slowTraces } from './support/slow-fleet.ts';
import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

test('dropped traces lower the error and change the timeline, and their speeds are kept until forgotten', async ({
  page,
}, info) => {
  const traces = await slowTraces();
  const file = (name, some) => {
    writeFileSync(info.outputPath(name), tracesCsv(some));
    return info.outputPath(name);
  };
  const dialog = page.getByRole('dialog', { name: 'Learn from your fleet' });
  const choose = async (name) => {
    await button(page, 'Menu').click();
    await page.getByRole('menuitem', { name }).click();
  };
  const arrival = async () => {
    const [, hours, minutes] = /, (\d+):(\d\d)/.exec(await stop(page, 'Kiosk').getAttribute('aria-label'));
    return 60 * Number(hours) + Number(minutes);
  };
  const day = smallDay();
  await openDay(page, { ...day, settings: { ...day.settings, traffic: 'typical', default_date: '2026-06-08' } });
  const typical = await arrival();

  await dropFile(page, file('week.csv', traces));
  await button(dialog, 'Cancel').click();
  await dialog.locator('input[type=file]').setInputFiles(info.outputPath('week.csv'));
  await expect(dialog.getByRole('status')).toBeVisible(PATIENT);
  const summary = await dialog.getByRole('status').textContent();
  expect(summary).toMatch(/^Learned from 1[34]\d trips in Montevideo/);
  const [before, after] = (await dialog.locator('.speeds-error').allTextContents()).map(Number.parseFloat);
  expect(before).toBeGreaterThan(40);
  expect(after).toBeLessThan(15);
  await expect(dialog.getByRole('listitem').first()).toHaveText('Under 15 km/h');
  await expect(dialog.locator('path[data-band="0"]')).toHaveAttribute('d', /^M/);
  await expectAccessible(page, '.ui-dialog');
  await button(dialog, 'Use these speeds').click();
  await expect.poll(arrival).toBeGreaterThan(typical + 8);
  await expectSaved(page);

  await page.reload();
  await expect.poll(arrival).toBeGreaterThan(typical + 8);
  await dropFile(page, file('few.csv', traces.slice(0, 3)));
  await expect(dialog.getByRole('alert')).toContainText('3 trips, where at least 10 are needed', PATIENT);
  await expect(dialog).toContainText(`${summary} This day uses them`);
  await button(dialog, 'Close').click();
  const library = await openLibrary(page);
  const [backup] = await Promise.all([page.waitForEvent('download'), button(library, 'Back up everything').click()]);
  await button(library, 'Close').click();

  await choose('Learn from your fleet');
  await button(dialog, 'Forget').click();
  await button(dialog, 'Forget').click();
  await expect(dialog).not.toContainText('Learned from');
  await button(dialog, 'Close').click();
  await expect.poll(arrival).toBe(typical);

  await (await openLibrary(page)).locator('input[type=file]').setInputFiles(await backup.path());
  await expect(notifications(page)).toContainText('The learned speeds for Montevideo were restored.');
  await button(library, 'Close').click();
  await choose('New empty day');
  await choose('Learn from your fleet');
  await expect(dialog).toContainText('This day uses them');
});
