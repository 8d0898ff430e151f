// A route's marks in the phone's storage. They are kept by day, date and route, so they carry over to the link that
// follows a re-plan.
import * as v from 'valibot';
import { progressSchema, type ReportedMark } from '../../core/formats/link/progress-link.ts';
import { instant } from '../../core/formats/schemas.ts';
import { MS_PER_DAY } from '../../core/scenario/units.ts';
import { withStorage } from '../i18n/preference.ts';

export interface RouteKey {
  day: string;
  date: string;
  route: string;
}

export interface StoredMarks {
  marks: ReportedMark[];
  /** What was changed, or taken, up to these times has been sent. */
  sentMs: number;
  proofsSentMs: number;
}

export const KEPT_DAYS = 30;
const KEY = /^tournee\.marks\.v[12]\.[^.]*\.(\d{4}-\d\d-\d\d)\./;

const storedSchema = v.object({ marks: progressSchema.entries.marks, sentMs: instant, proofsSentMs: instant });
const firstSchema = v.array(v.tuple([v.string(), v.nullable(v.picklist(['done', 'failed']))]));

const keyOf = ({ day, date, route }: RouteKey, version = 2): string =>
  `tournee.marks.v${version}.${day}.${date}.${route}`;

function read<Value>(key: string, schema: v.GenericSchema<unknown, Value>): Value | null {
  return withStorage((storage) => v.parse(schema, JSON.parse(storage.getItem(key) ?? '')));
}

/** The tab's history has room of its own, and outlives a reload. It holds what the storage would not take. */
let spare: Record<string, StoredMarks> = globalThis.history?.state?.marks ?? {};

function setSpare(key: string, stored: StoredMarks | null): void {
  const { [key]: earlier, ...others } = spare;
  if (!stored && !earlier) return;
  spare = stored ? { ...others, [key]: stored } : others;
  try {
    history.replaceState({ marks: spare }, '');
  } catch {
    // Safari limits how often a page may do this. The marks are still in memory.
  }
}

/** Storage is read each time, as the route may be open in two tabs. */
export function readMarks(route: RouteKey): StoredMarks {
  const found = [read(keyOf(route), storedSchema), spare[keyOf(route)]].flatMap((stored) => stored ?? []);
  const inTurn = found.flatMap(({ marks }) => marks).sort((a, b) => (a.changedMs ?? 0) - (b.changedMs ?? 0));
  return {
    marks: [...new Map(inTurn.map((mark) => [mark.orderId, mark])).values()],
    sentMs: Math.max(0, ...found.map(({ sentMs }) => sentMs)),
    proofsSentMs: Math.max(0, ...found.map(({ proofsSentMs }) => proofsSentMs)),
  };
}

/** Version 1 has only each order's state, and null for a mark that was taken back. */
export function readFirstMarks(route: RouteKey): Map<string, ReportedMark['state']> {
  return new Map(read(keyOf(route, 1), firstSchema)?.map(([orderId, state]) => [orderId, state ?? 'open']));
}

export function writeMarks(route: RouteKey, stored: StoredMarks): void {
  const isWritten = withStorage((storage) => {
    storage.setItem(keyOf(route), JSON.stringify(stored));
    return true;
  });
  setSpare(keyOf(route), isWritten ? null : stored);
}

/** Whether the route's marks will outlive this tab. */
export function areMarksKept(route: RouteKey): boolean {
  return !spare[keyOf(route)];
}

/** Of routes that were both planned for and last marked long ago. */
export function forgetOldMarks(current: RouteKey, nowMs: number): void {
  withStorage((storage) => {
    const keys = Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? '');
    for (const key of keys) {
      const date = KEY.exec(key)?.[1];
      if (!date || key === keyOf(current) || key === keyOf(current, 1)) continue;
      const changes = read(key, storedSchema)?.marks.map(({ changedMs }) => changedMs ?? 0) ?? [];
      if (Math.max(Date.parse(date), ...changes) < nowMs - KEPT_DAYS * MS_PER_DAY) storage.removeItem(key);
    }
  });
}
