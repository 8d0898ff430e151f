// When the work at a stop begins and ends, between the arrival and the departure.
import type { Stop } from '../../scenario/plan.ts';

function waitBeforeSeconds({ waitSeconds, heldSeconds = 0 }: Stop): number {
  return waitSeconds - heldSeconds;
}

export function beginMs(stop: Stop): number {
  return stop.arriveMs + Math.round(waitBeforeSeconds(stop) * 1000);
}

export function endMs({ departMs, heldSeconds = 0 }: Stop): number {
  return departMs - Math.round(heldSeconds * 1000);
}
