import { button, expectRoute } from './support/desk.ts';
import { expectAccessible, openDay, SMALL_DESK, shop, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

test('German and Spanish load when chosen, word reasons too, and are remembered', async ({ page, context }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(...(/\/(?:app|core)\.\w\w(?=-)/.exec(request.url()) ?? [])));
  const day = smallDay();
  day.tables.orders.push(shop(6, { Name: 'Ice cream', SpecialtyNames: 'fridge' }));
  await openDay(page, day);
  await expectRoute(page, 'Van 1', ['Bakery', 'Café Sol', 'Deli']);
  expect(fetched).toEqual([]);

  await button(page, 'Menu').click();
  await page.getByRole('menuitemradio', { name: 'Deutsch' }).click();
  await expect(button(page, 'Berechnen')).toBeVisible();
  expect(fetched.sort()).toEqual(['/app.de', '/core.de']);
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await page.getByRole('tab', { name: 'Touren' }).click();
  await expect(page.locator('.panel')).toContainText('3 Aufträge');
  await expect(page.getByText('Ice cream benötigt fridge').first()).toBeVisible();

  await button(page, 'Menü').click();
  await page.getByRole('menuitemradio', { name: 'Español' }).click();
  await expect(page.getByText('Ice cream necesita fridge').first()).toBeVisible();
  await button(page, 'Compartir').click();
  const van = page.getByRole('dialog').getByRole('listitem', { name: 'Van 1', exact: true });
  await expect(van).toContainText('3 paradas');
  await button(van, 'Mostrar el enlace y su código QR').click();
  await expect(page.getByRole('img', { name: /Código QR/ })).toBeVisible();
  await expectAccessible(page, '.ui-dialog');
  await page.goto(await page.getByLabel('Enlace', { exact: true }).inputValue());
  await expect(page.getByText('0 de 3 paradas')).toBeVisible();
  await context.setOffline(true);
  await page.getByLabel('Idioma').selectOption('Deutsch');
  await expect(page.getByText('0 von 3 Stopps')).toBeVisible();
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-DE' });

  test('a catalogue that does not come leaves the app in English for this visit', async ({ page }) => {
    await page.route('**/app.de-*', (route) => route.abort());
    await openDay(page, smallDay());
    await button(page, 'Menu').click();
    await page.getByRole('menuitemradio', { name: 'Deutsch' }).click();
    await expect(page.getByText('Deutsch could not be loaded')).toBeVisible();
    await page.unroute('**/app.de-*');
    await page.reload();
    await expect(button(page, 'Berechnen')).toBeVisible();
  });
});
