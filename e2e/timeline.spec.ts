import {
  button,
  carry,
  carryByFinger,
  centreOf,
  expectRoute,
  pickTool,
  settled,
  stop,
  total,
  track,
} from './support/desk.ts';
import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use(SMALL_DESK);

async function justAfter(locator) {
  const { x, y } = await centreOf(locator);
  return { x: x + 8, y };
}

const costOf = async (page) => Number(await total(page, 'Cost').textContent());

test.describe(() => {
  test.use({ hasMap: false });

  test('orders move by mouse, keyboard and dialog, and each move tells its cost or its broken rule', async ({
    page,
  }) => {
    await openDay(page, smallDay());
    const card = page.locator('.move-card');
    await expectRoute(page, 'Van 2', ['Florist', 'Grocer', 'Kiosk']);
    const before = await costOf(page);

    await carry(page, await centreOf(stop(page, 'Florist')), await justAfter(stop(page, 'Deli')));
    await expect(card).toContainText('Van 1, after Deli');
    await expect(card).toContainText('Fits');
    const promised = Number(/Cost (\S+)/.exec(await card.textContent())[1].replace('−', '-'));
    await page.mouse.up();
    await expectRoute(page, 'Van 1', ['Bakery', 'Café Sol', 'Deli', 'Florist']);
    expect((await costOf(page)) - before).toBeCloseTo(promised, 1);
    await page.keyboard.press('Control+z');
    await expectRoute(page, 'Van 1', ['Bakery', 'Café Sol', 'Deli']);

    // Van 2 carries 15 of its 16, and Café Sol takes 2.
    await track(page, 'Van 1').focus();
    for (const key of ['ArrowRight', 'ArrowRight', ' ', 'ArrowDown']) await page.keyboard.press(key);
    await expect(card).toContainText(/Van 2.*Over capacity/);
    for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
    await expectRoute(page, 'Van 2', ['Café Sol', 'Florist', 'Grocer', 'Kiosk']);
    await expect(page.getByRole('button', { name: /Van 2.*Over capacity/ })).toBeVisible();
    await expect(button(page, '1 route breaks a rule')).toBeVisible();
    await expect(track(page, 'Van 2')).toBeFocused();
    await expectAccessible(page, '.timeline');

    await page.keyboard.press('Delete');
    await expect(page.getByRole('region', { name: 'Unassigned orders' })).toContainText('Café Sol');
    await button(page, 'Lock Van 2').click();
    await settled(page);
    await button(page, 'Move Café Sol').click();
    await expect(page.getByLabel('Route', { exact: true }).getByRole('option')).toHaveText([/^Van 1 · Cost/]);
    await expectAccessible(page, '[role="dialog"]');
    await page.getByLabel('Place on the route').selectOption({ index: 0 });
    await button(page.getByRole('dialog'), 'Move').click();
    await expectRoute(page, 'Van 1', ['Café Sol', 'Bakery', 'Deli']);
  });
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 820, height: 1100 } });

  test('a finger moves an order and draws a lasso, and every button is big enough for it', async ({ page }) => {
    await openDay(page, smallDay());
    await settled(page);
    const lift = await carryByFinger(
      page,
      await centreOf(stop(page, 'Florist')),
      await justAfter(stop(page, 'Bakery')),
    );
    await expect(page.locator('.move-card')).toContainText('Van 1, after Bakery');
    await lift();
    await expectRoute(page, 'Van 1', ['Bakery', 'Florist', 'Café Sol', 'Deli']);

    const small = await page
      .getByRole('button')
      .evaluateAll((buttons) =>
        buttons.filter((one) => Math.min(one.offsetWidth, one.offsetHeight) < 44).map((one) => one.outerHTML),
      );
    expect(small).toEqual([]);

    const splitter = page.getByRole('separator', { name: 'Height of the lower pane' });
    const grip = await centreOf(splitter);
    await (await carryByFinger(page, grip, { ...grip, y: grip.y + 100 }))();
    await expect.poll(async () => (await centreOf(splitter)).y).toBeCloseTo(grip.y + 100, -1);
    await settled(page);

    await pickTool(page, 'Select with a lasso');
    const { x, y, width, height } = await page.locator('.map-canvas').boundingBox();
    const [left, right, top, bottom] = [x + 24, x + width - 30, y + 66, y + height - 8];
    const ring = [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ].map(([x, y]) => ({ x, y }));
    await (await carryByFinger(page, ...ring))();
    await expect(page.getByRole('region', { name: 'Selection' })).toContainText('6 orders');

    await pickTool(page, 'Draw a zone');
    const middle = { x: x + width / 2, y: y + height / 2 };
    const at = (east, south) => ({ x: middle.x + east, y: middle.y + south });
    for (const corner of [at(-90, -60), at(90, -60), at(0, 60)]) await page.touchscreen.tap(corner.x, corner.y);
    await button(page, 'Finish').tap();
    await button(page, 'Add the zone').tap();
    await settled(page);
    // One quick stroke from the middle of the top edge makes a fourth corner, and takes it along.
    await (await carryByFinger(page, at(0, -60), at(0, -160)))();
    await page.getByRole('tab', { name: 'Lists' }).tap();
    await page.getByRole('button', { name: 'Corners 4' }).tap();
    const latitudes = [];
    for (const corner of ['1', '2', '3', '4']) {
      await page.getByLabel('Corner', { exact: true }).selectOption(corner);
      latitudes.push(Number(await page.getByLabel('Latitude').inputValue()));
    }
    const [tip, edge, , peak] = latitudes.sort((a, b) => a - b);
    expect((peak - edge) / (edge - tip)).toBeCloseTo(100 / 120, 1);
  });
});
