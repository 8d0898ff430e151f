// The vehicles that the app offers by name. A day keeps the whole travel mode, so it does not change with this table.
import type { Json } from '../types.ts';
import { isObject, member, parsed } from './read.ts';
import { DEFAULT_RESTRICTIONS, MAX_SPEED_PARAMETER, RESTRICTIONS, type RestrictionName } from './restrictions.ts';
import { STOCK_MODES, type TravelModeJson } from './stock.ts';

/** In metres and kilograms, when full. The width is without mirrors, as signs mean it. */
interface Size {
  height: number;
  width: number;
  length: number;
  weight: number;
  axleWeight: number;
  axles: number;
  trailers: number;
}

interface KindDefinition {
  /** The travel mode's name. */
  name: string;
  family: 'bike' | 'car' | 'van' | 'truck';
  size?: Size;
  topKph?: number;
  /** Kilograms, cubic metres, Euro pallets and loading metres. */
  payload: { weight: number; volume: number; pallets?: number; floor?: number };
}

function sized(height: number, width: number, length: number, weight: number, axleWeight: number): Size {
  return { height, width, length, weight, axleWeight, axles: 2, trailers: 0 };
}

const DEFINITIONS = {
  bike: { name: 'Bike', family: 'bike', topKph: 18, payload: { weight: 80, volume: 0.3 } },
  car: { name: 'Car', family: 'car', size: sized(1.6, 1.8, 4.5, 1900, 1000), payload: { weight: 400, volume: 1.2 } },
  van: {
    name: 'Van',
    family: 'van',
    size: sized(2.6, 2, 5.9, 3500, 2200),
    payload: { weight: 1200, volume: 11, pallets: 4, floor: 3.2 },
  },
  lightTruck: {
    name: 'Truck 7.5 t',
    family: 'truck',
    size: sized(3.4, 2.5, 8, 7490, 5000),
    topKph: 90,
    payload: { weight: 2700, volume: 35, pallets: 15, floor: 6 },
  },
  heavyTruck: {
    name: 'Truck 19 t',
    family: 'truck',
    size: sized(3.8, 2.55, 10, 19_000, 11_500),
    topKph: 90,
    payload: { weight: 10_000, volume: 48, pallets: 19, floor: 7.6 },
  },
  semi: {
    name: 'Semi-trailer 40 t',
    family: 'truck',
    size: { ...sized(4, 2.55, 16.5, 40_000, 11_500), axles: 5, trailers: 1 },
    topKph: 90,
    payload: { weight: 25_000, volume: 90, pallets: 33, floor: 13.6 },
  },
} satisfies Record<string, KindDefinition>;

export type VehicleKind = keyof typeof DEFINITIONS;

export const VEHICLE_KINDS: Record<VehicleKind, KindDefinition> = DEFINITIONS;

export const KIND_NAMES = Object.keys(DEFINITIONS) as VehicleKind[];

const LIMITED_BY: Record<keyof Size, RestrictionName> = {
  height: 'Height Restriction',
  width: 'Width Restriction',
  length: 'Length Restriction',
  weight: 'Weight Restriction',
  axleWeight: 'Weight per Axle Restriction',
  axles: 'Axle Count Restriction',
  trailers: 'Truck with Trailers Restriction',
};

const STREETS = DEFAULT_RESTRICTIONS.filter((name) => RESTRICTIONS[name].group !== 'vehicle');

const FAMILIES: Record<KindDefinition['family'], [TravelModeJson['type'], time: string, RestrictionName[]]> = {
  bike: ['OTHER', 'Minutes', ['Riding a Bicycle', 'Avoid Private Roads', 'Roads Under Construction Prohibited']],
  car: ['AUTOMOBILE', 'TravelTime', DEFAULT_RESTRICTIONS],
  van: ['AUTOMOBILE', 'TravelTime', ['Driving a Delivery Vehicle', ...STREETS]],
  truck: ['TRUCK', 'TruckTravelTime', ['Driving a Truck', 'Avoid Truck Restricted Roads', ...STREETS]],
};

export function modeOfKind(kind: VehicleKind): TravelModeJson {
  const { name, family, size, topKph } = VEHICLE_KINDS[kind];
  const [type, time, rules] = FAMILIES[family];
  const sizes = Object.entries(LIMITED_BY).flatMap(([measure, attributeName]) => {
    const [value, parameterName] = [size?.[measure as keyof Size], RESTRICTIONS[attributeName].size?.parameter];
    return value && parameterName ? [{ attributeName, parameterName, value }] : [];
  });
  const towing: RestrictionName[] = size?.trailers ? ['Semi or Tractor with One or More Trailers Prohibited'] : [];
  const speed = topKph ? [{ attributeName: time, parameterName: MAX_SPEED_PARAMETER, value: topKph }] : [];
  return {
    ...STOCK_MODES[0].json,
    name,
    type,
    impedanceAttributeName: time,
    timeAttributeName: time,
    restrictionAttributeNames: [...rules, ...towing, ...sizes.map(({ attributeName }) => attributeName)],
    attributeParameterValues: [...sizes, ...speed],
    ...(family === 'truck' && { uturnAtJunctions: 'esriNFSBAtDeadEndsOnly' }),
    ...(family === 'bike' && { uturnAtJunctions: 'esriNFSBAllowBacktrack', useHierarchy: false }),
  };
}

/** The kind that a route's TravelMode, or the travel_mode setting, was made from. */
export function kindOfMode(given: Json | undefined): VehicleKind | undefined {
  const mode = parsed(given);
  return isObject(mode) ? KIND_NAMES.find((kind) => VEHICLE_KINDS[kind].name === member(mode, 'name')) : undefined;
}
