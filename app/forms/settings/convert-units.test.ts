import { describe, expect, it } from 'vitest';
import { compileScenario } from '../../../core/scenario/compile.ts';
import { emptyScenario, newRow } from '../../../core/scenario/edit.ts';
import { withUnits } from './convert-units.ts';

function day() {
  const scenario = emptyScenario();
  scenario.settings = { default_date: '2026-03-02' };
  Object.assign(scenario.tables, {
    depots: [newRow('depots', { Name: 'Yard' })],
    orders: [newRow('orders', { Name: 'Shop', ServiceTime: 5, Revenue: 40 })],
    routes: [newRow('routes', { Name: 'Van', StartDepotName: 'Yard', MaxTotalDistance: 100, CostPerUnitDistance: 2 })],
    breaks: [newRow('breaks', { RouteName: 'Van', MaxCumulWorkTime: 240 })],
  });
  const square = (there, back) => [
    [0, there],
    [back, 0],
  ];
  scenario.travelMatrix = { times: square(30, null), distances: square(10, null) };
  return scenario;
}

describe('changing units', () => {
  it('converts durations, distances, rates, defaults and the matrix', () => {
    const { tables, travelMatrix } = withUnits(day(), { time: 'Hours', distance: 'Kilometers' });
    expect(tables.orders[0].attributes).toEqual({ Name: 'Shop', ServiceTime: 5 / 60, Revenue: 40 });
    expect(tables.routes[0].attributes).toMatchObject({ MaxTotalDistance: 160.9344, CostPerUnitTime: 60 });
    expect(tables.routes[0].attributes.CostPerUnitDistance).toBeCloseTo(2 / 1.609344, 12);
    expect(tables.breaks[0].attributes).toMatchObject({ ServiceTime: 1, MaxCumulWorkTime: 4 });
    expect(travelMatrix.times.map((row) => [...row])).toEqual([
      [0, 0.5],
      [Number.NaN, 0],
    ]);
  });

  it.each(['Seconds', 'Hours', 'Days'])('leaves the breaks and orders that the solver sees the same in %s', (time) => {
    const before = day();
    const [a, b] = [before, withUnits(before, { time })].map((scenario) => compileScenario(scenario).problem);
    expect(b.orders).toEqual(a.orders);
    expect(b.vehicles[0].breaks).toEqual(a.vehicles[0].breaks);
    expect(a.vehicles[0].breaks).toHaveLength(1);
  });

  it('gives round numbers back after a round trip, and leaves what it cannot read', () => {
    let scenario = day();
    scenario.tables.orders[0].attributes.MaxViolationTime1 = 'soon';
    for (const time of ['Hours', 'Days', 'Seconds', 'Minutes']) scenario = withUnits(scenario, { time });
    for (const distance of ['NauticalMiles', 'Feet', 'Miles']) scenario = withUnits(scenario, { distance });
    expect(scenario.tables.orders[0].attributes).toMatchObject({ ServiceTime: 5, MaxViolationTime1: 'soon' });
    expect(scenario.tables.routes[0].attributes).toMatchObject({ MaxTotalDistance: 100, CostPerUnitDistance: 2 });
  });
});
