// What empty cells mean on a day whose settings put the service's defaults aside.
import { settingValue } from '../settings.ts';
import { SECONDS_PER_UNIT } from '../units.ts';
import { included } from './rows.ts';
import type { Survey } from './survey.ts';

type Day = Omit<Survey, 'lastOpeningMs'>;

export function applyDayDefaults({ scenario, tables, units }: Day): void {
  const usual = (Number(settingValue(scenario, 'default_service_minutes')) * 60) / SECONDS_PER_UNIT[units.time];
  if (usual > 0)
    for (const order of tables.orders) if (order.text('ServiceTime') === '') order.values.ServiceTime = usual;
  if (settingValue(scenario, 'default_route_limits')) return;
  for (const route of tables.routes)
    if (route.text('MaxOrderCount') === '') route.values.MaxOrderCount = Math.max(1, tables.orders.length);
}

/** After this, no stop gives a vehicle a reason to stay at its depot. `null` where the service's latest start applies. */
export function lastOpeningMs({ scenario, tables, calendar, whereabouts }: Day): number | null {
  if (settingValue(scenario, 'default_route_limits')) return null;
  let last = scenario.progress?.nowMs ?? -Infinity;
  for (const place of [...tables.depots, ...included(tables.orders)]) {
    const { values } = place;
    const inbound = 'InboundArriveTime' in values ? values.InboundArriveTime : null;
    for (const time of [values.TimeWindowStart1, values.TimeWindowStart2, inbound])
      if (time) last = Math.max(last, calendar.instant(time, whereabouts(place).timeZone));
  }
  return last;
}
