// The progress view, and the re-plans that start from it.
import { expect, type Locator, type Page } from '@playwright/test';
import { button, chooseWay } from './desk.ts';

export const progressView = (page: Page): Locator => page.getByRole('dialog', { name: 'Progress of the day' });

export async function openProgress(page: Page): Promise<void> {
  await chooseWay(page, 'Progress of the day');
  await expect(progressView(page)).toBeVisible();
}

/** From the progress view to the new plan, with the goods fetched. */
export async function breakDown(page: Page, route: string, time: string): Promise<void> {
  await button(progressView(page).getByRole('region', { name: route }), 'This vehicle has broken down').click();
  await page.getByLabel('Time of day', { exact: true }).fill(time);
  await button(page, 'Show the new plan').click();
}

/** Leaves the progress view open. */
export async function acceptPlan(page: Page): Promise<void> {
  await button(page, 'Accept').click();
  await expect(progressView(page)).toBeVisible();
}
