// What empty cells mean on a day whose settings put the service's defaults aside.
import { settingValue } from '../settings.ts';
import { SECONDS_PER_UNIT } from '../units.ts';
import { listedSpans } from './listed-windows.ts';
import { included } from './rows.ts';
import type { Survey } from './survey.ts';

export function applyDayDefaults({ scenario, tables, units }: Survey): void {
  const usual = (Number(settingValue(scenario, 'default_service_minutes')) * 60) / SECONDS_PER_UNIT[units.time];
  if (usual > 0)
    for (const order of tables.orders) if (order.text('ServiceTime') === '') order.values.ServiceTime = usual;
  if (settingValue(scenario, 'default_route_limits')) return;
  for (const route of tables.routes)
    if (route.text('MaxOrderCount') === '') route.values.MaxOrderCount = Math.max(1, tables.orders.length);
}

/**
 * After this, no stop gives a vehicle a reason to stay at its depot, on its working day if it has one. `null` where the
 * service's latest start applies.
 */
export function lastOpeningMs(survey: Survey, day: number | undefined): number | null {
  const { scenario, tables, calendar, whereabouts, mainZone } = survey;
  if (settingValue(scenario, 'default_route_limits')) return null;
  const midnight = day === undefined ? Infinity : calendar.instant({ day: day + 1, ms: 0 }, mainZone);
  let last = -Infinity;
  const note = (instant: number, isDated: boolean): void => {
    if (!isDated || instant < midnight) last = Math.max(last, instant);
  };
  note(scenario.progress?.nowMs ?? -Infinity, true);
  for (const place of [...tables.depots, ...included(tables.orders)]) {
    const { values } = place;
    const zone = whereabouts(place).timeZone;
    for (const time of [values.TimeWindowStart1, values.TimeWindowStart2])
      if (time) note(calendar.instant(time, zone, day), time.day !== null);
    if (place.table === 'depots') continue;
    if (place.values.InboundArriveTime) note(calendar.instant(place.values.InboundArriveTime, zone), true);
    for (const [opens] of listedSpans(place, [day ?? calendar.day, day ?? calendar.day], survey)) note(opens, true);
  }
  return last;
}
