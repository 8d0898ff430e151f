// The service's restrictions and one for bikes, and in words what each reads in OpenStreetMap. The rules are in ../tags/.

/** The service's numbers for them: a factor on a street's impedance, or -1 to prohibit it. */
export const USAGES = {
  PROHIBITED: -1,
  AVOID_HIGH: 5,
  AVOID_MEDIUM: 2,
  AVOID_LOW: 1.3,
  PREFER_LOW: 0.8,
  PREFER_MEDIUM: 0.5,
  PREFER_HIGH: 0.2,
} as const;

export type Usage = keyof typeof USAGES;

export const USAGE_PARAMETER = 'Restriction Usage';
export const MAX_SPEED_PARAMETER = 'Vehicle Maximum Speed (km/h)';
export const WALKING_SPEED_PARAMETER = 'Walking Speed (km/h)';

export interface RestrictionDefinition {
  group: 'vehicle' | 'size' | 'load' | 'streets';
  usage: Usage;
  /** The vehicle's size that it is compared with; 0 is no limit. */
  size?: { parameter: string; unit: 'm' | 'kg' | 'count' };
  /** The tags that it reads. `null` where OpenStreetMap has none, so that it has no effect. */
  osm: string | null;
}

function entry(group: RestrictionDefinition['group'], usage: Usage, osm: string | null): RestrictionDefinition {
  return { group, usage, osm };
}

function vehicle(keys: string): RestrictionDefinition {
  return entry('vehicle', 'PROHIBITED', `${keys}, access, oneway, barrier, restriction`);
}

function size(parameter: string, unit: 'm' | 'kg' | 'count', osm: string | null): RestrictionDefinition {
  return { ...entry('size', 'PROHIBITED', osm), size: { parameter, unit } };
}

function streets(usage: Usage, osm: string | null): RestrictionDefinition {
  return entry('streets', usage, osm);
}

const DEFINITIONS = {
  'Driving an Automobile': vehicle('motorcar, motor_vehicle, vehicle'),
  'Driving a Delivery Vehicle': vehicle('goods, motorcar, motor_vehicle, vehicle'),
  'Driving a Truck': vehicle('hgv, motorcar, motor_vehicle, vehicle'),
  'Driving a Bus': vehicle('bus, psv, motor_vehicle, vehicle'),
  'Driving a Taxi': vehicle('taxi, psv, motorcar, motor_vehicle, vehicle'),
  'Driving an Emergency Vehicle': vehicle('emergency, motor_vehicle, vehicle'),
  'Riding a Motorcycle': vehicle('motorcycle, motor_vehicle, vehicle'),
  'Riding a Bicycle': vehicle('bicycle, vehicle, motorroad'),
  Walking: entry('vehicle', 'PROHIBITED', 'foot, access, oneway:foot, motorroad, barrier'),

  'Height Restriction': size('Vehicle Height (meters)', 'm', 'maxheight, maxheight:physical'),
  'Width Restriction': size('Vehicle Width (meters)', 'm', 'maxwidth, maxwidth:physical'),
  'Length Restriction': size('Vehicle Length (meters)', 'm', 'maxlength'),
  'Weight Restriction': size(
    'Vehicle Weight (kilograms)',
    'kg',
    'maxweight, maxweightrating, maxgcweight, maxgcweightrating',
  ),
  'Weight per Axle Restriction': size('Vehicle Weight per Axle (kilograms)', 'kg', 'maxaxleload'),
  'Axle Count Restriction': size('Number of Axles', 'count', 'maxaxles'),
  'Truck with Trailers Restriction': size(
    'Number of Trailers on Truck',
    'count',
    'trailer=no, hgv:trailer=no, maxtrailers',
  ),
  'Kingpin to Rear Axle Length Restriction': size('Vehicle Kingpin to Rear Axle Length (meters)', 'm', null),

  'Any Hazmat Prohibited': entry('load', 'PROHIBITED', 'hazmat=no, hazmat:*=no'),
  'Use Preferred Hazmat Routes': entry('load', 'PREFER_MEDIUM', 'hazmat=designated'),
  'Semi or Tractor with One or More Trailers Prohibited': entry(
    'load',
    'PROHIBITED',
    'hgv_articulated=no, trailer=no, hgv:trailer=no',
  ),
  'Single Axle Vehicles Prohibited': entry('load', 'PROHIBITED', null),
  'Tandem Axle Vehicles Prohibited': entry('load', 'PROHIBITED', null),

  'Avoid Toll Roads': streets('AVOID_MEDIUM', 'toll=yes, toll:motorcar=yes, barrier=toll_booth'),
  'Avoid Toll Roads for Trucks': streets('AVOID_MEDIUM', 'toll:hgv=yes, toll:N3=yes, toll=yes, barrier=toll_booth'),
  'Avoid Ferries': streets('AVOID_MEDIUM', 'route=ferry, route=shuttle_train'),
  'Avoid Limited Access Roads': streets('AVOID_MEDIUM', 'highway=motorway, highway=motorway_link, motorroad=yes'),
  'Avoid Unpaved Roads': streets('AVOID_HIGH', 'surface=unpaved|gravel|dirt|…, highway=track'),
  'Avoid Private Roads': streets('AVOID_MEDIUM', 'access=private|permit|residents'),
  'Avoid Gates': streets('AVOID_MEDIUM', 'barrier=gate|lift_gate|swing_gate|…'),
  'Through Traffic Prohibited': streets('AVOID_HIGH', 'access=destination|delivery|customers'),
  'Avoid Truck Restricted Roads': streets('AVOID_HIGH', 'hgv=destination|delivery|discouraged|no'),
  'Use Preferred Truck Routes': streets(
    'PREFER_MEDIUM',
    'hgv=designated, hgv:national_network=yes, hgv:state_network=yes',
  ),
  'Roads Under Construction Prohibited': streets('PROHIBITED', 'highway=construction'),
  'Avoid Carpool Roads': streets('PROHIBITED', 'hov=designated, hov:lanes=designated'),
  'Avoid Express Lanes': streets('PROHIBITED', null),
  'Avoid Stairways': streets('AVOID_HIGH', 'highway=steps'),
  'Avoid Roads Unsuitable for Pedestrians': streets(
    'AVOID_HIGH',
    'highway=motorway|trunk, sidewalk=no, foot=discouraged|use_sidepath',
  ),
  'Preferred for Pedestrians': streets('PREFER_LOW', 'highway=footway|pedestrian|path|living_street, foot=designated'),
} satisfies Record<string, RestrictionDefinition>;

export type RestrictionName = keyof typeof DEFINITIONS;

/** In the order in which a form shows them. */
export const RESTRICTIONS: Record<RestrictionName, RestrictionDefinition> = DEFINITIONS;

export const RESTRICTION_NAMES = Object.keys(DEFINITIONS) as RestrictionName[];

/** A bike keeps its own pace, whatever the cars do. */
export function isBike(restrictions: readonly string[]): boolean {
  return restrictions.includes('Riding a Bicycle');
}

/** Those that apply when the `restrictions` setting is absent. */
export const DEFAULT_RESTRICTIONS: RestrictionName[] = [
  'Avoid Carpool Roads',
  'Avoid Express Lanes',
  'Avoid Gates',
  'Avoid Private Roads',
  'Avoid Unpaved Roads',
  'Driving an Automobile',
  'Roads Under Construction Prohibited',
  'Through Traffic Prohibited',
];
