// Apart from time-zone.ts because of the size of its data: the page loads this on demand.
import lookUp from '@photostructure/tz-lookup';
import type { LonLat } from '../geo/types.ts';
import { offsetMs } from './time-zone.ts';
import { clockZoneAt } from './zone-borders.ts';

/** Midwinter, midsummer, and a week in which some have changed their clocks and others not yet. */
const SEASONS = [Date.UTC(2027, 0, 15), Date.UTC(2027, 6, 15), Date.UTC(2027, 2, 20)];

const choices = new Map<string, string>();

function choose(named: string, bordered: string): string {
  const known = (zone: string): number[] | null => {
    try {
      return SEASONS.map((instantMs) => offsetMs(instantMs, zone));
    } catch {
      // A zone newer than this browser.
      return null;
    }
  };
  const [ofNamed, ofBordered] = [known(named), known(bordered)];
  if (!ofBordered) return ofNamed ? named : 'UTC';
  return String(ofNamed) === String(ofBordered) ? named : bordered;
}

/**
 * The IANA time zone of a point. Without a point, local time is UTC. tz-lookup knows every zone's name but misplaces
 * borders by kilometres, so the borders overrule it where its zone would show another time.
 */
export function timeZoneAt(point: LonLat | null): string {
  if (!point) return 'UTC';
  const named = lookUp(point[1], point[0]);
  const bordered = clockZoneAt(point) ?? named;
  const key = `${named} ${bordered}`;
  const zone = choices.get(key) ?? choose(named, bordered);
  choices.set(key, zone);
  return zone;
}
