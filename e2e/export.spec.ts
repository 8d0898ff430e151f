import { readFileSync } from 'node:fs';
import { newRow } from '../core/scenario/edit.ts';
import { button, catchPrinting, settled } from './support/desk.ts';
import { expectAccessible, openDay, shop, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ hasMap: false });

const MARKUP = '<img src=x onerror=alert(1)>';

test('a plan is printed with directions and exported, and names stay text', async ({ page }) => {
  const day = smallDay();
  day.tables.orders[0].attributes.Name = MARKUP;
  day.tables.orders[1].attributes.Name = '=SUM(A1)';
  await openDay(page, day);
  await settled(page);
  await catchPrinting(page);
  await button(page, 'Export').click();
  const dialog = page.getByRole('dialog', { name: 'Print and export' });
  await dialog.getByLabel('With turn-by-turn directions').check();
  await button(dialog, 'Print route sheets').click();
  await expect(page.locator('body')).toHaveAttribute('data-printed', '2');
  await expectAccessible(page, '.ui-dialog');

  const downloaded = async (name) => {
    const [download] = await Promise.all([page.waitForEvent('download'), button(dialog, name).click()]);
    return readFileSync(await download.path(), 'utf8');
  };
  expect(await downloaded('CSV of stops')).toMatch(/Van 1,2,Order,"'=SUM\(A1\)",.*099 001/);
  expect((await downloaded('GPX')).match(/<trkpt/g).length).toBeGreaterThan(20);
  expect(await downloaded('Excel workbook')).toMatch(/^PK/);

  await page.emulateMedia({ media: 'print' });
  const sheet = page.locator('.sheet').first();
  await expect(sheet).toBeVisible();
  await expect(dialog).toBeHidden();
  await expect(sheet.locator('tbody')).toContainText(`${MARKUP}Phone: 099 000`);
  await expect(sheet.locator('[data-kind="start"] td')).toHaveText(['', '08:00', /YardLoad 6$/, '']);
  await expect(sheet.locator('img')).toHaveCount(0);
  await expect(sheet.locator('.sheet-loading li').last()).toContainText(MARKUP);
  await expect(sheet.locator('.sheet-directions')).toContainText(/Turn (left|right).*3\. Arrive at Deli/);
  await expect(sheet.locator('.sheet-map')).toContainText('OpenStreetMap');
  expect((await sheet.locator('.sheet-minor').getAttribute('d')).length).toBeGreaterThan(1000);
});

test.describe('with clocks of twelve hours, which are the widest', () => {
  test.use({ locale: 'en-US' });

  test('twenty stops fit a page with their map and loading list, and the address is largest', async ({ page }, {
    outputDir,
  }) => {
    const day = smallDay();
    day.tables.orders = Array.from({ length: 20 }, (_, index) =>
      shop(index, {
        ...{ Name: `Panadería La Estrella ${index}`, Address: `Avenida General Rondeau ${1400 + index}, Montevideo` },
        ...{ ServiceTime: 6, DeliveryQuantities: '12', TimeWindowStart1: '08:00', TimeWindowEnd1: '17:00' },
        ...{ Phone: '099 123 456', Note: 'Ring twice at the back' },
      }),
    );
    const [van] = day.tables.routes;
    van.attributes.Capacities = '300';
    day.tables.breaks = [
      newRow('breaks', { RouteName: 'Van 1', ServiceTime: 30, TimeWindowStart: '09:00', TimeWindowEnd: '10:00' }),
    ];
    day.plan = { routes: [{ routeId: van.id, visits: day.tables.orders.map(({ id }) => ({ kind: 'order', id })) }] };
    await openDay(page, day);
    await settled(page);
    await catchPrinting(page);
    await button(page, 'Export').click();
    await button(page, 'Print route sheets').click();
    await expect(page.locator('.sheet-loading li')).toHaveCount(20);
    await expect(page.locator('.sheet-map, .sheet [data-kind="break"]')).toHaveCount(2);
    for (const format of ['A4', 'Letter']) {
      const pdf = await page.pdf({ format, path: `${outputDir}/${format}.pdf` });
      expect(pdf.toString('latin1').match(/\/Type\s*\/Page\b/g), format).toHaveLength(1);
    }
    await page.emulateMedia({ media: 'print' });
    const parts = page.locator('.sheet [data-kind="order"]').first().locator('*');
    const sized = await parts.evaluateAll((all) =>
      all.map((part) => [Number.parseFloat(getComputedStyle(part).fontSize), part.textContent]),
    );
    const [largest, next] = sized.sort(([a], [b]) => b - a);
    expect(largest[1]).toBe('Avenida General Rondeau 1400, Montevideo');
    expect(largest[0]).toBeGreaterThan(1.2 * next[0]);
  });
});
