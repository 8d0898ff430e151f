// What one header could mean in one table.
import type { Label } from '../../i18n/labels.ts';
import { type Field, fieldOf, TABLES } from '../../scenario/fields/index.ts';
import { loadUnit } from '../../scenario/loads/units.ts';
import { looseKey } from '../../scenario/names.ts';
import { TABLE_NAMES, type TableName } from '../../scenario/types.ts';
import { metresIn, secondsIn } from '../../scenario/values/numbers.ts';
import { LATITUDE, LONGITUDE, OWN_MARK } from '../plan-headers.ts';
import { isSystemColumn, serviceColumn } from '../service/columns.ts';
import { phraseTarget } from './columns/phrases.ts';
import { keepingRecent } from './columns/recent.ts';
import { isAny, mentions, wordsOf } from './columns/words.ts';
import { headerLoad } from './loads/header.ts';
import { specialHeaders } from './special-columns.ts';
import { ADDRESS } from './template-labels.ts';
import type { SpecialTarget, Target } from './types.ts';

export interface HeaderMeaning {
  target: Target;
  /** 0 for the service's own name; the higher, the looser the alias. */
  rank: number;
}

/** The field of a target, with its place in a list of amounts (from 0) or its load, if it names one. */
export function targetField(
  table: TableName,
  target: Target,
): { field: Field; dimension?: number; load?: string } | undefined {
  const [, name = '', number, load] = /^(\w+)(?:\.([1-9]\d?)|:(.+))?$/s.exec(target) ?? [];
  const field = fieldOf(table, name);
  if (!field || ((number || load) && field.type !== 'amounts')) return undefined;
  return { field, dimension: number ? Number(number) - 1 : undefined, load };
}

const PLACE_LABELS: Partial<Record<SpecialTarget, Label>> = {
  longitude: LONGITUDE,
  latitude: LATITUDE,
  address: ADDRESS,
};

/** The surest first. A label that is an alias too keeps the alias's place: "Nombre" is a name only in Spanish. */
function spellingsOf(label: Label | undefined, aliases: string[] = []): string[] {
  const keys = aliases.map(looseKey);
  return [...Object.values(label ?? {}).filter((text) => !keys.includes(looseKey(text))), ...aliases];
}

const dictionaries = new Map<TableName, Map<string, HeaderMeaning>>();

function dictionaryOf(table: TableName): Map<string, HeaderMeaning> {
  const known = dictionaries.get(table);
  if (known) return known;
  const { fields } = TABLES[table];
  const spellings: [Target, string[]][] = [
    ...fields.map(({ name, label, aliases }): [Target, string[]] => [name, spellingsOf(label, aliases)]),
    ...specialHeaders(table).map(([target, aliases]): [Target, string[]] => [
      target,
      spellingsOf(PLACE_LABELS[target], aliases),
    ]),
  ];
  const dictionary = new Map<string, HeaderMeaning>();
  for (const [target, names] of spellings) {
    for (const [position, name] of names.entries()) {
      if (!dictionary.has(looseKey(name))) dictionary.set(looseKey(name), { target, rank: position + 1 });
    }
  }
  dictionaries.set(table, dictionary);
  return dictionary;
}

const IN_BRACKETS = /[([]([^()[\]]*)[)\]]\s*\*?$/;
const LAST_WORD = /(?:[\s_/-]+(?:(?:in|en|per|par|por|pro)[\s_]+)?|(?<=[a-z])(?=[A-Z][a-z]+$))([^\s_/-]+)$/;
const OTHER_UNIT = /^(pcs|units?|deg|wgs84)$/i;
const LONGEST_HEADER = 120;

export function isUnit(word: string): boolean {
  return (
    secondsIn(word) !== undefined ||
    metresIn(word) !== undefined ||
    loadUnit(word) !== undefined ||
    OTHER_UNIT.test(word)
  );
}

