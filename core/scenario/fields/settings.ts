import { choice } from './shared.ts';
import type { SettingDefinition } from './types.ts';

const IMPORTANCE = [choice('High'), choice('Medium'), choice('Low')];

const TIME_IMPEDANCES = [
  choice('TravelTime'),
  choice('Minutes'),
  choice('TruckTravelTime'),
  choice('TruckMinutes'),
  choice('WalkTime'),
  choice('TimeAt1KPH'),
];

const DISTANCE_IMPEDANCES = [choice('Miles'), choice('Kilometers')];

const OLD_IMPEDANCES = ['Drive Time', 'Truck Time', 'Walk Time', 'Travel Distance'].map((name) => choice(name));

const GENERAL = {
  time_units: {
    type: 'choice',
    group: 'units',
    default: 'Minutes',
    common: true,
    choices: [
      choice('Seconds', 'esriSeconds'),
      choice('Minutes', 'esriMinutes'),
      choice('Hours', 'esriHours'),
      choice('Days', 'esriDays'),
    ],
  },
  distance_units: {
    type: 'choice',
    group: 'units',
    default: 'Miles',
    common: true,
    choices: [
      choice('Meters', 'esriMeters', 'm'),
      choice('Kilometers', 'esriKilometers', 'km'),
      choice('Feet', 'esriFeet', 'ft'),
      choice('Yards', 'esriYards', 'yd'),
      choice('Miles', 'esriMiles', 'mi'),
      choice('NauticalMiles', 'esriNauticalMiles', 'nmi'),
    ],
  },
  currency: { type: 'text', group: 'units', common: true, added: true },
  load_dimensions: { type: 'json', group: 'units', added: true },
  default_date: { type: 'date', group: 'units', common: true },
  default_service_minutes: { type: 'number', group: 'units', default: 0, min: 0, max: 1440, common: true, added: true },
  default_route_limits: { type: 'flag', group: 'units', default: true, added: true },
  time_zone_usage_for_time_fields: {
    type: 'choice',
    group: 'units',
    default: 'GEO_LOCAL',
    choices: [choice('GEO_LOCAL', 'Geographically Local', 'local'), choice('UTC')],
  },
  time_window_factor: { type: 'choice', group: 'goals', default: 'Medium', common: true, choices: IMPORTANCE },
  window_margin_minutes: { type: 'number', group: 'goals', default: 0, min: 0, max: 240, common: true, added: true },
  excess_transit_factor: { type: 'choice', group: 'goals', default: 'Medium', choices: IMPORTANCE },
  spatially_cluster_routes: { type: 'flag', group: 'goals', default: true, common: true },
  balance_routes: {
    type: 'choice',
    group: 'goals',
    default: 'none',
    common: true,
    added: true,
    choices: [choice('none'), choice('time'), choice('orders')],
  },
  keep_usual_routes: {
    type: 'choice',
    group: 'goals',
    default: 'none',
    common: true,
    added: true,
    choices: [choice('none'), choice('light'), choice('firm')],
  },
  use_all_routes: { type: 'flag', group: 'goals', default: false, common: true, added: true },
  skip_unprofitable_orders: { type: 'flag', group: 'goals', default: false, added: true },
} satisfies Record<string, SettingDefinition>;

const ROADS = {
  travel_mode: { type: 'travelMode', group: 'roads', default: 'Custom', common: true },
  impedance: {
    type: 'choice',
    group: 'roads',
    default: 'TravelTime',
    choices: [...TIME_IMPEDANCES, ...DISTANCE_IMPEDANCES, ...OLD_IMPEDANCES],
  },
  time_impedance: { type: 'choice', group: 'roads', choices: TIME_IMPEDANCES },
  distance_impedance: { type: 'choice', group: 'roads', choices: DISTANCE_IMPEDANCES },
  restrictions: { type: 'json', group: 'roads' },
  attribute_parameter_values: { type: 'json', group: 'roads' },
  uturn_policy: {
    type: 'choice',
    group: 'roads',
    default: 'ALLOW_UTURNS',
    choices: [
      choice('ALLOW_UTURNS', 'esriNFSBAllowBacktrack', 'Allowed'),
      choice(
        'ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY',
        'esriNFSBAtDeadEndsAndIntersections',
        'Allowed only at Intersections and Dead Ends',
      ),
      choice('ALLOW_DEAD_ENDS_ONLY', 'esriNFSBAtDeadEndsOnly', 'Allowed only at Dead Ends'),
      choice('NO_UTURNS', 'esriNFSBNoBacktrack', 'Not Allowed'),
    ],
  },
  use_hierarchy_in_analysis: { type: 'flag', group: 'roads', default: true },
  traffic: { type: 'json', group: 'roads', added: true },
  traffic_profile: { type: 'json', group: 'roads', added: true },
  locate_settings: { type: 'json', group: 'roads' },
  ignore_invalid_order_locations: { type: 'flag', group: 'roads', default: false },
} satisfies Record<string, SettingDefinition>;

const OUTPUTS = {
  populate_route_lines: { type: 'flag', group: 'outputs', default: true },
  route_line_simplification_tolerance: { type: 'json', group: 'outputs', default: '10 Meters' },
  populate_stop_shapes: { type: 'flag', group: 'outputs', default: false },
  populate_directions: { type: 'flag', group: 'outputs', default: false },
  directions_language: { type: 'text', group: 'outputs', default: 'en', common: true },
  directions_style_name: {
    type: 'choice',
    group: 'outputs',
    default: 'NA Desktop',
    choices: [choice('NA Desktop'), choice('NA Navigation')],
  },
  output_format: {
    type: 'choice',
    group: 'outputs',
    default: 'Feature Set',
    choices: [choice('Feature Set'), choice('JSON File'), choice('GeoJSON File')],
  },
  'env:outSR': { type: 'json', group: 'outputs', default: 4326, otherNames: ['outSR'] },
  save_route_data: { type: 'flag', group: 'outputs', default: false },
  save_output_layer: {
    type: 'flag',
    group: 'outputs',
    default: false,
    otherNames: ['save_output_network_analysis_layer'],
  },
  analysis_region: { type: 'text', group: 'inert' },
  overrides: { type: 'json', group: 'inert' },
} satisfies Record<string, SettingDefinition>;

export const SETTING_DEFINITIONS = { ...GENERAL, ...ROADS, ...OUTPUTS };
