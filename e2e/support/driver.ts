import type { Locator, Page } from '@playwright/test';
import { button } from './desk.ts';

/** A route's row in the open Share dialog. */
export const driverRow = (page: Page, route: string): Locator =>
  page.getByRole('dialog', { name: 'Share' }).getByRole('listitem', { name: route, exact: true });

/** From the open Share dialog. */
export async function driverLink(page: Page, route: string): Promise<string> {
  return String(
    await driverRow(page, route).getByRole('link', { name: 'Open the driver’s page' }).getAttribute('href'),
  );
}

export const nextStop = (phone: Page): Locator => phone.locator('.stop.next').last();

/** For the stop on top, whose fields must be showing. The picture is a screenshot, unless one is given. */
export async function takePhoto(phone: Page, picture?: Buffer): Promise<void> {
  const buffer = picture ?? (await phone.screenshot());
  const [chooser] = await Promise.all([phone.waitForEvent('filechooser'), button(nextStop(phone), 'Photo').click()]);
  await chooser.setFiles({ name: 'photo.png', mimeType: 'image/png', buffer });
}

/** Resolves with the path of the file, in a browser that has no share sheet. */
export async function sendProofs(phone: Page, path: string): Promise<string> {
  const [download] = await Promise.all([
    phone.waitForEvent('download'),
    phone.getByRole('button', { name: 'Send proofs' }).click(),
  ]);
  await download.saveAs(path);
  return path;
}

export async function sendProgress(phone: Page): Promise<string> {
  await phone.getByRole('button', { name: 'Send progress' }).click();
  return phone.getByLabel('Send this link').inputValue();
}
