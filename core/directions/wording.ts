// Puts manoeuvres and events into the words of one language and style.
import type { Units } from '../scenario/units.ts';
import type { Tags } from './junction.ts';
import type { Language } from './languages.ts';
import type { Manoeuvre } from './manoeuvres.ts';
import type { EventPhrase, Phrasebook } from './phrasebook.ts';

export type Style = 'NA Desktop' | 'NA Navigation';

export interface Wording {
  /** `metresBefore` is the drive since the line before. */
  manoeuvre(manoeuvre: Manoeuvre, metresBefore: number): string;
  place(phrase: EventPhrase, stop: string, metresBefore?: number): string;
  duration(phrase: EventPhrase, seconds: number): string;
}

const METRES_PER_FOOT = 0.3048;
const METRES_PER_MILE = 1609.344;
/** Anything nearer is announced without its distance. */
const AT_ONCE_METRES = 15;

function unitFormat(language: Language, unit: string): (value: number) => string {
  return new Intl.NumberFormat(language, { style: 'unit', unit, maximumFractionDigits: 1 }).format;
}

function distanceFormat(language: Language, { distance }: Units): (metres: number) => string {
  const isImperial = distance === 'Miles' || distance === 'Yards' || distance === 'Feet';
  const [short, long] = (isImperial ? ['foot', 'mile'] : ['meter', 'kilometer']).map((unit) =>
    unitFormat(language, unit),
  );
  const [perShort, perLong] = isImperial ? [METRES_PER_FOOT, METRES_PER_MILE] : [1, 1000];
  return (metres) => {
    const rounded = Math.round(metres / perShort / 10) * 10;
    return rounded < 1000 ? short(rounded) : long(metres / perLong);
  };
}

function durationFormat(language: Language): (seconds: number) => string {
  const [hours, minutes, seconds] = ['hour', 'minute', 'second'].map((unit) => unitFormat(language, unit));
  return (time) => {
    if (time < 59.5) return seconds(Math.max(1, Math.round(time)));
    const whole = Math.round(time / 60);
    return [whole >= 60 && hours(Math.floor(whole / 60)), whole % 60 > 0 && minutes(whole % 60)]
      .filter(Boolean)
      .join(' ');
  };
}

const listed = (values: string, most: number): string => values.split(/\s*;\s*/, most).join(', ');

function streetName({ name, ref }: Tags, style: Style): string {
  if (!name || !ref) return name || listed(ref ?? '', 2);
  return style === 'NA Desktop' && !name.includes(ref) ? `${name} (${listed(ref, 2)})` : name;
}

export function createWording(book: Phrasebook, language: Language, style: Style, units: Units): Wording {
  const [distance, duration] = [distanceFormat(language, units), durationFormat(language)];
  // One pass, so that braces in a name stay as they are.
  const fill = (phrase: string, values: Record<string, string>): string =>
    phrase.replace(/\{(\w+)(?::(\w+))?\}/g, (_, key: string, form?: string) =>
      form && book.inflect ? book.inflect(values[key], form) : values[key],
    );
  const announce = (text: string, metres: number): string => {
    if (style === 'NA Desktop' || metres < AT_ONCE_METRES) return text;
    const { ahead } = book.events;
    const keepsCapital = ahead.includes(':') || !/^\p{Lu}\p{Ll}/u.test(book.events.arrive);
    const action = keepsCapital ? text : text[0].toLocaleLowerCase(language) + text.slice(1);
    return fill(ahead, { distance: distance(metres), action });
  };
  const instruction = ({ action, street, bearing = 0, exit = 1 }: Manoeuvre): string => {
    const name = streetName(street, style);
    if (action === 'leaveFerry') return name ? `${book.events.leaveFerry} (${name})` : book.events.leaveFerry;
    const { plain, onto, towards } = book.actions[action];
    // Off a highway, drivers follow signs rather than names.
    const isSigned = street.destination && action !== 'head' && (!name || /^(exit|ramp|fork)/.test(action));
    const text = fill(isSigned ? towards : name ? onto : plain, {
      way_name: name,
      destination: listed(street.destination ?? '', style === 'NA Desktop' ? 3 : 1),
      direction: book.compass[Math.round(bearing / 45) % 8],
      exit_number: book.ordinals[exit - 1] ?? String(exit),
    });
    return text[0].toLocaleUpperCase(language) + text.slice(1);
  };
  return {
    manoeuvre: (manoeuvre, metresBefore) => announce(instruction(manoeuvre), metresBefore),
    place: (phrase, stop, metresBefore = 0) => announce(fill(book.events[phrase], { stop }), metresBefore),
    duration: (phrase, seconds) => fill(book.events[phrase], { time: duration(seconds) }),
  };
}
