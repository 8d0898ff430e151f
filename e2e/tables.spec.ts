import { expectAccessible, fillIn, openDay, SMALL_DESK, shop, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

const names = (panel) => panel.locator('tbody [data-column="0"]');
const row = (panel, name) => panel.getByRole('row', { name });

test('orders are sorted, searched, and edited by keyboard and in bulk', async ({ page }) => {
  const panel = await openDay(page, smallDay());
  const grid = panel.getByRole('grid', { name: 'Orders' });
  await expect(row(panel, 'Kiosk')).toContainText('Van 2');

  await test.step('sort, search and filter', async () => {
    await grid.getByRole('columnheader', { name: 'Name' }).dblclick();
    await expect(names(panel)).toHaveText(['Kiosk', 'Grocer', 'Florist', 'Deli', 'Café Sol', 'Bakery']);
    await panel.getByRole('searchbox').fill('cafe 099');
    await expect(names(panel)).toHaveText(['Café Sol']);
    await panel.getByRole('button', { name: 'Show all' }).click();
    await panel.getByRole('button', { name: 'Filter' }).click();
    await page.getByRole('menuitemradio', { name: 'On Van 1' }).click();
    await expect(names(panel)).toHaveText(['Deli', 'Café Sol', 'Bakery']);
  });

  await test.step('type into cells; a fault shows at its cell and in the list, which leads to its field', async () => {
    for (const key of ['ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowRight']) await grid.press(key);
    await page.keyboard.type('6h15\nsoon\n');
    await expect(row(panel, 'Deli').getByRole('gridcell', { name: '375', exact: true })).toBeVisible();
    await expect(row(panel, 'Café Sol').locator('[data-fault="error"]')).toHaveText('soon');
    await panel.getByRole('button', { name: '1 error to fix' }).click();
    await panel.getByRole('button', { name: /Café Sol.*soon/ }).click();
    await expect(panel.getByLabel('Time at stop', { exact: true })).toBeFocused();
    await expectAccessible(page, '.panel');
    await page.keyboard.type('9\n');
    await expect(panel.getByRole('region', { name: 'Problems' })).toBeHidden();
    await panel.getByRole('button', { name: 'Close the form' }).click();
  });

  await test.step('set a field, lock and delete in bulk, and undo', async () => {
    await grid.press('ControlOrMeta+a');
    const bar = panel.getByRole('region', { name: 'Selection' });
    await bar.getByRole('button', { name: 'Edit' }).click();
    const dialog = page.getByRole('dialog', { name: 'Change 3 orders' });
    await dialog.getByLabel('Field').selectOption('Phone');
    await dialog.getByLabel('Phone').fill('<img src=x onerror=alert(1)>');
    await dialog.getByRole('button', { name: 'Apply' }).click();
    await expect(grid.getByText('<img src=x onerror=alert(1)>')).toHaveCount(3);
    await bar.getByRole('button', { name: 'Lock' }).click();
    await expect(grid.getByRole('img', { name: 'Locked' })).toHaveCount(3);
    await bar.getByRole('button', { name: 'More actions' }).click();
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await expect(panel.getByRole('button', { name: 'All 3' })).toBeVisible();
    await page.getByRole('region', { name: 'Notifications' }).getByRole('button', { name: 'Undo' }).click();
    await expect(grid.getByRole('img', { name: 'Locked' })).toHaveCount(3);
  });

  await test.step('choose columns', async () => {
    await panel.getByRole('button', { name: 'Columns' }).click();
    await page.getByRole('dialog').getByLabel('Phone').uncheck();
    await page.getByRole('dialog').getByLabel('Revenue').check();
    await page.keyboard.press('Escape');
    await expect(grid.getByRole('columnheader', { name: /Revenue|Phone/ })).toHaveText(['Revenue']);
  });

  await test.step('type in an order with its position, and hear that it is far from a street', async () => {
    await panel.getByRole('button', { name: 'Add orders' }).click();
    await page.getByRole('menuitem', { name: 'Type it in' }).click();
    await expect(panel.getByLabel('Name', { exact: true })).toBeFocused();
    await fillIn(panel, 'Latitude', '-34.925, -56.19');
    await panel.getByRole('button', { name: 'Move it to the street' }).click();
    await expect(panel.getByRole('region', { name: 'Position' })).toContainText(/Position\s*0\sm from/);
    await panel.getByLabel('Find an address').fill('camino maldonado 5406');
    await panel.getByRole('button', { name: 'Camino Maldonado 5406' }).first().click();
    await expect(panel.getByLabel('Latitude')).toHaveValue(/^-34\.847/);
  });
});

test('a table of 10,000 orders draws only the rows in sight', async ({ page }) => {
  const day = { ...smallDay(), plan: null };
  day.tables.orders = Array.from({ length: 10_000 }, (_, index) => shop(index, { Name: `Stop ${index + 1}` }));
  // With no route there is nothing to time, so the test costs no travel matrix.
  day.tables.routes = [];
  const panel = await openDay(page, day);
  await panel.getByRole('grid').press('ControlOrMeta+ArrowDown');
  await expect(panel).toContainText('1 error to fix before solving');
  await expect(row(panel, 'Stop 10000')).toBeInViewport();
  // The cursor's row stays in sight when the table loses room.
  await page.setViewportSize({ width: 1024, height: 700 });
  await expect(row(panel, 'Stop 10000')).toBeInViewport();
  expect(await panel.getByRole('row').count()).toBeLessThan(60);
  await panel.getByRole('searchbox').fill('stop 7777');
  await expect(names(panel)).toHaveText(['Stop 7777']);
});
