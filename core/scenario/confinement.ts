// A specialty whose name begins with a space keeps an order to some vehicles. No scenario can hold such a name.

const PIN = ' pinned to ';

/** For an order that is pinned to a repeated vehicle, on whichever of its days. */
export function pinConfinement(routeRow: number): string {
  return `${PIN}${routeRow}`;
}

export function isPinConfinement(specialty: string): boolean {
  return specialty.startsWith(PIN);
}
