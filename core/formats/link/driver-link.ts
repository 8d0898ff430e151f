// One route for its driver. The driver's page loads this: keep it light.

import * as v from 'valibot';
import type { LonLat } from '../../geo/types.ts';
import type { StandingMark } from '../../plan/replanning/mark.ts';
import type { StopKind } from '../../scenario/plan.ts';
import { instant, markState, position, stopKind, timeZone } from '../schemas.ts';
import { type Columns, differences, fromColumns, runningSum, toColumns } from './columns.ts';
import { checked, seal, unseal } from './envelope.ts';

export interface DriverStop {
  kind: StopKind;
  /** Of an order; empty for any other stop. */
  id: string;
  name: string;
  point: LonLat | null;
  /** When the work there begins; for the start, when the vehicle leaves. To the minute, as are the windows. */
  atMs: number;
  timeZone: string;
  windows: (number | null)[][];
  address: string;
  /** Set where nobody has confirmed a doubtful point. From version 2. */
  isDoubtful?: true;
  phone: string;
  note: string;
  deliver: string;
  collect: string;
  /** What the dispatcher already knew when the link was made. */
  state: StandingMark['state'] | null;
}

export interface DriverRoute {
  /** The scenario's id in the dispatcher's library. */
  day: string;
  name: string;
  /** The region's, by which phone numbers are read. From version 2. */
  country?: string;
  stops: DriverStop[];
}

type PackedStop = Omit<DriverStop, 'point' | 'atMs'> & { x?: number; y?: number; minutes: number };
type PackedRoute = Omit<DriverRoute, 'stops'> & { origin: number; stops: Columns };

const PER_DEGREE = 1e5;
const MINUTE_MS = 60_000;
const text = v.string();
const routeSchema = v.object({
  day: text,
  name: text,
  country: v.optional(text),
  stops: v.array(
    v.object({
      ...{ id: text, name: text, address: text, phone: text, note: text, deliver: text, collect: text },
      kind: stopKind,
      isDoubtful: v.optional(v.literal(true)),
      point: v.nullish(position),
      atMs: instant,
      timeZone,
      windows: v.array(v.array(v.nullish(instant))),
      state: v.nullish(markState),
    }),
  ),
});

function mapWindows(windows: DriverStop['windows'], change: (end: number) => number): DriverStop['windows'] {
  return windows.map((ends) => ends.map((end) => (end === null ? null : change(end))));
}

export function writeDriverLink({ day, name, country, stops }: DriverRoute): string {
  const origin = Math.floor((stops[0]?.atMs ?? 0) / MINUTE_MS);
  const minute = (ms: number): number => Math.floor(ms / MINUTE_MS) - origin;
  const [east, north, later] = [differences(), differences(), differences()];
  const packed = stops.map(
    ({ point, atMs, phone, deliver, collect, windows, ...words }): PackedStop => ({
      // Words first and numbers after, which compress best apart.
      ...words,
      ...{ phone, deliver, collect },
      ...(point && { x: east(Math.round(point[0] * PER_DEGREE)), y: north(Math.round(point[1] * PER_DEGREE)) }),
      minutes: later(minute(atMs)),
      windows: mapWindows(windows, minute),
    }),
  );
  return seal('driver', { day, name, origin, stops: toColumns(packed), country } satisfies PackedRoute);
}

export function readDriverLink(link: string): DriverRoute {
  return unseal('driver', link, ({ day, name, country, origin, stops: packed }: PackedRoute) => {
    const moment = (minute: number): number => (origin + minute) * MINUTE_MS;
    const [east, north, later] = [runningSum(), runningSum(), runningSum()];
    const stops = fromColumns<PackedStop>(packed).map(
      ({ x, y, minutes, ...stop }): DriverStop => ({
        ...stop,
        point: x === undefined || y === undefined ? null : [east(x) / PER_DEGREE, north(y) / PER_DEGREE],
        atMs: moment(later(minutes)),
        windows: mapWindows(stop.windows, moment),
      }),
    );
    return checked({ day, name, ...(country && { country }), stops }, routeSchema);
  });
}
