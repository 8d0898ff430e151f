// What a driver is told of a route.
import * as v from 'valibot';
import type { LonLat } from '../../geo/types.ts';
import type { StandingMark } from '../../plan/replanning/mark.ts';
import type { StopKind } from '../../scenario/plan.ts';
import { finite, instant, position, stopKind, timeZone } from '../schemas.ts';

export interface DriverStop {
  kind: StopKind;
  /** Of an order; empty for any other stop. */
  id: string;
  /** Set where the order is split, and this is one of its visits. From version 3. */
  isPart?: true;
  /** Which of them it is, by the clock. */
  part?: { number: number; count: number };
  /** No customer's stop, but a call at a vehicle that has broken down. */
  isFetch?: true;
  name: string;
  point: LonLat | null;
  /** When the work there begins; for the start, when the vehicle leaves. To the minute, as are the windows. */
  atMs: number;
  /** Of an order: how long it takes to get there from the order before, or from the start. From version 3. */
  approachMinutes?: number;
  timeZone: string;
  windows: (number | null)[][];
  address: string;
  /** Set where nobody has confirmed a doubtful point. From version 2. */
  isDoubtful?: true;
  /** Of a doubtful stop whose address names none. From version 3. */
  town?: string;
  phone: string;
  /** For text messages, where `phone` is not that number. From version 3. */
  mobile?: string;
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

/** A link keeps points to about a metre. */
export const PER_DEGREE = 1e5;
export const MINUTE_MS = 60_000;

const text = v.string();
export const driverRouteSchema = v.object({
  day: text,
  name: text,
  country: v.optional(text),
  stops: v.array(
    v.object({
      ...{ id: text, name: text, address: text, phone: text, note: text, deliver: text, collect: text },
      ...{ town: v.optional(text), mobile: v.optional(text) },
      kind: stopKind,
      isPart: v.optional(v.literal(true)),
      isFetch: v.optional(v.literal(true)),
      part: v.optional(v.object({ number: finite, count: finite })),
      isDoubtful: v.optional(v.literal(true)),
      point: v.nullish(position),
      atMs: instant,
      approachMinutes: v.optional(v.pipe(finite, v.minValue(0), v.maxValue(1e7))),
      timeZone,
      windows: v.array(v.array(v.nullish(instant))),
      state: v.nullish(v.picklist(['done', 'failed'])),
    }),
  ),
});
