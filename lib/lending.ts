// Each call gets a planner to itself. The last one is kept for a while, so that the next call finds its streets loaded.
import type { RemotePlanner } from '../workers/planner/client.ts';
import type { MapOptions } from './types.ts';

const IDLE_MS = 30_000;

export type StartPlanner = (options: MapOptions) => Promise<RemotePlanner>;
export type Lend = <Result>(options: MapOptions, work: (planner: RemotePlanner) => Promise<Result>) => Promise<Result>;

interface Idle {
  map: unknown;
  threads: number | undefined;
  planner: RemotePlanner;
  expiry: ReturnType<typeof setTimeout>;
}

/** `identify` gives the same value for the same map. */
export function lender(start: StartPlanner, identify: (region: MapOptions['region']) => Promise<unknown>): Lend {
  let idle: Idle | null = null;

  function release(): void {
    clearTimeout(idle?.expiry);
    idle?.planner.dispose();
    idle = null;
  }

  function take(map: unknown, threads: number | undefined): RemotePlanner | null {
    if (!idle || idle.map !== map || idle.threads !== threads) return null;
    const { planner, expiry } = idle;
    clearTimeout(expiry);
    idle = null;
    return planner;
  }

  return async (options, work) => {
    const { region, threads } = options;
    const map = await identify(region);
    const planner = take(map, threads) ?? (await start(options));
    try {
      return await work(planner);
    } finally {
      release();
      idle = { planner, map, threads, expiry: setTimeout(release, IDLE_MS) };
      // In Node the timer must not keep the caller's process alive.
      idle.expiry.unref?.();
    }
  };
}
