import { button, dropFile, settled, total } from './support/desk.ts';
import { driverLink, nextStop, sendProgress, sendProofs, takePhoto } from './support/driver.ts';
import { expectSaved } from './support/library.ts';
import { acceptPlan, breakDown, progressView } from './support/progress.ts';
import { expectAccessible, fillIn, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

// Six loads of 5 for two vans of 16. Market's address has no number.
const ROWS = [
  'Customer;Address;Duration (min);Quantity;Phone',
  'Bakery;colonia 2050;20;5;099 123 001',
  'Café Sol;ARENAL GRANDE 1416;20;5;099 123 002',
  'Deli;Av. Gral. Rivera 2142;20;5;099 123 003',
  'Florist;Paysandu 992;20;5;099 123 004',
  'Kiosk;Gaboto 895;20;5;099 123 005',
  'Market;Guayaqui;20;5;099 123 006',
];
const SHEET = { name: 'orders.csv', mimeType: 'text/csv', buffer: Buffer.from(ROWS.join('\r\n')) };

const clockTo = (page, time, date = '2026-03-02') => page.clock.setFixedTime(new Date(`${date}T${time}-03:00`));
const dateBar = (page) => page.getByRole('navigation', { name: 'Date' });
const dialog = (page) => page.getByRole('dialog');
const orders = (page) => page.locator('.panel tbody [data-column="0"]');

async function leave(page) {
  await button(dialog(page), 'Close').first().click();
  await expect(dialog(page)).toHaveCount(0);
}

async function fromMenu(page, name) {
  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name }).click();
}

async function importSheet(page) {
  await button(page, 'Import').click();
  await dialog(page).locator('input[type=file]').setInputFiles(SHEET);
}

async function solveAndShare(page) {
  await button(page, 'Solve').click();
  await expect(page.getByRole('status').filter({ hasText: 'Solved. 6 orders served on 2 routes' })).toBeVisible();
  await button(page, 'Share').click();
  return [await driverLink(page, 'Van 1'), await driverLink(page, 'Van 2')];
}

async function planMonday(page) {
  await importSheet(page);
  await expect(dialog(page).getByRole('status')).toHaveText('5 addresses found1 address to check');
  await button(page, 'Check the rows').click();
  await page
    .getByRole('button', { name: /^Use Guayaqu/ })
    .first()
    .click();
  await button(page, 'Import 6 rows').click();
  const links = await solveAndShare(page);
  await page.context().grantPermissions(['clipboard-write']);
  await button(page, 'Copy all links').click();
  await expect(page.getByText('2 of 2 sent')).toBeVisible();
  await leave(page);
  return links;
}

async function onPhone(context, link) {
  const phone = await context.newPage();
  await phone.setViewportSize({ width: 390, height: 844 });
  await phone.goto(link);
  return phone;
}

/** Serves the first stop and finds the second closed. Gives the file that the driver sends. */
async function failAStop(phone, path) {
  await clockTo(phone, '08:25');
  await button(nextStop(phone), 'Done').click();
  await clockTo(phone, '08:45');
  await button(nextStop(phone), 'Failed').click();
  await button(phone, 'Closed').click();
  await takePhoto(phone);
  await expect(phone.getByRole('img', { name: 'Photo' })).toBeVisible();
  await sendProofs(phone, path);
  await phone.close();
  return path;
}

async function addRushOrder(page) {
  await button(progressView(page), 'Add a rush order').click();
  await dialog(page).getByRole('searchbox').fill('Canelones 2298');
  await page
    .getByRole('button', { name: /Canelones 2298/ })
    .first()
    .click();
  await fillIn(dialog(page), 'Name', 'Rush');
  await button(page, 'Show the new plan').click();
  await acceptPlan(page);
}

/** Marks every stop that is left, twenty minutes apart, and gives the link that reports it. */
async function finishRoute(phone, count) {
  await expect(button(nextStop(phone), 'Done')).toBeVisible();
  // Fetches in a row take one tap.
  for (let at = 0; at < count && (await button(phone.locator('.stop.next'), 'Done').count()) > 0; at++) {
    await phone.clock.setFixedTime(Date.parse('2026-03-02T09:10-03:00') + at * 20 * 60_000);
    await button(nextStop(phone), 'Done').click();
  }
  await expect(button(phone.locator('.stop.next'), 'Done')).toHaveCount(0);
  const link = await sendProgress(phone);
  await phone.close();
  return link;
}

