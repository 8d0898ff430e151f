// The change to one cell that would lift a breach.
import { fieldOf } from '../../scenario/fields/index.ts';
import { nameKey } from '../../scenario/names.ts';
import { limitSetBy } from '../../scenario/route-limits.ts';
import { settingValue, unitsOf } from '../../scenario/settings.ts';
import type { Cell, Scenario, TableName } from '../../scenario/types.ts';
import { METRES_PER_UNIT, MS_PER_DAY, MS_PER_MINUTE, SECONDS_PER_UNIT } from '../../scenario/units.ts';
import { formatAmounts, parseAmounts } from '../../scenario/values/numbers.ts';
import { formatTime, parseTime, type WrittenTime } from '../../scenario/values/times.ts';
import type { Breach } from '../model/solution.ts';
import { Rule } from '../model/types.ts';
import { keptOpen } from './kept-open.ts';
import { type FoundRow, findRow } from './rows.ts';

interface CellChange {
  /** `null` where the row is gone. */
  target: FoundRow | null;
  field: string;
  /** `undefined` where no value would do. */
  value: Cell | undefined;
}

const FREE_ORDER = 3;
const SOFT_ZONE = 0;

function roundedUp(value: number, decimals: number): number {
  return Math.ceil(value * 10 ** decimals - 1e-6) / 10 ** decimals;
}

/** What the breach needs, rounded up to a figure that a person would type. */
function neededLimit({ unit, needed }: Breach, scenario: Scenario): number | undefined {
  if (needed === null) return undefined;
  const { time, distance } = unitsOf(scenario);
  if (unit === 'seconds')
    return roundedUp(needed / SECONDS_PER_UNIT[time], { Seconds: 0, Minutes: 0, Hours: 2, Days: 3 }[time]);
  return unit === 'metres'
    ? roundedUp(needed / METRES_PER_UNIT[distance], METRES_PER_UNIT[distance] > 1 ? 1 : 0)
    : needed;
}

function writtenTime({ table, row }: FoundRow, field: string): WrittenTime | undefined {
  const cell = row.attributes[field] ?? fieldOf(table, field)?.default;
  return typeof cell === 'string' || typeof cell === 'number' ? parseTime(cell) : undefined;
}

function isBefore(a: WrittenTime, b: WrittenTime): boolean {
  const days = a.day === null || b.day === null ? 0 : b.day - a.day;
  return a.ms < b.ms + days * MS_PER_DAY;
}

/** Adds the lateness to the time as written, so its zone does not matter. A first window may not run into the second. */
function putOff(target: FoundRow | null, { field, needed, allowed }: Breach): CellChange {
  const time = target && writtenTime(target, field);
  if (!target || !time || needed === null || allowed === null) return { target, field, value: undefined };
  const later = { ...time, ms: time.ms + Math.ceil((needed - allowed) / MS_PER_MINUTE) * MS_PER_MINUTE };
  const second = field === 'TimeWindowEnd1' ? writtenTime(target, 'TimeWindowStart2') : undefined;
  return { target, field, value: second && !isBefore(later, second) ? undefined : formatTime(later) };
}

function waitForGoods(route: FoundRow | null, order: FoundRow | null): CellChange {
  const field = 'LatestStartTime';
  const [latest, inbound] = [route && writtenTime(route, field), order && writtenTime(order, 'InboundArriveTime')];
  return {
    target: route,
    field,
    value: latest && inbound && isBefore(latest, inbound) ? formatTime(inbound) : undefined,
  };
}

/** The row of `table` that names another in `field`. */
function referrer(scenario: Scenario, table: TableName, field: string, named: FoundRow | null): FoundRow | null {
  const key = nameKey(named?.row.attributes.Name);
  const row = scenario.tables[table].find(({ attributes }) => nameKey(attributes[field]) === key);
  return row && named ? { table, row, name: named.name } : null;
}

/** `cell` reads a cell with the earlier changes applied. */
export function changeFor(
  breach: Breach,
  scenario: Scenario,
  cell: (target: FoundRow | null, field: string) => string,
  timeZone: string,
): CellChange | null {
  const { code, field, needed } = breach;
  const route = findRow(scenario, ['routes'], breach.routeId);
  const stop = findRow(scenario, ['orders', 'depots', 'breaks'], breach.stopId);
  if (limitSetBy(field)) return { target: route, field, value: neededLimit(breach, scenario) };
  if (field === 'TimeWindows') {
    const zone = settingValue(scenario, 'time_zone_usage_for_time_fields') === 'UTC' ? 'UTC' : timeZone;
    return { target: stop, field, value: keptOpen(cell(stop, field), breach, zone) };
  }
  switch (code) {
    case Rule.capacity: {
      const amounts = parseAmounts(cell(route, field));
      const dimension = breach.dimension ?? 0;
      const value = amounts && dimension < amounts.length ? formatAmounts(amounts.with(dimension, needed)) : undefined;
      return { target: route, field, value };
    }
    case Rule.totalTime:
      return putOff(route, breach);
    case Rule.specialty: {
      const wanted = cell(stop, field)
        .split(/\s+/)
        .filter((name) => breach.names?.includes(name.toLowerCase()));
      const offered = new Set([...cell(route, field).split(/\s+/), ...wanted]);
      return { target: route, field, value: wanted.length > 0 ? [...offered].join(' ').trim() : undefined };
    }
    case Rule.hardZone:
      return { target: referrer(scenario, 'route_zones', 'RouteName', route), field, value: SOFT_ZONE };
    case Rule.transitTime:
      return {
        target: referrer(scenario, 'order_pairs', 'SecondOrderName', stop),
        field,
        value: neededLimit(breach, scenario),
      };
    case Rule.hardWindow:
    case Rule.windowBreak:
      return putOff(field === 'LatestStartTime' ? route : stop, breach);
    case Rule.travelBreak:
    case Rule.workBreak:
      return { target: stop, field, value: neededLimit(breach, scenario) };
    case Rule.inboundOutbound:
      return field === 'InboundArriveTime' ? waitForGoods(route, stop) : putOff(stop, breach);
    case Rule.pair:
    case Rule.anchor: {
      const isPin = code === Rule.pair ? field === 'RouteName' : field !== 'Locked';
      const isOwnRule = isPin && Number(cell(stop, 'AssignmentRule') || FREE_ORDER) !== FREE_ORDER;
      return { target: stop, field: 'AssignmentRule', value: isOwnRule ? FREE_ORDER : undefined };
    }
    default:
      return null;
  }
}
