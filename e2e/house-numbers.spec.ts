import { writeFileSync } from 'node:fs';
import { overtureFile, serveOverture } from '../test/support/overture.ts';
import { at, node, osm, street, way } from '../test/support/town.ts';
import { button, dropFile } from './support/desk.ts';
import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

const STREETS = ['Orchard Street', 'Harbour Road', 'Windmill Lane', 'Chapel Avenue'];
const mapOf = (names) =>
  osm(
    names.flatMap((name, row) => [
      node(2 * row + 1, 0, 200 * row),
      node(2 * row + 2, 800, 200 * row),
      way(row + 1, [2 * row + 1, 2 * row + 2], street(name)),
    ]),
  );
const ORDERS = [
  'Name,Address,City',
  'Ana,5 Orchard St,Testby',
  'Bo,7 Harbour Rd,Testby',
  'Cy,9 Windmill Ln,Testby',
  'Di,2 Chapel Ave,Testby',
  'Ed,1 Quixotic Zigzag,Testby',
];
const numbersAt = (point) => `LON,LAT,NUMBER,STREET,UNIT,CITY,DISTRICT\n${point},5,ORCHARD ST,,,`;

test('house numbers are added, and the rest is reviewed by keyboard and online', async ({ page }, info) => {
  const drop = (name, text) => {
    writeFileSync(info.outputPath(name), text);
    return dropFile(page, info.outputPath(name));
  };
  const numbers = page.getByRole('dialog', { name: /^House numbers/ });
  const dialog = page.getByRole('dialog', { name: /^Import/ });
  const rows = dialog.getByRole('region', { name: 'Addresses to check' }).getByRole('listitem');
  await expect(await openDay(page, smallDay())).toBeVisible();
  await drop('testby.osm', mapOf(STREETS));
  await expect(page.locator('.ui-toasts')).toContainText('Testby');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await test.step('a dropped file of another place is refused, and the right one is added with its credit', async () => {
    await drop('far.csv', numbersAt([100, 10]));
    await expect(numbers.getByRole('alert')).toContainText('far.csv is of another place');
    await button(numbers, 'Done').click();
    await drop('near.csv', numbersAt(at(100, 10)));
    await expect(numbers.getByRole('listitem')).toContainText(/near\.csv · 1 house number\s*OpenAddresses/);
    await expectAccessible(page, '.ui-modal');
    await button(numbers, 'Done').click();
  });

  await test.step('the numbers outlast a rebuild of the map, and Overture adds more during the review', async () => {
    await drop('again.osm', mapOf(STREETS));
    await expect(page.locator('.ui-toasts')).toContainText('Again');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await drop('orders.csv', ORDERS.join('\n'));
    await expect(dialog.getByRole('status')).toHaveText('1 address found4 addresses to check');
    await button(dialog, 'Check the rows').click();
    await expect(rows.first()).toContainText(/Bo.*Testby.*Middle of the street/);
    const overture = await serveOverture(overtureFile([{ point: at(50, 210), street: 'HARBOUR RD', number: '7' }], 10));
    await button(dialog, 'Add house numbers…').click();
    await button(numbers, 'More').click();
    await numbers.getByLabel('Address of Overture’s catalogue').fill(overture.catalogue);
    await button(numbers, 'Get Overture’s addresses').click();
    await expect(numbers).toContainText('Added 1 house number from Overture Maps.').finally(overture.close);
    await button(numbers, 'Done').click();
    await expect(rows).toHaveCount(3);
  });

  await test.step('keys choose and take back, and Escape loses nothing', async () => {
    await rows.first().press('Enter');
    await expect(rows.nth(1)).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(button(page, 'Keep checking')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(rows.first()).toContainText('Placed at Windmill Lane');
    await expect(rows.nth(1)).toBeFocused();
    await page.keyboard.press('ArrowUp');
    await expect(rows.first()).toBeFocused();
    await page.keyboard.press('Backspace');
    await button(dialog, 'Accept all on the right street (2)').click();
    await expect(dialog.getByRole('status')).toHaveText('4 addresses found1 address to check');
  });

  await test.step('only the unplaced address goes online, after a warning', async () => {
    const sent = [];
    // A feature as in komoot/photon, docs/api-v1.md.
    const properties = { housenumber: '1', street: 'Quixotic Zigzag', city: 'Testby' };
    await page.route('**/photon/api?*', (route) => {
      sent.push(new URL(route.request().url()).searchParams.get('q'));
      if (sent.length <= 3) return route.fulfill({ status: 429, headers: { 'Retry-After': '0' } });
      return route.fulfill({ json: { features: [{ properties, geometry: { coordinates: at(400, 300) } }] } });
    });
    await button(dialog, 'Look up online…').click();
    const online = page.getByRole('dialog', { name: 'Look addresses up online' });
    await online.getByLabel('Service').selectOption('photon');
    await online.getByLabel('Address of the server').fill(new URL('photon', page.url()).href);
    await expect(online).toContainText(`1 address leaves this device for ${new URL(page.url()).host}`);
    expect(sent).toEqual([]);
    await button(online, 'Send 1 address').click();
    await expect(online.getByRole('alert')).toContainText('too many requests');
    await button(online, 'Send 1 address').click();
    await expect(rows.last()).toContainText('Found by an online service');
    expect(new Set(sent)).toEqual(new Set(['1 Quixotic Zigzag, Testby']));
    await button(dialog, 'Import 5 rows').click();
  });

  await test.step('what was left is reviewed later from the menu', async () => {
    await button(page, 'Menu').click();
    await page.getByRole('menuitem', { name: 'Check addresses' }).click();
    const left = page.getByRole('dialog', { name: 'Addresses to check' }).getByRole('listitem');
    await expect(left).toContainText([/Ed.*Found by an online service/]);
    await left.press('1');
    await expect(left).toContainText('Placed');
    await button(left, 'Take back').click();
    await expect(left).toContainText('Found by an online service');
  });
});
