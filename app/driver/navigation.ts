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

/** The first number in the text, with nothing but digits: a link must not dial a service code. */
export function callLink(phone: string): string | null {
  const number = /\+?\d[\d\s().-]*\d/.exec(phone.replace(/(?!^)\(0\)/, ''))?.[0];
  return number ? `tel:${number.replace(/[^\d+]/g, '')}` : null;
}
