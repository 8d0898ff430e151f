// What the dispatcher is told of the signs.
import { epochMs } from '../../plan/audit/route-view.ts';
import type { Route } from '../../plan/model/solution.ts';
import type { Instance } from '../../plan/model/types.ts';
import type { Travel } from '../../roads/travel.ts';
import { type FaultPlace, makeFault } from '../../scenario/faults/index.ts';
import type { Place, Problem, Source, Ticks } from '../../scenario/problem.ts';
import { NO_DELIVERY_HOURS, signValues } from '../../scenario/sign-wording.ts';
import { readingAt } from '../../scenario/time-zone.ts';
import type { Fault, TableName } from '../../scenario/types.ts';

function placeOf(table: TableName, { id, row, name }: Source, field: string): FaultPlace {
  return { table, rowId: id, rowNumber: row + 1, rowName: name, field };
}

/** With its date, if that is not the plan's first. */
function clockOf({ originMs }: Problem, instantMs: number, timeZone: string): string {
  const [first, own] = [originMs, instantMs].map((ms) => new Date(readingAt(ms, timeZone)).toISOString());
  return own.slice(own.startsWith(first.slice(0, 10)) ? 11 : 0, 16).replace('T', ' ');
}

function hoursFault(problem: Problem, table: TableName, place: Place): Fault[] {
  const { sign, timeZone } = place;
  const narrowed = place.windows.filter(({ endField }) => endField);
  if (!sign || narrowed.length === 0) return [];
  const windows = narrowed.filter(({ endField }) => endField !== NO_DELIVERY_HOURS);
  const where = placeOf(table, place, 'geometry');
  if (windows.length === 0) return [makeFault('warning', 'no-delivery-hours', where, signValues(sign))];
  const clock = (instant: Ticks): string =>
    Number.isFinite(instant) ? clockOf(problem, epochMs(problem, instant), timeZone) : '…';
  const hours = windows.map(
    ({ start, end, maxLate, margin = 0 }) => `${clock(start)}–${clock(end + (start > end ? maxLate : margin))}`,
  );
  return [makeFault('warning', 'delivery-hours', where, { ...signValues(sign), hours: hours.join(', ') })];
}

export function signFaults(problem: Problem, { signs }: Travel): Fault[] {
  if (!signs) return [];
  const { unread, holidaysUnknown } = signs;
  return [
    ...problem.depots.flatMap((depot) => hoursFault(problem, 'depots', depot)),
    ...problem.orders.flatMap((order) => hoursFault(problem, 'orders', order)),
    ...(unread.length > 0 ? [makeFault('warning', 'signs-unread', {}, { count: unread.length, tag: unread[0] })] : []),
    ...(holidaysUnknown > 0 ? [makeFault('warning', 'holidays-unknown', {}, { count: holidaysUnknown })] : []),
  ];
}

/** For routes that run on past the day for which their streets were chosen. */
export function overrunFaults({ problem, travel }: Instance, routes: Route[]): Fault[] {
  return problem.vehicles.flatMap((vehicle, index) => {
    const holdsUntilMs = travel.signs?.vehicles[index].holdsUntilMs ?? Infinity;
    if ((routes[index].stops.at(-1)?.arriveMs ?? -Infinity) <= holdsUntilMs) return [];
    const time = clockOf(problem, holdsUntilMs, vehicle.timeZone);
    return makeFault('warning', 'past-the-signs', placeOf('routes', vehicle, 'MaxTotalTime'), { time });
  });
}