/** "Service (min)" and "weight_kg" into their name and unit. */
function splitUnit(header: string): { stem: string; unit: string } | null {
  const text = header.trim().slice(0, LONGEST_HEADER);
  const bracketed = IN_BRACKETS.exec(text);
  if (bracketed)
    return {
      stem: text.slice(0, bracketed.index),
      unit: bracketed[1]
        .replace(/^.*(\/|\b(in|en|per|par|por|pro) )/, '')
        .replace('.', '')
        .trim(),
    };
  const last = LAST_WORD.exec(text);
  return last && isUnit(last[1]) ? { stem: text.slice(0, last.index), unit: last[1] } : null;
}

/** The unit of time or length that a header states, wherever it stands: "Minutes at stop", "maxkm". */
export function unitIn(header: string): string {
  const stated = splitUnit(header)?.unit;
  if (stated && isUnit(stated)) return stated;
  const words = wordsOf(header.slice(0, LONGEST_HEADER));
  return words.findLast((word) => word.text.length > 1 && isAny(word, ['timeUnit', 'lengthUnit']))?.text ?? '';
}

const COST = new Set(['cost', 'cout', 'coste', 'costo', 'kosten']);

function meaningOfName(table: TableName, name: string): HeaderMeaning | undefined {
  const service = serviceColumn(table, name);
  if (service)
    return {
      target: service.field.name + (service.dimension === undefined ? '' : `.${service.dimension + 1}`),
      rank: 0,
    };
  const dictionary = dictionaryOf(table);
  const key = looseKey(name);
  const direct = dictionary.get(key);
  const [, stem, digit] = /^(.+)([1-9])$/.exec(key) ?? [];
  const numbered = stem === undefined ? undefined : dictionary.get(stem);
  if (direct || !numbered) return direct;
  if (fieldOf(table, numbered.target)?.type === 'amounts')
    return { ...numbered, target: `${numbered.target}.${digit}` };
  return digit === '1' ? numbered : undefined;
}

/** Looser than any alias. A place that goods come from is a last resort beside one that they go to. */
export const WORD_RANK = 500;

function meaningOfWords(table: TableName, header: string): HeaderMeaning | undefined {
  const words = wordsOf(header);
  // A number first is a value, and the row that has it no header.
  if (/^\d/.test(words[0]?.text ?? '0')) return undefined;
  const target = phraseTarget(table, words);
  const isOrigin = words.some(({ notions }) => notions.includes('origin')) && !target?.startsWith('TimeWindow');
  if (target)
    return { target, rank: WORD_RANK + Number(isOrigin) * 2 + Number(!mentions(words, 'destination', 'visit')) };
  const load = headerLoad(table, header);
  return load?.isSure
    ? { target: load.field + (load.name && `:${load.name}`), rank: WORD_RANK + words.length }
    : undefined;
}

function meaningBesideUnit(table: TableName, stem: string, unit: string): HeaderMeaning | undefined {
  if (table === 'routes' && COST.has(looseKey(stem))) {
    const target = metresIn(unit) ? 'CostPerUnitDistance' : secondsIn(unit) && 'CostPerUnitTime';
    return target ? { target, rank: 1 } : undefined;
  }
  return meaningOfName(table, stem);
}

function readMeaning(table: TableName, header: string): HeaderMeaning | undefined {
  if (isSystemColumn(header)) return { target: 'ignore', rank: 0 };
  const whole = meaningOfName(table, header);
  if (whole) return whole;
  const parts = splitUnit(header);
  if (parts && Object.values(OWN_MARK).includes(parts.unit)) return undefined;
  const ofStem = parts ? meaningBesideUnit(table, parts.stem, parts.unit) : undefined;
  // In "Capacity (pallets)" and "Window (start)" the brackets say what it is, and in "Service (min)" only how it is counted.
  const type = ofStem && targetField(table, ofStem.target)?.field.type;
  const isCounted = ofStem && parts && isUnit(parts.unit) && type !== 'amounts' && type !== 'text';
  return isCounted
    ? ofStem
    : (meaningOfWords(table, header) ?? ofStem ?? (parts ? meaningOfWords(table, parts.stem) : undefined));
}

const READERS = new Map(TABLE_NAMES.map((table) => [table, keepingRecent((header) => readMeaning(table, header))]));

export function meaningOf(table: TableName, header: string): HeaderMeaning | undefined {
  return /\p{L}/u.test(header) && header.length <= LONGEST_HEADER ? READERS.get(table)?.(header) : undefined;
}
