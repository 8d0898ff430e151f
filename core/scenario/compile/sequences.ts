import type { Order, Vehicle } from '../problem.ts';
import { type CheckedRow, included } from './rows.ts';
import type { Survey } from './survey.ts';

/** Orders and breaks share their route's Sequence numbers. */
export function checkSequences({ tables }: Survey, orders: Order[], vehicles: Vehicle[]): void {
  const holders = new Map<string, string>();
  const claim = (row: CheckedRow<'orders' | 'breaks'>, vehicle: number | null, sequence: number | null): void => {
    if (vehicle === null || sequence === null) return;
    const other = holders.get(`${vehicle} ${sequence}`);
    if (other === undefined) holders.set(`${vehicle} ${sequence}`, row.source.name);
    else row.fail('Sequence', 'used-twice-on-route', { route: vehicles[vehicle].name, other });
  };
  for (const [index, row] of included(tables.orders).entries())
    claim(row, orders[index].vehicle, orders[index].sequence);
  for (const [vehicle, { breaks }] of vehicles.entries()) {
    for (const { row, sequence } of breaks) claim(tables.breaks[row], vehicle, sequence);
  }
}
