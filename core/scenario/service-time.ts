import type { Order, Ticks, Vehicle } from './problem.ts';

/** The time that a vehicle spends at an order. It sets up unless it has just served another order at the same place. */
export function serviceTimeOf({ serviceFactor }: Vehicle, { serviceTime, setupTime }: Order, setsUp: boolean): Ticks {
  return Math.round((serviceTime + (setsUp ? setupTime : 0)) * serviceFactor);
}
