// Delivery hours become time windows, so that the search, the audit, hand moves and reasons all keep to them.
import { NO_WAY, type Travel, type WorkingDay } from '../../roads/travel.ts';
import type { Place, Problem, Vehicle } from '../../scenario/problem.ts';
import { intersectSpans, joinSpans, subtractSpans } from '../../scenario/values/spans.ts';
import { dayAfterDay, windowsFor, workingDaysOf } from '../../scenario/windows.ts';
import { type Callers, callersAt } from './callers.ts';
import { NEVER, narrowWindows } from './narrow-windows.ts';

/** A place has one list of windows for all of a day's vehicles: the times at which none of these that is at work is shut out. */
function openTo({ windows }: Pick<Place, 'windows'>, callers: Callers[]): Place['windows'] {
  if (callers.length > 0 && callers.every(({ hours }) => !hours)) return windows;
  const shut = joinSpans(callers.flatMap(({ begins, mayWork }) => subtractSpans(mayWork, begins)));
  const open = subtractSpans(joinSpans(callers.flatMap(({ begins }) => begins)), shut);
  const worked = joinSpans(callers.flatMap((each) => each.worked));
  return narrowWindows(
    windows,
    open.filter((span) => intersectSpans([span], worked).length > 0),
  );
}

/** Leaves no way to a place in a matrix, nor from it if it is a depot. The matrix is copied the first time. */
function cutOff(travel: Travel, given: Travel, matrix: number, place: number, isDepot: boolean): void {
  const { size, matrices, nodesOfPlace } = travel;
  const shared = given.matrices[matrix];
  if (matrices[matrix] === shared)
    matrices[matrix] = { ...shared, times: shared.times.slice(), distances: shared.distances.slice() };
  const { times, distances } = matrices[matrix];
  for (const node of [place, ...nodesOfPlace[place]]) {
    for (let other = 0; other < size; other++) {
      const legs = other === node ? [] : [other * size + node, ...(isDepot ? [node * size + other] : [])];
      for (const leg of legs) times[leg] = distances[leg] = NO_WAY;
    }
  }
}

/** The vehicles' modes must already be those of the matrices. */
export function keepDeliveryHours(
  problem: Problem,
  given: Travel,
  days: WorkingDay[],
): { problem: Problem; travel: Travel } {
  const limited = new Set(given.signs?.hours.flatMap((byPlace) => [...byPlace.keys()]));
  if (limited.size === 0) return { problem, travel: given };
  const travel = { ...given, matrices: [...given.matrices] };
  const narrowedOn = (site: Place, place: number, day: Vehicle['day']): Pick<Place, 'windows' | 'sign'> => {
    const own = { windows: windowsFor(site, { day }) };
    const all = callersAt(problem, given, days, place, day);
    const sign = all.find(({ hours }) => hours)?.hours?.sign;
    if (!sign || own.windows[0]?.isShut) return own;
    // Vehicles for which the hours never suit must not keep the others away, nor must hours that do not meet.
    const able = all.filter((callers) => openTo(own, [callers]) !== NEVER);
    const chosen =
      able.length > 1 && openTo(own, able) === NEVER ? [able.find(({ hours }) => !hours) ?? able[0]] : able;
    const windows = openTo(own, chosen);
    const allowed = joinSpans(windows.map(({ start, end, maxLate }) => [start, end + maxLate]));
    for (const { matrix, hours, begins, mayWork } of all) {
      const wouldTrespass =
        intersectSpans(windows.length > 0 ? allowed : mayWork, subtractSpans(mayWork, begins)).length > 0;
      if (hours && wouldTrespass) cutOff(travel, given, matrix, place, place < problem.depots.length);
    }
    return { windows, sign };
  };
  const dates = workingDaysOf(problem.vehicles);
  const narrowed = <Own extends Place>(own: Own, place: number): Own => {
    const daily = limited.has(place) ? dates.map((day) => narrowedOn(own, place, day)) : [];
    const sign = daily.find((each) => each.sign)?.sign;
    return sign
      ? {
          ...own,
          windows: dayAfterDay(
            dates,
            daily.map(({ windows }) => windows),
          ),
          sign,
        }
      : own;
  };
  const depots = problem.depots.map(narrowed);
  const orders = problem.orders.map((order, index) => narrowed(order, depots.length + index));
  const isCut = travel.matrices.some((matrix, index) => matrix !== given.matrices[index]);
  return { problem: { ...problem, depots, orders }, travel: isCut ? travel : given };
}
