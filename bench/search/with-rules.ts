// Adds a dispatcher's rules to a public instance that has windows.
import type { Row, Scenario } from '../../core/scenario/types.ts';
import { MS_PER_MINUTE } from '../../core/scenario/units.ts';

const LUNCH_MINUTES = 30;
/** Its window, as shares of the time for which the depot is open. */
const LUNCH_WINDOW: [number, number] = [0.3, 0.5];

/** A speed of exactly 1 all day would be dropped as no traffic at all. */
const FLAT = [
  { from: '00:00', factor: 1 },
  { from: '23:58', factor: 1.001 },
];
/** The instances' days begin at midnight. */
const RUSH_HOURS = [
  { from: '00:00', factor: 1 },
  { from: '01:00', factor: 0.85 },
  { from: '03:00', factor: 1.1 },
  { from: '09:00', factor: 0.85 },
];

function withBreaks(scenario: Scenario, minutes: number, window: [number, number]): Scenario {
  const { TimeWindowStart1, TimeWindowEnd1 } = scenario.tables.depots[0].attributes;
  const [opens, closes] = [TimeWindowStart1, TimeWindowEnd1].map((time) => Date.parse(`${time}Z`));
  const [TimeWindowStart, TimeWindowEnd] = window.map((share) =>
    new Date(opens + share * (closes - opens)).toISOString().slice(0, 19),
  );
  const ServiceTime = scenario.settings.time_units === 'Seconds' ? (minutes * MS_PER_MINUTE) / 1000 : minutes;
  const breaks = scenario.tables.routes.map(
    ({ id, attributes }): Row => ({
      id: `break-${id}`,
      geometry: null,
      attributes: { RouteName: attributes.Name, ServiceTime, TimeWindowStart, TimeWindowEnd, MaxViolationTime: 0 },
    }),
  );
  return { ...scenario, tables: { ...scenario.tables, breaks } };
}

function withSoftWindows(scenario: Scenario): Scenario {
  const orders = scenario.tables.orders.map((row) => ({
    ...row,
    attributes: { ...row.attributes, MaxViolationTime1: null },
  }));
  return {
    ...scenario,
    tables: { ...scenario.tables, orders },
    settings: { ...scenario.settings, time_window_factor: 'High' },
  };
}

export function withHarmlessRules(scenario: Scenario): Scenario {
  return withSoftWindows(
    withBreaks({ ...scenario, settings: { ...scenario.settings, traffic_profile: FLAT } }, 0, [0, 1]),
  );
}

export function withLunchAndRushHours(scenario: Scenario): Scenario {
  const inTraffic = { ...scenario, settings: { ...scenario.settings, traffic_profile: RUSH_HOURS } };
  return withSoftWindows(withBreaks(inTraffic, LUNCH_MINUTES, LUNCH_WINDOW));
}
