import { METRES_PER_UNIT, SECONDS_PER_UNIT, type Units } from '../units.ts';

/** The mark before the decimals. Where it is not known, a lone comma or point is taken for it. */
export type DecimalMark = '.' | ',';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** Most cells of a large sheet, which need none of the work below. */
const USUAL = /^-?\d{1,20}(\.\d+)?$/;
const GROUPED = { '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };
const SPACED = /^[+-]?\d{1,3}([\s'’]\d{3})+([.,]\d*)?$/;

/** Reads "1.5", "1,5", "1 234,5" and "1,234.5". */
export function parseNumber(text: string, decimal?: DecimalMark): number | undefined {
  if (decimal !== ',' && USUAL.test(text)) return Number(text);
  let digits = text.normalize('NFKC').trim().replace(/[−–]/, '-');
  if (SPACED.test(digits)) digits = digits.replace(/[\s'’]/g, '');
  const severalMarks = /[.,].*[.,]/.test(digits);
  if ((decimal === '.' || severalMarks) && GROUPED['.'].test(digits)) digits = digits.replaceAll(',', '');
  else if ((decimal === ',' || severalMarks) && GROUPED[','].test(digits)) digits = digits.replaceAll('.', '');
  digits = digits.replace(',', '.');
  return PLAIN.test(digits) && Number.isFinite(Number(digits)) ? Number(digits) : undefined;
}

/** Drops the noise that a change of unit leaves in the last digits. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

const SECONDS_BY_WORD: [RegExp, number][] = [
  [/^(s|secs?|seconds?|secondes?|seg|segundos?|sek|sekunden?|secondi|seconden)$/, 1],
  [/^(m|mn|mins?|minutes?|minutos?|minuten|minuti)$/, 60],
  [/^(h|hrs?|hours?|heures?|horas?|std|stunden?|ore|uren)$/, 3600],
  [/^(d|days?|j|jours?|d[ií]as?|tage?)$/, 86_400],
];

const METRES_BY_WORD: [RegExp, number][] = [
  [/^(m|meters?|m[eè]tres?|metros?)$/, 1],
  [/^(km|kilometers?|kilom[eè]tres?|(k|qu|ch)il[oóô]metr(os?|i))$/, 1000],
  [/^(ft|feet|foot|pieds?)$/, METRES_PER_UNIT.Feet],
  [/^(yd|yards?)$/, METRES_PER_UNIT.Yards],
  [/^(mi|miles?|millas?|meilen?)$/, METRES_PER_UNIT.Miles],
  [/^(nmi|nautical ?miles?)$/, METRES_PER_UNIT.NauticalMiles],
];

export function secondsIn(word: string): number | undefined {
  return SECONDS_BY_WORD.find(([pattern]) => pattern.test(word.toLowerCase()))?.[1];
}

export function metresIn(word: string): number | undefined {
  const plain = word.toLowerCase().replace(/^esri/, '');
  return METRES_BY_WORD.find(([pattern]) => pattern.test(plain))?.[1];
}

/** Reads "1:30", "0:45:30", "1h30", "45 min" and "1 h 15 min", into the scenario's unit. */
export function parseDuration(text: string, units: Units, decimal?: DecimalMark): number | undefined {
  const inUnits = (seconds: number): number => tidy(seconds / SECONDS_PER_UNIT[units.time]);
  const clock = /^(\d+) ?[:h] ?([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/i.exec(text);
  if (clock) return inUnits(Number(clock[1]) * 3600 + Number(clock[2]) * 60 + Number(clock[3] ?? 0));
  let seconds = 0;
  const rest = text.replace(/(\d[\d.,]*) ?(\p{L}+)\.? ?/gu, (_, amount: string, word: string) => {
    seconds += (parseNumber(amount, decimal) ?? Number.NaN) * (secondsIn(word) ?? Number.NaN);
    return '';
  });
  return rest === '' && Number.isFinite(seconds) ? inUnits(seconds) : undefined;
}

/** Reads "12 km" and "10 Meters", into metres. */
export function parseMetres(text: string, decimal?: DecimalMark): number | undefined {
  const match = /^([-+\d., ]+)(\p{L}[\p{L} ]*)$/u.exec(text.trim());
  const metres = match
    ? (parseNumber(match[1], decimal) ?? Number.NaN) * (metresIn(match[2]) ?? Number.NaN)
    : Number.NaN;
  return Number.isFinite(metres) ? metres : undefined;
}

/** Holds the place of a dimension that is not given, before one that is: "- 12". */
export const NO_AMOUNT = '-';

/** One amount per dimension; `null` where one is not given. */
export function parseAmounts(text: string, decimal?: DecimalMark): (number | null)[] | undefined {
  const amounts: (number | null)[] = [];
  // A no-break space is a spreadsheet's mark between thousands, never a typed separator.
  for (const part of text.trim().split(/[ \t\r\n;]+/)) {
    if (part === '') continue;
    const amount = part === NO_AMOUNT ? null : parseNumber(part, decimal);
    if (amount === undefined) return undefined;
    amounts.push(amount);
  }
  return amounts;
}

export function formatAmounts(amounts: readonly (number | null)[]): string {
  const given = amounts.slice(0, amounts.findLastIndex((amount) => amount !== null) + 1);
  return given.map((amount) => amount ?? NO_AMOUNT).join(' ');
}

/** A finite number, or text that reads as one. */
export function toNumber(value: unknown): number | undefined {
  if (typeof value === 'string') return parseNumber(value);
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}
