// The service's restrictions, and in words what each reads in OpenStreetMap. The rules are in ../tags/.
import type { Words } from '../fields/types.ts';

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

export const USAGE_LABELS: Record<Usage, Words> = {
  PROHIBITED: { en: 'Never use', fr: 'Ne jamais emprunter' },
  AVOID_HIGH: { en: 'Avoid strongly', fr: 'Éviter fortement' },
  AVOID_MEDIUM: { en: 'Avoid', fr: 'Éviter' },
  AVOID_LOW: { en: 'Avoid a little', fr: 'Éviter un peu' },
  PREFER_LOW: { en: 'Prefer a little', fr: 'Préférer un peu' },
  PREFER_MEDIUM: { en: 'Prefer', fr: 'Préférer' },
  PREFER_HIGH: { en: 'Prefer strongly', fr: 'Préférer fortement' },
};

export const USAGE_PARAMETER = 'Restriction Usage';
export const MAX_SPEED_PARAMETER = 'Vehicle Maximum Speed (km/h)';
export const WALKING_SPEED_PARAMETER = 'Walking Speed (km/h)';

export interface RestrictionDefinition {
  group: 'vehicle' | 'size' | 'load' | 'streets';
  /** The French is model-translated. */
  label: Words;
  usage: Usage;
  /** The vehicle's size that it is compared with; 0 is no limit. */
  size?: { parameter: string; unit: 'm' | 'kg' | 'count' };
  /** The tags that it reads. `null` where OpenStreetMap has none, so that it has no effect. */
  osm: string | null;
}

function entry(
  group: RestrictionDefinition['group'],
  usage: Usage,
  [en, fr]: [string, string],
  osm: string | null,
): RestrictionDefinition {
  return { group, usage, label: { en, fr }, osm };
}

function vehicle(label: [string, string], keys: string): RestrictionDefinition {
  return entry('vehicle', 'PROHIBITED', label, `${keys}, access, oneway, barrier, restriction`);
}

function size(
  label: [string, string],
  parameter: string,
  unit: 'm' | 'kg' | 'count',
  osm: string | null,
): RestrictionDefinition {
  return { ...entry('size', 'PROHIBITED', label, osm), size: { parameter, unit } };
}

function streets(usage: Usage, label: [string, string], osm: string | null): RestrictionDefinition {
  return entry('streets', usage, label, osm);
}

