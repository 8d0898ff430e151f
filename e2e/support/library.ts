import type { Locator, Page } from '@playwright/test';
import { button } from './desk.ts';
import { expect } from './test.ts';

export const nameField = (page: Page): Locator => page.locator('.desk-name input');
export const notifications = (page: Page): Locator => page.locator('.ui-toasts');

export async function expectSaved(page: Page): Promise<void> {
  await expect(page.getByRole('img', { name: 'Saved on this device' })).toBeVisible();
}

export async function rename(page: Page, name: string): Promise<void> {
  await nameField(page).fill(name);
  await nameField(page).press('Enter');
}

export async function openLibrary(page: Page): Promise<Locator> {
  await button(page, 'Scenarios').click();
  return page.getByRole('dialog', { name: 'Scenarios' });
}

export async function expectListed(library: Locator, names: string[]): Promise<void> {
  await expect.poll(async () => (await library.locator('li strong').allTextContents()).sort()).toEqual(names);
}
