// Windows and shifts in one cell: "8h-12h, 14h-18h", "9 to 5", "before 11", "entre 9 y 12", "morning".
import type { DateOrder } from '../../../scenario/values/times.ts';
import { anyOf, exactly, folded } from '../folded.ts';
import { readClock } from './clock.ts';
import { periodIn } from './period-words.ts';
import { type Clock, NOON_MS, type Period, type Span } from './types.ts';

const UNTIL = anyOf(
  "before, by, until, till?, up to, no later than, not later than, not after, latest, avant, jusqu'a, au plus tard(?: a)?, pas apres",
  'antes(?: del?| d[ao]s?)?, hasta(?: el)?, ate(?: as?| ao)?, vor, bis(?: spatestens)?, spatestens(?: um)?, nicht nach',
  'entro, prima(?: delle| di)?, fino(?: alle| a)?, non oltre, voor, tot, uiterlijk(?: om)?, niet na, <=?, ≤, -',
);
const FROM = anyOf(
  'after, from, not before, no earlier than, earliest, apres, a partir d(?:e|el|as?|o), des, pas avant, au plus tot(?: a)?, de',
  'despues(?: del?)?, desde, no antes de, depois(?: d[ao]s?)?, apos(?: as?)?, das, ab, nach, von, nicht vor, fruhestens(?: um)?',
  'dopo, (?:a partire )?dalle, non prima delle, na, vanaf, van, niet voor, >=?, ≥',
);
const ONWARDS = anyOf(
  'onwards?, or later, ou plus tard, en adelante, oder spater, em diante, in poi, of later, \\+, -',
);
const AT_LATEST = anyOf('at the latest, latest, or earlier, au plus tard, a mas tardar, spatestens, al piu tardi');
const SPANS: [pattern: RegExp, span: (clock: Clock) => Span][] = [
  [new RegExp(`^${FROM} ?(.+)$`), (clock) => [clock, undefined]],
  [new RegExp(`^(?:${FROM} )?(.+?) ?${ONWARDS}$`), (clock) => [clock, undefined]],
  [new RegExp(`^${UNTIL} ?(.+)$`), (clock) => [undefined, clock]],
  [new RegExp(`^(?:${UNTIL} )?(.+?) ${AT_LATEST}$`), (clock) => [undefined, clock]],
  [/^(?:at|a|as|um|alle|om|@) ?(.+)$/, (clock) => [clock, clock]],
];
const OPENER = new RegExp(`^${FROM} `);
const RANGE_MARK = new RegExp(
  ` ?(?:-+>?|~|→|\\.{2,}|(?<![a-z])(?:to|through|thru|as?|au|alle|t/m|${UNTIL})(?![a-z])) ?|/(?=\\d{4}-)`,
  'g',
);
const BETWEEN =
  /\b(?:between|btw|entre|zwischen|tra|fra|tussen) (?:as )?(.+?)(?: (?:and|et|y|e|und|en|&) (?:as )?|(?: ?- ?))/g;
const LIST_MARK = / ?[,;/&|] ?| (?:and|or|et|ou|y|o|und|oder|e|en|of|\+) /;
const ANY_TIME = exactly(
  'any, any ?time, all[- ]day, flexible, whenever, none, n/?a, -+, 24/7, 24 ?h, 24 hours, toute la journee, journee, indifferent',
  'todo el dia, cualquier hora, indiferente, ganztags, ganztagig, jederzeit, egal, flexibel, (?:o )?dia todo, qualquer hora(?:rio)?',
  'tutto il giorno, qualsiasi ora(?:rio)?, indifferente, (?:de )?hele dag, altijd',
);
/** Since midnight. */
const SECONDS = /^\[*(0|[1-9]\d{3,5}) ?[-,] ?([1-9]\d{4,5})\]*$/;
const LONGEST = 120;

function readSpan(text: string, order?: DateOrder): Span | undefined {
  const range = text.replace(OPENER, '');
  // A date has dashes of its own, so each mark is tried in turn.
  for (const { 0: mark, index } of range.matchAll(RANGE_MARK)) {
    const start = readClock(range.slice(0, index), order);
    const end = start && readClock(range.slice(index + mark.length), order);
    if (end) return [start, end];
  }
  for (const [pattern, span] of SPANS) {
    const clock = readClock(pattern.exec(text)?.[1] ?? '', order);
    if (clock) return span(clock);
  }
  return undefined;
}

function readSpans(text: string, order?: DateOrder): Span[] | undefined {
  const plain = text.replace(BETWEEN, '$1-');
  const whole = readSpan(plain, order);
  if (whole) return [whole];
  const spans = plain.split(LIST_MARK).map((part) => readSpan(part, order));
  if (!spans.every((span) => span !== undefined)) return undefined;
  const isOneWindow = spans.length === 2 && !spans[0][1] && !spans[1][0];
  return isOneWindow ? [[spans[0][0], spans[1][1]]] : spans;
}

/** In "evening 6-8" the word says which half of the day is meant. */
function inPeriod([start, end]: Span, period: Period): Span {
  const afterNoon = (clock?: Clock): Clock | undefined =>
    clock?.bare && clock.ms < NOON_MS ? { day: null, ms: clock.ms + NOON_MS } : clock;
  if (period === 'afternoon' || period === 'evening') return [afterNoon(start), afterNoon(end)];
  return period === 'morning' ? [start && { ...start, bare: undefined }, end] : [start, end];
}

/** No spans at all is any time. `undefined` is a text that cannot be read, such as a lone time, which could be either end. */
export function readHours(
  typed: string,
  order?: DateOrder,
): { spans: Span[]; period?: Period; isCounted?: true } | undefined {
  if (typed.length > LONGEST) return undefined;
  const text = folded(typed)
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\b(?:l[ae]s?|ore) (?:ore )?(?=\d)/g, '');
  if (text === '' || ANY_TIME.test(text)) return { spans: [] };
  const seconds = SECONDS.exec(text)?.slice(1).map(Number);
  if (seconds?.every((count) => count % 60 === 0 && count <= 172_800))
    return { spans: [seconds.map((count) => ({ day: null, ms: count * 1000 })) as Span], isCounted: true };
  const spans = readSpans(text, order);
  if (spans) return { spans };
  const { period, rest } = periodIn(text) ?? {};
  if (!period || !rest) return period && { spans: [], period };
  const given = readSpans(rest, order);
  return given && { spans: given.map((span) => inPeriod(span, period)) };
}
