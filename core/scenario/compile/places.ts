// Depots and orders.

import { type Depot, type Order, type Place, TICKS_PER_SECOND, type Ticks, type TimeWindow } from '../problem.ts';
import type { StopApproach } from '../road-settings.ts';
import { settingValue } from '../settings.ts';
import { scaled } from './amounts.ts';
import { type CheckedRow, included } from './rows.ts';
import type { Survey } from './survey.ts';
import type { Timing } from './timing.ts';
import { usualRoutes } from './usual-routes.ts';

type PlaceRow = CheckedRow<'orders' | 'depots'>;

export function approachOf({ values }: CheckedRow<'orders' | 'depots' | 'point_barriers'>): StopApproach {
  return {
    curb: values.CurbApproach as StopApproach['curb'],
    bearing: values.Bearing,
    bearingTolerance: values.BearingTol,
    navLatency: values.NavLatency ?? 0,
  };
}

function windowsOf(row: PlaceRow, timing: Timing, zone: string, lateness: [Ticks, Ticks]): TimeWindow[] {
  const first = timing.window(row, 'TimeWindowStart1', 'TimeWindowEnd1', zone, lateness[0]);
  const second = timing.window(row, 'TimeWindowStart2', 'TimeWindowEnd2', zone, lateness[1]);
  if (!second) return first ? [first] : [];
  if (row.isFaulty('TimeWindowStart1', 'TimeWindowEnd1', 'TimeWindowStart2')) return [];
  if (!first) row.fail(row.values.TimeWindowStart2 ? 'TimeWindowStart2' : 'TimeWindowEnd2', 'second-window-alone');
  else if (second.start < first.end)
    row.fail('TimeWindowStart2', 'windows-overlap', { other: row.text('TimeWindowEnd1') });
  return first ? [first, second] : [];
}

/** The last moment stays as it was, so a margin never keeps an order out. */
export function withMargin(window: TimeWindow, wanted: Ticks): TimeWindow {
  const { start, end, maxLate } = window;
  const margin = Math.min(wanted, end - start);
  return margin > 0 && end < Infinity ? { ...window, end: end - margin, maxLate: maxLate + margin, margin } : window;
}

function placeOf(
  row: CheckedRow<'orders'> | CheckedRow<'depots'>,
  survey: Survey,
  timing: Timing,
  lateness: [Ticks, Ticks],
): Place {
  const { point, timeZone } = survey.whereabouts(row);
  const { id, row: index, name } = row.source;
  const windows = windowsOf(row as PlaceRow, timing, timeZone, lateness);
  const street = row.values.AccessStreet;
  const approach = { ...approachOf(row as PlaceRow), ...(street && { street }) };
  return { id, row: index, name, point, timeZone, windows, approach };
}

export function compileDepots(survey: Survey, timing: Timing): Depot[] {
  return survey.tables.depots.map((row) => {
    if (!row.geometry && !survey.scenario.travelMatrix) row.fail('geometry', 'no-point');
    return placeOf(row, survey, timing, [0, 0]);
  });
}

type Pin = Pick<Order, 'rule' | 'vehicle' | 'sequence'>;

function pinOf(row: CheckedRow<'orders'>, { routes }: Survey): Pin {
  const { AssignmentRule: rule, RouteName: routeName, Sequence: sequence } = row.values;
  if (rule === 4 || rule === 5) {
    // An anchor is not bound to its route, but a starting plan is not whole without it.
    const vehicle = routes.position(routes.find(row, 'RouteName', 'warning'));
    return { rule: rule === 4 ? 'first' : 'last', vehicle, sequence: vehicle === null ? null : sequence };
  }
  const route = routes.find(row, 'RouteName');
  const vehicle = routes.position(route);
  const isPinned = rule === 1 || rule === 2;
  if (isPinned && routeName === null) row.fail('RouteName', 'pin-without-route', { rule });
  else if (isPinned && route?.excluded) row.warn('RouteName', 'pin-to-excluded-route');
  else if (routeName === null && sequence !== null) row.warn('Sequence', 'sequence-without-route');
  const keepsSequence = rule === 1 && sequence !== null;
  return {
    rule: keepsSequence ? 'sequence' : isPinned ? 'route' : 'free',
    vehicle,
    sequence: vehicle === null ? null : sequence,
  };
}

export function compileOrders(survey: Survey, timing: Timing, scale: number[]): Order[] {
  const { scenario, tables } = survey;
  const whenUnplaced = settingValue(scenario, 'ignore_invalid_order_locations') ? 'warning' : 'error';
  const hasZones = included(tables.route_zones).length > 0;
  const margin = Math.round(Number(settingValue(scenario, 'window_margin_minutes')) * 60 * TICKS_PER_SECOND);
  const usualOf = usualRoutes(survey);
  return included(tables.orders).map((row) => {
    const { values } = row;
    if (!row.geometry && !scenario.travelMatrix) row.report(whenUnplaced, 'geometry', 'no-point');
    else if (!row.geometry && hasZones) row.fail('geometry', 'no-point-for-zone');
    const place = placeOf(row, survey, timing, [
      timing.limit(values.MaxViolationTime1),
      timing.limit(values.MaxViolationTime2),
    ]);
    const inbound = timing.at(values.InboundArriveTime, place.timeZone, -Infinity);
    const outbound = timing.at(values.OutboundDepartTime, place.timeZone, Infinity);
    if (outbound < inbound) {
      row.warn('OutboundDepartTime', 'ends-before-start', {
        otherField: 'InboundArriveTime',
        other: row.text('InboundArriveTime'),
      });
    }
    return Object.assign(place, pinOf(row, survey), usualOf(row), {
      windows: place.windows.map((window) => withMargin(window, margin)),
      serviceTime: timing.spent(row, 'ServiceTime'),
      setupTime: timing.spent(row, 'SetupTime'),
      inbound,
      outbound,
      delivery: scaled(values.DeliveryQuantities, scale, 0),
      pickup: scaled(values.PickupQuantities, scale, 0),
      revenue: values.Revenue,
      specialties: values.SpecialtyNames ?? [],
      pair: null,
      aboard: false,
    });
  });
}
