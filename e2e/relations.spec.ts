import { newRow } from '../core/scenario/edit.ts';
import { visitId } from '../core/scenario/visit-id.ts';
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

test('a split order shows its parts, and a moved order takes its group along', async ({ page }) => {
  const day = smallDay();
  const [bakery] = day.tables.orders;
  Object.assign(bakery.attributes, { DeliveryQuantities: '11', MaySplit: 1 });
  day.plan.routes[0].visits[0].share = 10;
  day.plan.routes[1].visits.push({ kind: 'order', id: visitId(bakery.id, 2), share: 1 });
  day.tables.order_relations.push(newRow('order_relations', { Rule: 'SameRoute', OrderNames: 'Café Sol; Deli' }));
  const panel = await openDay(page, day);
  await panel.getByRole('tab', { name: 'Routes' }).click();
  await panel.getByRole('button', { name: /^Van 2/ }).click();
  await expect(panel.locator('.stop', { hasText: 'Bakery' })).toContainText('Part 2 of 2');
  await panel.getByRole('button', { name: /^Van 1/ }).click();
  await panel.getByRole('button', { name: 'Move Deli' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('with Café Sol');
  await dialog.getByRole('button', { name: 'Move', exact: true }).click();
  await expect(panel.getByRole('button', { name: /^Van 2/ })).toContainText('6 orders');
  await expectAccessible(page, '.panel');
});
