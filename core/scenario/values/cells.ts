// From what people type to the form in which a scenario keeps a value, and back.
import { labelOf } from '../../i18n/labels.ts';
import type { Language } from '../../i18n/languages.ts';
import type { Choice, Field } from '../fields/types.ts';
import { looseKey } from '../names.ts';
import type { Cell } from '../types.ts';
import { METRES_PER_UNIT, type Units } from '../units.ts';
import {
  type DecimalMark,
  formatAmounts,
  parseAmounts,
  parseDuration,
  parseMetres,
  parseNumber,
  tidy,
} from './numbers.ts';
import { type DateOrder, formatDay, formatTime, parseTime, showTime } from './times.ts';

/** What is known about how a value was written. */
export interface Notation {
  units: Units;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
}

/** No number, time or choice is this long. Refusing longer text keeps the patterns quick. */
const LONGEST_VALUE = 400;

export function isEmpty(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === 'string' && /^\s*(<null>\s*)?$/i.test(value));
}

const YES_LABEL = labelOf(({ yes }) => yes);
const NO_LABEL = labelOf(({ no }) => no);
const YES = new Set([
  '1',
  'true',
  'yes',
  'y',
  'x',
  'oui',
  'vrai',
  'si',
  'verdadero',
  'ja',
  'wahr',
  ...Object.values(YES_LABEL).map(looseKey),
]);
const NO = new Set([
  '0',
  'false',
  'no',
  'n',
  'non',
  'faux',
  'falso',
  'nein',
  'falsch',
  ...Object.values(NO_LABEL).map(looseKey),
]);

function parseFlag(text: string): boolean | undefined {
  const key = String(parseNumber(text) ?? looseKey(text));
  return YES.has(key) ? true : NO.has(key) ? false : undefined;
}

function parseChoice(choices: Choice[], value: string | number | boolean): Cell | undefined {
  const exact = typeof value === 'string' ? (parseNumber(value) ?? value) : value;
  if (choices.some((choice) => choice.value === exact)) return exact;
  if (typeof exact === 'number') return undefined;
  const key = looseKey(String(value));
  const spellings = ({ label, aliases = [] }: Choice): string[] => [...Object.values(label), ...aliases];
  const found =
    choices.find((choice) => typeof choice.value === 'string' && looseKey(choice.value) === key) ??
    choices.find((choice) => spellings(choice).some((spelling) => looseKey(spelling) === key));
  return found?.value;
}

function parseMeasure(field: Field, text: string, { units, decimal }: Notation): number | undefined {
  const plain = parseNumber(field.unit?.startsWith('money') ? text.replace(/\p{Sc}/u, '') : text, decimal);
  if (plain !== undefined) return plain;
  if (field.unit === 'duration') return parseDuration(text, units, decimal);
  const metres = field.unit === 'distance' ? parseMetres(text, decimal) : undefined;
  return metres === undefined ? undefined : tidy(metres / METRES_PER_UNIT[units.distance]);
}

/** The kept form of a value: `null` if it is empty, `undefined` if it cannot be read. Ranges are not checked. */
export function readCell(field: Field, value: Cell | undefined, notation: Notation): Cell | undefined {
  if (value === null || value === undefined || isEmpty(value)) return null;
  if (typeof value === 'number' && !Number.isFinite(value)) return undefined;
  const text = String(value).trim();
  switch (field.type) {
    case 'text':
    case 'reference':
    case 'travelMode':
      return text;
    case 'json':
      return value;
    case 'names':
      return (
        text
          .split(/[\s,;]+/)
          .filter(Boolean)
          .join(' ') || null
      );
    default:
      return text.length > LONGEST_VALUE
        ? undefined
        : readShortValue(field, typeof value === 'string' ? text : value, notation);
  }
}

function readShortValue(field: Field, value: string | number | boolean, notation: Notation): Cell | undefined {
  if (field.type === 'choice') return parseChoice(field.choices ?? [], value);
  if (field.type === 'flag') {
    const flag = parseFlag(String(value));
    return flag === undefined || typeof field.default === 'boolean' ? flag : Number(flag);
  }
  if (typeof value === 'boolean') return undefined;
  if (field.type === 'amounts') {
    const amounts = typeof value === 'number' ? [value] : parseAmounts(value, notation.decimal);
    return amounts && (formatAmounts(amounts) || null);
  }
  if (field.type === 'time' || field.type === 'date') {
    const time = parseTime(value, notation.dateOrder);
    if (!time || field.type === 'time') return time && formatTime(time);
    return time.day === null ? undefined : formatDay(time.day);
  }
  return typeof value === 'number' ? value : parseMeasure(field, value, notation);
}

/** What to store for a typed value. One that cannot be read stays as it was typed, and validation names it. */
export function parseCell(field: Field, value: Cell | undefined, notation: Notation): Cell {
  const read = readCell(field, value, notation);
  return read === undefined ? (value ?? null) : read;
}

/** Text for a grid or a form, which `parseCell` reads back with the same `decimal`. Without one, the language's is used. */
export function formatCell(field: Field, value: Cell | undefined, language: Language, decimal?: DecimalMark): string {
  if (value === null || value === undefined) return '';
  const choice = field.choices?.find((candidate) => candidate.value === value);
  if (choice) return choice.label[language];
  if (field.type === 'flag' && typeof value !== 'string' && [0, 1].includes(Number(value))) {
    return (value ? YES_LABEL : NO_LABEL)[language];
  }
  const text = String(value);
  if (field.type === 'time') return showTime(text);
  const numeric = field.type === 'amounts' ? parseAmounts(text) !== undefined : typeof value === 'number';
  if (!numeric || !text.includes('.')) return text;
  return (decimal ?? (0.5).toLocaleString(language)).includes(',') ? text.replaceAll('.', ',') : text;
}
