// Imports in Chromium, from choosing the file to seeing its orders in the table. It needs the built app.
import { readFileSync } from 'node:fs';
import { type Browser, chromium } from '@playwright/test';
import writeXlsxFile from 'write-excel-file/universal';
import { DEMO_REGION_PATH } from '../core/demo/files.ts';
import { bytesSource, openRegion } from '../core/roads/region/open.ts';
import { chromiumOptions } from '../scripts/chromium.ts';
import { hostFolder } from '../scripts/static-host.ts';
import { respell } from './region/respell.ts';
import { seededRandom } from './search/random.ts';

type Grid = (string | number)[][];

interface Trial {
  title: string;
  name: string;
  buffer: Buffer;
  target: string;
}

const random = seededRandom(1);
const region = await openRegion(
  bytesSource(readFileSync(new URL(`../build/public/${DEMO_REGION_PATH}`, import.meta.url))),
);
const tiles = await Promise.all(region.info.tiles.map((tile) => region.readAddresses(tile.id)));
const houses = tiles.flat().filter((address) => address.street && address.houseNumber);

function orders(count: number, placedBy: 'coordinates' | 'addresses'): Grid {
  const rows = Array.from({ length: count }, (_, index) => {
    const { street, houseNumber, city, point } = random.pick(houses);
    const place = placedBy === 'coordinates' ? point : [respell(street, houseNumber, city, random)];
    return [`Imported ${index + 1}`, ...place, `${8 + (index % 5)}h30`, '17h', 5, 1 + (index % 9), `099 ${index}`];
  });
  const place = placedBy === 'coordinates' ? ['Longitude', 'Latitude'] : ['Address'];
  return [['Customer', ...place, 'From', 'To', 'Service (min)', 'Parcels', 'Phone'], ...rows];
}

const csv = (grid: Grid): Buffer =>
  Buffer.from(grid.map((cells) => cells.map((cell) => `"${cell}"`).join(',')).join('\n'));
const xlsx = async (grid: Grid): Promise<Buffer> =>
  Buffer.from(await (await writeXlsxFile(grid).toBlob()).arrayBuffer());

/** Each trial has a fresh profile, so the readers and the geocoder start cold. The test driver's clicks count too. */
async function secondsFor(browser: Browser, url: string, { name, buffer }: Trial): Promise<number> {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    serviceWorkers: 'block',
  });
  const page = await context.newPage();
  page.setDefaultTimeout(90_000);
  await page.goto(url);
  await page.getByRole('button', { name: /own orders/ }).click();
  await page.getByRole('button', { name: 'Close', exact: true }).click();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  const picker = page.locator('.ui-modal input[type=file]');
  await picker.waitFor({ state: 'attached' });
  await page.waitForLoadState('networkidle');

  const start = performance.now();
  await picker.setInputFiles({ name, buffer, mimeType: 'application/octet-stream' });
  await page.waitForFunction(() => {
    document.querySelector<HTMLElement>('.ui-dialog-foot [data-variant=primary]:enabled')?.click();
    return (
      !document.querySelector('.ui-modal') &&
      document.querySelector('.panel tbody')?.textContent?.includes('Imported 1')
    );
  });
  const seconds = (performance.now() - start) / 1000;
  await context.close();
  return seconds;
}

const trials: Trial[] = [
  {
    title: '2,000 orders with coordinates, CSV',
    name: 'day.csv',
    buffer: csv(orders(2000, 'coordinates')),
    target: '2 s',
  },
  {
    title: '2,000 orders with coordinates, xlsx',
    name: 'day.xlsx',
    buffer: await xlsx(orders(2000, 'coordinates')),
    target: '2 s',
  },
  {
    title: '2,000 orders with respelt addresses, CSV',
    name: 'day.csv',
    buffer: csv(orders(2000, 'addresses')),
    target: '5 s',
  },
  {
    title: '10,000 orders with coordinates, CSV',
    name: 'day.csv',
    buffer: csv(orders(10_000, 'coordinates')),
    target: 'none',
  },
];

const host = await hostFolder();
const browser = await chromium.launch(chromiumOptions());
try {
  for (const trial of trials) {
    const seconds = await secondsFor(browser, host.url, trial);
    console.log(`${trial.title.padEnd(44)} ${seconds.toFixed(2).padStart(6)} s   target ${trial.target}`);
  }
} finally {
  await browser.close();
  await host.close();
}
