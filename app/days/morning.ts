// Looks at the clock: keeps the open day on its date past midnight, and offers the new day once each morning.

import { dateAt, type IsoDate } from '../../core/days/dates.ts';
import { wasDriven } from '../../core/days/day-date.ts';
import { withStorage } from '../i18n/preference.ts';
import { isDayOver, todayFor, withDate, zoneOf } from '../library/calendar.ts';
import { currentDay, isUntouched, openDay } from '../library/open-day.ts';
import { summaryOf } from '../library/records.ts';
import { openDialog, useDialog, useSolve } from '../store/index.ts';
import { followDate } from './follow-date.ts';
import { useClock } from './use-date.ts';

/** Holds the last date that needs no more offer, in any tab. */
const SETTLED_KEY = 'tournee.last-morning';
const TICK_MS = 30_000;
/** Whoever works on past midnight is not interrupted. */
const IDLE_MS = 2 * 3_600_000;

let offeredOn: IsoDate | null = null;

/** Today's day may have been made yesterday, before the failures were in. */
async function hasLeftovers(today: IsoDate): Promise<boolean> {
  const { notesOf, offerFor } = await import('./new-day.ts');
  const offer = await offerFor(today);
  const { failed, unserved, unreported } = notesOf(offer, []);
  return offer.from < today && failed.length + unserved.length + unreported.length > 0;
}

async function offerNewDay(): Promise<void> {
  const day = currentDay();
  const today = todayFor(day);
  if (offeredOn === today || withStorage((storage) => storage.getItem(SETTLED_KEY)) === today) return;
  const settle = (): unknown => withStorage((storage) => storage.setItem(SETTLED_KEY, today));
  const { date, lastDate, routes } = summaryOf(day);
  const isPast = lastDate < today;
  // A day that was changed today, and that nobody drove, is open on purpose.
  const isFromBefore = dateAt(day.savedAt, zoneOf(day)) < today || (isPast && wasDriven(day));
  if (isUntouched() || routes === 0 || !isFromBefore) return void settle();
  // A night shift is still out.
  if (isPast && !isDayOver(day)) return;
  if (!isPast && !(date === today && (await hasLeftovers(today)))) return void settle();
  if (useDialog.getState().open) return;
  offeredOn = today;
  openDialog('newDay', { date: today });
  const stop = useDialog.subscribe(() => {
    stop();
    settle();
  });
}

function lookAtClock(isReturning: boolean): void {
  useClock.setState((count) => count + 1, true);
  if (useSolve.getState().running) return;
  const dated = withDate(currentDay());
  if (dated !== currentDay() && !isUntouched()) openDay(dated);
  if (!document.hidden && (isReturning || Date.now() - dated.savedAt > IDLE_MS)) offerNewDay().catch(() => null);
}

export function watchMornings(): void {
  followDate();
  lookAtClock(true);
  setInterval(() => lookAtClock(false), TICK_MS);
  document.addEventListener('visibilitychange', () => lookAtClock(true));
  addEventListener('focus', () => lookAtClock(true));
}