const DEFINITIONS = {
  'Driving an Automobile': vehicle(['Car', 'Voiture'], 'motorcar, motor_vehicle, vehicle'),
  'Driving a Delivery Vehicle': vehicle(['Delivery van', 'Camionnette'], 'goods, motorcar, motor_vehicle, vehicle'),
  'Driving a Truck': vehicle(['Truck', 'Camion'], 'hgv, motorcar, motor_vehicle, vehicle'),
  'Driving a Bus': vehicle(['Bus', 'Bus'], 'bus, psv, motor_vehicle, vehicle'),
  'Driving a Taxi': vehicle(['Taxi', 'Taxi'], 'taxi, psv, motorcar, motor_vehicle, vehicle'),
  'Driving an Emergency Vehicle': vehicle(
    ['Emergency vehicle', 'Véhicule de secours'],
    'emergency, motor_vehicle, vehicle',
  ),
  'Riding a Motorcycle': vehicle(['Motorcycle', 'Moto'], 'motorcycle, motor_vehicle, vehicle'),
  Walking: entry('vehicle', 'PROHIBITED', ['On foot', 'À pied'], 'foot, access, oneway:foot, motorroad, barrier'),

  'Height Restriction': size(['Height', 'Hauteur'], 'Vehicle Height (meters)', 'm', 'maxheight, maxheight:physical'),
  'Width Restriction': size(['Width', 'Largeur'], 'Vehicle Width (meters)', 'm', 'maxwidth, maxwidth:physical'),
  'Length Restriction': size(['Length', 'Longueur'], 'Vehicle Length (meters)', 'm', 'maxlength'),
  'Weight Restriction': size(
    ['Weight', 'Poids'],
    'Vehicle Weight (kilograms)',
    'kg',
    'maxweight, maxweightrating, maxgcweight',
  ),
  'Weight per Axle Restriction': size(
    ['Weight per axle', 'Poids par essieu'],
    'Vehicle Weight per Axle (kilograms)',
    'kg',
    'maxaxleload',
  ),
  'Axle Count Restriction': size(['Axles', 'Essieux'], 'Number of Axles', 'count', 'maxaxles'),
  'Truck with Trailers Restriction': size(
    ['Trailers', 'Remorques'],
    'Number of Trailers on Truck',
    'count',
    'trailer=no, hgv:trailer=no, maxtrailers',
  ),
  'Kingpin to Rear Axle Length Restriction': size(
    ['Kingpin to rear axle', 'Du pivot à l’essieu arrière'],
    'Vehicle Kingpin to Rear Axle Length (meters)',
    'm',
    null,
  ),

  'Any Hazmat Prohibited': entry(
    'load',
    'PROHIBITED',
    ['Roads closed to hazardous goods', 'Routes interdites aux matières dangereuses'],
    'hazmat=no, hazmat:*=no',
  ),
  'Use Preferred Hazmat Routes': entry(
    'load',
    'PREFER_MEDIUM',
    ['Routes for hazardous goods', 'Itinéraires pour matières dangereuses'],
    'hazmat=designated',
  ),
  'Semi or Tractor with One or More Trailers Prohibited': entry(
    'load',
    'PROHIBITED',
    ['Roads closed to semi-trailers', 'Routes interdites aux semi-remorques'],
    'hgv_articulated=no, trailer=no, hgv:trailer=no',
  ),
  'Single Axle Vehicles Prohibited': entry(
    'load',
    'PROHIBITED',
    ['Roads closed to single axles', 'Routes interdites aux essieux simples'],
    null,
  ),
  'Tandem Axle Vehicles Prohibited': entry(
    'load',
    'PROHIBITED',
    ['Roads closed to tandem axles', 'Routes interdites aux essieux tandem'],
    null,
  ),

  'Avoid Toll Roads': streets(
    'AVOID_MEDIUM',
    ['Toll roads', 'Routes à péage'],
    'toll=yes, toll:motorcar=yes, barrier=toll_booth',
  ),
  'Avoid Toll Roads for Trucks': streets(
    'AVOID_MEDIUM',
    ['Tolls for trucks', 'Péages pour camions'],
    'toll:hgv=yes, toll:N3=yes, toll=yes, barrier=toll_booth',
  ),
  'Avoid Ferries': streets('AVOID_MEDIUM', ['Ferries', 'Bacs et ferries'], 'route=ferry, route=shuttle_train'),
  'Avoid Limited Access Roads': streets(
    'AVOID_MEDIUM',
    ['Motorways', 'Autoroutes'],
    'highway=motorway, highway=motorway_link, motorroad=yes',
  ),
  'Avoid Unpaved Roads': streets(
    'AVOID_HIGH',
    ['Unpaved roads', 'Routes non goudronnées'],
    'surface=unpaved|gravel|dirt|…, highway=track',
  ),
  'Avoid Private Roads': streets('AVOID_MEDIUM', ['Private roads', 'Voies privées'], 'access=private|permit|residents'),
  'Avoid Gates': streets('AVOID_MEDIUM', ['Gates', 'Portails et barrières'], 'barrier=gate|lift_gate|swing_gate|…'),
  'Through Traffic Prohibited': streets(
    'AVOID_HIGH',
    ['Streets for local traffic only', 'Rues réservées à la desserte locale'],
    'access=destination|delivery|customers',
  ),
  'Avoid Truck Restricted Roads': streets(
    'AVOID_HIGH',
    ['Roads for delivering trucks only', 'Routes interdites aux camions sauf livraison'],
    'hgv=destination|delivery|discouraged|no',
  ),
  'Use Preferred Truck Routes': streets(
    'PREFER_MEDIUM',
    ['Truck routes', 'Itinéraires poids lourds'],
    'hgv=designated, hgv:national_network=yes, hgv:state_network=yes',
  ),
  'Roads Under Construction Prohibited': streets(
    'PROHIBITED',
    ['Roads under construction', 'Routes en construction'],
    'highway=construction',
  ),
  'Avoid Carpool Roads': streets(
    'PROHIBITED',
    ['Carpool roads', 'Voies de covoiturage'],
    'hov=designated, hov:lanes=designated',
  ),
  'Avoid Express Lanes': streets('PROHIBITED', ['Express lanes', 'Voies express'], null),
  'Avoid Stairways': streets('AVOID_HIGH', ['Stairs', 'Escaliers'], 'highway=steps'),
  'Avoid Roads Unsuitable for Pedestrians': streets(
    'AVOID_HIGH',
    ['Roads unsuitable for walking', 'Routes inadaptées aux piétons'],
    'highway=motorway|trunk, sidewalk=no, foot=discouraged|use_sidepath',
  ),
  'Preferred for Pedestrians': streets(
    'PREFER_LOW',
    ['Footways', 'Voies piétonnes'],
    'highway=footway|pedestrian|path|living_street, foot=designated',
  ),
} satisfies Record<string, RestrictionDefinition>;

export type RestrictionName = keyof typeof DEFINITIONS;

/** In the order in which a form shows them. */
export const RESTRICTIONS: Record<RestrictionName, RestrictionDefinition> = DEFINITIONS;

export const RESTRICTION_NAMES = Object.keys(DEFINITIONS) as RestrictionName[];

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