test('two days: plan, send, a failure, a breakdown, a rush order, a message, the report and the next morning', async ({
  page,
  context,
}, info) => {
  const fleet = smallDay();
  fleet.tables.orders = [];
  // The planner's workers keep the true clock, and would put a day without a date on the true today.
  fleet.settings.default_date = '2026-03-02';
  await clockTo(page, '07:00');
  await openDay(page, { ...fleet, plan: null });
  await expect(dateBar(page)).toHaveText('Today · Mon 2 Mar');
  const [firstLink] = await test.step('plan, fix an address and send', () => planMonday(page));
  const van = (name) => progressView(page).getByRole('region', { name });

  const [failed, stranded] = await test.step('a stop fails, with a photo', async () => {
    await dropFile(page, await failAStop(await onPhone(context, firstLink), info.outputPath('proofs.txt')));
    const stops = van('Van 1').getByRole('listitem');
    await expect(stops).toContainText([/Done 08:25/, /Closed.*Failed 08:45/, /expected|Planned/]);
    await expect(stops.nth(1).getByRole('img')).toBeVisible();
    return Promise.all([1, 2].map((at) => stops.nth(at).getAttribute('aria-label')));
  });

  await test.step('the van breaks down, and the other fetches its goods', async () => {
    await clockTo(page, '08:50');
    await breakDown(page, 'Van 1', '08:50');
    await acceptPlan(page);
    await expect(van('Van 1').getByRole('listitem')).toContainText([/Done 08:25/, /Failed 08:45/]);
    await expect(van('Van 2')).toContainText(`From Van 1: goods for ${stranded}`);
  });

  const stopCount = await test.step('a rush order', async () => {
    await addRushOrder(page);
    await expect(van('Van 2').getByRole('listitem', { name: 'Rush' })).toBeVisible();
    const count = await van('Van 2').getByRole('listitem').count();
    await leave(page);
    return count;
  });

  await test.step('the waiting customer is told', async () => {
    await fromMenu(page, 'Tell customers');
    const sms = decodeURIComponent(
      await page.getByRole('link', { name: `SMS: ${stranded}`, exact: true }).getAttribute('href'),
    );
    expect(sms).toMatch(/^sms:\+5989912300\d\?&?body=.*between \d\d:\d\d and \d\d:\d\d/s);
    await leave(page);
  });

  await test.step('the evening report', async () => {
    await button(page, 'Share').click();
    const progress = await finishRoute(await onPhone(context, await driverLink(page, 'Van 2')), stopCount);
    await clockTo(page, '18:00');
    await dialog(page).locator('.share-received').getByRole('textbox').fill(progress);
    await page.keyboard.press('Enter');
    await expect(page.getByText('Van 2: 5 done, 0 failed.')).toBeVisible();
    await expect(van('Van 2')).toContainText(/0 of 5 to go · \d fetch/);
    await leave(page);
    await fromMenu(page, 'Evening report');
    await expect(page.locator('.report-figure')).toContainText(['6 of 7', '1', '0']);
    await expect(dialog(page).getByRole('row', { name: failed }).first()).toContainText('Closed');
    await page.evaluate(
      "window.print = () => { document.body.dataset.photos = [...document.querySelectorAll('.sheets img')].filter((image) => image.naturalWidth > 0).length }",
    );
    await button(dialog(page), 'Print').click();
    await expect(page.locator('body')).toHaveAttribute('data-photos', '1');
    await leave(page);
    await expectSaved(page);
  });

  await test.step('the next morning takes five clicks and no fix', async () => {
    await clockTo(page, '06:30', '2026-03-03');
    await page.reload();
    await page.evaluate(
      "window.presses = 0; for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => presses++, true)",
    );
    await expect(page.getByRole('dialog', { name: 'A new day: Tue 3 Mar' })).toContainText('Broke down that day');
    await expect(dialog(page).getByRole('checkbox')).toHaveAccessibleName('1 order that failed');
    await expectAccessible(page, '.ui-dialog');
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(page, 'Start and import orders…').click(),
    ]);
    await chooser.setFiles(SHEET);
    await expect(page.getByText(`1 order that was left over is also in this sheet: ${failed}`)).toBeVisible();
    await expect(dialog(page).getByRole('status')).not.toContainText('to check');
    await button(page, 'Import 6 rows').click();
    expect((await solveAndShare(page))[0]).not.toBe(firstLink);
    // Picking the file, which the page does not see, is the fifth.
    expect((await page.evaluate('presses')) + 1).toBe(5);
    await leave(page);
    await expect(dateBar(page)).toHaveText('Today · Tue 3 Mar');
    await expect(orders(page)).toHaveCount(6);
  });

  await test.step('yesterday is a click away, and takes no new orders', async () => {
    await button(page, 'The day before').click();
    await expect(dateBar(page)).toHaveText('Yesterday · Mon 2 Mar · over');
    await settled(page);
    await expect(total(page, 'Unassigned')).toHaveText('0');
    await importSheet(page);
    await expect(dialog(page).locator('.ui-dialog-foot').getByRole('button')).toHaveText(['Import into Tue 3 Mar']);
    await button(page, 'Import into Tue 3 Mar').click();
    await button(page, 'Import 6 rows').click();
    await expect(dateBar(page)).toHaveText('Today · Tue 3 Mar');
    await expect(orders(page)).toHaveCount(6);
  });
});
