// An order has one assignment rule, so an anchored order cannot also be pinned. It is kept to some vehicles by a
// specialty instead, whose name begins with a space: no scenario can hold such a name.
import type { Order, Vehicle } from '../../scenario/problem.ts';

export function isConfinement(specialty: string): boolean {
  return specialty.startsWith(' ');
}

/** Changes the order and the vehicles in place. Use one `label` for one set of vehicles. */
export function confine(order: Order, vehicles: Vehicle[], label: string): void {
  const specialty = ` ${label}`;
  order.specialties = [...order.specialties, specialty];
  for (const vehicle of vehicles) {
    if (!vehicle.specialties.includes(specialty)) vehicle.specialties = [...vehicle.specialties, specialty];
  }
}
