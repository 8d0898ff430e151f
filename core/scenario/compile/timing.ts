// Times and durations into ticks.
import type { FieldName } from '../fields/index.ts';
import { LIMITS } from '../limits.ts';
import { MS_PER_TICK, TICKS_PER_SECOND, type Ticks, type TimeWindow } from '../problem.ts';
import type { TableName } from '../types.ts';
import { MS_PER_DAY, SECONDS_PER_UNIT } from '../units.ts';
import type { WrittenTime } from '../values/times.ts';
import type { CheckedRow } from './rows.ts';
import type { Survey } from './survey.ts';

const HORIZON_TICKS = (LIMITS.horizonDays * MS_PER_DAY) / MS_PER_TICK;

export class Timing {
  readonly ticksPerUnit: number;

  constructor(
    private readonly survey: Survey,
    readonly originMs: number,
    private readonly day?: number,
  ) {
    this.ticksPerUnit = SECONDS_PER_UNIT[survey.units.time] * TICKS_PER_SECOND;
  }

  /** The same with clock times on another day than the calendar's. */
  on(day: number | undefined): Timing {
    return day === this.day ? this : new Timing(this.survey, this.originMs, day);
  }

  ticksOf(instantMs: number): Ticks {
    return Math.round((instantMs - this.originMs) / MS_PER_TICK);
  }

  at(time: WrittenTime | null, zone: string, whenEmpty: Ticks): Ticks {
    return time ? this.ticksOf(this.survey.calendar.instant(time, zone, this.day)) : whenEmpty;
  }

  /** A bound on a duration. Empty is unlimited. */
  limit(value: number | null): Ticks {
    return value === null ? Infinity : Math.round(value * this.ticksPerUnit);
  }

  /** Time that is really spent, and so must fit in the horizon. */
  spent<T extends TableName>(row: CheckedRow<T>, field: FieldName<T>): Ticks {
    const ticks = this.limit(Number(row.values[field]));
    if (ticks > HORIZON_TICKS) row.fail(field, 'too-long', { limit: LIMITS.horizonDays });
    return ticks;
  }

  /** `null` if both ends are empty. */
  window<T extends TableName>(
    row: CheckedRow<T>,
    startField: FieldName<T>,
    endField: FieldName<T>,
    zone: string,
    maxLate: Ticks,
  ): TimeWindow | null {
    const [from, to] = [row.values[startField], row.values[endField]] as (WrittenTime | null)[];
    if (!from && !to) return null;
    const start = this.at(from, zone, -Infinity);
    const end = this.at(to, zone, Infinity);
    if (end < start) row.fail(endField, 'ends-before-start', { otherField: startField, other: row.text(startField) });
    return { start, end, maxLate };
  }
}
