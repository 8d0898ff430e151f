import { createPlanner } from '../core/pipeline/planner.ts';
import { openRegion } from '../core/roads/region/open.ts';
import { blobSource } from '../core/roads/region/sources.ts';
import type { BrowserSetup } from './browser.ts';
import { browserThread, holdLifeLock } from './browser-thread.ts';
import { hostPlanner } from './planner-host.ts';
import { createPool } from './pool.ts';

const GIGABYTE = 2 ** 30;
/** Safari does not tell the device's memory, and an iPad allows a page about half a gigabyte. */
const ASSUMED_GIGABYTES = 3;
const SHARE_OF_MEMORY = 0.1;

const createHelper = (): Worker =>
  new Worker(new URL('./helper.worker.ts', import.meta.url), { type: 'module', name: 'helper' });

holdLifeLock();
hostPlanner<BrowserSetup>(self, ({ region, threads }) => {
  const { hardwareConcurrency, deviceMemory = ASSUMED_GIGABYTES } = navigator as Navigator & { deviceMemory?: number };
  return createPlanner({
    region: region && (() => openRegion(blobSource(region))),
    pool: createPool(browserThread(createHelper)),
    // One core is left to the page, which draws each plan as it comes.
    machine: { cores: Math.max(1, hardwareConcurrency - 1), spareBytes: deviceMemory * GIGABYTE * SHARE_OF_MEMORY },
    threads,
  });
});
