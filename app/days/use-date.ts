import { create } from 'zustand';
import type { IsoDate } from '../../core/days/dates.ts';
import { dayName } from '../i18n/day-names.ts';
import { useFormats } from '../i18n/react.ts';
import { dateOfDay, isDayOver, todayFor } from '../library/calendar.ts';
import { currentDay } from '../library/open-day.ts';
import { useShelf } from '../library/shelf.ts';
import { useScenarioStore, useSolution } from '../store/index.ts';

/** Counts the times that the clock has been looked at. */
export const useClock = create<number>(() => 0);

export interface OpenDate {
  date: IsoDate;
  today: IsoDate;
  isOver: boolean;
  /** Any date in words. */
  nameOf(date: IsoDate): string;
}

/** The date of the day on screen, kept up with edits, marks and the clock. */
export function useOpenDate(): OpenDate {
  const { locale } = useFormats();
  useClock();
  useShelf(({ changes }) => changes);
  useScenarioStore(({ scenario }) => scenario);
  const solution = useSolution((state) => state.solution);
  const day = { ...currentDay(), solution };
  const today = todayFor(day);
  return { date: dateOfDay(day), today, isOver: isDayOver(day), nameOf: (date) => dayName(locale, date, today) };
}
