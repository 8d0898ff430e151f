import { readFileSync, writeFileSync } from 'node:fs';
import { readProgressLink } from '../core/formats/link/progress-link.ts';
import { readProofsFile } from '../core/formats/proofs/read.ts';
import { button, dropFile, settled, stop, track } from './support/desk.ts';
import { driverLink, driverRow, nextStop, sendProgress, sendProofs, takePhoto } from './support/driver.ts';
import { notifications } from './support/library.ts';
import { progressView } from './support/progress.ts';
import { fillIn, openDay, SMALL_DESK, smallDay } from './support/small-day.ts';
import { expect, test } from './support/test.ts';

test.use({ ...SMALL_DESK, hasMap: false });

const PHONE = { width: 390, height: 844 };

test('links go out from one screen, and proofs come back as a file', async ({ page, context }, info) => {
  const day = smallDay();
  day.tables.orders[0].attributes.Phone = '099 123 456';
  await openDay(page, day);
  await settled(page);
  await button(page, 'Share').click();
  const row = driverRow(page, 'Van 1');
  await fillIn(row, 'Driver’s mobile', '098 765 432');
  const link = await driverLink(page, 'Van 1');
  const chat = new URL(String(await row.getByRole('link', { name: 'WhatsApp' }).getAttribute('href')));
  expect([chat.pathname, chat.searchParams.get('text')?.split('\n')[1]]).toEqual(['/59898765432', link]);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy all links').click();
  await expect(page.getByText('2 of 2 sent')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(link);
  await page.keyboard.press('Escape');
  await stop(page, 'Deli').click();
  await track(page, 'Van 1').press('Delete');
  await button(page, 'Share').click();
  await expect(row).toContainText('Stops changed');
  await expect(page.getByText('1 of 2 sent')).toBeVisible();

  const phone = await context.newPage();
  await phone.setViewportSize(PHONE);
  await phone.goto(link);
  await expect(phone.getByRole('link', { name: 'SMS' })).toHaveAttribute('href', /^sms:\+59899123456\?body=.*between/);
  await phone.getByText('Name, note, signature, photo').click();
  await phone.getByLabel('Received by').fill('<b>Ana</b>');
  await button(phone, 'Signature').click();
  await phone.locator('canvas').dragTo(phone.locator('canvas'), { targetPosition: { x: 20, y: 20 } });
  await button(phone, 'Save').click();
  await expect(phone.getByRole('img', { name: 'Signature' })).toBeVisible();
  await button(phone, 'Done').click();
  await button(nextStop(phone), 'Failed').click();
  await button(phone, 'Closed').click();
  await Promise.all([phone.waitForEvent('filechooser'), button(phone, 'Photo').click()]);
  await phone.locator('input[type=file]').dispatchEvent('cancel');
  await expect(phone.getByRole('alert')).toContainText('If the camera was refused');
  await takePhoto(phone, Buffer.from('no picture'));
  await expect(phone.getByRole('alert')).toContainText('cannot be read');
  await takePhoto(phone);
  await expect(phone.getByRole('img', { name: 'Photo' })).toBeVisible();
  await phone.reload();
  await expect(nextStop(phone)).toContainText('Deli');
  const file = await sendProofs(phone, info.outputPath('proofs.txt'));
  const { progress, proofs } = readProofsFile(readFileSync(file));
  expect(progress.marks).toMatchObject([
    { name: 'Bakery', state: 'done', receiver: '<b>Ana</b>', hasSignature: true, atMs: expect.any(Number) },
    { name: 'Café Sol', state: 'failed', reason: 'closed', hasPhoto: true },
  ]);
  expect(proofs.map(({ type }) => type)).toEqual(['image/png', 'image/jpeg']);
  await phone.close();

  await dropFile(page, file);
  await expect(notifications(page)).toContainText('Van 1: 2 new proofs.');
  // A drop is lost if the dialog under it is replaced just then.
  await expect(progressView(page).getByRole('img').first()).toBeVisible();
  await dropFile(page, file);
  await expect(notifications(page)).toContainText('These proofs of Van 1 had already come in.');
  writeFileSync(file, readFileSync(file).subarray(0, 900));
  await dropFile(page, file);
  await expect(notifications(page)).toContainText('proofs.txt is cut off');
});

test('a full phone keeps its marks over a reload, sends its photo, and says so', async ({ page }, info) => {
  await page.addInitScript(() => {
    const refuse = (): never => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    Storage.prototype.setItem = refuse;
    IDBObjectStore.prototype.put = refuse;
  });
  await page.setViewportSize(PHONE);
  await page.goto(`driver/#${readFileSync('test/samples/driver-link-v2.txt', 'utf8').trim()}`);
  await button(page, 'Failed').click();
  await takePhoto(page);
  await expect(page.getByRole('alert')).toHaveText([/storage is full/, /could not store a picture/]);
  expect(readProofsFile(readFileSync(await sendProofs(page, info.outputPath('full.txt')))).proofs).toHaveLength(1);
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect(readProgressLink(await sendProgress(page)).marks).toMatchObject([{ name: 'Bakery', state: 'failed' }]);
});
