// A driver's marks on their way back. The driver's page loads this: keep it light.
import * as v from 'valibot';
import type { LonLat } from '../../geo/types.ts';
import type { DriverMark } from '../../plan/replanning/mark.ts';
import { driverMark, instant, position } from '../schemas.ts';
import { type Columns, fromColumns, toColumns } from './columns.ts';
import { checked, seal, unseal } from './envelope.ts';

/** With the stop as the driver saw it, since the order may have been edited since. */
export interface ReportedMark extends Omit<DriverMark, 'route'> {
  name: string;
  /** To a hundred-thousandth of a degree. From version 2. */
  point?: LonLat;
}

export interface DriverProgress {
  /** The day's id in the dispatcher's library. */
  day: string;
  /**
   * YYYY-MM-DD at the route's start. A report without it is of version 1, which takes a mark back by leaving it out.
   * One with it holds every mark made on the phone, those taken back too, and says nothing of the other stops.
   */
  date?: string;
  route: string;
  /** When it was sent. */
  atMs: number;
  marks: ReportedMark[];
}

export const progressSchema = v.object({
  day: v.string(),
  date: v.optional(v.pipe(v.string(), v.isoDate())),
  route: v.string(),
  atMs: instant,
  marks: v.array(v.object({ ...driverMark.entries, name: v.string(), point: v.optional(position) })),
});

export function writeProgressLink(progress: DriverProgress): string {
  return seal('progress', { ...progress, marks: toColumns(progress.marks) });
}

export function readProgressLink(link: string): DriverProgress {
  return unseal(
    'progress',
    link,
    ({ day, date, route, atMs, marks }: Omit<DriverProgress, 'marks'> & { marks: Columns }) =>
      checked(
        { day, ...(date !== undefined && { date }), route, atMs, marks: fromColumns<ReportedMark>(marks) },
        progressSchema,
      ),
  );
}
