// The addresses under review, of a sheet that is being imported or of the day.
import type { AddressMatch, AddressQuery, Candidate } from '../../../core/addresses/types.ts';
import type { Settled } from '../../../core/formats/import/places/matched.ts';

export interface ReviewRow {
  key: string;
  name: string;
  /** Its row number or its table. */
  where: string;
  address: AddressQuery;
  /** `undefined` while it is being looked up. */
  match: AddressMatch | undefined;
  /** What the user has chosen. */
  settled: Settled | undefined;
}

export interface AddressActions {
  retype(row: ReviewRow, text: string): void;
  /** No place takes a choice back. */
  settle(places: [ReviewRow, Settled | undefined][]): void;
  /** For every row with this line as its address. */
  found(line: string, match: AddressMatch): void;
}

const MOST_CHOICES = 4;

export function placeOf({ settled, match }: ReviewRow): Settled | null {
  return settled ?? (match?.status === 'sure' ? match.best : null);
}

export const isOpen = (row: ReviewRow): boolean => placeOf(row) === null;

export function choicesOf(row: ReviewRow): Candidate[] {
  const { match } = row;
  return isOpen(row) ? [match?.best ?? [], match?.alternatives ?? []].flat().slice(0, MOST_CHOICES) : [];
}

/** What was offered before stays among the choices. */
export function before(match: AddressMatch, earlier: AddressMatch | undefined): AddressMatch {
  const others = [earlier?.best ?? [], match.alternatives, earlier?.alternatives ?? []].flat();
  return { ...match, alternatives: others.filter(({ point }) => String(point) !== String(match.best?.point)) };
}
