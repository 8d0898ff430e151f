// What the scenario knows of a place already, so that an import never undoes a correction or loses a doubt.
import { nameKey } from '../../../scenario/names.ts';
import { doubtOf, formerPlaces, matchedPlaceOf, pointText } from '../../../scenario/place-check.ts';
import type { Row } from '../../../scenario/types.ts';
import type { ImportedRow } from '../convert.ts';
import { ADDRESS_PARTS, addressKey } from './query.ts';
import { addressColumnsOf, addressOfRow } from './row-address.ts';

function groupBy(rows: Row[], keyOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return groups;
}

const keyOfRow = ({ attributes }: Pick<Row, 'attributes'>): string => addressKey(addressOfRow(attributes));
const isConfirmed = (row: Row): boolean => row.attributes.PlaceCheck === 'confirmed';

export class EarlierPlaces {
  private readonly byName: Map<string, Row[]>;
  private readonly byAddress: Map<string, Row[]>;

  constructor(rows: Row[]) {
    const placed = rows.filter((row) => row.geometry);
    this.byName = groupBy(placed, (row) => nameKey(row.attributes.Name));
    this.byAddress = groupBy(
      placed.filter((row) => !doubtOf(row.attributes)),
      keyOfRow,
    );
  }

  namesakes({ attributes }: ImportedRow): Row[] {
    return this.byName.get(nameKey(attributes.Name)) ?? [];
  }

  /** The row of this name that came with this address or point, and was put right. */
  corrected(row: ImportedRow): Row | undefined {
    const corrected = this.namesakes(row).filter(({ attributes }) => attributes.CorrectedFrom);
    if (corrected.length === 0) return undefined;
    const [address, point] = [keyOfRow(row), pointText(row.geometry)];
    return corrected.findLast((old) => {
      const former = formerPlaces(old.attributes).map(addressKey);
      if (!former.includes(address)) return former.includes(point) && (!address || address === keyOfRow(old));
      return !point || former.includes(point) || point === pointText(old.geometry);
    });
  }

  /** A row with this point and name, or with this address and no doubt. One that somebody confirmed comes first. */
  alike(row: ImportedRow): Row | undefined {
    const point = pointText(row.geometry);
    if (point) return this.namesakes(row).find((old) => pointText(old.geometry) === point && isKnownOf(old, row));
    const rows = (row.address && this.byAddress.get(addressKey(row.address))) || [];
    const own = rows.filter((old) => nameKey(old.attributes.Name) === nameKey(row.attributes.Name));
    return own.findLast(isConfirmed) ?? rows.findLast(isConfirmed) ?? own[0] ?? rows[0];
  }
}

/** A file's own word on a place counts, unless it is a doubt that has been settled since. */
function isKnownOf(old: Row, { attributes }: ImportedRow): boolean {
  return !attributes.PlaceCheck || isConfirmed(old);
}

/** The row at an earlier row's place, with all that is known of that. */
export function atPlaceOf(row: ImportedRow, { geometry, attributes: old }: Row): ImportedRow {
  const isOwn = nameKey(old.Name) === nameKey(row.attributes.Name);
  const attributes = {
    ...row.attributes,
    PlaceCheck: doubtOf(old) ?? old.PlaceCheck ?? null,
    MatchedPlace: matchedPlaceOf(old) || null,
    AccessStreet: row.attributes.AccessStreet ?? old.AccessStreet ?? null,
    CorrectedFrom: row.attributes.CorrectedFrom ?? ((isOwn && old.CorrectedFrom) || null),
  };
  return { ...row, geometry: row.geometry ?? geometry, attributes };
}

/** The same, with its corrected address too. */
export function withCorrection(row: ImportedRow, old: Row): ImportedRow {
  const placed = atPlaceOf({ ...row, geometry: null }, old);
  const [own, theirs] = [addressColumnsOf(row.attributes), addressColumnsOf(old.attributes)];
  for (const part of ADDRESS_PARTS) {
    const column = own[part] ?? theirs[part];
    if (column) placed.attributes[column] = theirs[part] ? old.attributes[theirs[part]] : null;
  }
  return placed;
}
