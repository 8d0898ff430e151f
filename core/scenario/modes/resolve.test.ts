import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../i18n/index.ts';
import { modeFaultCause } from './faults.ts';
import { resolveTravelMode } from './resolve.ts';
import { RESTRICTION_NAMES } from './restrictions.ts';
import { STOCK_MODES } from './stock.ts';

const resolve = (settings, own) => resolveTravelMode({ settings }, own);
const valuesOf = (...rows) => ({
  features: rows.map(([AttributeName, ParameterName, ParameterValue]) => ({
    attributes: { AttributeName, ParameterName, ParameterValue },
  })),
});
const HEIGHT = ['Height Restriction', 'Vehicle Height (meters)'];
const TALL = ['Driving a Truck', 'Height Restriction'];

describe('a travel mode', () => {
  it('is a car by default', () => {
    const { mode, faults } = resolve({});
    expect(faults).toEqual([]);
    expect(mode).toMatchObject({ minimises: 'time', time: 'TravelTime', followsTraffic: true, uTurns: 'ALLOW_UTURNS' });
    expect(mode.restrictions).toContainEqual({ name: 'Driving an Automobile', factor: Infinity, size: 0 });
  });

  it.each([
    [{ impedance: 'Minutes' }, { minimises: 'time', time: 'Minutes', followsTraffic: false, impedanceUnit: 60 }],
    [
      { impedance: 'Miles', time_impedance: 'WalkTime' },
      { minimises: 'distance', time: 'WalkTime', impedanceUnit: 1609.344 },
    ],
    [{ travel_mode: 'Trucking' }, { name: 'Trucking Time' }],
    [{ impedance: 'Truck Time' }, { minimises: 'time', time: 'TruckTravelTime' }],
    [{ impedance: 'Drive Time', time_impedance: 'Minutes' }, { time: 'Minutes' }],
    [
      { impedance: 'Travel Distance', distance_impedance: 'Miles' },
      { minimises: 'distance', impedanceUnit: 1609.344 },
    ],
    [
      { route_line_simplification_tolerance: { distance: 50, units: 'esriCentimeters' } },
      { simplificationMetres: 0.5 },
    ],
    [{ travel_mode: "{'impedanceAttributeName': 'WalkTime',}" }, { time: 'WalkTime' }],
    [{ route_line_simplification_tolerance: { distance: 100, units: 'esriFeet' } }, { simplificationMetres: 30.48 }],
    [
      { travel_mode: 'walking distance', impedance: 'Minutes' },
      { minimises: 'distance', time: 'WalkTime', simplificationMetres: 2 },
    ],
    [
      { travel_mode: '{"name": "Trucking Time", "useHierarchy": false}' },
      { uTurns: 'NO_UTURNS', preferMainRoads: false },
    ],
  ])('follows %o', (settings, wanted) => {
    expect(resolve(settings)).toMatchObject({ mode: wanted, faults: [] });
  });

  it('takes restrictions as a list, its text or joined names, with sizes and usages', () => {
    const attribute_parameter_values = valuesOf([...HEIGHT, '3,8'], ['driving a truck', 'Restriction Usage', 5]);
    for (const restrictions of [TALL, JSON.stringify(TALL), 'height restriction, Driving a Truck']) {
      expect(resolve({ restrictions, attribute_parameter_values }).mode.restrictions).toEqual([
        { name: 'Driving a Truck', factor: 5, size: 0 },
        { name: 'Height Restriction', factor: Infinity, size: 3.8 },
      ]);
    }
  });

  it('of a route overrides that of the scenario', () => {
    const settings = { travel_mode: 'Trucking Time', impedance: 'Minutes' };
    const times = [null, 'Walking Time', 'Custom'].map((own) => resolve(settings, own).mode.time);
    expect(times).toEqual(['TruckTravelTime', 'WalkTime', 'Minutes']);
  });

  it.each([
    [{ travel_mode: 'Flying' }, 'error', 'travel_mode', /"Flying".*Trucking Time/],
    [{ travel_mode: 7 }, 'error', 'travel_mode', /"7"/],
    [{ travel_mode: { impedanceAttributeName: 'Fuel' } }, 'error', 'travel_mode', /"Fuel".*impedanceAttributeName/],
    [{ restrictions: 'Walking, Avoid Tol Roads' }, 'error', 'restrictions', /"Avoid Tol Roads".*"Avoid Toll Roads"/],
    [
      { restrictions: TALL, attribute_parameter_values: valuesOf([...HEIGHT, -1]) },
      'error',
      'attribute_parameter_values',
      /"-1".*Height/,
    ],
    [
      { attribute_parameter_values: valuesOf(['Avoid Gates', 'Restriction Usage', 'SOMETIMES']) },
      'error',
      'attribute_parameter_values',
      /AVOID_HIGH/,
    ],
    [{ attribute_parameter_values: [5] }, 'error', 'attribute_parameter_values', /AttributeName/],
    [{ route_line_simplification_tolerance: '3 Bananas' }, 'error', 'route_line_simplification_tolerance', /Bananas/],
    [{ attribute_parameter_values: valuesOf([...HEIGHT, 4]) }, 'warning', 'attribute_parameter_values', /not listed/],
    [
      { attribute_parameter_values: valuesOf(['WalkTime', 'Walking Speed (km/h)', 4]) },
      'warning',
      'attribute_parameter_values',
      /TravelTime/,
    ],
    [{ restrictions: [] }, 'warning', 'restrictions', /one-way/],
    [{ restrictions: [TALL[0], 'Tandem Axle Vehicles Prohibited'] }, 'warning', 'restrictions', /no tag/],
    [
      { travel_mode: 'Trucking Time', restrictions: TALL, attribute_parameter_values: valuesOf([...HEIGHT, 4]) },
      'warning',
      'attribute_parameter_values',
      /not Custom/,
    ],
  ])('names the fault in %j', (settings, severity, field, message) => {
    const { faults } = resolve(settings);
    expect(faults).toMatchObject([{ severity, field, message: expect.stringMatching(message) }]);
    for (const language of LANGUAGES) expect(modeFaultCause(faults[0], language)).not.toMatch(/undefined|\{\w+\}/);
  });
});

const REFERENCE = new URL('../../../../shared/reference/', import.meta.url);

describe.skipIf(!existsSync(REFERENCE))('against the service’s own files (skipped without ../shared)', () => {
  const read = (name) => JSON.parse(readFileSync(new URL(name, REFERENCE), 'utf8'));

  it('has the same stock modes', () => {
    const modes = read('travel_modes.json');
    for (const { id, name } of modes) expect(resolve({ travel_mode: id }).mode.name).toBe(name);
    expect(modes.map(({ name }) => name)).toEqual(STOCK_MODES.map(({ json }) => json.name));
    for (const json of modes)
      expect(resolve({ travel_mode: json })).toEqual({ ...resolve({ travel_mode: json.name }), faults: [] });
  });

  it('has the same restrictions and defaults', () => {
    const attribute_parameter_values = read('attribute_parameter_values.json');
    const restrictions = RESTRICTION_NAMES;
    expect(resolve({ attribute_parameter_values }).faults).toEqual([]);
    expect(resolve({ restrictions, attribute_parameter_values }).mode).toEqual(resolve({ restrictions }).mode);
  });
});
