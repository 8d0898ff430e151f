// How congested each hour of the week is: 0 at dead of night, 1 during the working day. See docs/traffic.md.

export const HOURS_PER_WEEK = 168;

/** From `npm run bench:traffic -- fit`. */
export const TYPICAL_HOURS = {
  /** On weekdays from 7:00, from 8:00, and from 17:00 to 19:00. */
  early: 0.435,
  morningPeak: 1.05,
  eveningPeak: 1.05,
  /** Every day from 20:00, and from 23:00 to 2:00. */
  evening: 0.349,
  late: 0.0926,
  /** On Saturday and Sunday, from 11:00 to 20:00. */
  weekend: 0.6,
};

/** From Monday at 0:00. */
export function weekOf({ early, morningPeak, eveningPeak, evening, late, weekend }: typeof TYPICAL_HOURS): number[] {
  const day = (levels: [from: number, congestion: number][]): number[] =>
    Array.from({ length: 24 }, (_, hour) => levels.findLast(([from]) => from <= hour)?.[1] ?? late);
  const weekday = day([
    [2, 0],
    [7, early],
    [8, morningPeak],
    [9, 1],
    [17, eveningPeak],
    [19, (eveningPeak + evening) / 2],
    [20, evening],
    [23, late],
  ]);
  const dayOff = day([
    [0, (evening + late) / 2],
    [3, 0],
    [9, weekend / 2],
    [11, weekend],
    [20, evening],
    [23, late],
  ]);
  return [weekday, weekday, weekday, weekday, weekday, dayOff, dayOff].flat();
}

export const TYPICAL_WEEK: readonly number[] = weekOf(TYPICAL_HOURS);

/** 1970 began on a Thursday. */
const FIRST_HOUR = 3 * 24;

/** For a clock's reading, in hours since 1970. */
export function hourOfWeek(hours: number): number {
  return (((Math.floor(hours) + FIRST_HOUR) % HOURS_PER_WEEK) + HOURS_PER_WEEK) % HOURS_PER_WEEK;
}
