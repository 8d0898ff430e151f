import type { DriverRoute } from '../../core/formats/link/driver-link.ts';
import type { StandingMark } from '../../core/plan/replanning/mark.ts';
import { withStorage } from '../i18n/preference.ts';

type State = StandingMark['state'] | null;

export interface Marks {
  of(orderId: string): State;
  /** Returns whether the mark will survive a reload. */
  set(orderId: string, state: State): boolean;
}

/** Kept by scenario, route and order, so they carry over to the new link that follows a re-plan. */
export function marksOf({ day, name, stops }: DriverRoute): Marks {
  const date = new Date(stops[0]?.atMs ?? 0).toLocaleDateString('sv', { timeZone: stops[0]?.timeZone });
  const key = `tournee.marks.v1.${day}.${date}.${name}`;
  const stored = (): [string, State][] =>
    withStorage((storage) => [...new Map<string, State>(JSON.parse(storage.getItem(key) ?? '[]'))]) ?? [];
  const known = stops.map(({ id, state }): [string, State] => [id, state]);
  const unkept = new Map<string, State>();
  // Storage is read each time, as the route may be open in two tabs.
  return {
    of: (orderId) => new Map([...known, ...stored(), ...unkept]).get(orderId) ?? null,
    set(orderId: string, state: State): boolean {
      unkept.set(orderId, state);
      withStorage((storage) => {
        storage.setItem(key, JSON.stringify([...new Map([...stored(), ...unkept])]));
        unkept.clear();
      });
      return unkept.size === 0;
    },
  };
}
