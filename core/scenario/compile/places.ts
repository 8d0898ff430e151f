// Depots and orders.

import { type Depot, type Order, type Place, TICKS_PER_SECOND, type TimeWindow, type Vehicle } from '../problem.ts';
import type { StopApproach } from '../road-settings.ts';
import { settingValue } from '../settings.ts';
import { scaled } from './amounts.ts';
import { pinReader } from './pins.ts';
import { type CheckedRow, included } from './rows.ts';
import type { Survey } from './survey.ts';
import { usualRoutes } from './usual-routes.ts';
import { depotWindows, orderWindows, type WindowContext, withMargin } from './windows.ts';

type PlaceRow = CheckedRow<'orders' | 'depots'>;

export function approachOf({ values }: CheckedRow<'orders' | 'depots' | 'point_barriers'>): StopApproach {
  return {
    curb: values.CurbApproach as StopApproach['curb'],
    bearing: values.Bearing,
    bearingTolerance: values.BearingTol,
    navLatency: values.NavLatency ?? 0,
  };
}

function placeOf(row: CheckedRow<'orders'> | CheckedRow<'depots'>, survey: Survey, windows: TimeWindow[]): Place {
  const { point, timeZone } = survey.whereabouts(row);
  const { id, row: index, name } = row.source;
  const street = row.values.AccessStreet;
  const approach = { ...approachOf(row as PlaceRow), ...(street && { street }) };
  return { id, row: index, name, point, timeZone, windows, approach };
}

export function compileDepots(context: WindowContext): Depot[] {
  const { survey } = context;
  return survey.tables.depots.map((row) => {
    if (!row.geometry && !survey.scenario.travelMatrix) row.fail('geometry', 'no-point');
    return placeOf(row, survey, depotWindows(row, context));
  });
}

/** Goods come and go once, so these clock times do not return each day as a window's do. */
function checkGoodsAreDated(row: CheckedRow<'orders'>): void {
  for (const field of ['InboundArriveTime', 'OutboundDepartTime'] as const)
    if (row.values[field]?.day === null) row.warn(field, 'clock-on-first-day');
}

export function compileOrders(context: WindowContext, vehicles: Vehicle[], scale: number[]): Order[] {
  const { survey, timing, periods } = context;
  const pinOf = pinReader(survey, vehicles);
  const { scenario, tables } = survey;
  const whenUnplaced = settingValue(scenario, 'ignore_invalid_order_locations') ? 'warning' : 'error';
  const hasZones = included(tables.route_zones).length > 0;
  const margin = Math.round(Number(settingValue(scenario, 'window_margin_minutes')) * 60 * TICKS_PER_SECOND);
  const usualOf = usualRoutes(survey, vehicles);
  return included(tables.orders).map((row) => {
    const { values } = row;
    if (!row.geometry && !scenario.travelMatrix) row.report(whenUnplaced, 'geometry', 'no-point');
    else if (!row.geometry && hasZones) row.fail('geometry', 'no-point-for-zone');
    const place = placeOf(row, survey, orderWindows(row, context));
    if (periods.length > 1) checkGoodsAreDated(row);
    const inbound = timing.at(values.InboundArriveTime, place.timeZone, -Infinity);
    const outbound = timing.at(values.OutboundDepartTime, place.timeZone, Infinity);
    if (outbound < inbound) {
      row.warn('OutboundDepartTime', 'ends-before-start', {
        otherField: 'InboundArriveTime',
        other: row.text('InboundArriveTime'),
      });
    }
    return Object.assign(place, pinOf(row, place), usualOf(row), {
      windows: place.windows.map((window) => withMargin(window, margin)),
      serviceTime: timing.spent(row, 'ServiceTime'),
      setupTime: timing.spent(row, 'SetupTime'),
      inbound,
      outbound,
      delivery: scaled(values.DeliveryQuantities, scale, 0),
      pickup: scaled(values.PickupQuantities, scale, 0),
      revenue: values.Revenue,
      pair: null,
      aboard: false,
    });
  });
}
