import { expectAccessible, fillIn, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

test('a relation is typed in, and marks the route that breaks it', async ({ page }) => {
  const panel = await openDay(page, smallDay());
  await panel.getByRole('tab', { name: 'Orders' }).click();
  await panel.getByRole('button', { name: /^Relations/ }).click();
  await panel.getByRole('button', { name: 'Add a relation' }).last().click();
  await page.getByRole('menuitem').first().click();
  await fillIn(panel, 'Related orders', 'Bakery; Deli');
  await panel.getByLabel('Rule', { exact: true }).selectOption('SeparateRoutes');
  await expectAccessible(page, '.panel');
  await panel.getByRole('tab', { name: 'Routes' }).click();
  await expect(panel.locator('.breach')).toContainText('Deli may not share Van 1 with Bakery.');
});
