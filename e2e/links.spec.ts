import { deflateSync } from 'fflate';
import { frame } from '../core/formats/link/envelope.ts';
import { readScenarioLink, writeScenarioLink } from '../core/formats/link/scenario-link.ts';
import { button, expectRoute, settled, stop, total, track } from './support/desk.ts';
import { driverLink, driverRow, sendProgress } from './support/driver.ts';
import { expectListed, expectSaved, nameField, notifications, openLibrary } from './support/library.ts';
import { expectAccessible, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

// Only the colleague's profile, which is made apart, has a map.
test.use({ ...SMALL_DESK, hasMap: false });

const MARKUP = '<img src="./planted.png">';

test('a scenario link shows the same plan in a clean profile, and progress makes the round trip', async ({
  page,
  browser,
}) => {
  const day = smallDay();
  day.tables.orders[0].attributes.Description = MARKUP;
  await openDay(page, day);
  await expectRoute(page, 'Van 1', ['Bakery', 'Café Sol', 'Deli']);
  await settled(page);
  const distance = await total(page, 'Distance').innerText();
  await button(page, 'Share').click();
  const dialog = page.getByRole('dialog', { name: 'Share' });
  const forDriver = await driverLink(page, 'Van 1');
  await button(driverRow(page, 'Van 1'), 'Show the link and its QR code').click();
  await expect(dialog.getByRole('img', { name: /QR code/ })).toBeVisible();
  await expectAccessible(page, '.ui-dialog');
  await dialog.getByRole('tab', { name: 'With a colleague' }).click();
  await expect(dialog).toContainText('Anyone who has this link can read the whole scenario');
  const link = await dialog.getByLabel('Link', { exact: true }).inputValue();

  await test.step('the driver marks two stops, reloads and reports', async () => {
    const phone = await browser.newPage({ viewport: { width: 390, height: 844 }, hasTouch: true });
    await phone.goto(forDriver);
    const card = (name: string) => phone.getByRole('listitem').filter({ hasText: name });
    await expect(card('Bakery')).toContainText(MARKUP);
    await expect(card('Bakery').getByRole('link', { name: 'Call' })).toHaveAttribute('href', 'tel:099000');
    await expect(card('Bakery').getByRole('link', { name: 'Navigate' })).toHaveAttribute('href', /=-34\.9,-56\.18$/);
    await button(card('Bakery'), 'Done').tap();
    await button(card('Café Sol'), 'Failed').tap();
    await phone.reload();
    await expect(phone.getByText('2 of 3 stops')).toBeVisible();
    await expectAccessible(phone, 'body');
    await page.goto(await sendProgress(phone));
    await phone.goto(forDriver.slice(0, -20));
    await expect(phone.getByRole('alert')).toContainText('cut off');
    await phone.close();
    await expect(notifications(page)).toContainText('Van 1: 1 done, 1 failed.');
    await button(page.getByRole('dialog'), 'Close').last().click();
    await expect(stop(page, 'Bakery')).toHaveAccessibleName(/done/);
    await page.close();
  });

  const colleague = await browser.newPage();
  const planted: string[] = [];
  colleague.on('request', (request) => request.url().includes('planted') && planted.push(request.url()));
  await colleague.goto(link);
  await expectRoute(colleague, 'Van 2', ['Florist', 'Grocer', 'Kiosk']);
  await settled(colleague);
  await expect(total(colleague, 'Distance')).toHaveText(distance);

  await test.step('without the region the routes are shown and nothing is fetched', async () => {
    const { scenario, solution } = readScenarioLink(link);
    const elsewhere = { ...scenario, name: MARKUP, region: new URL('planted.region', link).href };
    await colleague.goto(`./#${writeScenarioLink({ scenario: elsewhere, solution })}`);
    await expect(nameField(colleague)).toHaveValue(MARKUP);
    await expect(button(colleague, 'Get the streets')).toBeVisible();
    await expect(colleague.getByText('straight lines join the stops')).toBeVisible();
    await expectRoute(colleague, 'Van 2', ['Florist', 'Grocer', 'Kiosk']);
    await expect(total(colleague, 'Distance')).toHaveText(distance);
    expect(planted).toEqual([]);
  });

  await test.step('an edit that cannot be timed does not get the old times at the next start', async () => {
    await stop(colleague, 'Grocer').click();
    await track(colleague, 'Van 2').press('Delete');
    await expect(colleague.getByRole('button', { name: /^Undo/ }).first()).toBeEnabled();
    await expectSaved(colleague);
    await colleague.reload();
    await expect(button(colleague, 'Get the streets')).toBeVisible();
    await expect(total(colleague, 'Distance')).toHaveText('–');
  });

  const fragment = link.split('#')[1];
  for (const [bad, message] of [
    [fragment.slice(0, 300), 'cut off'],
    [`${fragment.slice(0, 50)}${fragment[50] === 'A' ? 'B' : 'A'}${fragment.slice(51)}`, 'was altered'],
    [fragment.replace('s1', 's3'), 'newer version'],
    [frame('scenario', deflateSync(new Uint8Array(17e6))), 'more than 16 MB'],
  ]) {
    await colleague.goto(`./#${bad}`);
    await expect(notifications(colleague)).toContainText(message);
  }
  await expectListed(await openLibrary(colleague), [MARKUP, 'Small day']);
  await colleague.close();
});
