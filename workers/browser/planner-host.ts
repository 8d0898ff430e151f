import { createPlanner } from '../../core/pipeline/planner.ts';
import { openRegion } from '../../core/roads/region/open.ts';
import { blobSource } from '../../core/roads/region/sources.ts';
import { hostPlanner } from '../planner/host.ts';
import { createPool } from '../threads/pool.ts';
import type { BrowserSetup } from './start-planner.ts';
import { browserThread, ownerEndpoint } from './thread.ts';

const GIGABYTE = 2 ** 30;
/** Safari does not tell the device's memory, and an iPad allows a page about half a gigabyte. */
const ASSUMED_GIGABYTES = 3;
const SHARE_OF_MEMORY = 0.1;
/** An idle thread never collects its garbage, so it is ended. A solve that follows at once still finds it warm. */
const HELPER_IDLE_MS = 10_000;

/** Called in a Web Worker, to make it a planner. */
export function hostBrowserPlanner(createHelper: () => Worker): void {
  hostPlanner<BrowserSetup>(ownerEndpoint(), ({ region, threads }) => {
    const { hardwareConcurrency, deviceMemory = ASSUMED_GIGABYTES } = navigator as Navigator & {
      deviceMemory?: number;
    };
    return createPlanner({
      region: region && (() => openRegion(blobSource(region))),
      pool: createPool(browserThread(createHelper), HELPER_IDLE_MS),
      // One core is left to the page, which draws each plan as it comes.
      machine: { cores: Math.max(1, hardwareConcurrency - 1), spareBytes: deviceMemory * GIGABYTE * SHARE_OF_MEMORY },
      threads,
    });
  });
}
