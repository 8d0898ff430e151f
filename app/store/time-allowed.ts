import { createPreference } from '../i18n/preference.ts';

export const TIMES_ALLOWED = ['auto', '3', '10', '30', '60', '300'] as const;

/** In seconds. */
export const timeAllowed = createPreference('solveSeconds', TIMES_ALLOWED, 'auto');

/** A new seed each time, so that asking again can find something else. */
export function searchLimits(): { seconds: number | undefined; seed: number } {
  const seconds = timeAllowed.get() === 'auto' ? undefined : Number(timeAllowed.get());
  return { seconds, seed: Math.floor(Math.random() * 2 ** 30) };
}
