// Depots and orders.

import {
  type Depot,
  type Order,
  type Place,
  type Source,
  TICKS_PER_SECOND,
  type Ticks,
  type TimeWindow,
  type Vehicle,
} from '../problem.ts';
import type { StopApproach } from '../road-settings.ts';
import { settingValue } from '../settings.ts';
import { scaled } from './amounts.ts';
import { type Pin, pinReader } from './pins.ts';
import type { RowMemory } from './row-memory.ts';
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

/** An order but for its ties to vehicles and other orders. */
export type LoneOrder = Omit<Order, keyof Pin | 'usual' | 'pair' | 'aboard'>;

function loneOrder(
  row: CheckedRow<'orders'>,
  place: Place,
  context: WindowContext,
  scale: number[],
  margin: Ticks,
): LoneOrder {
  const { timing, periods } = context;
  const { values } = row;
  if (periods.length > 1) checkGoodsAreDated(row);
  const inbound = timing.at(values.InboundArriveTime, place.timeZone, -Infinity);
  const outbound = timing.at(values.OutboundDepartTime, place.timeZone, Infinity);
  if (outbound < inbound) {
    row.warn('OutboundDepartTime', 'ends-before-start', {
      otherField: 'InboundArriveTime',
      other: row.text('InboundArriveTime'),
    });
  }
  return Object.assign(place, {
    windows: place.windows.map((window) => withMargin(window, margin)),
    serviceTime: timing.spent(row, 'ServiceTime'),
    setupTime: timing.spent(row, 'SetupTime'),
    inbound,
    outbound,
    delivery: scaled(values.DeliveryQuantities, scale, 0),
    pickup: scaled(values.PickupQuantities, scale, 0),
    revenue: values.Revenue,
  });
}

/** A copy, since pairs are written into it. Spelt out: spread copies differ in shape, and reading those is slow. */
function orderOf(lone: LoneOrder, { id, row, name }: Source, pin: Pin): Order {
  return {
    id,
    row,
    name,
    point: lone.point,
    timeZone: lone.timeZone,
    windows: lone.windows,
    approach: lone.approach,
    rule: pin.rule,
    vehicle: pin.vehicle,
    sequence: pin.sequence,
    specialties: pin.specialties,
    serviceTime: lone.serviceTime,
    setupTime: lone.setupTime,
    inbound: lone.inbound,
    outbound: lone.outbound,
    delivery: lone.delivery,
    pickup: lone.pickup,
    revenue: lone.revenue,
    pair: null,
    aboard: false,
  };
}

export function compileOrders(
  context: WindowContext,
  vehicles: Vehicle[],
  scale: number[],
  memory?: RowMemory<LoneOrder>,
): Order[] {
  const { survey, timing, periods } = context;
  const pinOf = pinReader(survey, vehicles);
  const { scenario, tables, calendar, mainZone, lists } = survey;
  const whenUnplaced = settingValue(scenario, 'ignore_invalid_order_locations') ? 'warning' : 'error';
  const hasZones = included(tables.route_zones).length > 0;
  const margin = Math.round(Number(settingValue(scenario, 'window_margin_minutes')) * 60 * TICKS_PER_SECOND);
  const usualOf = usualRoutes(survey, vehicles);
  const known = memory?.under([scenario.settings, calendar.day, mainZone, timing.originMs, periods, scale]);
  return included(tables.orders).map((row) => {
    if (!row.geometry && !scenario.travelMatrix) row.report(whenUnplaced, 'geometry', 'no-point');
    else if (!row.geometry && hasZones) row.fail('geometry', 'no-point-for-zone');
    let order = row.faults.length === 0 ? known?.get(row.given) : undefined;
    if (!order) {
      order = loneOrder(row, placeOf(row, survey, orderWindows(row, context)), context, scale, margin);
      // Faults are to be found each time, and the names of days are read in the language of their whole column.
      if (row.faults.length === 0 && !lists.allowedDays.has(row)) known?.set(row.given, order);
    }
    return Object.assign(orderOf(order, row.source, pinOf(row, order)), usualOf(row));
  });
}
