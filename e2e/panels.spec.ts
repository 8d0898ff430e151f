import { expectAccessible, fillIn, openDay, SMALL_DESK, shop, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

const unfold = (form, title) => form.getByRole('button', { name: new RegExp(`^${title}`), expanded: false }).click();
const card = (panel, name) => panel.locator('.route-card', { hasText: name });

test('orders are moved by hand, and an unassigned one is fixed in one click', async ({ page }) => {
  const day = smallDay();
  day.tables.orders.push(shop(6, { Name: 'Ice cream', SpecialtyNames: 'fridge' }));
  const panel = await openDay(page, day);
  await panel.getByRole('tab', { name: 'Routes' }).click();
  await expect(card(panel, 'Van 2')).toContainText('15/16');
  await unfold(panel, 'Van 1');
  await unfold(panel, 'Van 2');

  await test.step('a move that overloads a van stays marked', async () => {
    await panel.getByRole('button', { name: 'Move Deli' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Move', exact: true }).click();
    await expect(card(panel, 'Van 2')).toContainText('18/16');
    await expect(card(panel, 'Van 2').locator('.breach')).toContainText('18');
    await expectAccessible(page, '.panel, .unassigned');
  });

  await test.step('dragging it back clears the mark', async () => {
    await panel.getByRole('button', { name: 'Move Deli' }).hover();
    await page.mouse.down();
    const target = await panel.locator('.stop', { hasText: 'Bakery' }).boundingBox();
    await page.mouse.move(target.x + 100, target.y + 4, { steps: 4 });
    await expect(panel.locator('[data-drop="before"]')).toContainText('Bakery');
    await page.mouse.up();
    await expect(panel.locator('.stop').nth(1)).toContainText('Deli');
    await expect(panel.locator('.breach')).toHaveCount(0);
  });

  await test.step('the keyboard carries a stop down its list', async () => {
    const grip = panel.getByRole('button', { name: 'Move Deli' });
    await grip.focus();
    for (const key of [' ', 'ArrowDown']) await page.keyboard.press(key);
    await expect(page.locator('.move-card')).toContainText('Van 1, after Bakery');
    await page.keyboard.press(' ');
    await expect(panel.locator('.stop').nth(2)).toContainText('Deli');
    await expect(grip).toBeFocused();
  });

  await test.step('the fix and the fitting in are one step of history', async () => {
    const unassigned = page.getByRole('region', { name: 'Unassigned orders' });
    await expect(unassigned).toContainText('Ice cream needs fridge');
    await unassigned.getByRole('button', { name: /fridge/ }).click();
    await expect(panel.getByRole('button', { name: 'Move Ice cream' })).toBeVisible();
    await page.keyboard.press('ControlOrMeta+z');
    await expect(unassigned).toContainText('Ice cream needs fridge');
  });
});

test('a van is set up and copied, orders are paired, and units and traffic are changed', async ({ page }) => {
  const panel = await openDay(page, smallDay());
  const form = panel.locator('.panel-detail');

  await test.step('a break, a reload and a height go to the copies', async () => {
    await panel.getByRole('tab', { name: 'Routes' }).click();
    await panel.getByRole('button', { name: 'Edit Van 2' }).click();
    await unfold(form, 'Breaks');
    await form.getByRole('button', { name: 'Add a break' }).click();
    await unfold(form, 'Reloads');
    await form.getByRole('button', { name: 'Add a reload' }).click();
    await unfold(form, 'Vehicle');
    await form.getByLabel('Vehicle type').selectOption('Trucking Time');
    await unfold(form, 'Size and weight');
    await fillIn(form, 'Height', '3,8');
    await expect(form.getByLabel('Kingpin to rear axle')).toHaveAccessibleDescription(/OpenStreetMap has no tag/);
    await expectAccessible(page, '.panel');
    await form.getByRole('button', { name: 'More actions' }).click();
    await page.getByRole('menuitem', { name: 'Five more like this one' }).click();
    await expect(panel.getByRole('button', { name: /^(Fleet 7|Breaks 6|Reloads 6)$/ })).toHaveCount(3);
    await form.getByRole('button', { name: 'Close the form' }).click();
    await panel.getByRole('button', { name: 'Edit Van 4' }).click();
    await unfold(form, 'Vehicle');
    await unfold(form, 'Size and weight');
    await expect(form.getByLabel('Height')).toHaveValue('3.8');
  });

  await test.step('a pair gets matching amounts', async () => {
    await panel.getByRole('tab', { name: 'Orders' }).click();
    await panel.getByRole('gridcell', { name: 'Bakery', exact: true }).click();
    await unfold(form, 'Pair');
    await form.getByRole('button', { name: 'Pair with another order' }).click();
    await fillIn(page.getByRole('dialog'), 'Deliver to', 'deli');
    await page.getByRole('button', { name: 'Pair them' }).click();
    await expect(form.getByLabel('Pick up', { exact: true })).toHaveValue('3');
    await expect(form.getByLabel('Deliver', { exact: true })).toHaveValue('');
  });

  await test.step('traffic, and units that take their values along', async () => {
    await panel.getByRole('tab', { name: 'Settings' }).click();
    await unfold(panel, 'Traffic');
    await panel.getByRole('button', { name: 'Add two rush hours' }).click();
    await fillIn(panel.locator('.form-line').first(), 'From', '9h30');
    await expect(panel).toContainText('a time of day that no other line has');
    await unfold(panel, 'Day and units');
    await panel.getByLabel('Unit of time').selectOption('Hours');
    await expectAccessible(page, '.panel');
    await panel.getByRole('tab', { name: 'Orders' }).click();
    await expect(panel.getByRole('gridcell', { name: '0.1', exact: true })).toHaveCount(6);
    await expect(panel.getByRole('region', { name: 'Problems' })).toBeHidden();
  });
});

test.describe('on a phone, in French and in the dark', () => {
  test.use({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
    locale: 'fr-FR',
    colorScheme: 'dark',
  });

  test('an order is edited with a finger', async ({ page }) => {
    const panel = await openDay(page, smallDay());
    await page.getByRole('tab', { name: 'Listes' }).tap();
    await panel.getByRole('tab', { name: 'Commandes' }).tap();
    await panel.getByRole('gridcell', { name: 'Café Sol', exact: true }).tap();
    await fillIn(panel, 'Créneau de', '14h');
    await expect(panel.getByLabel('Créneau de', { exact: true })).toHaveValue('14:00');
    await expectAccessible(page, '.panel');
    const small = await panel
      .locator('button:visible, [role="tab"], .panel-detail input')
      .evaluateAll((all) =>
        all.filter((one) => Math.min(one.offsetWidth, one.offsetHeight) < 44).map((one) => one.outerHTML),
      );
    expect(small).toEqual([]);
    await panel.getByRole('button', { name: 'Fermer la fiche' }).tap();
    await expect(panel.getByRole('row', { name: 'Café Sol' })).toContainText('14:00');
    await expectAccessible(page, '.panel');
  });
});
