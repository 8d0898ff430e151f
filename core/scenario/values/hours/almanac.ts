import { getTimes } from 'suncalc';
import type { LonLat } from '../../../geo/types.ts';
import { instantOf, readingAt } from '../../time-zone.ts';
import { MS_PER_DAY, MS_PER_MINUTE } from '../../units.ts';
import { isPublicHoliday } from './holidays.ts';
import type { Almanac } from './lay-out.ts';
import type { SunEvent } from './parse.ts';

export interface Locale {
  point: LonLat;
  timeZone: string;
  /** ISO 3166-1 alpha-2. */
  country: string | null;
}

/** For a day on which the sun does not rise or does not set. */
const USUAL_HOURS: Record<SunEvent, number> = { dawn: 5.5, sunrise: 6, sunset: 18, dusk: 18.5 };

/**
 * School holidays are never known, nor whether a regional holiday is kept at the place. So there is one almanac for
 * each way that it may be. The first takes all such days for ordinary ones.
 */
export function almanacsOf({ point: [lon, lat], timeZone, country }: Locale): Almanac[] {
  const minutesOf = (event: SunEvent, day: number): number => {
    const noon = new Date(instantOf((day + 0.5) * MS_PER_DAY, timeZone));
    const instant = getTimes(noon, lat, lon)[event]?.getTime() ?? NaN;
    if (Number.isNaN(instant)) return 60 * USUAL_HOURS[event];
    return Math.round((readingAt(instant, timeZone) - day * MS_PER_DAY) / MS_PER_MINUTE);
  };
  return [false, true].flatMap((isRegionalKept) =>
    [false, true].map((isSchoolOut) => ({
      timeZone,
      minutesOf,
      isHoliday: (kind, day) => (kind === 'sh' ? isSchoolOut : (isPublicHoliday(country, day) ?? isRegionalKept)),
    })),
  );
}
