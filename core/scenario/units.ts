export const SECONDS_PER_UNIT = { Seconds: 1, Minutes: 60, Hours: 3600, Days: 86_400 } as const;

export const METRES_PER_UNIT = {
  Meters: 1,
  Kilometers: 1000,
  Feet: 0.3048,
  Yards: 0.9144,
  Miles: 1609.344,
  NauticalMiles: 1852,
} as const;

/** By the look of an ISO 4217 code, which is all that `Intl` asks. */
export function isCurrency(code: unknown): code is string {
  return typeof code === 'string' && /^[a-z]{3}$/i.test(code);
}

export type TimeUnit = keyof typeof SECONDS_PER_UNIT;
export type DistanceUnit = keyof typeof METRES_PER_UNIT;

/** A scenario's `time_units` and `distance_units`. */
export interface Units {
  time: TimeUnit;
  distance: DistanceUnit;
}

export const UNIT_SYMBOLS: Record<TimeUnit | DistanceUnit, string> = {
  Seconds: 's',
  Minutes: 'min',
  Hours: 'h',
  Days: 'd',
  Meters: 'm',
  Kilometers: 'km',
  Feet: 'ft',
  Yards: 'yd',
  Miles: 'mi',
  NauticalMiles: 'nmi',
};

export const MS_PER_MINUTE = 60_000;
export const MS_PER_HOUR = 3_600_000;
export const MS_PER_DAY = 86_400_000;
