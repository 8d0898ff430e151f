// Which of a place's windows a vehicle keeps to. Everything that reads windows for a route goes through here.
import type { Place, TimeWindow, Vehicle } from './problem.ts';

export const ANY_TIME: TimeWindow = { start: -Infinity, end: Infinity, maxLate: 0 };

/** For a day on which a place cannot be served. No vehicle starts before tick 0. */
export function shutWindow(field: string, day?: number): TimeWindow {
  return { start: -Infinity, end: -1, maxLate: 0, field, day, isShut: true };
}

/** A place's list, from its windows on each of the working days. */
export function dayAfterDay(days: Vehicle['day'][], daily: TimeWindow[][]): TimeWindow[] {
  if (days[0] === undefined || daily.every((windows) => windows.length === 0)) return daily[0];
  return daily.flatMap((windows, at) =>
    (windows.length > 0 ? windows : [ANY_TIME]).map((window) => ({ ...window, day: days[at] })),
  );
}

/** None is any time. */
export function windowsFor({ windows }: Pick<Place, 'windows'>, { day }: Pick<Vehicle, 'day'>): TimeWindow[] {
  if (windows[0]?.day === undefined) return windows;
  const own = windows.filter((window) => window.day === day);
  return own.length > 0 ? own : [shutWindow(windows[0].field ?? 'AllowedDays', day)];
}

export function isShutTo(place: Pick<Place, 'windows'>, vehicle: Pick<Vehicle, 'day'>): boolean {
  return windowsFor(place, vehicle)[0]?.isShut === true;
}

/** In order. One `undefined` where the problem does not go by days. */
export function workingDaysOf(vehicles: Pick<Vehicle, 'day'>[]): Vehicle['day'][] {
  const days = [...new Set(vehicles.map(({ day }) => day))];
  return days.length > 0 ? days.sort((a = 0, b = 0) => a - b) : [undefined];
}
