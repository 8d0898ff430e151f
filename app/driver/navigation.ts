import type { DriverStop } from '../../core/formats/link/driver-stop.ts';
import { createPreference } from '../i18n/preference.ts';

const PREFIXES = {
  'Google Maps': {
    point: 'https://www.google.com/maps/dir/?api=1&destination=',
    address: 'https://www.google.com/maps/dir/?api=1&destination=',
  },
  'Apple Maps': { point: 'https://maps.apple.com/?daddr=', address: 'https://maps.apple.com/?daddr=' },
  Waze: { point: 'https://waze.com/ul?navigate=yes&ll=', address: 'https://waze.com/ul?q=' },
};

/** What the desk's map took a misspelt street for. */
const FOUND_STREET = / \(→ .*\)$/;

export const NAVIGATORS = Object.keys(PREFIXES) as (keyof typeof PREFIXES)[];
export const navigatorChoice = createPreference('navigator', NAVIGATORS, 'Google Maps');

/** A doubtful point is only a guess, so the navigator is given the address to look up. */
export function navigationLink({ point, address, town, isDoubtful }: DriverStop): string | null {
  const prefixes = PREFIXES[navigatorChoice.get()];
  const typed = address.replace(FOUND_STREET, '');
  if (isDoubtful && typed) return prefixes.address + encodeURIComponent(town ? `${typed}, ${town}` : typed);
  return point && `${prefixes.point}${point[1]},${point[0]}`;
}
