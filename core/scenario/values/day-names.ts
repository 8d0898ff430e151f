// The days of the week as people write them.

/** From Monday. Any start of a name stands for it, from two letters on. */
const NAMES = [
  'monday tuesday wednesday thursday friday saturday sunday',
  'lundi mardi mercredi jeudi vendredi samedi dimanche',
  'lunes martes miercoles jueves viernes sabado domingo',
  'montag dienstag mittwoch donnerstag freitag samstag sonntag',
  'segunda terca quarta quinta sexta sabado domingo',
  'lunedi martedi mercoledi giovedi venerdi sabato domenica',
  'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag',
].map((line) => line.split(' '));
const ODD_NAMES: Record<string, string> = { weds: 'wed', sonnabend: 'samstag' };

/** English, as opening hours have them. */
export const DAY_CODES = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'];

export function weekdayName(weekday: number, locale: string, width: 'short' | 'long'): string {
  // 2024 began on a Monday.
  return new Date(Date.UTC(2024, 0, 1 + weekday)).toLocaleDateString(locale, { weekday: width, timeZone: 'UTC' });
}

/** Gives the weekday that a word names in one language, from 0 for Monday. */
export type DayNamer = (word: string) => number | undefined;

function namerOf(names: string[]): DayNamer {
  return (written) => {
    const word = Object.hasOwn(ODD_NAMES, written) ? ODD_NAMES[written] : written;
    const fitting = names.filter((name) => (word.length > 1 && name.startsWith(word)) || word === `${name}s`);
    return fitting.length === 1 ? names.indexOf(fitting[0]) : undefined;
  };
}

/** The interface's languages come first: a word is read in the others only where it means nothing in these. */
const NAMERS = [NAMES.slice(0, 4).map(namerOf), NAMES.slice(4).map(namerOf)];

/** In lower case, without accents, and with one kind of dash. */
export function plainWords(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/’/g, "'")
    .replace(/[ -]feiras?\b/g, '')
    .trim();
}

/**
 * The one reading that the languages give; `null` if there is none, or several. "Di" is Tuesday in German and Sunday in
 * French, so then only those count that also read most of the `neighbours`.
 */
export function readInOneLanguage<Reading>(
  text: string,
  read: (text: string, namer: DayNamer) => Reading | null,
  neighbours: string[] = [],
): Reading | null {
  const distinct = (namers: DayNamer[]): Reading[] => [
    ...new Map(
      namers.map((namer) => read(text, namer) as Reading).map((each) => [JSON.stringify(each), each]),
    ).values(),
  ];
  const fitting = NAMERS.map((group) => group.filter((namer) => read(text, namer) !== null));
  const first = distinct(fitting.find((group) => group.length > 0) ?? []);
  if (first.length === 0 || distinct(fitting.flat()).length === 1) return first[0] ?? null;
  const scores = fitting.flat().map((namer) => neighbours.filter((other) => read(other, namer) !== null).length);
  const best = fitting.map((group) =>
    group.filter((namer) => scores[fitting.flat().indexOf(namer)] === Math.max(...scores)),
  );
  const readings = distinct(best.find((group) => group.length > 0) ?? []);
  return readings.length === 1 ? readings[0] : null;
}
