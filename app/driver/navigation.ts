import type { LonLat } from '../../core/geo/types.ts';
import { createPreference } from '../i18n/preference.ts';

const PREFIXES = {
  'Google Maps': 'https://www.google.com/maps/dir/?api=1&destination=',
  'Apple Maps': 'https://maps.apple.com/?daddr=',
  Waze: 'https://waze.com/ul?navigate=yes&ll=',
};

export const NAVIGATORS = Object.keys(PREFIXES) as (keyof typeof PREFIXES)[];
export const navigatorChoice = createPreference('navigator', NAVIGATORS, 'Google Maps');

export function navigationLink([lon, lat]: LonLat): string {
  return `${PREFIXES[navigatorChoice.get()]}${lat},${lon}`;
}
