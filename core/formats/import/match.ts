// Gives each column of a sheet its meaning.
import { looseKey, nameKey } from '../../scenario/names.ts';
import type { TableName } from '../../scenario/types.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import { exportedColumns, headersInEnglish } from '../plan-headers.ts';
import { type Candidate, meaningInSheet, suitsValues, valuesOf } from './columns/by-cells.ts';
import { contentsOf } from './columns/contents.ts';
import { isAny, wordsOf } from './columns/words.ts';
import type { SheetChoice } from './converted.ts';
import { meaningOf, targetField } from './headers.ts';
import { claimedColumns } from './shapes/claims.ts';
import { specialTargets } from './special-columns.ts';
import type { Sheet, Target } from './types.ts';

/** The user's earlier choices, by `memoryKey`. */
export type RememberedMatches = Record<string, Target>;

export function memoryKey(table: TableName, header: string): string {
  return `${table}:${looseKey(header)}`;
}

function chooseAmong(sheet: Sheet, candidates: Candidate[]): Candidate[] {
  const { target } = candidates[0];
  if (target === 'ignore') return candidates;
  const isBlank = ({ column }: Candidate): boolean => sheet.rows.every(({ cells }) => isEmpty(cells[column]));
  const ranked = candidates.toSorted((a, b) => Number(isBlank(a)) - Number(isBlank(b)) || a.rank - b.rank);
  if (target !== 'Name' || ranked.length === 1 || ranked[0].rank <= 0) return [ranked[0]];
  const isUnique = ({ column }: Candidate): boolean =>
    new Set(valuesOf(sheet, column).map(nameKey)).size === sheet.rows.length;
  // A customer may have two orders; then the order number beside it is the better name.
  const unique = ranked.filter(isUnique);
  const isBareId = ({ column }: Candidate): boolean =>
    wordsOf(sheet.headers[column]).every(({ text }) => text === 'id');
  const isWorded = (each: Candidate): boolean => !isBareId(each) && contentsOf(sheet, each.column) === 'text';
  const [first = ranked[0]] = unique;
  return [(isBareId(first) && unique.find(isWorded)) || first];
}

/** Of several points, the two halves must be of the same one. */
function withOnePoint(sheet: Sheet, targets: Target[], latitudes: Candidate[] = []): Target[] {
  const prefixOf = (column: number): string =>
    wordsOf(sheet.headers[column])
      .flatMap((word) => (isAny(word, ['latitude', 'longitude', 'x', 'y']) ? [] : word.text))
      .join();
  const [longitude, latitude] = [targets.indexOf('longitude'), targets.indexOf('latitude')];
  if (longitude < 0 || latitude < 0 || prefixOf(longitude) === prefixOf(latitude)) return targets;
  const twin = latitudes.find(({ column }) => targets[column] === 'own' && prefixOf(column) === prefixOf(longitude));
  return twin ? targets.with(latitude, 'own').with(twin.column, 'latitude') : targets;
}

/** The user's word on a column. One that had this meaning before becomes their own. */
export function withTarget(choice: SheetChoice, column: number, target: Target): SheetChoice {
  const isShared = target === 'own' || target === 'ignore';
  const targets = choice.targets.map((old, index) =>
    index === column ? target : old === target && !isShared ? 'own' : old,
  );
  const confirmed = (choice.confirmed ?? []).filter(
    (other) => other !== column && targets[other] === choice.targets[other],
  );
  return { ...choice, targets, confirmed: [...confirmed, column] };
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
  const claimed = claimedColumns(table, sheet);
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
    const claim = claimed.get(column);
    if (claim === 'own') return;
    const meaning = claim
      ? { target: claim, rank: -1 }
      : (meaningInSheet(table, sheet, column) ?? meaningOf(table, known[column]));
    const candidate = meaning && { ...meaning, column };
    // When an exported route ended is a result, and no limit.
    if (candidate?.target === 'LatestEndTime' && exportedColumns(sheet.headers).includes(column)) return;
    if (candidate && suitsValues(table, sheet, candidate))
      claims.set(candidate.target, [...(claims.get(candidate.target) ?? []), candidate]);
  });
  for (const { column, target } of [...claims.values()].flatMap((candidates) => chooseAmong(sheet, candidates))) {
    if (target === 'ignore' || (!settled.has(target) && !targets.includes(target))) targets[column] = target;
  }
  // A place in a sequence means nothing without its route.
  if (table === 'orders' && targets.includes('Sequence') && !targets.includes('RouteName') && !settled.has('Sequence'))
    targets[targets.indexOf('Sequence')] = 'own';
  return withoutStrayAddressParts(table, sheet, withOnePoint(sheet, targets, claims.get('latitude')));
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
