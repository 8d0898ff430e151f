// The clauses of a street's conditional tags, and the plain tags that they come to on one occasion.
import type { Tags } from '../region/types.ts';
import { isAccessValue, isForCallers, TRAVELLERS } from './access.ts';
import { type Condition, type Occasion, parseCondition, UNREAD } from './conditions.ts';
import { isPath } from './highways.ts';

/** While its condition holds, the key has this value. Of two that hold, the later counts. */
export interface Clause {
  key: string;
  value: string;
  condition: Condition;
}

const ACCESS_KEYS = new Set(Object.values(TRAVELLERS).flat());
const LIMIT_KEY = /^max(height|width|length|(gc)?weight(rating)?|gvw|axleload|axles|trailers)(:|$)/;
const OTHER_KEY = /^(oneway|restriction|except|hazmat|toll|hov|locked|trailer|hgv_articulated)(:|$)/;
const ONEWAY_VALUE = /^(yes|true|1|no|false|0|-1|reverse|reversible|alternating)$/;
const LIMIT_VALUE = /^(\d|none$|no$|default$|below_default$)/;
const CALLERS_SUFFIX = /:(destination|delivery)$/;
/** Only a damaged map has more ways to read one street. */
const MOST_READINGS = 256;

const isAccessKey = (key: string): boolean => ACCESS_KEYS.has(key.replace(/:(forward|backward)$/, ''));

/** For a value that cannot be read: the worst that it might say. */
function strictest(key: string, tags: Tags): string {
  if (isAccessKey(key) || key.startsWith('hazmat')) return 'no';
  if (key.startsWith('oneway')) return 'reversible';
  if (key.startsWith('restriction')) return tags[key] ?? 'no_entry';
  // No vehicle is under such a limit, and one that gives no size is not bound by it.
  return LIMIT_KEY.test(key) ? '0.01' : (tags[key] ?? 'yes');
}

function isKnownValue(key: string, value: string): boolean {
  if (isAccessKey(key)) return isAccessValue(value);
  if (key.startsWith('restriction')) return /^(no_|only_|none$)/.test(value);
  return key.startsWith('oneway') ? ONEWAY_VALUE.test(value) : !LIMIT_KEY.test(key) || LIMIT_VALUE.test(value);
}

/** A semicolon also parts the rules of hours and several values, so a clause starts only where its @ is near. */
const NEXT_CLAUSE = /(?<=\))\s*[;,](?=[^@()]+@)|(?<=@[^@]*)(?<!\)\s*;[a-z_ ]*);(?=[^@();]+@)/;

function readConditional(key: string, text: string, tags: Tags): Clause[] {
  return text.split(NEXT_CLAUSE).map((clause) => {
    const [written, condition, ...more] = clause.split('@');
    const value = written.trim().toLowerCase();
    if (!isKnownValue(key, value) || more.length > 0) return { key, value: strictest(key, tags), condition: UNREAD };
    return { key, value, condition: condition === undefined ? UNREAD : parseCondition(condition) };
  });
}

/** A turn restriction's hours as they were tagged before there were conditions. */
function oldTurnHours({ day_on, day_off, hour_on, hour_off }: Tags): string {
  const clock = (hour = ''): string => (/^\d+$/.test(hour.trim()) ? `${hour.trim()}:00` : hour);
  const ends = hour_off?.split(';') ?? [];
  const times = hour_on?.split(';').map((start, index) => `${clock(start)}-${clock(ends[index])}`) ?? [];
  return `${[day_on, day_off].filter(Boolean).join('-')} ${times.join()}`.trim();
}

/** `usual` but for the hours given. */
function byHours(key: string, usual: string, value: string, hours: string): Clause[] {
  return [
    { key, value: usual, condition: { holds: () => true, hours: [] } },
    { key, value, condition: parseCondition(hours) },
  ];
}

function readClauses(tags: Tags): Clause[] {
  const implied: Clause[] = [];
  const given: Clause[] = [];
  for (const key in tags) {
    const value = tags[key];
    if (key.endsWith(':conditional')) {
      const plain = key.slice(0, -':conditional'.length);
      const bears = isAccessKey(plain) || LIMIT_KEY.test(plain) || OTHER_KEY.test(plain);
      if (bears && !plain.includes('lanes')) given.push(...readConditional(plain, value, tags));
    } else if (key.startsWith('max') && CALLERS_SUFFIX.test(key)) {
      implied.push({ key: key.replace(CALLERS_SUFFIX, ''), value, condition: parseCondition('destination') });
    } else if (key.startsWith('restriction') && (tags.day_on || tags.hour_on)) {
      implied.push(...byHours(key, 'none', value, oldTurnHours(tags)));
    } else if (key === 'opening_hours' && tags.barrier && value !== '24/7') {
      implied.push(...byHours('locked', 'yes', 'no', value));
    } else if (ACCESS_KEYS.has(key) && isPath(tags) && isForCallers(value)) {
      // As a clause, it keeps through traffic out of a pedestrian street whatever the mode avoids.
      implied.push({ key, value, condition: parseCondition('vehicle') });
    }
  }
  return [...implied, ...given];
}

const known = new WeakMap<Tags, Clause[]>();

export function clausesOf(tags: Tags): Clause[] {
  let clauses = known.get(tags);
  if (!clauses) {
    clauses = readClauses(tags);
    known.set(tags, clauses);
  }
  return clauses;
}

/** More than one where a condition cannot be told. Without an occasion none can, so this gives all that may ever hold. */
export function readingsOf(tags: Tags, occasion?: Occasion): Tags[] {
  let readings = [tags];
  for (const { key, value, condition } of clausesOf(tags)) {
    const truth = occasion ? condition.holds(occasion) : null;
    if (truth === false) continue;
    const isKeptOut = occasion?.hasBusiness === false && isAccessKey(key) && isForCallers(value, occasion.traveller);
    const changed = readings.map((reading) => ({ ...reading, [key]: isKeptOut ? 'no' : value }));
    readings = truth ? changed : [...changed, ...readings].slice(0, MOST_READINGS);
  }
  return readings;
}
