// Retakes the pictures of docs/dispatcher-guide.md from the built app.
import { mkdirSync, writeFileSync } from 'node:fs';
import { chromium, type Locator, type Page } from '@playwright/test';
import { chromiumOptions } from './chromium.ts';
import { hostFolder } from './static-host.ts';

const FOLDER = 'docs/guide';
/** The built app answers under this name, since links to a loopback address come with a warning. */
const ADDRESS = 'https://tournee.example/';
const WEBP_QUALITY = 72;

const ORDERS = `Customer,Address,Time window,Weight (kg),Phone
Bakery,Colonia 2050,8:30 - 10:00,120,099 000 001
Café Sol,Arenal Grande 1416,14:00 - 17:00,45,099 000 002
Deli,Av. Gral. Rivera 2142,,80,099 000 003
Florist,Paysandú 992,8:30 - 12:00,30,099 000 004
Grocer,Carlos Gardel 1250,9:00 - 11:00,260,099 000 005`;

function button(within: Page | Locator, name: string): Locator {
  return within.getByRole('button', { name, exact: true });
}

async function settled(page: Page): Promise<void> {
  await page.locator('[aria-label="Totals"][aria-busy="false"]').waitFor();
  await page.locator('.map-canvas[aria-busy="false"]').waitFor();
}

/** Through the browser's own protocol, because Playwright writes no WebP. */
async function shoot(page: Page, name: string, part = page.locator('.desk')): Promise<void> {
  const box = await part.boundingBox();
  if (!box) throw new Error(`Nothing to show for ${name}.`);
  const session = await page.context().newCDPSession(page);
  const clip = { ...box, scale: 1 };
  const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: WEBP_QUALITY, clip });
  writeFileSync(`${FOLDER}/${name}.webp`, Buffer.from(data, 'base64'));
}

async function shootDemo(page: Page): Promise<void> {
  const stops = page.getByRole('region', { name: 'Timeline' }).getByRole('listbox');
  await stops.first().waitFor();
  await button(page, 'Hide this message').click();
  await page.getByRole('tab', { name: 'Routes' }).click();
  await settled(page);
  await shoot(page, 'plan');

  await stops.nth(0).getByRole('option').nth(4).hover();
  await page.mouse.down();
  const target = await stops.nth(1).getByRole('option').nth(6).boundingBox();
  if (target) await page.mouse.move(target.x, target.y + target.height / 2, { steps: 3 });
  await page.locator('.move-card', { hasText: 'Cost' }).waitFor();
  await shoot(page, 'move', page.locator('.desk-rows'));
  await page.keyboard.press('Escape');
  await page.mouse.up();

  const dialog = page.getByRole('dialog');
  await button(page, 'Share').click();
  await button(dialog, 'Copy all links').waitFor();
  await shoot(page, 'share', dialog);
  await button(dialog, 'Close').click();
}

async function shootNewDay(page: Page): Promise<void> {
  const dialog = page.getByRole('dialog');
  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name: 'New empty day' }).click();
  await button(page, 'Import').click();
  await dialog
    .locator('input[type=file]')
    .setInputFiles({ name: 'monday.csv', mimeType: 'text/csv', buffer: Buffer.from(ORDERS) });
  await dialog.getByText('5 addresses found').waitFor();
  await shoot(page, 'import', dialog);
  await button(dialog, 'Import 5 rows').click();

  await page.getByRole('tab', { name: 'Routes' }).click();
  await button(page, 'Add a route').click();
  await dialog.getByLabel('Address of the depot').fill('Cerro Largo 1670');
  await shoot(page, 'fleet', dialog);
}

mkdirSync(FOLDER, { recursive: true });
const [host, browser] = [await hostFolder(), await chromium.launch(chromiumOptions())];
try {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 760 },
    locale: 'en-GB',
    timezoneId: 'America/Montevideo',
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  context.setDefaultTimeout(120_000);
  await context.route(`${ADDRESS}**`, async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace(ADDRESS, host.url) }) }),
  );
  const page = await context.newPage();
  await page.goto(ADDRESS);
  await shootDemo(page);
  await shootNewDay(page);
} finally {
  await browser.close();
  await host.close();
}
