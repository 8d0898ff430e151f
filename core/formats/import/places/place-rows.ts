// Gives imported rows their points: the user's own choice first, then today's scenario, then the region's addresses.
import { judgeTogether } from '../../../addresses/off-map.ts';
import type { AddressMatch, AddressQuery, Geocoder } from '../../../addresses/types.ts';
import { makeFault } from '../../../scenario/faults/index.ts';
import { TABLES } from '../../../scenario/fields/index.ts';
import { withFormerPlaces } from '../../../scenario/place-check.ts';
import type { Fault, Scenario } from '../../../scenario/types.ts';
import type { ImportedRow } from '../convert.ts';
import type { ConvertedSheet } from '../converted.ts';
import { isTable } from '../roles.ts';
import { atPlaceOf, EarlierPlaces, withCorrection } from './earlier.ts';
import { matchedPlacement, type Placement, type Settled, settledPlacement } from './matched.ts';
import { addressKey, addressOf, addressText } from './query.ts';
import { addressOfRow } from './row-address.ts';
import { withTaggedAddress } from './tagging.ts';

export interface AddressCase {
  sheet: number;
  row: ImportedRow;
  /** `undefined` until it has been looked up. */
  match: AddressMatch | undefined;
  settled: Settled | undefined;
}

export interface Placed {
  sheets: ConvertedSheet[];
  cases: AddressCase[];
  /** Those not looked up yet, by their text. */
  wanted: Map<string, AddressQuery>;
  /** Of whole sheets. */
  faults: Fault[];
}

export interface Known {
  scenario: Scenario;
  /** By the text of the address. */
  matches: ReadonlyMap<string, AddressMatch>;
  /** By `rowKey`. */
  settled?: ReadonlyMap<string, Settled>;
}

/** So that a row which updates another takes none of its marks to a new place. */
const NO_MARKS = { PlaceCheck: null, MatchedPlace: null, AccessStreet: null, CorrectedFrom: null };

export function isOpenCase({ match, settled }: AddressCase): boolean {
  return !settled && match !== undefined && match.status !== 'sure';
}

export function rowKey(sheet: number, line: number): string {
  return `${sheet}:${line}`;
}

function placedAt(row: ImportedRow, { geometry, attributes }: Placement): ImportedRow {
  const faults = row.faults.filter(({ code }) => code !== 'not-coordinate');
  return { ...row, faults, geometry, attributes: { CorrectedFrom: null, ...row.attributes, ...attributes } };
}

/** With what the file itself says: the `Match` that `tournee geocode` wrote, and an address that was typed over. */
function withOwnMarks(row: ImportedRow, written: AddressQuery | null): ImportedRow {
  const { Match, ...attributes } = row.attributes;
  const isMatch = Match === 'sure' || Match === 'doubtful' || Match === 'none';
  const isRetyped = written !== null && row.address !== null && addressKey(written) !== addressKey(row.address);
  if (!isMatch && !isRetyped) return row;
  if (!isMatch && Match !== undefined) attributes.Match = Match;
  if (Match === 'doubtful' && row.geometry) attributes.PlaceCheck ??= 'doubtful';
  if (isRetyped) attributes.CorrectedFrom = withFormerPlaces({}, addressText(written));
  return { ...row, attributes };
}

/** A row that updates another leaves it its point, which is then that of another address. */
function unplaced(row: ImportedRow, { mode }: ConvertedSheet, earlier: EarlierPlaces): ImportedRow {
  const old = mode === 'update' && row.attributes.Name ? earlier.namesakes(row).at(-1) : undefined;
  if (!old || addressKey(addressOfRow(old.attributes)) === addressKey(row.address)) return row;
  return { ...row, attributes: { ...row.attributes, ...NO_MARKS, PlaceCheck: 'address-changed' } };
}

function placeSheet(given: ConvertedSheet, sheet: number, known: Known, placed: Placed): ConvertedSheet {
  const { role, label: file } = given.sheet;
  if (!isTable(role) || TABLES[role].geometry !== 'point') return given;
  const converted = withTaggedAddress(given);
  const earlier = new EarlierPlaces(known.scenario.tables[role]);
  const written = new Map(given.sheet.rows.flatMap(({ line, written }) => (written ? [[line, written] as const] : [])));
  const cases: (AddressCase & { at: number })[] = [];
  let corrections = 0;
  const rows = converted.rows.map((source, at) => {
    const row = withOwnMarks(source, addressOf(written.get(source.line) ?? [], given.targets));
    const settled = known.settled?.get(rowKey(sheet, row.line));
    const corrected = settled ? undefined : earlier.corrected(row);
    corrections += Number(corrected !== undefined);
    if (corrected) return withCorrection(row, corrected);
    const alike = settled ? undefined : earlier.alike(row);
    if (alike) return atPlaceOf(row, alike);
    if (row.address) cases.push({ sheet, row, at, settled, match: known.matches.get(addressText(row.address)) });
    if (settled) return placedAt(row, settledPlacement(settled));
    return row.geometry && given.mode === 'update' ? { ...row, attributes: { ...NO_MARKS, ...row.attributes } } : row;
  });
  const looked = cases.flatMap(({ match }) => match ?? []);
  const { matches, offMap, total } = judgeTogether(looked, rows.filter((row) => row.geometry).length);
  const judged = matches.values();
  for (const each of cases) {
    const { row, at, settled } = each;
    if (!each.match && row.address) placed.wanted.set(addressText(row.address), row.address);
    each.match &&= judged.next().value;
    const placement = each.match && matchedPlacement(each.match);
    if (!settled) rows[at] = placement ? placedAt(row, placement) : unplaced(row, given, earlier);
    placed.cases.push(each);
  }
  if (offMap > 0) placed.faults.push(makeFault('warning', 'addresses-off-map', {}, { file, count: offMap, total }));
  if (corrections > 0) placed.faults.push(makeFault('warning', 'corrections-kept', {}, { file, count: corrections }));
  // A barrier stands on its street, and is not served from one.
  if (role === 'point_barriers') for (const { attributes } of rows) delete attributes.AccessStreet;
  return { ...converted, rows };
}

export function placeRows(sheets: ConvertedSheet[], known: Known): Placed {
  const placed: Placed = { sheets: [], cases: [], wanted: new Map(), faults: [] };
  placed.sheets = sheets.map((converted, sheet) => placeSheet(converted, sheet, known, placed));
  return placed;
}

/** For a caller that can wait. The geocoder is asked for only if some row needs it. */
export async function lookUpRows(
  sheets: ConvertedSheet[],
  scenario: Scenario,
  load?: () => Promise<Pick<Geocoder, 'locate'>>,
): Promise<Placed> {
  const matches = new Map<string, AddressMatch>();
  const first = placeRows(sheets, { scenario, matches });
  if (first.wanted.size === 0 || !load) return first;
  const geocoder = await load();
  for (const [text, query] of first.wanted) matches.set(text, await geocoder.locate(query));
  return placeRows(sheets, { scenario, matches });
}
