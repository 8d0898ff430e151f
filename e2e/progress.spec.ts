import { button, settled, stop } from './support/desk.ts';
import { expectSaved } from './support/library.ts';
import { acceptPlan, breakDown, openProgress, progressView } from './support/progress.ts';
import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

test('a mark changes no plan, a refused breakdown leaves nothing, and an accepted one outlasts a reload', async ({
  page,
}) => {
  await openDay(page, smallDay());
  await settled(page);
  await openProgress(page);
  const view = progressView(page);
  await button(view, 'Mark Bakery by hand').click();
  await view.getByLabel('Outcome').selectOption('Failed');
  await view.getByLabel('Time of day').fill('08:40');
  await button(view, 'Mark').click();
  await expect(view.getByRole('region', { name: 'Van 1' })).toContainText(
    /1 failed.*behind.*Nobody there.*Failed 08:40/,
  );
  await expectAccessible(page, '[role="dialog"]');

  await breakDown(page, 'Van 1', '08:41');
  await expect(page.getByText('These drivers need a new link: Van 1 and Van 2.')).toBeVisible();
  await expect(page.getByText('no longer counted as served: Bakery.')).toBeVisible();
  await button(page, 'Keep the old plan').click();
  await button(view.getByRole('region', { name: 'Van 1' }), 'Tell customers').click();
  await expect(page.getByRole('dialog', { name: 'Tell customers' })).toBeVisible();
  await page.keyboard.press('Escape');
  await button(view, 'Close').last().click();
  await expect(page.getByRole('button', { name: /^Undo/ }).first()).toBeDisabled();

  await openProgress(page);
  await breakDown(page, 'Van 1', '08:41');
  await acceptPlan(page);
  await expectSaved(page);
  await page.reload();
  await expect(stop(page, 'Bakery')).toHaveAccessibleName(/failed 08:40/);
  await openProgress(page);
  await expect(view.getByRole('region', { name: 'Van 1' })).toContainText('Broken down');
  await expect(view.getByRole('region', { name: 'Van 2' })).toContainText('From Van 1: goods for Deli');
  await expect(view).toContainText('These drivers need a new link: Van 2.');
});
