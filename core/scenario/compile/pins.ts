// The route that an order names, and how firmly it is held there.
import { pinConfinement } from '../confinement.ts';
import { nameKey } from '../names.ts';
import type { Order, Place, Vehicle } from '../problem.ts';
import { splitDatedName } from '../route-ids.ts';
import type { Fault } from '../types.ts';
import { isShutTo } from '../windows.ts';
import type { CheckedRow } from './rows.ts';
import type { Survey } from './survey.ts';

type OrderRow = CheckedRow<'orders'>;
export type Pin = Pick<Order, 'rule' | 'vehicle' | 'sequence' | 'specialties'>;

/** Changes the vehicles: those of a repeated route get the confinement that keeps its orders to them. */
export function pinReader({ routes }: Survey, vehicles: Vehicle[]): (row: OrderRow, place: Place) => Pin {
  const byName = new Map(vehicles.map(({ name }, index) => [nameKey(name), index]));
  const byRow = new Map<number, number[]>();
  for (const [index, { row }] of vehicles.entries()) if (!byRow.get(row)?.push(index)) byRow.set(row, [index]);

  /** One day's route is named with its date. Otherwise they are those of the vehicle's days that suit the order. */
  const named = (row: OrderRow, place: Place, severity: Fault['severity']): { isExcluded: boolean; own: number[] } => {
    const name = row.values.RouteName ?? '';
    const dated = splitDatedName(name).date === null ? undefined : byName.get(nameKey(name));
    if (dated !== undefined) return { isExcluded: false, own: [dated] };
    const route = routes.find(row, 'RouteName', severity);
    const all = byRow.get(route?.source.row ?? -1) ?? [];
    const open = all.filter((index) => !isShutTo(place, vehicles[index]));
    return { isExcluded: route?.excluded ?? false, own: open.length > 0 ? open : all.slice(0, 1) };
  };

  return (row, place) => {
    const { AssignmentRule: rule, RouteName: routeName, Sequence: given } = row.values;
    const specialties = row.values.SpecialtyNames ?? [];
    // An anchor is not bound to its route, but a starting plan is not whole without it.
    const isAnchor = rule === 4 || rule === 5;
    const { isExcluded, own } = named(row, place, isAnchor ? 'warning' : 'error');
    const vehicle = own.length === 1 ? own[0] : null;
    const sequence = vehicle === null ? null : given;
    if (isAnchor) return { rule: rule === 4 ? 'first' : 'last', vehicle, sequence, specialties };
    const isPinned = rule === 1 || rule === 2;
    if (isPinned && routeName === null) row.fail('RouteName', 'pin-without-route', { rule });
    else if (isPinned && isExcluded) row.warn('RouteName', 'pin-to-excluded-route');
    else if (routeName === null && given !== null) row.warn('Sequence', 'sequence-without-route');
    else if (own.length > 1 && given !== null)
      row.warn('Sequence', 'sequence-without-day', { example: vehicles[own[0]].name });
    if (isPinned && own.length > 1) {
      const mark = pinConfinement(vehicles[own[0]].row);
      for (const each of (byRow.get(vehicles[own[0]].row) ?? []).map((index) => vehicles[index]))
        if (!each.specialties.includes(mark)) each.specialties = [...each.specialties, mark];
      return { rule: 'free', vehicle, sequence, specialties: [...specialties, mark] };
    }
    const keepsSequence = rule === 1 && given !== null;
    return { rule: keepsSequence ? 'sequence' : isPinned ? 'route' : 'free', vehicle, sequence, specialties };
  };
}
