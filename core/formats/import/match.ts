// Gives each column of a sheet its meaning.
import { fieldOf } from '../../scenario/fields/index.ts';
import { headers } from '../../scenario/fields/shared.ts';
import { looseKey, nameKey } from '../../scenario/names.ts';
import type { TableName } from '../../scenario/types.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import { headersInEnglish } from '../plan-headers.ts';
import { type HeaderMeaning, meaningOf, splitUnit, targetField } from './headers.ts';
import { specialTargets } from './special-columns.ts';
import type { Sheet, Target } from './types.ts';

/** The user's earlier choices, by `memoryKey`. */
export type RememberedMatches = Record<string, Target>;

export function memoryKey(table: TableName, header: string): string {
  return `${table}:${looseKey(header)}`;
}

interface Candidate extends HeaderMeaning {
  column: number;
}

function valuesOf(sheet: Sheet, column: number): string[] {
  return sheet.rows.flatMap(({ cells }) => (isEmpty(cells[column]) ? [] : String(cells[column])));
}

/** A loose alias such as "From" counts only over values of its kind. One bad value must not hide the column, though. */
function suitsValues(table: TableName, sheet: Sheet, { target, rank, column }: Candidate): boolean {
  const type = targetField(table, target)?.field.type;
  const needsDigits = type
    ? ['number', 'integer', 'time', 'amounts'].includes(type)
    : ['window', 'day', 'coordinates', 'shape'].includes(target);
  const values = rank > 0 && needsDigits ? valuesOf(sheet, column) : [];
  return values.length === 0 || values.some((value) => /\d|^#/.test(value));
}

/** Loads and capacities put their columns in this order, wherever they stand, so that their dimensions agree. */
const MEASURES = [
  headers('weight, poids, peso, gewicht, payload, charge utile, nutzlast, kg, kgs, lb, lbs, t'),
  headers('volume, volumen, m3, m³, l'),
  headers('pallets, palettes, palés, paletten'),
  headers('parcels, boxes, colis, bultos, pakete'),
].map((words) => new Set(words.map(looseKey)));

function measureOf(header: string): number {
  const words = [header, splitUnit(header)?.stem ?? '', ...header.split(/[\s_()[\]]+/)].map(looseKey);
  return MEASURES.findIndex((measure) => words.some((word) => measure.has(word)));
}

/** Several columns for one amounts field are its dimensions. So is a lone weight, in which "1 200" is one number. */
function spreadOverDimensions(sheet: Sheet, candidates: Candidate[]): Candidate[] {
  const exact = candidates.filter(({ rank }) => rank === 0);
  if (exact.length > 0) return exact.slice(0, 1);
  const measure = ({ column }: Candidate): number => measureOf(sheet.headers[column]);
  if (candidates.length === 1 && measure(candidates[0]) < 0) return candidates;
  const place = (candidate: Candidate): number => (measure(candidate) + MEASURES.length + 1) % (MEASURES.length + 1);
  return candidates
    .toSorted((a, b) => place(a) - place(b))
    .map((candidate, index) => ({ ...candidate, target: `${candidate.target}.${index + 1}` }));
}

function chooseAmong(table: TableName, sheet: Sheet, candidates: Candidate[]): Candidate[] {
  const { target } = candidates[0];
  if (target === 'ignore') return candidates;
  if (fieldOf(table, target)?.type === 'amounts') return spreadOverDimensions(sheet, candidates);
  const ranked = candidates.toSorted((a, b) => a.rank - b.rank);
  const isUnique = ({ column }: Candidate): boolean =>
    new Set(valuesOf(sheet, column).map(nameKey)).size === sheet.rows.length;
  // A customer may have two orders; then the order number beside it is the better name.
  return [(target === 'Name' && ranked[0].rank > 0 && ranked.find(isUnique)) || ranked[0]];
}

function isTarget(table: TableName, target: Target): boolean {
  return ['own', 'ignore', ...specialTargets(table)].includes(target) || targetField(table, target) !== undefined;
}

/** One target for each column. */
export function matchColumns(table: TableName, sheet: Sheet, remembered: RememberedMatches = {}): Target[] {
  const targets: Target[] = sheet.headers.map(() => 'own');
  const claims = new Map<Target, Candidate[]>();
  const settled = new Set<Target>();
  const known = headersInEnglish(sheet.headers);
  sheet.headers.forEach((header, column) => {
    const earlier = looseKey(header) === '' ? undefined : remembered[memoryKey(table, header)];
    if (
      earlier !== undefined &&
      isTarget(table, earlier) &&
      (!settled.has(earlier) || earlier === 'own' || earlier === 'ignore')
    ) {
      targets[column] = earlier;
      settled.add(earlier);
      return;
    }
    const meaning = meaningOf(table, known[column]);
    const candidate = meaning && { ...meaning, column };
    if (candidate && suitsValues(table, sheet, candidate))
      claims.set(candidate.target, [...(claims.get(candidate.target) ?? []), candidate]);
  });
  for (const { column, target } of [...claims.values()].flatMap((candidates) =>
    chooseAmong(table, sheet, candidates),
  )) {
    if (target === 'ignore' || (!settled.has(target) && !targets.includes(target))) targets[column] = target;
  }
  return withoutStrayAddressParts(table, sheet, targets);
}

function withoutStrayAddressParts(table: TableName, sheet: Sheet, targets: Target[]): Target[] {
  const isBareList = table === 'orders' && sheet.headers.length === 1 && sheet.headers[0] === '';
  if (isBareList) return ['address'];
  const address = targets.indexOf('address');
  if (address < 0)
    return targets.map((target) => (['houseNumber', 'postcode', 'city'].includes(target) ? 'own' : target));
  // "No" beside addresses that have their numbers is a row number.
  const streets = valuesOf(sheet, address);
  const numbered = streets.filter((street) => /^\d+\b|\b\d+\w?$|\d,/.test(street.trim())).length > streets.length / 2;
  return targets.map((target) => (target === 'houseNumber' && numbered ? 'own' : target));
}
