// Orders that were left over from an earlier day, and that a sheet brings again.
import { setCell } from '../scenario/edit.ts';
import { nameKey } from '../scenario/names.ts';
import { pointText } from '../scenario/place-check.ts';
import type { Row, Scenario } from '../scenario/types.ts';

type Incoming = Omit<Row, 'id'>;

/** Whether the sheet's row takes the place of the one left over, or is one more order. */
export type TwinChoice = 'once' | 'both';

export const isCarried = ({ attributes }: Incoming): boolean => Boolean(attributes.CarriedFrom);

/** The orders left over that share their name with an incoming one, and those that share only their place. */
export function twinsOf(orders: readonly Row[], incoming: readonly Incoming[]): Record<'byName' | 'byPlace', Row[]> {
  const carried = orders.filter(isCarried);
  const rows = carried.length > 0 ? incoming : [];
  const names = new Set(rows.map(({ attributes }) => nameKey(attributes.Name)).filter(Boolean));
  const places = new Set(rows.map(({ geometry }) => pointText(geometry)).filter(Boolean));
  const isNamed = ({ attributes }: Row): boolean => names.has(nameKey(attributes.Name));
  return {
    byName: carried.filter(isNamed),
    byPlace: carried.filter((row) => !isNamed(row) && places.has(pointText(row.geometry))),
  };
}

/** Frees their names for the incoming rows, in place: "Bakery" becomes "Bakery (2026-03-02)". */
export function setTwinsApart(scenario: Scenario, incoming: readonly Incoming[]): void {
  for (const row of twinsOf(scenario.tables.orders, incoming).byName)
    setCell(scenario, 'orders', row, 'Name', `${row.attributes.Name} (${row.attributes.CarriedFrom})`);
}
