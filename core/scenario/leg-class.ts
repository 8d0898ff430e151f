// How a leg answers to the hour. Its class travels in the lowest bits of its time, so it needs no matrix of its own.
import type { Ticks, TrafficStep } from './problem.ts';

export const CONGESTION_CLASSES = 16;
/** Class `k` has a congestible share of `k` twentieths. */
const CLASSES_PER_WHOLE = 20;
const LAST_CLASS = CONGESTION_CLASSES - 1;

export const MOST_CONGESTIBLE = LAST_CLASS / CLASSES_PER_WHOLE;

/** The nearest time that tells the leg's class: 0.08 s off at most. The very shortest stay as they are, so that none becomes 0. */
export function withClass(ticks: Ticks, congestibleTicks: Ticks): Ticks {
  if (ticks < 2 * CONGESTION_CLASSES) return ticks;
  const legClass = Math.min(LAST_CLASS, ((CLASSES_PER_WHOLE * congestibleTicks) / ticks + 0.5) | 0);
  return ((ticks - legClass + CONGESTION_CLASSES / 2) & ~LAST_CLASS) + legClass;
}

/** The part of a leg's time in the matrix that is gone at dead of night. It means nothing without the `traffic` setting. */
export function congestibleShare(legTicks: Ticks): number {
  return (legTicks & LAST_CLASS) / CLASSES_PER_WHOLE;
}

/** As a factor on the speed of the matrix. `legTicks` is the whole leg's time there. */
export function speedIn({ speedFactor, congestion }: Omit<TrafficStep, 'from'>, legTicks: Ticks): number {
  return speedFactor / (1 + congestibleShare(legTicks) * (congestion - 1));
}
