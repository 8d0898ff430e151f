import type { WrittenTime } from '../../../scenario/values/times.ts';

/** A time from a cell, with what its spelling leaves open. */
export interface Clock extends WrittenTime {
  /** It may be of a 12-hour clock: "2", less likely "2:30", and least "02:30". */
  bare?: 'hour' | 'unpadded' | 'padded';
  /** Such as "14:00", which shows that the sheet counts to 24. */
  countsTo24?: boolean;
}

/** A window or a shift. Either end may be open. */
export type Span = [start: Clock | undefined, end: Clock | undefined];

export type Period = 'morning' | 'midday' | 'afternoon' | 'evening' | 'night' | 'office' | 'asap';

/** The hours that each word stands for, such as "08:00-12:00". */
export type PeriodHours = Partial<Record<Period, string>>;

/** The day that a column gives to a row. */
export interface RowDay {
  /** "2026-03-02", or as typed where it is a weekday or has no year. */
  label: string;
  /** Days since 1970. */
  day: number | null;
  column: number;
}

/** A row's times as they were typed. They are settled once the other sheets are known. */
export interface TypedHours {
  /** By field. */
  clocks: Record<string, Clock | undefined>;
  /** By field: where it was typed. */
  columns: Record<string, number | undefined>;
  period?: { name: Period; column: number };
  day?: RowDay;
  /** For windows from an export: when its first route set out, since midnight. */
  setOutMs?: number;
}

export const HOUR_MS = 3_600_000;
export const NOON_MS = 12 * HOUR_MS;
