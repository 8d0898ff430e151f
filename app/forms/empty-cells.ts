// What an empty cell means on the open day, so that no limit binds unseen.
import { type Field, fieldOf } from '../../core/scenario/fields/index.ts';
import { settingValue, unitsOf } from '../../core/scenario/settings.ts';
import type { Cell, Scenario } from '../../core/scenario/types.ts';
import { SECONDS_PER_UNIT } from '../../core/scenario/units.ts';

const ASSUMED_LIMITS = ['MaxOrderCount', 'LatestStartTime'];

/** The value that an empty cell is planned with, where that shapes the plan. It is shown like a typed one. */
export function assumedValue(field: Field, day: Pick<Scenario, 'settings'>): Cell {
  if (field === fieldOf('orders', 'ServiceTime')) {
    const minutes = Number(settingValue(day, 'default_service_minutes'));
    return (minutes * 60) / SECONDS_PER_UNIT[unitsOf(day).time] || null;
  }
  const binds = ASSUMED_LIMITS.includes(field.name)
    ? settingValue(day, 'default_route_limits')
    : field.name === 'EarliestStartTime';
  return binds ? (field.default ?? null) : null;
}
