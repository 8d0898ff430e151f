// A solve sends plans faster than a weak graphics chip draws them, and each drawing takes time from the search.
import type { UnblockingMap } from './unblocking-map.ts';

/** The rest after drawing a plan, over the time that the drawing took. */
const REST_PER_WORK = 2;
const LONGEST_REST_MS = 5000;

export interface Pace {
  begin(): void;
  isRested(): boolean;
}

export function paceOf(map: UnblockingMap): Pace {
  let beganAt: number | null = null;
  let restUntil = 0;
  map.on('idle', async () => {
    await map.shown();
    if (beganAt === null) return;
    const now = performance.now();
    restUntil = now + Math.min(LONGEST_REST_MS, REST_PER_WORK * (now - beganAt));
    beganAt = null;
  });
  return {
    begin(): void {
      beganAt = performance.now();
      // For a plan that changes nothing on the map, which then never reports being idle.
      restUntil = beganAt + LONGEST_REST_MS;
    },
    isRested: () => performance.now() >= restUntil,
  };
}
