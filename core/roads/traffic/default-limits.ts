// The speed limits that hold for a car where no sign is mapped. Where states or provinces differ, the commonest.

/** In km/h. */
export interface DefaultLimits {
  town: number;
  country: number;
  motorway: number;
}

const ELSEWHERE: DefaultLimits = { town: 50, country: 90, motorway: 120 };

const EXCEPTIONS: [countries: string, Partial<DefaultLimits>][] = [
  ['US PR', { town: 40, country: 89, motorway: 113 }],
  ['GB', { town: 48, country: 97, motorway: 113 }],
  ['JP', { town: 40, country: 60, motorway: 100 }],
  ['AR', { town: 40, country: 110, motorway: 130 }],
  ['UY', { town: 45, motorway: 90 }],
  ['CA KR', { country: 80, motorway: 100 }],
  ['AU NZ', { country: 100, motorway: 100 }],
  ['AT DE', { country: 100, motorway: 130 }],
  ['BG CZ GR HR HU IT LT LU PL RO SI SK UA', { motorway: 130 }],
  ['DK FR NL', { country: 80, motorway: 130 }],
  ['CH FI IE LI', { country: 80 }],
  ['NO', { country: 80, motorway: 100 }],
  ['SE', { country: 70, motorway: 110 }],
  ['BE', { country: 70 }],
  ['BY RU', { town: 60, motorway: 110 }],
  ['ZA', { town: 60, country: 100 }],
];

/** `country` is ISO 3166-1 alpha-2. */
export function defaultLimitsIn(country: string | null): DefaultLimits {
  return { ...ELSEWHERE, ...EXCEPTIONS.find(([countries]) => countries.split(' ').includes(country ?? ''))?.[1] };
}
